import rule from '../../rules/no-narrowed-parameters.js';
import { testRule } from '../support/rule-tester.js';

const base = 'class A { m(x: string | number) { x; } }';
const widen = (changes: Record<string, string>) =>
  ({ messageId: 'narrowed', suggestions: { widen: changes } }) as const;
const widenString = widen({ 'x: string)': 'x: string | number)' });
const fallBack = (target = 'super.m') => {
  const wider = { 'x: string)': 'x: string | number)' };
  const guard = { 'x.trim()': `if (typeof x !== 'string') return ${target}(x); x.trim()` };
  return {
    messageId: 'narrowed',
    suggestions: { fallBack: { ...wider, ...guard }, widen: wider },
  } as const;
};
const rows = 'interface Row { id: number } interface Dated extends Row { at: Date }';

testRule('no-narrowed-parameters', rule, {
  valid: {
    'renamed and widened': `${base} class B extends A { m(y: unknown) {} }`,
    'a private member of the base': {
      errorCodes: [2415],
      code: 'class A { private m(x: string | number) {} } class B extends A { m(x: string) {} }',
    },
    'an unresolved base': {
      errorCodes: [2307],
      code: "import { A } from './missing'; class B extends A { m(x: string) {} }",
    },
    'an unresolved parameter type': {
      errorCodes: [2307],
      code: "import type { T } from './missing'; class A { m(x: T) {} } class B extends A { m(x: string) {} }",
    },
    'a parameter type with an unresolved base': {
      errorCodes: [2307],
      code: `import type { T } from './missing';
      interface Part extends T { own: 1 }
      class A { m(x: Part) {} } class B extends A { m(x: { own: 1; inherited: 2 }) {} }`,
    },
    'an open record in place of an interface':
      'interface O { a?: 1 } class A { m(x: O) {} } class B extends A { m(x: Record<string, unknown>) {} }',
    'void in the base': 'class A<T> { m(x: T) {} } class B extends A<void> { m(x: undefined) {} }',
    'an instance member named like a static':
      'class A { static m(x: string | number) {} } class B extends A { m(x: string) {} }',
    'statics, when ignored': {
      code: 'class A { static m(x: string | number) {} } class B extends A { static m(x: string) {} }',
      options: [{ ignoreStatic: true }],
    },
    'the own class as `this`':
      'class A { m(this: A) {} } class B extends A { own = 1; m(this: B) {} }',
    'an instance of the own class as `this`, like the base': `class A<T> { declare v: T; m(this: A<string>) {} }
      class B<T> extends A<T> { own = 1; m(this: B<string>) {} }`,
    'a prototype or descriptor whose methods run on another object': `interface Full { size: 1; show(): void }
      const proto: Omit<Full, 'size'> = { show(this: Full) {} };
      const descriptor: PropertyDescriptor = { get(this: Full) {} };`,
    '`this` between interfaces':
      'interface I<T> { m(o: this, t: T): void } interface J<T> extends I<T[]> { own: 1; m(o: this, t: readonly T[]): void }',
    'mapped and conditional types under new names': `
      class A<E> { p(x: Partial<E>) {} c<T>(x: T extends string ? E : never) {} k<K extends keyof this>(k: K, v: this[K]) {} }
      class B extends A<{ a: 1 }> { p(y: { a?: 1 }) {} c<U>(y: U extends string ? { a: 1 } : never) {} k<P extends keyof this>(p: P, w: this[P]) {} }`,
    'generic methods of built-ins': `
      class P<T> extends Promise<T> {
        then<A = T, B = never>(ok?: ((v: T) => A | PromiseLike<A>) | null, no?: ((r: any) => B | PromiseLike<B>) | null) { return super.then(ok, no); }
      }
      class L<T> extends Array<T> { filter(keep: (v: T, i: number, all: T[]) => unknown, self?: any): T[] { return super.filter(keep, self); } }`,
    'a generic function type whose constraint comes from its alias': `interface Track<In> { <A extends In>(value: A[]): void }
      interface Poll<In> { track: Track<In> }
      const make = <X>(track: Track<X>): Poll<X> => ({ track });
      class B<Y> implements Poll<Y> { track!: Track<Y | 1>; }`,
    'one type parameter for two types': {
      errorCodes: [2416],
      code: 'class A { m(a: string, b: number) {} } class B extends A { m<T>(a: T, b: T) {} }',
    },
    'a discriminated union, split': `class A { m<T>(x: { kind: 'a' | 'b'; v: T }) {} }
      class B extends A { m<U>(x: { kind: 'a'; v: U } | { kind: 'b'; v: U }) {} }`,
    'mixed arguments that the implementation handles': `class A { m(a: string | number, b: string | number) {} }
      class B extends A { m(a: string, b: string): void; m(a: number, b: number): void; m(a: string | number, b: string | number) { super.m(a, b); } }`,
    'elements of a generic rest parameter': {
      errorCodes: [2416],
      code: 'class A<T extends unknown[]> { m(...xs: T) {} } class B<T extends unknown[]> extends A<T> { m(x?: T[0]) {} }',
    },
    'a literal that is asserted or contextually typed': `interface H { m(x: string | number): void }
      const a = { m(x: string) {} } as H; const b: H = { m(x) {} };`,
    'a literal of the other union member': `type U = { kind: 'a'; m(x: string): void } | { kind: 'b'; m(x: string | number): void };
      const u: U = { kind: 'a', m(x: string) {} };`,
    'null without null checks': {
      code: 'class A { m(x: string | null) {} } class B extends A { m(x: string) {} }',
      compilerOptions: { strict: false },
    },
    'a base ignored by name': {
      code: `${base} class Mid extends A {} class B extends Mid { m(x: string) {} }`,
      settings: { liskov: { ignoreBases: ['A'] } },
    },
    'a base ignored by package': {
      code: "import { A } from 'kit'; class B extends A { m(x: string) {} }",
      files: {
        'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0" }',
        'node_modules/kit/index.d.ts': 'export class A { m(x: string | number): void }',
      },
      settings: { liskov: { ignoreBases: [{ from: 'package', name: 'A', package: 'kit' }] } },
    },
  },
  invalid: {
    'a class expression': {
      code: `${base} const B = class extends A { m(«x: string») { x.trim(); } };`,
      errors: [fallBack()],
    },
    'an anonymous default export': {
      code: `${base} export default class extends A { m(«x: string») { x.trim(); } }`,
      errors: [fallBack()],
    },
    'an abstract member': {
      code: `${base} abstract class B extends A { abstract m(«x: string»): void }`,
      errors: [widenString],
    },
    'a base in a declaration file': {
      code: "import { A } from './a'; class B extends A { m(«x: string») { x.trim(); } }",
      files: { 'a.d.ts': 'export class A { m(x: string | number): void }' },
      errors: [fallBack()],
    },
    'heritage on a merged interface': {
      code: 'interface I { m(x: string | number): void } interface B extends I {} class B { m(«x: string») { x.trim(); } }',
      errors: [widenString],
    },
    'an intersection of type literals': {
      code: 'type T = { m(x: string | number): void } & { n(): void }; class B implements T { n() {} m(«x: string») { x.trim(); } }',
      errors: [widenString],
    },
    'a mapped type': {
      code: `${base} class B implements Pick<A, 'm'> { m(«x: string») { x.trim(); } }`,
      errors: [widenString],
    },
    'a computed key': {
      code: `${base} const key = 'm'; class B extends A { [key](«x: string») { x.trim(); } }`,
      errors: [fallBack('super[key]')],
    },
    'a well-known symbol': {
      code: 'class A { [Symbol.search](x: string | number) { x; } } class B extends A { [Symbol.search](«x: string») { x.trim(); } }',
      errors: [fallBack('super[Symbol.search]')],
    },
    'a static from a mixin': {
      code: `function Tagged<T extends new (...all: any[]) => {}>(Base: T) { return class extends Base { static m(x: string | number) { x; } }; }
        class B extends Tagged(Object) { static m(«x: string») { x.trim(); } }`,
      errors: [fallBack()],
    },
    'a grandparent behind an ignored base': {
      code: `${base} class Mid extends A { m(y: string | number) {} } class B extends Mid { m(«x: string») { x.trim(); } }`,
      settings: { liskov: { ignoreBases: ['Mid'] } },
      errors: [widenString],
    },
    'a default type argument': {
      code: 'class A<T = string | number> { m(x: T) { x; } } class B extends A { m(«x: string») { x.trim(); } }',
      errors: [fallBack()],
    },
    'a literal after satisfies': {
      code: `${base} const a = { m(«x: string») { x.trim(); } } satisfies A;`,
      errors: [widenString],
    },
    'a literal that an async function returns': {
      code: `${base} async function make(): Promise<A> { return { m: («x: string») => { x.trim(); } }; }`,
      errors: [widenString],
    },
    'a nested literal': {
      code: `${base} const all: Record<string, A[]> = { key: [{ m(«x: string») { x.trim(); } }] };`,
      errors: [widenString],
    },
    'a shorthand property': {
      code: `${base} const m = (x: string) => { x.trim(); }; const a: A = { «m» };`,
      errors: [widenString],
    },
    'an inherited member that fails a new interface, once': {
      code: `class A { m(x: string) {} } interface I { m(x: string | number): void }
        class B extends A implements «I» {} class C extends B implements I { m(x: string) {} }`,
      errors: ['inherited'],
    },
    'a further loss below a faulty parent': {
      code: `class A { m(x: string | number | null) { x; } }
        class B extends A { m(«y: string | number») { y.valueOf(); } }
        class C extends B { m(«x: string») { x.trim(); } }`,
      errors: [
        {
          messageId: 'narrowed',
          suggestions: {
            fallBack: {
              'y: string | number': 'y: string | number | null',
              'y.valueOf()': 'if (y === null) return super.m(y); y.valueOf()',
            },
            addAbsence: { 'y: string | number': 'y: string | number | null' },
          },
        },
        widenString,
      ],
    },
    'a callback, without strictFunctionTypes': {
      code: 'class A { m(o: { done: (a: string) => void }) {} } class B extends A { m(«o: { done: (a: string | 1) => void }») { o.done(1); } }',
      compilerOptions: { strictFunctionTypes: false },
      errors: [widen({ 'string | 1': 'string' })],
    },
    'a `this` parameter that the base does not have': {
      code: 'class A { m() {} } class B extends A { m(«this: { missing: 1 }») {} }',
      errors: ['narrowed'],
    },
    'a rest parameter': {
      code: 'class A { m(...xs: (string | number)[]) {} } class B extends A { m(«...xs: string[]») {} }',
      errors: [widen({ 'xs: string[]': 'xs: (number | string)[]' })],
    },
    'a rest parameter that meets an explicit undefined': {
      code: 'class A { m(x?: string) {} } class B extends A { m(«...xs: string[]») {} }',
      errors: [widen({ 'xs: string[]': 'xs: (string | undefined)[]' })],
    },
    'a tuple after a spread': {
      code: 'class A { m(...xs: [...string[], number]) {} } class B extends A { m(«first: string») { first.trim(); } }',
      errors: [widen({ 'first: string': 'first: string | number' })],
    },
    'a constraint': {
      code: `${rows} class A { m<T extends Row>(x: T) {} } class B extends A { m<U extends Dated>(«x: U») { x.at; } }`,
      errors: [widen({ 'U extends Dated': 'U extends Row' })],
    },
    'a constraint that reaches a callback': {
      code: `${rows} class A { m<T extends Row>(each: (row: T) => void) {} } class B extends A { m<U extends Dated>(«each: (row: U) => void») {} }`,
      errors: [widen({ 'U extends Dated': 'U extends Row' })],
    },
    'a type parameter that two arguments pull apart': {
      code: 'class A { m(a: string, f: (n: number) => void) {} } class B extends A { m<T>(a: T, «f: (n: T) => void») { f(a); } }',
      errors: [widen({ '(n: T)': '(n: number)' })],
    },
    'a generic record that loses null': {
      code: 'class A { m<T>(x: Record<string, T> | null) {} } class B extends A { m<U>(«x: Record<string, U>») { x.a; } }',
      errors: [
        {
          messageId: 'narrowed',
          suggestions: { addAbsence: { 'string, U>': 'string, U> | null' } },
        },
      ],
    },
    'a whole overload of the base, as one fault': {
      code: `class A { m(a: string, b: string): void; m(a: number, b: number): void; m(a: unknown, b: unknown) {} }
        class B extends A { m(«x: string», y: string) { x.trim(); } }`,
      errors: [widen({ 'x: string, y: string': 'x: string | number, y: string | number' })],
    },
    'overloads of an interface': {
      code: `${base}
interface B extends A {
  «m»(x: string): void;
  m(x: boolean): void; // last
}`,
      errors: [
        {
          messageId: 'uncovered',
          suggestions: {
            addOverload: { '// last': "// last\n  m(x: string | number): ReturnType<A['m']>;" },
          },
        },
      ],
    },
  },
});
