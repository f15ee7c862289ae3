import type { AST, Linter, Rule } from 'eslint';
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { NAMESPACE, rules } from '../presets.js';
import { once } from '../support/collections.js';
import { asObject } from '../support/records.js';
import { asESLintRules, type EnabledRules } from './enabled-rules.js';
import type { Found } from './rule-runs.js';
import type { RuleSetting } from '../eslint/saved-settings.js';
// Comments such as `eslint-disable`. ESLint itself reads them, from a file that has nothing else.

export interface Directed {
  readonly problems: readonly Found[];
  /** The lines of the comments that disable a rule of ours, which is on, for nothing. */
  readonly unused: readonly { readonly line: number; readonly ruleId: string }[];
}

/** A comment without a list of rules disables ours too. */
const BARE_DISABLE = /eslint-disable(?:-next-line|-line)?[\s,'"]*?(?:\*\/|--|$)/m;

export function locationOf(file: ts.SourceFile, start: number, end: number): AST.SourceLocation {
  const at = (position: number): AST.SourceLocation['start'] => {
    const { line, character } = file.getLineAndCharacterOfPosition(position);
    return { line: line + 1, column: character };
  };
  return { start: at(start), end: at(end) };
}

function commentsOnly(file: ts.SourceFile): AST.Program {
  const comments: AST.Program['comments'] = [];
  tsutils.forEachComment(file, (text, { kind, pos, end }) => {
    const isLine = kind === ts.SyntaxKind.SingleLineCommentTrivia;
    const value = text.slice(pos + 2, isLine ? end : end - 2);
    if (value.includes('eslint'))
      comments.push({
        type: isLine ? 'Line' : 'Block',
        value,
        range: [pos, end],
        loc: locationOf(file, pos, end),
      });
  });
  const range: AST.Range = [0, file.text.length];
  return {
    type: 'Program',
    sourceType: 'module',
    body: [],
    tokens: [],
    comments,
    range,
    loc: locationOf(file, ...range),
  };
}

/** `run` gives the problems of some rules. A comment may turn on others, or change their options. */
export async function underDirectives(
  file: ts.SourceFile,
  enabled: EnabledRules,
  run: (enabled: EnabledRules) => Found[],
): Promise<Directed> {
  const isNamed = file.text.includes(`${NAMESPACE}/`);
  const plain = isNamed ? undefined : run(enabled);
  if (plain && (plain.length === 0 || !BARE_DISABLE.test(file.text)))
    return { problems: plain, unused: [] };

  const configured: Record<string, Required<RuleSetting>> = {};
  const found = once(() => plain ?? run(configured));
  const relays = Object.entries(rules).map(([name, { meta }]): [string, Rule.RuleModule] => [
    name,
    {
      meta: { schema: meta.schema as Rule.RuleMetaData['schema'] },
      create(context) {
        configured[context.id] = { level: 'error', options: asObject(context.options[0]) };
        const Program = (): void => {
          for (const [index, { ruleId, node }] of found().entries())
            if (ruleId === context.id)
              context.report({
                loc: locationOf(file, node.getStart(), node.end),
                message: String(index),
              });
        };
        return { Program };
      },
    },
  ]);
  const { ESLint } = await import('eslint');
  const overrideConfig = {
    plugins: { [NAMESPACE]: { rules: Object.fromEntries(relays) } },
    rules: asESLintRules(enabled),
    languageOptions: { parser: { parse: () => commentsOnly(file) } },
    linterOptions: { reportUnusedDisableDirectives: 'warn' },
  } as const;
  const [result] = await new ESLint({ overrideConfigFile: true, overrideConfig }).lintText(
    file.text,
  );
  const { messages = [], suppressedMessages = [] } = result ?? {};
  const relayed = (
    { ruleId, message, severity }: Linter.LintMessage,
    suppressions?: Linter.LintSuppression[],
  ): Found[] => {
    const problem = found()[Number(message)];
    return problem?.ruleId === ruleId ? [{ ...problem, severity, suppressions }] : [];
  };
  return {
    problems: [
      ...messages.flatMap((message) => relayed(message)),
      ...suppressedMessages.flatMap((message) => relayed(message, message.suppressions)),
    ],
    unused: messages.flatMap(({ ruleId, message, line }) =>
      ruleId === null && message.startsWith('Unused eslint-disable')
        ? Object.keys(configured)
            .filter((id) => message.includes(`'${id}'`))
            .map((id) => ({ line, ruleId: id }))
        : [],
    ),
  };
}
