import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { runESLint, type Mode, type Toolchain } from '../support/eslint.js';
import { checkOut, type Library } from '../support/libraries.js';
import { CACHE, verdict, writeFiles } from '../support/shell.js';
import { compare, rotated } from './statistics.js';
import type { Usage } from './usage-hook.js';

/** What is compared with what, and the most that the ratio may be. */
const BUDGETS = [
  { key: 'cpuSeconds', mode: 'recommended', base: 'idle', budget: 1.15 },
  { key: 'peakMegabytes', mode: 'recommended', base: 'idle', budget: 1.08 },
  { key: 'cpuSeconds', mode: 'added', base: 'typed', budget: 1.05 },
] as const;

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
  // The native backend is experimental, and has no budget.
  const budgets = BUDGETS.filter(({ base }) => !toolchain.isNative || base === 'idle');
  const modes = [...new Set(budgets.flatMap(({ mode, base }) => [base, mode]))];
  const usages = Array.from({ length: rounds }, (_, round) =>
    rotated(modes, round).map((mode) => ({ mode, usage: measure(mode) })),
  );
  for (const { key, mode, base, budget } of budgets) {
    const figures = usages.map((round) => new Map(round.map((run) => [run.mode, run.usage[key]])));
    const { ratio, text } = compare(figures, mode, base);
    const line = `${library.id} ${key}: ${compare(figures, base, base).text}, ${text}`;
    if (toolchain.isNative) console.log(`     native ${line}`);
    else verdict(ratio <= budget, line);
  }
}
