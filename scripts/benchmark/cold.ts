import { COMMAND, binaryOf, runESLint, runLinter, type Toolchain } from '../support/eslint.js';
import { checkOut, type Library } from '../support/libraries.js';
import { REPOSITORY, run, verdict } from '../support/shell.js';
import { nativeCompiler } from '../support/toolchains.js';
import { compare, rotated } from './statistics.js';
import type { Usage } from './usage-hook.js';
import { hookFlags, usageOf, usageOfNode } from './usage.js';

/** What is compared with what, and the most that the ratio may be, if there is a budget. */
const BUDGETS = [
  { key: 'cpuSeconds', mode: 'recommended', base: 'idle', budget: 1.15 },
  { key: 'peakMegabytes', mode: 'recommended', base: 'idle', budget: 1.08 },
  { key: 'cpuSeconds', mode: 'added', base: 'typed', budget: 1.05 },
  { key: 'cpuSeconds', mode: 'command', base: 'tsc', budget: 0.45 },
  { key: 'cpuSeconds', mode: 'command', base: 'tsc7', budget: 4.2 },
  { key: 'cpuSeconds', mode: 'cached', base: 'tsc7', budget: 0.5 },
  // A run that repairs is charged for what it takes beyond the plain run.
  { key: 'cpuSeconds', mode: 'fix', base: 'tsc', budget: 1.5, beyond: 'command' },
  { key: 'cpuSeconds', mode: 'suggestions', base: 'tsc', budget: undefined, beyond: 'command' },
] as const;

const COMMAND_FLAGS = {
  command: [],
  cached: ['--cache'],
  fix: ['--fix-dry-run'],
  suggestions: ['--fix-suggestions', '--fix-dry-run'],
};

type Measured = (typeof BUDGETS)[number]['base' | 'mode'];

/** Whole runs of the command line. The modes take turns, so that drift hits them alike. */
export function benchmarkCold(
  toolchain: Toolchain,
  library: Library,
  rounds: number,
  bases: readonly string[],
): void {
  const project = checkOut(library, '-timed');
  // Otherwise `--fix` would take this repository for a project that may depend on the library.
  run('git', ['init', '--quiet'], { cwd: project });
  const hook = hookFlags();
  const measure = (mode: Measured): Usage => {
    switch (mode) {
      case 'tsc':
      case 'tsc7': {
        const tsc =
          mode === 'tsc' ? binaryOf(REPOSITORY, 'typescript', 'bin/tsc') : nativeCompiler();
        return usageOfNode([tsc, '--noEmit'], project);
      }
      case 'command':
      case 'cached':
      case 'fix':
      case 'suggestions':
        return usageOf(runLinter(toolchain, project, [...hook, COMMAND, ...COMMAND_FLAGS[mode]]));
      default:
        return usageOf(runESLint(toolchain, mode, project, ['src'], hook));
    }
  };
  const budgets = BUDGETS.filter(({ base }) => bases.includes(base));
  const modes = [...new Set(budgets.flatMap(({ mode, base }) => [base, mode]))];
  if (modes.includes('cached')) measure('cached');
  const usages = Array.from({ length: rounds }, (_, round) =>
    rotated(modes, round).map((mode) => ({ mode, usage: measure(mode) })),
  );
  for (const { key, mode, base, budget, ...rest } of budgets) {
    const figures = usages.map((round) => new Map(round.map((one) => [one.mode, one.usage[key]])));
    if ('beyond' in rest)
      for (const round of figures)
        round.set(mode, (round.get(mode) ?? NaN) - (round.get(rest.beyond) ?? NaN));
    const { ratio, text } = compare(figures, mode, base);
    const line = `${library.id} ${key}: ${compare(figures, base, base).text}, ${text}`;
    // The native backend is experimental, and has no budget.
    if (toolchain.isNative) console.log(`     native ${line}`);
    else if (budget === undefined) console.log(`     ${line}`);
    else verdict(ratio <= budget, line);
  }
}
