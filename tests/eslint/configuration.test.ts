import { readFileSync } from 'node:fs';
import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import { expect, it } from 'vitest';
import { HELP } from '../../src/cli/flags.js';
import { REPAIR_NAMES } from '../../src/edits/repair-names.js';
import * as entry from '../../src/index.js';
import { lint } from '../support/workspace.js';

const liskov = entry.default;

it.each([
  [1, '`settings.liskov` must be an object'],
  [{ ignoredBases: [] }, '`settings.liskov.ignoredBases` is not a setting'],
  [{ autofix: 'no' }, '`settings.liskov.autofix` must be true or false'],
  [{ ignoreBases: 'Base' }, '`settings.liskov.ignoreBases` must be an array'],
  [
    { ignoreBases: ['Base', { from: 'package', name: 'Base' }] },
    '`settings.liskov.ignoreBases[1]` must be a name',
  ],
])('names what is wrong with the setting %j', (settings, text) => {
  expect(() => lint('', { settings: { liskov: settings } })).toThrow(text);
});

it.each(['no-dropped-constructor-args', 'no-incompatible-constructor'])(
  'names a wrong specifier of %s',
  (name) => {
    const options = { consistentBases: [{ from: 'nowhere', name: 'Base' }] };
    expect(() => lint('', { rules: { [`liskov/${name}`]: ['error', options] } })).toThrow(
      '`consistentBases[0]` must be a name',
    );
  },
);

it('names a wrong option', () => {
  expect(() =>
    lint('', { rules: { 'liskov/no-narrowed-parameters': ['error', { ignoreStatics: true }] } }),
  ).toThrow(/"ignoreStatics"/);
});

it.each(Object.keys(liskov.rules))('%s explains that it needs type information', (name) => {
  for (const languageOptions of [{}, { parser: tsParser }]) {
    const config = {
      plugins: { liskov },
      languageOptions,
      rules: { [`liskov/${name}`]: 'error' as const },
    };
    expect(() => new Linter().verify('class A {}', config)).toThrow(
      'You have used a rule which requires type information',
    );
  }
});

it('registers itself in each preset, under its own version', () => {
  const { name, version } = JSON.parse(readFileSync('package.json', 'utf8')) as Record<
    string,
    string
  >;
  expect(liskov.meta).toEqual({ name, version, namespace: 'liskov' });
  for (const config of Object.values(liskov.configs)) expect(config.plugins?.liskov).toBe(liskov);
});

// Users' configs depend on everything in this file. Entries may be added, but never changed or removed.
it('keeps its public surface', async () => {
  const surface = {
    exports: Object.keys(entry).sort(),
    flags: [...new Set(HELP.match(/(?<=\s)--?[a-z][a-z-]*/g))].sort(),
    repairs: REPAIR_NAMES,
    rules: Object.fromEntries(
      Object.entries(liskov.rules).map(([name, { meta }]) => [
        name,
        {
          options: meta?.defaultOptions?.[0],
          messageIds: Object.keys(meta?.messages ?? {}).sort(),
        },
      ]),
    ),
    presets: Object.fromEntries(
      Object.entries(liskov.configs).map(([key, { name, files, rules, languageOptions }]) => [
        key,
        { name, files, rules, parserOptions: languageOptions?.parserOptions },
      ]),
    ),
  };
  await expect(`${JSON.stringify(surface, null, 2)}\n`).toMatchFileSnapshot(
    '../public-surface.json',
  );
});

it('leaves a finding only to a rule that is on', () => {
  const code =
    'class A { m(x?: string | number) {} } class B extends A { m(x: string) { x.trim(); } }';
  const required = { 'liskov/no-added-required-parameters': 'error' } as const;
  const rulesOf = (level: 'error' | 'off') =>
    lint(code, { rules: { ...required, 'liskov/no-narrowed-parameters': level } }).map(
      ({ ruleId }) => ruleId,
    );
  expect([rulesOf('error'), rulesOf('off')]).toEqual([
    ['liskov/no-narrowed-parameters'],
    Object.keys(required),
  ]);
});
