// What the run did not see, in a few lines however large the repository is.
import type { ESLint } from 'eslint';
import { groupBy } from '../../support/collections.js';
import { counted, sentenceList } from '../../support/words.js';
import {
  REASONS,
  entriesOfKind,
  type Checked,
  type Entry,
  type LeftOut,
  type Note,
  type Reason,
} from '../journal.js';
import { shownPath } from '../paths.js';
import { totalsOf } from '../tally.js';

export interface RunResult {
  /** In the order of their paths. */
  readonly checked: readonly Checked[];
  readonly journal: readonly Entry[];
  readonly meta: ESLint.ResultsMeta;
  /** What `--fix` has done. */
  readonly fixed: string | undefined;
  readonly isVerbose: boolean;
}

export const MEMORY_REMEDY =
  'Allow more with NODE_OPTIONS=--max-old-space-size=<megabytes>, or name a smaller --project.';

/** The files that someone may have expected to be checked. */
const NAMED_REASONS: readonly Reason[] = ['oversized', 'unparsed', 'unreadable', 'nested'];

/** The largest group first. */
function grouped<Item, Key>(
  items: readonly Item[],
  keyOf: (item: Item) => Key,
): [Key, readonly Item[]][] {
  return [...groupBy(items, keyOf)].sort(([, a], [, b]) => b.length - a.length);
}

function leftOutByReason(journal: readonly Entry[]): [Reason, readonly LeftOut[]][] {
  return grouped(entriesOfKind(journal, 'left out'), ({ reason }) => reason);
}

/** The lines that follow the count of checked files. */
export function accountOf(journal: readonly Entry[]): string[] {
  const total = entriesOfKind(journal, 'left out').length;
  const reasons = leftOutByReason(journal).map(
    ([reason, { length }]) => `${length.toLocaleString('en')} ${REASONS[reason]}`,
  );
  const blind = entriesOfKind(journal, 'checked').reduce(
    (sum, { blindClasses }) => sum + blindClasses,
    0,
  );
  const disabled = entriesOfKind(journal, 'checked').flatMap((one) => one.disabled).length;
  return [
    disabled > 0 && `${counted(disabled, 'report is', 'reports are')} disabled by comments.`,
    total > 0 && `Left out ${counted(total, 'file')}: ${reasons.join('; ')}.`,
    blind > 0 &&
      `${counted(blind, 'class has', 'classes have')} a base that did not resolve, and could not be compared with it.`,
  ].filter((line) => line !== false);
}

/** Each takes its distinct subjects, the commonest first, with the places of each. */
const WORDING: Record<Note['topic'], (groups: [string, string[]][], most: number) => string> = {
  pnp: () =>
    "Yarn Plug'n'Play hides the dependencies from this command. Run YARN_NODE_LINKER=node-modules yarn install first.",
  missing: (groups, most) =>
    `part of a config is missing, so only the rest was used. To get all of it, ${sentenceList(
      groups.map(([remedy, places]) => `${remedy} (for ${sentenceList(places, most - 2)})`),
      most,
    )}.`,
  invalid: (groups, most) =>
    `a config was used only as far as it could be read. ${sentenceList(
      groups.map(
        ([message, places]) => `${sentenceList(places, most - 2)}: ${message.replace(/\.$/, '')}`,
      ),
      most,
    )}.`,
  import: (groups, most) =>
    `could not resolve the types of ${counted(groups.length, 'import')} (${sentenceList(
      groups.map(([name, [place = '']]) => `'${name}' in ${place}`),
      most,
    )}), so nothing is checked against them. Are the dependencies installed?`,
  lenient: (groups, most) =>
    `strictNullChecks is off in ${subjects(groups, most)}, so an override that refuses null or undefined may go unreported.`,
  encoding: (groups, most) =>
    `${subjects(groups, most)} ${groups.length > 1 ? 'are not UTF-8, so they were' : 'is not UTF-8, so it was'} not fixed.`,
  unwritable: (groups, most) =>
    `${subjects(groups, most)} could not be written, so ${groups.length > 1 ? 'they were' : 'it was'} not fixed.`,
  git: (groups, most) =>
    `the files that match .gitignore were left out, though git may track some of them: ${subjects(groups, most)}.`,
  absent: (groups, most) =>
    `${subjects(groups, most)} ${groups.length > 1 ? 'do not exist, and were' : 'does not exist, and was'} taken as deleted. Paths start from the working directory.`,
  tag: (groups, most) =>
    `@covariant names no parameter, and exempts nothing: ${withPlaces(groups, most)}.`,
  comment: (groups, most) =>
    `a comment disables a rule that reports nothing there: ${withPlaces(groups, most)}.`,
  base: (groups, most) => `an ignored base matches nothing: ${withPlaces(groups, most)}.`,
  syntax: (groups, most) =>
    `the compiler that liskov uses does not know the syntax at ${sentenceList(
      groups.flatMap(([, places]) => places),
      most,
    )}, so only what it could read there was checked.`,
  crash: (groups, most) =>
    `the checker failed on ${sentenceList(
      groups.map(([cause, places]) => `${sentenceList(places, most)} (${cause})`),
      most,
    )}. That is a fault of liskov.`,
};

function subjects(groups: [string, string[]][], most: number): string {
  return sentenceList(
    groups.map(([subject]) => subject),
    most,
  );
}

function withPlaces(groups: [string, string[]][], most: number): string {
  return sentenceList(
    groups.map(([subject, places]) => `${subject} (${sentenceList(places, most)})`),
    most,
  );
}

/** A base that did not resolve may be the one that is meant. */
function notesOnIgnoredBases(journal: readonly Entry[]): Note[] {
  const matched = new Set(entriesOfKind(journal, 'matched').flatMap(({ names }) => names));
  const sawAll = !journal.some(
    (entry) => entry.kind === 'abandoned' || (entry.kind === 'checked' && entry.blindClasses > 0),
  );
  return entriesOfKind(journal, 'started')
    .flatMap(({ listed }) => listed)
    .filter(({ name }) => sawAll && !matched.has(name))
    .map(({ name, place }) => ({ kind: 'note', topic: 'base', subject: name, place }));
}

export function notesOf(journal: readonly Entry[], isVerbose: boolean): string[] {
  const most = isVerbose ? Infinity : 3;
  const notes = [...entriesOfKind(journal, 'note'), ...notesOnIgnoredBases(journal)];
  const hasPnp = notes.some(({ topic }) => topic === 'pnp');
  const topics = Object.entries(WORDING).flatMap(([topic, word]) => {
    const groups = grouped(
      notes.filter((note) => note.topic === topic),
      ({ subject }) => subject,
    ).map(([subject, all]): [string, string[]] => [
      subject,
      [...new Set(all.flatMap(({ place }) => place ?? []))],
    ]);
    // They are installed, and the line on Plug'n'Play says why they are not found.
    const isExplained = hasPnp && ['import', 'missing'].includes(topic);
    return groups.length > 0 && !isExplained ? word(groups, most) : [];
  });
  const exhausted = entriesOfKind(journal, 'abandoned')
    .filter(({ reason }) => reason === 'memory')
    .map(({ unit }) => unit);
  return [
    ...topics,
    ...leftOutByReason(journal)
      .filter(([reason]) => NAMED_REASONS.includes(reason))
      .map(
        ([reason, files]) =>
          `not checked, ${REASONS[reason]}: ${sentenceList(
            files.map(({ file }) => shownPath(file)),
            most,
          )}.`,
      ),
    ...(exhausted.length > 0
      ? [`ran out of memory under ${sentenceList(exhausted, most)}. ${MEMORY_REMEDY}`]
      : []),
  ];
}

/** For `--verbose`: each file, with its config or the reason that it is left out. */
export function listingOf(journal: readonly Entry[]): string[] {
  return [
    ...entriesOfKind(journal, 'checked').map(
      ({ file, unit }) => `${shownPath(file)}: checked under ${unit}`,
    ),
    ...entriesOfKind(journal, 'left out').map(
      ({ file, reason }) => `${shownPath(file)}: left out, ${REASONS[reason]}`,
    ),
  ].sort();
}

export function wordTotal(checked: readonly Checked[]): string {
  if (checked.length === 0) return 'No file was checked, since none is affected.';
  const { errors, warnings } = totalsOf(checked);
  const found = `${counted(errors, 'error')} and ${counted(warnings, 'warning')}`;
  return `${errors + warnings > 0 ? found : 'No problems'} in the ${counted(checked.length, 'file')} checked.`;
}
