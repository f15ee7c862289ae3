import fc from 'fast-check';
import { expect, it } from 'vitest';
import { projects } from './projects.js';
import { judgeRuns } from './runs.js';

const { REPAIR_PROJECTS = '50', REPAIR_SEED = '1994' } = process.env;

const sample = (numRuns: number) =>
  fc.sample(fc.noBias(projects), { seed: Number(REPAIR_SEED), numRuns });

it('repairs generated projects within the policy', { timeout: 7_200_000 }, async () => {
  const verdicts = [];
  for (const generated of sample(Number(REPAIR_PROJECTS)))
    verdicts.push(await judgeRuns(generated));
  const applied = verdicts.flatMap((verdict) => verdict.applied);
  const counts = [...new Set(applied)]
    .sort()
    .map((run) => `${run} ${String(applied.filter((other) => other === run).length)}`);
  const references = verdicts.reduce((sum, verdict) => sum + verdict.references, 0);
  const faults = verdicts.flatMap((verdict) => verdict.faults);
  console.log(
    `${REPAIR_PROJECTS} projects, ${String(applied.length)} runs that edited (${counts.join(', ')}), ${String(references)} calls from findReferences, ${String(faults.length)} faults`,
  );
  expect(faults.slice(0, 12)).toEqual([]);
  // Guards the generator: each kind of repair is applied, and calls are rewritten.
  expect(applied).toEqual(
    expect.arrayContaining(['fix', 'refactoring', 'generic-base', 'tighten-base', 'fall-back']),
  );
  expect(references).toBeGreaterThan(0);
});

it("finds that fall-back, taken for a refactoring, skips the override's code", async () => {
  const faults: string[] = [];
  for (const generated of sample(30)) {
    if (faults.length === 0) faults.push(...(await judgeRuns(generated, ['fall-back'])).faults);
  }
  expect(faults).toContainEqual(expect.stringContaining("fall-back skips the override's code"));
});
