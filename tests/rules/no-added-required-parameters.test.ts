import rule from '../../rules/no-added-required-parameters.js';
import { testRule } from '../support/rule-tester.js';

const optional = (changes: Record<string, string>) =>
  ({ messageId: 'required', suggestions: { makeOptional: changes } }) as const;
const base = 'class A { m(x?: string) { x; } }';
const markX = optional({ 'x: string': 'x?: string' });
const mark = { 'x: string': 'x?: string' };
const guard = { 'x.trim()': 'if (x === undefined) return super.m(); x.trim()' };
const fallBack = {
  messageId: 'required',
  suggestions: { fallBack: { ...mark, ...guard }, makeOptional: mark },
} as const;

testRule('no-added-required-parameters', rule, {
  valid: {
    'a default of its own': `${base} class B extends A { m(x = 'a') {} }`,
    'a type that takes undefined': `${base} class B extends A { m(x: unknown) {} }`,
    'a parameter that is also narrowed':
      'class A { m(x?: string | number) {} } class B extends A { m(x: string) {} }',
    'a rest parameter of unknown shape': `class A<F extends () => void> { m(...xs: Parameters<F>) {} }
      class B<F extends () => void> extends A<F> { m(...ys: Parameters<F>) {} }`,
    'any[] in the base, when allowed': {
      code: 'class A { m(...xs: any[]) {} } class B extends A { m(x: string) {} }',
      options: [{ allowAnyRest: true }],
    },
    'a stated undefined without null checks': {
      code: `${base} class B extends A { m(x: string | undefined) {} }`,
      compilerOptions: { strict: false },
    },
    'a contextual type without null checks': {
      code: 'interface I { m(a: 1, x?: string): void } const i: I = { m: (a: 1, x) => {} };',
      compilerOptions: { strict: false },
    },
  },
  invalid: {
    'only where it starts': {
      code: `${base} class B extends A { m(«x: string») { x.trim(); } } class C extends B { m(y: string) {} }`,
      errors: [fallBack],
    },
    'without null checks': {
      code: `${base} class B extends A { m(«x: string») { x.trim(); } }`,
      compilerOptions: { strict: false },
      errors: [fallBack],
    },
    'an interface': {
      code: `${base} interface B extends A { m(«x: string»): void }`,
      errors: [markX],
    },
    'a literal': {
      code: `${base} const a: A = { m(«x: string») { x.trim(); } };`,
      errors: [markX],
    },
    'a static of a built-in': {
      code: 'class B extends Promise<void> { static reject(«x: string») { return super.reject(x.trim()); } }',
      options: [{ checkConventions: true }],
      errors: [markX],
    },
    'a typed rest parameter, although any[] is allowed': {
      code: 'class A { m(...xs: string[]) { xs; } } class B extends A { m(«x: string») { x.trim(); } }',
      options: [{ allowAnyRest: true }],
      errors: [fallBack],
    },
    'several parameters, as one fault': {
      code: 'class A { m(a?: 1, b?: 2) {} } class B extends A { m(«a: 1», b: 2) { return a + b; } }',
      errors: [optional({ 'a: 1, b: 2': 'a?: 1, b?: 2' })],
    },
    'before a parameter that stays required': {
      code: 'class A { m(a = 1, b: string) {} } abstract class B extends A { abstract m(«a: number», b: string): void }',
      errors: [optional({ 'a: number': 'a: number | undefined' })],
    },
    'an inherited member that fails a new interface': {
      code: 'class A { m(x: string) {} } interface I { m(x?: string): void } class B extends A implements «I» {}',
      errors: ['inherited'],
    },
    'overloads that all need more': {
      code: 'class A { m(x?: 1): void {} } class B extends A { «m»(x: 1): void; m(x: 2): void; m(x: number) {} }',
      errors: [
        {
          messageId: 'uncovered',
          suggestions: { addOverload: { 'm(x: 2): void;': 'm(x: 2): void; m(x?: 1): void;' } },
        },
      ],
    },
  },
});
