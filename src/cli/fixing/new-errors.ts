import type * as ts from 'typescript';
import { applyEdits, type Edit } from '../../edits/text/apply.js';
import { groupBy } from '../../support/collections.js';
import type { Planned } from '../journal.js';
import { shownPath } from '../paths.js';
import type { Unit } from '../projects/plan.js';
import type { Programs } from '../projects/programs.js';
import { editsByFile } from './conflicts.js';

// Finds the repairs that add a compiler error to one program.

/** A repair with all of its edits in that program. */
export interface Candidate {
  readonly index: number;
  readonly planned: Planned;
  readonly edits: ReadonlyMap<string, readonly Edit[]>;
  /** The files that it may break. */
  readonly affected: readonly string[];
}

interface CompilerError {
  readonly file: string;
  readonly code: number;
  /** In the text as it was before the repairs. Any place in an edit counts as its start. */
  readonly position: number;
}

/** The compiler adds "Did you mean" to only its first few errors, under another code. */
const PLAIN_CODES = new Map([
  [2552, 2304],
  [2551, 2339],
  [2724, 2305],
  [2833, 2503],
]);

function keyOfError(code: number, position: number): string {
  return [PLAIN_CODES.get(code) ?? code, position].join();
}

function diagnosticsOf(
  program: ts.Program,
  file: string,
  isEdited: boolean,
): readonly ts.Diagnostic[] {
  const source = program.getSourceFile(file);
  if (!source) return [];
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(source),
    ...program.getSemanticDiagnostics(source),
    ...(isEdited && (declaration === true || composite === true)
      ? program.getDeclarationDiagnostics(source)
      : []),
  ];
}

/** Where a position of the edited text was before. */
function positionBefore(position: number, sorted: readonly Edit[]): number {
  let shift = 0;
  for (const { start, end, text } of sorted) {
    if (position < start + shift) break;
    if (position < start + shift + text.length) return start;
    shift += text.length - (end - start);
  }
  return position - shift;
}

/** Gives each failing repair with its error. The unit's program must be open, without the repairs. */
export function failingRepairs(
  programs: Programs,
  unit: Unit,
  candidates: readonly Candidate[],
): Map<Candidate, string> {
  const { texts, current: original } = programs;
  /** The errors in the first group of files that has any. */
  const addedBy = (
    applied: readonly Candidate[],
    ...groups: readonly Iterable<string>[]
  ): CompilerError[] => {
    const edits = editsByFile(applied.flatMap((candidate) => [...candidate.edits]));
    const edited = [...edits].map(
      ([file, own]) => [file, applyEdits(original.getSourceFile(file)?.text ?? '', own)] as const,
    );
    programs.texts = new Map([...texts, ...edited]);
    programs.open(unit);
    programs.texts = texts;
    const errorsIn = (file: string): CompilerError[] => {
      const own = edits.get(file) ?? [];
      const after = diagnosticsOf(programs.current, file, edits.has(file));
      // Most files have no error, and need not be compiled twice.
      const before = after.length > 0 ? diagnosticsOf(original, file, edits.has(file)) : [];
      const known = before.map(({ code, start = 0 }) => {
        const position =
          own.find((edit) => edit.start <= start && start < edit.end)?.start ?? start;
        return keyOfError(code, position);
      });
      const left = groupBy(known, (key) => key);
      const seen = new Map<string, number>();
      return after.flatMap(({ code, start = 0 }) => {
        const position = positionBefore(start, own);
        const key = keyOfError(code, position);
        seen.set(key, (seen.get(key) ?? 0) + 1);
        return (seen.get(key) ?? 0) > (left.get(key)?.length ?? 0) ? { file, code, position } : [];
      });
    };
    for (const group of groups) {
      const errors = [...group].flatMap(errorsIn);
      if (errors.length > 0) return errors;
    }
    return [];
  };
  const failing = new Map<Candidate, string>();
  const blame = (candidate: Candidate, { code, file }: CompilerError): void => {
    if (!failing.has(candidate))
      failing.set(candidate, `it would add TS${String(code)} in ${shownPath(file)}`);
  };
  const owns = ({ planned, edits }: Candidate, { file, position }: CompilerError): boolean =>
    [...(planned.file === file ? [planned.member] : []), ...(edits.get(file) ?? [])].some(
      ({ start, end }) => start <= position && position <= end,
    );
  // Most errors are in the member that was repaired, and cost nothing else once they are found.
  const [all, homes] = [
    candidates.flatMap(({ affected }) => affected),
    new Set(candidates.map(({ planned }) => planned.file)),
  ];
  let [left, files] = [candidates, new Set(all)];
  while (left.length > 0) {
    const near = [...files].filter((file) => homes.has(file));
    const added = addedBy(left, near, files);
    const isNear = added.some(({ file }) => near.includes(file));
    const [first] = added;
    if (!first) break;
    const count = failing.size;
    for (const error of added)
      for (const candidate of left) if (owns(candidate, error)) blame(candidate, error);
    const broken = new Set(added.map(({ file }) => file));
    // The others are traced by halving the suspects, and compiling only the files that broke.
    const sift = (
      cleared: readonly Candidate[],
      suspects: readonly Candidate[],
    ): readonly Candidate[] => {
      const [error] = addedBy([...cleared, ...suspects], broken);
      if (!error) return [...cleared, ...suspects];
      const half = Math.floor(suspects.length / 2);
      if (half > 0) return sift(sift(cleared, suspects.slice(0, half)), suspects.slice(half));
      for (const suspect of suspects) blame(suspect, error);
      return cleared;
    };
    const suspects = left.filter(({ affected }) => affected.some((file) => broken.has(file)));
    if (failing.size === count)
      sift(
        left.filter((one) => !suspects.includes(one)),
        suspects,
      );
    // Which errors the checker gives can depend on the order of the files.
    if (failing.size === count) for (const suspect of suspects) blame(suspect, first);
    // Another repair may have relied on one that is now left out.
    const dropped = left.filter((candidate) => failing.has(candidate));
    left = left.filter((candidate) => !failing.has(candidate));
    const stillAffected = new Set(left.flatMap(({ affected }) => affected));
    const stillEdited = new Set(left.flatMap(({ edits }) => [...edits.keys()]));
    files = new Set([
      ...[...broken, ...(isNear ? [...files].filter((file) => !homes.has(file)) : [])].filter(
        (file) => stillAffected.has(file),
      ),
      ...dropped.flatMap(({ affected }) => affected).filter((file) => stillEdited.has(file)),
    ]);
    if (files.size === 0) break;
  }
  return failing;
}
