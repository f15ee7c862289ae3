import type { Linter } from 'eslint';
import { shellWord } from '../../edits/repair-names.js';
import { groupBy, type NonEmpty } from '../../support/collections.js';
import type { Checked, Excerpt, Place } from '../journal.js';
import { messagesOf } from '../tally.js';
import { categoryOf, type Category } from './categories.js';

// Folds the places that have one cause, over the whole run.

export interface Folded {
  readonly category: Category;
  readonly severity: Linter.Severity;
  /** In the order of their files. */
  readonly places: NonEmpty<Place>;
}

export function excerptKey(excerpt: Excerpt | undefined): unknown {
  const span = excerpt?.span;
  // A built-in has no place, and the name of a class may be an alias.
  return span ? [span.file, span.line, span.column] : excerpt?.label;
}

export function foldCauses(checked: readonly Checked[]): Folded[] {
  const all = checked
    .flatMap(messagesOf)
    .flatMap(({ message: { severity }, places }) => places.map((place) => ({ severity, place })));
  const byCause = groupBy(all, ({ severity, place }) => {
    const { ruleId, base, name, inherited } = place;
    return JSON.stringify([
      categoryOf(place),
      ruleId,
      severity,
      excerptKey(base),
      name,
      excerptKey(inherited),
    ]);
  });
  return [...byCause.values()].map(([first, ...others]) => ({
    category: categoryOf(first.place),
    severity: first.severity,
    places: [first.place, ...others.map(({ place }) => place)],
  }));
}

/** What would settle all the places of a cause at once. */
export function wordRemedy({ base, remedy, inherited }: Place): string {
  if (inherited) return `repair \`${inherited.label}\`, which they all use`;

  const ignore = `pass \`--ignore-base ${shellWord(base.label)}\``;
  return remedy ? `${remedy}. If it is meant, ${ignore}` : `${ignore}, if it is meant`;
}
