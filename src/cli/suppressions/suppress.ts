import { existsSync } from 'node:fs';
import { coversFolder, type Flags, WHOLE_RUN } from '../flags.js';
import { entriesOfKind, type Entry } from '../journal.js';
import { applySuppressions } from './apply.js';
import { allowanceOf, needsAllowance, NO_ALLOWANCE } from './legacy.js';
import { type Suppressions, writeSuppressions } from './store.js';
import { type Journals, updateSuppressions } from './update.js';

/** Records or prunes where the flags say so, and takes the accepted reports out of the journal. */
export async function suppress(
  stored: Suppressions,
  flags: Flags,
  journals: Journals,
  check: (flags: Flags) => Promise<Entry[]>,
): Promise<{ journal: Entry[]; notes: string[] }> {
  const { journal } = journals;
  let allowance = NO_ALLOWANCE;
  if (stored.isLegacy && needsAllowance(stored, entriesOfKind(journal, 'checked'))) {
    // The first place of a group may lie in a file that this run leaves out.
    const whole =
      coversFolder(flags, stored.root) && flags.ignorePatterns.length === 0
        ? journal
        : await check({ ...flags, ...WHOLE_RUN, paths: [stored.root] });
    allowance = allowanceOf(stored, entriesOfKind(whole, 'checked'));
  }
  if (flags.suppressions === 'read') return applySuppressions(stored, journal, allowance);
  const updated = updateSuppressions(stored, flags, journals, allowance);
  if (flags.suppressions === 'record' || existsSync(stored.file)) await writeSuppressions(updated);
  // The counts of the checked files now include what was allowed for.
  return applySuppressions(updated, journal, NO_ALLOWANCE);
}
