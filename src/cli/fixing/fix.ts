import { readFileSync } from 'node:fs';
import { isProvedFix } from '../../edits/verdict.js';
import type { Flags } from '../flags.js';
import type { Entry, Place, Runner } from '../journal.js';
import { shownPath } from '../paths.js';
import { withMessages } from '../results.js';
import { UsageError } from '../usage-error.js';
import { type FileChanges, writeChanges } from './interrupted.js';
import { Passes, placesIn } from './passes.js';

// `--fix` and `--fix-suggestions`: runs the passes, and only then writes.

/** Repairs that overlap wait for the next pass, and so does the next best of one that is held back. */
const MOST_PASSES = 20;

const MARK = '\uFEFF';

export interface Fixing {
  readonly journal: readonly Entry[];
  /** Each edited file, with its byte-order mark. */
  readonly changes: FileChanges;
  /** The reports that are settled. */
  readonly count: number;
  /** For each report that is left though it had a repair, why that was not made. */
  readonly held: readonly string[];
}

async function collectFixes(passes: Passes): Promise<Fixing> {
  const reports = placesIn(passes.journal).length;
  for (let pass = 0; pass < MOST_PASSES && (await passes.run()); pass++);
  const changes = new Map(
    [...passes.texts].map(([file, text]) => {
      const before = readFileSync(file, 'utf8');
      const mark = before.startsWith(MARK) ? MARK : '';
      if (before !== mark + (passes.originals.get(file) ?? ''))
        throw new UsageError(`${shownPath(file)} changed during the run, so nothing was fixed.`);
      return [file, { before, after: mark + text }];
    }),
  );
  const held: string[] = [];
  const withoutHeld = (place: Place): Place => {
    const reason = place.repairs.map((one) => passes.reasonAgainst(place, one)).find(Boolean);
    if (reason) held.push(`${shownPath(place.span.file)}:${String(place.span.line)} (${reason})`);
    return { ...place, repairs: place.repairs.filter((one) => !passes.reasonAgainst(place, one)) };
  };
  const journal = passes.journal.map((entry): Entry => {
    if (entry.kind !== 'checked') return entry;
    const places = entry.places.map((own) => own.map(withoutHeld));
    const messages = entry.result.messages.map((message, index) =>
      places[index]?.[0]?.repairs.some(isProvedFix) ? message : { ...message, fix: undefined },
    );
    const output = changes.get(entry.file)?.after;
    const result = withMessages(entry.result, messages, entry.result.suppressedMessages);
    return {
      ...entry,
      places,
      result: output === undefined ? result : { ...result, output, source: undefined },
    };
  });
  // One repair may settle several reports, and may uncover the same fault in a subclass.
  const count = Math.max(passes.count, reports - placesIn(journal).length);
  return { journal: [...journal, ...passes.notes.values()], changes, count, held };
}

export async function fixAll(
  flags: Flags,
  first: readonly Entry[],
  runner: Runner,
): Promise<Fixing> {
  const unwritable = new Set<string>();
  for (;;) {
    const fixing = await collectFixes(new Passes(flags, runner, unwritable, first));
    const failure = flags.fix === 'write' && (await writeChanges(fixing.changes));
    if (!failure) return fixing;
    // The other fixes were compiled with this file's, so they are judged again without it.
    unwritable.add(failure.file);
  }
}

/** In the form that `git apply` takes. */
export async function diffOf({ changes }: Fixing): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  return [...changes]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, { before, after }]) =>
      createTwoFilesPatch(
        `a/${shownPath(file)}`,
        `b/${shownPath(file)}`,
        before,
        after,
        undefined,
        undefined,
        { context: 3, headerOptions: FILE_HEADERS_ONLY },
      ),
    )
    .join('');
}
