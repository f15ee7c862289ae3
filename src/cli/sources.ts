// Which files are linted, and under which tsconfig.
import path from 'node:path';
import type * as ts from 'typescript';
import { isWithin } from './paths.js';
import type { Tsconfig } from './projects/tsconfig.js';

const SOURCE = /\.[cm]?[jt]sx?$/;
const EMITTED = /\.(d\.[cm]?ts|[cm]?jsx?)$/;

/** The work under one tsconfig. */
export interface Share {
  readonly config: Tsconfig;
  /** Each file is given out once in a run. */
  readonly takeFiles: (program: ts.Program) => string[];
}

function listedIn({ parsed }: Tsconfig): string[] {
  return parsed.fileNames.map((name) => path.resolve(name));
}

/** Whether a tsconfig may have a file at or under a path. */
export function mayHold(config: Tsconfig, target: string): boolean {
  const { folder, listsEntries } = config;
  return (
    (listsEntries && (isWithin(target, folder) || isWithin(folder, target))) ||
    listedIn(config).some((file) => isWithin(file, target))
  );
}

/** A bundler's folder is named in no tsconfig, and is nearly always `dist`. */
function outputFoldersOf({ folder, parsed: { options } }: Tsconfig): string[] {
  return [options.outDir, options.declarationDir, 'dist']
    .flatMap((name) => (name === undefined ? [] : path.resolve(folder, name)))
    .filter((output) => !isWithin(folder, output));
}

/** Of the tsconfigs that list a file, the nearest one above it. */
function ownersOf(configs: readonly Tsconfig[]): Map<string, Tsconfig> {
  const owners = new Map<string, Tsconfig>();
  const nearness = (file: string, { folder }: Tsconfig): number =>
    isWithin(file, folder) ? folder.length : 0;
  for (const config of configs) {
    for (const file of listedIn(config)) {
      const owner = owners.get(file);
      if (!owner || nearness(file, config) > nearness(file, owner)) owners.set(file, config);
    }
  }
  return owners;
}

export function shareOut(configs: readonly Tsconfig[], targets: readonly string[]): Share[] {
  const owners = ownersOf(configs);
  const outputs = configs.flatMap(outputFoldersOf);
  const isWanted = (file: string, { folder }: Tsconfig): boolean =>
    SOURCE.test(file) &&
    !path.relative(folder, file).split(path.sep).includes('node_modules') &&
    !(EMITTED.test(file) && outputs.some((output) => isWithin(file, output))) &&
    (targets.length === 0 || targets.some((target) => isWithin(file, target)));

  return configs.flatMap((config) => {
    const listed = listedIn(config).filter(
      (file) => owners.get(file) === config && isWanted(file, config),
    );
    const followsImports =
      config.listsEntries &&
      (targets.length === 0 || targets.some((target) => mayHold(config, target)));
    const takeFiles = (program: ts.Program): string[] => {
      const imported = (followsImports ? program.getSourceFiles() : [])
        .map(({ fileName }) => path.resolve(fileName))
        .filter(
          (file) => !owners.has(file) && isWithin(file, config.folder) && isWanted(file, config),
        );
      for (const file of imported) owners.set(file, config);
      return [...listed, ...imported];
    };
    return listed.length > 0 || followsImports ? { config, takeFiles } : [];
  });
}
