import rule from '../../rules/no-sealed-override.js';
import { testRule } from '../support/rule-tester.js';

const base =
  'class A { /** @sealed */ m() {} n() {} /** @final */ static s() {} /** @sealed */ p = 1; }';

testRule('no-sealed-override', rule, {
  valid: {
    'another member': `${base} class B extends A { n() {} s() {} static m() {} }`,
    implements: `/** @sealed */ ${base} class B implements A { m() {} n() {} p = 1; }`,
    'a declare field': `${base} class B extends A { declare p: 1; }`,
    'a tag in prose, and a longer one':
      '/** Not `@sealed`. @finalize */ class A { // @final\n m() {} } class B extends A { m() {} }',
    'a tag in a sentence':
      '/** This is no longer @sealed, or @final at all. */ class A {} class B extends A {}',
    'a decorator in an example':
      '/**\n * @example\n * @sealed\n * class Mine extends A {}\n */\nclass A {} class B extends A {}',
    'the header of the file': '/**\n * @sealed\n */\n\nclass A {} class B extends A {}',
    'an ignored base': {
      code: `${base} class B extends A { m() {} }`,
      settings: { liskov: { ignoreBases: ['A.m'] } },
    },
  },
  invalid: {
    'a tag after a sentence, and after an example': {
      code: '/** A base. @final for speed */ class A {} class B extends «A» {}\n/**\n * @example\n * new C();\n * @sealed\n */ class C {} class D extends «C» {}',
      errors: ['sealedClass', 'sealedClass'],
    },
    'a class, once and only where it starts': {
      code: `/** @final */ ${base} class B extends «A» { m() {} } class C extends B {}`,
      errors: ['sealedClass'],
    },
    'a decorated class under a mixin': {
      code: `declare const tag: any; @tag /** @sealed */ class A {} const Mix = <T extends new (...all: any[]) => object>(Base: T) => class extends Base {}; class B extends «Mix(A)» {}`,
      errors: ['sealedClass'],
    },
    'a method, a static and a parameter property of a grandparent': {
      code: `${base} class Mid extends A {} class B extends Mid { «m»() {} static «s»() {} constructor(public «p»: number) { super(); } }`,
      errors: ['sealedMember', 'sealedMember', 'sealedMember'],
    },
    'one overload in a declaration file': {
      code: "import { A } from './a'; class B extends A { «m»() {} }",
      files: { 'a.d.ts': 'export class A { m(a: 1): void; /** @sealed */ m(a: 2): void }' },
      errors: ['sealedMember'],
    },
    'a member of a mixin whose return type hides it': {
      code: `function Mix<T extends new (...all: any[]) => object>(Base: T): T { class M extends Base { /** @sealed */ m() {} } return M; }
        class A {} class B extends Mix(A) { «m»() {} }`,
      errors: ['sealedMember'],
    },
  },
});
