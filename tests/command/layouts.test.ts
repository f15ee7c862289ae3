// Layouts of fresh clones: nothing installed, nothing built, and a config that is broken.
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { run, writeFiles } from '../../scripts/support/shell.js';
import { heirOf, project } from '../integration/fresh-clone.js';
import { check, liskov } from '../support/command.js';
import { BASE, FAULT, HEIR, NARROWED, tsconfig } from '../integration/user-project.js';

type Files = Record<string, string | object>;

/** A fault only under `strictNullChecks`. */
const NULL_FAULT = FAULT.replace('string | number', 'string | null');
const JS_FAULT = `export class A { m(/** @type {string | number} */ x) {} }
export class B extends A { m(/** @type {string} */ x) { x.trim(); } }`;
const FINE = 'export const fine = 1;';
const installed = (version: string) => ({
  'node_modules/typescript/package.json': { name: 'typescript', version },
});
const solution = {
  extends: '../../tsconfig.base.json',
  files: [],
  references: [{ path: './tsconfig.lib.json' }],
};
const library = { extends: './tsconfig.json', include: ['src/**/*.ts'] };

const LAYOUTS: Record<string, [files: Files, faulty: string[]]> = {
  'plain JavaScript': [{ 'package.json': { name: 'x' }, 'a.js': JS_FAULT }, ['a.js']],
  'scripts that each declare the same class': [
    {
      'a.js': JS_FAULT.replaceAll('export ', ''),
      'b.js': 'class A { m(x) {} }\nclass B extends A { m(/** @type {string} */ x) {} }',
    },
    ['a.js'],
  ],
  Deno: [
    {
      'deno.json': { imports: { '@/': './lib/' } },
      'lib/base.ts': BASE,
      'main.ts': heirOf('@/base.ts'),
    },
    ['main.ts'],
  ],
  Nx: [
    {
      'nx.json': {},
      'tsconfig.base.json': tsconfig({ paths: { '@x/core': ['./libs/core/src/index.ts'] } }),
      'libs/core/tsconfig.json': solution,
      'libs/core/tsconfig.lib.json': library,
      'libs/core/src/index.ts': BASE,
      'apps/shop/tsconfig.json': solution,
      'apps/shop/tsconfig.lib.json': library,
      'apps/shop/src/a.ts': heirOf('@x/core'),
    },
    ['apps/shop/src/a.ts'],
  ],
  'a client beside a server': [
    {
      'tsconfig.json': tsconfig({}, { include: ['*.ts'] }),
      'vite.config.ts': FINE,
      'client/tsconfig.json': tsconfig(),
      'client/a.ts': FAULT,
      'server/tsconfig.json': tsconfig(),
      'server/a.ts': FAULT,
    },
    ['client/a.ts', 'server/a.ts'],
  ],
  'a strict config under a lenient one': [
    {
      'tsconfig.json': tsconfig({ strict: false }),
      'a.ts': NULL_FAULT,
      'server/tsconfig.json': tsconfig(),
      'server/a.ts': NULL_FAULT,
    },
    ['server/a.ts'],
  ],
  'a file that the nearer config only imports': [
    {
      'tsconfig.json': tsconfig({ strict: false }),
      'app/tsconfig.json': tsconfig({}, { include: ['index.ts'] }),
      'app/index.ts': "export * from './a';",
      'app/a.ts': NULL_FAULT,
      'app/unused.ts': NULL_FAULT,
    },
    ['app/a.ts'],
  ],
  'a config for tests that nothing references': [
    {
      'tsconfig.json': tsconfig({ strict: false }, { include: ['src'] }),
      'tsconfig.test.json': {
        extends: './tsconfig.json',
        compilerOptions: { strict: true },
        include: ['test'],
      },
      'src/b.ts': FINE,
      'test/a.ts': NULL_FAULT,
    },
    ['test/a.ts'],
  ],
  'a file outside every config': [
    {
      'tsconfig.json': tsconfig({ paths: { '~/*': ['./src/*'] } }, { include: ['src'] }),
      'src/base.ts': BASE,
      'vitest.config.ts': heirOf('~/base'),
    },
    ['vitest.config.ts'],
  ],
  'a config in a folder of its own': [
    {
      'config/tsconfig.app.json': tsconfig({ strict: false }, { include: ['../src'] }),
      'src/a.ts': NULL_FAULT,
      'src/b.ts': FAULT,
    },
    ['src/b.ts'],
  ],
  'an outDir above the sources': [
    {
      'src/tsconfig.base.json': tsconfig({ outDir: '..', strict: false }),
      'src/tsconfig.json': { extends: './tsconfig.base.json', include: ['**/*'] },
      'src/a.ts': FAULT,
    },
    ['src/a.ts'],
  ],
  'an empty pnpm-workspace.yaml': [
    { 'pnpm-workspace.yaml': '# settings\n', 'tsconfig.json': tsconfig(), 'a.ts': FAULT },
    ['a.ts'],
  ],
  "TypeScript 5's module resolution": [
    {
      ...installed('5.9.3'),
      'node_modules/heat/package.json': { name: 'heat', exports: { '.': './lib/index.js' } },
      'node_modules/heat/lib/base.d.ts':
        'export declare class Scanner { read(code: string | number): string }',
      'tsconfig.json': { compilerOptions: { strict: true, module: 'commonjs', target: 'es2021' } },
      'a.ts': heirOf('heat/lib/base'),
    },
    ['a.ts'],
  ],
  'TypeScript 5, declared and not installed': [
    {
      'package.json': { devDependencies: { typescript: '^5.4.0' } },
      'tsconfig.json': {},
      'a.ts': NULL_FAULT,
      'b.ts': FAULT,
    },
    ['b.ts'],
  ],
  'TypeScript 5 in a catalog': [
    {
      'package.json': { devDependencies: { typescript: 'catalog:' } },
      'pnpm-workspace.yaml': 'catalog:\n  typescript: ~5.9.3\n',
      'tsconfig.json': {},
      'a.ts': NULL_FAULT,
      'b.ts': FAULT,
    },
    ['b.ts'],
  ],
  "TypeScript 5's assigned fields": [
    {
      ...installed('5.9.3'),
      'tsconfig.json': {},
      'a.ts': 'export class A { x = 1; }\nexport class B extends A { x!: number; }',
      'b.ts': FAULT,
    },
    ['b.ts'],
  ],
  'a lib that only TypeScript 7 knows': [
    {
      ...installed('7.1.0'),
      'tsconfig.json': tsconfig({ lib: ['es2099'] }),
      'a.ts':
        'export class A { m(x: Array<1 | 2>) {} }\nexport class B extends A { m(x: Array<1>) { x.sort(); } }',
    },
    ['a.ts'],
  ],
};

it.each(Object.entries(LAYOUTS))('checks every file of %s', async (_, [files, faulty]) => {
  const found = await check(project(files));
  expect(found.reports).toEqual(faulty.map((file) => `${file}:2 ${NARROWED}`));
  expect(found.files).toEqual(
    Object.keys(files)
      .filter((name) => /^(?!node_m).*\.[jt]s$/.test(name))
      .sort(),
  );
});

describe("the repository's own packages", () => {
  const compiled = tsconfig({ rootDir: 'source/main', outDir: 'lib' });
  it.each<[string, string, Files]>([
    [
      'types and outDir',
      '@shop/kit',
      {
        'package.json': { types: 'lib/index.d.ts' },
        'tsconfig.json': compiled,
        'source/main/index.ts': BASE,
      },
    ],
    [
      'a deep path',
      '@shop/kit/lib/till.js',
      { 'package.json': {}, 'tsconfig.json': compiled, 'source/main/till.ts': BASE },
    ],
    [
      "a bundler's exports",
      '@shop/kit',
      {
        'package.json': { exports: { import: { types: './dist/esm/main.d.mts' } } },
        'src/main.ts': BASE,
      },
    ],
    [
      'a pattern',
      '@shop/kit/till',
      { 'package.json': { exports: { './*': './dist/parts/*.js' } }, 'src/parts/till.ts': BASE },
    ],
    [
      'an alias of its own',
      '@shop/kit',
      {
        'package.json': { main: 'dist/index.js' },
        'tsconfig.json': tsconfig({ paths: { '@/*': ['./src/*'] } }),
        'src/index.ts': "export * from '@/till';",
        'src/till.ts': BASE,
      },
    ],
  ])('resolve through %s', async (_, specifier, kit) => {
    const manifest = { name: '@shop/kit', ...(kit['package.json'] as object) };
    const folder = project({
      'package.json': { workspaces: ['packages/*'] },
      'packages/app/tsconfig.json': tsconfig(),
      'packages/app/a.ts': heirOf(specifier),
    });
    writeFiles(path.join(folder, 'packages/kit'), { ...kit, 'package.json': manifest });
    expect(await check(folder)).toMatchObject({
      reports: [`packages/app/a.ts:2 ${NARROWED}`],
      stderr: '',
    });
    expect((await check(path.join(folder, 'packages/app'))).reports).toEqual([
      `a.ts:2 ${NARROWED}`,
    ]);
  });

  it('lend their tsconfig', async () => {
    const folder = project({
      'package.json': { workspaces: ['*'] },
      'presets/package.json': { name: '@shop/presets' },
      'presets/base.json': tsconfig({ strict: false }),
      'app/tsconfig.json': { extends: '@shop/presets/base.json' },
      'app/a.ts': NULL_FAULT,
    });
    expect((await check(folder)).stderr).toMatch(
      /^liskov: strictNullChecks is off in app\/tsconfig.json.*\n$/,
    );
  });

  it('do not include a fixture that borrows a name', async () => {
    const folder = project({
      'test/fixtures/kit/package.json': { name: 'kit' },
      'test/fixtures/kit/index.ts': BASE,
      'a.ts': heirOf('kit'),
    });
    expect((await check(folder)).reports).toEqual([]);
  });
});

describe('what is left out', () => {
  const files = {
    'jsconfig.json': {},
    '.gitignore': '/generated\n*.gen.js\n',
    'src/[id]/.gitignore': '!keep.gen.js\nlocal/\n',
    'src/a.js': JS_FAULT,
    'src/build/a.js': FINE,
    'src/[id]/keep.gen.js': FINE,
    'src/[id]/deep/local/a.js': JS_FAULT,
    'src/b.gen.js': JS_FAULT,
    'generated/a.js': JS_FAULT,
    'build/a.js': JS_FAULT,
    'coverage/a.js': JS_FAULT,
    'lib/a.js': `${JS_FAULT}\n//# sourceMappingURL=a.js.map\n`,
    'public/a.min.js': JS_FAULT,
    'vendor/a.ts': FAULT,
    'src/A.vue': `<script lang="ts">${FAULT}</script>`,
    'src/rows.js': `${JS_FAULT}\n${'// a row\n'.repeat(250_000)}`,
    'node_modules/a/a.js': JS_FAULT,
  };

  it('is counted by its reason, and listed under --verbose', async () => {
    const folder = project({ ...files, 'jsconfig.json': { exclude: ['vendor'] } });
    const { stdout, stderr } = await liskov(folder, '--verbose');
    expect(stdout).toContain(`1 error and 0 warnings in the 3 files checked.
Left out 10 files: 3 build output; 3 ignored by git; 1 minified; 1 Vue, Svelte or Astro (use the ESLint plugin); 1 over 2 MB; 1 vendored.`);
    expect(stderr).toContain('src/a.js: checked under jsconfig.json\n');
    expect(stderr).toContain('generated/a.js: left out, ignored by git\n');
    expect(stderr).toContain('liskov: not checked, over 2 MB: src/rows.js.');
  });

  it('is checked where it is named', async () => {
    expect((await check(project(files), 'src/rows.js', 'generated', 'build')).reports).toEqual(
      ['build/a.js', 'generated/a.js', 'src/rows.js'].map((file) => `${file}:2 ${NARROWED}`),
    );
  });

  it('is not what git tracks, and follows the rules above the working directory', async () => {
    const folder = project({ ...files, 'src/c.gen.js': FINE });
    run('git', ['init', '--quiet'], { cwd: folder });
    run('git', ['add', '--force', 'src/c.gen.js'], { cwd: folder });
    expect((await check(path.join(folder, 'src'))).files).toEqual([
      '[id]/keep.gen.js',
      'a.js',
      'build/a.js',
      'c.gen.js',
    ]);
  });
});

it('finds a subclass from the folder of its base, and passes a named file outside the config', async () => {
  const folder = project({
    'tsconfig.json': tsconfig({}, { include: ['src'] }),
    'src/b.ts': BASE,
    'src/a.ts': heirOf('./b'),
    'vitest.config.ts': FINE,
  });
  expect((await check(folder, 'src')).reports).toEqual([`src/a.ts:2 ${NARROWED}`]);
  expect((await liskov(folder, 'vitest.config.ts')).status).toBe(0);
});

it('accepts the paths that it prints, through links, and ends on a cycle of them', async () => {
  const folder = project({
    'app/tsconfig.json': tsconfig(),
    'app/base.ts': BASE,
    'shared/a.ts': `import { Scanner } from '../base';\n${HEIR}`,
  });
  const app = path.join(folder, 'app');
  symlinkSync('../shared', path.join(app, 'linked'));
  symlinkSync('.', path.join(app, 'self'));
  symlinkSync('gone', path.join(app, 'dangling.ts'));
  symlinkSync('app', path.join(folder, 'alias'));
  const reports = [`linked/a.ts:2 ${NARROWED}`];
  expect(await check(app)).toMatchObject({ files: ['base.ts', 'linked/a.ts'], reports });
  expect((await check(app, 'linked/a.ts')).reports).toEqual(reports);
  expect((await check(app, path.join(folder, 'alias/base.ts'))).files).toEqual(['base.ts']);
});
