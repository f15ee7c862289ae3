// An import means what it means to the project's own compiler.
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { heirOf, project } from '../integration/fresh-clone.js';
import { BASE, NARROWED, tsconfig } from '../integration/user-project.js';
import { check } from '../support/command.js';

const NARROW = 'export class Scanner { read(code: string): string { return code; } }';
const DECLARED = 'export declare class Scanner { read(code: string | number): string }';
const node = (options: object = {}) =>
  tsconfig({ module: 'nodenext', ...options }, { include: ['src'] });
const reportsIn = async (folder: string) => (await check(folder)).reports;
const FOUND = [`app/src/a.ts:2 ${NARROWED}`];
const app = (dependencies: object, from = 'core') => ({
  'app/package.json': { name: 'app', dependencies },
  'app/tsconfig.json': node(),
  'app/src/a.ts': heirOf(from),
});

it('keeps an installed dependency, though a folder has its name', async () => {
  const folder = project({
    ...app({ core: '^1.0.0' }),
    'node_modules/core/index.d.ts': DECLARED,
    'examples/core/package.json': { name: 'core', version: '1.0.0' },
    'examples/core/src/index.ts': NARROW,
  });
  expect(await reportsIn(folder)).toEqual(FOUND);
});

describe('before an install', () => {
  const core = {
    'core/package.json': { name: 'core', version: '2.1.0', types: 'dist/index.d.ts' },
    'core/src/index.ts': BASE,
  };
  it.each([
    ['^2.0.0', { 'package.json': { workspaces: ['*'] } }, FOUND],
    [
      'workspace:*',
      { 'pnpm-workspace.yaml': "packages:\n  - 'app'\n  - core # the base\n" },
      FOUND,
    ],
    ['^2.0.0', { 'pnpm-workspace.yaml': "packages:\n  - 'app'\n  - core # the base\n" }, FOUND],
    ['file:../core', {}, FOUND],
    ['^1.0.0', { 'package.json': { workspaces: ['*'] } }, []],
    ['npm:other@2', { 'package.json': { workspaces: ['*'] } }, []],
    ['^2.0.0', { 'package.json': { workspaces: ['*', '!core'] } }, []],
    ['^2.0.0', {}, []],
  ])('%s under %j gives %j', async (range, root, reports) => {
    expect(await reportsIn(project({ ...root, ...core, ...app({ core: range }) }))).toEqual(
      reports,
    );
  });
});

describe.each([true, false])('a member of the workspace, linked: %s', (isLinked) => {
  function workspace(files: Record<string, string | object>) {
    const folder = project({
      'package.json': { workspaces: ['*'] },
      '.gitignore': 'dist',
      'node_modules/.keep': '',
      'core/tsconfig.json': node({ rootDir: 'src', outDir: 'dist' }),
      ...app({ core: '*' }),
      ...files,
    });
    if (isLinked) symlinkSync('../core', path.join(folder, 'node_modules/core'));
    return folder;
  }

  it('is entered under the conditions of the importer', async () => {
    const entries = (browser: string, other: string) => ({
      'core/package.json': {
        name: 'core',
        exports: { browser: './dist/browser.js', default: './dist/node.js' },
      },
      'core/src/browser.ts': browser,
      'core/src/node.ts': other,
    });
    expect(await reportsIn(workspace(entries(BASE, NARROW)))).toEqual([]);
    expect(await reportsIn(workspace(entries(NARROW, BASE)))).toEqual(FOUND);
  });

  it('keeps its name for ignoreBases', async () => {
    const ignoreBases = [{ from: 'package', package: 'core', name: 'Scanner' }];
    const files = {
      'core/package.json': { name: 'core', types: 'dist/index.d.ts' },
      'core/src/index.ts': BASE,
    };
    expect(await reportsIn(workspace(files))).toEqual(FOUND);
    expect(
      await reportsIn(
        workspace({ ...files, 'package.json': { workspaces: ['*'], liskov: { ignoreBases } } }),
      ),
    ).toEqual([]);
  });
});

it('maps a #name import from a stale build to its source', async () => {
  const folder = project({
    ...app({}, '#base'),
    '.gitignore': 'dist',
    'app/package.json': { name: 'app', type: 'module', imports: { '#*': './dist/*.js' } },
    'app/src/base.ts': BASE,
    'app/dist/base.d.ts': DECLARED.replace(' | number', ''),
  });
  expect(await reportsIn(folder)).toEqual(FOUND);
});

it('takes the library that replaces the standard one under TypeScript 5', async () => {
  const folder = project({
    'package.json': { devDependencies: { typescript: '~5.9.3' } },
    'tsconfig.json': tsconfig({ lib: ['es2022', 'dom'] }),
    'node_modules/@typescript/lib-dom/index.d.ts':
      'declare class URLSearchParams { has(name: string): boolean }',
    'a.ts':
      'export class Query extends URLSearchParams { has(name: string) { return super.has(name); } }',
  });
  expect(await reportsIn(folder)).toEqual([]);
});

it('reads ${configDir} in files', async () => {
  const folder = project({
    'tsconfig.base.json': tsconfig({}, { files: ['${configDir}/src/a.ts'] }),
    'app/tsconfig.json': { extends: '../tsconfig.base.json' },
    'app/src/a.ts': BASE,
  });
  expect(await check(folder)).toEqual({ files: ['app/src/a.ts'], reports: [], stderr: '' });
});
