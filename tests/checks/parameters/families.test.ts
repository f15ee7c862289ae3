import { expect, it } from 'vitest';
import liskov from '../../../src/index.js';
import { reportsIn } from '../../support/marked.js';
import { lint } from '../../support/workspace.js';

const heirs = (...parameters: string[]) =>
  parameters.map((text, index) => `class H${String(index)} extends A { m(${text}) {} }`).join('\n');
const base = (parameter: string) => `class A { m(${parameter}) {} }`;
const kinds = base('x: 1 | 2 | 3 | 4');

it.each([
  ['three kinds', kinds + heirs('«x: 1»', 'x: 2', 'x: 3')],
  ['two kinds', kinds + heirs('«x: 1»', '«x: 2»')],
  ['three copies of one stale type', kinds + heirs('«x: 1»', '«x: 1»', '«x: 1»')],
  [
    'three copies of one stale literal',
    base('x: { a: 1 | 2 }') +
      heirs('«x: { a: 1 }»', '«x: { a: 1; b?: 1 }»', '«x: { c?: 1; a: 1 }»'),
  ],
  [
    'a lost `readonly`',
    'class A<T> { m(x: readonly T[]) {} }' +
      [1, 2, 3]
        .map(String)
        .map((n) => `class H${n} extends A<${n}> { m(«x: ${n}[]») {} }`)
        .join(''),
  ],
  ['`unknown`', base('x: unknown') + heirs('«x: 1»', 'x: 1', 'x: 2')],
  ['a rest of `any`', base('...all: any[]') + heirs('«a: 1»', 'a: 1, b: 2', 'c: 3')],
  ['a rest of `unknown`', base('...all: unknown[]') + heirs('«a: 1», b: 1', 'a: 1, b: 2', 'c: 3')],
  ['a typed rest', base('...all: number[]') + heirs('«a: number»', 'a: number', 'b: number')],
  ['a lost `null`', base('x: 1 | 2 | 3 | null') + heirs('«x: 1»', 'x: 2', 'x: 3')],
  [
    'one that also loses `null`',
    base('x: 1 | 2 | 3 | null') + heirs('«x: 1 | null»', 'x: 2 | null', 'x: 3 | null', '«x: 1»'),
  ],
  ['a required optional, each with a fix', base('x?: 1') + heirs('«x: 1»', '«x: 1»', '«x: 1»')],
  [
    'a required optional that is read',
    base('x?: 1') + heirs('«x: 1»', 'x: 1', 'x: 1').replaceAll('{}', '{ x.toFixed(); }'),
  ],
  [
    'a refused `null` that is read',
    base('x: 1 | null') + heirs('«x: 1»', 'x: 1', 'x: 1').replaceAll('{}', '{ x.toFixed(); }'),
  ],
  ['a narrowed and required optional', base('x?: 1 | 2 | 3') + heirs('«x: 1»', 'x: 2', 'x: 3')],
  [
    'different parameters',
    base('x: 1 | 2 | 3, y: 1 | 2') + heirs('«x: 1»', '«x: 2»', 'x: 1 | 2 | 3, «y: 1»'),
  ],
  [
    'a cousin and a literal',
    `${kinds} ${heirs('«x: 1»')} class Mid extends A { m(x: 1 | 2 | 3 | 4) {} }
     class Leaf extends Mid { m(x: 2) {} } const literal: A = { m(x: 3) {} };`,
  ],
  [
    'one type across many members',
    `interface A { a(x: 1 | 2 | 3): void; b(x: 1 | 2 | 3): void; c(x: 1 | 2 | 3): void }
     class H1 implements A { a(«x: 1») {} b(x: 1) {} c(x: 1) {} }
     class H2 implements A { a(x: 2) {} b(x: 2) {} c(x: 2) {} }
     class H3 implements A { a(x: 3) {} b(x: 3) {} c(x: 3) {} }`,
  ],
  [
    'setters against an interface of data',
    `interface Data { a?: 1; b?: 1; c?: 1 }
     class B implements Data { set a(«v: 1») {} get a() { return 1; } set b(v: 1) {} get b() { return 1; } set c(v: 1) {} get c() { return 1; } }`,
  ],
])('subtypes with %s', (_, code) => {
  const { actual, expected } = reportsIn(code);
  expect(actual).toEqual(expected);
});

it('gives the count and the repair, and reports each place under strict', () => {
  const code = kinds + heirs('x: 1', 'x: 2', 'x: 3');
  expect(lint(code)).toMatchObject([
    {
      messageId: 'family',
      message:
        '3 subtypes each narrow `x` of `A.m` to their own kind. Give `A` a type parameter for `x`, or tag `A.m` `@covariant x`. The same at file.ts:2 and file.ts:3.',
    },
  ]);
  expect(lint(code, { rules: liskov.configs.strict.rules })).toHaveLength(3);
});

it.each([
  ['1 | null', 'Take `null` or `undefined` out of the type of `x` in `A.m`'],
  ['1 | 2 | null', 'Narrow the type of `x` in `A.m`'],
])('gives advice that would settle `x: 1` under `x: %s`', (type, advice) => {
  const code = base(`x: ${type}`) + heirs('x: 1', 'x: 1', 'x: 1');
  const [report] = lint(code.replaceAll('{}', '{ x.toFixed(); }'));
  expect(report?.message).toContain(advice);
});

it('reports each file of a family, and groups only what one file holds', () => {
  const file = (...all: string[]) => `import { A } from './a';\n${heirs(...all)}`;
  const files = {
    'a.d.ts': 'export class A { m(x: 1 | 2 | 3): void }',
    'b.ts': file('x: 1'),
    'c.ts': file('x: 2'),
    'd.ts': file('x: 1', 'x: 2', 'x: 3'),
  };
  const reportsOf = (filename: keyof typeof files) => lint(files[filename], { files, filename });
  expect([reportsOf('b.ts'), reportsOf('c.ts')]).toMatchObject([
    [{ messageId: 'narrowed' }],
    [{ messageId: 'narrowed' }],
  ]);
  expect(reportsOf('d.ts').map(({ message }) => message)).toEqual([
    '3 subtypes each narrow `x` of `A.m` to their own kind. If that is meant, list `A.m` in `ignoreBases`. The same at d.ts:3 and d.ts:4.',
  ]);
});

it.each(['a.test.ts', 'a.spec.ts', '__mocks__/a.ts'])('passes a test double in %s', (filename) => {
  const code = `${kinds} ${heirs('x: 1')}\nexport class Shared extends A { m(x: 2) {} }`;
  expect(lint(code, { filename }).map(({ line }) => line)).toEqual([2]);
  expect(lint(code, { filename, rules: liskov.configs.strict.rules })).toHaveLength(2);
});
