import type { ESLint, Rule } from 'eslint';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import liskov from '../../../src/index.js';
import { judge } from './policy.js';
import { programs } from './programs.js';

const { REPAIR_PROGRAMS = '80', REPAIR_SEED = '1994' } = process.env;

function judgeAll(plugin: ESLint.Plugin, numRuns: number) {
  const sample = fc.sample(fc.noBias(programs), { seed: Number(REPAIR_SEED), numRuns });
  return sample.map((program) => judge(program, plugin, liskov.configs.strict.rules));
}

it('repairs generated programs within the policy', { timeout: 7_200_000 }, () => {
  const verdicts = judgeAll(liskov, Number(REPAIR_PROGRAMS));
  const total = (key: 'complete' | 'fixes' | 'suggestions') =>
    verdicts.reduce((sum, found) => sum + found[key], 0);
  const faulty = verdicts.filter(({ faults }) => faults.length > 0);
  console.log(
    `${REPAIR_PROGRAMS} programs, ${String(total('fixes'))} fixes, ${String(total('suggestions'))} suggestions, ${String(total('complete'))} of them complete, ${String(faulty.length)} programs with a fault`,
  );
  expect(faulty.flatMap(({ faults }) => faults).slice(0, 12)).toEqual([]);
  // Guards the generator: each kind of repair must be common.
  expect(total('fixes') / verdicts.length).toBeGreaterThan(0.08);
  expect(total('complete') / verdicts.length).toBeGreaterThan(0.1);
  expect(total('suggestions') / verdicts.length).toBeGreaterThan(0.3);
});

it('finds faults where every suggestion is applied as a fix', () => {
  const reckless = Object.entries(liskov.rules).map(([name, rule]): [string, Rule.RuleModule] => [
    name,
    {
      meta: { ...(rule as Rule.RuleModule).meta, fixable: 'code' },
      create(context) {
        const report: Rule.RuleContext['report'] = ({ suggest, ...problem }) => {
          context.report({ ...problem, fix: problem.fix ?? suggest?.[0]?.fix });
        };
        return (rule as Rule.RuleModule).create(
          Object.create(context, { report: { value: report } }) as Rule.RuleContext,
        );
      },
    },
  ]);
  const faults = judgeAll({ rules: Object.fromEntries(reckless) }, 20).flatMap(
    (found) => found.faults,
  );
  for (const policy of ['adds a compiler error', 'leaves the fault']) {
    expect(faults).toContainEqual(expect.stringContaining(policy));
  }
});
