// The file of accepted reports: `{ file: { 'rule Class.member(parameter)': { count } } }`.
// Versions 1 and 2 have the rule alone as the key, as ESLint does, and such an entry still counts.
import { existsSync, mkdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { cached } from '../../support/collections.js';
import { isRecord } from '../../support/records.js';
import { writeTogether } from '../files.js';
import type { Flags } from '../flags.js';
import type { Place } from '../journal.js';
import { foldersUpFrom, isWithin, shownPath } from '../paths.js';
import { isOwnRule } from '../results.js';
import { repositoryAround } from '../sources/git.js';
import { firstLineOf, UsageError } from '../usage-error.js';

const DEFAULT_NAME = 'liskov-suppressions.json';

/**
 * The entry that states the format, in the shape of any other. It names no real file, so a tool
 * that does not know it drops it in pruning, and the file is then read as version 1.
 */
const MARKER = { file: '$liskov', rule: 'format' };
const VERSION = 3;

/** Another tool may keep more than the count. */
interface Suppression {
  readonly count: number;
}

/** By file, as a path from the root with `/`, and then by rule. */
type Entries = ReadonlyMap<string, ReadonlyMap<string, Suppression>>;

export interface Suppressions {
  readonly file: string;
  /** The folder from which the entries name their files. */
  readonly root: string;
  readonly entries: Entries;
  /** Version 1, which counts only the first of the places that share a pattern. */
  readonly isLegacy: boolean;
}

function hasOwnEntries(entries: Entries): boolean {
  return [...entries.values()].some((rules) => [...rules.keys()].some(isOwnRule));
}

function entriesOf(value: unknown, what: string): [string, unknown][] {
  if (!isRecord(value)) throw new Error(`${what} is not an object`);
  return Object.entries(value);
}

function parse(text: string): Map<string, Map<string, Suppression>> {
  const read = (file: string, [rule, entry]: [string, unknown]): [string, Suppression] => {
    const { count } = isRecord(entry) ? entry : {};
    if (!isRecord(entry) || typeof count !== 'number' || !Number.isInteger(count) || count < 0)
      throw new Error(`${rule} of ${file} has no count`);
    return [rule, { ...entry, count }];
  };
  return new Map(
    entriesOf(JSON.parse(text.replace(/^\uFEFF/, '')), 'it').map(([file, rules]) => [
      file,
      new Map(entriesOf(rules, file).map((entry) => read(file, entry))),
    ]),
  );
}

/** The working directory, and the folders above it in its repository. */
function foldersInRepository(): string[] {
  const repository = repositoryAround(process.cwd()) ?? process.cwd();
  return foldersUpFrom(process.cwd()).filter((folder) => isWithin(folder, repository));
}

function locate(given: string | undefined): string {
  if (given === undefined) {
    const candidates = foldersInRepository().map((folder) => path.join(folder, DEFAULT_NAME));
    return candidates.find((file) => existsSync(file)) ?? path.resolve(DEFAULT_NAME);
  }
  const isFolder =
    /[\\/]$/.test(given) || statSync(given, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? path.resolve(given, DEFAULT_NAME) : path.resolve(given);
}

/**
 * The nearest folder that holds both the file and the working directory. The file does not say
 * from where it was recorded, so a folder in which more of its paths exist comes first.
 */
function rootOf(file: string, names: readonly string[]): string {
  const folders = foldersUpFrom(process.cwd());
  const usual =
    folders.find((folder) => folder === path.dirname(file)) ??
    foldersInRepository().find((folder) => isWithin(file, folder)) ??
    process.cwd();
  const foundIn = cached(
    (folder: string) => names.filter((name) => existsSync(path.resolve(folder, name))).length,
  );
  return folders.reduce((best, folder) => (foundIn(folder) > foundIn(best) ? folder : best), usual);
}

function readEntries(file: string): Map<string, Map<string, Suppression>> {
  try {
    return parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw new UsageError(
      `cannot read ${shownPath(file)}: ${firstLineOf(error).replace(/\.$/, '')}. Restore it, or delete it and run --suppress-all.`,
    );
  }
}

export function readSuppressions({ suppressions, suppressionsLocation }: Flags): Suppressions {
  const file = locate(suppressionsLocation);
  const exists = existsSync(file);
  if (!exists && suppressionsLocation !== undefined && suppressions !== 'record')
    throw new UsageError(`${shownPath(file)} does not exist. Create it with --suppress-all.`);
  const entries = exists ? readEntries(file) : parse('{}');
  const version = entries.get(MARKER.file)?.get(MARKER.rule)?.count ?? 1;
  if (version > VERSION)
    throw new UsageError(`${shownPath(file)} was written by a later release. Upgrade liskov.`);
  entries.delete(MARKER.file);
  const root = rootOf(file, [...entries.keys()]);
  return { file, root, entries, isLegacy: version < 2 && hasOwnEntries(entries) };
}

export async function writeSuppressions({ file, entries, isLegacy }: Suppressions): Promise<void> {
  const sorted = <Value>(map: ReadonlyMap<string, Value>): [string, Value][] =>
    [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  const files = sorted(entries).flatMap(([name, rules]) =>
    rules.size > 0 ? [[name, Object.fromEntries(sorted(rules))] as const] : [],
  );
  const marker = !isLegacy &&
    hasOwnEntries(entries) && { [MARKER.file]: { [MARKER.rule]: { count: VERSION } } };
  const text = JSON.stringify({ ...marker, ...Object.fromEntries(files) }, undefined, 2)
    // One line for each fault keeps merges simple.
    .replaceAll(/\{\n +("count": \d+)\n +\}/g, '{ $1 }');
  mkdirSync(path.dirname(file), { recursive: true });
  const failure = await writeTogether(new Map([[file, `${text}\n`]]));
  if (failure) throw new UsageError(`cannot write ${shownPath(file)}: ${failure.reason}`);
}

export function faultKeyOf({ ruleId, subject }: Place): string {
  return `${ruleId} ${subject}`;
}

export function ruleOfKey(key: string): string {
  return key.split(' ', 1).join();
}

export function storedFor(
  { root, entries }: Suppressions,
  file: string,
): ReadonlyMap<string, Suppression> {
  return entries.get(shownPath(file, root)) ?? new Map();
}

/** How many faults of a rule are recorded for a file, by name or not. */
export function storedCount(suppressions: Suppressions, file: string, rule: string): number {
  return [...storedFor(suppressions, file)].reduce(
    (sum, [key, { count }]) => sum + (ruleOfKey(key) === rule ? count : 0),
    0,
  );
}
