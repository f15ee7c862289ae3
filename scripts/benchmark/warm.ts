import { readFileSync } from 'node:fs';
import path from 'node:path';
import { ESLint } from 'eslint';
import { DEVELOPMENT, configFor, type Mode } from '../support/eslint.js';
import { checkOut, type Library } from '../support/libraries.js';
import { verdict } from '../support/shell.js';
import { median } from './statistics.js';

const EDITS = 200;
const WARM_UP = 20;
const BUDGET = 1.15;
const HEAP_GROWTH = 1.05;

function heapMegabytes(): number {
  if (!globalThis.gc) throw new Error('Run with --expose-gc.');
  globalThis.gc();
  return process.memoryUsage().heapUsed / 2 ** 20;
}

/** What an editor does: lint one file again after each change. The two modes take turns. */
export async function benchmarkWarm(library: Library, file: string): Promise<void> {
  const cwd = checkOut(library);
  const filePath = path.join(cwd, 'src', file);
  const text = readFileSync(filePath, 'utf8');
  let version = 0;
  const editor = (mode: Mode): (() => Promise<number>) => {
    const eslint = new ESLint({
      cwd,
      overrideConfigFile: configFor(DEVELOPMENT, mode),
      allowInlineConfig: false,
    });
    return async () => {
      const start = performance.now();
      const [result] = await eslint.lintText(`${text}\n// edit ${String(version++)}\n`, {
        filePath,
      });
      if (result?.fatalErrorCount !== 0) throw new Error(`Could not lint ${filePath}.`);
      return performance.now() - start;
    };
  };
  const [editEmpty, editRecommended] = [editor('empty'), editor('recommended')];
  const rounds = async (count: number): Promise<[number, number][]> => {
    const times: [number, number][] = [];
    while (times.length < count) times.push([await editEmpty(), await editRecommended()]);
    return times;
  };
  await rounds(WARM_UP);
  const before = heapMegabytes();
  const times = await rounds(EDITS);
  const after = heapMegabytes();
  const [empty, recommended] = [
    median(times.map(([time]) => time)),
    median(times.map(([, time]) => time)),
  ];
  verdict(
    recommended / empty <= BUDGET,
    `${library.id} ${file}: empty ${empty.toFixed(0)} ms, recommended ${recommended.toFixed(0)} ms (${(recommended / empty).toFixed(3)})`,
  );
  verdict(
    after / before <= HEAP_GROWTH,
    `heap ${before.toFixed(0)} MB, and ${after.toFixed(0)} MB after ${String(EDITS)} edits`,
  );
}
