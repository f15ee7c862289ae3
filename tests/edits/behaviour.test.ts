import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import liskov from '../../src/index.js';
import { execute } from '../support/execute.js';
import { compilerErrors, fix, lint } from '../support/workspace.js';

/** A base's method, an override that gets a fix, and calls that both take. */
const FIXED = [
  [
    'm(digits = 2) { return `${digits}`; }',
    'm(digits: number) { return digits.toFixed(1); }',
    ['0', '3'],
  ],
  [
    'm(s?: string) { return s; }',
    "m(s: string) { return s ? s.trim() : 'none'; }",
    ["''", "' a '"],
  ],
  [
    'm(v: string | number) { return `${v}`; }',
    'm(v: string) { return `<${super.m(v)}>`; }',
    ["'a'"],
  ],
  [
    'm(a: string, b: number) { return [a, b, arguments.length]; }',
    'm(...args: any[]) { return super.m(...(args as [string, number])); }',
    ["'a', 1"],
  ],
  [
    'm(a: string, b?: number) { return [a, b, arguments.length]; }',
    'm(...args: any[]) { return super.m(...(args as [string])); }',
    ["'a'", "'a', undefined", "'a', 1"],
  ],
  [
    'm(a: string, ...more: number[]) { return [a, more]; }',
    'm(...args: any[]) { return super.m(...(args as [string])); }',
    ["'a'", "'a', 1, 2"],
  ],
  [
    'm(a: string, b = 7) { return a + b; }',
    'm(...args: any[]) { return super.m(args[0], args[1]); }',
    ["'a'", "'a', 1"],
  ],
] as const;

it.each(FIXED)(
  '%s, overridden by %s, gives equal results after the fix',
  (base, override, calls) => {
    const code = `class A { ${base} } class B extends A { ${override} }
    const subject: A = new B();
    export function results() { return [${calls.map((call) => `subject.m(${call})`).join(', ')}]; }`;
    const fixed = fix(code);
    expect(fixed).not.toBe(code);
    expect(lint(fixed)).toEqual([]);
    expect(compilerErrors(fixed)).toEqual([]);
    expect(execute(fixed).results?.()).toEqual(execute(code).results?.());
  },
);

const SEVERAL = `export class A {
  m(id: string | number, tags: readonly string[] | null, mode?: 'on' | 'off', digits = 2): string {
    return [id, tags, mode, digits].join();
  }
}
export class B extends A {
  override m(id: string, tags: Array<string>, mode: 'on', digits: number): string {
    return super.m(id, tags, mode, digits);
  }
}
`;

it('converges where one signature has several reports', () => {
  expect(lint(SEVERAL)).toHaveLength(4);
  const fixed = fix(SEVERAL);
  expect(fixed).toContain(
    "m(id: string | number, tags: readonly string[] | null, mode?: 'on' | 'off', digits = 2)",
  );
  expect(lint(fixed)).toEqual([]);
  expect(compilerErrors(fixed)).toEqual([]);
});

it("converges beside typescript-eslint's own fixes", () => {
  const presets = [
    ...tseslint.configs.strictTypeChecked,
    ...tseslint.configs.stylisticTypeChecked,
    liskov.configs.strict,
  ];
  const setup = {
    plugins: { '@typescript-eslint': tseslint.plugin },
    rules: Object.fromEntries(
      presets.flatMap((preset) => Object.entries('rules' in preset ? (preset.rules ?? {}) : {})),
    ),
  };
  const fixed = fix(SEVERAL, setup);
  expect(fixed).toContain(
    "m(id: string | number, tags: readonly string[] | null, mode?: 'on' | 'off', digits = 2)",
  );
  expect(
    lint(fixed, setup).filter(({ fix: edit, ruleId }) => edit ?? ruleId?.startsWith('liskov/')),
  ).toEqual([]);
  expect(compilerErrors(fixed)).toEqual([]);
});
