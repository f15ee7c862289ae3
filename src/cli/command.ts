import type { Flags } from './flags.js';
import { entriesOfKind, type Entry } from './journal.js';
import { accountOf, listingOf, notesOf } from './output/account.js';
import { loadFormat } from './output/formats.js';
import { progressOn } from './output/progress.js';
import { print, printNote } from './output/streams.js';
import { examples, visible } from './output/text.js';
import { isWithin, resolveArgument } from './paths.js';
import { supervise } from './supervisor.js';
import { UsageError } from './usage-error.js';

function nothingChecked({ paths, projects }: Flags, journal: readonly Entry[]): UsageError {
  const where = paths.length > 0 ? ` in ${examples(paths)}` : '';
  const under = projects.length > 0 ? ` under ${examples(projects)}` : '';
  return new UsageError(
    [`no source files${where} could be checked${under}.`, ...accountOf(journal)].join(' '),
  );
}

/** Gives the exit code. */
export async function runCommand(flags: Flags): Promise<number> {
  const format = await loadFormat(flags.format);
  const progress = progressOn(process.stderr);
  const journal = await supervise(flags, progress).finally(progress.clear);
  const checked = entriesOfKind(journal, 'checked').sort((a, b) => (a.file < b.file ? -1 : 1));
  if (flags.verbose) for (const line of listingOf(journal)) console.error(visible(line));
  const notes = notesOf(journal, flags.verbose);
  if (checked.length === 0) {
    notes.forEach(printNote);
    throw nothingChecked(flags, journal);
  }

  const { maxWarnings } = flags;
  const foundWarnings = checked.reduce((total, { result }) => total + result.warningCount, 0);
  const hasTooMany = foundWarnings > maxWarnings;
  const meta = hasTooMany ? { maxWarningsExceeded: { maxWarnings, foundWarnings } } : {};
  const text = await format({ checked, journal, meta });
  if (text) await print(text);
  const leftOut = entriesOfKind(journal, 'left out');
  const empty = flags.paths.filter((given) => {
    const target = resolveArgument(given);
    return ![...checked, ...leftOut].some(({ file }) => isWithin(file, target));
  });
  [
    ...(flags.format === 'pretty' ? [] : accountOf(journal)),
    ...notes,
    ...(empty.length > 0 ? [`no source files in ${examples(empty)}.`] : []),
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
