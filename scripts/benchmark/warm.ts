import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { clearCaches } from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import { DEVELOPMENT, configFor } from '../support/eslint.js';
import { checkOut, type Library } from '../support/libraries.js';
import { verdict } from '../support/shell.js';
import { compare, rotated, type Round } from './statistics.js';

const MODES = ['idle', 'recommended'] as const;
type Mode = (typeof MODES)[number];

const SAMPLE_SIZE = 20;
/** Edits in a row under one mode, so that each mode pays for collecting its own garbage. */
const BURST = 10;
const HEAP_EDITS = 200;
const BUDGET = 1.25;
const HEAP_GROWTH = 1.05;

/** Changes a file and lints it again, as an editor does. Gives the milliseconds for each edit. */
type Edit = (mode: Mode, file: string, times: number) => Promise<number>;

function editorIn(cwd: string): Edit {
  const linterFor = (mode: Mode): ESLint =>
    new ESLint({ cwd, overrideConfigFile: configFor(DEVELOPMENT, mode), allowInlineConfig: false });
  const linters = { idle: linterFor('idle'), recommended: linterFor('recommended') };
  let version = 0;
  return async (mode, file, times) => {
    const filePath = path.join(cwd, 'src', file);
    const text = readFileSync(filePath, 'utf8');
    const start = performance.now();
    for (let count = 0; count < times; count++) {
      const edited = `${text}\n// edit ${String(version++)}\n`;
      const [result] = await linters[mode].lintText(edited, { filePath });
      if (result?.fatalErrorCount !== 0) throw new Error(`Could not lint ${filePath}.`);
    }
    return (performance.now() - start) / times;
  };
}

/** Evenly spaced among the files that declare a subclass. The others give the rules less to do. */
function sampleOf(cwd: string): string[] {
  const source = path.join(cwd, 'src');
  const declaresSubclass = (file: string): boolean =>
    /\bclass \w+[^{;]*\b(extends|implements)\b/.test(readFileSync(path.join(source, file), 'utf8'));
  const files = readdirSync(source, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.tsx?$/.test(file) && declaresSubclass(file))
    .sort();
  return Array.from({ length: SAMPLE_SIZE }).flatMap(
    (_, index) => files[Math.floor(((index + 0.5) * files.length) / SAMPLE_SIZE)] ?? [],
  );
}

/** Means within a round: the median of single edits would jump with the phase of the collector. */
async function measure(
  edit: Edit,
  files: readonly string[],
  count: number,
): Promise<{ ratio: number; text: string }> {
  const rounds: Round<Mode>[] = [];
  for (let round = 0; round <= count; round++) {
    const means = new Map<Mode, number>();
    for (const [index, file] of files.entries()) {
      // Opening a file costs more than changing it, and would be charged to the first mode.
      await edit('idle', file, 1);
      for (const mode of rotated(MODES, round + index)) {
        means.set(mode, (means.get(mode) ?? 0) + (await edit(mode, file, BURST)) / files.length);
      }
    }
    // The first round only warms the process up.
    if (round > 0) rounds.push(means);
  }
  return {
    ratio: compare(rounds, 'recommended', 'idle').ratio,
    text: MODES.map((mode) => compare(rounds, mode, 'idle').text).join(', '),
  };
}

function heapMegabytes(): number {
  if (!globalThis.gc) throw new Error('Run with --expose-gc.');
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

export async function benchmarkWarm(
  library: Library,
  fileWithReports: string,
  rounds: number,
): Promise<void> {
  // Drops the programs of the libraries before this one.
  clearCaches();
  const cwd = checkOut(library);
  const edit = editorIn(cwd);
  const sample = await measure(edit, sampleOf(cwd), rounds);
  verdict(sample.ratio <= BUDGET, `${library.id} ms for an edit: ${sample.text}`);

  // Twice, so that each round has both orders.
  const costly = await measure(edit, [fileWithReports, fileWithReports], rounds);
  console.log(`     in ${fileWithReports}: ${costly.text}`);

  const before = heapMegabytes();
  await edit('recommended', fileWithReports, HEAP_EDITS);
  const after = heapMegabytes();
  verdict(
    after / before <= HEAP_GROWTH,
    `heap ${before.toFixed(0)} MB, and ${after.toFixed(0)} MB after ${String(HEAP_EDITS)} edits`,
  );
}
