import { groupBy } from '../../support/collections.js';
import { counted } from '../../support/words.js';
import type { Checked, Entry, Place } from '../journal.js';
import { shownPath } from '../paths.js';
import { keepPlaces } from '../results.js';
import type { Allowance } from './legacy.js';
import { faultKeyOf, storedCount, storedFor, type Suppressions } from './store.js';

/** The places of a file that are on record. */
export function acceptedIn(
  suppressions: Suppressions,
  checked: Checked,
  allowance: Allowance,
): Set<Place> {
  const stored = storedFor(suppressions, checked.file);
  const countOf = (key: string): number => stored.get(key)?.count ?? 0;
  const places = checked.places.flat();
  const named = new Set(
    [...groupBy(places, faultKeyOf)].flatMap(([key, alike]) => alike.slice(0, countOf(key))),
  );
  // A bare count cannot tell which fault is new, so one too many shows them all.
  const unnamed = [
    ...groupBy(
      places.filter((place) => !named.has(place)),
      ({ ruleId }) => ruleId,
    ),
  ].flatMap(([rule, others]) =>
    others.length <= countOf(rule) + allowance(checked.file, rule) ? others : [],
  );
  return new Set([...named, ...unnamed]);
}

export function applySuppressions(
  suppressions: Suppressions,
  journal: readonly Entry[],
  allowance: Allowance,
): { journal: Entry[]; notes: string[] } {
  let [hidden, unused, hasBareCounts] = [0, 0, false];
  const suppressed = journal.map((entry): Entry => {
    if (entry.kind !== 'checked' || entry.result.fatalErrorCount > 0) return entry;
    const accepted = acceptedIn(suppressions, entry, allowance);
    const stored = [...storedFor(suppressions, entry.file).keys()];
    for (const rule of entry.isInDoubt || stored.length === 0 ? [] : entry.rules) {
      const own = entry.places
        .flat()
        .filter((place) => place.ruleId === rule && (accepted.has(place) || stored.includes(rule)));
      unused += Math.max(0, storedCount(suppressions, entry.file, rule) - own.length);
      hasBareCounts ||= stored.includes(rule);
    }
    hidden += accepted.size;
    const { kept, dropped } = keepPlaces(entry, (place) => !accepted.has(place));
    const byFile = dropped.map((message) => ({
      ...message,
      suppressions: [{ kind: 'file', justification: '' }],
    }));
    return {
      ...kept,
      result: {
        ...kept.result,
        suppressedMessages: [...kept.result.suppressedMessages, ...byFile],
      },
    };
  });
  const name = shownPath(suppressions.file);
  const notes = [
    hidden > 0 && `${counted(hidden, 'report is', 'reports are')} suppressed by ${name}.`,
    suppressions.isLegacy
      ? `${name} is from 0.3.0, which counted several places as one, so a new one among them may pass. Rewrite it with --prune-suppressions, in a run on all files with their dependencies installed.`
      : unused > 0
        ? `${counted(unused, 'suppression is', 'suppressions are')} no longer needed. Run --prune-suppressions.`
        : hasBareCounts &&
          `${name} has counts from 0.4.0, so one fault may replace another and pass. Rewrite it with --prune-suppressions.`,
  ];
  return { journal: suppressed, notes: notes.filter((note) => note !== false) };
}
