import { cpSync, existsSync, readFileSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { CACHE, install, writeFiles } from './shell.js';

export interface Library {
  readonly id: string;
  readonly package: string;
  readonly version: string;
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
  { id: 'rxjs', package: 'rxjs', version: '7.8.2' },
  {
    id: 'lumino',
    package: '@lumino/widgets',
    version: '2.11.0',
    compilerOptions: { strictPropertyInitialization: false },
  },
  {
    id: 'deck.gl',
    package: '@deck.gl/core',
    version: '9.4.2',
    compilerOptions: { noImplicitAny: false },
  },
  {
    id: 'ethers',
    package: 'ethers',
    version: '6.17.0',
    source: 'src.ts',
    compilerOptions: { useUnknownInCatchVariables: false },
  },
  {
    id: 'maplibre',
    package: 'maplibre-gl',
    version: '6.22.0',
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
    version: '1.75.0',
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
    version: '0.57.0',
    source: 'esm',
    skippedMaps: /^vs\/editor\/(contrib|standalone)\//,
    compilerOptions: { ...DECORATED, noUncheckedSideEffectImports: false },
  },
  {
    id: 'typeorm',
    package: 'typeorm',
    version: '1.1.0',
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

function installLibraries(): void {
  const versions = Object.fromEntries(
    LIBRARIES.map((library) => [library.package, library.version]),
  );
  install(
    CORPUS,
    { ...versions, '@types/react': '18', '@types/react-dom': '18', 'reflect-metadata': '0.2' },
    ['--legacy-peer-deps'],
  );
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
  if (!existsSync(installed)) installLibraries();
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
