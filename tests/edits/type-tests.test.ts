import { expect, it } from 'vitest';
import { repairsIn } from '../support/repairs.js';
import { compilerErrors, lint } from '../support/workspace.js';

const PRELUDE = `class Pet { name = '' } class Dog extends Pet { #id = 0; tricks = 0 }
class Cat extends Pet { lives = 9 }
class Box<T> { constructor(public held: T) {} }
interface Named { name: string } interface Aged extends Named { age: number } enum Mode { Off, On, Auto }
type Click = { type: 'click'; x: number }; type Key = { type: 'key'; key: string };`;

function fallbackOf(code: string, files?: Record<string, string>) {
  return repairsIn(code, { files })
    .flat()
    .find(({ messageId }) => messageId === 'fallBack')?.output;
}

const program = (base: string, own: string) => `${PRELUDE}
declare function use(value: ${own}): number;
class A { m(x: ${base}) { return 0; } }
class B extends A { m(x: ${own}) { return use(x); } }`;

it.each([
  ['unknown', 'string', "typeof x !== 'string'"],
  ['boolean | string', 'boolean', "typeof x !== 'boolean'"],
  ['string | (() => string)', '() => string', "typeof x !== 'function'"],
  ['Named | string', 'Named', "typeof x === 'string'"],
  ['Error | string', 'Error', "typeof x === 'string'"],
  ['string | null', 'string', 'x === null'],
  ['Named | null | undefined', 'Named', 'x === undefined || x === null'],
  ['Pet', 'Dog', '!(x instanceof Dog)'],
  ['Pet | null', 'Dog | null', 'x !== null && !(x instanceof Dog)'],
  ['string | string[]', 'string[]', '!Array.isArray(x)'],
  ['Named | Named[]', 'Named', 'Array.isArray(x)'],
  ['string | readonly string[]', 'string', "typeof x !== 'string'"],
  ['Click | Key', 'Click', "x.type !== 'click'"],
  ['Click | Key | null', 'Click', "x?.type !== 'click'"],
  ['Mode', 'Mode.On', 'x !== Mode.On'],
  ["'a' | 'b' | 'c'", "'a' | 'b'", "x === 'c'"],
  ['string', "'a' | 'b'", "x !== 'a' && x !== 'b'"],
])('tells %s from %s by %s', (base, own, test) => {
  const output = fallbackOf(program(base, own)) ?? '';
  expect(output).toContain(`if (${test}) return super.m(x);`);
  expect(compilerErrors(output)).toEqual([]);
  expect(lint(output)).toEqual([]);
});

it.each([
  ['Named', 'Aged'],
  ['Pet', 'Cat'],
  ['Box<string> | Box<number>', 'Box<string>'],
  ['string[] | number[]', 'string[]'],
  ['unknown', 'string[]'],
  ['Named | readonly Named[]', 'Named'],
  ['readonly string[]', 'string[]'],
  ['(() => string) | (() => number)', '() => string'],
  ['{ type: string }', 'Click'],
])('has no exact test to tell %s from %s', (base, own) => {
  expect(lint(program(base, own))).toHaveLength(1);
  expect(fallbackOf(program(base, own))).toBeUndefined();
});

const PETS =
  'export class Pet { name = "" } export class Dog extends Pet { #id = 0; tricks = 0 } export class A { m(x: Pet) { x; } }';
const SUBCLASS = 'export class B extends A { m(x: Dog) { x.tricks++; } }';

it.each([
  ["import { A, type Dog } from './pets';", "import { A, Dog, type Pet } from './pets';"],
  [
    "import { A } from './pets';\nimport type { Dog } from './pets';",
    "import { A } from './pets';\nimport { Dog } from './pets';\nimport type { Pet } from './pets';",
  ],
])('makes a value of the class in %s', (before, after) => {
  const files = { 'pets.ts': PETS };
  const output = fallbackOf(`${before}\n${SUBCLASS}`, files) ?? '';
  expect(output.split('\n').slice(0, -1).sort()).toEqual(after.split('\n').sort());
  expect(compilerErrors(output, { files })).toEqual([]);
});

it('makes no import real that would close a cycle', () => {
  const files = {
    'base.ts': "export class Pet { name = '' } export class A { m(x: Pet) { x; } }",
    'dog.ts':
      "import { Pet } from './base'; import { B } from './file'; export class Dog extends Pet { #id = 0; tricks = 0; static vet = new B(); }",
  };
  const code = `import { A } from './base';\nimport { Dog } from './dog';\n${SUBCLASS}`;
  expect(lint(code, { files })).toHaveLength(1);
  expect(fallbackOf(code, files)).toBeUndefined();
});

it.each([
  ['is abstract', 'abstract class A { abstract m(x: string | number): string }'],
  ['is empty', 'class A { m(x: string | number): unknown { return; } }'],
  ['only throws', 'class A { m(x: string | number): string { throw new Error(); } }'],
  ['returns more', 'class A { m(x: string | number): string | null { return null; } }'],
])('does not fall back to a base that %s', (_, base) => {
  const code = `${base} class B extends A { m(x: string) { return x.trim(); } }`;
  expect(lint(code)).toHaveLength(1);
  expect(fallbackOf(code)).toBeUndefined();
});

it('keeps a written null from super, where there are no null checks', () => {
  const outputsOf = (base: string, own: string) =>
    repairsIn(
      `${PRELUDE} class A { m(x: ${base} | null) { x; } } class B extends A { m(x: ${own} | null) { x?.name.trim(); x?.tricks.toFixed(); } }`,
      { compilerOptions: { strict: false } },
    )
      .flat()
      .map(({ output }) => output)
      .join();
  expect(outputsOf('Dog | number', 'Dog')).toContain(
    "if (typeof x === 'number') return super.m(x);",
  );
  // The test would have to name `null`, and the compiler would then narrow nothing.
  expect(outputsOf('Pet', 'Dog')).not.toContain('super.m');
});

it.each([
  'try { return x.trim(); } catch { return null; }',
  "if (typeof x !== 'string') throw new Error(); return x.trim();",
  'assertText(x); return x.trim();',
  'return String(x);',
])('puts no guard in front of `%s`', (body) => {
  const code = `declare function assertText(value: unknown): asserts value is string;
    class A { m(x: string | number): unknown { return x; } } class B extends A { m(x: string) { ${body} } }`;
  expect(lint(code)).toHaveLength(1);
  expect(fallbackOf(code)).toBeUndefined();
});

it('leaves a parameter that is assigned for the compiler to judge', () => {
  const code = `class A { m(x: unknown) { return ''; } } class B extends A { m(x: string) { const text = x.trim(); x = text; return x; } }`;
  expect(lint(code)[0]?.suggestions?.map(({ desc }) => desc)).toContain(
    "Widen `x`, and give the other calls the base's behaviour, then check its uses. Those calls skip whatever this override checks or does.",
  );
});

it.each([
  ["typeof x === 'string'", true],
  ["typeof x === 'string' || typeof x === 'number'", false],
])('takes `%s` for a test of absence: %s', (test, isFix) => {
  const code = `class A { m(x?: string) { return 0; } } class B extends A { m(x: string) { return ${test} ? 1 : 0; } }`;
  expect(lint(code).map(({ fix }) => fix !== undefined)).toEqual([isFix]);
});
