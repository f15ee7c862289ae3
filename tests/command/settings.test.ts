// The `liskov` key of package.json.
import path from 'node:path';
import { expect, it } from 'vitest';
import { blocksOf } from '../support/markdown.js';
import { project } from '../integration/fresh-clone.js';
import { check, liskov } from '../support/command.js';
import { parser } from '../support/workspace.js';
import plugin from '../../src/index.js';
import { writeFiles } from '../../scripts/support/shell.js';
import { Linter } from 'eslint';
import { FAULT, NARROWED, WARNING } from '../integration/user-project.js';

const STATIC = 'class A { static m(x: 1 | 2) {} }\nexport class B extends A { static m(x: 1) {} }';

const saved = (settings: unknown, code = FAULT) =>
  project({
    'package.json': { liskov: settings },
    'src/package.json': {},
    'src/a.ts': code,
    'src/b.ts': '',
  });

it('takes the settings of its page', async () => {
  const shown = blocksOf('docs/command.md').find(({ heading }) => heading === 'Settings');
  const folder = project({
    'package.json': shown?.code ?? '',
    'src/a.ts': FAULT,
    'src/b.ts': STATIC,
    'src/generated/c.ts': FAULT,
  });
  expect((await check(folder)).reports).toEqual([`src/a.ts:2 ${NARROWED}`]);
  expect((await liskov(folder)).status).toBe(0);
});

it.each([
  [{ strict: true }, WARNING, [], 1],
  [{ strict: true }, WARNING, ['--no-strict'], 0],
  [{ rules: { [NARROWED]: 'off' } }, FAULT, [], 0],
  [{ rules: { 'no-narrowed-parameters': 0 } }, FAULT, ['--rule', `${NARROWED}: error`], 1],
  [{ rules: { [NARROWED]: ['error', { ignoreStatic: true }] } }, STATIC, [], 0],
  [{ rules: { [NARROWED]: ['error', { ignoreStatic: false }] } }, STATIC, [], 1],
  [{ ignoreBases: ['Scanner.read'] }, FAULT, [], 0],
  [{ ignoreBases: [{ from: 'file', name: 'Scanner', path: 'src/a.ts' }] }, FAULT, [], 0],
  [{ ignorePatterns: ['/src/a.ts'] }, FAULT, [], 0],
  [{ ignorePatterns: ['/src/a.ts'] }, FAULT, ['--ignore-pattern', '!a.ts'], 1],
])('reads %j from a folder above, for case %#', async (settings, code, args, status) => {
  expect((await liskov(path.join(saved(settings, code), 'src'), ...args)).status).toBe(status);
});

it("lets a rule's option find more", async () => {
  const code =
    'class A { constructor(public id: string) {} }\nexport class B extends A { constructor() { super("b"); } }';
  const rules = { 'no-dropped-constructor-args': ['warn', { checkAllBases: true }] };
  expect((await check(saved({ rules }, code))).reports).toEqual([
    'src/a.ts:2 liskov/no-dropped-constructor-args',
  ]);
});

it.each([
  [[], '`liskov` must be an object'],
  [{ strikt: true }, '`liskov.strikt` is not a setting'],
  [{ strict: 'yes' }, '`liskov.strict` must be true or false'],
  [{ rules: { nothing: 'off' } }, '`liskov.rules.nothing` is not a rule'],
  [{ rules: { 'no-dropped-result': 'loud' } }, '`liskov.rules.no-dropped-result` must be "off"'],
  [
    { rules: { 'no-narrowed-parameters': [2, { static: true }] } },
    'parameters.static` is not an option',
  ],
  [
    { rules: { 'no-narrowed-parameters': [2, { ignoreStatic: 1 }] } },
    'ignoreStatic` must be true or false',
  ],
  [{ ignoreBases: [1] }, '`liskov.ignoreBases[0]` must be a name'],
  [{ ignorePatterns: 'dist' }, '`liskov.ignorePatterns` must be an array of strings'],
])('refuses %j', async (settings, text) => {
  const { stderr, status } = await liskov(saved(settings, ''));
  expect(stderr).toMatch(/^liskov: package\.json: .*\n$/);
  expect(stderr).toContain(text);
  expect(status).toBe(2);
});

it('takes the nearest key for each file, and its paths from there, wherever it starts', async () => {
  const consistentBases = [{ from: 'file', name: 'A', path: 'src/a.ts' }];
  const folder = project({
    'package.json': { workspaces: ['*'], liskov: { ignoreBases: ['Scanner'] } },
    'lib/a.ts': FAULT,
    'app/package.json': {
      liskov: { rules: { 'no-incompatible-constructor': ['error', { consistentBases }] } },
    },
    'app/src/a.ts':
      'export class A {}\nexport class B extends A { constructor(readonly size: number) { super(); } }',
    'app/src/b.ts': FAULT,
  });
  const reports = ['a.ts:2 liskov/no-incompatible-constructor', `b.ts:2 ${NARROWED}`];
  expect((await check(folder)).reports).toEqual(reports.map((report) => `app/src/${report}`));
  expect((await check(path.join(folder, 'app/src'))).reports).toEqual(reports);
});

it('gives the plugin the same ignoreBases, and the same error, without a restart', () => {
  const folder = project({});
  const lintWith = (ignoreBases: unknown) => {
    writeFiles(folder, { 'package.json': { liskov: { ignoreBases } } });
    const config = {
      files: ['**/*.ts'],
      plugins: { liskov: plugin },
      rules: { [NARROWED]: 2 as const },
      languageOptions: {
        parser: {
          parseForESLint: (code: string, options: object) =>
            parser.parseForESLint(code, { ...options, filePath: 'a.ts' }),
        },
      },
    };
    return new Linter({ cwd: folder }).verify(FAULT, config, path.join(folder, 'a.ts'));
  };
  expect([lintWith([]).length, lintWith(['Scanner']).length]).toEqual([1, 0]);
  expect(() => lintWith('Scanner')).toThrow('package.json: `liskov.ignoreBases` must be an array.');
});
