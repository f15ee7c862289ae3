import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import { cached } from '../support/collections.js';
import { isRecord } from '../support/records.js';
import { readSpecifiers } from './settings.js';

// The `liskov` key of package.json. The command reads all of it, and the plugin its `ignoreBases`.

const LEVELS = ['off', 'warn', 'error'] as const;

export type Level = (typeof LEVELS)[number];

export interface RuleSetting {
  readonly level: Level;
  /** In the place of the preset's, as in ESLint. */
  readonly options?: Readonly<Record<string, unknown>>;
}

export interface SavedSettings {
  /** Its folder is where the paths and patterns start. */
  readonly file: string;
  readonly strict: boolean;
  /** By the rule's full name. */
  readonly rules: Readonly<Record<string, RuleSetting>>;
  readonly ignoreBases: readonly TypeOrValueSpecifier[];
  readonly ignorePatterns: readonly string[];
}

export function levelOf(given: unknown): Level | undefined {
  return LEVELS.find((word, index) => given === word || given === index);
}

export function wrongSetting(file: string, key: string, problem: string): Error {
  return new Error(
    `${path.relative('.', file).replaceAll(path.sep, '/')}: \`liskov${key}\` ${problem}.`,
  );
}

function ruleOf(file: string, [name, entry]: [string, unknown]): [string, RuleSetting] {
  const [given, options, ...others]: unknown[] = [entry].flat();
  const level = levelOf(given);
  if (!level || others.length > 0 || !(options === undefined || isRecord(options)))
    throw wrongSetting(
      file,
      `.rules.${name}`,
      'must be "off", "warn" or "error", or such a level and an object of options in an array',
    );
  return [`liskov/${name.replace(/^liskov\//, '')}`, { level, options }];
}

/** A list of types, whose paths start at the file's folder. */
export function savedSpecifiers(file: string, key: string, value: unknown): TypeOrValueSpecifier[] {
  const fail = (index: string, problem: string): Error => wrongSetting(file, key + index, problem);
  return readSpecifiers(key, value, fail).map((specifier) =>
    typeof specifier !== 'string' && specifier.from === 'file' && specifier.path
      ? { ...specifier, path: path.resolve(path.dirname(file), specifier.path) }
      : specifier,
  );
}

function parseSettings(file: string, value: unknown): SavedSettings {
  if (!isRecord(value)) throw wrongSetting(file, '', 'must be an object');
  const { strict = false, rules = {}, ignoreBases, ignorePatterns = [], ...others } = value;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined)
    throw wrongSetting(
      file,
      `.${unknown}`,
      'is not a setting; there are `strict`, `rules`, `ignoreBases` and `ignorePatterns`',
    );
  if (typeof strict !== 'boolean') throw wrongSetting(file, '.strict', 'must be true or false');
  if (!isRecord(rules)) throw wrongSetting(file, '.rules', 'must be an object');
  if (!Array.isArray(ignorePatterns) || !ignorePatterns.every((one) => typeof one === 'string'))
    throw wrongSetting(file, '.ignorePatterns', 'must be an array of strings');
  return {
    file,
    strict,
    rules: Object.fromEntries(Object.entries(rules).map((entry) => ruleOf(file, entry))),
    ignoreBases: savedSpecifiers(file, '.ignoreBases', ignoreBases),
    ignorePatterns,
  };
}

/** The key's value. A damaged file that has none is not ours to report. */
function settingsIn(file: string): unknown {
  let text = '';
  try {
    text = existsSync(file) ? readFileSync(file, 'utf8').replace(/^\uFEFF/, '') : '';
    const manifest: unknown = text.includes('"liskov"') && JSON.parse(text);
    return isRecord(manifest) ? manifest.liskov : undefined;
  } catch (error) {
    if (!/"liskov"\s*:\s*\{/.test(text)) return undefined;
    throw wrongSetting(file, '', `cannot be read: ${error instanceof Error ? error.message : ''}`);
  }
}

/** Finds the nearest key at or above a folder. One finder reads each file once. */
export function settingsFinder(): (folder: string) => SavedSettings | undefined {
  const find: ReturnType<typeof settingsFinder> = cached((folder) => {
    const file = path.join(folder, 'package.json');
    const value = settingsIn(file);
    if (value !== undefined) return parseSettings(file, value);
    return path.dirname(folder) === folder ? undefined : find(path.dirname(folder));
  });
  return find;
}
