import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { runESLint, type Mode, type Toolchain } from '../support/eslint.js';
import { checkOut, type Library } from '../support/libraries.js';
import { CACHE, verdict, writeFiles } from '../support/shell.js';
import { median } from './statistics.js';
import type { Usage } from './usage-hook.js';

const MODES = ['empty', 'recommended', 'peer'] as const;
const BUDGET = 1.15;

/** Compiled ahead, so that no TypeScript loader runs in the measured process. */
function compileHook(): string {
  const source = readFileSync(path.join(import.meta.dirname, 'usage-hook.ts'), 'utf8');
  writeFiles(CACHE, {
    'usage-hook.mjs': ts.transpile(source, {
      module: ts.ModuleKind.ESNext,
      target: ts.ScriptTarget.ES2023,
    }),
  });
  return pathToFileURL(path.join(CACHE, 'usage-hook.mjs')).href;
}

/** Whole runs of the command line. The modes take turns, so that drift hits them alike. */
export function benchmarkCold(toolchain: Toolchain, library: Library, rounds: number): void {
  const project = checkOut(library);
  const hook = compileHook();
  const measure = (mode: Mode): Usage => {
    const { stderr } = runESLint(toolchain, mode, project, ['src'], ['--import', hook]);
    return JSON.parse(/USAGE (.*)/.exec(stderr)?.[1] ?? '') as Usage;
  };
  const samples = Array.from({ length: rounds }, () => MODES.map(measure));
  const medianOf = (mode: (typeof MODES)[number], key: keyof Usage): number =>
    median(samples.flatMap((round) => round[MODES.indexOf(mode)]?.[key] ?? []));
  for (const key of ['cpuSeconds', 'peakMegabytes'] as const) {
    const empty = medianOf('empty', key);
    const figures = MODES.map(
      (mode) =>
        `${mode} ${medianOf(mode, key).toFixed(2)} (${(medianOf(mode, key) / empty).toFixed(3)})`,
    );
    const line = `${library.id} ${key}: ${figures.join(', ')}`;
    // The budget is set for the classic backend; the native one is experimental.
    if (toolchain.isNative) console.log(`     native ${line}`);
    else verdict(medianOf('recommended', key) / empty <= BUDGET, line);
  }
}
