import type { Place } from '../journal.js';

// The kind of a report predicts its worth better than any list of idioms.

/** In the order of the output. */
export const CATEGORIES = ['can-fail', 'stale', 'design'] as const;

export type Category = (typeof CATEGORIES)[number];

export function categoryOf({ canFail, repairs }: Place): Category {
  if (repairs.some(({ kind }) => kind === 'fix')) return 'stale';
  return canFail ? 'can-fail' : 'design';
}

/** The worst among some places. */
export function categoryOfAll(places: readonly Place[]): Category | undefined {
  return CATEGORIES.find((category) => places.some((place) => categoryOf(place) === category));
}
