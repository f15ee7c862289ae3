// What a change can reach without an import that git can see, and where git keeps its files.
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, it, vi } from 'vitest';
import { writeFiles } from '../../scripts/support/shell.js';
import { isWithin } from '../../src/cli/paths.js';
import { git, heirOf, project, repository } from '../integration/fresh-clone.js';
import { BASE, FAULT, NARROWED, tsconfig } from '../integration/user-project.js';
import { check, liskov } from '../support/command.js';

const since = async (folder: string) => (await check(folder, '--since', 'main')).reports;

it('follows a base behind a symbolic link', async () => {
  const folder = repository({
    'app/tsconfig.json': tsconfig(),
    'app/a.ts': heirOf('./linked/base'),
    'shared/base.ts': 'export {};',
  });
  symlinkSync('../shared', path.join(folder, 'app/linked'));
  git(folder, 'add', '.');
  git(folder, 'commit', '-qm', 'Link');
  writeFiles(folder, { 'shared/base.ts': BASE });
  expect(await since(folder)).toEqual([`app/a.ts:2 ${NARROWED}`]);
});

it.each([
  ['interface Code { size: number }', 'export {};'],
  ['export {}; declare global { interface Code { size: number } }', 'export {};'],
  ["import '../outside/extra'; export {};", 'export {};'],
])('checks the project where %s is taken away', async (before, after) => {
  const folder = repository({
    'app/tsconfig.json': tsconfig(),
    'app/code.d.ts': 'interface Code { text: string }',
    'app/more.ts': before,
    'outside/extra.d.ts': 'interface Code { size: number }',
    'app/a.ts':
      'class A { m(code: Code) {} }\nexport class B extends A { m(code: { size: number }) { code.size; } }',
  });
  expect((await check(folder)).reports).toEqual([]);
  writeFiles(folder, { 'app/more.ts': after });
  expect(await since(folder)).toEqual([`app/a.ts:2 ${NARROWED}`]);
});

it('checks a file that imports source which git ignores, and says so if it checks none', async () => {
  const folder = repository({
    '.gitignore': 'generated',
    'a.ts': heirOf('./generated/base'),
    'b.ts': FAULT,
  });
  expect((await liskov(folder, '--since', 'main')).stdout).toBe(
    'No file was checked, since none is affected.\n',
  );
  writeFiles(folder, { 'generated/base.ts': BASE });
  expect(await since(folder)).toEqual([`a.ts:2 ${NARROWED}`]);
});

it('reads the excludes of a linked worktree', async () => {
  const folder = repository({ 'a.ts': BASE });
  const linked = path.join(project({}), 'linked');
  git(folder, 'worktree', 'add', '-q', linked);
  writeFiles(folder, { '.git/info/exclude': 'scratch.ts' });
  writeFiles(linked, { 'scratch.ts': FAULT });
  expect((await check(linked)).files).toEqual(['a.ts']);
});

it("does not ask a submodule about a hook's index", async () => {
  const inner = repository({ 'gen/b.ts': FAULT });
  const folder = repository({ 'a.ts': BASE, '.gitignore': 'gen' });
  git(folder, '-c', 'protocol.file.allow=always', 'submodule', '-q', 'add', inner, 'inner');
  vi.stubEnv('GIT_INDEX_FILE', path.join(folder, '.git/index'));
  expect((await check(folder)).reports).toEqual([`inner/gen/b.ts:2 ${NARROWED}`]);
});

it('fails on a file of a project that is too large to check', async () => {
  const files = { 'a.ts': BASE, 'b.ts': `export const data = '${'a'.repeat(2_200_000)}';` };
  expect((await liskov(project(files))).status).toBe(0);
  expect((await liskov(project({ ...files, 'tsconfig.json': tsconfig() }))).status).toBe(1);
});

it('compares paths as Windows does when on Windows', () => {
  expect(isWithin('c:/Repo/src/a.ts', 'C:\\repo', path.win32)).toBe(true);
  expect(isWithin('C:\\repo2', 'C:\\repo', path.win32)).toBe(false);
  expect(isWithin('/Repo/a.ts', '/repo', path.posix)).toBe(false);
});
