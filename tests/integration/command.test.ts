// The flags, the output and the exit codes of the `liskov` command.
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import liskov from '../../src/index.js';
import { blocksOf } from '../support/markdown.js';
import { liskov as runIn, project } from './fresh-clone.js';
import { BASE, FAULT, HEIR, NARROWED, WARNING, tsconfig, userProject } from './user-project.js';

const GREETER = "export class Greeter { greet(name?: string) { return ''; } }";
const loud = (mark: string) =>
  `export class Loud extends Greeter { greet(name${mark}: string) { return name ? 'é' : 'B'; } }`;

it('shows each report with its line and its base, and one cause once', () => {
  const { stdout, stderr, status } = userProject(
    {
      'base.ts': `${GREETER}\n${BASE}`,
      'a.ts': `import { Greeter, Scanner } from './base';\n${loud('')}\n${HEIR}`,
      'b.ts': `import { Scanner } from './base';\n${HEIR}`,
    },
    undefined,
    { CI: 'true', FORCE_COLOR: '0' },
  ).liskov('a.ts', 'b.ts', 'base.ts');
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
  repair, with --fix: Make \`name\` optional.
    - ${loud('')}
    + ${loud('?')}

Unsafe, unless by design (2)

a.ts:3:46  error  ${NARROWED}
  \`code\` takes only \`string\`, but callers of \`Scanner.read\` may pass \`number\`.
    2 | ${loud('')}
  > 3 | ${HEIR}
      | ${' '.repeat(45)}^^^^^^^^^^^^
  base: Scanner.read in base.ts:2:24
  > 2 | ${BASE}
  help: Take every value that the base takes, or let each subclass choose its type in the base.
  repair, with --fix-suggestions: Widen \`code\`, and give the other calls the base's behaviour.
    - ${HEIR}
    + ${HEIR.replace('string): string {', "string | number): string { if (typeof code !== 'string') return super.read(code);")}
  2 places have this cause. The others:
    b.ts:2:46
  To settle them all, give \`Scanner\` a type parameter for \`code\`, or tag \`Scanner.read\` \`@covariant code\`. If it is meant, pass \`--ignore-base Scanner.read\`.

3 errors and 0 warnings in the 3 files checked.
--fix may repair 1 of them. --fix-suggestions may repair 3, and may change behaviour.
`);
  expect([stderr, status]).toEqual(['', 1]);
});

it('prints what its page shows', () => {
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
  expect(runIn(folder).stdout).toBe(shown?.code);
});

it('colours its output when asked to', () => {
  const env = { FORCE_COLOR: '1', NO_COLOR: undefined };
  expect(userProject({ 'a.ts': FAULT }, undefined, env).liskov().stdout).toContain(
    '\u001B[31merror',
  );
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
])('has the exit code for %s', (_, code, args, status) => {
  expect(userProject({ 'a.ts': code }).liskov(...args).status).toBe(status);
});

it('loads the compiler only in the process that checks', () => {
  const probe = `process.on('exit', () => {
    const isLoaded = Object.keys(require.cache).some((file) => file.endsWith('typescript.js'));
    console.error(process.send ? 'checking' : 'printing', isLoaded);
  });`;
  const { stderr } = userProject({ 'a.ts': FAULT, 'probe.cjs': probe }, undefined, {
    NODE_OPTIONS: '--require ./probe.cjs',
  }).liskov('a.ts');
  expect(stderr).toBe('checking true\nprinting false\n');
});

it("prints a rule's page", () => {
  const { stdout, status } = userProject({}).liskov('--explain', NARROWED);
  expect(stdout).toContain('## When not to use it');
  expect(stdout).not.toContain('<!--');
  expect(status).toBe(0);
});

it('gives its help and its version', () => {
  const project = userProject({ 'tsconfig.json': undefined });
  expect(project.liskov('--version').stdout).toBe(`${liskov.meta.version}\n`);
  const manual = readFileSync('docs/command.md', 'utf8');
  const flags = project.liskov('--help').stdout.match(/--[a-z-]+/g) ?? [];
  expect(flags).toContain('--ignore-base');
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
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
])('refuses %j %j in one line', (files, args, text) => {
  const { stdout, stderr, status } = userProject({ 'a.ts': FAULT, ...files }).liskov(...args);
  expect(stderr).toContain(text);
  expect(stderr).toMatch(/^liskov: .*\n$/);
  expect([stdout, status]).toEqual(['', 2]);
});

it('names a file that does not parse, and checks the rest', () => {
  const { stdout, status } = userProject({ 'a.ts': 'class {{', 'b.ts': FAULT }).liskov();
  expect(stdout).toMatch(/^a\.ts:1:\d+ {2}error\n {2}Parsing error/);
  expect(stdout).toContain(`b.ts:2:46  error  ${NARROWED}`);
  expect(status).toBe(1);
});

it('says what it could not see', () => {
  const { stdout, stderr, status } = userProject({
    'eslint.config.js': undefined,
    'tsconfig.json': tsconfig({ strictNullChecks: false }),
    'globals.d.ts': "declare module 'ambient' { export class Known {} }",
    'a.ts':
      "import { Known } from 'ambient'; import { Far } from 'far'; export class Near extends Far {}",
  }).liskov();
  expect(stdout).toContain('1 class has a base that did not resolve');
  expect(stderr).toMatch(
    /^liskov: .* 1 import \('far' in a\.ts\).*\nliskov: strictNullChecks is off in tsconfig\.json.*\n$/,
  );
  expect(status).toBe(0);
});

it("obeys comments for its own rules, and no other comment nor the project's config", () => {
  const code = `/* eslint-env node */
/* eslint no-var: "error", other/rule: ["error", {}] */
/* eslint-disable other/rule, no-console */
var count = 0;
${BASE}
// eslint-disable-next-line ${NARROWED}, @scope/other -- only text arrives
${HEIR}
// eslint-disable-next-line liskov/no-narrowed-properties
`;
  const project = userProject({ 'eslint.config.js': 'throw new Error("loaded");', 'a.ts': code });
  expect(project.liskov('--fix')).toMatchObject({
    stdout: 'No problems in the 2 files checked.\n',
    stderr: '',
    status: 0,
  });
  expect(project.read('a.ts')).toBe(code);
});

describe('--fix', () => {
  const file = (mark: string) =>
    `\uFEFF#!/usr/bin/env node\r\n${GREETER}\r\n${loud(mark)}\r\n${FAULT}`;

  it('keeps the rest of the file, and reports what is left', () => {
    const project = userProject({ 'a.ts': file('') });
    expect(project.liskov('--fix').stdout).toContain(
      'Fixed 1 report in 1 file. 1 error and 0 warnings',
    );
    expect(project.read('a.ts')).toBe(file('?'));
  });

  it.each([
    ['latin1', ''],
    ['utf16le', '\uFEFF'],
  ] as const)('checks a file in %s, and leaves it as it is', (encoding, mark) => {
    const project = userProject({});
    const name = path.join(project.folder, 'a.ts');
    const bytes = Buffer.from(`${mark}${GREETER}\n${loud('')}`, encoding);
    writeFileSync(name, bytes);
    const { stdout, stderr } = project.liskov('--fix', 'a.ts');
    expect(stdout).toContain('a.ts:2:43  error  liskov/no-added-required-parameters');
    expect(stderr).toBe('liskov: a.ts is not UTF-8, so it was not fixed.\n');
    expect(readFileSync(name)).toEqual(bytes);
  });
});

describe('--format', () => {
  it("gives ESLint's own JSON, with keys added", () => {
    const project = userProject({ 'a.ts': FAULT, 'b.ts': WARNING });
    expect(JSON.parse(project.liskov('--format', 'json', 'a.ts', 'b.ts').stdout)).toMatchObject(
      project.results('*.ts'),
    );
  });

  it('escapes annotations for GitHub', () => {
    const code = "class A { m(x: '100%' | 'b') {} }\nexport class B extends A { m(x: 'b') {} }";
    const project = userProject({ 'a,b: c.ts': code }, undefined, { GITHUB_WORKSPACE: undefined });
    expect(project.liskov('--format', 'github').stdout).toBe(
      `::error file=a%2Cb%3A c.ts,line=2,endLine=2,col=30,endColumn=36,title=${NARROWED}::a,b: c.ts:2:30: \`x\` takes only \`"b"\`, but callers of \`A.m\` may pass \`"100%25"\`. (${NARROWED})\n1 error and 0 warnings in the 2 files checked.\n`,
    );
  });

  it.each([
    ['stylish', '1 problem'],
    ['./count.mjs', 'liskov/no-narrowed-parameters problem'],
  ])('takes the formatter %s', (name, text) => {
    const formatter = `export default (_, { rulesMeta }) => Object.entries(rulesMeta).map(([id, { type }]) => id + ' ' + type).join();`;
    expect(
      userProject({ 'a.ts': FAULT, 'count.mjs': formatter }).liskov('-f', name).stdout,
    ).toContain(text);
  });
});
