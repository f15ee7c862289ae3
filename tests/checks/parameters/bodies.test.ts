import { describe, expect, it } from 'vitest';
import { repairsIn } from '../../support/repairs.js';
import { compilerErrors, fix } from '../../support/workspace.js';

const PRELUDE = `interface Animal { name: string; speak(loud?: boolean): string } interface Dog extends Animal { tricks: number }
declare function show(value: unknown): void; declare function loose(value: any): void; declare function text(value: string): void;
declare function same<T>(value: T): T; declare function isText(value: unknown): value is string;`;

/** A base's parameter, the override's, and bodies that get a fix, one that the compiler has to pass, or neither. */
const GROUPS = [
  {
    base: 'x?: string',
    own: 'x: string',
    fixed: 'x?: string',
    holds: [
      "text(x || '');",

      '',
      'super.m(x);',
      "text(x ?? '');",
      "text(x ? x : '');",
      'x?.trim().length;',
      'if (x) text(x);',
      'x && text(x);',
      'if (!x) return; text(x);',
      'if (x === undefined) return; [1].forEach(() => text(x));',
      'show(x?.length ?? 0);',
      "if (typeof x === 'string') text(x);",
    ],
    checked: [
      'return x !== undefined;',
      'return x;',
      '({ x });',
      "x ??= ''; text(x);",
      'this.maybe = x;',
      'show(x ?? this.maybe);',
      'const copy = x; if (copy) text(copy);',
      "if (x == null) x = ''; text(x);",
    ],
    fails: [
      'if (!x) return { ok: false }; text(x);',
      'if (!x) return text("none"); text(x);',
      'text(x ?? String(1));',
      'switch (x) { case "a": return 1; } return text("other");',
      'show(x);',
      'if (x === undefined) throw new Error(); [1].forEach(() => text(x));',
      'const isMissing = !x; if (isMissing) throw new Error();',
      'if (!x) return Promise.reject(); text(x);',
      'if (!x) return show(new Error()); text(x);',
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
      'this.maybe = x; text(this.maybe);',
      'text(x as string);',
    ],
  },
  {
    base: 'x: Animal',
    own: 'x: Dog',
    fixed: 'x: Animal',
    holds: ['', 'text(x.name);', 'x.speak(true).trim();', "x['name'];", 'super.m(x);'],
    checked: [
      'const pet: Animal = x;',
      'const pet = x; pet.name;',
      'const { name } = x; text(name);',
    ],
    fails: [
      'x.tricks;',
      'const { tricks } = x;',
      'const { name, ...more } = x; more.tricks;',
      '[x][0].tricks;',
    ],
  },
  {
    base: 'x: string | number',
    own: 'x: string',
    fixed: 'x: string | number',
    holds: ['text(`${x}`);', '', 'return super.m(x);'],
    checked: ["if (x === 'a') show(1);", "text('' + x);"],
    fails: [
      'text(x.toString());',
      'text(String(x));',
      'x.length;',
      'text(x.valueOf());',
      'text(x + x);',
      'if (!isText(x)) { const no: never = x; }',
      "text(x ?? '');",
    ],
  },
  {
    base: 'x: readonly string[]',
    own: 'x: string[]',
    fixed: 'x: readonly string[]',
    holds: ['x.length;', '', 'super.m(x);'],
    fails: ["x.push('');"],
  },
  {
    base: 'x: string | null',
    own: 'x: string',
    fixed: 'x: string | null',
    holds: [
      'show(x === undefined ? 0 : 1);',
      'if (x !== null) text(x);',
      'if (x != null) text(x);',
    ],
    fails: ['if (x !== undefined) text(x);'],
  },
  {
    base: 'x?: string | number',
    own: 'x: string',
    fixed: 'x?: string | number',
    holds: ['', 'super.m(x);'],
    fails: ['if (x) text(x);'],
  },
  {
    base: "x: 'a' | 'b'",
    own: "x: 'a'",
    fixed: "x: 'a' | 'b'",
    holds: [],
    fails: ['show(x);', '', "show(x === 'a');"],
  },
  {
    base: 'x: string',
    own: "x: 'a' | 'b'",
    fixed: 'x: string',
    holds: [],
    fails: ['', 'super.m(x);'],
  },
  {
    base: 'x: boolean | Animal',
    own: 'x: boolean',
    fixed: 'x: boolean | Animal',
    holds: ['super.m(x);'],
    fails: ['if (x) show(1);', 'super.m(x); if (x) show(1);'],
  },
  {
    base: 'x = false',
    own: 'x: boolean',
    fixed: 'x?: boolean',
    holds: ['if (x) show(1);'],
    fails: ['show(x);'],
  },
  {
    base: 'x = true',
    own: 'x: boolean',
    fixed: 'x?: boolean',
    holds: [],
    fails: ['show(x);', 'if (x) show(1);'],
  },
];

describe.each(GROUPS)('from $own to $base', ({ base, own, fixed, holds, checked = [], fails }) => {
  const program = (parameter: string, body: string) => `${PRELUDE}
class A { maybe?: string; m(${base}): unknown { return; } }
class B extends A { m(${parameter}) { ${body} } }`;

  it.each(holds)('fixes a body of `%s`', (body) => {
    expect(fix(program(own, body))).toBe(program(fixed, body));
    expect(compilerErrors(program(fixed, body))).toEqual([]);
  });

  it.each(checked)('leaves `%s` to the compiler, which agrees', (body) => {
    const [[best] = []] = repairsIn(program(own, body));
    expect(best).toMatchObject({ kind: 'fix', proof: 'compiler', output: program(fixed, body) });
    expect(compilerErrors(program(fixed, body))).toEqual([]);
  });

  it.each(fails)('fixes `%s` neither on save nor in the command', (body) => {
    const [repairs = [], ...others] = repairsIn(program(own, body));
    expect(others).toEqual([]);
    expect(repairs).not.toEqual([]);
    const applied = repairs.filter(
      ({ kind, proof, output }) =>
        kind === 'fix' && (proof === 'proved' || compilerErrors(output).length === 0),
    );
    expect(applied).toEqual([]);
  });
});
