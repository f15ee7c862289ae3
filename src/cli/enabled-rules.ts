import type { Linter } from 'eslint';
import {
  levelOf,
  type RuleSetting,
  type SavedSettings,
  savedSpecifiers,
  wrongSetting,
} from '../eslint/saved-settings.js';
import { codeList } from '../eslint/wording.js';
import { NAMESPACE, presetRules, rules } from '../presets.js';
import { asObject } from '../support/records.js';
import type { Flags } from './flags.js';
import { asUsage, UsageError } from './usage-error.js';

export type EnabledRules = Readonly<Record<string, Required<RuleSetting>>>;

function ruleNamed(id: string): (typeof rules)[keyof typeof rules] | undefined {
  return Object.entries(rules).find(([name]) => `${NAMESPACE}/${name}` === id)?.[1];
}

/** The saved rules, with their options checked and the paths in them resolved. */
function savedRules({ file, rules: settings }: SavedSettings): Record<string, RuleSetting> {
  const entries = Object.entries(settings).map(
    ([id, { level, options }]): [string, RuleSetting] => {
      const key = `.rules.${id.slice(NAMESPACE.length + 1)}`;
      const rule = ruleNamed(id);
      if (!rule) throw wrongSetting(file, key, 'is not a rule');
      const defaults = asObject(rule.meta.defaultOptions?.[0]);
      const read = ([name, value]: [string, unknown]): [string, unknown] => {
        if (!Object.hasOwn(defaults, name)) {
          const known = codeList(Object.keys(defaults), Infinity) || 'none';
          throw wrongSetting(file, `${key}.${name}`, `is not an option; the rule has ${known}`);
        }
        if (Array.isArray(defaults[name]))
          return [name, savedSpecifiers(file, `${key}.${name}`, value)];
        if (typeof value !== 'boolean')
          throw wrongSetting(file, `${key}.${name}`, 'must be true or false');
        return [name, value];
      };
      return [
        id,
        { level, options: options && Object.fromEntries(Object.entries(options).map(read)) },
      ];
    },
  );
  return Object.fromEntries(entries);
}

/** The preset, then package.json, then `--rule`, less what is off. */
export function enabledRules(
  { strict, levels }: Flags,
  saved: SavedSettings | undefined,
): EnabledRules {
  const unknown = Object.keys(levels).find((id) => !ruleNamed(id));
  if (unknown) throw new UsageError(`there is no rule ${unknown}.`);
  const own = saved ? asUsage(() => savedRules(saved)) : {};
  const preset = presetRules(strict ?? saved?.strict ?? false);
  const entries = Object.keys(rules).flatMap((name) => {
    const id = `${NAMESPACE}/${name}`;
    const [given, options] = [preset[id]].flat();
    const level = levels[id] ?? own[id]?.level ?? levelOf(given) ?? 'off';
    return level === 'off'
      ? []
      : [[id, { level, options: own[id]?.options ?? asObject(options) }] as const];
  });
  return Object.fromEntries(entries);
}

export function asESLintRules(enabled: EnabledRules): Linter.RulesRecord {
  const entries = Object.entries(enabled).map(
    ([id, { level, options }]): [string, Linter.RuleEntry] => [
      id,
      Object.keys(options).length > 0 ? [level, options] : level,
    ],
  );
  return Object.fromEntries(entries);
}
