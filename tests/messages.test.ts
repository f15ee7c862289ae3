import { expect, it } from 'vitest';
import { cases } from './support/cases.js';
import { lint } from './support/workspace.js';

it.each([
  [
    'override-drops-union-member',
    '`code` no longer accepts `number`, which callers of `Scanner.read` may pass.',
  ],
  [
    'unique-symbol-key-narrowed',
    '`entry` no longer accepts `null`, which callers of `Tally[absorb]` may pass.',
  ],
  [
    'overload-split-loses-combinations',
    'No signature of `StrictRange.set` accepts `(string, number)`, which callers of `Range.set` may pass.',
  ],
  [
    'permissive-base-gains',
    'This override requires `width` and `height`, which callers of `Task.perform` may omit.',
  ],
  [
    'abstract-constructor-is',
    'This constructor no longer takes `port`, which `Driver` requires. If subclasses may choose the value, make the constructor of `Driver` `protected`.',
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
    '`Array.map` calls `new Squad(length)`, but `label` does not accept `number`.',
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
    '`Caption.content` no longer accepts `null`, which may be written to `Slot.content`.',
  ],
])('words the report for %s', (name, text) => {
  const code = cases.find((found) => found.name.includes(name))?.code ?? '';
  expect(lint(code).map(({ message }) => message)).toEqual([text]);
});

it('words a union the same whichever member the checker met first', () => {
  const code = "class A { m(x: 'b' | 'a' | 1) {} } class B extends A { m(x: 1) { x; } }";
  const primed = `class P { m(x: 'a') {} } class Q extends P { m(y: 'a' | 2) {} } ${code}`;
  expect(lint(primed).map(({ message }) => message)).toEqual(
    lint(code).map(({ message }) => message),
  );
});
