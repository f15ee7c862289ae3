import { counted, sentenceList } from '../support/words.js';
import { isAgainst, notesOnBases } from './base-filter.js';
import { diffOf, fixAll, type Fixing } from './fixing/fix.js';
import { finishInterrupted } from './fixing/interrupted.js';
import type { Flags } from './flags.js';
import { entriesOfKind, type Entry, placesIn, type Runner } from './journal.js';
import { accountOf, listingOf, notesOf } from './output/account.js';
import { loadFormat } from './output/formats.js';
import { print, printNote } from './output/streams.js';
import { visible } from './output/text.js';
import { isWithin, resolveArgument } from './paths.js';
import { keepPlaces } from './results.js';
import { readSuppressions } from './suppressions/store.js';
import { suppress } from './suppressions/suppress.js';
import { totalsOf } from './tally.js';
import { UsageError } from './usage-error.js';

const LISTED_HELD = 5;

function nothingChecked({ paths, projects }: Flags, journal: readonly Entry[]): UsageError {
  const where = paths.length > 0 ? ` in ${sentenceList(paths, 3)}` : '';
  const under = projects.length > 0 ? ` under ${sentenceList(projects, 3)}` : '';
  return new UsageError(
    [`no source files${where} could be checked${under}.`, ...accountOf(journal)].join(' '),
  );
}

function wordFixes({ changes, count, held }: Fixing, { fix }: Flags): string {
  const verb = fix === 'show' ? 'Would fix' : 'Fixed';
  return [
    count > 0 && `${verb} ${counted(count, 'report')} in ${counted(changes.size, 'file')}.`,
    held.length > 0 && `Held back ${counted(held.length, 'fix', 'fixes')}.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function notesOnHeld({ held }: Fixing, isVerbose: boolean): string[] {
  // Two parameters of one line may be held back for the same reason.
  const reasons = [...new Set(held)];
  const listed = isVerbose ? reasons : reasons.slice(0, LISTED_HELD);
  const more = reasons.length - listed.length;
  return [
    ...listed.map((reason) => `held back the fix at ${reason}.`),
    ...(more > 0 ? [`held back ${String(more)} more, which --verbose lists.`] : []),
  ];
}

/** Gives the exit code. */
export async function runCommand(flags: Flags, runner: Runner): Promise<number> {
  const format = await loadFormat(flags.format);
  const suppressions = readSuppressions(flags);
  finishInterrupted(flags).forEach(printNote);
  const checkWith = (given: Flags): Promise<Entry[]> =>
    runner.run({ flags: given, journal: [], texts: new Map() });
  const { first, fixing } = flags.fix
    ? await fixAll(flags, runner)
    : { first: await checkWith(flags), fixing: undefined };
  // It has parsed the files as they were before they were written.
  await runner.close();
  const found = fixing?.journal ?? first;
  if (flags.verbose) for (const line of listingOf(found)) console.error(visible(line));
  const notes = notesOf(found, flags.verbose);
  const leftOut = entriesOfKind(found, 'left out');
  // A hook passes whatever was changed, which may be nothing to check.
  const mayBeEmpty =
    flags.affected ||
    flags.since !== undefined ||
    (flags.paths.length > 0 && leftOut.some(({ reason }) => reason === 'pattern'));
  if (entriesOfKind(found, 'checked').length === 0 && !mayBeEmpty) {
    notes.forEach(printNote);
    throw nothingChecked(flags, found);
  }
  const { journal, notes: onSuppressions } = await suppress(
    suppressions,
    flags,
    { first, journal: found },
    checkWith,
  );
  const checked = entriesOfKind(journal, 'checked')
    .map((one) => keepPlaces(one, (place) => isAgainst(flags.bases, place)).kept)
    .sort((a, b) => (a.file < b.file ? -1 : 1));
  if (fixing?.count && flags.fix === 'show') {
    const diff = await diffOf(fixing);
    const shown = process.stdout.isTTY ? diff.split(/\r?\n/).map(visible).join('\n') : diff;
    if (flags.format === 'pretty') await print(shown);
    else console.error(shown);
  }

  const { maxWarnings } = flags;
  const foundWarnings = totalsOf(checked).warnings;
  const hasTooMany = foundWarnings > maxWarnings;
  const meta = hasTooMany ? { maxWarningsExceeded: { maxWarnings, foundWarnings } } : {};
  const fixed = fixing && wordFixes(fixing, flags);
  const text = await format({ checked, journal, meta, fixed, isVerbose: flags.verbose });
  if (text) await print(text);
  const empty = (flags.affected || flags.since !== undefined ? [] : flags.paths).filter((given) => {
    const target = resolveArgument(given);
    return ![...checked, ...leftOut].some(({ file }) => isWithin(file, target));
  });
  [
    ...(flags.format === 'pretty' ? [] : [...(fixed ? [fixed] : []), ...accountOf(journal)]),
    ...notes,
    ...(fixing ? notesOnHeld(fixing, flags.verbose) : []),
    ...onSuppressions,
    ...notesOnBases(flags.bases, placesIn(first)),
    ...(empty.length > 0 ? [`no source files in ${sentenceList(empty, 3)}.`] : []),
    ...(hasTooMany
      ? [`too many warnings (${String(foundWarnings)}; the maximum is ${String(maxWarnings)}).`]
      : []),
  ].forEach(printNote);
  const hasFailed =
    hasTooMany ||
    checked.some(({ result }) => result.errorCount > 0) ||
    leftOut.some(({ isFailure }) => isFailure);
  return hasFailed ? 1 : 0;
}
