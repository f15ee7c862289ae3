import { describe, expect, it } from 'vitest';
import { compilerErrors, fix, lint } from '../support/workspace.js';

const PRELUDE = `interface Animal { name: string; speak(loud?: boolean): string } interface Dog extends Animal { tricks: number }
declare function show(value: unknown): void; declare function loose(value: any): void; declare function text(value: string): void;
declare function same<T>(value: T): T; declare function isText(value: unknown): value is string;`;

/** A base's parameter, the override's, and bodies that do and do not hold for the base's. */
const GROUPS = [
  {
    base: 'x?: string',
    own: 'x: string',
    fixed: 'x?: string',
    holds: [
      '',
      'super.m(x);',
      'show(x);',
      "text(x ?? '');",
      "text(x || '');",
      'x?.trim().length;',
      'if (x) text(x);',
      'x && text(x);',
      'if (!x) return; text(x);',
      'if (x === undefined) throw new Error(); [1].forEach(() => text(x));',
      "if (typeof x === 'string') text(x);",
      "x ??= ''; text(x);",
      "if (x == null) x = ''; text(x);",
      "text(x ? x : '');",
      'const copy = x; if (copy) text(copy);',
      'this.maybe = x;',
    ],
    fails: [
      'text(x);',
      'x.length;',
      'x!.length;',
      '`${x}`;',
      'loose(x);',
      "x + '';",
      'if (x !== null) text(x);',
      'if (x) {} text(x);',
      'if (!x) text(x);',
      'if (x) { function inner() { text(x); } inner(); }',
      "[1].forEach(() => text(x)); x = '';",
      "if (x) { x = ''; [1].forEach(() => text(x)); x = ''; }",
      'text(x?.trim());',
      'text(same(x));',
      'let copy = x; text(copy);',
      'text(arguments[0]);',
      'const copy: typeof x = x; text(copy);',
      'return x;',
      'this.maybe = x; text(this.maybe);',
      '({ x });',
      'text(x as string);',
    ],
  },
  {
    base: 'x: Animal',
    own: 'x: Dog',
    fixed: 'x: Animal',
    holds: [
      'text(x.name);',
      'x.speak(true).trim();',
      "x['name'];",
      'const { name } = x; text(name);',
      'const pet = x; pet.name;',
      'super.m(x);',
      'const pet: Animal = x;',
    ],
    fails: [
      'x.tricks;',
      'const { tricks } = x;',
      'const { name, ...more } = x; more.tricks;',
      "x.name = 'a';",
      'x = { ...x };',
      '[x][0].tricks;',
      'return x;',
    ],
  },
  {
    base: 'x: string | number',
    own: 'x: string',
    fixed: 'x: string | number',
    holds: [
      'text(`${x}`);',
      'text(String(x));',
      'text(x.toString());',
      "if (x === 'a') show(1);",
      "text('' + x);",
    ],
    fails: [
      'x.length;',
      'text(x.valueOf());',
      'text(x + x);',
      "switch (typeof x) { case 'string': return 1; }",
      'if (!isText(x)) { const no: never = x; }',
      "text(x ?? '');",
    ],
  },
];

describe.each(GROUPS)('from $own to $base', ({ base, own, fixed, holds, fails }) => {
  const program = (parameter: string, body: string) => `${PRELUDE}
class A { maybe?: string; m(${base}): unknown { return 0; } }
class B extends A { m(${parameter}) { ${body} } }`;

  it.each(holds)('fixes a body of `%s`', (body) => {
    expect(fix(program(own, body))).toBe(program(fixed, body));
    expect(compilerErrors(program(fixed, body))).toEqual([]);
  });

  it.each(fails)('only suggests for `%s`', (body) => {
    const [message, ...others] = lint(program(own, body));
    expect(others).toEqual([]);
    expect(message?.fix).toBeUndefined();
    expect(message?.suggestions).toHaveLength(1);
  });
});
