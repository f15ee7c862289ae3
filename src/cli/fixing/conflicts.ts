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

const BLOCK_LENGTH = 256;

/** Spans that meet have one of these keys in common, so a span is compared only with those near it. */
export function blocksOf(file: string, { start, end }: Pick<Edit, 'start' | 'end'>): string[] {
  const first = Math.floor(start / BLOCK_LENGTH);
  return Array.from(
    { length: Math.floor(end / BLOCK_LENGTH) - first + 1 },
    (_, index) => `${String(first + index)} ${file}`,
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
    const parts = wanted.flatMap(([file, edits]) =>
      edits.flatMap((edit) =>
        blocksOf(file, edit).map((block) => ({
          edit,
          taken: getOrCreate(this.#taken, block, () => []),
        })),
      ),
    );
    // An edit that writes nothing is there to keep two repairs apart.
    const clashes = (edit: Edit, other: Edit): boolean =>
      edit.start <= other.end && other.start <= edit.end && !(edit.text && isSame(edit, other));
    if (parts.some(({ edit, taken }) => taken.some((other) => clashes(edit, other)))) return false;
    for (const { edit, taken } of parts)
      if (!taken.some((other) => isSame(edit, other))) taken.push(edit);
    return true;
  }
}
