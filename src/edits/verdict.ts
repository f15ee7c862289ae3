/**
 * How far a repair can be trusted, best first. `docs/repairs.md` has the promises.
 * - `fix`: only types change and nothing stops compiling, so it may be applied unseen.
 * - `checked`: the same, once the compiler has agreed.
 * - `complete`: it may change behaviour, and leaves nothing to do.
 * - `partial`: a person has to finish it.
 */
export const GRADES = ['fix', 'checked', 'complete', 'partial'] as const;

export type Grade = (typeof GRADES)[number];

export function worstOf(...grades: readonly Grade[]): Grade {
  return GRADES.findLast((grade) => grades.includes(grade)) ?? 'fix';
}

/** Whether `liskov --fix` applies a repair, or else `--fix-suggestions`. */
export function isApplied(grade: Grade, withSuggestions: boolean): boolean {
  return grade !== 'partial' && (withSuggestions || grade !== 'complete');
}
