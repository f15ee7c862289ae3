import { mkdtempSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, it } from 'vitest';
import { install, run } from '../../scripts/support/shell.js';
import { blocksOf } from '../support/markdown.js';
import { BASE, HEIR, NARROWED, tsconfig, userProject } from './user-project.js';

const blocks = ['README.md', 'docs/setup.md', 'docs/adoption.md'].flatMap(blocksOf);
const configs = blocks.filter(({ language }) => language === 'js');
const under = (heading: string, language = 'js') =>
  blocks.find((block) => block.heading === heading && block.language === language)?.code ?? '';
const FAULT = `${BASE}\n${HEIR}`;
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

it('reports and fixes inside a Vue script', () => {
  const component = (type: string, imports: string, lang = ' lang="ts"') => `<template>
  <p :class="{ on: true }">größe</p>
</template>
<script${lang}>
import { Canvas } from './canvas';${imports}
export class Squares extends Canvas { draw(${type}) {} }
</script>
`;
  const project = userProject({
    'eslint.config.js': under('Vue'),
    'tsconfig.json': tsconfig({}, { include: ['src/**/*.ts', 'src/**/*.vue'] }),
    'src/canvas.ts':
      'export interface Shape { area: number }\nexport class Canvas { draw(shape: Shape): void {} }',
    'src/typed.vue': component('shape: { area: number; side: number }', ''),
    'src/untyped.vue': component('...args', '', ''),
  });
  expect(project.results('src/typed.vue')[0]?.messages).toMatchObject([
    { ruleId: NARROWED, line: 6, column: 44, endColumn: 81 },
  ]);
  project.eslint('--fix');
  expect(project.read('src/typed.vue')).toBe(
    component('shape: Shape', "\nimport type { Shape } from './canvas';"),
  );
  expect(project.read('src/untyped.vue')).toBe(component('...args', '', ''));
});

it('runs beside TypeScript 7, on either backend', { timeout: 600_000 }, () => {
  const folder = mkdtempSync(path.join(inject('sandbox'), 'side-by-side-'));
  install(folder, {
    eslint: '10',
    'typescript-eslint': '8',
    typescript: '6.0',
    'eslint-plugin-liskov': `file:${inject('tarball')}`,
  });
  const [command = '', ...args] = under('TypeScript 7 side by side', 'sh').trim().split(' ');
  run(command, args, { cwd: folder });
  expect(
    run(process.execPath, ['node_modules/@typescript/native/bin/tsc', '--version'], {
      cwd: folder,
    }),
  ).toMatch(/^Version 7/);
  for (const files of [{}, { 'eslint.config.js': under(NATIVE) }]) {
    expect(userProject({ ...files, 'src/a.ts': FAULT }, folder).reports()).toEqual([
      `src/a.ts:2 ${NARROWED}`,
    ]);
  }
});
