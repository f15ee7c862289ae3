import { existsSync, readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { REPAIR_NAMES } from '../src/edits/repair-names.js';
import liskov from '../src/index.js';
import { LIMITS } from '../src/support/limits.js';
import { project, read } from './integration/fresh-clone.js';
import { liskov as command } from './support/command.js';
import { execute } from './support/execute.js';
import { blocksOf } from './support/markdown.js';
import { apply, compilerErrors, lint } from './support/workspace.js';

const strict = { rules: liskov.configs.strict.rules };
const examplesOf = (page: string) => blocksOf(page).filter(({ language }) => language === 'ts');

describe.each(Object.keys(liskov.rules))('the page of %s', (name) => {
  const page = `docs/rules/${name}.md`;
  const examples = examplesOf(page);

  it('has every section', () => {
    expect(examples.map(({ heading }) => heading)).toEqual(
      expect.arrayContaining(['Incorrect', 'Correct']),
    );
    expect(readFileSync(page, 'utf8')).toMatch(/## When not to use it/);
  });

  const whole = examples.filter(({ info }) => info === '');
  it.each(whole)('has an example under "$heading" that is judged so', ({ heading, code }) => {
    const rules = new Set(lint(code, strict).map(({ ruleId }) => ruleId));
    expect([...rules]).toEqual(heading === 'Correct' ? [] : [`liskov/${name}`]);
    expect(compilerErrors(code)).toEqual([]);
  });

  it('shows the message of its first example', () => {
    const shown = blocksOf(page).find(({ language }) => language === 'text');
    expect(shown?.code.trim()).toBe(lint(whole[0]?.code ?? '', strict)[0]?.message);
  });

  // A fence says `reported` or `silent`, then the options that make the difference, then a file name.
  it.each(examples.filter(({ info }) => info !== ''))('has this $info: $code', ({ info, code }) => {
    const [verdict, options, filename] = info.split(' ');
    const reports = (...given: unknown[]) =>
      lint(code, { filename, rules: { [`liskov/${name}`]: ['error', ...given] } }).length;
    const expected = verdict === 'reported' ? 1 : 0;
    expect(options ? [reports(JSON.parse(options)), reports()] : [reports()]).toEqual(
      options ? [expected, 1 - expected] : [expected],
    );
    expect(compilerErrors(code)).toEqual([]);
  });
});

it.each(examplesOf('docs/conventions.md'))(
  'the convention under "$heading" is reported $info',
  ({ info, code }) => {
    const [times, filename] = info.split(' ');
    const expected = times === 'once' ? 1 : 0;
    expect(lint(code, { filename, rules: liskov.configs.recommended.rules })).toHaveLength(
      expected,
    );
    expect(lint(code, { filename, ...strict }).length).toBeGreaterThan(expected);
  },
);

it.each(['docs/designing-overrides.md', 'docs/tags.md'].flatMap(examplesOf))(
  'the design under "$heading" compiles and is sound',
  ({ code }) => {
    expect(compilerErrors(code)).toEqual([]);
    expect(lint(code, strict)).toEqual([]);
  },
);

const diffs = ['docs/repairs.md', 'README.md']
  .flatMap(blocksOf)
  .filter(({ language }) => language === 'diff')
  .map(({ code, ...block }) => {
    const without = (mark: string) =>
      code
        .split('\n')
        .filter((line) => !line.startsWith(mark))
        .map((line) => line.slice(1))
        .join('\n');
    return { ...block, before: without('+'), after: without('-') };
  });

// A fence has the flags that make its edit, then any file name. An unfinished repair says `suggestion`.
it.each(diffs.filter(({ info }) => info !== 'suggestion'))(
  '$info makes the edit under "$heading"',
  async ({ info, before, after }) => {
    const [flags = '', name = 'a.ts'] = info.split(/ (?=\w+\.js$)/);
    const folder = project({ [name]: before });
    await command(folder, '--strict', ...flags.split(' '));
    expect(read(folder, name)).toBe(after);
  },
);

it.each(diffs.filter(({ info }) => info === 'suggestion'))(
  'an editor offers the edit under "$heading"',
  ({ before, after }) => {
    const offers = lint(before, strict).flatMap(({ suggestions = [] }) => suggestions);
    expect(offers.map(({ fix }) => apply(before, fix))).toContain(after);
  },
);

it('lists each name of a repair', () => {
  const page = readFileSync('docs/repairs.md', 'utf8');
  expect(
    [...page.matchAll(/^\| `([a-z-]+)` .*\|.*\|.*\|$/gm)].map(([, name]) => name).sort(),
  ).toEqual(REPAIR_NAMES);
});

it('shows in the README a crash that tsc accepts', () => {
  const [{ code } = { code: '' }] = examplesOf('README.md');
  expect(compilerErrors(code)).toEqual([]);
  expect(() => execute(code)).toThrow('value.trim is not a function');
});

it('states each bound', () => {
  const page = readFileSync('docs/architecture.md', 'utf8');
  for (const [name, value] of Object.entries(LIMITS)) {
    expect(page).toMatch(new RegExp(`\`${name}\` *\\| *${value.toLocaleString('en')} `));
  }
});

const anchorsOf = (page: string) =>
  [...readFileSync(page, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, title = '']) =>
    title
      .toLowerCase()
      .replaceAll(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

it('links only to files and headings that exist', () => {
  const pages = [
    ...readdirSync('.'),
    ...readdirSync('docs', { recursive: true, encoding: 'utf8' }).map((name) => `docs/${name}`),
  ].filter((name) => name.endsWith('.md'));
  // Code can look like a link: `pool[name](url)`.
  const proseOf = (page: string) => readFileSync(page, 'utf8').replaceAll(/`[^`\n]*`/g, '');
  const broken = pages.flatMap((page) =>
    [...proseOf(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].flatMap(
      ([link, target, anchor]) => {
        const file = target ? path.join(path.dirname(page), target) : page;
        return existsSync(file) && (!anchor || anchorsOf(file).includes(anchor))
          ? []
          : `${page} ${link}`;
      },
    ),
  );
  expect(broken).toEqual([]);
});
