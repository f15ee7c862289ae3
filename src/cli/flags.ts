import path from 'node:path';
import { parseArgs } from 'node:util';
import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import { REPAIR_NAMES, type RepairName } from '../edits/repair-names.js';
import type { Kind } from '../edits/verdict.js';
import { type Level, levelOf } from '../eslint/saved-settings.js';
import { readSpecifiers } from '../eslint/settings.js';
import { sentenceList } from '../support/words.js';
import { isWithin } from './paths.js';
import { firstLineOf, UsageError } from './usage-error.js';

export const HELP = `Usage: liskov [options] [path...]

Checks that the subclasses of a TypeScript or JavaScript project can stand in for their bases.
It reads the source in this folder, or in the paths, each file under its own tsconfig.

Options:
  -p, --project <path>    Check only this tsconfig, or the one in this folder. Repeatable
      --strict            Use the strict preset, not the recommended one
      --no-strict         Use the recommended preset, whatever package.json says
      --rule <rule: level>
                          Set a rule to off, warn or error. Repeatable
      --ignore-pattern <pattern>
                          Leave out the files that match. Repeatable
      --affected          Also check the files that import the paths
      --since <ref>       Check what differs from the merge base with this git ref,
                          and the files that import it
      --fix               Apply the repairs that change only types, and still compile
      --fix-suggestions   Apply the refactorings too, which change no call that worked
      --repair <name>     Apply the repairs of this name, even if they are choices. Repeatable
      --base <Base[.member]>
                          Show and repair only the reports against this base. Repeatable
      --fix-dry-run       Print the repairs as a diff, and write nothing
      --suppress-all      Record today's reports, so that only new ones fail
      --prune-suppressions
                          Drop the recorded reports that are gone
      --suppressions-location <path>
                          Keep them there, not in liskov-suppressions.json
      --ignore-base <name>
                          Add to ignoreBases: Base, Base.member, or a type
                          specifier in JSON. Repeatable
      --cache             Replay the result of each project whose inputs are unchanged
      --cache-location <folder>
                          Keep the cache there, not in node_modules/.cache/liskov
      --max-warnings <n>  Fail on more than n warnings. -1 means no limit
  -f, --format <name>     pretty (the default), json, github, or an ESLint formatter
      --verbose           Show every report in full, and list each file
      --explain <rule>    Print the rule's page
  -h, --help              Show this text
  -v, --version           Show the version

The "liskov" key of package.json may hold strict, rules, ignoreBases and ignorePatterns.

Exit codes: 0 no errors, 1 errors, too many warnings or a failure to check a
project's file, 2 wrong flags, a damaged suppressions file, or nothing could be checked.`;

const OPTIONS = {
  project: { type: 'string', short: 'p', multiple: true },
  strict: { type: 'boolean', default: false },
  'no-strict': { type: 'boolean', default: false },
  explain: { type: 'string' },
  fix: { type: 'boolean', default: false },
  'fix-suggestions': { type: 'boolean', default: false },
  repair: { type: 'string', multiple: true },
  base: { type: 'string', multiple: true },
  'fix-dry-run': { type: 'boolean', default: false },
  rule: { type: 'string', multiple: true },
  'ignore-pattern': { type: 'string', multiple: true },
  affected: { type: 'boolean', default: false },
  since: { type: 'string' },
  'suppress-all': { type: 'boolean', default: false },
  'prune-suppressions': { type: 'boolean', default: false },
  'suppressions-location': { type: 'string' },
  'ignore-base': { type: 'string', multiple: true },
  cache: { type: 'boolean', default: false },
  'cache-location': { type: 'string' },
  'max-warnings': { type: 'string', default: '-1' },
  format: { type: 'string', short: 'f', default: 'pretty' },
  verbose: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
  version: { type: 'boolean', short: 'v', default: false },
} as const;

const CONFLICTS = [
  ['strict', 'no-strict'],
  ['fix', 'fix-dry-run'],
  ['suppress-all', 'prune-suppressions'],
  ['fix-dry-run', 'suppress-all'],
  ['fix-dry-run', 'prune-suppressions'],
] as const;

export interface Flags {
  readonly paths: readonly string[];
  readonly projects: readonly string[];
  /** Missing where package.json decides. */
  readonly strict: boolean | undefined;
  /** By the rule's full name. */
  readonly levels: Readonly<Record<string, Level>>;
  readonly ignorePatterns: readonly string[];
  /** The `ignorePatterns` of package.json do not count either. */
  readonly ignoresNothing?: boolean;
  readonly explain: string | undefined;
  readonly affected: boolean;
  readonly since: string | undefined;
  readonly fix: 'write' | 'show' | undefined;
  /** A repair is applied if it has one of these kinds, or one of these names. */
  readonly repairKinds: readonly Kind[];
  readonly repairNames: readonly RepairName[];
  /** If there are any, only the reports against these count. */
  readonly bases: readonly string[];
  readonly suppressions: 'record' | 'prune' | 'read';
  readonly suppressionsLocation: string | undefined;
  readonly ignoreBases: readonly TypeOrValueSpecifier[];
  readonly cache: boolean;
  readonly cacheLocation: string | undefined;
  readonly maxWarnings: number;
  readonly format: string;
  readonly verbose: boolean;
  readonly help: boolean;
  readonly version: boolean;
}

function specifiersOf(text: string): TypeOrValueSpecifier[] {
  if (!/^\s*[{[]/.test(text)) return text.split(',').map((name) => name.trim());
  try {
    return readSpecifiers('--ignore-base', [JSON.parse(text)].flat());
  } catch {
    throw new UsageError(
      '--ignore-base takes a name, or JSON such as {"from":"package","name":"Base","package":"library"}.',
    );
  }
}

/** `liskov/no-x: off`, as ESLint takes it: bare or as JSON, and several joined by commas. */
function levelsOf(text: string): [string, Level][] {
  return text
    .replaceAll(/[{}[\]"'\s]/g, '')
    .split(',')
    .map((pair) => {
      const [, name, given] = /^(?:liskov\/)?([^:=]+)[:=](\w+)$/.exec(pair) ?? [];
      const level = levelOf(/^\d$/.test(given ?? '') ? Number(given) : given);
      if (!name || !level)
        throw new UsageError(
          `--rule takes a rule and off, warn or error, such as "liskov/no-dropped-result: off", not "${text}".`,
        );
      return [`liskov/${name}`, level];
    });
}

function repairNameOf(text: string): RepairName {
  const name = REPAIR_NAMES.find((known) => known === text.trim());
  if (name) return name;
  throw new UsageError(
    `no repair is named "${text}". The names are ${sentenceList(REPAIR_NAMES)}.`,
  );
}

function limitOf(text: string): number {
  if (!/^(-1|\d+)$/.test(text))
    throw new UsageError(`--max-warnings takes a whole number, not "${text}".`);
  // As in ESLint.
  return text === '-1' ? Infinity : Number(text);
}

function parse(
  given: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  // `parseArgs` would take the -1 for an option.
  const args = given.flatMap((arg, index) => {
    if (given[index - 1] === '--max-warnings' && arg === '-1') return [];
    return arg === '--max-warnings' && given[index + 1] === '-1' ? `${arg}=-1` : arg;
  });
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [sentence] = firstLineOf(error).split(/\.(?: |$)/);
    throw new UsageError(`${sentence ?? ''}. See liskov --help.`);
  }
}

export function parseFlags(args: string[]): Flags {
  const { values, positionals } = parse(args);
  const conflict = CONFLICTS.find((pair) => pair.every((name) => values[name]));
  if (conflict) throw new UsageError(`--${conflict.join(' and --')} cannot be used together.`);
  const { affected, format, verbose, help, version, explain } = values;
  return {
    strict: values.strict || (values['no-strict'] ? false : undefined),
    explain,
    format,
    verbose,
    help,
    version,
    paths: positionals,
    projects: values.project ?? [],
    levels: Object.fromEntries(values.rule?.flatMap(levelsOf) ?? []),
    ignorePatterns: values['ignore-pattern'] ?? [],
    affected: affected && positionals.length > 0,
    since: values.since,
    fix: values['fix-dry-run']
      ? 'show'
      : values.fix || values['fix-suggestions'] || values.repair
        ? 'write'
        : undefined,
    repairKinds: values['fix-suggestions']
      ? ['fix', 'refactoring']
      : values.fix || !values.repair
        ? ['fix']
        : [],
    repairNames: values.repair?.flatMap((list) => list.split(',')).map(repairNameOf) ?? [],
    bases: values.base ?? [],
    suppressions: values['suppress-all']
      ? 'record'
      : values['prune-suppressions']
        ? 'prune'
        : 'read',
    suppressionsLocation: values['suppressions-location'],
    ignoreBases: values['ignore-base']?.flatMap(specifiersOf) ?? [],
    cache: values.cache,
    cacheLocation: values['cache-location'],
    maxWarnings: limitOf(values['max-warnings']),
  };
}

/** The flags of a run that leaves out no file of its paths. */
export const WHOLE_RUN = { ignorePatterns: [], affected: false, since: undefined } as const;

/** Whether the run is about all of a folder, apart from what the team always leaves out. */
export function coversFolder({ paths, affected, since }: Flags, folder: string): boolean {
  const targets = paths.length > 0 ? paths : ['.'];
  return (
    !affected && since === undefined && targets.some((one) => isWithin(folder, path.resolve(one)))
  );
}

/** The runs that see all code which an edit of some files may break, whatever the flags leave out. */
export function widestFlags(flags: Flags, files: readonly string[]): Flags[] {
  const paths = files.every((file) => isWithin(path.resolve(file), process.cwd())) ? [] : files;
  const whole = { ...flags, paths, ignorePatterns: [], ignoresNothing: true };
  return [whole, ...(flags.projects.length > 0 ? [{ ...whole, projects: [] }] : [])];
}
