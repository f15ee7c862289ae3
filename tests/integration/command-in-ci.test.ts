// What keeps the command in a team's CI: suppressions, `--affected`, and fixes that the compiler has seen.
import { readFileSync, readdirSync, rmSync, statSync, chmodSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { attempt, writeFiles } from '../../scripts/support/shell.js';
import { blocksOf } from '../support/markdown.js';
import { check, command, heirOf, liskov, project } from './fresh-clone.js';
import { BASE, FAULT, NARROWED, WARNING, tsconfig } from './user-project.js';

const read = (folder: string, name: string) => readFileSync(path.join(folder, name), 'utf8');

describe('suppressions', () => {
  const NAME = 'liskov-suppressions.json';
  // Users store this file, so every later release must read it.
  const stored = read(import.meta.dirname, 'suppressions-0.3.0.json');
  const files = { 'tsconfig.json': tsconfig(), 'src/deep/b.ts': WARNING, 'src/a.ts': FAULT };

  it('records the reports in the format of 0.3.0, wherever it is told to', () => {
    const folder = project(files);
    expect(liskov(folder, '--suppress-all', '--suppressions-location', 'ci/old.json').status).toBe(
      0,
    );
    expect(read(folder, 'ci/old.json')).toBe(stored);
  });

  it('reads that format, and fails only on a new report', () => {
    const folder = project({ ...files, [NAME]: stored });
    expect(liskov(folder, '--max-warnings', '0')).toMatchObject({
      status: 0,
      stderr: `liskov: 2 reports are suppressed by ${NAME}.\n`,
    });
    writeFiles(folder, { 'src/new.ts': FAULT });
    expect(check(folder).reports).toEqual([`src/new.ts:2 ${NARROWED}`]);
  });

  it('loses no entry in a narrowed run, and prunes what is gone in a whole one', () => {
    const folder = project({ ...files, 'src/a.ts': BASE, [NAME]: stored });
    liskov(folder, '--suppress-all', 'src/deep');
    liskov(folder, '--prune-suppressions', '--rule', `${NARROWED}: off`);
    expect(read(folder, NAME)).toBe(stored);
    rmSync(path.join(folder, 'src/deep'), { recursive: true });
    expect(liskov(folder)).toMatchObject({
      status: 0,
      stderr: 'liskov: 1 suppression is no longer needed. Run --prune-suppressions.\n',
    });
    liskov(folder, '--prune-suppressions');
    expect(read(folder, NAME)).toBe('{}\n');
  });

  it.each(['{ "src/a.ts": ', '[]', '{ "a.ts": { "rule": 1 } }'])('keeps the damaged %s', (text) => {
    const folder = project({ ...files, [NAME]: text });
    const { stderr, status } = liskov(folder, '--suppress-all');
    expect(stderr).toMatch(/^liskov: cannot read liskov-suppressions\.json: .*\n$/);
    expect([status, read(folder, NAME)]).toEqual([2, text]);
  });
});

const composite = (...references: string[]) => ({
  compilerOptions: {
    strict: true,
    composite: true,
    module: 'nodenext',
    types: [],
    outDir: 'dist',
    rootDir: 'src',
  },
  include: ['src'],
  references: references.map((name) => ({ path: `../${name}` })),
});
const PROJECTS = { 'lib/tsconfig.json': composite(), 'app/tsconfig.json': composite('lib') };

describe('--affected', () => {
  const files = {
    ...PROJECTS,
    'README.md': '',
    'lib/src/base.ts': BASE,
    'lib/src/index.ts': "export * from './base.js';",
    'app/src/heir.ts': heirOf('../../lib/src/index.js'),
    'app/src/apart.ts': FAULT,
  };

  it('follows importers into other projects, and passes over what is no source', () => {
    const folder = project(files);
    expect(check(folder, '--affected', 'lib/src/base.ts', 'gone.ts', 'README.md')).toMatchObject({
      files: ['app/src/heir.ts', 'lib/src/base.ts', 'lib/src/index.ts'],
      reports: [`app/src/heir.ts:2 ${NARROWED}`],
    });
    expect(liskov(folder, '--affected', 'gone.ts', 'README.md').status).toBe(0);
  });

  it('follows an import of a referenced project that leads to its built declarations', () => {
    const folder = project({
      ...files,
      'lib/dist/index.d.ts': 'export {};',
      'app/src/heir.ts': heirOf('../../lib/dist/index.js'),
    });
    expect(check(folder, '--affected', 'lib/src/base.ts').reports).toEqual([
      `app/src/heir.ts:2 ${NARROWED}`,
    ]);
  });

  it('works as the setup page feeds it', () => {
    const folder = project(files);
    const [shell, staged] = blocksOf('docs/setup.md').filter(({ code }) =>
      code.includes('--affected'),
    );
    const run = (script: string) =>
      attempt(
        'sh',
        ['-c', script.replace(/(npx )?liskov /, `"${process.execPath}" "${command()}" `)],
        { cwd: folder },
      );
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
      expect(run(script).stdout).toContain('1 error and 0 warnings in the 3 files checked.');
  });
});

describe('--fix', () => {
  const library = (
    mark: string,
  ) => `export class Store { save(key: string) { return key; } find(id?: string) { return id; } }
export class Logged extends Store {
  override save(...args: any[]) { return super.save(args[0]); }
  override find(id${mark}: string) { return super.find(id); }
}
`;
  const files = {
    ...PROJECTS,
    'lib/src/index.ts': library(''),
    'app/src/main.ts':
      "import { Logged } from '../../lib/src/index.js';\nnew Logged().save(42, { durable: true });",
  };

  it.each([[[]], [['-p', 'lib']]])(
    'holds back the one edit that breaks another project, given %j',
    (args) => {
      const folder = project(files);
      chmodSync(path.join(folder, 'lib/src/index.ts'), 0o750);
      const { stdout, stderr, status } = liskov(folder, '--fix', ...args);
      expect(read(folder, 'lib/src/index.ts')).toBe(library('?'));
      expect(stdout).toContain('lib/src/index.ts:3:17  error  liskov/no-hidden-signature');
      expect(stdout).toContain('Fixed 1 file with 1 edit. Held back 1 fix. 1 error');
      expect(stderr).toContain(
        'liskov: held back the fix at lib/src/index.ts:3 (it would add TS2554 in app/src/main.ts).\n',
      );
      expect(status).toBe(1);
      expect(readdirSync(path.join(folder, 'lib/src'))).toEqual(['index.ts']);
      expect(statSync(path.join(folder, 'lib/src/index.ts')).mode & 0o777).toBe(0o750);
    },
  );

  it('prints the diff in a dry run, and writes nothing', () => {
    const folder = project(files);
    const { stdout } = liskov(folder, '--fix-dry-run');
    expect(stdout).toMatch(/^--- a\/lib\/src\/index.ts\n\+\+\+ b\/lib\/src\/index.ts\n/);
    expect(stdout).toContain('\n+  override find(id?: string)');
    expect(stdout).toContain('Would fix 1 file with 1 edit.');
    expect(read(folder, 'lib/src/index.ts')).toBe(library(''));
  });
});
