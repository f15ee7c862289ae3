import rule from '../../rules/no-dropped-constructor-args.js';
import { testRule } from '../support/rule-tester.js';

const body = '{ constructor(public host: string, public port: number) {} }';
const heir = 'class B extends A { «constructor»(host: string) { super(host, 80); } }';
const takePort = {
  takeAsOptional: {
    '(host: string) { super(host, 80)': '(host: string, port = 80) { super(host, port)',
  },
};
const http = 'interface HttpOptions extends ErrorOptions { status: number }';

testRule('no-dropped-constructor-args', rule, {
  valid: {
    'options that reach the base in another way': `interface O { a?: 1 } class A { constructor(o?: O) { this.set(o); } set(o?: O) {} }
      class B extends A { constructor(o: O) { super(); this.set(o); } }`,
    'a value of the same type in another part': `class A { constructor(public parent?: A) {} }
      class B extends A { constructor(public child: A) { super(); } }`,
    'a concrete base': `class A ${body} ${heir}`,
    'a protected constructor under checkAllBases': {
      code: `class A { protected constructor(public host: string, public port: number) {} } ${heir}`,
      options: [{ checkAllBases: true }],
    },
    'an ignored base': {
      code: `abstract class A ${body} ${heir}`,
      settings: { liskov: { ignoreBases: ['A'] } },
    },
    'values derived through locals': `abstract class A ${body}
      class B extends A { constructor(url: string) { const parts: string[] = []; parts.push(url); const [host] = parts; super(host, parts.length); } }`,
    'a constant chosen by a parameter': `abstract class A ${body}
      class B extends A { constructor(host: string, secure: boolean) { if (secure) super(host, 443); else super(host, 80); } }`,
    'an optional argument': `abstract class A { constructor(public host: string, public port = 1) {} } ${heir}`,
    "an argument of the concrete parent's own": `abstract class Top { constructor(public host: string) {} }
      class A extends Top { constructor(host: string, public port: number) { super(host); } } ${heir}`,
    'an argument that an inherited factory passes': `abstract class A { constructor(public host: string, public port: number) {}
      copy() { return new (this.constructor as any)(this.host, this.port); } } ${heir}`,
    'null where the base takes it':
      'class A { constructor(a: string | null, b: any) {} } class B extends A { constructor() { super(null as any, undefined!); } }',
    'an underscore': "class B extends Error { constructor(_message: string) { super('fixed'); } }",
    'a parameter that the base ignores too':
      'class A { constructor(flag?: 1) {} } class B extends A { constructor(flag?: 1) { super(); } }',
    'options passed on whole or as a rest': `${http}
      class B extends Error { constructor(m: string, options: HttpOptions) { super(m, options); options.status; } }
      class C extends Error { constructor(m: string, { status, ...others }: HttpOptions) { super(m, others); status; } }`,
    'a key that is stored by hand':
      'class B extends Error { constructor(m: string, options?: ErrorOptions) { super(m); this.cause = options?.cause; } }',
    'a key that only shares its name': `interface User { id: 1; name: string } class A { constructor(public options: { id?: 1; name: string }) {} }
      class B extends A { constructor(user: User) { super({ name: user.name }); } }`,
  },
  invalid: {
    'options of the base that only a helper gets': {
      code: `interface O { a?: 1 } interface More extends O { b?: 1 } declare function check(more: More): void;
        class A { constructor(public o?: O) {} } class B extends A { constructor(«more: More») { super(); check(more); } }`,
      errors: ['withheld'],
    },
    'an abstract base': {
      code: `abstract class A ${body} ${heir}`,
      errors: [{ messageId: 'fixed', suggestions: takePort }],
    },
    'an abstract grandparent': {
      code: `abstract class Top ${body} class A extends Top { constructor(name: string, port: number) { super(name, port); } } ${heir}`,
      errors: [{ messageId: 'fixed', suggestions: takePort }],
    },
    'a tagged base, although a factory passes the argument': {
      code: `/** @consistentConstructor */ class A { constructor(public host: string, public port: number) {} static of() { return new this('a', 1); } } ${heir}`,
      errors: [{ messageId: 'fixedConsistent', suggestions: takePort }],
    },
    'a listed base': {
      code: `class A ${body} ${heir}`,
      options: [{ consistentBases: ['A'] }],
      errors: [{ messageId: 'fixedConsistent', suggestions: takePort }],
    },
    'any base under checkAllBases': {
      code: `class A ${body} ${heir}`,
      options: [{ checkAllBases: true }],
      errors: [{ messageId: 'fixed', suggestions: takePort }],
    },
    'a constant local, which no default could see': {
      code: `abstract class A ${body} class B extends A { «constructor»(host: string) { const port = 79 + 1; super(host, port); } }`,
      errors: ['fixed'],
    },
    'null! and undefined as never': {
      code: `class A ${body} class B extends A { constructor() { super(«null!», undefined as never); } }`,
      errors: [
        {
          messageId: 'faked',
          suggestions: {
            takeAsParameter: {
              '() { super(null!, undefined as never)':
                '(host: string, port: number) { super(host, port)',
            },
          },
        },
      ],
    },
    'an argument left out': {
      code: `class A ${body} class B extends A { «constructor»(name: string) { super(name); } }`,
      errors: [
        {
          messageId: 'omitted',
          suggestions: {
            takeAsParameter: {
              'string) { super(name)': 'string, port: number) { super(name, port)',
            },
          },
        },
      ],
    },
    'a parameter replaced by a constant, once': {
      code: `abstract class A ${body} class B extends A { constructor(host: string, «port: number») { super(host, 80); } }`,
      errors: [{ messageId: 'unused', suggestions: { forward: { '80': 'port' } } }],
    },
    'renamed options': {
      code: 'class B extends Error { constructor(m: string, «opts?: ErrorOptions») { super(m); } }',
      errors: [{ messageId: 'unused', suggestions: { forward: { 'super(m)': 'super(m, opts)' } } }],
    },
    'a key of the options': {
      code: `${http} class B extends Error { constructor(m: string, «o: HttpOptions») { super(m); o.status; } }`,
      errors: [
        {
          messageId: 'unusedKeys',
          suggestions: { forward: { 'super(m)': 'super(m, { cause: o.cause })' } },
        },
      ],
    },
    'a key that is not destructured': {
      code: `${http} class B extends Error { constructor(m: string, «{ status }: HttpOptions») { super(m); status; } }`,
      errors: [
        {
          messageId: 'unusedKeys',
          suggestions: {
            forward: { '{ status }:': '{ status, cause }:', 'super(m)': 'super(m, { cause })' },
          },
        },
      ],
    },
    'a key that a rebuilt object lacks': {
      code: `interface O { a?: 1; b?: 2 } class A { constructor(public o: O) {} } class B extends A { constructor(«given: O») { super({ a: given.a }); } }`,
      errors: [
        {
          messageId: 'unusedKeys',
          suggestions: {
            forward: {
              '{ a: given.a }': 'given',
            },
          },
        },
      ],
    },
  },
});
