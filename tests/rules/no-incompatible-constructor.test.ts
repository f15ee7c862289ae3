import rule from '../../rules/no-incompatible-constructor.js';
import { testRule } from '../support/rule-tester.js';

const point = (factory: string) =>
  `class A { constructor(public x: number, public y: number) {} ${factory} }`;
const cloning = point('clone() { return new (this.constructor as any)(this.x, this.y); }');
const narrow = 'class B extends A { constructor(«s: string») { super(s.length, 0); } }';
const lostState = [{ checkLostState: true }] as [{ checkLostState: boolean }];

const spellings = {
  'a local alias': 'copy() { const Kind = this.constructor as typeof A; return new Kind(1, 2); }',
  'a destructured alias':
    'copy() { const { constructor: Kind } = this as any; return new Kind(1, 2); }',
  'an alias of this':
    'static of() { const self = this; return function () { return new self(1, 2); }; }',
  'a bracketed name': "copy() { return new (<any>this)['constructor'](1, 2); }",
  'the prototype': 'copy() { return new (Object.getPrototypeOf(this).constructor)(1, 2); }',
  'Reflect.construct of this': 'static of() { return Reflect.construct(this, [1, 2]); }',
  'Reflect.construct of the constructor':
    'copy() { return Reflect.construct(this.constructor, [1, 2]); }',
  'a getter': 'static get zero() { return new this(0, 0); }',
  'an arrow field': 'copy = () => new (this.constructor as any)(1, 2);',
  'a spread tuple': 'static of(...all: [number, number]) { return new this(...all); }',
  'a private helper':
    'private make() { return new (this.constructor as any)(1, 2); } copy() { return this.make(); }',
  'a species of its own': 'copy() { return new (this.constructor as any)[Symbol.species](1, 2); }',
};

testRule('no-incompatible-constructor', rule, {
  valid: {
    'an optional extra': `${cloning} class B extends A { constructor(a: number, b: number, public c = 1) { super(a, b); } }`,
    'a factory overridden by the parent': `${cloning} class Mid extends A { clone() { return this; } } class B extends Mid { constructor() { super(1, 2); } }`,
    'a private factory that nothing calls': `${point('private static of() { return new this(1, 2); }')} ${narrow}`,
    'a helper whose only caller is overridden': `${point('protected make() { return new (this.constructor as any)(1, 2); } copy() { return this.make(); }')}
      class B extends A { constructor() { super(1, 2); } copy() { return this; } }`,
    'statics that run for the base alone': `${point('static one = new this(1, 1); static of = () => new this(1, 2); static { new this(0, 0); }')} ${narrow}`,
    'the this of an inner function': `${point('static of() { return function (this: any) { return new this(1, 2); }; }')} ${narrow}`,
    'an alias that is reassigned': `${point('static of(other: any) { let Kind: any = this; Kind = other; return new Kind(1, 2); }')} ${narrow}`,
    'a factory that the compiler refuses on the subclass': `${point('static of<T>(this: new (x: number, y: number) => T) { return new this(1, 2); }')} ${narrow}`,
    'arguments of unknown shape': `${point('static of(...all: any[]) { return new (this as any)(...all); }')} ${narrow}`,
    'an argument that the base never reads':
      'class A { constructor(hint?: 1) {} static of() { return new this(1); } } class B extends A { constructor() { super(); } }',
    'literals that fit a narrower type': `class A { constructor(public o: { kind: string; list: string[] }) {} static of() { return new this({ kind: 'a', list: ['x'] }); } }
      class B extends A { constructor(o: { kind: 'a'; list: 'x'[] }) { super(o); } }`,
    'an abstract class whose heir fits again': `${cloning}
      abstract class Mid extends A { constructor(public kind: string, x: number, y: number) { super(x, y); } }
      class B extends Mid { constructor(x: number, y: number) { super('b', x, y); } }`,
    'a merely dropped argument of a tagged base':
      '/** @consistentConstructor */ class A { constructor(a: string, b: number) {} } class B extends A { constructor(b: number) { super("a", b); } }',
    'an ignored base': {
      code: `${cloning} ${narrow}`,
      settings: { liskov: { ignoreBases: ['A'] } },
    },
    'a species reset by definition': `class B extends Array<1> { constructor(public a: string) { super(); } }
      Object.defineProperty(B, Symbol.species, { value: Array });`,
    'a copy that carries state over by hand': {
      code: `${point('copy() { return Object.assign(new (this.constructor as any)(1, 2), this); }')}
        class B extends A { constructor(x: number, y: number, public c = 1) { super(x, y); } }`,
      options: lostState,
    },
  },
  invalid: {
    ...Object.fromEntries(
      Object.entries(spellings).map(([name, factory]) => [
        name,
        { code: `${point(factory)} ${narrow}`, errors: ['narrowed' as const] },
      ]),
    ),
    'a factory in another file, two levels up': {
      code: `import { Top } from './top'; class A extends Top {} ${narrow}`,
      files: { 'top.ts': `export ${cloning.replace('A', 'Top')}` },
      errors: ['narrowed'],
    },
    'only where it starts': {
      code: `${cloning} ${narrow} class C extends B { constructor(t: string) { super(t); } } class D extends B {}`,
      errors: ['narrowed'],
    },
    'an override that calls the factory': {
      code: `${cloning} class B extends A { constructor(«s: string») { super(s.length, 0); } clone() { return super.clone(); } }`,
      errors: ['narrowed'],
    },
    "the base's type parameter": {
      code: `class A<T> { constructor(public v: T) {} map(v: T) { return new (this.constructor as any)(v); } }
        class B extends A<string | null> { constructor(«v: string») { super(v.trim()); } }`,
      errors: ['narrowed'],
    },
    'swapped positions': {
      code: `${cloning} class B extends A { constructor(«y: number», x: number) { super(x, y); } }`,
      errors: [
        {
          messageId: 'shifted',
          suggestions: { reorder: { '(y: number, x: number)': '(x: number, y: number)' } },
        },
      ],
    },
    'an ignored argument': {
      code: `${cloning} class B extends A { «constructor»(x: number) { super(x, 0); } }`,
      errors: [
        {
          messageId: 'ignored',
          suggestions: {
            takeAsOptional: {
              '(x: number) { super(x, 0)': '(x: number, y = 0) { super(x, y)',
            },
          },
        },
      ],
    },
    'a constructor inherited from an abstract class': {
      code: `${cloning} abstract class Mid extends A { constructor(s: string) { super(s.length, 0); } } class B extends «Mid» {}`,
      errors: ['narrowed'],
    },
    'a tagged base in a declaration file': {
      code: "import { A } from './a'; class B extends A { constructor(id: string, «size: number») { super(id); size; } }",
      files: {
        'a.d.ts': '/** @consistentConstructor */\nexport class A { constructor(id: string); }',
      },
      errors: [
        {
          messageId: 'required',
          suggestions: {
            makeOptional: { 'size: number': 'size?: number' },
            moveIntoOptions: { 'size: number': '{ size }: { size?: number } = {}' },
          },
        },
      ],
    },
    'a listed grandparent': {
      code: 'class Top<T> { constructor(public id: T) {} } class A<U> extends Top<U | null> {} class B extends A<string> { constructor(«id: string») { super(id); } }',
      options: [{ consistentBases: ['Top'] }],
      errors: ['narrowed'],
    },
    'a species that is the class itself': {
      code: 'class B extends Array<1> { constructor(«public a: string») { super(); } static get [Symbol.species]() { return this as any; } }',
      errors: ['narrowed'],
    },
    'an array that starts filled': {
      code: 'class B extends Array<number> { constructor(«x = 0», y = 0) { super(x, y); } }',
      errors: [
        {
          messageId: 'misread',
          suggestions: {
            resetSpecies: {
              'constructor(':
                'static override get [Symbol.species](): ArrayConstructor { return Array; } constructor(',
            },
          },
        },
      ],
    },
    'state that a copy resets': {
      code: `${cloning} class B extends A { c; constructor(x: number, y: number, «c = 1») { super(x, y); this.c = c; } }`,
      options: lostState,
      errors: ['reset'],
    },
    'a base cast to this': {
      code: `${point('copy(): this { const copy = new A(1, 2); return copy as this; }')} class B extends «A» { own = 1; } class C extends B {}`,
      options: lostState,
      errors: ['sliced'],
    },
  },
});
