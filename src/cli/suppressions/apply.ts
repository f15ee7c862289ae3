import { cached } from '../../support/collections.js';
import { counted } from '../../support/words.js';
import type { Checked, Entry } from '../journal.js';
import { shownPath } from '../paths.js';
import { withMessages } from '../results.js';
import { countIn, messagesOf, totalOf } from '../tally.js';
import type { Allowance } from './legacy.js';
import { storedCount, type Suppressions } from './store.js';

/** As in ESLint, a rule with more reports in a file than are recorded shows them all: none is known to be the new one. */
function withoutSuppressed(checked: Checked, accepted: (rule: string) => number): Checked {
  const isNew = cached((rule: string | null) => !rule || countIn(checked, rule) > accepted(rule));
  const { messages, suppressedMessages } = checked.result;
  const hidden = messages
    .filter(({ ruleId }) => !isNew(ruleId))
    .map((message) => ({ ...message, suppressions: [{ kind: 'file', justification: '' }] }));
  const shown = messagesOf(checked).filter(({ message }) => isNew(message.ruleId));
  return {
    ...checked,
    result: withMessages(
      checked.result,
      shown.map(({ message }) => message),
      [...suppressedMessages, ...hidden],
    ),
    places: shown.map(({ places }) => places),
  };
}

export function applySuppressions(
  suppressions: Suppressions,
  journal: readonly Entry[],
  allowance: Allowance,
): { journal: Entry[]; notes: string[] } {
  let [hidden, unused] = [0, 0];
  const suppressed = journal.map((entry): Entry => {
    if (entry.kind !== 'checked' || entry.result.fatalErrorCount > 0) return entry;
    const stored = (rule: string): number => storedCount(suppressions, entry.file, rule);
    if (!entry.isInDoubt && suppressions.entries.has(shownPath(entry.file, suppressions.root)))
      for (const rule of entry.rules) unused += Math.max(0, stored(rule) - countIn(entry, rule));
    const left = withoutSuppressed(entry, (rule) => stored(rule) + allowance(entry.file, rule));
    hidden += totalOf(messagesOf(entry)) - totalOf(messagesOf(left));
    return left;
  });
  const name = shownPath(suppressions.file);
  const notes = [
    hidden > 0 && `${counted(hidden, 'report is', 'reports are')} suppressed by ${name}.`,
    suppressions.isLegacy
      ? `${name} is from 0.3.0, which counted several places as one, so a new one among them may pass. Rewrite it with --prune-suppressions, in a run on all files with their dependencies installed.`
      : unused > 0 &&
        `${counted(unused, 'suppression is', 'suppressions are')} no longer needed. Run --prune-suppressions.`,
  ];
  return { journal: suppressed, notes: notes.filter((note) => note !== false) };
}
