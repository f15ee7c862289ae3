import type { Linter } from 'eslint';
import { NAMESPACE, presetRules, rules } from '../presets.js';
import type { Flags } from './flags.js';
import { UsageError } from './usage-error.js';

/** The preset at the levels of `--rule`, less what is off. */
export function enabledRules({ strict, levels }: Flags): Linter.RulesRecord {
  const preset = presetRules(strict);
  const changed = Object.entries(levels).map(([id, level]): [string, Linter.RuleEntry] => {
    if (!Object.hasOwn(rules, id.slice(NAMESPACE.length + 1)))
      throw new UsageError(`there is no rule ${id}.`);
    const entry = preset[id];
    return [id, Array.isArray(entry) ? [level, entry[1]] : level];
  });
  return Object.fromEntries(
    [...Object.entries(preset), ...changed].filter(([id]) => levels[id] !== 'off'),
  );
}
