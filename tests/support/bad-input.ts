function repeat(
  count: number,
  text: (id: string, previous: string) => string,
  separator = '\n',
): string {
  return Array.from({ length: count }, (_, index) => text(String(index + 1), String(index))).join(
    separator,
  );
}

const wide = (prefix: string) => repeat(1000, (id) => `'${prefix}${id}'`, ' | ');
const unions = `type P = ${wide('p')}; type Q = ${wide('q')}; type R = ${wide('r')};`;
const overloads = (count: number) =>
  repeat(count, (id) => `m(kind: 'k${id}', value: ${id}): void;`);

/** Code that must be survived, with the number of true reports in it under `strict`. */
export const BAD_INPUT: Record<string, [code: string, reports: number]> = {
  'circular-classes': [
    'class A extends B { m(x: 1) {} constructor(a: 1) { super(); } } class B extends A { m(x: 1 | 2) {} static s() { return new this(); } } class C extends C { m() {} }',
    0,
  ],
  'circular-interfaces': [
    'interface A extends B { m(x: 1): void } interface B extends A { m(x: 1 | 2): void } class C implements D { m(x: 1) {} } class D implements C { m(x: 1 | 2) {} }',
    0,
  ],
  'circular-defaults': [
    'class A<T = U, U = T> { m(x: T) {} } class B extends A { m(y: 1) {} n<X extends Y, Y extends X>(x: X) {} } class C extends B { n(x: unknown) {} }',
    0,
  ],
  'unknown-bases': [
    "import Missing from 'missing'; declare const Loose: any; class A extends Missing { constructor(...all: any[]) { super(); } m(x: 1) {} } class B extends Loose implements Nowhere { get v() { return 1; } }",
    0,
  ],
  'extends-null': [
    'class A extends null { constructor(a: 1) {} m(x: 1) {} } class B extends (1 as any as undefined) { static s(x: 1) {} }',
    0,
  ],
  'duplicate-members': [
    'class A { m(x: 1) {} m(x: 1) {} v = 1; v = 2; } class B extends A { m(x: 1) {} m(x: 1) {} v = 3; v() {} constructor() { super(); } constructor() { super(); } }',
    0,
  ],
  'half-typed': [
    'class A { m(x: 1, y?: 2) {} set v(n) {} } class B extends A { m(x, y) {} } class C extends A { m; constructor(a) {} set v() {} } class D extends A<1, 2> implements A.B { m(); }',
    // The field `m` covers the method.
    1,
  ],
  'recursive-types': [
    `type Json = string | Json[] | { [key: string]: Json }; interface Deep<T> { next: Deep<Deep<T>>; value: T } interface Twin<T> { next: Twin<Twin<T>>; value: T }
     type Grow<T> = T extends 0 ? never : { next: Grow<[T]> };
     class A<T> { a(x: Json) {} b<U>(x: Deep<U>) {} c<U>(x: Grow<U>, t: Grow<T>) {} }
     class B extends A<1> { a(y: Json | null) {} b<V>(y: Twin<V>) {} c<V>(y: Grow<V>, u: Grow<1>) {} }`,
    0,
  ],
  'chain-of-classes': [
    `class C0<T> { constructor(public id: string) {} static of() { return new this('a'); } m(x: T | null) {} static s(x: 1) {} }
     ${repeat(1000, (id, previous) => `class C${id}<T> extends C${previous}<T> { constructor(id: string) { super(id); } m(x${id}: T | null) {} static s(x: 1) {} }`)}
     class Last extends C1000<string> { m(x: string) { x.trim(); } }`,
    1,
  ],
  'chain-from-the-bottom': [
    `class Last extends C1000<string> { constructor(id: string, public more: 1) { super(id); } m(x: string) { x.trim(); } }
     ${repeat(1000, (id, previous) => `class C${id}<T> extends C${previous}<T> {}`)}
     class C0<T> { constructor(public id: string) {} static of() { return new this('a'); } m(x: T | null) {} }`,
    2,
  ],
  diamonds: [
    `interface D0<T> { m(x: T | null): void }
     ${repeat(60, (id, previous) => `interface L${id}<T> extends D${previous}<T> {} interface R${id}<T> extends D${previous}<T> {} interface D${id}<T> extends L${id}<T>, R${id}<T> {}`)}
     class Last implements D60<string> { m(x: string) { x.trim(); } }`,
    1,
  ],
  overloads: [
    `declare class A { ${overloads(200)} } declare class Same extends A { ${overloads(200).split('\n').reverse().join('\n')} } declare class Fewer extends A { ${overloads(199)} }`,
    1,
  ],
  'wide-unions': [
    `${unions} class A { m(p: P, q: Q, r: R) {} } class Wider extends A { m(p: P | Q, q: string, r: R | 1) {} }
     class Narrower extends A { m(p: P, q: Q, r: Exclude<R, 'r7'>) { r.length; } }
     interface Split extends A { m(p: 'p1', q: Q, r: R): void; m(p: Exclude<P, 'p1'>, q: 'q1', r: R): void; m(p: Exclude<P, 'p1'>, q: Exclude<Q, 'q1'>, r: R): void }`,
    1,
  ],
  'wide-unions-in-overloads': [
    `${unions} class A { m(p: P, q: Q, r: R) {} } interface B extends A { ${repeat(200, (id) => `m(p: 'p${id}', q: Q, r: R): void;`)} m(p: Exclude<P, 'p1'>, q: Q, r: R): void }`,
    0,
  ],
};
