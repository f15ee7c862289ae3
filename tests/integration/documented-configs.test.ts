import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, it } from 'vitest';
import { install, run } from '../../scripts/support/shell.js';
import { blocksOf } from '../support/markdown.js';
import { FAULT, NARROWED, STANDALONE, tsconfig, userProject } from './user-project.js';

const RELEASED = ['0.1.0', '0.2.0'].map((version) => `tests/integration/configs-${version}.md`);
const blocks = ['README.md', 'docs/setup.md', 'docs/adoption.md', ...RELEASED].flatMap(blocksOf);
const configs = blocks.filter(({ language }) => language === 'js');
const under = (heading: string, language = 'js') =>
  blocks.find((block) => block.heading === heading && block.language === language)?.code ?? '';
const NATIVE = 'The native backend';

it.each(configs.filter(({ heading }) => heading !== NATIVE))(
  'the config under "$heading" in $page reports a fault',
  ({ code }) => {
    const reports = userProject({ 'eslint.config.js': code, 'src/a.ts': FAULT }).reports();
    expect(reports.filter((line) => !line.includes('@typescript-eslint/'))).toEqual([
      `src/a.ts:2 ${NARROWED}`,
    ]);
  },
);

it.each(under('Commands', 'sh').trim().split('\n'))('still runs `%s`', (line) => {
  const { stdout, status } = userProject({ 'src/a.ts': FAULT }).liskov(...line.split(' ').slice(1));
  expect(stdout).toContain(NARROWED);
  expect(status).toBe(1);
});

it('checks JavaScript by its JSDoc, and never edits it', () => {
  const code = `export class A {
  /**
   * @param {string | number} x
   * @param {number} [y]
   */
  m(x, y = 1) {}
  /** @param {string} a */
  n(a) {}
}
export class B extends A {
  /**
   * @param {string} x
   * @param {number} y
   */
  m(x, y) {}
  n(a, untyped = 1) {}
}`;
  const project = userProject({
    'eslint.config.js': under('JavaScript'),
    'tsconfig.json': tsconfig({ checkJs: true, allowJs: true }),
    'src/a.js': code,
  });
  expect(project.reports('--fix')).toEqual([
    'src/a.js:15 liskov/no-added-required-parameters',
    `src/a.js:15 ${NARROWED}`,
  ]);
  expect(
    project
      .results()
      .flatMap(({ messages }) => messages.flatMap(({ suggestions = [] }) => suggestions)),
  ).toEqual([]);
  expect(project.read('src/a.js')).toBe(code);
});

it('declares the tags to TSDoc and to eslint-plugin-jsdoc', () => {
  const [example, tsdoc, jsdoc] = blocksOf('docs/tags.md').map(({ code }) => code);
  const reports = (files: object, rules: string) =>
    userProject({
      'eslint.config.js': `import jsdoc from 'eslint-plugin-jsdoc'; import tsdoc from 'eslint-plugin-tsdoc';
        ${STANDALONE.replace('standalone', `standalone, { plugins: { jsdoc, tsdoc }, rules: { 'tsdoc/syntax': 'error', ...${rules} } }`)}`,
      'a.ts': `${String(example)}\n/** @final */\nexport class Last {}`,
      ...files,
    }).reports('a.ts');
  expect(reports({}, "{ 'jsdoc/check-tag-names': 'error' }")).toEqual(
    expect.arrayContaining(['a.ts:1 jsdoc/check-tag-names', 'a.ts:1 tsdoc/syntax']),
  );
  expect(reports({ 'tsdoc.json': tsdoc }, String(jsdoc))).toEqual([]);
});

it('runs beside TypeScript 7, on either backend', { timeout: 600_000 }, () => {
  const folder = mkdtempSync(path.join(inject('sandbox'), 'side-by-side-'));
  install(folder, { typescript: '7' });
  const [command = '', ...args] = under('TypeScript 7 side by side', 'sh').trim().split(' ');
  run(command, args, { cwd: folder });
  run('npm', ['install', '--save-dev', 'eslint', inject('tarball')], { cwd: folder });
  expect(run('npx', ['tsc', '--version'], { cwd: folder })).toMatch(/^Version 7/);
  const native = configs.filter(({ heading }) => heading === NATIVE);
  for (const files of [{}, ...native.map(({ code }) => ({ 'eslint.config.js': code }))]) {
    expect(userProject({ ...files, 'src/a.ts': FAULT }, folder).reports()).toEqual([
      `src/a.ts:2 ${NARROWED}`,
    ]);
  }
});
