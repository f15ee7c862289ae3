import { expect, it } from 'vitest';
import liskov from '../../src/index.js';
import { cases } from '../support/cases.js';
import { lint } from '../support/workspace.js';

it.each([
  [
    'override-drops-union-member',
    '`code` takes only `string`, but callers of `Scanner.read` may pass `number`.',
  ],
  [
    'unique-symbol-key-narrowed',
    '`entry` takes only `number`, but callers of `Tally[absorb]` may pass `null`.',
  ],
  [
    'overload-split-loses-combinations',
    'No signature of `StrictRange.set` accepts `(string, number)`, which callers of `Range.set` may pass.',
  ],
  [
    'permissive-base-gains',
    'This override requires `width` and `height`, but callers of `Task.perform` may omit them.',
  ],
  [
    'abstract-constructor-is',
    'Callers of `Driver` choose `port`, but this constructor passes a fixed value. If subclasses may choose the value, make the constructor of `Driver` `protected`.',
  ],
  [
    'wrapper-replaces',
    '`...args` hides `onfulfilled` and `onrejected` of `Promise.then`, so calls are no longer checked.',
  ],
  [
    'inherited-factory-meets',
    '`Rod.standard` calls `new PaintedRod(1)`, but this constructor requires `paint`.',
  ],
  [
    'array-subclass-takes-label',
    '`Array.map` calls `new Squad(length)`, but `label` takes only `string`, not `number`.',
  ],
  [
    'override-calls-super',
    'This override calls `Store.save` without `options`, so what a caller passes there is lost.',
  ],
  [
    'parameter-names-swapped',
    '`target` is parameter 1 here, but callers of `Files.move` pass it as argument 2.',
  ],
  [
    'setter-alone',
    'This setter has no getter beside it, so reads of `Field.value` give `undefined`.',
  ],
  [
    'generic-property-narrowed',
    '`Caption.content` cannot hold `null`, but that may be written to it through `Slot.content`.',
  ],
])('words the report for %s', (name, text) => {
  const code = cases.find((found) => found.name.includes(name))?.code ?? '';
  expect(lint(code).map(({ message }) => message)).toEqual([text]);
});

const keys = Array.from({ length: 30 }, (_, index) => `key${String(index)}`);
const wide = keys.map((key) => `${key}: string`).join('; ');
const override = (base: string, own: string) =>
  `class A { m(x: ${base}) {} } class B extends A { m(x: ${own}) {} }`;

it.each([
  [
    override(`{ ${wide}; hint?: string }`, `{ ${wide}; hint: string }`),
    '`x` requires `hint`, but callers of `A.m` may omit it.',
  ],
  [
    override(`{ ${wide}; in: { size: 1 | 2 } }`, `{ ${wide}; in: { size: 1 } }`),
    '`x.in.size` takes only `1`, but callers of `A.m` may pass `2`.',
  ],
  [
    override(`{ ${wide} } | 1`, '1'),
    '`x` takes only `1`, but callers of `A.m` may pass `{ key0, key1, key10, key11, (26 more) }`.',
  ],
  [
    override(keys.map((key) => `'${key}'`).join(' | '), "'key0'"),
    '`x` takes only `"key0"`, but callers of `A.m` may pass `"key1" | "key10" | "key11" | "key12" | (25 more)`.',
  ],
  [
    `namespace Api { export interface Settings { size?: 1 } } interface Settings { size?: 1; name: string }
     ${override('Api.Settings', 'Settings')}`,
    '`x` takes only `Settings`, but callers of `A.m` may pass any `Api.Settings`.',
  ],
  [
    `interface Events { open: 1; close: 2 } class A { m<K extends keyof Events>(x: K) {} }
     class B extends A { m<K extends 'open'>(x: K) {} }`,
    '`x` takes only `"open"`, but callers of `A.m` may pass `"close"`.',
  ],
  [
    `class A<T> { m(x: { [K in keyof T]?: T[K] } | ((item: T) => void)) {} }
     class B extends A<{ id: number }> { m(x: 1) {} }`,
    '`x` takes only `1`, but callers of `A.m` may pass `((item: { id: number }) => void) | { id?: number }`.',
  ],
  [
    override('unknown', 'string'),
    '`x` takes only `string`, but callers of `A.m` may pass anything.',
  ],
  [
    `class Track { id = 1 } class Remote extends Track { delay = 0; mute() {} } ${override('Track', 'Remote')}`,
    '`x` takes only `Remote`, but callers of `A.m` may pass any `Track`.',
  ],
  [
    `type Any = { type: 'click'; x: 1 } | { type: 'key' }; type Click = Extract<Any, { type: 'click' }>; ${override('Any', 'Click')}`,
    '`x` takes only `Click`, but callers of `A.m` may pass `{ type: "key" }`.',
  ],
  [
    'class A { m() {} } class B extends A { m(size: number) {} }',
    'This override requires `size`, but `A.m` has no such parameter, so its callers omit it.',
  ],
  [
    'class A { m(...all: number[]) {} } class B extends A { m(...all: number[]) { const gain = all[0]; } }',
    '`...all` hides `gain`, which the body reads by position and callers of `A.m` may omit.',
  ],
  ...[
    ['(new () => Date)', 'new () => Date'],
    ['{ [index: number]: Date }', '{ [index: number]: Date }'],
    ['((v: unknown) => v is Date)', '(v: unknown) => v is Date'],
    ["{ mode: 'b' | 'a' }[]", '{ mode: "a" | "b" }[]'],
  ].map(([written = '', shown = '']) => [
    override(`1 | ${written}`, '1'),
    `\`x\` takes only \`1\`, but callers of \`A.m\` may pass \`${shown}\`.`,
  ]),
  [
    'class A { m() {} } class B extends A { m(this: B & { radius: 1 }) {} }',
    '`this` requires `radius`, but callers of `A.m` may omit it.',
  ],
  [
    `class A { constructor(...all: string[]) {} static of() { return new this(${keys
      .slice(0, 12)
      .map((key) => `'${key}'`)
      .join()}); } }
     class B extends A { constructor(${keys
       .slice(0, 13)
       .map((key) => `${key}: string`)
       .join()}) { super(); } }`,
    '`A.of` passes no `key12`, but this constructor requires it.',
  ],
  [
    'class Nothing extends AggregateError { constructor() { super([]); } }',
    'Callers of `AggregateError` choose `errors`, but this constructor passes a fixed value. If subclasses may choose the value, list `AggregateError.constructor` in `ignoreBases`.',
  ],
])('names the part at fault in example %#', (code, text) => {
  const { rules } = liskov.configs.strict;
  expect(lint(code, { rules }).map(({ message }) => message)).toEqual([text]);
});

it('words a union the same whichever member the checker met first', () => {
  const code = "class A { m(x: 'b' | 'a' | 1) {} } class B extends A { m(x: 1) { x; } }";
  const primed = `class P { m(x: 'a') {} } class Q extends P { m(y: 'a' | 2) {} } ${code}`;
  expect(lint(primed).map(({ message }) => message)).toEqual(
    lint(code).map(({ message }) => message),
  );
});

it('gives JavaScript advice that it can follow', () => {
  const code =
    'class A {\n/** @param {number} id */ constructor(id) {} } class B extends A { constructor() { super(1); } }';
  const setup = {
    filename: 'file.js',
    compilerOptions: { allowJs: true },
    rules: liskov.configs.strict.rules,
  };
  expect(lint(code, setup)[0]?.message).toContain('tag the constructor of `A` `@protected`');
  expect(lint(code.replace('/** @param', '/** @protected\n@param'), setup)).toEqual([]);
});

it('tells two aliases of one name apart, where the checker qualifies neither', () => {
  const files = {
    'layer.ts': 'type Options = { id: number };\nexport class Layer { reset(options: Options) {} }',
  };
  const code = `import { Layer } from './layer';
type Options = { id: number; shader: string };
class Tiles extends Layer { reset(options: Options) { options.shader.trim(); } }`;
  expect(lint(code, { files })[0]?.message).toBe(
    '`options` takes only `Options`, but callers of `Layer.reset` may pass another type of that name.',
  );
});
