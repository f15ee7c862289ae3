// What a run is about: its source files, and the configs and packages around them.
import { statSync } from 'node:fs';
import path from 'node:path';
import ignore from 'ignore';
import * as ts from 'typescript';
import { type SavedSettings, settingsFinder } from '../../eslint/saved-settings.js';
import { cached, reachable } from '../../support/collections.js';
import type { Flags } from '../flags.js';
import type { Reason } from '../journal.js';
import { foldersUpFrom, isWithin, renamed, resolveArgument, shownPath, SOURCE } from '../paths.js';
import { OwnPackages } from '../projects/own-packages.js';
import {
  configReader,
  type ConfigReader,
  DEFAULT_NAMES,
  type Tsconfig,
} from '../projects/tsconfig.js';
import { asUsage, UsageError } from '../usage-error.js';
import { type Checkout, checkoutAround } from './checkout.js';
import { EMITTED, exclusionsUnder } from './exclusions.js';
import { COMPONENT, CONFIG, MANIFEST, walk } from './walk.js';

export interface Inventory {
  /** The files to check. */
  readonly wanted: ReadonlySet<string>;
  /** Those of them that the user named one by one. */
  readonly named: ReadonlySet<string>;
  /** All source in the checkout, so that naming a path changes no project. */
  readonly source: readonly string[];
  /** The Vue, Svelte and Astro files in the checkout, which no program holds. */
  readonly components: readonly string[];
  readonly leftOut: ReadonlyMap<string, Reason>;
  /** The source that git ignores, apart from build output. */
  readonly generated: () => string[];
  /** The configs that may take a file. */
  readonly configs: readonly Tsconfig[];
  readonly packages: OwnPackages;
  readonly readConfig: ConfigReader;
  /** One file that symbolic links give several paths goes by one of them. */
  readonly listedAs: (file: string) => string;
  /** The nearest `liskov` key of a package.json. */
  readonly savedFor: (file: string) => SavedSettings | undefined;
  readonly isIgnored: (file: string) => boolean;
  readonly gitFailures: readonly string[];
  /** All of it that can change how an import resolves, or how a file is judged, as plain data. */
  readonly describe: () => unknown;
}

function folderOf(target: string): string {
  return statSync(target).isDirectory() ? target : path.dirname(target);
}

function namedConfig(given: string): string {
  const named = resolveArgument(given);
  const file = (
    folderOf(named) === named ? DEFAULT_NAMES.map((name) => path.join(named, name)) : [named]
  ).find((candidate) => ts.sys.fileExists(candidate));
  if (!file) throw new UsageError(`no tsconfig.json or jsconfig.json in ${given}.`);
  return file;
}

function configsAbove({ root, repository }: Checkout): string[] {
  return foldersUpFrom(root)
    .slice(1)
    .filter((folder) => !repository || isWithin(folder, repository))
    .flatMap((folder) => ts.sys.readDirectory(folder, ['.json'], undefined, ['*'], 1))
    .filter((file) => CONFIG.test(path.basename(file)))
    .map((file) => path.resolve(file));
}

function withReferences(files: readonly string[], read: ConfigReader): Tsconfig[] {
  return reachable(files, (file) => read(file).references).map(read);
}

/** Patterns, read as in `.gitignore` from a folder, with `{a,b}` as in ESLint. `undefined` where none matches. */
function matcherOf(
  patterns: readonly string[],
  folder: string,
): (file: string) => boolean | undefined {
  const expand = (pattern: string): string[] => {
    const [, before = '', choices, after = ''] =
      /^(.*)\{([^{}]*,[^{}]*)\}(.*)$/.exec(pattern) ?? [];
    return choices?.split(',').flatMap((choice) => expand(before + choice + after)) ?? [pattern];
  };
  const rules = ignore({ ignorecase: false }).add(
    patterns.flatMap(expand).map((pattern) => pattern.replace(/^(!?)\.\//, '$1/')),
  );
  return (file) => {
    if (patterns.length === 0 || file === folder || !isWithin(file, folder)) return undefined;
    const { ignored, unignored } = rules.test(shownPath(file, folder));
    return ignored || (unignored ? false : undefined);
  };
}

export function takeInventory({
  paths,
  projects,
  ignorePatterns,
  ignoresNothing,
}: Flags): Inventory {
  const namedConfigs = projects.map(namedConfig);
  const given = paths.map(resolveArgument);
  const starts = [...given, ...namedConfigs].map(folderOf);
  const checkouts = new Map(
    [...new Set(starts.length > 0 ? starts : [process.cwd()])]
      .map(checkoutAround)
      .map((checkout) => [checkout.root, checkout]),
  );
  const listings = [...checkouts.values()].map(walk);
  const files = [...new Set(listings.flatMap((listing) => listing.files))];
  const kept = new Set(
    listings.flatMap((listing) => listing.files.filter((file) => !listing.ignored.has(file))),
  );
  const keptAs = (kind: RegExp): string[] =>
    [...kept].filter((file) => kind.test(path.basename(file)));

  const packages = new OwnPackages(keptAs(MANIFEST));
  const aliases = new Map(listings.flatMap((listing) => [...listing.aliases]));
  const listedAs = (file: string): string => {
    const other = renamed(renamed(file, aliases), aliases);
    return other !== file && kept.has(other) ? other : file;
  };
  const readConfig = configReader(packages, listedAs);
  const allConfigs = withReferences(
    [...namedConfigs, ...keptAs(CONFIG), ...[...checkouts.values()].flatMap(configsAbove)],
    readConfig,
  );
  const configs = projects.length > 0 ? withReferences(namedConfigs, readConfig) : allConfigs;
  const exclusionOf = exclusionsUnder(allConfigs);
  packages.builtWith(
    allConfigs,
    (file, folder) => kept.has(file) && exclusionOf(file, folder) !== 'output',
  );

  // A named project's files may lie anywhere.
  const projectFiles = projects.length > 0 ? configs.flatMap((config) => [...config.files]) : [];
  const folders = projects.length > 0 ? configs.map(({ folder }) => folder) : [process.cwd()];
  const targets = given.length > 0 ? given : folders;
  const isListed = new Set(given.length > 0 ? [] : projectFiles);
  const isNamed = new Set(given);
  const byFlag = matcherOf(ignorePatterns, process.cwd());
  const findSaved = settingsFinder();
  const savedFor = (file: string): SavedSettings | undefined =>
    asUsage(() => findSaved(path.dirname(file)));
  const bySetting = cached((saved: SavedSettings | undefined) =>
    matcherOf(saved?.ignorePatterns ?? [], path.dirname(saved?.file ?? '')),
  );
  const isIgnored = (file: string): boolean =>
    byFlag(file) ?? (!ignoresNothing && bySetting(savedFor(file))(file)) ?? false;
  const wanted = new Set<string>();
  const leftOut = new Map<string, Reason>();
  const ignored = new Set(files.filter((file) => !kept.has(file)));
  for (const file of new Set([
    ...files,
    ...given.filter((one) => folderOf(one) !== one),
    ...projectFiles,
  ])) {
    if (!SOURCE.test(file) && !COMPONENT.test(file)) continue;
    const target =
      targets.findLast((other) => isWithin(file, other)) ??
      (isListed.has(file) && !file.split(path.sep).includes('node_modules') ? file : undefined);
    if (!target) continue;
    const isForced = isNamed.has(file) && SOURCE.test(file);
    const reason = isForced ? undefined : ignored.has(file) ? 'ignored' : exclusionOf(file, target);
    if (isIgnored(file)) leftOut.set(file, 'pattern');
    else if (reason) leftOut.set(file, reason);
    else wanted.add(file);
  }
  const named = new Set(given.filter((file) => wanted.has(file)));
  const source = [...new Set([...keptAs(SOURCE), ...wanted])].filter((file) => !leftOut.has(file));
  const gitFailures = listings.flatMap((listing) => listing.gitFailures);
  return {
    wanted,
    named,
    source,
    components: keptAs(COMPONENT),
    leftOut,
    generated: () =>
      [...ignored].filter(
        (file) =>
          SOURCE.test(file) &&
          (!EMITTED.test(file) || exclusionOf(file, process.cwd()) !== 'output'),
      ),
    configs,
    packages,
    readConfig,
    listedAs,
    savedFor,
    isIgnored,
    gitFailures,
    describe: () => [
      kept,
      wanted,
      aliases,
      packages.describe(),
      allConfigs.map((config) => ({ ...config, parsed: config.parsed.options })),
    ],
  };
}
