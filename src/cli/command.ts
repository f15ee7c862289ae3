import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { ESLint } from 'eslint';
import { BlindSpots } from './blind-spots.js';
import { existingPath, findConfigs } from './discovery.js';
import type { Flags } from './flags.js';
import { createLinter, type FileLinter } from './linter.js';
import { formatForGitHub } from './output/github.js';
import { formatForPeople } from './output/pretty.js';
import { progressOn } from './output/progress.js';
import { counted } from './output/text.js';
import { foldersUpFrom, isWithin, shownPath } from './paths.js';
import { Programs } from './projects/programs.js';
import type { Tsconfig } from './projects/tsconfig.js';
import { shareOut, type Share } from './sources.js';
import { UsageError } from './usage-error.js';

type Format = ESLint.LoadedFormatter['format'];

async function loadFormat(name: string, { eslint, bases }: FileLinter): Promise<Format> {
  if (name === 'pretty') return (results) => formatForPeople(results, bases);
  if (name === 'github') return (results) => formatForGitHub(results, process.env.GITHUB_WORKSPACE);
  try {
    const formatter = await eslint.loadFormatter(name.startsWith('.') ? path.resolve(name) : name);
    return (results, meta) => formatter.format(results, meta);
  } catch {
    throw new UsageError(`cannot load the format "${name}". See liskov --help.`);
  }
}

/** The working directory, or the nearest folder above it that holds every project. */
function rootOf(configs: readonly Tsconfig[]): string {
  const paths = configs.flatMap(({ folder, parsed }) => [
    folder,
    ...parsed.fileNames.map((name) => path.resolve(name)),
  ]);
  return (
    foldersUpFrom(process.cwd()).find((folder) =>
      paths.every((other) => isWithin(other, folder)),
    ) ?? path.parse(paths[0] ?? '').root
  );
}

async function lintAll(
  shares: readonly Share[],
  programs: Programs,
  linter: FileLinter,
  blindSpots: BlindSpots,
): Promise<ESLint.LintResult[]> {
  // V8 would let the heap grow fourfold before it collects the programs that are done.
  if (shares.length > 1) setFlagsFromString('--heap-growing-percent=60');
  const progress = progressOn(process.stderr);
  const results: ESLint.LintResult[] = [];
  try {
    for (const [index, { config, takeFiles }] of shares.entries()) {
      const step = shares.length > 1 ? `[${String(index + 1)}/${String(shares.length)}] ` : '';
      const project = step + shownPath(config.file);
      progress.show(`${project}: reading the project`);
      programs.open(config);
      const files = takeFiles(programs.current);
      for (const [done, file] of files.entries()) {
        if (!programs.current.getSourceFile(file))
          throw new UsageError(
            `${shownPath(config.file)} lists ${shownPath(file)}, which cannot be read.`,
          );
        progress.show(`${project}: ${String(done)} of ${counted(files.length, 'file')}`);
        results.push(...(await linter.lint(file)));
      }
      blindSpots.inspect(config, programs.current, files);
    }
  } finally {
    progress.clear();
  }
  return results.sort((a, b) => (a.filePath < b.filePath ? -1 : 1));
}

/** Gives the exit code. */
export async function runCommand(flags: Flags): Promise<number> {
  const targets = flags.paths.map(existingPath);
  const configs = findConfigs(flags.projects, targets);
  const programs = new Programs(configs);
  const linter = createLinter(flags, programs, rootOf(configs));
  const format = await loadFormat(flags.format, linter);
  const blindSpots = new BlindSpots();
  const results = await lintAll(shareOut(configs, targets), programs, linter, blindSpots);

  const missed = targets.filter(
    (target) => !results.some(({ filePath }) => isWithin(filePath, target)),
  );
  const names = (files: readonly string[]): string =>
    files.map((file) => shownPath(file)).join(', ');
  if (results.length === 0) {
    const where = missed.length > 0 ? ` in ${names(missed)}` : '';
    throw new UsageError(
      `no source files${where} belong to ${names(configs.map(({ file }) => file))}.`,
    );
  }

  const { maxWarnings } = flags;
  const foundWarnings = results.reduce((total, { warningCount }) => total + warningCount, 0);
  const hasTooMany = foundWarnings > maxWarnings;
  const text = await format(
    results,
    hasTooMany ? { maxWarningsExceeded: { maxWarnings, foundWarnings } } : {},
  );
  if (text) console.log(text);
  const notes = [
    ...blindSpots.notes,
    ...linter.unfixed.map((file) => `${shownPath(file)} is not UTF-8, so it was not fixed.`),
    ...(missed.length > 0 ? [`no tsconfig has source files in ${names(missed)}.`] : []),
    ...(hasTooMany
      ? [`too many warnings (${String(foundWarnings)}; the maximum is ${String(maxWarnings)}).`]
      : []),
  ];
  for (const note of notes) console.error(`liskov: ${note}`);
  return hasTooMany || results.some(({ errorCount }) => errorCount > 0) ? 1 : 0;
}
