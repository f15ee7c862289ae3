// What the checking process tells the printing one. It outlives a checker that runs out of memory.
import type { ESLint } from 'eslint';
import type { Edit } from '../repairs/text/edits.js';
import type { Flags } from './flags.js';

export const MAX_MEGABYTES = 2;

/** Why a file is not checked, as the summary words it after a count. */
export const REASONS = {
  ignored: 'ignored by git',
  output: 'build output',
  vendored: 'vendored',
  minified: 'minified',
  oversized: `over ${String(MAX_MEGABYTES)} MB`,
  component: 'Vue, Svelte or Astro (use the ESLint plugin)',
  outside: 'outside --project',
  pattern: 'matched by --ignore-pattern',
  unparsed: 'with a syntax error',
  unreadable: 'unreadable',
  nested: 'too deeply nested',
  memory: 'out of memory',
  crashed: 'on which the checker failed',
} as const;

export type Reason = keyof typeof REASONS;

export interface Location {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface BaseNotice {
  readonly label: string;
  /** Missing for a built-in. */
  readonly place: Location | undefined;
  /** The other places that the report stands for. */
  readonly others: readonly Location[];
}

export interface Checked {
  readonly kind: 'checked';
  readonly file: string;
  readonly unit: string;
  readonly result: ESLint.LintResult;
  /** The base of each message. */
  readonly bases: readonly (BaseNotice | undefined)[];
  /** The classes with a base that did not resolve. */
  readonly blindClasses: number;
}

export interface LeftOut {
  readonly kind: 'left out';
  readonly file: string;
  readonly reason: Reason;
  /** The file is named or in a project, so a run without it must not pass. */
  readonly isFailure?: boolean;
}

export interface Note {
  readonly kind: 'note';
  /** The notes on one topic make one line. */
  readonly topic:
    'missing' | 'invalid' | 'import' | 'lenient' | 'pnp' | 'encoding' | 'unwritable' | 'crash';
  readonly subject: string;
  readonly place?: string;
}

/** A program that took the process down, and is not tried again. */
interface Abandoned {
  readonly kind: 'abandoned';
  readonly unit: string;
  readonly reason: Reason;
}

export type Entry =
  | Checked
  | LeftOut
  | Note
  | Abandoned
  | { readonly kind: 'started'; readonly files: number; readonly rules: readonly string[] }
  /** Of the fixes on trial: the one at an index adds a compiler error, or a file imports what they edit. */
  | { readonly kind: 'held'; readonly index: number; readonly error: string }
  | { readonly kind: 'dependents'; readonly files: readonly string[] }
  | { readonly kind: 'opened'; readonly unit: string }
  /** How the process ends. After `restart`, a new one goes on with the rest. */
  | { readonly kind: 'finished' | 'restart' }
  | { readonly kind: 'refused'; readonly message: string };

export interface Fix extends Edit {
  readonly file: string;
}

export interface Job {
  readonly flags: Flags;
  /** What earlier processes have settled. */
  readonly journal: readonly Entry[];
  /** The texts that fixes have made, which are not on disk yet. */
  readonly texts: ReadonlyMap<string, string>;
  /** Given these, the process tries them with the compiler in place of checking. */
  readonly trial?: readonly Fix[];
}

export type Send = (entries: readonly Entry[]) => Promise<void>;

export function entriesOfKind<Kind extends Entry['kind']>(
  journal: readonly Entry[],
  kind: Kind,
): (Entry & { kind: Kind })[] {
  return journal.filter((entry): entry is Entry & { kind: Kind } => entry.kind === kind);
}

/** The files that no program may hold. */
export function tooDeepIn(journal: readonly Entry[]): Set<string> {
  return new Set(
    entriesOfKind(journal, 'left out').flatMap(({ file, reason }) =>
      reason === 'nested' ? file : [],
    ),
  );
}
