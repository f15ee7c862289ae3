import {
  cpSync,
  existsSync,
  readFileSync,
  readdirSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { CACHE, REPOSITORY, run, writeFiles } from './shell.js';

export interface Library {
  readonly id: string;
  readonly package: string;
  readonly source?: string;
  /** Set where the package ships its source only inside source maps: the maps to leave out. */
  readonly skippedMaps?: RegExp;
  /** Other folders of the package that its source imports from. */
  readonly beside?: readonly string[];
  /** What the source needs in order to compile, beyond the shared settings. */
  readonly compilerOptions?: object;
}

const DECORATED = {
  lib: ['esnext', 'dom'],
  experimentalDecorators: true,
  useUnknownInCatchVariables: false,
};

export const LIBRARIES: readonly Library[] = [
  { id: 'rxjs', package: 'rxjs' },
  {
    id: 'lumino',
    package: '@lumino/widgets',
    compilerOptions: { strictPropertyInitialization: false },
  },
  {
    id: 'deck.gl',
    package: '@deck.gl/core',
    compilerOptions: { noImplicitAny: false },
  },
  {
    id: 'ethers',
    package: 'ethers',
    source: 'src.ts',
    compilerOptions: { useUnknownInCatchVariables: false },
  },
  {
    id: 'maplibre',
    package: 'maplibre-gl',
    beside: ['package.json', 'build'],
    compilerOptions: {
      strict: false,
      allowImportingTsExtensions: true,
      types: ['node', 'geojson'],
    },
  },
  {
    id: 'theia',
    package: '@theia/core',
    beside: ['shared', 'electron-shared'],
    compilerOptions: {
      strict: false,
      strictNullChecks: true,
      noImplicitAny: true,
      noImplicitThis: true,
      experimentalDecorators: true,
      emitDecoratorMetadata: true,
      jsx: 'react',
      noUncheckedSideEffectImports: false,
    },
  },
  {
    id: 'monaco',
    package: 'monaco-editor-core',
    source: 'esm',
    skippedMaps: /^vs\/editor\/(contrib|standalone)\//,
    compilerOptions: { ...DECORATED, noUncheckedSideEffectImports: false },
  },
  {
    id: 'typeorm',
    package: 'typeorm',
    source: '.',
    skippedMaps: /^(browser|node_modules)\//,
    compilerOptions: {
      ...DECORATED,
      strictFunctionTypes: false,
      strictPropertyInitialization: false,
    },
  },
];

const CORPUS = path.join(CACHE, 'corpus');

const PINNED = path.join(REPOSITORY, 'scripts/corpus/pinned');

/** The lockfile pins every package that the libraries import, so that no baseline drifts. */
function installLibraries(): void {
  const lockfile = readFileSync(path.join(PINNED, 'package-lock.json'), 'utf8');
  const stamp = path.join(CORPUS, 'node_modules/.pinned');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lockfile) return;
  cpSync(PINNED, CORPUS, { recursive: true });
  run('npm', ['ci', '--ignore-scripts', '--no-audit', '--no-fund', '--legacy-peer-deps'], {
    cwd: CORPUS,
  });
  writeFileSync(stamp, lockfile);
}

function copySource(from: string, to: string): void {
  // The libraries' tests need frameworks that they do not ship.
  const filter = (file: string): boolean =>
    !/\.(test|spec|slow-spec|bench)\.tsx?$|tsconfig[^/]*\.json$/.test(file);
  cpSync(from, to, { recursive: true, filter });
}

function extractSource(from: string, to: string, skipped: RegExp): void {
  for (const entry of readdirSync(from, { recursive: true, encoding: 'utf8' })) {
    const name = entry.replaceAll('\\', '/');
    if (!name.endsWith('.js.map') || skipped.test(name)) continue;
    const map = JSON.parse(readFileSync(path.join(from, name), 'utf8')) as {
      sourcesContent?: string[];
    };
    const [text] = map.sourcesContent ?? [];
    if (text) writeFiles(to, { [name.replace(/\.js\.map$/, '.ts')]: text });
  }
}

/** A fresh copy of the library's source, as a project of its own. */
export function checkOut(library: Library, suffix = ''): string {
  const installed = path.join(CORPUS, 'node_modules', library.package);
  installLibraries();
  const folder = path.join(CORPUS, library.id + suffix);
  rmSync(folder, { recursive: true, force: true });
  const [from, to] = [path.join(installed, library.source ?? 'src'), path.join(folder, 'src')];
  if (library.skippedMaps) extractSource(from, to, library.skippedMaps);
  else copySource(from, to);
  for (const name of library.beside ?? []) {
    cpSync(path.join(installed, name), path.join(folder, name), { recursive: true });
  }
  const nested = path.join(installed, 'node_modules');
  if (existsSync(nested)) symlinkSync(nested, path.join(folder, 'node_modules'), 'junction');
  writeFiles(folder, {
    'tsconfig.json': {
      include: ['src'],
      compilerOptions: {
        target: 'es2022',
        lib: ['es2023', 'dom', 'dom.iterable'],
        module: 'preserve',
        moduleResolution: 'bundler',
        types: ['node'],
        strict: true,
        useDefineForClassFields: false,
        skipLibCheck: true,
        noEmit: true,
        // Otherwise the shipped declarations would look like different types.
        paths: {
          [library.package]: ['./src/index.ts', './src/common/index.ts'],
          [`${library.package}/lib/*`]: ['./src/*'],
          [`${library.package}/*`]: ['./src/*', './*'],
        },
        ...library.compilerOptions,
      },
    },
  });
  return folder;
}
