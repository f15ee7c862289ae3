import fc from 'fast-check';
import type ts from 'typescript';

/** A base's parameter, an override's, and values that only the base takes or that both do. */
interface Narrowing {
  base: string;
  own: string;
  lost: string[];
  kept: string[];
  /** A value that only the override refuses, as a typo would be. */
  typo?: string;
  /** An expression of type `string` that needs the narrower type. */
  read: string;
  fallback: string;
}

const text = { kept: ["'a'", "''"], read: 'x.trim()', fallback: "'z'" };
const count = { kept: ['0', '3'], read: 'x.toFixed()', fallback: '7' };
const list = { kept: ["['a']"], read: 'x.join()', fallback: '[]' };
const dog = { kept: ["{ name: 'd', tricks: 1 }"], read: 'x.tricks.toFixed()', fallback: 'REX' };

const NARROWINGS: Narrowing[] = [
  { ...text, base: 'x?: string', own: 'x: string', lost: ['', 'undefined'] },
  { ...text, base: "x = 'base'", own: 'x: string', lost: ['', 'undefined'] },
  { ...text, base: 'x: string | null', own: 'x: string', lost: ['null'] },
  { ...text, base: 'x: string | undefined', own: 'x: string', lost: ['undefined'] },
  { ...text, base: 'x?: string | null', own: 'x: string', lost: ['', 'null'] },
  { ...text, base: 'x: string | number', own: 'x: string', lost: ['1'] },
  { ...text, base: 'x?: string | number', own: 'x: string', lost: ['', '1'] },
  { ...text, base: 'x: unknown', own: 'x: string', lost: ['{}', 'null'] },
  { ...text, base: 'x: Sound', own: "x: 'a' | ''", lost: ["'b'"], fallback: "'a'" },
  { ...text, base: 'x: string', own: 'x: Sound', lost: ["'c'"], typo: "'typo'", fallback: "'a'" },
  { ...count, base: 'x = 10', own: 'x: number', lost: [''] },
  { ...count, base: 'ms = 10', own: 'x: number', lost: [''] },
  { ...count, base: 'x = next()', own: 'x: number', lost: [''] },
  {
    ...count,
    base: 'x: number',
    own: 'x: never',
    kept: [],
    lost: ['5'],
    read: "'none'",
    fallback: 'x',
  },
  { ...count, base: 'x = LIMIT', own: 'x: number', lost: [''] },
  { ...count, base: 'x: number', own: 'x: 0 | 3', lost: ['5'], typo: '4', fallback: '3' },
  { ...list, base: 'x: readonly string[]', own: 'x: string[]', lost: ["Object.freeze(['a'])"] },
  { ...list, base: 'x?: readonly string[]', own: 'x: string[]', lost: [''] },
  { ...dog, base: 'x: Pet', own: 'x: Dog', lost: ["{ name: 'p' }"], typo: '{ nmae: 1 }' },
  { ...dog, base: 'x: Pet', own: 'x: Dog', lost: ["{ name: 'p' }"], read: 'x.name.trim()' },
  {
    ...dog,
    base: 'x: Pet | null',
    own: 'x: Dog',
    lost: ["{ name: 'p' }", 'null'],
    read: 'x.name.trim()',
  },
  {
    ...list,
    base: 'x: readonly string[]',
    own: 'x: string[]',
    lost: ["Object.freeze(['a'])"],
    read: "x.push('b').toFixed()",
  },
  { ...dog, base: 'x?: Dog', own: 'x: Dog', lost: [''] },
  { ...dog, base: 'x: Dog | string', own: 'x: Dog', lost: ["'s'"], typo: '{ nmae: 1 }' },
];

/** `READ` and `FALLBACK` come from the narrowing. A body gives `WRONG` where it mistakes a value. */
const BODIES = [
  "return 'none';",
  'return super.m(x);',
  'return `<${super.m(x)}>`;',
  'return READ;',
  "return x ? READ : 'none';",
  "if (!x) return 'none'; return READ;",
  "if (x === undefined) return 'none'; return READ;",
  "if (x == null) return 'none'; return [1].map(() => READ).join();",
  "if (x !== null) return READ; return 'none';",
  "if (!x) throw new Error('missing'); return READ;",
  "if (x) return READ; throw new Error('missing');",
  'x ??= FALLBACK; return READ;',
  'return show(x ?? FALLBACK);',
  'return show(x || FALLBACK);',
  'return show(x ? x : FALLBACK);',
  'return loose(x);',
  'return `${x}`;',
  "return typeof x === 'string' || typeof x === 'number' ? 'none' : 'WRONG';",
  'let copy: typeof x | undefined = x; const seen = copy.toString(); copy = undefined; return seen.slice(0, 0);',
  'const { x: y } = { x }; return y.toString().slice(0, 0);',
  'super.m(x); return READ;',
  'return show(x);',
  'loose(x ?? 0); return super.m(x);',
  'const copy = x; return show([copy]);',
  'if (!x) return refuse(); return READ;',
  "if (!x) return done(new Error('missing')); return READ;",
  "if (x) READ; if (next() < 0) throw new Error('unrelated'); return 'none';",
  "return x?.toString().slice(0, 0) ?? 'none';",
  'if (!x) x = FALLBACK; return READ;',
  'return orElse(x);',
  'if (next() < 0) return READ; return orElse(x);',
  "if (READ === 'a') throw new Error('denied'); return super.m(x);",
  'return [super.m(x)].filter((found) => found.includes(READ)).join();',
];

/** Signatures that the other rules repair: a base's method, and the override. */
const OTHERS: [base: string, own: string, calls: string[]][] = [
  ...[
    'return super.m(args[0], args[1]);',
    'return super.m(...(args as [string, number]));',
    'return super.m(...(args as Pair));',
    'return super.m.apply(this, args as Pair);',
    "return 'none';",
    'return `${args[0]}`;',
    'return args[1].toFixed();',
  ].flatMap((body) =>
    ['b: number', 'b = 2', '_arguments: number'].map((second): [string, string, string[]] => [
      `m(a: string, ${second}): string { return show([a, ${second.split(/[: ]/)[0] ?? ''}, arguments.length]); }`,
      `m(...args: any[]): string { ${body} }`,
      ["'a', 1"],
    ]),
  ),
  [
    'm(a: string, b?: number): string { return show([a, b, arguments.length]); }',
    'm(a: string): string { return super.m(a); }',
    ["'a'"],
  ],
  [
    'm(a: string, b = 1, c = 2): string { return show([a, b, c]); }',
    'm(a: string, page?: number): string { return super.m(a + show(page)); }',
    ["'a'", "'a', 5"],
  ],
  [
    'm(from: string, to: string): string { return from + to; }',
    'm(/* to */ to: string, /* from */ from: string): string { return super.m(to, from); }',
    ["'a', 'b'"],
  ],
  [
    'm(a: string): string { return a; }',
    'm(a: string, /* how often */ times = 2): string { return a.repeat(times); }',
    ["'a'"],
  ],
  [
    'm(a: number, ...more: any[]): string { return show([a, more.length * 0]); }',
    'm(a: number, ...more: any[]): string { const gain = more[0] ?? 1; return show(gain * a); }',
    ['2', '2, null', '2, 3'],
  ],
  ...['options?: Options', 'options: Options = { size: 3 }', 'options: Options'].map(
    (options): [string, string, string[]] => [
      `m(${options}): string { if (options) options.seen = true; return show(options); }`,
      `m(${options}, fast = false): string { return super.m(options) + show([fast]); }`,
      ['{}', '{ size: 1 }', ...(options.endsWith(': Options') ? [] : [''])],
    ],
  ),
];

/** Overrides that add to `m(a: string)`, with the calls that only they take. A repair may rewrite those. */
const EXTENDED: [parameters: string, read: string, calls: string[]][] = [
  ['times: number', 'a.repeat(times)', ["'a', 2", "'a', 0"]],
  [
    'times: number, loud: boolean',
    'show([a.repeat(times), loud])',
    ["'a', 2, false", "'a', next(), true"],
  ],
  ['times: number, gap = 1', 'show([times + gap])', ["'a', 2", "'a', 2, 0", "'a', 2, undefined"]],
  ['times = 2, loud?: boolean', 'show([times, loud])', ["'a'", "'a', 3", "'a', undefined, true"]],
  [
    'pet: Dog | null, times: number',
    'show([pet?.name, times + 1])',
    ["'a', null, 1", "'a', REX, 1"],
  ],
  ['{ size }: { size: number }', 'size.toFixed()', ["'a', { size: 1 }"]],
  [
    '{ size }: { size: number }, loud: boolean',
    'show([size.toFixed(), loud])',
    ["'a', { size: 1 }, true"],
  ],
  ['done: () => number', 'show(done())', ["'a', next", "'a', () => 1"]],
];

/** Code that depends on the override. `KEPT` is an argument list that it takes. */
const USES = [
  'export const direct = new Sub().m(KEPT);',
  "export type First = Parameters<Sub['m']>[0]; export const first = (value: First) => String(value.valueOf());",
  'export const stub: Sub = { m: (value) => value.toString() };',
  'export class Leaf extends Sub { override m = (...all: Parameters<Sub["m"]>): string => show(all); }',
  'export class Again extends Sub { override OWN }',
  'export const bound = new Sub().m.call(new Sub(), KEPT);',
  'export const rebound = (sub: Sub) => { sub.m = sub.m.bind(sub); };',
  "export enum Name { Method = 'm' } export interface Other { m(flag: symbol): void }",
  'export const listed = [new Sub()].map(({ m }) => m.length);',
  '// @ts-expect-error A call that must not compile.\nexport const refused = () => new Sub().m(Symbol());',
];

export const FLAGS: ts.CompilerOptions[] = [
  {},
  {},
  { noUnusedLocals: true, noUnusedParameters: true },
  { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
  { strict: false },
  { verbatimModuleSyntax: true, useDefineForClassFields: false },
];

export const SHARED = `export interface Pet { name: string }
export interface Dog extends Pet { tricks: number }
export interface Options { size?: number; seen?: boolean }
export type Sound = 'a' | 'b' | '';
export const LIMIT = 5;
export const REX: Dog = { name: 'rex', tricks: 2 };
export const show = (value: unknown): string => JSON.stringify(value ?? null);
export const next = (): number => 4;
export const orElse = (value: unknown = 'own'): string => show(value);
export const done = (error?: Error): string => (error ? 'WRONG' : 'none');
export function refuse(): never { throw new Error('refused'); }
export const visits: number[] = [];
export const visit = (): void => { visits.push(1); };
export const loose = (value: any): string => value.toString();
`;

export interface Program {
  /** `main.ts` has the override. */
  files: Record<string, string>;
  compilerOptions: ts.CompilerOptions;
  /** Argument lists that both signatures take, and those that only the base does. */
  kept: string[];
  lost: string[];
}

/** An import of those names of `base.ts` that the code uses. */
export function importsFor(code: string): string {
  const names = [
    'Base',
    'REX',
    'done',
    'loose',
    'next',
    'orElse',
    'refuse',
    'show',
    'visit',
    'type Dog',
    'type Options',
    'type Sound',
  ];
  const used = names.filter((name) => new RegExp(`\\b${name.replace('type ', '')}\\b`).test(code));
  return used.length > 0 ? `import { ${used.join(', ')} } from './base';\n` : '';
}

const narrowed = fc
  .tuple(
    fc.constantFrom(...NARROWINGS),
    fc.oneof(fc.constantFrom(...BODIES), fc.constantFrom(...BODIES.slice(0, 8))),
    fc.boolean(),
  )
  .map(([{ base, own, read, fallback, ...values }, body, isTall]) => ({
    ...values,
    base: `m(${base}): string { return show(${base.split(/[?: ]/)[0] ?? ''}); }`,
    own: `m(${isTall ? `\n    ${own}, // the value\n  ` : own}): string { ${body.replaceAll('READ', read).replaceAll('FALLBACK', fallback)} }`,
  }));

const other = fc
  .constantFrom(...OTHERS)
  .map(([base, own, kept]) => ({ base, own, kept, lost: [], typo: undefined }));

const extended = fc
  .tuple(
    fc.constantFrom(...EXTENDED),
    fc.constantFrom(
      'return READ;',
      'return super.m(a) + READ;',
      'const first = READ; return first + a;',
    ),
  )
  .map(([[parameters, read, followed], body]) => ({
    base: 'm(a: string): string { return a; }',
    own: `m(a: string, ${parameters}): string { ${body.replace('READ', read)} }`,
    kept: [],
    lost: ["'a'"],
    typo: undefined,
    followed,
  }));

interface Member extends Pick<Narrowing, 'base' | 'kept' | 'lost' | 'own' | 'typo'> {
  followed?: string[];
}

/** A base's method `m` and its override. */
export const members = fc.oneof<fc.WeightedArbitrary<Member>[]>(
  { weight: 4, arbitrary: narrowed },
  { weight: 1, arbitrary: other },
  { weight: 1, arbitrary: extended },
);

export const programs: fc.Arbitrary<Program> = fc
  .record({
    member: members,
    use: fc.option(fc.constantFrom(...USES), { nil: '', freq: 2 }),
    isElsewhere: fc.boolean(),
    isDocumented: fc.boolean(),
    compilerOptions: fc.constantFrom(...FLAGS),
    newline: fc.constantFrom('\n', '\r\n'),
  })
  .map(
    ({
      member: { base, own, kept, lost, typo, followed = [] },
      use,
      isElsewhere,
      isDocumented,
      compilerOptions,
      newline,
    }) => {
      const uses = [
        use.replace('KEPT', kept[0] ?? followed[0] ?? '').replace('OWN', own),
        typo ? `export const typo = () => new Sub().m(${typo});` : '',
      ].join('\n');
      const name = /\w+(?=[?:])/.exec(own)?.[0] ?? '';
      const main = `${own.includes('Pair') ? 'type Pair = [string, number];' : ''}
export class Sub extends Base {
  ${isDocumented ? `/** @param ${name} - what is given */` : '// The override.'}
  override ${own}
}
${isElsewhere ? '' : uses}
export const followed = [${followed.map((call) => `() => new Sub().m(${call})`).join(', ')}];
`;
      return {
        files: {
          'base.ts': `${SHARED}export class Base { ${base} }`,
          'main.ts': (importsFor(main) + main).replaceAll('\n', newline),
          ...(isElsewhere &&
            uses.trim() && {
              'user.ts': `import { Sub } from './main';\n${importsFor(uses)}${uses}`,
            }),
        },
        compilerOptions,
        kept,
        lost,
      };
    },
  );
