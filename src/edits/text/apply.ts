// Apart from the other edits, so that the command's printing process loads no compiler.

/** The edits must not overlap, and insertions at one place keep their order. `offset` is where the text starts in its file. */
export function applyEdits(text: string, edits: readonly Edit[], offset = 0): string {
  let [edited, reached] = ['', 0];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    edited += text.slice(reached, edit.start - offset) + edit.text;
    reached = edit.end - offset;
  }
  return edited + text.slice(reached);
}

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

export function overlap(edits: readonly Edit[]): boolean {
  return edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .some((edit, index, sorted) => edit.start < (sorted[index - 1]?.end ?? 0));
}
