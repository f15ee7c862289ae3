import rule from '../../rules/no-narrowed-parameters.js';
import { testRule } from '../support/rule-tester.js';

const shapes =
  'export interface Shape { area: number } export interface Other {} export class A { m(x: Shape) {} }';
const heir = 'class B extends A { m(«x: { area: number; own: 1 }») {} }';
const OWN = '{ area: number; own: 1 }';
const UNFIXED = { liskov: { autofix: false } };
const written = (
  head: string,
  type: string,
  changes: Record<string, string> = {},
  base = shapes,
) => ({
  code: `${head}\n${heir}`,
  files: { 'a.ts': base },
  settings: UNFIXED,
  errors: [{ messageId: 'narrowed', suggestions: { widen: { ...changes, [OWN]: type } } } as const],
});
const suggested = (code: string, changes: Record<string, string>) => ({
  code,
  errors: [{ messageId: 'narrowed', suggestions: { widen: changes } } as const],
});

testRule('types that a repair writes', rule, {
  invalid: {
    'the name in scope': written("import { A, type Shape } from './a';", 'Shape'),
    'an import that is left unused': {
      code: "import { A, type Square } from './a'; class B extends A { m(«x: Square») {} }",
      files: { 'a.ts': `${shapes} export interface Square extends Shape { side: 1 }` },
      errors: ['narrowed'],
      fix: { 'type Square': 'type Shape', 'x: Square': 'x: Shape' },
    },
    'a literal type of several lines': {
      code: [
        'interface A { m(x: {',
        '  id?: number, size: {',
        '    width: number } }): void }',
        'class B implements A {',
        '  m(«x: {',
        '    id: number;',
        '    size: { width: number };',
        '  }») {}',
        '}',
      ].join('\r\n'),
      errors: ['narrowed'],
      fix: {
        'id: number;\r\n    size: { width: number };':
          'id?: number;\r\n    size: {\r\n      width: number;\r\n    };',
      },
    },
    'a literal type of several lines, put on one': {
      code: [
        'interface A { m(x: 1 | {',
        '  id: number;',
        '  size: number;',
        '}): void }',
        'class B implements A { m(«x: 1») {} }',
      ].join('\n'),
      settings: UNFIXED,
      errors: [
        {
          messageId: 'narrowed',
          suggestions: { widen: { 'm(x: 1) {}': 'm(x: 1 | { id: number; size: number }) {}' } },
        },
      ],
    },
    'a renamed import': written("import { A, type Shape as Figure } from './a';", 'Figure'),
    'a namespace import': written("import * as lib from './a'; const { A } = lib;", 'lib.Shape'),
    'a new import, under verbatimModuleSyntax': {
      ...written("import { A } from './a'; // bases", 'Shape', {
        '// bases': "// bases\nimport type { Shape } from './a';",
      }),
      compilerOptions: { verbatimModuleSyntax: true },
    },
    "a new import in the file's quotes and semicolons": written(
      'import { A } from "./a"',
      'Shape',
      {
        '"./a"': '"./a"\nimport type { Shape } from "./a"',
      },
    ),
    'an import type that is there': written(
      "import { A } from './a';\nimport type { Other } from './a';",
      'Shape',
      { '{ Other }': '{ Other, Shape }' },
    ),
    'an inline type, in a list over several lines': written(
      "import {\n  A,\n  type Other,\n} from './a';",
      'Shape',
      { 'Other,': 'Other,\n  type Shape,' },
    ),
    'a file that only the base imports': {
      ...written("import { A } from './a.js';", 'Shape', {
        "'./a.js';": "'./a.js';\nimport type { Shape } from './deep/shape.js';",
      }),
      files: {
        'a.ts': "import type { Shape } from './deep/shape.js'; export class A { m(x: Shape) {} }",
        'deep/shape.ts': 'export interface Shape { area: number }',
      },
    },
    'a default export': {
      ...written("import { A } from './a';", 'Shape', {
        "'./a';": "'./a';\nimport type Shape from './shape';",
      }),
      files: {
        'a.ts': "import Shape from './shape'; export class A { m(x: Shape) {} }",
        'shape.ts': 'export default interface Shape { area: number }',
      },
    },
    'a member of a namespace': written(
      "import { A } from './a';",
      'A.Shape',
      {},
      'export class A { m(x: A.Shape) {} } export namespace A { export interface Shape { area: number } }',
    ),
    'a type that is not exported': written(
      "import { A } from './a';",
      "Parameters<A['m']>[0]",
      {},
      shapes.replace('export interface Shape', 'interface Shape'),
    ),
    'a name that is taken': written(
      "import { A } from './a'; interface Shape { other: 1 }",
      "Parameters<A['m']>[0]",
    ),
    'a relative import type': {
      ...written("import { A } from './deep/a';", 'Shape', {
        "a';": "a';\nimport type { Shape } from './deep/shape';",
      }),
      files: {
        'deep/a.ts': "export class A { m(x: import('./shape').Shape) {} }",
        'deep/shape.ts': 'export interface Shape { area: number }',
      },
    },
    'a long literal, whole, on one line and without comments': written(
      "import { A } from './a';",
      `{ area: number; ${Array.from({ length: 60 }, (_, index) => `key${String(index)}?: 'value'`).join('; ')} }`,
      {},
      `export class A { m(x: {\r\n  /** Size. */\r\n  area: number // units\r\n${Array.from({ length: 60 }, (_, index) => `key${String(index)}?: "value"`).join('\r\n')}\r\n}) {} }`,
    ),
    "the base's type parameters as the subclass's": suggested(
      `class A<T> { m(x: T[] | T) {} } class Mid<U> extends A<U | null> {}
       class B<V> extends Mid<V> { m(«x: V[]») { x.length; } }`,
      { 'x: V[]': 'x: (V | null)[] | V | null' },
    ),
    'a function type inside a union': suggested(
      'class A { m(x: (() => void) | string) {} } class B extends A { m(«x: (() => void) | 1») {} } new B().m(1); // @ts-expect-error\n new B().m("a");',
      { '| 1)': '| 1 | string)' },
    ),
  },
});

const narrow = (member: string, around = '') =>
  `class A { m(x: string | number): void {} } ${around} class B extends A { ${member} }`;
const onlySuggested = (code: string) => suggested(code, { '(x: string)': '(x: string | number)' });

testRule('fixes that are withheld', rule, {
  invalid: {
    'with a decorator': {
      ...onlySuggested(narrow('@tag m(«x: string») {}', 'declare const tag: any;')),
      compilerOptions: { experimentalDecorators: true, emitDecoratorMetadata: true },
    },
    'under @ts-expect-error': onlySuggested(narrow('// @ts-expect-error\n m(«x: string») {}')),
    'with an override in another file': {
      ...onlySuggested(`${narrow('m(«x: string») {}')} export { B };`),
      files: {
        'c.ts': "import { B } from './file'; class C extends B { m(y: string | boolean) {} }",
      },
    },
    'with a field that is assigned elsewhere': onlySuggested(
      `${narrow('m = («x: string») => {};')} new B().m = (y: string) => {};`,
    ),
    'but not where a type can stay in use': {
      code: `type Text = string; ${narrow('m(«x: Text») {}')}`,
      errors: ['narrowed'],
      fix: { 'x: Text': 'x: Text | number' },
    },
    'with a type that is taken from the member': onlySuggested(
      `${narrow('m(«x: string») {}')} type First = Parameters<B['m']>[0];`,
    ),
    'with a type that is taken from every member': onlySuggested(
      `${narrow('m(«x: string») {}')} type First = Parameters<B[keyof B]>[0];`,
    ),
    'with a stub': onlySuggested(
      `${narrow('m(«x: string») {}')} const stub: B = { m: (y) => y.trim() };`,
    ),
    'with a spy whose callback takes its types from the member': onlySuggested(
      `${narrow('m(«x: string») {}')} declare function spy<T, K extends keyof T>(on: T, key: K): T[K]; spy(new B(), 'm').apply((y) => y);`,
    ),
    'where a union of callbacks would lose its contextual type': suggested(
      'class A { m(f: (a: string) => unknown) {} } class B extends A { m(«f: (a: number) => boolean») {} }',
      { 'f: (a: number) => boolean': 'f: ((a: number) => boolean) | ((a: string) => unknown)' },
    ),
    'where a comment would be lost': {
      code: narrow("m(«x: 'a' | /* rare */ 'b'») {}"),
      errors: ['narrowed'],
    },
    'but not for a copy in a subclass, which is repaired next': {
      code: `${narrow('m(«x: string») {}')} class C extends B { m(y: string) {} }`,
      errors: ['narrowed'],
      fix: [{ '(x: string)': '(x: string | number)' }, { '(y: string)': '(y: string | number)' }],
    },
  },
});
