import { renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { writeFiles } from '../../scripts/support/shell.js';
import { heirOf, project, read, repository } from '../integration/fresh-clone.js';
import { check, liskov } from '../support/command.js';
import { BASE, FAULT, NARROWED, WARNING, tsconfig } from '../integration/user-project.js';

const NAME = 'liskov-suppressions.json';
// Users store this file, so every later release must read it.
const stored = read(import.meta.dirname, 'suppressions-0.3.0.json');
const current = `{
  "$liskov": {
    "format": { "count": 3 }
  },
  "src/a.ts": {
    "${NARROWED} Trimming.read(code)": { "count": 1 }
  },
  "src/deep/b.ts": {
    "liskov/no-dropped-constructor-args B.constructor(id)": { "count": 1 }
  }
}
`;
const files = { 'tsconfig.json': tsconfig(), 'src/deep/b.ts': WARNING, 'src/a.ts': FAULT };

it('records each fault by its name, wherever it is told to', async () => {
  const folder = project(files);
  expect(
    (await liskov(folder, '--suppress-all', '--suppressions-location', 'ci/old.json')).status,
  ).toBe(0);
  expect(read(folder, 'ci/old.json')).toBe(current);
});

it('reads the file of 0.3.0, and fails only on a new report', async () => {
  const folder = project({ ...files, [NAME]: stored });
  expect(await liskov(folder, '--max-warnings', '0')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`liskov: 2 reports are suppressed by ${NAME}.\n`) as string,
  });
  writeFiles(folder, { 'src/new.ts': FAULT });
  expect((await check(folder)).reports).toEqual([`src/new.ts:2 ${NARROWED}`]);
});

it('loses no entry in a narrowed run, and prunes what is gone in a whole one', async () => {
  const folder = project({ ...files, 'src/a.ts': BASE, [NAME]: current });
  await liskov(folder, '--suppress-all', 'src/deep');
  await liskov(folder, '--prune-suppressions', '--rule', `${NARROWED}: off`);
  expect(read(folder, NAME)).toBe(current);
  rmSync(path.join(folder, 'src/deep'), { recursive: true });
  expect(await liskov(folder)).toMatchObject({
    status: 0,
    stderr: 'liskov: 1 suppression is no longer needed. Run --prune-suppressions.\n',
  });
  await liskov(folder, '--prune-suppressions');
  expect(read(folder, NAME)).toBe('{}\n');
});

it.each(['{ "src/a.ts": ', '[]', '{ "a.ts": { "rule": 1 } }'])(
  'keeps the damaged %s',
  async (text) => {
    const folder = project({ ...files, [NAME]: text });
    const { stderr, status } = await liskov(folder, '--suppress-all');
    expect(stderr).toMatch(/^liskov: cannot read liskov-suppressions\.json: .*\n$/);
    expect([status, read(folder, NAME)]).toEqual([2, text]);
  },
);

const REQUIRED = 'liskov/no-added-required-parameters';
const SHAPE = 'export class Shape { read(id?: string) { return id; } }';
const members = (...names: string[]) =>
  [
    "import { Shape } from './shape';",
    ...names.map(
      (name) => `export class ${name} extends Shape { read(id: string) { return id.trim(); } }`,
    ),
  ].join('\n');

it.each([
  ['its own file', { 'a.ts': members('C', 'D', 'B', 'A') }, 3],
  ['another file', { 'b.ts': members('D') }, 2],
])('fails on one more member of a recorded group, in %s', async (_, added, line) => {
  const folder = project({ 'shape.ts': SHAPE, 'a.ts': members('A', 'B', 'C') });
  await liskov(folder, '--suppress-all');
  writeFiles(folder, added);
  expect((await check(folder)).reports).toEqual([
    `${Object.keys(added).join()}:${String(line)} ${REQUIRED}`,
  ]);
});

it('reads the file of 0.4.0, and names its faults in pruning', async () => {
  const folder = project({
    'shape.ts': SHAPE,
    'a.ts': members('A', 'B', 'C'),
    'b.ts': members('D'),
    [NAME]: read(import.meta.dirname, 'suppressions-0.4.0.json'),
  });
  expect(await liskov(folder)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('has counts from 0.4.0') as string,
  });
  await liskov(folder, '--prune-suppressions', 'b.ts');
  expect((await liskov(folder)).status).toBe(0);
  await liskov(folder, '--prune-suppressions');
  expect(await liskov(folder)).toMatchObject({
    status: 0,
    stderr: `liskov: 4 reports are suppressed by ${NAME}.\n`,
  });
  // One fault takes the place of another.
  writeFiles(folder, { 'b.ts': members('E') });
  expect((await check(folder)).reports).toEqual([`b.ts:2 ${REQUIRED}`]);
});

it('keeps a count of 0.4.0 that is exceeded', async () => {
  const text = read(import.meta.dirname, 'suppressions-0.4.0.json');
  const folder = project({
    'shape.ts': SHAPE,
    'a.ts': members('A', 'B', 'C'),
    'b.ts': members('D', 'E'),
    [NAME]: text,
  });
  expect((await liskov(folder, '--prune-suppressions')).status).toBe(1);
  writeFiles(folder, { 'b.ts': members('D') });
  expect((await liskov(folder)).status).toBe(0);
});

describe('a file that 0.3.0 wrote for groups', () => {
  const grouped = {
    'shape.ts': SHAPE,
    'a.ts': members('A'),
    'b.ts': members('B', 'C'),
    'c.ts': members('D'),
    [NAME]: read(import.meta.dirname, 'suppressions-0.3.0-groups.json'),
  };

  it.each([[[]], [['c.ts']], [['--affected', 'c.ts']]])('passes, given %j', async (args) => {
    const { status, stderr } = await liskov(project(grouped), ...args);
    expect(stderr.match(/Rewrite it with --prune-suppressions/g)).toHaveLength(1);
    expect(status).toBe(0);
  });

  it('fails on a fault with another cause', async () => {
    const folder = project({ ...grouped, 'd.ts': `${SHAPE}\n${members('E').replace(/.*\n/, '')}` });
    expect((await check(folder)).reports).toEqual([`d.ts:2 ${REQUIRED}`]);
  });

  it('passes after pruning a part, and counts every place after pruning the whole', async () => {
    const folder = project(grouped);
    for (const part of [['a.ts'], ['c.ts'], []]) {
      await liskov(folder, '--prune-suppressions', ...part);
      expect((await liskov(folder)).status).toBe(0);
    }
    writeFiles(folder, { 'd.ts': members('E') });
    expect(await check(folder)).toMatchObject({
      reports: [`d.ts:2 ${REQUIRED}`],
      stderr: `liskov: 4 reports are suppressed by ${NAME}.\n`,
    });
  });
});

describe.each(['--suppress-all', '--prune-suppressions'])('%s', (flag) => {
  it("keeps another folder's entries and another tool's, from a subfolder", async () => {
    const foreign = { 'gone.js': { 'no-console': { count: 7, reason: 'kept' } } };
    const folder = repository({ 'p/a.ts': FAULT, 'q/a.ts': FAULT, [NAME]: foreign });
    await liskov(folder, '--suppress-all');
    const recorded = read(folder, NAME);
    expect(JSON.parse(recorded)).toMatchObject(foreign);
    for (const location of [[], ['--suppressions-location', `../${NAME}`]]) {
      expect((await liskov(path.join(folder, 'p'), flag, ...location)).status).toBe(0);
      expect(read(folder, NAME)).toBe(recorded);
    }
  });

  it.each([
    ['its base', { 'a.ts': heirOf('dep') }],
    [
      'a farther ancestor',
      {
        'a.ts': heirOf('./parent'),
        'parent.ts': "import * as dep from 'dep'; export class Scanner extends dep.Scanner {}",
      },
    ],
  ])('keeps the entry of a file where %s does not resolve', async (_, sources) => {
    const folder = project({ ...sources, 'node_modules/dep/index.ts': BASE });
    await liskov(folder, '--suppress-all');
    const recorded = read(folder, NAME);
    expect(recorded).toContain(NARROWED);
    renameSync(path.join(folder, 'node_modules/dep'), path.join(folder, 'node_modules/other'));
    await liskov(folder, flag);
    expect(read(folder, NAME)).toBe(recorded);
  });
});

it('reads paths from the folder in which they were recorded', async () => {
  const folder = project({ 'p/src/a.ts': FAULT, 'p/src/deep/b.ts': WARNING, [NAME]: stored });
  const args = ['--suppressions-location', `../${NAME}`, '--max-warnings', '0'];
  expect((await liskov(path.join(folder, 'p'), ...args)).status).toBe(0);
});

it('refuses the format of a later release', async () => {
  const { stderr, status } = await liskov(
    project({ ...files, [NAME]: { $liskov: { format: { count: 4 } } } }),
  );
  expect([stderr, status]).toEqual([
    `liskov: ${NAME} was written by a later release. Upgrade liskov.\n`,
    2,
  ]);
});
