import { expect, it } from 'vitest';
import rule from '../../../rules/no-incompatible-constructor.js';
import { testRule } from '../../support/rule-tester.js';
import { lint } from '../../support/workspace.js';

const base = "class A { constructor(public url: string) {} static of() { return new this('a'); } }";

testRule('the options object of a constructor', rule, {
  invalid: {
    'turns parameter properties into fields, and rewrites new and super': {
      code: `${base}
class B extends A {
  /** Docs. */
  constructor(url: string, «private readonly size: number», public lazy = false) {
    super(url); // first
    this.size;
  }
}
class C extends B { constructor(url: string) { super(url, 10, true); } }
new B('b', new B('c', 1).url.length);`,
      errors: [
        {
          messageId: 'required',
          suggestions: {
            moveIntoOptions: {
              '/** Docs. */':
                'private readonly size?: number;\n  public lazy: boolean;\n  /** Docs. */',
              'private readonly size: number, public lazy = false':
                '{ size, lazy = false }: { size?: number; lazy?: boolean } = {}',
              '// first': '// first\n    this.size = size;\n    this.lazy = lazy;',
              '10, true': '{ size: 10, lazy: true }',
              "new B('c', 1).url.length": "{ size: new B('c', { size: 1 }).url.length }",
            },
            makeOptional: { 'size: number': 'size?: number' },
          },
        },
      ],
    },
    'leaves a property that a field initializer reads': {
      code: `${base} class B extends A { twice = this.size * 2; constructor(url: string, «public size: number») { super(url); } }`,
      errors: [
        {
          messageId: 'required',
          suggestions: { makeOptional: { 'size: number': 'size?: number' } },
        },
      ],
    },
  },
});

it.each([
  ['', '', 'Move `size` into an options object, then handle `undefined`.'],
  [
    'export',
    '',
    'Move `size` into an options object, then handle `undefined`. Uses in other files are left as they are.',
  ],
  [
    '',
    "new B(...(['a', 1] as const));",
    'Move `size` into an options object, then handle `undefined` and update its other uses.',
  ],
])('says what is left to do: %s class, %s', (modifier, call, text) => {
  const code = `${base} ${modifier} class B extends A { constructor(url: string, size: number) { super(url + size); } } ${call} export {};`;
  expect(
    lint(code)[0]?.suggestions?.find(({ messageId }) => messageId === 'moveIntoOptions')?.desc,
  ).toBe(text);
});
