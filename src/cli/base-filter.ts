import type { Checked, Place } from './journal.js';
import { withMessages } from './results.js';
import { messagesOf } from './tally.js';

// `--base`, which limits a run to one decision.

/** `Store` stands for `Store.find` and `Store[Symbol.dispose]` too. */
export function isAgainst(bases: readonly string[], { base: { label } }: Place): boolean {
  return (
    bases.length === 0 ||
    bases.some((base) => label.startsWith(base) && /^(?:$|[.[])/.test(label.slice(base.length)))
  );
}

/** Without the reports against other bases. A parsing error stays. */
export function onlyAgainst(bases: readonly string[], checked: Checked): Checked {
  if (bases.length === 0) return checked;
  const kept = messagesOf(checked).flatMap(({ message, places: all }) => {
    const places = all.filter((place) => isAgainst(bases, place));
    return places.length > 0 || message.fatal ? { message, places } : [];
  });
  const messages = kept.map(({ message }) => message);
  return {
    ...checked,
    result: withMessages(checked.result, messages, checked.result.suppressedMessages),
    places: kept.map(({ places }) => places),
  };
}

/** A misspelt name would pass as "No problems". */
export function notesOnBases(bases: readonly string[], places: readonly Place[]): string[] {
  return bases
    .filter((base) => !places.some((place) => isAgainst([base], place)))
    .map((base) => `--base ${base} matches no report. Write it as the reports do.`);
}
