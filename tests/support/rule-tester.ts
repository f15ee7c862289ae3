import { RuleTester } from '@typescript-eslint/rule-tester';
import type { TSESLint } from '@typescript-eslint/utils';
import { afterAll, describe, expect, it } from 'vitest';
import { compilerErrors, parser, type Setup } from './workspace.js';
import { rules } from '../../src/presets.js';

RuleTester.afterAll = afterAll;
RuleTester.describe = describe;
RuleTester.it = it;

/** Text of the code, and what it becomes. Each must occur once. */
type Changes = Record<string, string>;

interface Example<Options> extends Setup {
  /** `«` and `»` enclose each range that must be reported. */
  code: string;
  options?: Options;
  settings?: Record<string, unknown>;
  filename?: string;
  /** A valid example must compile, unless this names the errors that it is about. */
  errorCodes?: number[];
}

interface Expected<MessageId extends string> {
  messageId: MessageId;
  suggestions?: Partial<Record<MessageId, Changes>>;
}

interface Faulty<MessageId extends string, Options> extends Example<Options> {
  errors: (MessageId | Expected<MessageId>)[];
  /** The result of each pass of `--fix`. Left out, nothing may be fixed. */
  fix?: Changes | Changes[];
}

function changed(code: string, changes: Changes): string {
  return Object.entries(changes).reduce((text, [before, after]) => {
    if (text.split(before).length !== 2) throw new Error(`Not exactly once in the code: ${before}`);
    return text.replace(before, () => after);
  }, code);
}

function rangesIn(marked: string) {
  const locate = (index: number) => {
    const lines = marked.slice(0, index).replaceAll(/[«»]/g, '').split('\n');
    return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
  };
  return [...marked.matchAll(/«[^»]*»/g)].map(({ index, 0: text }) => {
    const end = locate(index + text.length);
    return { ...locate(index), endLine: end.line, endColumn: end.column };
  });
}

function common<Options>(
  name: string,
  { code, files, compilerOptions, options, settings, filename }: Example<Options>,
) {
  return {
    ...(options && { options }),
    ...(settings && { settings }),
    ...(filename && { filename }),
    name,
    code: code.replaceAll(/[«»]/g, ''),
    languageOptions: { parserOptions: { setup: { files, compilerOptions } } },
  };
}

const BASE_REPAIRS = ['covariant', 'genericBase', 'requireInBase', 'typedFactory'];

/** Nearly every example has its base in the same file. `base-repairs.test.ts` is about those repairs. */
function withoutBaseRepairs<Rule extends TSESLint.RuleModule<string, readonly unknown[]>>(
  rule: Rule,
): Rule {
  return {
    ...rule,
    create(context: TSESLint.RuleContext<string, readonly unknown[]>) {
      const report: typeof context.report = (problem) => {
        context.report({
          ...problem,
          suggest: problem.suggest?.filter(({ messageId }) => !BASE_REPAIRS.includes(messageId)),
        });
      };
      // The other rules count as on, so that a finding is left to them as in a preset.
      for (const other of Object.values(rules))
        other.create(Object.create(context, { options: { value: [{}] } }) as never);
      return rule.create(Object.create(context, { report: { value: report } }) as typeof context);
    },
  };
}

/** Runs named examples through the rule tester, and compiles what each fix leaves. */
export function testRule<MessageId extends string, Options extends readonly unknown[]>(
  title: string,
  rule: TSESLint.RuleModule<MessageId, Options>,
  examples: {
    valid?: Record<string, string | Example<Options>>;
    invalid: Record<string, Faulty<NoInfer<MessageId>, Options>>;
  },
): void {
  const invalid = Object.entries(examples.invalid).map(([name, { errors, fix, ...example }]) => {
    const test = common(name, example);
    const ranges = rangesIn(example.code);
    const passes: string[] = [];
    for (const changes of [fix ?? []].flat())
      passes.push(changed(passes.at(-1) ?? test.code, changes));
    const fixed = passes.at(-1);
    if (fixed !== undefined) {
      it(`${title}: ${name}: the fix adds no compiler error`, () => {
        const before = compilerErrors(test.code, example);
        expect(compilerErrors(fixed, example).filter((error) => !before.includes(error))).toEqual(
          [],
        );
      });
    }
    if (ranges.length !== errors.length)
      throw new Error(`${name}: one range is needed for each error.`);
    return {
      ...test,
      output: passes.length > 0 ? passes : null,
      errors: errors.map((error, index) => {
        const { messageId, suggestions = {} } =
          typeof error === 'string' ? { messageId: error } : error;
        const offered = Object.entries<Changes>(suggestions).map(([id, changes]) => ({
          messageId: id as MessageId,
          output: changed(test.code, changes),
        }));
        return { messageId, ...ranges[index], suggestions: offered };
      }),
    };
  });
  const valid = Object.entries(examples.valid ?? {}).map(([name, given]) => {
    const example = typeof given === 'string' ? { code: given } : given;
    const test = common(name, example);
    // An example that does not compile may be silent for that reason alone.
    it(`${title}: ${name}: compiles`, () => {
      const errors = compilerErrors(test.code, example);
      const codes = new Set(errors.map((error) => Number.parseInt(error.slice(2))));
      expect([...codes], errors.join('\n')).toEqual(example.errorCodes ?? []);
    });
    return test;
  });
  new RuleTester({ languageOptions: { parser } }).run(title, withoutBaseRepairs(rule), {
    valid,
    invalid,
  });
}
