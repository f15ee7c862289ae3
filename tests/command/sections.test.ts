// The order of the output, and how much it shows of each report.
import { expect, it } from 'vitest';
import { project } from '../integration/fresh-clone.js';
import { liskov } from '../support/command.js';

const each = (count: number, code: (name: string) => string) =>
  Array.from({ length: count }, (_, index) => code(String(index))).join('\n');

const many = {
  'a-design.ts': each(
    4,
    (n) =>
      `class A${n} { m(x: string | number) { x; } }\nexport class B${n} extends A${n} { m(x: string) { x.trim(); } }`,
  ),
  'b-stale.ts': each(
    4,
    (n) => `class A${n} { m(x?: string) {} }\nexport class B${n} extends A${n} { m(x: string) {} }`,
  ),
  'c-fails.ts':
    'class A { m(x?: string) { x; } }\nexport class B extends A { m(x: string) { x.trim(); } }',
};

it('shows what can fail first and in full, and the rest in short', async () => {
  const { stdout } = await liskov(project(many));
  const [, fails = '', stale = '', design = ''] = stdout.split(
    /^(?:Can fail at run time \(1\)|Stale types on code that works \(4\)|Unsafe, unless by design \(4\))$/m,
  );
  expect(fails).toContain('$ liskov --repair fall-back --base A.m');
  expect(
    stale
      .trim()
      .split('\n')
      .map((line) => line.split('  ')[0]),
  ).toEqual([2, 4, 6, 8].map((line) => `b-stale.ts:${String(line)}:32`));
  expect(design).toContain('A0.m in a-design.ts:1:12, 1 place');
  expect(design).toContain('If it is meant, put "liskov": { "ignoreBases": ["A0.m"] } into');
  expect(design).not.toMatch(/\d \| /);
  expect(design).toContain('--fix may repair 4 of them.\n');
});

it('gives one help for the parameters of one member', async () => {
  const code = `interface A { m(x?: 1 | 2, y?: 1 | 2): void }
    export class B implements A { m(x: 1, y: 1) { x.toFixed(y.valueOf()); } }
    export class C implements A { m(x?: 1 | 2, y?: 1 | 2) {} }`;
  const { stdout } = await liskov(project({ ...many, 'd.ts': code }));
  expect(stdout).toContain('what is refused. Narrow the type of `y` in `A.m`');
  expect(stdout.match(/"ignoreBases": \["A\.m"\]/g)).toHaveLength(1);
});

it('shows all in full under --verbose', async () => {
  expect((await liskov(project(many), '--verbose')).stdout.match(/^ {2}base: /gm)).toHaveLength(9);
});

it('gives each message its category in JSON', async () => {
  const results = JSON.parse((await liskov(project(many), '-f', 'json')).stdout) as {
    messages: { category: string }[];
  }[];
  expect(results.map(({ messages }) => messages[0]?.category)).toEqual([
    'design',
    'stale',
    'can-fail',
  ]);
});

it("escapes control characters in the base's source, the context and the diff", async () => {
  const comment = '/* \u001B[2J */';
  const { stdout } = await liskov(
    project({
      'base.ts': `export class A { m(x?: string) {} } ${comment}`,
      'a.ts': `import { A } from './base'; ${comment}\nexport class B extends A { m(x: string) {} } ${comment}`,
    }),
  );
  expect(stdout).not.toContain('\u001B');
  expect(stdout.match(/\\x1b\[2J/g)).toHaveLength(5);
});

it.each([
  [
    'a fix that the compiler has not judged',
    'class A { m(x: string | number) {} }\nexport class B extends A { m(x: string) { [x].map((text: string) => text.trim()); } }',
  ],
  [
    'an override that uses its base as a helper',
    "class A { make(tag?: string, marks?: string) { return [tag, marks]; } }\nexport class B extends A { make() { return super.make('div'); } }",
  ],
])('ranks %s as design', async (_, code) => {
  const { stdout } = await liskov(project({ 'a.ts': code }));
  expect(stdout).toMatch(/^Unsafe, unless by design \(1\)/);
});
