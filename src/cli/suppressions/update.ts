// `--suppress-all` and `--prune-suppressions`, which change only the entries that the run could judge.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { groupBy } from '../../support/collections.js';
import { isAgainst } from '../base-filter.js';
import { coversFolder, type Flags } from '../flags.js';
import { type Checked, entriesOfKind, type Entry, type Place, placesIn } from '../journal.js';
import { isWithin, shownPath } from '../paths.js';
import { isOwnRule } from '../results.js';
import { acceptedIn } from './apply.js';
import type { Allowance } from './legacy.js';
import { faultKeyOf, ruleOfKey, storedFor, type Suppressions } from './store.js';

/** The run before any repair, and after all. */
export interface Journals {
  readonly first: readonly Entry[];
  readonly journal: readonly Entry[];
}

/** Whether the run would have checked a file of this name, had there been one. */
function isInScope({ paths, projects }: Flags, file: string): boolean {
  const targets = paths.length + projects.length > 0 ? paths : ['.'];
  return targets.some((given) => isWithin(file, path.resolve(given)));
}

/** The entries of one checked file. `settled` has the keys of the faults that it had before any repair. */
function updated(
  suppressions: Suppressions,
  flags: Flags,
  checked: Checked,
  allowance: Allowance,
  settled: ReadonlySet<string>,
): Map<string, { count: number }> {
  const stored = storedFor(suppressions, checked.file);
  const accepted = acceptedIn(suppressions, checked, allowance);
  const isRecorded = (place: Place): boolean =>
    accepted.has(place) || (flags.suppressions === 'record' && isAgainst(flags.bases, place));
  const places = checked.places.flat();
  const entries = new Map(
    [...groupBy(places.filter(isRecorded), faultKeyOf)].map(([key, { length }]) => [
      key,
      { count: length },
    ]),
  );
  for (const [key, entry] of stored) {
    const rule = ruleOfKey(key);
    const own = places.filter(({ ruleId }) => ruleId === rule);
    const isJudged =
      checked.rules.includes(rule) &&
      !checked.isInDoubt &&
      (flags.bases.length === 0 || settled.has(key));
    // A bare count gives way to the names of the faults that it stood for.
    const named = own.filter((place) => isRecorded(place) && !stored.has(faultKeyOf(place))).length;
    const mayGo = isJudged && (key !== rule || own.every(isRecorded));
    const count = mayGo ? 0 : entry.count - (key === rule ? named : 0);
    if (count > (entries.get(key)?.count ?? 0)) entries.set(key, { ...entry, count });
  }
  return entries;
}

export function updateSuppressions(
  suppressions: Suppressions,
  flags: Flags,
  { first, journal }: Journals,
  allowance: Allowance,
): Suppressions {
  const { root } = suppressions;
  const entries = new Map(suppressions.entries);
  const before = groupBy(
    placesIn(first).filter((place) => isAgainst(flags.bases, place)),
    ({ span }) => span.file,
  );
  for (const checked of entriesOfKind(journal, 'checked').filter(
    ({ result }) => result.fatalErrorCount === 0,
  )) {
    const settled = new Set(before.get(checked.file)?.map(faultKeyOf));
    entries.set(
      shownPath(checked.file, root),
      updated(suppressions, flags, checked, allowance, settled),
    );
  }
  for (const [name, own] of flags.bases.length > 0 ? [] : entries) {
    const file = path.resolve(root, name);
    if (isInScope(flags, file) && !existsSync(file))
      entries.set(name, new Map([...own].filter(([key]) => !isOwnRule(key))));
  }
  // Version 1 may stand for places in any file, so only a run that saw them all can retire it.
  const hasBareCounts = [...entries.values()].some((own) =>
    [...own.keys()].some((key) => isOwnRule(key) && key === ruleOfKey(key)),
  );
  return {
    ...suppressions,
    entries,
    isLegacy: suppressions.isLegacy && (hasBareCounts || !coversFolder(flags, root)),
  };
}
