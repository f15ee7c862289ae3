// What happens on the disk while a run repairs.
import { readdirSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { attempt, writeFiles } from '../../scripts/support/shell.js';
import { git, project, read, repository } from '../integration/fresh-clone.js';
import { tsconfig } from '../integration/user-project.js';
import { inProcess, liskov, liskovWith } from '../support/command.js';

describe('after a run that was killed', () => {
  const [before, after] = ['export const a = 1;', 'export const a = 2;'];
  function killedAfter(written: number) {
    const folder = project({ 'a.ts': before, 'b.ts': before, 'c.ts': before });
    const script = `import fs from 'node:fs';
      const rename = fs.renameSync;
      let count = 0;
      fs.renameSync = (...all) => { if (count++ > ${String(written)}) process.kill(process.pid, 'SIGKILL'); rename(...all); };
      (await import('node:module')).syncBuiltinESMExports();
      const { writeChanges } = await import('./src/cli/fixing/interrupted.ts');
      const texts = ${JSON.stringify({ before, after })};
      await writeChanges(new Map(['a', 'b', 'c'].map((name) => [process.argv[1] + '/' + name + '.ts', texts])));`;
    attempt(process.execPath, ['--import', 'tsx', '--input-type=module', '-e', script, folder]);
    return folder;
  }
  const textsIn = (folder: string) => readdirSync(folder).map((name) => read(folder, name));

  it('finishes the repair, and leaves no draft', async () => {
    const folder = killedAfter(1);
    expect((await liskov(folder, '--fix-dry-run')).status).toBe(2);
    expect((await liskov(folder)).stderr).toContain('They are now finished.');
    expect(textsIn(folder)).toEqual([after, after, after]);
  });

  it('drops one of which nothing was written', async () => {
    const folder = killedAfter(0);
    expect((await liskov(folder)).stderr).toContain('so they were dropped');
    expect(textsIn(folder)).toEqual([before, before, before]);
  });

  it('names a file that has changed since, and leaves it', async () => {
    const folder = killedAfter(1);
    writeFiles(folder, { 'c.ts': 'export {};' });
    expect((await liskov(folder)).stderr).toContain('except in c.ts');
    expect(textsIn(folder)).toEqual([after, after, 'export {};']);
  });

  it("writes nothing outside the record's folder", async () => {
    const files = [
      { file: 'a.ts', before, after },
      { file: '../outer.ts', before, after },
    ];
    const folder = project({
      'outer.ts': before,
      'in/a.ts': after,
      'in/.liskov-unfinished.json': { pid: 1, files },
    });
    await liskov(path.join(folder, 'in'));
    expect(read(folder, 'outer.ts')).toBe(before);
  });
});

const STALE = `export class Store { find(id: string | number) { return id; } }
export class Logged extends Store { override find(id: string) { return super.find(id); } }
`;

it.each(['user.ts', 'new.ts'])('writes nothing if %s is saved during the run', async (name) => {
  const folder = project({ 'tsconfig.json': tsconfig(), 'a.ts': STALE, 'user.ts': 'export {};' });
  const runner = inProcess(({ trial }) => {
    if (trial)
      writeFiles(folder, {
        [name]: "import { Logged } from './a'; export type Id = Parameters<Logged['find']>[0];",
      });
  });
  const { stderr, status } = await liskovWith(runner, folder, '--fix');
  expect([stderr, status]).toEqual([
    `liskov: ${name} changed during the run, so nothing was fixed.\n`,
    2,
  ]);
  expect(read(folder, 'a.ts')).toBe(STALE);
});

it("prints a patch for the repository's root, wherever it starts", async () => {
  const folder = repository({
    'tsconfig.json': tsconfig(),
    'lib/a b.ts': STALE,
    'app/main.ts': '',
  });
  const { stdout } = await liskov(path.join(folder, 'app'), '--fix-dry-run', '../lib');
  writeFiles(folder, { 'patch.diff': stdout });
  git(folder, 'apply', 'patch.diff');
  expect(read(folder, 'lib/a b.ts')).toContain('override find(id: string | number)');
});
