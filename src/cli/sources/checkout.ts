// The folder tree that a path belongs to. All of it is read, so that a file gets the same project
// whether or not it is named.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { readJson } from '../../support/json.js';
import { foldersUpFrom, isWithin } from '../paths.js';
import { repositoryAround } from './git.js';
import { ignoreRulesFrom } from './ignore-rules.js';

export interface Checkout {
  readonly root: string;
  readonly repository: string | undefined;
  /** The outermost folder whose ignore rules count. */
  readonly top: string;
}

const WORKSPACE_FILES = ['pnpm-workspace.yaml', 'lerna.json', 'nx.json', 'rush.json', 'deno.json'];

function hasPackage(folder: string): boolean {
  return existsSync(path.join(folder, 'package.json'));
}

export function hasWorkspaces(folder: string): boolean {
  return (
    WORKSPACE_FILES.some((name) => existsSync(path.join(folder, name))) ||
    'workspaces' in readJson(path.join(folder, 'package.json'))
  );
}

export function checkoutAround(folder: string): Checkout {
  const start = isWithin(folder, process.cwd()) ? process.cwd() : folder;
  const repository = repositoryAround(start);
  const folders = foldersUpFrom(start).filter(
    (around) => !repository || isWithin(around, repository),
  );
  const root = folders.findLast(repository ? hasPackage : hasWorkspaces) ?? start;
  const top =
    repository ?? folders.findLast((around) => around === root || hasPackage(around)) ?? root;
  // Whoever names an ignored or installed folder means it, and it is no part of what lies around it.
  const isApart =
    ignoreRulesFrom(top)(folder + path.sep) ||
    path.relative(root, folder).split(path.sep).includes('node_modules');
  return isApart ? { root: folder, repository: undefined, top: folder } : { root, repository, top };
}
