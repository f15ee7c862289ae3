import path from 'node:path';
import type { ESLint } from 'eslint';
import type { Checked, Entry } from '../journal.js';
import { UsageError, firstLineOf } from '../usage-error.js';
import { accountOf } from './account.js';
import { formatForGitHub } from './github.js';
import { formatForPeople } from './pretty.js';
import { visible } from './text.js';

interface Outcome {
  /** In the order of their paths. */
  readonly checked: readonly Checked[];
  readonly journal: readonly Entry[];
  readonly meta: ESLint.ResultsMeta;
  /** What `--fix` has done. */
  readonly fixed: string | undefined;
}

export type Format = (outcome: Outcome) => string | Promise<string>;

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
      results.flatMap(({ messages }) => messages.map(({ ruleId }) => ruleId)),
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
  if (name === 'pretty')
    return ({ checked, journal, fixed }) => formatForPeople(checked, accountOf(journal), fixed);
  if (name === 'json') return ({ checked }) => JSON.stringify(checked.map(withOtherPlaces));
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

/** ESLint's own format, with `others` on a message that stands for several places. */
function withOtherPlaces({ result, bases }: Checked): ESLint.LintResult {
  const messages = result.messages.map((message, index) => {
    const others = bases[index]?.others ?? [];
    return others.length > 0 ? { ...message, others } : message;
  });
  return { ...result, messages };
}
