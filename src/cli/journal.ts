import type { ESLint } from 'eslint';
import type { RepairName } from '../edits/repair-names.js';
import type { SignatureChange } from '../edits/repair.js';
import type { Edit } from '../edits/text/apply.js';
import type { Verdict } from '../edits/verdict.js';
import type { Pattern } from '../eslint/patterns.js';
import type { Flags } from './flags.js';
import { shownPath } from './paths.js';

// What the checking process tells the printing one. It outlives a checker that runs out of memory.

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
  pattern: 'matched by an ignore pattern',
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

/** Something that a report is about, outside the reported code. */
export interface Excerpt {
  readonly label: string;
  /** Missing for a built-in. */
  readonly span: Span | undefined;
}

/** A range of source, with the lines that show it. */
export interface Span extends Location {
  readonly endColumn: number;
  /** The lines to show, by number. */
  readonly lines: ReadonlyMap<number, string>;
}

export type FileEdits = readonly [file: string, edits: readonly Edit[]];

/** A repair, as plain data. */
export interface Planned extends Verdict {
  readonly name: RepairName;
  readonly description: string;
  /** The reported file, or that of a base. */
  readonly file: string;
  readonly edits: readonly Edit[];
  /** The member that it is about, which takes one repair at a time. */
  readonly member: { readonly start: number; readonly end: number };
  /** It edits a base, which the repairs of other subtypes may edit alike. */
  readonly isOfBase: boolean;
  readonly subtypeEdits: readonly FileEdits[];
  /** What calls have to follow, and where the function starts that they call. */
  readonly change: (SignatureChange & { readonly start: number }) | undefined;
  /** The lines that it changes, which also tell it again after other edits have moved it. */
  readonly hunks: readonly Hunk[];
}

export interface Hunk {
  readonly line: number;
  readonly before: string;
  readonly after: string;
}

/** One faulty place. A message of ESLint may stand for several in its file. */
export interface Place {
  readonly ruleId: string;
  readonly span: Span;
  /** Names it without its line: `Gate.open(key)`. */
  readonly subject: string;
  readonly messageId: string;
  /** What it would say alone. */
  readonly message: string;
  /** Places have one cause if their rule and these three are the same. */
  readonly base: Excerpt;
  readonly name: string | undefined;
  readonly inherited: Excerpt | undefined;
  readonly isBaseOwn: boolean;
  /** What would settle it in the base, if that is the project's own. */
  readonly remedy: string | undefined;
  readonly help: string;
  /** By the kind of its fault. `categoryOf` also looks at its repairs. */
  readonly canFail: boolean;
  readonly patterns: readonly Pattern[];
  /** The most trusted first. */
  readonly repairs: readonly Planned[];
}

export interface Checked {
  readonly kind: 'checked';
  readonly file: string;
  readonly unit: string;
  /** The rules that are on for it. */
  readonly rules: readonly string[];
  readonly result: ESLint.LintResult;
  /** The places of each message, its own first. A parsing error has none. */
  readonly places: readonly (readonly Place[])[];
  /** The places that a comment has turned off. */
  readonly disabled: readonly Place[];
  /** The classes with an ancestor that did not resolve. */
  readonly blindClasses: number;
  /** Something that a verdict may depend on did not resolve, so a report may be missing. */
  readonly isInDoubt: boolean;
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
    | 'missing'
    | 'invalid'
    | 'import'
    | 'lenient'
    | 'pnp'
    | 'encoding'
    | 'unwritable'
    | 'crash'
    | 'git'
    | 'absent'
    | 'tag'
    | 'comment'
    | 'base'
    | 'syntax';
  readonly subject: string;
  readonly place?: string;
}

/** A program that took the process down, and is not tried again. */
interface Abandoned {
  readonly kind: 'abandoned';
  readonly unit: string;
  readonly reason: Reason;
}

/** What one program makes of the repairs on trial, by their indexes. */
export interface Verified {
  readonly kind: 'verified';
  readonly unit: string;
  /** Why a repair may not be made. One without a reason has to wait for the next pass. */
  readonly rejected: ReadonlyMap<number, string | undefined>;
  readonly accepted: ReadonlyMap<number, readonly FileEdits[]>;
  /** The texts that those edits are made for. */
  readonly sources: ReadonlyMap<string, string>;
  /** The files whose reports they may change. */
  readonly affected: readonly string[];
}

export type Entry =
  | Checked
  | LeftOut
  | Note
  | Abandoned
  | {
      readonly kind: 'started';
      readonly files: number;
      readonly listed: readonly { name: string; place: string }[];
    }
  /** These entries of `ignoreBases` name a type in the program that was just checked. */
  | { readonly kind: 'matched'; readonly names: readonly string[] }
  | Verified
  /** When each source file was last changed. */
  | { readonly kind: 'stamped'; readonly stamps: ReadonlyMap<string, string> }
  /** The repairs at these indexes may affect the program that is being opened. */
  | { readonly kind: 'touched'; readonly unit: string; readonly indexes: readonly number[] }
  | { readonly kind: 'opened'; readonly unit: string }
  /** How a job ends. After `restart`, a new one goes on with the rest. */
  | { readonly kind: 'finished' | 'restart' }
  | { readonly kind: 'refused'; readonly message: string };

export interface Job {
  readonly flags: Flags;
  /** What earlier processes have settled. */
  readonly journal: readonly Entry[];
  /** The texts that fixes have made, which are not on disk yet. */
  readonly texts: ReadonlyMap<string, string>;
  /** Given these, the process tries them with the compiler in place of checking. */
  readonly trial?: readonly Planned[];
  /** The process only looks when the files were changed. */
  readonly isStamping?: boolean;
}

/** Where the jobs of one run are done. */
export interface Runner {
  /** Gives the job's journal, with all that the job has added. */
  run(job: Job): Promise<Entry[]>;
  /** Forgets what was read so far. */
  close(): Promise<void>;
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

export function noteAt(topic: Note['topic'], subject: string, file: string, line: number): Note {
  return { kind: 'note', topic, subject, place: `${shownPath(file)}:${String(line)}` };
}

export function placesIn(journal: readonly Entry[]): Place[] {
  return entriesOfKind(journal, 'checked').flatMap(({ places }) => places.flat());
}
