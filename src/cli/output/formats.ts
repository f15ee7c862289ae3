import path from 'node:path';
import type { ESLint } from 'eslint';
import { isUnfinished } from '../../edits/verdict.js';
import type { Checked, Location, Span } from '../journal.js';
import { messagesOf } from '../tally.js';
import { firstLineOf, UsageError } from '../usage-error.js';
import type { RunResult } from './account.js';
import { categoryOfAll } from './categories.js';
import { formatForGitHub } from './github.js';
import { formatForPeople } from './pretty.js';
import { commandOf } from './repairs.js';
import { visible } from './text.js';

export type Format = (run: RunResult) => string | Promise<string>;

function withVisibleText(result: ESLint.LintResult): ESLint.LintResult {
  return {
    ...result,
    filePath: visible(result.filePath),
    messages: result.messages.map((message) => ({ ...message, message: visible(message.message) })),
  };
}

async function loadESLintFormat(name: string): Promise<Format> {
  const { ESLint: Engine } = await import('eslint');
  const { NAMESPACE, rules } = await import('../../presets.js');
  const eslint = new Engine({ overrideConfigFile: true });
  const formatter = await eslint.loadFormatter(name.startsWith('.') ? path.resolve(name) : name);
  return ({ checked, meta }) => {
    const results = checked.map(({ result }) => result);
    const reported = new Set(
      results
        .flatMap(({ messages, suppressedMessages }) => [...messages, ...suppressedMessages])
        .map(({ ruleId }) => ruleId),
    );
    const described = Object.entries(rules).map(
      ([id, rule]) => [`${NAMESPACE}/${id}`, rule.meta] as const,
    );
    // This instance has linted nothing, so it knows no rule.
    eslint.getRulesMetaForResults = () =>
      Object.fromEntries(described.filter(([id]) => reported.has(id)));
    return formatter.format(name.startsWith('json') ? results : results.map(withVisibleText), meta);
  };
}

export async function loadFormat(name: string): Promise<Format> {
  if (name === 'pretty') return formatForPeople;
  if (name === 'json') return ({ checked }) => JSON.stringify(checked.map(withDetails));
  if (name === 'github')
    return ({ checked }) => formatForGitHub(checked, process.env.GITHUB_WORKSPACE);
  try {
    return await loadESLintFormat(name);
  } catch (error) {
    // ESLint puts the cause after a line of its own.
    const cause = error instanceof Error && /^Error: (.*)/m.exec(error.message)?.[1];
    const isUnknown = cause && cause.includes('cli-engine');
    const detail = isUnknown
      ? `Is eslint-formatter-${name} installed?`
      : cause || firstLineOf(error);
    throw new UsageError(`cannot load the format "${name}". ${detail}`);
  }
}

function locationOf({ file, line, column }: Span): Location {
  return { file, line, column };
}

/** ESLint's own format, with each message's `category`, `cause` and `repairs`, and `others` where it stands for several places. */
function withDetails(checked: Checked): ESLint.LintResult {
  const messages = messagesOf(checked).map(({ message, places: [place, ...others] }) => {
    if (!place) return message;
    const { ruleId, base, name, inherited } = place;
    const cause = {
      ruleId,
      base: base.label,
      declaration: base.span && locationOf(base.span),
      name,
      inherited: inherited?.span && locationOf(inherited.span),
    };
    const more = others.length > 0 && { others: others.map(({ span }) => locationOf(span)) };
    const repairs = place.repairs.map((repair) => {
      const { name, kind, proof, description } = repair;
      return {
        name,
        kind,
        proof,
        description,
        command: isUnfinished(repair) ? undefined : commandOf(repair, base.label),
      };
    });
    return { ...message, category: categoryOfAll([place, ...others]), cause, repairs, ...more };
  });
  return { ...checked.result, messages };
}
