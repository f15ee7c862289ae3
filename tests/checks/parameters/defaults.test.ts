import rule from '../../../rules/no-added-required-parameters.js';
import { testRule } from '../../support/rule-tester.js';

const suggested = (changes: Record<string, string>) => [
  { messageId: 'required', suggestions: { makeOptional: changes } } as const,
];
const copied = (changes: Record<string, string>) => [
  { messageId: 'required', suggestions: { copyDefault: changes } } as const,
];
const heir = 'class B extends A { m(«n: number») { return n.toFixed(); } }';
const mark = suggested({ 'n: number)': 'n?: number)' });
const imported = (base: string) => ({ files: { 'a.ts': base } });

testRule('copied defaults', rule, {
  invalid: {
    'a constant, an enum member, a field and an earlier parameter': {
      code: `const LIMIT = 5; enum Mode { On }
        class A { size = 1; m(a = LIMIT, b = Mode.On, c = this.size, d = a) {} }
        class B extends A { m(«a: number», b: Mode, c: number, d: number) { a + b + c + d; } }`,
      errors: copied({
        'a: number, b: Mode, c: number, d: number':
          'a: number = LIMIT, b: Mode = Mode.On, c: number = this.size, d: number = a',
      }),
    },
    'a string, in the quotes of this file': {
      code: `import { A } from "./a"; class B extends A { m(«s: string») { s.trim(); } }`,
      ...imported("export class A { m(s = 'it\\'s') {} }"),
      errors: ['required'],
      fix: { 's: string': 's = "it\'s"' },
    },
    'a constant that this file imports too': {
      code: `import { A, LIMIT } from './a'; ${heir}`,
      ...imported('export const LIMIT = 5; export class A { m(n = LIMIT) {} }'),
      errors: copied({ 'n: number': 'n: number = LIMIT' }),
    },
    'before a required parameter': {
      code: 'class A { m(n = 1, b: string) {} } class B extends A { m(«n: number», b: string) { n.toFixed(); } }',
      errors: ['required'],
      fix: { 'n: number': 'n = 1' },
    },
    'as a suggestion, under another name': {
      code: `class A { m(ms = 1) {} } ${heir}`,
      errors: [{ messageId: 'required', suggestions: { copyDefault: { 'n: number': 'n = 1' } } }],
    },
    'as a suggestion, when autofix is off': {
      code: `class A { m(n = 1) {} } ${heir}`,
      settings: { liskov: { autofix: false } },
      errors: [{ messageId: 'required', suggestions: { copyDefault: { 'n: number': 'n = 1' } } }],
    },
    'not a name that means something else here': {
      code: `import { A } from './a'; const LIMIT = 9; ${heir}`,
      ...imported('const LIMIT = 5; export class A { m(n = LIMIT) {} }'),
      errors: mark,
    },
    'not a name that is imported as a type': {
      code: `import { A, type Level } from './a'; ${heir}`,
      ...imported('export enum Level { One } export class A { m(n: number = Level.One) {} }'),
      errors: mark,
    },
    'not over a fallback that the body has': {
      code: 'class A { m(a = 1) {} } class B extends A { m(«n: number») { return n ?? 5; } }',
      errors: ['required'],
      fix: { 'n: number': 'n?: number' },
    },
    'not a private field': {
      code: `class A { private size = 1; m(a = this.size) {} } ${heir}`,
      errors: mark,
    },
    'not a parameter under another name': {
      code: 'class A { m(a: number, b = a) { b; } } class B extends A { m(first: number, «n: number») { n.toFixed(); } }',
      errors: [
        {
          messageId: 'required',
          suggestions: {
            fallBack: {
              'n: number)': 'n?: number)',
              'n.toFixed()': 'if (n === undefined) return super.m(first); n.toFixed()',
            },
            makeOptional: { 'n: number)': 'n?: number)' },
          },
        },
      ],
    },
    'not a cast': { code: `class A { m(a = null as any as number) {} } ${heir}`, errors: mark },
    'not above a directive': {
      code: "class A { m(a = 1) {} } class B extends A { m(«n: number») { 'use strict'; n.toFixed(); } }",
      errors: mark,
    },
  },
});
