// What several places may have in common, so that one report can stand for them all.
import type * as ts from 'typescript';
import type { Member } from '../hierarchy/shapes.js';

/** Fewer places than this show no pattern. */
export const FEWEST = 3;

export interface Cause {
  readonly kind: 'function' | 'setters' | 'nullish' | 'ownType' | 'ownArguments' | 'base';
  /** Places share a cause if these are the same. */
  readonly identity: readonly unknown[];
  /** Any other place mentions one of these words. Left out, only the same file is searched. */
  readonly words?: readonly string[];
  /** Whether all the places that name it make a pattern. */
  readonly holds: (all: readonly Cause[]) => boolean;
  /** A place that has an automatic fix keeps its own report, so that `--fix` reaches it. */
  readonly yieldsToFix?: boolean;
  /** For a family: what is counted, what it chose, and where in the base. */
  readonly member?: {
    readonly subtype: ts.Node | undefined;
    readonly choice: unknown;
    readonly base: Member;
    readonly parameter: string;
  };
}

export function atLeast(count: number): Cause['holds'] {
  return (all) => all.length >= count;
}

/** One line of a base, which any of its subclasses may run into. */
export function lineOfBase(line: ts.Node | undefined, ...details: unknown[]): Cause[] {
  return line
    ? [{ kind: 'base', identity: [line, ...details], words: ['extends'], holds: atLeast(FEWEST) }]
    : [];
}
