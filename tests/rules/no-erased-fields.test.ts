import ts from 'typescript';
import { expect, it } from 'vitest';
import rule from '../../rules/no-erased-fields.js';
import { execute } from '../support/execute.js';
import { testRule } from '../support/rule-tester.js';
import { apply, lint } from '../support/workspace.js';

const eager = 'class A { constructor() { this.hook(); } hook() {} }';
const own = (members: string, base = eager) => `${base} class B extends A { ${members} }`;
const copying = 'class A<T> { constructor(data: Partial<T>) { Object.assign(this, data); } }';
const assigning = { compilerOptions: { useDefineForClassFields: false } };
const declared = <Id>(messageId: Id, before = 'v!', after = 'declare v') => [
  { messageId, suggestions: { declare: { [before]: after } } },
];
const sequelize = "import { Model } from 'sequelize';";

testRule('no-erased-fields', rule, {
  valid: {
    'a static that a pattern sets':
      'class A { static n = 0; } class B extends A { static n: number; } [B.n] = [1];',
    "an initializer in place of the base's default": own('v = 2;', 'class A { v = 1; }'),
    'a declare field': own("declare v: string; hook() { this.v = 'a'; }"),
    'a field that is used early, which another rule owns': own('v = 0; hook() { this.v++; }'),
    'the same value twice': own('v = 0; hook() { this.v = 0; }'),
    'a field that the constructor sets': own(
      "v: string; constructor() { super(); this.v = 'b'; } hook() { this.v = 'a'; }",
    ),
    'a hook that the constructor runs again': own(
      "v!: string; constructor() { super(); this.hook(); } hook() { this.v = 'a'; }",
    ),
    'a hook that runs later': own(
      "v!: string; hook() { this.v = 'a'; }",
      'class A { go = () => this.hook(); hook() {} }',
    ),
    'assigned fields': { ...assigning, code: own("v!: string; hook() { this.v = 'a'; }") },
    'an old target': {
      compilerOptions: { target: ts.ScriptTarget.ES2020 },
      code: 'class B extends Error { cause?: Error; }',
    },
    'an error that gets no options':
      'class B extends Error { cause?: Error; constructor() { super("b"); } }',
    'an abstract property that nothing sets': own(
      'v!: string;',
      'abstract class A { abstract v: string }',
    ),
    'a static that the class sets itself': own(
      'static v: number; static { this.v = 2; }',
      'class A { static v = 1; }',
    ),
    'a key that the data does not have': `${copying} class B extends A<{ id: 1 }> { cache?: string; private v?: 1; }`,
    'a base that copies only its own options': own(
      'v?: string;',
      'class A { constructor(options: { id?: 1 }) { Object.assign(this, options); } }',
    ),
    'a base that gets no data': `${copying} class B extends A<B> { v?: string; constructor() { super({}); } }`,
    "another library's Model": own(
      'v!: string;',
      'declare class Model {} class A extends Model {}',
    ),
    'a Sequelize model with declare fields': `${sequelize} class B extends Model { declare v: string; }`,
  },
  invalid: {
    'a value from a hook': {
      code: own("«v»!: string; hook() { this.v = 'a'; }"),
      errors: declared('written'),
    },
    'an initializer, even where fields are assigned': {
      ...assigning,
      code: own("private «v»: string = ''; hook() { this.set(); } set() { this.v = 'a'; }"),
      errors: declared('written', "private v: string = ''", 'declare private v: string'),
    },
    "a setter's backing field": {
      code: own(
        '«v» = 0; set size(n: number) { this.v = n; }',
        'class A { constructor(n: number) { this.size = n; } set size(n: number) {} }',
      ),
      errors: ['written'],
    },
    "an error's cause": {
      code: 'class B extends Error { override readonly «cause»?: Error; }',
      errors: declared('inherited', 'override readonly', 'declare readonly'),
    },
    'an abstract property that the base sets': {
      code: own(
        '«v»!: string;',
        "abstract class A { abstract v: string; constructor() { this.reset(); } reset() { this.v = 'a'; } }",
      ),
      errors: declared('inherited'),
    },
    'a static of a grandparent': {
      code: 'class Top { static v: number = 1; } class A extends Top {} class B extends A { static «v»: 1; }',
      errors: declared('inherited', 'static v: 1', 'declare static v: 1'),
    },
    'data that the base copies, through a mixin': {
      code: `${copying} const Mix = <T extends new (...all: any[]) => object>(Base: T) => class extends Base {};
        class B extends Mix(A<{ v: string }>) { «v»!: string; }`,
      errors: declared('filled'),
    },
    'keys that the base loops over': {
      code: own(
        '«v»!: string;',
        'class A { constructor(data: Record<string, unknown>) { for (const key in data) (this as any)[key] = data[key]; } }',
      ),
      errors: declared('filled'),
    },
    'a Sequelize model': {
      code: `${sequelize} class B extends Model { «v»!: string; }`,
      errors: declared('filled'),
    },
    'a listed base': {
      code: own('«v»!: string;', 'declare class A {}'),
      options: [{ fillingBases: ['A'] }],
      errors: declared('filled'),
    },
  },
});

it.each([
  own("v!: string; hook() { this.v = 'a'; }") + 'new B().v.trim();',
  "class B extends Error { cause?: string; } new B('b', { cause: 'c' }).cause!.trim();",
  `${copying} class B extends A<{ v: string }> { v!: string; } new B({ v: 'a' }).v.trim();`,
])('the witness throws until the suggestion is taken: %s', (code) => {
  expect(() => execute(code)).toThrow(TypeError);
  const edit = lint(code)[0]?.suggestions?.[0]?.fix;
  expect(() => execute(edit ? apply(code, edit) : code)).not.toThrow();
});
