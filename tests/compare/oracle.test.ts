import fc from 'fast-check';
import { expect, it } from 'vitest';
import { judge, type Verdict } from './judge.js';
import { pairs } from './signatures.js';

const PAIRS = Number(process.env.ORACLE_PAIRS ?? 600);
const SEED = Number(process.env.ORACLE_SEED ?? 1987);
const BATCH = 200;

// The judge is always strict. A project without `strictFunctionTypes` has the same faults.
it.each([{}, { strictFunctionTypes: false }])(
  'agrees with the compiler on generated signatures under %j',
  { timeout: 1_800_000 },
  (options) => {
    const verdicts: Verdict[] = [];
    fc.assert(
      fc.property(fc.array(pairs, { minLength: BATCH, maxLength: BATCH }), (batch) => {
        verdicts.push(...judge(batch, options));
      }),
      {
        seed: SEED,
        numRuns: Math.ceil(PAIRS / BATCH),
        endOnFailure: true,
        plugins: [fc.unbiased()],
      },
    );
    const rejected = verdicts.filter(({ compilerRejects }) => compilerRejects);
    const missed = rejected.filter(({ isReported }) => !isReported);
    const falseReports = verdicts.filter(
      ({ compilerRejects, isReported }) => isReported && !compilerRejects,
    );
    console.log(
      `${String(verdicts.length)} pairs, ${String(rejected.length)} rejected by the compiler, ${String(missed.length)} of those missed, ${String(falseReports.length)} false reports`,
    );
    const sources = (found: Verdict[]) =>
      found.map(({ source }) => source).sort((a, b) => a.length - b.length);

    expect(sources(falseReports)).toEqual([]);
    expect(
      missed.length / rejected.length,
      sources(missed).slice(0, 20).join('\n'),
    ).toBeLessThanOrEqual(0.01);
    for (const way of new Set(verdicts.map((found) => found.way))) {
      expect(
        verdicts.some((found) => found.way === way && found.isReported),
        way,
      ).toBe(true);
    }
    // Guards the generator: both verdicts must be common.
    expect(rejected.length / verdicts.length).toBeGreaterThan(0.25);
    expect(rejected.length / verdicts.length).toBeLessThan(0.75);
  },
);
