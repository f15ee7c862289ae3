import { mkdtempSync, realpathSync } from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { inject } from 'vitest';
import { binaryOf } from '../../scripts/support/eslint.js';
import { attempt, writeFiles } from '../../scripts/support/shell.js';
import { HEIR, reportsOf } from './user-project.js';

/** A folder with no ESLint, no TypeScript and no package above it. */
export function project(files: Record<string, string | object>) {
  const folder = realpathSync(mkdtempSync(path.join(inject('apart'), 'my project ')));
  writeFiles(folder, files);
  return folder;
}

export const command = () => binaryOf(inject('sandbox'), 'eslint-plugin-liskov', 'dist/cli/bin.js');

export function liskov(cwd: string, ...args: string[]) {
  return attempt(process.execPath, [command(), ...args], { cwd });
}

export function check(cwd: string, ...args: string[]) {
  const { stdout, stderr } = liskov(cwd, '-f', 'json', ...args);
  const results = JSON.parse(stdout || '[]') as ESLint.LintResult[];
  const files = results.map(({ filePath }) => path.relative(cwd, filePath));
  return { files, reports: reportsOf(results, cwd), stderr };
}

export const heirOf = (module: string) => `import { Scanner } from '${module}';\n${HEIR}`;
