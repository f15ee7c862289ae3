import type { Place } from './journal.js';

// `--base`, which limits a run to one decision.

/** `Store` stands for `Store.find`, `Store[Symbol.dispose]` and `new Store` too. */
export function isAgainst(bases: readonly string[], { base: { label } }: Place): boolean {
  const covers = (base: string): boolean =>
    label === `new ${base}` ||
    (label.startsWith(base) && /^(?:$|[.[])/.test(label.slice(base.length)));
  return bases.length === 0 || bases.some(covers);
}

/** A misspelt name would pass as "No problems". */
export function notesOnBases(bases: readonly string[], places: readonly Place[]): string[] {
  return bases
    .filter((base) => !places.some((place) => isAgainst([base], place)))
    .map((base) => `--base ${base} matches no report. Write it as the reports do.`);
}
