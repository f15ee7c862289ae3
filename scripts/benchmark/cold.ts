import { readFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { runESLint, type Mode, type Toolchain } from '../support/eslint.js';
import { checkOut, type Library } from '../support/libraries.js';
import { CACHE, verdict, writeFiles } from '../support/shell.js';
import { compare, rotated } from './statistics.js';
import type { Usage } from './usage-hook.js';

const MODES = ['empty', 'idle', 'recommended'] as const;
/** The peer takes up to a minute, and its distance needs fewer runs to show. */
const PEER_INTERVAL = 3;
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
  const usages = Array.from({ length: rounds }, (_, round) => {
    const modes: Mode[] = rotated(MODES, round);
    if (round % PEER_INTERVAL === 0) modes.push('peer');
    return modes.map((mode) => ({ mode, usage: measure(mode) }));
  });
  for (const key of ['cpuSeconds', 'peakMegabytes'] as const) {
    const figures = usages.map(
      (round) => new Map(round.map(({ mode, usage }) => [mode, usage[key]])),
    );
    const texts = [...MODES, 'peer' as const].map((mode) => compare(figures, mode, 'empty').text);
    const line = `${library.id} ${key}: ${texts.join(', ')}`;
    // The budget is set for the classic backend; the native one is experimental.
    if (toolchain.isNative) console.log(`     native ${line}`);
    else verdict(compare(figures, 'recommended', 'empty').ratio <= BUDGET, line);
  }
}
