// Which config the command takes for a file, and how it reads it.
import { mkdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, inject, it } from 'vitest';
import { heirOf, project } from '../integration/fresh-clone.js';
import { BASE, FAULT, NARROWED, tsconfig } from '../integration/user-project.js';
import { check, liskov } from '../support/command.js';

it("follows the references of Vite's layout", async () => {
  const folder = project({
    'tsconfig.json': {
      files: [],
      references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
    },
    'tsconfig.app.json': tsconfig({ jsx: 'preserve', noEmit: true }, { include: ['src'] }),
    'tsconfig.node.json': tsconfig({ noEmit: true }, { include: ['vite.config.ts'] }),
    'vite.config.ts': FAULT,
    'src/(group)/[id] page.tsx': `import logo from './logo.svg'; ${FAULT}\nexport const view = <img src={logo} />;`,
    'scripts/stray.ts': FAULT,
  });
  expect(await check(folder)).toEqual({
    files: ['scripts/stray.ts', 'src/(group)/[id] page.tsx', 'vite.config.ts'],
    reports: [
      `scripts/stray.ts:2 ${NARROWED}`,
      `src/(group)/[id] page.tsx:2 ${NARROWED}`,
      `vite.config.ts:2 ${NARROWED}`,
    ],
    stderr: '',
  });
  expect((await check(folder, 'src')).files).toEqual(['src/(group)/[id] page.tsx']);
  expect((await check(folder, '--project', 'tsconfig.node.json')).files).toEqual([
    'vite.config.ts',
  ]);
  expect((await check(path.join(folder, 'scripts'), '../vite.config.ts')).files).toEqual([
    '../vite.config.ts',
  ]);
  expect((await check(inject('apart'), folder)).reports).toHaveLength(3);
});

it.each([[['apps/*']], [{ packages: ['apps/*'] }]])(
  'finds the workspaces %j',
  async (workspaces) => {
    const folder = project({
      'package.json': { workspaces },
      'apps/web/package.json': { name: 'web' },
      'apps/web/tsconfig.json': tsconfig(),
      'apps/web/a.ts': FAULT,
    });
    for (const args of [[], ['apps']])
      expect((await check(folder, ...args)).files).toEqual(['apps/web/a.ts']);
  },
);

it('checks a JavaScript project by its jsconfig, without its bundle', async () => {
  const code = `#!/usr/bin/env node
export class A {
  /** @param {string | number} x */ m(x) {} }
export class B extends A {
  /** @param {string} x */ m(x) { x.trim(); } }`;
  const folder = project({ 'jsconfig.json': {}, 'src/a.js': code, 'dist/a.js': code });
  expect(await check(folder, '--fix')).toMatchObject({
    files: ['src/a.js'],
    reports: [`src/a.js:5 ${NARROWED}`],
  });
});

it('follows under --project the imports of entry points, and of nothing else', async () => {
  const sources = { 'main.ts': "import './used';", 'used.ts': FAULT, 'unused.ts': FAULT };
  const entries = project({ ...sources, 'tsconfig.json': tsconfig({}, { files: ['main.ts'] }) });
  expect((await check(entries, '-p', '.')).files).toEqual(['main.ts', 'used.ts']);
  expect((await check(entries, '-p', '.', 'used.ts')).files).toEqual(['used.ts']);
  const excluding = project({
    ...sources,
    'tsconfig.json': tsconfig({}, { exclude: ['used.ts'] }),
  });
  expect(await check(excluding, '-p', '.')).toMatchObject({
    files: ['main.ts', 'unused.ts'],
    stderr: 'liskov: Left out 1 file: 1 outside --project.\n',
  });
});

it('ends on circular references, and reads a project through a link', async () => {
  const folder = project({
    'a/tsconfig.json': tsconfig({ composite: true }, { references: [{ path: '../b' }] }),
    'a/base.ts': BASE,
    'b/tsconfig.json': tsconfig({ composite: true }, { references: [{ path: '../a' }] }),
    'b/heir.ts': heirOf('../a/base'),
  });
  mkdirSync(path.join(folder, 'links'));
  symlinkSync(path.join(folder, 'b'), path.join(folder, 'links/b'));
  expect((await check(folder, '-p', 'links/b')).reports).toEqual([`b/heir.ts:2 ${NARROWED}`]);
});

it.each([
  ['5.9.3', {}, /strictNullChecks is off/],
  ['6.0.3', {}, /^$/],
  ['6.0.3', { checkers: 4 }, /Unknown compiler option 'checkers'/],
  ['7.0.2', { checkers: 4 }, /^$/],
])('reads the tsconfig as TypeScript %s would, with %j', async (version, compilerOptions, said) => {
  const folder = project({
    'node_modules/typescript/package.json': { name: 'typescript', version },
    'tsconfig.json': { compilerOptions },
    'a.ts': BASE,
  });
  expect((await check(folder)).stderr).toMatch(said);
});

it('judges a project on TypeScript 5 without the parts of the library that 6 merged', async () => {
  const files = (...lib: string[]) => ({
    'package.json': { devDependencies: { typescript: '^5.4.5' } },
    'tsconfig.json': tsconfig({ lib: ['es6', 'dom', ...lib] }),
    'a.ts':
      "export class Recorder implements Pick<CanvasPathDrawingStyles, 'setLineDash'> { setLineDash(dashes: number[]) { dashes.slice(); } }",
  });
  expect((await check(project(files()))).reports).toEqual([]);
  expect((await check(project(files('dom.iterable')))).reports).toHaveLength(1);
});

it.each([
  [false, true, 0],
  [true, false, 0],
  [true, true, 1],
])(
  'checks a file under the config above it, with defined fields %s there and %s in one that lists it',
  async (above, other, count) => {
    const folder = project({
      'server/tsconfig.json': tsconfig(
        { useDefineForClassFields: other },
        { include: ['../web/core'] },
      ),
      'web/tsconfig.json': tsconfig({ useDefineForClassFields: above }, { include: ['main.ts'] }),
      'web/main.ts': "import './core/kennel';",
      'web/core/kennel.ts':
        'class Shelter { guest: object; constructor() { this.guest = {}; } }\nexport class Kennel extends Shelter { guest!: Date; }',
    });
    const { reports, stderr } = await check(folder, '--verbose');
    expect(stderr).toContain('web/core/kennel.ts: checked under web/tsconfig.json');
    expect(reports).toHaveLength(count);
  },
);

it('counts a class whose grandparent reduces to never', async () => {
  const { stdout } = await liskov(
    project({
      'base.d.ts': `declare class Lock { mode: 'on' | 'off' }
        declare const Both: new () => Lock & { mode: boolean };
        export declare class Field extends Both {}`,
      'a.ts': "import { Field } from './base';\nexport class Pin extends Field {}",
    }),
  );
  expect(stdout).toContain('2 classes have a base that did not resolve');
});
