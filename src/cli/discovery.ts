// Which tsconfigs a run is about.
import { existsSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import * as ts from 'typescript';
import { getOrCreate } from '../collections.js';
import { foldersUpFrom, isWithin, shownPath } from './paths.js';
import { configIn, readTsconfig, type Tsconfig } from './projects/tsconfig.js';
import { mayHold } from './sources.js';
import { UsageError } from './usage-error.js';
import { workspacesOf } from './workspaces.js';

export function existingPath(given: string): string {
  if (!existsSync(given)) throw new UsageError(`${given} does not exist.`);
  return realpathSync(given);
}

function namedConfig(given: string): string {
  const named = existingPath(given);
  const file = statSync(named).isDirectory() ? configIn(named) : named;
  if (!file) throw new UsageError(`no tsconfig.json or jsconfig.json in ${given}.`);
  return file;
}

/** Each tsconfig comes after those that it references. */
function withReferences(files: readonly string[], read: (file: string) => Tsconfig): Tsconfig[] {
  const seen = new Set<string>();
  const visit = (file: string): Tsconfig[] => {
    if (seen.has(file)) return [];
    seen.add(file);
    const config = read(file);
    const references = config.parsed.projectReferences ?? [];
    return [
      ...references.flatMap((other) => visit(path.resolve(ts.resolveProjectReferencePath(other)))),
      config,
    ];
  };
  return files.flatMap(visit);
}

/** Climbs to the first folder with a tsconfig or workspaces, and on while they miss the path. */
function search(target: string | undefined, read: (file: string) => Tsconfig): Tsconfig[] {
  const start = target ?? process.cwd();
  const folder = statSync(start).isDirectory() ? start : path.dirname(start);
  let nearest: Tsconfig[] | undefined;
  for (const around of foldersUpFrom(folder)) {
    const packages = workspacesOf(around).filter(
      (other) => !target || isWithin(other, target) || isWithin(target, other),
    );
    const files = [...packages, around].flatMap((other) => configIn(other) ?? []);
    if (files.length === 0) continue;
    const configs = withReferences(files, read);
    if (!target || configs.some((config) => mayHold(config, target))) return configs;
    nearest ??= configs;
  }
  if (nearest) return nearest;
  throw new UsageError(
    `no tsconfig.json or jsconfig.json in ${target ? shownPath(folder) : 'this folder'} or above it. Name one with --project.`,
  );
}

export function findConfigs(projects: readonly string[], targets: readonly string[]): Tsconfig[] {
  const known = new Map<string, Tsconfig>();
  const read = (file: string): Tsconfig => getOrCreate(known, file, () => readTsconfig(file));
  if (projects.length > 0) return withReferences(projects.map(namedConfig), read);
  if (targets.length === 0) return search(undefined, read);
  return [...new Set(targets.flatMap((target) => search(target, read)))];
}
