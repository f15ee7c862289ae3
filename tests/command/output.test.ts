// The output and the exit codes of the command.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { project, read } from '../integration/fresh-clone.js';
import { BASE, FAULT, HEIR, NARROWED, WARNING, tsconfig } from '../integration/user-project.js';
import { liskov } from '../support/command.js';
import { blocksOf } from '../support/markdown.js';

const withConfig = (files: Record<string, string | object>) =>
  project({ 'tsconfig.json': tsconfig(), ...files });
const GREETER = "export class Greeter { greet(name?: string) { return ''; } }";
const loud = (mark: string) =>
  `export class Loud extends Greeter { greet(name${mark}: string) { return name ? 'é' : 'B'; } }`;

it('shows each report with its line and its base, and one cause once', async () => {
  const { stdout, stderr, status } = await liskov(
    withConfig({
      'base.ts': `${GREETER}\n${BASE}`,
      'a.ts': `import { Greeter, Scanner } from './base';\n${loud('')}\n${HEIR}`,
      'b.ts': `import { Scanner } from './base';\n${HEIR}`,
    }),
    'a.ts',
    'b.ts',
    'base.ts',
  );
  expect(stdout).toBe(`Stale types on code that works (1)

a.ts:2:43  error  liskov/no-added-required-parameters
  This override requires \`name\`, but callers of \`Greeter.greet\` may omit it.
    1 | import { Greeter, Scanner } from './base';
  > 2 | ${loud('')}
      | ${' '.repeat(42)}^^^^^^^^^^^^
    3 | ${HEIR}
  base: Greeter.greet in base.ts:1:24
  > 1 | ${GREETER}
  help: Let the override work without the argument, or make it part of the base's signature.
  fix: Make \`name\` optional.
    - ${loud('')}
    + ${loud('?')}
    $ liskov --fix

Unsafe, unless by design (2)

a.ts:3:46  error  ${NARROWED}
  \`code\` takes only \`string\`, but callers of \`Scanner.read\` may pass \`number\`.
    2 | ${loud('')}
  > 3 | ${HEIR}
      | ${' '.repeat(45)}^^^^^^^^^^^^
  base: Scanner.read in base.ts:2:24
  > 2 | ${BASE}
  help: Take every value that the base takes, or let each subclass choose its type in the base.
  choice: Give \`Scanner\` the type parameter \`Code\`, and each subtype its argument. A subtype that is used as the bare base still compiles, and can still fail. It edits base.ts.
    - ${BASE}
    + ${BASE.replace(' { read(code: string | number)', '<Code extends string | number = string | number> { read(code: Code)')}
    $ liskov --repair generic-base --base Scanner.read  # 2 places
  or: Tag \`Scanner.read\` \`@covariant\`, so that subtypes may narrow it. The risk stays, on the record.
    $ liskov --repair covariant --base Scanner.read  # 2 places
  or: Widen \`code\`, and give the other calls the base's behaviour. Those calls skip whatever this override checks or does.
    $ liskov --repair fall-back --base Scanner.read  # 2 places
  2 places have this cause. The others:
    b.ts:2:46
  If it is meant, put "liskov": { "ignoreBases": ["Scanner.read"] } into package.json.

3 errors and 0 warnings in the 3 files checked.
--fix may repair 1 of them. 2 places come down to 1 decision.
`);
  expect([stderr, status]).toEqual(['', 1]);
});

it('prints what its page shows', async () => {
  const folder = project({
    'tsconfig.json': tsconfig(),
    'src/scanner.ts': 'export class Scanner {\n  read(code: string | number) {}\n}',
    'src/trimming.ts':
      "import { Scanner } from './scanner';\nexport class Trimming extends Scanner {\n  override read(code: string) {\n    code.trim();\n  }\n}",
    'src/bell.ts': "import { Emitter } from 'emitter';\nexport class Bell extends Emitter {}",
    'dist/index.js': '',
    'src/App.vue': '',
  });
  const shown = blocksOf('docs/command.md').find(({ heading }) => heading === 'Output');
  expect((await liskov(folder)).stdout).toBe(shown?.code);
});

it.each([
  ['sound code', BASE, [], 0],
  ['a warning', WARNING, [], 0],
  ['a warning within the limit', WARNING, ['--max-warnings', '1'], 0],
  ['a warning over the limit', WARNING, ['--max-warnings', '0'], 1],
  ['a warning under --strict', WARNING, ['--strict'], 1],
  ['an ignored member', FAULT, ['--ignore-base', 'Other', '--ignore-base', 'Scanner.read'], 0],
  [
    'an ignored specifier',
    FAULT,
    ['--ignore-base', '{"from":"file","name":"Scanner","path":"a.ts"}'],
    0,
  ],
  ['a rule that is off', FAULT, ['--rule', `${NARROWED}: off`], 0],
  ['a rule that only warns', FAULT, ['--strict', '--rule', `{"${NARROWED}": 1}`], 0],
  ['a warning made an error', WARNING, ['--rule', 'no-dropped-constructor-args: error'], 1],
  ['an ignored path', FAULT, ['--ignore-pattern', './{a,b}.ts'], 0],
  ['an ignored path that is named', FAULT, ['--ignore-pattern', '**/*.ts', 'a.ts'], 0],
  ['another ignored path', FAULT, ['--ignore-pattern', 'b.ts'], 1],
  ['another ignored base', FAULT, ['--ignore-base', 'Other'], 1],
])('has the exit code for %s', async (_, code, args, status) => {
  expect((await liskov(withConfig({ 'a.ts': code, 'c.ts': '' }), ...args)).status).toBe(status);
});

it.each([
  [{ 'tsconfig.json': { include: ['gone'] } }, ['-p', '.'], 'no source files could be checked'],
  [{ 'notes.txt': '' }, ['notes.txt'], 'no source files in notes.txt could be checked'],
  [{}, ['gone'], 'gone does not exist'],
  [{}, ['--project', 'gone.json'], 'gone.json does not exist'],
  [{}, ['--fixx'], "Unknown option '--fixx'"],
  [{}, ['--rule', 'liskov/nothing: off'], 'there is no rule liskov/nothing'],
  [{}, ['--rule', 'no-dropped-result'], '--rule takes a rule and off, warn or error'],
  [{}, ['--fix', '--fix-dry-run'], 'cannot be used together'],
  [{}, ['--suppressions-location', 'gone.json'], 'gone.json does not exist'],
  [{}, ['--explain', 'nothing'], 'there is no rule nothing. The rules are no-added'],
  [{}, ['--format'], 'argument missing'],
  [{}, ['--format', 'nothing'], 'cannot load the format "nothing"'],
  [{}, ['--max-warnings', 'few'], 'takes a whole number'],
  [{}, ['--ignore-base', '{"name":1}'], '--ignore-base takes a name'],
])('refuses %j %j in one line', async (files, args, text) => {
  const { stdout, stderr, status } = await liskov(withConfig({ 'a.ts': FAULT, ...files }), ...args);
  expect(stderr).toContain(text);
  expect(stderr).toMatch(/^liskov: .*\n$/);
  expect([stdout, status]).toEqual(['', 2]);
});

it('names a file that does not parse, and checks the rest', async () => {
  const { stdout, status } = await liskov(withConfig({ 'a.ts': 'class {{', 'b.ts': FAULT }));
  expect(stdout).toMatch(/^a\.ts:1:\d+ {2}error\n {2}Parsing error/);
  expect(stdout).toContain(`b.ts:2:46  error  ${NARROWED}`);
  expect(status).toBe(1);
});

it('says what it could not see', async () => {
  const { stdout, stderr, status } = await liskov(
    withConfig({
      'tsconfig.json': tsconfig({ strictNullChecks: false }),
      'globals.d.ts': "declare module 'ambient' { export class Known {} }",
      'a.ts':
        "import { Known } from 'ambient'; import { Far } from 'far'; export class Near extends Far {}",
    }),
  );
  expect(stdout).toContain('1 class has a base that did not resolve');
  expect(stderr).toMatch(
    /^liskov: .* 1 import \('far' in a\.ts\).*\nliskov: strictNullChecks is off in tsconfig\.json.*\n$/,
  );
  expect(status).toBe(0);
});

it("obeys comments for its own rules, and no other comment nor the project's config", async () => {
  const code = `/* eslint-env node */
/* eslint no-var: "error", other/rule: ["error", {}] */
/* eslint-disable other/rule, no-console */
var count = 0;
${BASE}
// eslint-disable-next-line ${NARROWED}, @scope/other -- only text arrives
${HEIR}
// eslint-disable-next-line liskov/no-narrowed-properties
`;
  const folder = withConfig({ 'eslint.config.js': 'throw new Error("loaded");', 'a.ts': code });
  expect(await liskov(folder, '--fix')).toMatchObject({
    stdout: 'No problems in the 2 files checked.\n1 report is disabled by comments.\n',
    stderr: '',
    status: 0,
  });
  expect(read(folder, 'a.ts')).toBe(code);
});

describe('--fix', () => {
  const file = (mark: string) =>
    `\uFEFF#!/usr/bin/env node\r\n${GREETER}\r\n${loud(mark)}\r\n${FAULT}`;

  it('keeps the rest of the file, and reports what is left', async () => {
    const folder = withConfig({ 'a.ts': file('') });
    expect((await liskov(folder, '--fix')).stdout).toContain(
      'Fixed 1 report in 1 file. 1 error and 0 warnings',
    );
    expect(read(folder, 'a.ts')).toBe(file('?'));
  });

  it.each([
    ['latin1', ''],
    ['utf16le', '\uFEFF'],
  ] as const)('checks a file in %s, and leaves it as it is', async (encoding, mark) => {
    const folder = withConfig({});
    const name = path.join(folder, 'a.ts');
    const bytes = Buffer.from(`${mark}${GREETER}\n${loud('')}`, encoding);
    writeFileSync(name, bytes);
    const { stdout, stderr } = await liskov(folder, '--fix', 'a.ts');
    expect(stdout).toContain('a.ts:2:43  error  liskov/no-added-required-parameters');
    expect(stderr).toBe('liskov: a.ts is not UTF-8, so it was not fixed.\n');
    expect(readFileSync(name)).toEqual(bytes);
  });
});
