// `--affected` and `--since`.
import { chownSync, rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { attempt, writeFiles } from '../../scripts/support/shell.js';
import { blocksOf } from '../support/markdown.js';
import {
  PROJECTS,
  builtWorkspace,
  git,
  heirOf,
  project,
  repository,
} from '../integration/fresh-clone.js';
import { check, liskov } from '../support/command.js';
import { BASE, FAULT, HEIR, NARROWED, tsconfig } from '../integration/user-project.js';

describe('--affected', () => {
  const files = {
    ...PROJECTS,
    'README.md': '',
    'lib/src/base.ts': BASE,
    'lib/src/index.ts': "export * from './base.js';",
    'app/src/heir.ts': heirOf('../../lib/src/index.js'),
    'app/src/apart.ts': FAULT,
  };

  it('follows importers into other projects, and passes over what is no source', async () => {
    const folder = project(files);
    expect(
      await check(folder, '--affected', 'lib/src/base.ts', 'gone.png', 'README.md'),
    ).toMatchObject({
      files: ['app/src/heir.ts', 'lib/src/base.ts', 'lib/src/index.ts'],
      reports: [`app/src/heir.ts:2 ${NARROWED}`],
      stderr:
        'liskov: gone.png does not exist, and was taken as deleted. Paths start from the working directory.\n',
    });
    expect((await liskov(folder, '--affected', 'gone.png', 'README.md')).status).toBe(0);
  });

  it('follows an import of a referenced project that leads to its built declarations', async () => {
    const folder = project({
      ...files,
      'lib/dist/index.d.ts': 'export {};',
      'app/src/heir.ts': heirOf('../../lib/dist/index.js'),
    });
    expect((await check(folder, '--affected', 'lib/src/base.ts')).reports).toEqual([
      `app/src/heir.ts:2 ${NARROWED}`,
    ]);
  });

  it('works as the setup page feeds it', async () => {
    const folder = project(files);
    const [shell, staged] = blocksOf('docs/setup.md').filter(({ code }) =>
      /--affected|--since/.test(code),
    );
    const run = (script: string) =>
      attempt('sh', ['-c', script.replace(/(npx )?liskov /, "printf '%s\\n' ")], { cwd: folder });
    run(
      'git init -q && git add . && git -c user.name=a -c user.email=a@example.com commit -qm a && git update-ref refs/remotes/origin/main HEAD',
    );
    writeFiles(folder, { 'lib/src/base.ts': `${BASE}\n` });
    rmSync(path.join(folder, 'README.md'));
    const [task] = Object.values(
      (JSON.parse(staged?.code ?? '') as Record<string, Record<string, string>>)['lint-staged'] ??
        {},
    );
    for (const script of [shell?.code ?? '', `${task ?? ''} "${folder}/lib/src/base.ts"`])
      expect((await liskov(folder, ...run(script).stdout.trim().split('\n'))).stdout).toContain(
        '1 error and 0 warnings in the 3 files checked.',
      );
  });
});

it.each<[string, Record<string, string | object>]>([
  ['a/tsconfig.json', {}],
  ['shared.json', { 'shared.json': tsconfig(), 'a/tsconfig.json': { extends: '../shared.json' } }],
  ['a/package.json', { 'a/package.json': {} }],
  ['a/keys.json', { 'a/keys.json': {}, 'a/main.ts': `import './keys.json';\n${BASE} ${HEIR}` }],
  ['a/deleted.ts', {}],
  [
    'a/global.js',
    { 'a/global.js': 'class Global {}', 'a/tsconfig.json': tsconfig({ allowJs: true }) },
  ],
])('checks what depends on %s, and no other project', async (changed, files) => {
  const folder = project({
    'a/tsconfig.json': tsconfig(),
    'a/main.ts': FAULT,
    'b/tsconfig.json': tsconfig(),
    'b/main.ts': FAULT,
    ...files,
  });
  expect((await check(folder, '--affected', changed)).reports).toEqual([`a/main.ts:2 ${NARROWED}`]);
});

it('takes a CommonJS file for a module', async () => {
  const folder = project({
    'tsconfig.json': tsconfig({ allowJs: true }),
    'a.js': 'exports.a = 1;',
    'b.ts': FAULT,
  });
  expect((await check(folder, '--affected', 'a.js')).files).toEqual(['a.js']);
});

it.each(['core', '../core/dist/index.js'])(
  'sees past the stale build behind %s',
  async (module) => {
    const folder = builtWorkspace({ 'core/src/index.ts': BASE, 'app/a.ts': heirOf(module) });
    expect((await check(folder, '--affected', 'core/src/index.ts')).reports).toEqual([
      `app/a.ts:2 ${NARROWED}`,
    ]);
  },
);

describe('--since', () => {
  it('checks commits, edits and untracked files of the branch, from a subfolder', async () => {
    const folder = repository({
      'web/old.ts': FAULT,
      'web/heir.ts': heirOf('../base'),
      'base.ts': '',
    });
    git(folder, 'switch', '-qc', 'branch');
    writeFiles(folder, { 'web/-é a.ts': FAULT });
    git(folder, 'add', '.');
    git(folder, 'commit', '-qm', 'Add');
    git(folder, 'switch', '-q', 'main');
    writeFiles(folder, { 'web/old.ts': `${FAULT}\n` });
    git(folder, 'commit', '-qam', 'Go on');
    git(folder, 'switch', '-q', 'branch');
    writeFiles(folder, { 'base.ts': BASE, 'web/new.ts': FAULT });
    expect((await check(path.join(folder, 'web'), '--since', 'main')).reports).toEqual(
      ['-é a.ts', 'heir.ts', 'new.ts'].map((name) => `${name}:2 ${NARROWED}`),
    );
  });

  it('passes where nothing has changed', async () => {
    expect((await liskov(repository({ 'a.ts': FAULT }), '--since', 'main')).status).toBe(0);
  });

  it('says that a ref is unknown, the history too shallow, or the folder no repository', async () => {
    const origin = repository({ 'a.ts': FAULT });
    git(origin, 'branch', 'start');
    git(origin, 'commit', '-qm', 'Go on', '--allow-empty');
    const clone = project({});
    git(clone, 'clone', '-q', '--depth=1', '--no-single-branch', `file://${origin}`, '.');
    for (const [folder, ref, reason] of [
      [origin, 'mian', 'git knows no such ref'],
      [clone, 'origin/start', 'the history is too shallow'],
      [project({ 'a.ts': FAULT }), 'main', 'this is no git repository'],
    ] as const) {
      const { stderr, status } = await liskov(folder, '--since', ref);
      expect(stderr).toContain(`liskov: --since ${ref}: ${reason}`);
      expect(status).toBe(2);
    }
  });
});

describe('tracked source that .gitignore matches', () => {
  it('is checked in a submodule', async () => {
    const folder = repository({ '.gitignore': 'lib', 'a.ts': BASE });
    const inner = repository({ 'lib/b.ts': FAULT });
    git(folder, '-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', inner, 'inner');
    expect((await check(folder)).reports).toEqual([`inner/lib/b.ts:2 ${NARROWED}`]);
  });

  it.runIf(process.getuid?.() === 0)('gets a note where git refuses the folder', async () => {
    const folder = repository({ 'lib/b.ts': FAULT, 'a.ts': BASE });
    writeFiles(folder, { '.gitignore': 'lib' });
    chownSync(folder, 1234, 1234);
    vi.stubEnv('GIT_CONFIG_GLOBAL', '/dev/null');
    vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
    expect((await liskov(folder)).stderr).toMatch(
      /left out, though git may track some of them: detected dubious ownership/,
    );
  });
});
