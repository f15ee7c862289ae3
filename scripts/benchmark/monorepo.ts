import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { COMMAND, DEVELOPMENT, runLinter } from '../support/eslint.js';
import { checkOut, type Library } from '../support/libraries.js';
import { verdict, writeFiles } from '../support/shell.js';
import { hookFlags, usageOf } from './usage.js';

const PACKAGES = 12;
/** Garbage may wait for its collection, but no program may stay. */
const BUDGET = 2;

/** The command's peak memory on many copies of a library, against one copy. */
export function benchmarkMonorepo(library: Library): void {
  const original = checkOut(library);
  const root = `${original}-monorepo`;
  rmSync(root, { recursive: true, force: true });
  writeFiles(root, { 'package.json': { workspaces: ['*'] } });
  for (let index = 0; index < PACKAGES; index++) {
    const name = `copy-${String(index)}`;
    cpSync(original, path.join(root, name), { recursive: true });
    writeFiles(root, { [`${name}/package.json`]: { name } });
  }
  const peakIn = (folder: string): number =>
    usageOf(runLinter(DEVELOPMENT, folder, [...hookFlags(), COMMAND])).peakMegabytes;
  const [one, all] = [peakIn(path.join(root, 'copy-0')), peakIn(root)];
  verdict(
    all / one <= BUDGET,
    `the command takes ${one.toFixed(0)} MB for ${library.id}, and ${all.toFixed(0)} MB for ${String(PACKAGES)} copies as workspaces`,
  );
}
