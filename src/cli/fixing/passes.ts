import { isUtf8 } from 'node:buffer';
import { accessSync, constants, readFileSync } from 'node:fs';
import path from 'node:path';
import { applyEdits } from '../../edits/text/apply.js';
import { byTrust, isUnfinished } from '../../edits/verdict.js';
import { cached, groupBy, type NonEmpty, uniqueBy } from '../../support/collections.js';
import type { Flags } from '../flags.js';
import {
  type Checked,
  entriesOfKind,
  type Entry,
  type Note,
  type Place,
  type Planned,
  type Runner,
} from '../journal.js';
import { shownPath } from '../paths.js';
import { Claims, editsByFile, type FileEdits } from './conflicts.js';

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

export function placesIn(journal: readonly Entry[]): Place[] {
  return entriesOfKind(journal, 'checked').flatMap(({ places }) => places.flat());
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
    return this.held.get(place.owner + identityOf(planned));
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
    const reasons = new Map(
      entriesOfKind(verdicts, 'held').map(({ index, reason }) => [index, reason]),
    );
    for (const { unit } of entriesOfKind(verdicts, 'abandoned')) {
      const touched = entriesOfKind(verdicts, 'touched').findLast((entry) => entry.unit === unit);
      for (const index of touched?.indexes ?? [])
        reasons.set(index, `${unit} could not be compiled`);
    }
    const postponed = new Set(entriesOfKind(verdicts, 'postponed').map(({ index }) => index));
    const editsOf = groupBy(entriesOfKind(verdicts, 'edits'), ({ index }) => index);
    const claims = new Claims();
    const applied = chosen.flatMap((places, index): FileEdits[] => {
      // Several projects may hold a file, and give the same edits for it.
      const edits = uniqueBy(editsOf.get(index) ?? [], ({ file }) => file).map(
        ({ file, edits: own }): FileEdits => [file, own],
      );
      if (postponed.has(index) && !reasons.has(index)) return [];
      const blocked = edits.find(([file]) => !this.#canWrite(file));
      const reason =
        reasons.get(index) ??
        (blocked
          ? `${shownPath(blocked[0])} cannot be edited`
          : edits.length === 0 && 'no project holds it');
      for (const { place, planned } of reason ? places : [])
        this.held.set(place.owner + identityOf(planned), reason || '');
      if (reason || !claims.take(places[0].planned, edits)) return [];
      this.count += places.length;
      return edits;
    });
    const sources = new Map(
      entriesOfKind(verdicts, 'source').map(({ file, text }) => [file, text]),
    );
    const edited = editsByFile(applied);
    for (const [file, edits] of edited) {
      const source = sources.get(file) ?? '';
      if (!this.originals.has(file)) this.originals.set(file, source);
      texts.set(file, applyEdits(source, edits));
    }
    if (edited.size > 0) await this.#recheck(new Set(edited.keys()), verdicts);
    return true;
  }

  #canWrite(file: string): boolean {
    const topic = this.unwritable.has(file) ? 'unwritable' : obstacleIn(file, this.flags);
    if (topic) this.notes.set(file, { kind: 'note', topic, subject: shownPath(file) });
    return !topic;
  }

  /** The best repair of each place that is not in another's way. One in a base serves several places. */
  #choose(): NonEmpty<{ place: Place; planned: Planned }>[] {
    const canWrite = cached((file: string) => this.#canWrite(file));
    const best = placesIn(this.journal).flatMap((place) => {
      const planned = place.repairs.find(
        (one) =>
          isAskedFor(one, this.flags) && !this.reasonAgainst(place, one) && canWrite(one.file),
      );
      return planned ? { place, planned } : [];
    });
    const claims = new Claims();
    return [
      ...groupBy(best, ({ planned }) => JSON.stringify([planned.file, planned.edits])).values(),
    ]
      .sort(([a], [b]) => byTrust(a.planned, b.planned))
      .filter(([{ planned }]) => claims.take(planned, [[planned.file, planned.edits]]));
  }

  async #recheck(edited: ReadonlySet<string>, verdicts: readonly Entry[]): Promise<void> {
    const affected = new Set(entriesOfKind(verdicts, 'affected').flatMap(({ files }) => files));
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
