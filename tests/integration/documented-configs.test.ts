import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, it } from 'vitest';
import { attempt, install, run } from '../../scripts/support/shell.js';
import { blocksOf } from '../support/markdown.js';
import { BASE, FAULT, HEIR, NARROWED, STANDALONE, tsconfig, userProject } from './user-project.js';

const RELEASED = ['0.1.0', '0.2.0', '0.3.0', '0.4.0'].map(
  (version) => `tests/integration/configs-${version}.md`,
);
const blocks = ['README.md', 'docs/setup.md', 'docs/adoption.md', ...RELEASED].flatMap(blocksOf);
const configs = blocks.filter(({ language }) => language === 'js');
const under = (heading: string, language = 'js') =>
  blocks.find((block) => block.heading === heading && block.language === language)?.code ?? '';
const NATIVE = 'The native backend';
const RSLINT = 'With rslint';
const linesUnder = (wanted: string) =>
  blocks
    .filter(({ page, heading }) => RELEASED.includes(page) && heading === wanted)
    .flatMap(({ code }) => code.trim().split('\n'));

it.each(configs.filter(({ heading }) => heading !== NATIVE && heading !== RSLINT))(
  'the config under "$heading" in $page reports a fault',
  ({ code }) => {
    const reports = userProject({ 'eslint.config.js': code, 'src/a.ts': FAULT }).reports();
    expect(reports.filter((line) => !line.includes('@typescript-eslint/'))).toEqual([
      `src/a.ts:2 ${NARROWED}`,
    ]);
  },
);

it.each(linesUnder('Commands'))('still runs `%s`', (line) => {
  const { stdout, status } = userProject({ 'src/a.ts': FAULT }).liskov(...line.split(' ').slice(1));
  expect(stdout).toContain(NARROWED);
  expect(status).toBe(1);
});

it('still adopts a codebase as 0.3.0 said', () => {
  const { liskov } = userProject({ 'src/a.ts': FAULT });
  const lines = linesUnder('With the command alone');
  expect(lines.map((line) => liskov(...line.split(' ').slice(1)).status)).toEqual([1, 0, 0, 0]);
});

it('still adopts a codebase as 0.4.0 said', () => {
  const { liskov } = userProject({ 'src/a.ts': FAULT });
  const lines = linesUnder('Adopting with the command');
  expect(lines.map((line) => liskov(...line.split(' ').slice(1)).status)).toEqual([1, 1, 1, 0, 0]);
});

it('still takes the settings that 0.4.0 showed', () => {
  const { stdout, status } = userProject({
    'package.json': under('The settings of the command', 'json'),
    'src/a.ts': FAULT,
    'src/generated/b.ts': FAULT,
  }).liskov('src');
  expect(stdout).toContain('0 errors and 1 warning in the 1 file checked');
  expect(status).toBe(0);
});

it('runs the config for typescript-eslint beside build output', () => {
  const project = userProject({
    'eslint.config.js': under('With typescript-eslint'),
    'tsconfig.json': tsconfig({ outDir: 'dist', declaration: true }, { include: ['src'] }),
    'src/a.ts': FAULT,
    'dist/a.d.ts': 'export declare class Scanner { read(code: string | number): string }',
    'dist/a.js': 'export class Scanner {}',
  });
  expect(project.reports('.').filter((line) => !line.includes('@typescript-eslint/'))).toEqual([
    `src/a.ts:2 ${NARROWED}`,
  ]);
});

it("runs the README's config beside build output and a file outside the tsconfig", () => {
  const project = userProject({
    'eslint.config.js': under('Install the plugin'),
    'tsconfig.json': tsconfig({ outDir: 'dist', declaration: true }, { include: ['src'] }),
    'src/a.ts': FAULT,
    'dist/a.d.ts': 'export declare class Scanner { read(code: string | number): string }',
    'dist/a.js': 'export class Scanner {}',
    'vitest.config.ts': `import { Scanner } from './src/a';\n${HEIR}`,
  });
  expect(project.reports('.')).toEqual([
    `src/a.ts:2 ${NARROWED}`,
    `vitest.config.ts:2 ${NARROWED}`,
  ]);
});

it('writes the report that the job for GitLab names', () => {
  const job = under('GitLab CI', 'yaml');
  const { liskov, read } = userProject({ '.gitlab-ci.yml': job, 'src/a.ts': FAULT }, undefined, {
    CI_JOB_NAME: 'liskov',
    CI_PROJECT_DIR: undefined,
    CI_CONFIG_PATH: undefined,
  });
  const [, flags = ''] = /npx liskov (.*)/.exec(job) ?? [];
  expect(liskov(...flags.split(' ')).status).toBe(1);
  expect(JSON.parse(read('gl-codequality.json'))).toMatchObject([
    { check_name: NARROWED, location: { path: 'src/a.ts' } },
  ]);
});

it('checks JavaScript by its JSDoc, and fixes it there', () => {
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
  expect(project.reports()).toEqual([
    'src/a.js:15 liskov/no-added-required-parameters',
    `src/a.js:15 ${NARROWED}`,
  ]);
  expect(project.reports('--fix')).toEqual([]);
  expect(project.read('src/a.js')).toBe(
    code.replace('{string} x', '{string | number} x').replace('{number} y', '{number} [y]'),
  );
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

/** A project on some TypeScript, after one of the README's lines. */
function installedBeside(typescript: string, line: number): string {
  const folder = mkdtempSync(path.join(inject('apart'), 'installed-'));
  install(folder, { typescript });
  const version = () => run('npx', ['--no', '--', 'tsc', '-v'], { cwd: folder });
  const before = version();
  const lines = blocks.filter(
    ({ heading, language }) => heading === 'Install the plugin' && language === 'sh',
  );
  const script = lines[line]?.code.replace(/\/path\/to\/\S+/, `"${inject('tarball')}"`);
  run('sh', ['-c', String(script)], { cwd: folder });
  expect(version()).toBe(before);
  expect(before).toContain(`Version ${typescript}`);
  return folder;
}

it.each([
  ['5.8.3', 0],
  ['7.0.2', 1],
])('installs beside TypeScript %s, and keeps its tsc', { timeout: 600_000 }, (version, line) => {
  expect(userProject({ 'src/a.ts': FAULT }, installedBeside(version, line)).reports()).toEqual([
    `src/a.ts:2 ${NARROWED}`,
  ]);
});

it('runs on the native backend', { timeout: 600_000 }, () => {
  const folder = installedBeside('7.1', 1);
  for (const { code } of configs.filter(({ heading }) => heading === NATIVE)) {
    expect(userProject({ 'eslint.config.js': code, 'src/a.ts': FAULT }, folder).reports()).toEqual([
      `src/a.ts:2 ${NARROWED}`,
    ]);
  }
});

it('reports and fixes under rslint', { timeout: 600_000 }, () => {
  const parent = installedBeside('6.0', 0);
  run('npm', ['install', '--save-dev', '@rslint/core@0.11'], { cwd: parent });
  const stale = `${BASE}\nexport class Logged extends Scanner { read(code: string) { return super.read(code); } }`;
  const { folder, read } = userProject(
    { 'eslint.config.js': undefined, 'rslint.config.mjs': under(RSLINT), 'src/a.ts': stale },
    parent,
  );
  const bin = path.join(parent, 'node_modules/.bin/rslint');
  const { stdout, status } = attempt(bin, [], { cwd: folder });
  expect([stdout, status]).toEqual([expect.stringContaining(NARROWED), 1]);
  expect(attempt(bin, ['--fix'], { cwd: folder }).status).toBe(0);
  expect(read('src/a.ts')).toBe(stale.replace('(code: string)', '(code: string | number)'));
});
