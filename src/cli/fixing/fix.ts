import { readFileSync } from 'node:fs';
import { isProvedFix } from '../../edits/verdict.js';
import type { Flags } from '../flags.js';
import { entriesOfKind, type Entry, type Place, placesIn, type Runner } from '../journal.js';
import { shownPath } from '../paths.js';
import { withMessages } from '../results.js';
import { UsageError } from '../usage-error.js';
import { type FileChanges, rootOfChanges, writeChanges } from './interrupted.js';
import { Passes } from './passes.js';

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

function changedMeanwhile(file: string): UsageError {
  return new UsageError(`${shownPath(file)} changed during the run, so nothing was fixed.`);
}

async function collectFixes(passes: Passes): Promise<Fixing> {
  const reports = placesIn(passes.journal).length;
  for (let pass = 0; pass < MOST_PASSES && (await passes.run()); pass++);
  const changes = new Map(
    [...passes.texts].map(([file, text]) => {
      const before = readFileSync(file, 'utf8');
      const mark = before.startsWith(MARK) ? MARK : '';
      if (before !== mark + (passes.originals.get(file) ?? '')) throw changedMeanwhile(file);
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

/** Gives the first check, and what the repairs make of it. */
export async function fixAll(
  flags: Flags,
  runner: Runner,
): Promise<{ first: Entry[]; fixing: Fixing }> {
  const job = { flags, journal: [], texts: new Map<string, string>() };
  const stamp = async (): Promise<ReadonlyMap<string, string>> =>
    (flags.fix === 'write' &&
      entriesOfKind(await runner.run({ ...job, isStamping: true }), 'stamped')[0]?.stamps) ||
    job.texts;
  const before = await stamp();
  const first = await runner.run(job);
  const unwritable = new Set<string>();
  for (;;) {
    const fixing = await collectFixes(new Passes(flags, runner, unwritable, first));
    if (flags.fix !== 'write' || fixing.changes.size === 0) return { first, fixing };
    // Any new text may call what a repair changes, and the compiler has not seen it.
    const changed =
      unwritable.size === 0 && [...(await stamp())].find(([file, now]) => before.get(file) !== now);
    if (changed) throw changedMeanwhile(changed[0]);
    const failure = await writeChanges(fixing.changes);
    if (!failure) return { first, fixing };
    // The other fixes were compiled with this file's, so they are judged again without it.
    unwritable.add(failure.file);
  }
}

/** In the form that `git apply` takes in the repository's root. */
export async function diffOf({ changes }: Fixing): Promise<string> {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = await import('diff');
  const root = rootOfChanges(changes);
  return [...changes]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([file, { before, after }]) =>
      createTwoFilesPatch(
        `a/${shownPath(file, root)}`,
        `b/${shownPath(file, root)}`,
        before,
        after,
        undefined,
        undefined,
        { context: 3, headerOptions: FILE_HEADERS_ONLY },
      ),
    )
    .join('');
}
