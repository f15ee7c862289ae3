import { groupBy } from '../../support/collections.js';
import type { Checked } from '../journal.js';
import { messagesOf, totalsOf } from '../tally.js';
import { accountOf, type RunResult, wordTotal } from './account.js';
import { CATEGORIES, type Category } from './categories.js';
import { excerptKey, foldCauses, type Folded } from './causes.js';
import { wordDecision, wordHead, wordInFull, wordInLines } from './entries.js';
import { colors, frameOf } from './frames.js';
import { decisionOf, wordRepairable } from './repairs.js';
import { visible } from './text.js';

// The terminal's output: what can fail comes first.

/** Up to this many causes are all shown in full. */
const FEW = 8;

const HEADINGS: Record<Category, string> = {
  'can-fail': 'Can fail at run time',
  stale: 'Stale types on code that works',
  design: 'Unsafe, unless by design',
};

/** Parsing errors, and the reports of a rule that only a comment turns on. */
function wordOtherMessages(checked: Checked): string[] {
  const { output, source = '' } = checked.result;
  return messagesOf(checked).flatMap(({ message, places }) => {
    if (places.length > 0) return [];
    const [line, column] = [message.line || 1, message.column || 1];
    const all = (output ?? source).replace(/^\uFEFF/, '').split(/\r\n|[\r\n\u2028\u2029]/);
    const lines = new Map([[line, all[line - 1] ?? '']]);
    const endColumn = (message.endLine === line && message.endColumn) || column;
    const span = { file: checked.file, line, column, endColumn, lines };
    return [
      wordHead(span, message.severity, message.ruleId ?? ''),
      `  ${visible(message.message)}`,
      ...frameOf(span, true),
    ].join('\n');
  });
}

function wordSection(
  category: Category,
  causes: readonly Folded[],
  isInFull: boolean,
  isVerbose: boolean,
): string[] {
  const count = causes.flatMap(({ places }) => places).length;
  if (count === 0) return [];
  const heading = colors.bold(
    colors.underline(`${HEADINGS[category]} (${count.toLocaleString('en')})`),
  );
  if (isInFull || category === 'can-fail')
    return [heading, ...causes.map((cause) => wordInFull(cause, isVerbose))];
  if (category === 'stale') return [heading, causes.map(wordInLines).join('\n')];
  const byMember = groupBy(
    causes,
    ({ places: [place] }) => decisionOf(place) ?? JSON.stringify(excerptKey(place.base)),
  );
  return [heading, ...[...byMember.values()].map(wordDecision)];
}

export function formatForPeople({ checked, journal, fixed, isVerbose }: RunResult): string {
  const { errors, warnings } = totalsOf(checked);
  const { bold, green, red, yellow } = colors;
  const total = wordTotal(checked);
  const causes = foldCauses(checked);
  const isInFull = isVerbose || causes.length <= FEW;
  const summary = [
    [fixed, errors + warnings === 0 ? green(total) : bold((errors > 0 ? red : yellow)(total))]
      .filter(Boolean)
      .join(' '),
    wordRepairable(causes.map(({ places }) => places)),
    ...accountOf(journal),
  ];
  return [
    ...checked.flatMap(wordOtherMessages),
    ...CATEGORIES.flatMap((category) =>
      wordSection(
        category,
        causes.filter((cause) => cause.category === category),
        isInFull,
        isVerbose,
      ),
    ),
    summary.filter(Boolean).join('\n'),
  ].join('\n\n');
}
