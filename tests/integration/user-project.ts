import { mkdtempSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { inject } from 'vitest';
import { binaryOf } from '../../scripts/support/eslint.js';
import { attempt, writeFiles } from '../../scripts/support/shell.js';

export const STANDALONE = `import liskov from 'eslint-plugin-liskov';
import { defineConfig } from 'eslint/config';
export default defineConfig(liskov.configs.standalone);`;

export const BASE =
  'export class Scanner { read(code: string | number): string { return String(code); } }';
export const HEIR =
  'export class Trimming extends Scanner { read(code: string): string { return code.trim(); } }';
export const FAULT = `${BASE}\n${HEIR}`;
export const WARNING =
  'abstract class A { constructor(public id: string) {} }\nexport class B extends A { constructor() { super("b"); } }';
export const NARROWED = 'liskov/no-narrowed-parameters';

export function tsconfig(compilerOptions: object = {}, others: object = {}) {
  return {
    compilerOptions: {
      strict: true,
      target: 'es2022',
      lib: ['es2023'],
      module: 'preserve',
      types: [],
      skipLibCheck: true,
      ...compilerOptions,
    },
    ...others,
  };
}

/** `file:line rule`, or the message of a parsing error. */
export function reportsOf(results: ESLint.LintResult[], folder: string) {
  return results
    .flatMap(({ filePath, messages }) =>
      messages.map(
        ({ line, ruleId, message }) =>
          `${path.relative(folder, filePath)}:${String(line)} ${ruleId ?? message}`,
      ),
    )
    .sort();
}

/** A project on disk, run through the real command line. A file set to `undefined` is left out. */
export function userProject(
  files: Record<string, string | object | undefined>,
  parent = inject('sandbox'),
  env: NodeJS.ProcessEnv = {},
) {
  const folder = mkdtempSync(path.join(parent, 'project-'));
  const all = Object.entries<string | object | undefined>({
    'eslint.config.js': STANDALONE,
    'tsconfig.json': tsconfig(),
    ...files,
  });
  writeFiles(
    folder,
    Object.fromEntries(
      all.flatMap(([name, content]) => (content === undefined ? [] : [[name, content]])),
    ),
  );
  const tool =
    (name: string, file: string) =>
    (...args: string[]) =>
      attempt(
        process.execPath,
        ['--max-old-space-size=2048', binaryOf(folder, name, file), ...args],
        { cwd: folder, timeout: 100_000, env: { ...process.env, ...env } },
      );
  const eslint = tool('eslint', 'bin/eslint.js');
  const results = (...args: string[]) => {
    const { stdout, stderr, status } = eslint('--format', 'json', ...args);
    if (status === 2) throw new Error(stderr);
    return JSON.parse(stdout) as ESLint.LintResult[];
  };
  return {
    folder,
    eslint,
    results,
    liskov: tool('eslint-plugin-liskov', 'dist/cli/bin.js'),
    tsc: tool('typescript', 'bin/tsc'),
    read: (name: string) => readFileSync(path.join(folder, name), 'utf8'),
    reports: (...args: string[]) => reportsOf(results(...args), folder),
  };
}
