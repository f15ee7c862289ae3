// How far a repair can be trusted. `docs/repairs.md` has the promises.

/**
 * What a repair changes, least first.
 * - `fix`: only the override's types, and the fault is gone.
 * - `refactoring`: code, but no call that the override's own signature allowed.
 * - `choice`: something that only the author can judge.
 */
const KINDS = ['fix', 'refactoring', 'choice'] as const;
export type Kind = (typeof KINDS)[number];

/** Who knows that it compiles: the rule, the compiler once it is asked, or nobody yet. */
const PROOFS = ['proved', 'compiler', 'unfinished'] as const;

export interface Verdict {
  readonly kind: Kind;
  readonly proof: (typeof PROOFS)[number];
}

export const PROVED_FIX: Verdict = { kind: 'fix', proof: 'proved' };
export const UNPROVED_FIX: Verdict = { kind: 'fix', proof: 'compiler' };
export const REFACTORING: Verdict = { kind: 'refactoring', proof: 'compiler' };
export const CHOICE: Verdict = { kind: 'choice', proof: 'compiler' };
export const UNFINISHED: Verdict = { kind: 'choice', proof: 'unfinished' };

/** The verdict on a repair that is made of several parts. */
export function weakest(...verdicts: readonly Verdict[]): Verdict {
  return {
    kind: KINDS.findLast((kind) => verdicts.some((one) => one.kind === kind)) ?? 'fix',
    proof: PROOFS.findLast((proof) => verdicts.some((one) => one.proof === proof)) ?? 'proved',
  };
}

/** Whether an editor may apply it on save. */
export function isProvedFix({ kind, proof }: Verdict): boolean {
  return kind === 'fix' && proof === 'proved';
}

export function isUnfinished({ proof }: Verdict): boolean {
  return proof === 'unfinished';
}

/** Sorts the repair that changes least to the front. */
export function byTrust(a: Verdict, b: Verdict): number {
  const rank = ({ kind, proof }: Verdict): number =>
    KINDS.indexOf(kind) * PROOFS.length + PROOFS.indexOf(proof);
  return rank(a) - rank(b);
}
