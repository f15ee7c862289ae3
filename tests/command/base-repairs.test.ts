// One command for a whole family.
import { expect, it } from 'vitest';
import { builtWorkspace, project, read } from '../integration/fresh-clone.js';
import { tsconfig } from '../integration/user-project.js';
import { check, liskov } from '../support/command.js';

const members = (type: string, body = ';') =>
  ['get', 'put', 'drop', 'count', 'list']
    .map((name) => `  ${name}(txn: ${type}): void${body}\n`)
    .join('');
const store = (name: string, type: string, extra = '') =>
  `import type { Store } from './store';\nexport class ${name} implements Store {\n${members(type, ' { txn.toString(); }')}  open(names: ${extra || 'Iterable<string>'}): void { ${extra && 'names.pop();'} }\n}\n`;
const stores = {
  'tsconfig.json': tsconfig(),
  'store.ts': `export interface Store {\n${members('unknown')}  open(names: Iterable<string>): void;\n}\n`,
  'disk.ts': store('Disk', 'number', 'string[]'),
  'cloud.ts': store('Cloud', 'string'),
};

it('shows the members that one type parameter settles as one decision', async () => {
  const { stdout } = await liskov(project(stores));
  expect(stdout).toContain('    + export interface Store<Txn = unknown> {\n');
  expect(stdout.match(/\$ liskov .* --base Store .*/g)).toEqual([
    '$ liskov --repair generic-base --base Store  # 10 places',
    '$ liskov --repair covariant --base Store  # 10 places',
  ]);
  expect(stdout).toContain('11 places come down to 2 decisions.');
});

it('adds no second type parameter for one odd annotation', async () => {
  const folder = project(stores);
  expect((await liskov(folder, '--repair', 'generic-base')).stdout).toContain(
    'Fixed 10 reports in 3 files.',
  );
  expect(read(folder, 'store.ts')).toBe(
    stores['store.ts'].replaceAll('unknown', 'Txn').replace('Store', 'Store<Txn = unknown>'),
  );
  expect(read(folder, 'disk.ts')).toContain('implements Store<number> {');
});

it('works across the packages of a workspace, and imports what a class in between needs', async () => {
  const heir = (name: string, from: string) =>
    `import { ${from}, type Signal } from 'core';\ninterface ${name} extends Signal { ${name}: string }\nexport class On${name} extends ${from} { handle(signal: ${name}) { signal.${name}.trim(); } }`;
  const folder = builtWorkspace({
    'core/src/index.ts': "export * from './handler'; export * from './queued';",
    'core/src/handler.ts':
      'export interface Signal { kind: string }\nexport abstract class Handler { abstract handle(signal: Signal): void }',
    'core/src/queued.ts':
      "import { Handler } from './handler';\nexport abstract class Queued extends Handler {}",
    'app/a.ts': heir('Key', 'Handler'),
    'other/tsconfig.json': tsconfig(),
    'other/b.ts': heir('Click', 'Queued'),
  });
  expect(await liskov(folder, '--repair', 'generic-base')).toEqual({
    status: 0,
    stderr: '',
    stdout:
      'Fixed 2 reports in 4 files. No problems in the 5 files checked.\nLeft out 1 file: 1 ignored by git.\n',
  });
  expect(read(folder, 'core/src/queued.ts')).toBe(
    "import { Handler } from './handler';\nimport type { Signal } from './handler';\nexport abstract class Queued<TSignal extends Signal = Signal> extends Handler<TSignal> {}",
  );
  expect(read(folder, 'app/a.ts') + read(folder, 'other/b.ts')).toMatch(
    /Handler<Key>[^]*Queued<Click>/,
  );
});

it('names the line of the base that calls the member with the wide type', async () => {
  const code = `export abstract class A {\n  abstract m(x: string | number): void;\n  run() { this.m(1); }\n}\nexport class B extends A { m(x: string) { x.trim(); } }`;
  const folder = project({ 'a.ts': code });
  expect((await liskov(folder, '--repair', 'generic-base')).stderr).toContain(
    '(it would add TS2345 in a.ts:3)',
  );
  expect(read(folder, 'a.ts')).toBe(code);
});

it('edits no base of a dependency, and prints its entry for ignoreBases', async () => {
  const folder = project({
    'node_modules/lib/index.d.ts': 'export class A { m(x: string | number): void }',
    'a.ts': "import { A } from 'lib';\nexport class B extends A { m(x: string) { x.trim(); } }",
  });
  const { stdout } = await liskov(folder);
  expect(stdout).toContain('"liskov": { "ignoreBases": ["A.m"] }');
  expect(stdout).not.toMatch(/--repair (generic-base|tighten-base|covariant)/);
  expect((await check(folder, '--repair', 'generic-base,covariant')).reports).toHaveLength(1);
});

it('names the tuple type parameter only under a rest parameter', async () => {
  const outputUnder = async (parameter: string) => {
    const code = `export class A { m(${parameter}) {} }
export class B extends A { m(x: string) { x.trim(); } }`;
    return (await liskov(project({ 'a.ts': code }))).stdout;
  };
  expect(await outputUnder('...all: string[]')).toMatch(/help: .* a tuple type parameter/);
  expect(await outputUnder('x?: string')).toContain('help: Let the override work without');
});
