import { existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import liskov from '../../src/index.js';
import { readSample } from '../support/projects.js';
import { apply, compilerErrors, lint } from '../support/workspace.js';

const FOLDER = path.join(import.meta.dirname, '../samples/repairs');

/** The one repair of each sample's first report, what it writes, and what its text says. */
const EXPECTED: Record<string, [kind: string, writes?: string, says?: string]> = {
  'fix-annotated-local-loses-narrowing': ['suggestion', 'n?: N'],
  'fix-breaks-parameters-user': [
    'suggestion',
    'pet: Animal) { return pet.name',
    'check the code that uses it',
  ],
  'fix-breaks-stub-in-other-file': [
    'suggestion',
    'override find(id?: string)',
    'check the code that uses it',
  ],
  'fix-caller-literal-has-excess-key': ['suggestion', 'u: Entity', 'check the code that uses it'],
  'fix-constructor-name-captures-field-initializer': ['suggestion', 'config2'],
  'fix-default-from-type-only-reexport': ['suggestion', 'mode?: Mode'],
  'fix-default-in-other-unit': ['suggestion', 'seconds = 1000', 'means the same'],
  'fix-default-replaces-fallback-non-strict': ['fix', 'limit?: number) { return'],
  'fix-default-replaces-truthy-fallback': ['fix', 'limit?: number'],
  'fix-equality-narrows-other-operand': ['suggestion', 'override m(k: string'],
  'fix-erases-key-type': ['suggestion', 'track: string) { this.on.add'],
  'fix-hidden-orphans-cast-type': ['suggestion', "Parameters<B['save']>"],
  'fix-ignores-overrides-outside-root-files': [
    'suggestion',
    '(label: string | number): string => `',
    'update its overrides',
  ],
  'fix-import-copies-nested-dependency': ['suggestion', "x: 'a' | 'b'"],
  'fix-import-copies-subpath-specifier': ['suggestion', "from './core/kinds.js'"],
  'fix-import-lacks-extension-under-nodenext': ['suggestion', "from './tone.js'"],
  'fix-inferrable-types': ['fix', "override m(n = 1, s = 'x', b = true)"],
  'fix-inferred-type-predicate': ['suggestion', 'override accepts(v: string | number | null)'],
  'fix-leaves-unused-import': ['suggestion', 'import { B, type Animal } from'],
  'fix-names-parameter-arguments': ['fix', 'override run(name: string, _arguments: string[])'],
  'fix-noop-loses-underscore': ['suggestion', '_key: string, _value: string'],
  'fix-nullish-right-side-ignored': ['suggestion', 'override send(from?: string)'],
  'fix-parameters-reference-shadowed': ['fix', '...args: [key: string, ttl?: number]'],
  'fix-parameters-reference-value-base': ['fix', '...args: [v: string, ttl?: number]'],
  'fix-silences-crash-behind-any': ['suggestion', 'override m(a: Animal)'],
  'fix-silences-unhandled-enum-member': ['suggestion', 'override m(l: Level)'],
  'fix-stale-jsdoc': ['fix', "...args: Parameters<B['save']>"],
  'fix-template-literal-type': ['suggestion', 'override m(x: string)'],
  'suggest-accessor-makes-setter-public': ['suggestion', 'protected override set value'],
  'suggest-constructor-moves-base-parameter': [
    'suggestion',
    'constructor(id: string, readonly label?: string)',
  ],
  'suggest-forward-adds-required-splice': ['none'],
  'suggest-forward-passes-undefined-date': ['suggestion', 'super.setHours(h, ...rest)'],
  'suggest-forward-unmentioned-parameter': [
    'suggestion',
    'super.find(q + page, undefined, offset)',
  ],
  'suggest-getter-frozen-into-field': ['none'],
  'suggest-lift-ignores-base-names': ['suggestion', 'override save(key: string, value: string)'],
  'suggest-lift-shift-after-forward': ['none'],
  'suggest-options-copies-host': [
    'suggestion',
    'const { cache = false } = options; super.get(url, options)',
  ],
  'suggest-options-defeats-absent-host': ['suggestion', 'options?: Opts & { cache?: boolean }'],
  'suggest-options-misses-call-apply': ['suggestion', '{ retries = 3 }', 'other uses in this file'],
  'suggest-options-misses-subclass': ['suggestion', '{ retries = 3 }', 'update its overrides'],
  'suggest-options-spread-text': ['suggestion', '{ retries = 3 }', 'other uses in this file'],
  'suggest-reorder-misplaces-comments': [
    'suggestion',
    '/** The length in metres. */\n    m: number,\n    /** The colour. */\n    readonly paint?: string,',
  ],
  'suggest-swap-hides-a-shift': ['none'],
  'suggest-swap-inverts-super-call': ['suggestion', 'super.move(source, target)'],
  'suggest-swap-misplaces-comments': [
    'suggestion',
    '/** Where it comes from. */\n    source: string, // must exist\n    /** Where it goes. */\n    target: string, // must not exist',
  ],
  'suggest-unused-deletes-fixed-value': ['suggestion', 'port = 5432'],
  'suggest-unused-key-does-not-parse': ['suggestion', 'class: classValue'],
};

it('has an expectation for each sample', () => {
  const names = readdirSync(FOLDER).filter((name) => /^(fix|suggest)-/.test(name));
  expect(names.map((name) => name.replace(/\.ts$/, '')).sort()).toEqual(
    Object.keys(EXPECTED).sort(),
  );
});

it.each(Object.entries(EXPECTED))('%s', (name, [kind, writes = '', says = '']) => {
  const { code, setup } = readSample(
    path.join(FOLDER, existsSync(path.join(FOLDER, name)) ? name : `${name}.ts`),
  );
  const messages = lint(code, { ...setup, rules: liskov.configs.strict.rules });
  expect(messages).not.toEqual([]);
  const { fix, suggestions = [] } = messages[0] ?? {};
  const repairs = [...(fix ? [{ fix, desc: '' }] : []), ...suggestions];
  expect(repairs.map(({ desc }) => (desc ? 'suggestion' : 'fix'))).toEqual(
    kind === 'none' ? [] : [kind],
  );
  expect(messages.slice(1).filter((message) => message.fix)).toEqual([]);
  const before = compilerErrors(code, setup);
  for (const repair of repairs) {
    const repaired = apply(code, repair.fix);
    expect(repaired).toContain(writes);
    expect(repair.desc).toContain(says);
    const added = compilerErrors(repaired, setup).filter((error) => !before.includes(error));
    // Syntax and names must be right even where the text leaves work to do.
    const isAllowed = (error: string) =>
      repair.desc.includes(', then ') && !/^TS(1\d{3}|230[147]|2315|2503|2835):/.test(error);
    expect(added.filter((error) => !isAllowed(error))).toEqual([]);
  }
});
