import path from 'node:path';
import { COMMAND, DEVELOPMENT, runLinter } from '../support/eslint.js';
import { CACHE, run, verdict, writeFiles } from '../support/shell.js';
import { BUDGET, lines } from './scaling.js';
import { median } from './statistics.js';
import { hookFlags, usageOf } from './usage.js';

const SIZE = 300;

interface Generated {
  readonly flags: readonly string[];
  readonly generate: (size: number) => string;
  /** What the run prints where it has dealt with every subclass. */
  readonly outcome: (size: string) => string;
}

const PROJECTS: Record<string, Generated> = {
  fixes: {
    flags: [],
    generate: (size) => `class Base { run(a?: string) { return a; } }
${lines(size, (id) => `class C${id} extends Base { run(a: string) { return [a].join(); } }`)}`,
    outcome: (size) => `fix ${size} reports`,
  },
  'held back': {
    flags: [],
    generate: (size) => `class Base { run(a?: string): unknown { return a; } }
${lines(size, (id) => `class C${id} extends Base { run(a: string) { return [a]; } }\nconst r${id}: string[] = new C${id}().run('a');`)}`,
    outcome: (size) => `Held back ${size} fixes`,
  },
  'options-object': {
    flags: ['--strict', '--repair', 'options-object'],
    generate: (size) => `class Base { run(a: string) { return a; } }
${lines(size, (id) => `class C${id} extends Base { run(a: string, b = 0, c = 0) { return a + b + c; } }\nnew C${id}().run('a', 1, 2);`)}`,
    outcome: (size) => `fix ${size} reports`,
  },
  'generic-base': {
    flags: ['--repair', 'generic-base'],
    generate: (
      size,
    ) => `class Shape { area = 0 } abstract class Painter { abstract paint(shape: Shape): void }
${lines(size, (id) => `class S${id} extends Shape { s${id} = 1 }\nclass P${id} extends Painter { paint(shape: S${id}) { shape.s${id}.toFixed(); } }`)}`,
    outcome: (size) => `fix ${size} reports`,
  },
};

function cpuSeconds(name: string, project: Generated, size: number, rounds: number): number {
  const folder = path.join(CACHE, 'repairing');
  writeFiles(folder, {
    'generated.ts': `${project.generate(size)}\nexport {};\n`,
    'tsconfig.json': { compilerOptions: { strict: true, lib: ['es2023'], types: [] } },
  });
  run('git', ['init', '--quiet'], { cwd: folder });
  const measure = (): number => {
    const args = [...hookFlags(), COMMAND, '--fix-dry-run', ...project.flags];
    const result = runLinter(DEVELOPMENT, folder, args);
    const expected = project.outcome(size.toLocaleString('en'));
    if (!(result.stdout + result.stderr).includes(expected))
      throw new Error(`${name}: expected "${expected}".`);
    return usageOf(result).cpuSeconds;
  };
  return median(Array.from({ length: rounds }, measure));
}

/** Whole dry runs of the command on one file, and on one of ten times the size. */
export function benchmarkRepairing(rounds: number): void {
  for (const [name, project] of Object.entries(PROJECTS)) {
    const small = cpuSeconds(name, project, SIZE, rounds);
    const large = cpuSeconds(name, project, SIZE * 10, rounds);
    verdict(
      large / small <= BUDGET,
      `${name}: ${String(SIZE)} take ${small.toFixed(1)} s, ${String(SIZE * 10)} take ${large.toFixed(1)} s (${(large / small).toFixed(1)})`,
    );
  }
}
