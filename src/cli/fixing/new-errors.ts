import * as ts from 'typescript';
import { applyEdits, type Edit } from '../../edits/text/apply.js';
import { groupBy, indexBy } from '../../support/collections.js';
import type { FileEdits, Planned } from '../journal.js';
import { shownPath } from '../paths.js';
import type { Unit } from '../projects/plan.js';
import type { Programs } from '../projects/programs.js';
import { blocksOf, editsByFile } from './conflicts.js';

// Finds the repairs that add a compiler error to one program.

export interface Candidate {
  readonly index: number;
  readonly planned: Planned;
  readonly edits: readonly FileEdits[];
}

interface CompilerError {
  /** The same for one error, whichever repairs are applied. */
  readonly key: string;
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

/** A module, its helpers or the globals of a package cannot be found. Installing it settles that. */
const MISSING_PACKAGE = [2307, 2354, 2580, 2591, 2792, 7016];

function saysPackageIsMissing({ code, messageText }: ts.Diagnostic): boolean {
  return (
    MISSING_PACKAGE.includes(code) &&
    !/module '\./.test(ts.flattenDiagnosticMessageText(messageText, ' '))
  );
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
  ].filter((diagnostic) => !saysPackageIsMissing(diagnostic));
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

type Compile = (applied: readonly Candidate[]) => (files: Iterable<string>) => CompilerError[];

/** Gives the errors that some repairs add to the open program. */
function compilerFor(programs: Programs, unit: Unit): Compile {
  const { texts, current: original } = programs;
  return (applied) => {
    const edits = editsByFile(applied.flatMap((candidate) => candidate.edits));
    const edited = [...edits].map(
      ([file, own]) => [file, applyEdits(original.getSourceFile(file)?.text ?? '', own)] as const,
    );
    programs.texts = new Map([...texts, ...edited]);
    programs.open(unit);
    programs.texts = texts;
    const errorsOf = (program: ts.Program, file: string): CompilerError[] => {
      const own = edits.get(file) ?? [];
      const errors = diagnosticsOf(program, file, edits.has(file)).map(({ code, start = 0 }) => {
        const position =
          program === original
            ? (own.find((edit) => edit.start <= start && start < edit.end)?.start ?? start)
            : positionBefore(start, own);
        return {
          file,
          code,
          position,
          key: [file, PLAIN_CODES.get(code) ?? code, position].join(),
        };
      });
      return [...groupBy(errors, ({ key }) => key).values()].flatMap((alike) =>
        alike.map((error, count) => ({ ...error, key: [error.key, count].join() })),
      );
    };
    return (files) =>
      [...files].flatMap((file) => {
        const after = errorsOf(programs.current, file);
        // Most files have no error, and need not be compiled twice.
        const before = new Set(
          (after.length > 0 ? errorsOf(original, file) : []).map(({ key }) => key),
        );
        return after.filter(({ key }) => !before.has(key));
      });
  };
}

type Blame = readonly [Candidate, CompilerError];

/** An error in a repair's member, or in one of its edits, is that repair's. */
function traceByPlace(suspects: readonly Candidate[], errors: readonly CompilerError[]): Blame[] {
  const parts = suspects.flatMap((one) =>
    [[one.planned.file, [one.planned.member]] as const, ...one.edits].flatMap(([file, spans]) =>
      spans.map((span) => ({ one, file, span })),
    ),
  );
  const near = indexBy(parts, ({ file, span }) => blocksOf(file, span));
  return errors.flatMap((error) =>
    near(blocksOf(error.file, { start: error.position, end: error.position }))
      .filter(({ span }) => span.start <= error.position && error.position <= span.end)
      .map(({ one }): Blame => [one, error]),
  );
}

/**
 * Traces all errors at once. For each bit of their positions in the list, the repairs are split in
 * two, and the half that shows an error gives that bit of its culprit's position.
 */
function traceByBits(
  compile: Compile,
  suspects: readonly Candidate[],
  errors: readonly CompilerError[],
): Blame[] {
  const files = new Set(errors.map(({ file }) => file));
  const positions = new Map(errors.map((error) => [error, 0]));
  for (let bit = 1; bit < suspects.length && positions.size > 0; bit *= 2) {
    const shownBy = (value: number): Set<string> =>
      new Set(
        compile(suspects.filter((_, at) => (at & bit) === value))(files).map(({ key }) => key),
      );
    const [unset, set] = [shownBy(0), shownBy(bit)];
    for (const [error, position] of positions) {
      if (set.has(error.key) === unset.has(error.key)) positions.delete(error);
      else if (set.has(error.key)) positions.set(error, position + bit);
    }
  }
  return [...positions].flatMap(([error, at]) =>
    suspects.slice(at, at + 1).map((one): Blame => [one, error]),
  );
}

/** For an error that several repairs cause: the first with which it appears, and those that edit its base alike. */
function traceByHalving(
  compile: Compile,
  suspects: readonly Candidate[],
  error: CompilerError,
): Blame[] {
  let [clean, broken] = [0, suspects.length];
  while (broken - clean > 1) {
    const count = Math.floor((clean + broken) / 2);
    if (compile(suspects.slice(0, count))([error.file]).some(({ key }) => key === error.key))
      broken = count;
    else clean = count;
  }
  const culprit = suspects[clean]?.planned;
  return suspects
    .filter(
      ({ planned }) =>
        planned.file === culprit?.file && planned.member.start === culprit.member.start,
    )
    .map((one) => [one, error]);
}

/**
 * Gives each failing repair with its error. The unit's program must be open, without the repairs.
 * `filesOf` gives the files that an edit of some others may break.
 */
export function failingRepairs(
  programs: Programs,
  unit: Unit,
  candidates: readonly Candidate[],
  filesOf: (edited: string[]) => string[],
): Map<Candidate, string> {
  const original = programs.current;
  const compile = compilerFor(programs, unit);

  const failing = new Map<Candidate, string>();
  for (let left = candidates; left.length > 0; left = left.filter((one) => !failing.has(one))) {
    const errorsIn = compile(left);
    // Most errors are in the edited files, and the importers wait until those are clean.
    const edited = new Set(left.flatMap(({ edits }) => edits.map(([file]) => file)));
    const files = filesOf([...edited]);
    const near = errorsIn(files.filter((file) => edited.has(file)));
    const errors = near.length > 0 ? near : errorsIn(files.filter((file) => !edited.has(file)));
    if (!errors[0]) break;
    let blames = traceByPlace(left, errors);
    if (blames.length === 0) blames = traceByBits(compile, left, errors);
    if (blames.length === 0) blames = traceByHalving(compile, left, errors[0]);
    for (const [candidate, { code, file, position }] of blames.toReversed()) {
      const line = original.getSourceFile(file)?.getLineAndCharacterOfPosition(position).line ?? 0;
      failing.set(
        candidate,
        `it would add TS${String(code)} in ${shownPath(file)}:${String(line + 1)}`,
      );
    }
  }
  return failing;
}
