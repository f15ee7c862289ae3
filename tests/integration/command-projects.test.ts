// The command in projects that a package manager has installed.
import { cpSync, existsSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, inject, it } from 'vitest';
import { REPOSITORY, attempt, install, run, writeFiles } from '../../scripts/support/shell.js';
import { blocksOf } from '../support/markdown.js';
import { check, heirOf, project } from './fresh-clone.js';
import { BASE, FAULT, NARROWED, tsconfig } from './user-project.js';

const apart = inject('apart');

describe('a TypeScript 7 project with no ESLint', { timeout: 600_000 }, () => {
  const create = () => {
    const folder = project({ 'tsconfig.json': tsconfig(), 'src/a.ts': FAULT });
    install(folder, { typescript: '7' });
    return folder;
  };
  const listing = (folder: string) => readdirSync(folder, { recursive: true }).sort();

  it('is checked through npx, and left as it was', () => {
    const cwd = create();
    const before = listing(cwd);
    const args = ['--yes', '--package', inject('tarball'), 'liskov'];
    const { status, stdout } = attempt('npx', args, { cwd });
    expect(stdout).toContain(`src/a.ts:2:46  error  ${NARROWED}`);
    expect(status).toBe(1);
    expect(listing(cwd)).toEqual(before);
  });

  const withTarball = () => {
    const cwd = create();
    cpSync(inject('tarball'), path.join(cwd, 'tools', path.basename(inject('tarball'))));
    return cwd;
  };
  const snippet = (heading: string) =>
    blocksOf('docs/setup.md').find((block) => block.heading === heading)?.code ?? '';

  it.each([
    ['oxlint', 'oxlint'],
    ['@biomejs/biome', 'biome lint'],
  ])('runs the documented scripts beside %s', (name, command) => {
    const cwd = withTarball();
    writeFiles(cwd, {
      'package.json': snippet('Beside oxlint or Biome').replace('oxlint', command),
    });
    run('npm', ['install', '--save-dev', 'typescript@7', name], { cwd });
    const { status, stdout } = attempt('npm', ['run', 'lint'], { cwd });
    expect(stdout).toContain(`src/a.ts:2:46  error  ${NARROWED}`);
    expect(status).toBe(1);
  });

  it('runs the documented step for GitHub Actions', () => {
    const cwd = withTarball();
    const [, script = ''] = /run: (.*)/.exec(snippet('GitHub Actions')) ?? [];
    const env = { ...process.env, GITHUB_WORKSPACE: cwd };
    const { status, stdout } = attempt('sh', ['-c', script], { cwd, env });
    expect(stdout).toContain('::error file=src/a.ts,line=2,');
    expect(status).toBe(1);
  });
});

it('checks each package of a pnpm monorepo once, unbuilt and without its output', () => {
  const folder = project({
    'package.json': { private: true },
    'pnpm-workspace.yaml': "packages:\n  - 'packages/*'\n  - '!packages/fixture'\n",
    'tsconfig.json': tsconfig({ strict: false }, { exclude: ['packages/fixture'] }),
    'packages/core/package.json': { name: 'core', version: '1.0.0', types: 'lib/index.d.ts' },
    'packages/core/tsconfig.json': tsconfig({ composite: true, outDir: 'lib', rootDir: 'src' }),
    'packages/core/src/index.ts': BASE,
    'packages/core/lib/old.d.ts':
      'export class A { m(x: 1 | 2): void }\nexport class B extends A { m(x: 1): void }',
    'packages/app/package.json': { name: 'app', dependencies: { core: 'workspace:*' } },
    'packages/app/tsconfig.json': tsconfig({}, { references: [{ path: '../core' }] }),
    'packages/app/main.ts': heirOf('core'),
    'packages/docs/package.json': { name: 'docs' },
    'packages/fixture/package.json': { name: 'fixture' },
    'packages/fixture/tsconfig.json': '{ broken',
  });
  const pnpm = path.join(REPOSITORY, 'node_modules/pnpm/bin/pnpm.cjs');
  run(process.execPath, [pnpm, 'install', '--store-dir', path.join(apart, 'store')], {
    cwd: folder,
  });
  expect(check(folder)).toEqual({
    files: ['packages/app/main.ts', 'packages/core/src/index.ts'],
    reports: [`packages/app/main.ts:2 ${NARROWED}`],
    stderr: 'liskov: Left out 1 file: 1 build output.\n',
  });
  expect(existsSync(path.join(folder, 'packages/core/lib/index.d.ts'))).toBe(false);
  expect(check(folder, 'packages/core').files).toEqual(['packages/core/src/index.ts']);
});
