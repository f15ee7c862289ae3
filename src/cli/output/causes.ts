import type { Linter } from 'eslint';
import { groupBy, type NonEmpty } from '../../support/collections.js';
import { capitalize } from '../../support/words.js';
import type { Checked, Excerpt, Place } from '../journal.js';
import { messagesOf } from '../tally.js';
import { type Category, categoryOf, categoryOfAll } from './categories.js';
import { decisionOf, labelsOf } from './repairs.js';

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
    const category = categoryOf(place);
    return (
      (category !== 'stale' && decisionOf(place)) ||
      JSON.stringify([category, ruleId, severity, excerptKey(base), name, excerptKey(inherited)])
    );
  });
  return [...byCause.values()].map((own) => {
    const places: NonEmpty<Place> = [own[0].place, ...own.slice(1).map(({ place }) => place)];
    return {
      category: categoryOfAll(places) ?? 'design',
      severity: own.some(({ severity }) => severity === 2) ? 2 : own[0].severity,
      places,
    };
  });
}

/** What would settle all the places of a cause at once, where no command does. */
export function wordRemedy(places: NonEmpty<Place>): string {
  const [{ inherited }] = places;
  if (inherited) return `Repair \`${inherited.label}\`, which they all use`;
  const entry = `"liskov": { "ignoreBases": ${JSON.stringify(labelsOf(places)).replaceAll('","', '", "')} }`;
  const ignore = `if it is meant, put ${entry} into package.json`;
  const remedies = places.flatMap((place) => (decisionOf(place) ? [] : (place.remedy ?? [])));
  return [...new Set(remedies), ignore].map(capitalize).join('. ');
}
