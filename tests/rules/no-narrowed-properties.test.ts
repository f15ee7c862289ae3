import rule from '../../rules/no-narrowed-properties.js';
import { testRule } from '../support/rule-tester.js';

const base = 'class A { v: string | number = 1; }';
const repaired = <Id extends string>(messageId: Id, changes: Record<string, string>) => ({
  messageId,
  suggestions: { takeBaseType: changes },
});

testRule('no-narrowed-properties', rule, {
  valid: {
    'a readonly base':
      'class A { readonly v: string | number = 1; } class B extends A { readonly v = 1; }',
    'a readonly mapped type': `${base} class B implements Readonly<A> { v = 1; }`,
    'an interface by default': `${base} interface B extends A { v: string }`,
    'a setter, which is a parameter':
      'interface A { v: 1 | 2 } class B implements A { get v(): 1 { return 1; } set v(n: 1) {} }',
    'half of a pair':
      'class A { get v() { return 1; } set v(n) {} } class B extends A { get v() { return 2; } }',
    'a function-valued field':
      'interface A { done?: (a: 1) => void } class B implements A { done = () => {}; }',
  },
  invalid: {
    'an inferred type, only where it starts': {
      code: `${base} class B extends A { «v» = 'b'; } class C extends B { v = 'c'; }`,
      errors: [repaired('narrowed', { "v = 'b'": "v: string | number = 'b'" })],
    },
    'a static': {
      code: 'class A { static v?: string; } class B extends A { static «v»: string; }',
      errors: [repaired('narrowed', { 'v: string': 'v?: string' })],
    },
    'a readonly parameter property': {
      code: `${base} class B extends A { constructor(readonly «v»: string) { super(); } }`,
      errors: [repaired('readonly', { 'readonly v: string': 'public v: string | number' })],
    },
    'a readonly field': {
      code: 'class A { v = 1; } class B extends A { override readonly «v»: number = 2; }',
      errors: [repaired('readonly', { 'readonly ': '' })],
    },
    'a computed getter': {
      code: 'interface A { v: number } class B implements A { get «v»() { return Date.now(); } }',
      errors: ['getterOnly'],
    },
    'an inherited field that fails a new interface': {
      code: `${base} class Text { v = 'a'; } class B extends Text implements «A» {}`,
      errors: ['narrowed'],
    },
    'an interface, behind the option': {
      code: `${base} interface B extends A { «v»: string }`,
      options: [{ checkInterfaces: true }],
      errors: [repaired('narrowed', { 'v: string }': 'v: string | number }' })],
    },
  },
});
