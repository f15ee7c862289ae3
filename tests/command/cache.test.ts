import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { writeFiles } from '../../scripts/support/shell.js';
import { entriesOfKind, type Runner } from '../../src/cli/journal.js';
import { heirOf, project } from '../integration/fresh-clone.js';
import { BASE, FAULT, tsconfig } from '../integration/user-project.js';
import { inProcess, liskov, liskovWith } from '../support/command.js';

const SOUND = BASE.replace(' | number', '');
const declared = (type: string) => `export declare class Scanner { read(code: ${type}): string }`;
const small = (options: object = {}, others?: object) =>
  tsconfig({ lib: ['es5'], ...options }, others);

/** Each file with the contents that it can have. It starts with the first, and `undefined` removes it. */
const STATES: Record<string, (string | object | undefined)[]> = {
  'package.json': [
    {},
    { liskov: { ignoreBases: [{ from: 'file', name: 'Scanner', path: 'app/base.ts' }] } },
    { workspaces: ['lib'] },
  ],
  'shared.json': [small(), small({ strict: false }), small({ paths: { dep: ['./app/base.ts'] } })],
  'app/tsconfig.json': [{ extends: '../shared.json' }, small({}, { files: ['near.ts'] })],
  'app/base.ts': [BASE, SOUND, undefined],
  'app/base/index.ts': [BASE, SOUND],
  'app/near.ts': [heirOf('./base'), `/* eslint-disable */\n${heirOf('./base')}`, 'class {'],
  'app/far.ts': [heirOf('dep')],
  'app/sibling.ts': [heirOf('lib'), undefined],
  'app/global.d.ts': ['type Code = string | number;', 'type Code = string;', undefined],
  'app/uses-global.ts': [FAULT.replace('string | number', 'Code')],
  'app/node_modules/dep/index.d.ts': [undefined, declared('string'), declared('unknown')],
  'node_modules/dep/package.json': [{}, { types: 'other.d.ts' }],
  'node_modules/dep/index.d.ts': [declared('string | number'), declared('string'), undefined],
  'node_modules/dep/other.d.ts': [declared('string'), declared('string | null')],
  'lib/package.json': [{ name: 'lib', types: 'index.ts' }, { name: 'renamed' }],
  'lib/tsconfig.json': [small(), undefined],
  'lib/index.ts': [BASE, SOUND, FAULT],
};
const FLAGS = [[], [], ['--strict'], ['--verbose'], ['app']];

/** Also says how many programs the run had to build. */
async function cached(folder: string, ...args: string[]) {
  const runner = inProcess();
  let built = 0;
  const counting: Runner = {
    ...runner,
    async run(job) {
      const journal = await runner.run(job);
      built += entriesOfKind(journal, 'opened').length;
      return journal;
    },
  };
  const result = await liskovWith(counting, folder, '--cache', ...args);
  return { result, built };
}

it('gives the result of a run without it, through a series of random changes', async () => {
  const folder = project({});
  const turns = new Map<string, number>();
  const change = (name: string) => {
    const states = STATES[name] ?? [];
    const turn = (turns.get(name) ?? -1) + 1;
    const content = states[turn % states.length];
    turns.set(name, turn);
    if (content === undefined) rmSync(path.join(folder, name), { force: true });
    else writeFiles(folder, { [name]: content });
  };
  const names = Object.keys(STATES);
  names.forEach(change);
  const steps = fc.sample(fc.noBias(fc.tuple(fc.constantFrom(...names), fc.nat(40))), {
    seed: 1994,
    numRuns: Number(process.env.CACHE_STEPS ?? 60),
  });
  const outputs = new Set<string>();
  let replays = 0;
  let flags: string[] = [];
  for (const [name, choice] of steps) {
    change(name);
    flags = FLAGS[choice] ?? flags;
    const { result, built } = await cached(folder, ...flags);
    expect(result, `after ${name}`).toEqual(await liskov(folder, ...flags));
    outputs.add(result.stdout);
    if (built === 0) replays++;
  }
  // Guards the series: the changes matter, and the cache is used.
  expect(outputs.size).toBeGreaterThan(15);
  expect(replays).toBeGreaterThan(5);
});

const twoProjects = () =>
  project({
    'package.json': {},
    'a/tsconfig.json': small(),
    'a/index.ts': FAULT,
    'b/tsconfig.json': small(),
    'b/index.ts': FAULT,
  });

it('checks again only the project that has changed', async () => {
  const folder = twoProjects();
  const builds = async () => (await cached(folder)).built;
  expect([await builds(), await builds()]).toEqual([2, 0]);
  writeFiles(folder, { 'b/index.ts': SOUND });
  expect([await builds(), await builds()]).toEqual([1, 0]);
});

it('sees a link that leads elsewhere', async () => {
  const folder = project({
    'tsconfig.json': small(),
    'a.ts': heirOf('dep'),
    'node_modules/one/index.d.ts': declared('string'),
    'node_modules/two/index.d.ts': declared('unknown'),
  });
  const link = path.join(folder, 'node_modules/dep');
  const statuses = [];
  for (const target of ['one', 'two']) {
    rmSync(link, { force: true });
    symlinkSync(target, link);
    statuses.push((await cached(folder)).result.status);
  }
  expect(statuses).toEqual([0, 1]);
});

it.each([
  ['cut short', (data: Buffer) => data.subarray(0, data.length / 2)],
  ['empty', () => ''],
  ['changed', (data: Buffer) => data.toString('latin1').replaceAll('Trimming', 'Trimmung')],
])('checks again where its files are %s', async (_, damage) => {
  const folder = twoProjects();
  const first = await cached(folder);
  const cache = path.join(folder, 'node_modules/.cache/liskov');
  for (const name of readdirSync(cache)) {
    const file = path.join(cache, name);
    writeFileSync(file, damage(readFileSync(file)), 'latin1');
  }
  expect(await cached(folder)).toEqual(first);
});

it('goes on where it cannot be written', async () => {
  const folder = twoProjects();
  const { result } = await cached(folder, '--cache-location', 'package.json/cache');
  expect(result).toEqual(await liskov(folder));
});

it('is kept where it is told, and only when asked for', async () => {
  const folder = twoProjects();
  await liskov(folder, '--cache-location', 'unused');
  await cached(folder, '--cache-location', 'kept');
  expect(
    ['unused', 'kept', 'node_modules'].map((name) => existsSync(path.join(folder, name))),
  ).toEqual([false, true, false]);
  expect((await cached(folder, '--cache-location', 'kept')).built).toBe(0);
});

it('does not take its own folder for an install', async () => {
  const folder = project({ 'package.json': {}, 'tsconfig.json': small(), 'a.ts': heirOf('dep') });
  const plain = await liskov(folder);
  expect((await cached(folder)).result).toEqual(plain);
  expect(await liskov(folder)).toEqual(plain);
});
