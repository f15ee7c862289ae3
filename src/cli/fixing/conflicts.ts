import type { Edit } from '../../edits/text/apply.js';
import { getOrCreate, groupBy, uniqueBy } from '../../support/collections.js';
import type { FileEdits, Planned } from '../journal.js';

// Which repairs can be made in one pass.

function isSame(a: Edit, b: Edit): boolean {
  return a.start === b.start && a.end === b.end && a.text === b.text;
}

/** In the order of the text. Two repairs that need the same import add it once. */
export function editsByFile(all: readonly FileEdits[]): Map<string, Edit[]> {
  return new Map(
    [...groupBy(all, ([file]) => file)].map(([file, own]) => [
      file,
      uniqueBy(
        own.flatMap(([, edits]) => edits),
        (edit) => JSON.stringify([edit.start, edit.end, edit.text]),
      ).sort((a, b) => a.start - b.start || a.end - b.end),
    ]),
  );
}

/** The parts of files that the repairs of a pass have taken. */
export class Claims {
  readonly #taken = new Map<string, Edit[]>();

  /** Takes a repair's member and its edits, unless another has one of them. */
  take({ file: home, member, isOfBase }: Planned, all: readonly FileEdits[]): boolean {
    const wanted: readonly FileEdits[] = isOfBase
      ? all
      : [[home, [{ ...member, text: '' }]], ...all];
    const clashes = ([file, edits]: FileEdits): boolean =>
      edits.some((edit) =>
        this.#taken.get(file)?.some(
          // An edit that writes nothing is there to keep two repairs apart.
          (other) =>
            edit.start <= other.end &&
            other.start <= edit.end &&
            !(edit.text && isSame(edit, other)),
        ),
      );
    if (wanted.some(clashes)) return false;
    for (const [file, edits] of wanted) {
      const taken = getOrCreate(this.#taken, file, () => []);
      taken.push(...edits.filter((edit) => !taken.some((other) => isSame(edit, other))));
    }
    return true;
  }
}
