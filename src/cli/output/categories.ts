import { isProvedFix } from '../../edits/verdict.js';
import type { Place } from '../journal.js';

// The kind of a report predicts its worth better than any list of idioms.

/** In the order of the output. */
export const CATEGORIES = ['can-fail', 'stale', 'design'] as const;

export type Category = (typeof CATEGORIES)[number];

export function categoryOf({ canFail, repairs }: Place): Category {
  // A fix that the compiler has yet to judge may stand on code that crashes.
  if (repairs.some(isProvedFix)) return 'stale';
  return canFail ? 'can-fail' : 'design';
}

/** The worst among some places. */
export function categoryOfAll(places: readonly Place[]): Category | undefined {
  return CATEGORIES.find((category) => places.some((place) => categoryOf(place) === category));
}
