import {
  COMMAND,
  binaryOf,
  runESLint,
  runLinter,
  type Mode,
  type Toolchain,
} from '../support/eslint.js';
import { checkOut, type Library } from '../support/libraries.js';
import { REPOSITORY, attempt, verdict } from '../support/shell.js';
import { compare, rotated } from './statistics.js';
import type { Usage } from './usage-hook.js';
import { hookFlags, usageOf } from './usage.js';

/** What is compared with what, and the most that the ratio may be. */
const BUDGETS = [
  { key: 'cpuSeconds', mode: 'recommended', base: 'idle', budget: 1.15 },
  { key: 'peakMegabytes', mode: 'recommended', base: 'idle', budget: 1.08 },
  { key: 'cpuSeconds', mode: 'added', base: 'typed', budget: 1.05 },
  { key: 'cpuSeconds', mode: 'command', base: 'tsc', budget: 0.8 },
] as const;

/** Whole runs of the command line. The modes take turns, so that drift hits them alike. */
export function benchmarkCold(
  toolchain: Toolchain,
  library: Library,
  rounds: number,
  bases: readonly string[],
): void {
  const project = checkOut(library, '-timed');
  const hook = hookFlags();
  const tsc = binaryOf(REPOSITORY, 'typescript', 'bin/tsc');
  const measure = (mode: Mode | 'command' | 'tsc'): Usage => {
    if (mode === 'tsc')
      return usageOf(attempt(process.execPath, [...hook, tsc, '--noEmit'], { cwd: project }));
    return usageOf(
      mode === 'command'
        ? runLinter(toolchain, project, [...hook, COMMAND])
        : runESLint(toolchain, mode, project, ['src'], hook),
    );
  };
  const budgets = BUDGETS.filter(({ base }) => bases.includes(base));
  const modes = [...new Set(budgets.flatMap(({ mode, base }) => [base, mode]))];
  const usages = Array.from({ length: rounds }, (_, round) =>
    rotated(modes, round).map((mode) => ({ mode, usage: measure(mode) })),
  );
  for (const { key, mode, base, budget } of budgets) {
    const figures = usages.map((round) => new Map(round.map((run) => [run.mode, run.usage[key]])));
    const { ratio, text } = compare(figures, mode, base);
    const line = `${library.id} ${key}: ${compare(figures, base, base).text}, ${text}`;
    // The native backend is experimental, and has no budget.
    if (toolchain.isNative) console.log(`     native ${line}`);
    else verdict(ratio <= budget, line);
  }
}
