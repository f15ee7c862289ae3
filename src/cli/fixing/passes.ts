import { isUtf8 } from 'node:buffer';
import { accessSync, constants, readFileSync } from 'node:fs';
import path from 'node:path';
import { applyEdits } from '../../edits/text/apply.js';
import { byTrust, isUnfinished } from '../../edits/verdict.js';
import { cached, groupBy, type NonEmpty, uniqueBy } from '../../support/collections.js';
import { isAgainst } from '../base-filter.js';
import type { Flags } from '../flags.js';
import {
  type Checked,
  entriesOfKind,
  type Entry,
  type Note,
  type Place,
  placesIn,
  type Planned,
  type Runner,
} from '../journal.js';
import { shownPath } from '../paths.js';
import { editsByFile } from './conflicts.js';

// One pass: picks repairs, lets the compiler judge them, applies the good ones in memory, and checks again.

function obstacleIn(file: string, { fix }: Flags): Note['topic'] | undefined {
  try {
    // Written back as UTF-8, a file in another encoding would lose characters.
    if (!isUtf8(readFileSync(file))) return 'encoding';
    if (fix === 'write')
      for (const target of [file, path.dirname(file)]) accessSync(target, constants.W_OK);
    return undefined;
  } catch {
    return 'unwritable';
  }
}

/** Tells a repair again after others have moved it. */
function identityOf({ file, description, hunks }: Planned): string {
  return JSON.stringify([file, description, hunks.map(({ before, after }) => [before, after])]);
}

function isAskedFor(repair: Planned, { repairKinds, repairNames }: Flags): boolean {
  return (
    !isUnfinished(repair) &&
    (repairKinds.includes(repair.kind) || repairNames.includes(repair.name))
  );
}

/** The state of the source after some passes, none of which is on disk. */
export class Passes {
  journal: readonly Entry[];
  count = 0;
  readonly originals = new Map<string, string>();
  readonly texts = new Map<string, string>();
  /** The reasons, by a repair's identity and the class that it is for. */
  readonly held = new Map<string, string>();
  readonly notes = new Map<string, Note>();

  constructor(
    readonly flags: Flags,
    readonly runner: Runner,
    readonly unwritable: ReadonlySet<string>,
    first: readonly Entry[],
  ) {
    this.journal = first;
  }

  /** Two members may read alike, and only one of them break a caller. */
  reasonAgainst(place: Place, planned: Planned): string | undefined {
    return this.held.get(place.subject + identityOf(planned));
  }

  /** Gives whether there was anything to try. */
  async run(): Promise<boolean> {
    const { flags, runner, texts } = this;
    const chosen = this.#choose();
    if (chosen.length === 0) return false;
    const trial = chosen.map(([{ planned }]) => planned);
    const verdicts = await runner.run({
      flags,
      journal: entriesOfKind(this.journal, 'left out'),
      texts,
      trial,
    });
    const verified = entriesOfKind(verdicts, 'verified');
    const rejected = new Map(verified.flatMap((one) => [...one.rejected]));
    for (const { unit } of entriesOfKind(verdicts, 'abandoned')) {
      const touched = entriesOfKind(verdicts, 'touched').findLast((entry) => entry.unit === unit);
      for (const index of touched?.indexes ?? [])
        rejected.set(index, `${unit} could not be compiled`);
    }
    const accepted = groupBy(
      verified.flatMap((one) => [...one.accepted]),
      ([index]) => index,
    );
    const applied = chosen.flatMap((places, index) => {
      // Several projects may hold a file, and give the same edits for it.
      const edits = uniqueBy(
        accepted.get(index)?.flatMap(([, own]) => own) ?? [],
        ([file]) => file,
      );
      const blocked = edits.find(([file]) => !this.#canWrite(file));
      if (blocked) rejected.set(index, `${shownPath(blocked[0])} cannot be edited`);
      if (edits.length === 0 && !rejected.has(index)) rejected.set(index, 'no project holds it');
      const reason = rejected.get(index);
      if (reason)
        for (const { place, planned } of places)
          this.held.set(place.subject + identityOf(planned), reason);
      return rejected.has(index) ? [] : { edits, count: places.length };
    });
    // The others were compiled together with one that is now left out, so they are judged again.
    if ([...rejected].some(([index, reason]) => reason && accepted.has(index))) return true;

    const sources = new Map(verified.flatMap((one) => [...one.sources]));
    const edited = editsByFile(applied.flatMap(({ edits }) => edits));
    for (const [file, edits] of edited) {
      const source = sources.get(file) ?? '';
      if (!this.originals.has(file)) this.originals.set(file, source);
      texts.set(file, applyEdits(source, edits));
    }
    for (const { count } of applied) this.count += count;
    if (edited.size > 0)
      await this.#recheck(
        new Set(edited.keys()),
        new Set(verified.flatMap(({ affected }) => affected)),
      );
    return true;
  }

  #canWrite(file: string): boolean {
    const topic = this.unwritable.has(file) ? 'unwritable' : obstacleIn(file, this.flags);
    if (topic) this.notes.set(file, { kind: 'note', topic, subject: shownPath(file) });
    return !topic;
  }

  /** The best repair of each place. One in a base serves several places. */
  #choose(): NonEmpty<{ place: Place; planned: Planned }>[] {
    const canWrite = cached((file: string) => this.#canWrite(file));
    const best = placesIn(this.journal)
      .filter((place) => isAgainst(this.flags.bases, place))
      .flatMap((place) => {
        const planned = place.repairs.find(
          (one) =>
            isAskedFor(one, this.flags) && !this.reasonAgainst(place, one) && canWrite(one.file),
        );
        return planned ? { place, planned } : [];
      });
    return [
      ...groupBy(best, ({ planned }) =>
        JSON.stringify([planned.file, planned.edits, planned.subtypeEdits]),
      ).values(),
    ].sort(([a], [b]) => byTrust(a.planned, b.planned));
  }

  async #recheck(edited: ReadonlySet<string>, affected: ReadonlySet<string>): Promise<void> {
    // A report elsewhere may point into a file that has changed.
    const isStale = ({ file, places }: Checked): boolean =>
      edited.has(file) ||
      affected.has(file) ||
      places
        .flat()
        .some(({ base, inherited, repairs }) =>
          [base.span, inherited?.span, ...repairs].some((one) => one && edited.has(one.file)),
        );
    const journal = this.journal.filter((entry) => entry.kind !== 'checked' || !isStale(entry));
    this.journal = await this.runner.run({ flags: this.flags, journal, texts: this.texts });
  }
}
