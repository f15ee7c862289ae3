import type { Linter } from 'eslint';
import { codeList } from '../eslint/wording.js';
import { NAMESPACE, presetRules, rules } from '../presets.js';
import { asObject } from '../support/records.js';
import type { Flags } from './flags.js';
import {
  levelOf,
  type RuleSetting,
  type SavedSettings,
  savedSpecifiers,
  wrongSetting,
} from './saved-settings.js';
import { UsageError } from './usage-error.js';

export type EnabledRules = Readonly<Record<string, Required<RuleSetting>>>;

function ruleNamed(id: string): (typeof rules)[keyof typeof rules] | undefined {
  return Object.entries(rules).find(([name]) => `${NAMESPACE}/${name}` === id)?.[1];
}

/** ESLint would check the options only once a file has a report. */
function checkSaved({ file, rules: settings }: SavedSettings): void {
  for (const [id, { options = {} }] of Object.entries(settings)) {
    const key = `.rules.${id.slice(NAMESPACE.length + 1)}`;
    const rule = ruleNamed(id);
    if (!rule) throw wrongSetting(file, key, 'is not a rule');
    const defaults = asObject(rule.meta.defaultOptions?.[0]);
    for (const [name, value] of Object.entries(options)) {
      if (!Object.hasOwn(defaults, name)) {
        const known = codeList(Object.keys(defaults), Infinity) || 'none';
        throw wrongSetting(file, `${key}.${name}`, `is not an option; the rule has ${known}`);
      }
      if (Array.isArray(defaults[name])) savedSpecifiers(file, `${key}.${name}`, value);
      else if (typeof value !== 'boolean')
        throw wrongSetting(file, `${key}.${name}`, 'must be true or false');
    }
  }
}

/** The preset, then package.json, then `--rule`, less what is off. */
export function enabledRules({ strict, levels, saved }: Flags): EnabledRules {
  const unknown = Object.keys(levels).find((id) => !ruleNamed(id));
  if (unknown) throw new UsageError(`there is no rule ${unknown}.`);
  if (saved) checkSaved(saved);
  const preset = presetRules(strict);
  const entries = Object.keys(rules).flatMap((name) => {
    const id = `${NAMESPACE}/${name}`;
    const [given, options] = [preset[id]].flat();
    const level = levels[id] ?? saved?.rules[id]?.level ?? levelOf(given) ?? 'off';
    return level === 'off'
      ? []
      : [[id, { level, options: saved?.rules[id]?.options ?? asObject(options) }] as const];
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
