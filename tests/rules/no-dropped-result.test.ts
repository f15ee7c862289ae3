import rule from '../../rules/no-dropped-result.js';
import { testRule } from '../support/rule-tester.js';

const pair = (base: string, own: string) => `class A { ${base} } class B extends A { ${own} }`;
const gives = 'm(): unknown { return 1; }';
const calls = 'm() { super.m(); }';
const returned = (changes: Record<string, string>) => [
  { messageId: 'dropped', suggestions: { returnResult: changes } } as const,
];

testRule('no-dropped-result', rule, {
  valid: {
    'a result of its own': pair(gives, 'm() { super.m(); return 2; }'),
    'a result that is dropped on purpose': pair(gives, 'm() { void super.m(); }'),
    'an override that throws': pair(gives, 'm() { super.m(); throw new Error(); }'),
    'a call in a callback': pair(gives, 'm() { [1].forEach(() => { super.m(); }); }'),
    'a base that returns nothing under `any`': pair('m(): any { return; }', calls),
    'a base that returns a call of nothing': pair(
      'm() { return this.n(); } n() { return this.o(); } o() {}',
      calls,
    ),
    'a base that only calls itself': pair('m(): any { return this.m(); }', calls),
    'a base that says `void`': pair('m(): void { return this.n(); } n(): any { return 1; }', calls),
    'a promise of nothing that is awaited': pair('async m() {}', 'async m() { await super.m(); }'),
    'a declared `any`': `declare ${pair('m(): any', calls)}`,
  },
  invalid: {
    'a last call, under `void`': {
      code: pair(gives, 'm(): void { «super.m()»; }'),
      errors: returned({ 'm(): void { ': 'm() { return ' }),
    },
    'an optional result, before more work': {
      code: pair('m(): object | void { return {}; }', 'm() { «super.m()»; const result = 1; }'),
      errors: returned({
        'super.m(); const result = 1;':
          'const result2 = super.m(); const result = 1; return result2;',
      }),
    },
    'an awaited result': {
      code: pair('async m(): Promise<any> { return 1; }', 'async m() { «await super.m()»; }'),
      errors: returned({ await: 'return await' }),
    },
    'a promise, in JavaScript': {
      filename: 'file.js',
      compilerOptions: { allowJs: true },
      code: pair('async m() {}', 'm() { «super.m()»; }'),
      errors: returned({ super: 'return super' }),
    },
    'a call in a branch, only where the fault starts': {
      code: `${pair(gives, 'm() { if (this) «super.m()»; }')} class C extends B { ${calls} }`,
      errors: ['dropped'],
    },
  },
});
