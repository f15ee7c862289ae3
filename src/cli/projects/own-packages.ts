// The repository's own packages, by their source: a fresh clone has no build, and any other may be stale.
import path from 'node:path';
import * as ts from 'typescript';
import { cached } from '../../support/collections.js';
import { readJson } from '../../support/json.js';
import { asObject } from '../../support/records.js';
import { foldersUpFrom, isWithin } from '../paths.js';
import { type Package, PackageLinks } from './package-links.js';

/** What a config says of its output. */
interface Build {
  readonly folder: string;
  readonly parsed: ts.ParsedCommandLine;
  readonly files: ReadonlySet<string>;
  readonly outputFolders: readonly string[];
}

const TYPED = /\.([cm]?ts|tsx)$/;
const BUILT_EXTENSION = /(\.d)?\.[cm]?[jt]sx?$/;
const SOURCE_ENDINGS = [
  '.ts',
  '.tsx',
  '.mts',
  '.cts',
  '.d.ts',
  '.d.mts',
  '.d.cts',
  '.js',
  '.jsx',
  '.mjs',
  '.cjs',
];

/** `@scope/name` in `@scope/name/sub`. */
export function packageNameOf(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}

/** The paths under all conditions, types first. */
function pathsIn(entry: unknown): string[] {
  if (typeof entry === 'string') return [entry];
  if (Array.isArray(entry)) return entry.flatMap(pathsIn);
  const { types, ...others } = asObject(entry);
  return [...(types ? [types] : []), ...Object.values(others)].flatMap(pathsIn);
}

/** Where else a bundler's package may say what it is built from, if the compiler's own entry leads nowhere. */
function otherEntriesOf({ folder, manifest }: Package, subpath: string): string[] {
  const { exports, source, module, main } = manifest;
  // Angular's packager names the source of each entry point in a file of its own.
  const { entryFile } = asObject(readJson(path.join(folder, subpath, 'ng-package.json')).lib);
  const map = asObject(exports);
  return [
    ...pathsIn(
      Object.keys(map).some((key) => key.startsWith('.'))
        ? map[subpath]
        : subpath === '.' && exports,
    ),
    ...(subpath === '.' ? pathsIn([source, module, main]) : []),
    ...pathsIn(entryFile).map((name) => path.join(subpath, name)),
    path.join(subpath, 'index'),
    subpath,
  ].map((name) => path.join(folder, name));
}

function commonFolderOf(files: readonly string[]): string | undefined {
  return foldersUpFrom(path.dirname(files[0] ?? '')).find((folder) =>
    files.every((file) => isWithin(file, folder)),
  );
}

export class OwnPackages {
  readonly #links: PackageLinks;
  #configs: readonly Build[] = [];
  #isSource: (file: string, folder: string) => boolean = () => false;

  constructor(manifests: readonly string[]) {
    this.#links = new PackageLinks(manifests);
  }

  /** The configs come later, since reading them needs the packages. */
  builtWith(configs: readonly Build[], isSource: (file: string, folder: string) => boolean): void {
    this.#configs = configs;
    this.#isSource = isSource;
  }

  describe(): unknown {
    return this.#links.describe();
  }

  /** Where a path in `node_modules` would lead, once the packages were linked. */
  asIfInstalled(file: string, importer: string): string {
    const [, specifier] = /.*\/node_modules\/(.+)/.exec(file) ?? [];
    const found = specifier && !ts.sys.fileExists(file) && this.#find(specifier, importer);
    return found ? path.join(found.folder, found.subpath) : file;
  }

  /**
   * The source file that an import of one of the packages means, and the package's folder. Missing
   * where the compiler's own answer is the one to keep. `resolveOn` asks the compiler again.
   */
  resolve(
    specifier: string,
    importer: string,
    found: ts.ResolvedModuleFull | undefined,
    resolveOn: (host: ts.ModuleResolutionHost) => string | undefined,
  ): { file: string; folder: string } | undefined {
    const isRelative = specifier.startsWith('.');
    const home = specifier.startsWith('#') ? this.#links.around(importer) : undefined;
    const target = isRelative
      ? this.#findOutput(path.resolve(path.dirname(importer), specifier))
      : home
        ? { ...home, subpath: specifier }
        : this.#find(specifier, importer);
    // A dependency that uses a published release of the package is typed against that one.
    if (!target || importer.includes(`${path.sep}node_modules${path.sep}`)) return undefined;
    const { folder, subpath } = target;
    const resolved = found && path.resolve(found.resolvedFileName);
    if (
      resolved &&
      this.#isSource(resolved, folder) &&
      (!found.isExternalLibraryImport || TYPED.test(resolved))
    )
      return undefined;

    // The compiler picks the entry, on a disk where the package is linked and freshly built.
    const link = `/node_modules/${packageNameOf(specifier)}`;
    const unlinked = (name: string): string => {
      const at = `${name}/`.indexOf(`${link}/`);
      return at < 0 ? path.resolve(name) : path.join(folder, name.slice(at + link.length));
    };
    const sourceOf = cached((entry: string): string | undefined =>
      isWithin(entry, folder) && !entry.slice(folder.length).includes('node_modules')
        ? this.#originsOf(entry, folder)
            .flatMap((origin) => [origin.replace(BUILT_EXTENSION, ''), path.join(origin, 'index')])
            .flatMap((stem) => SOURCE_ENDINGS.map((ending) => stem + ending))
            .find((candidate) => this.#isSource(candidate, folder))
        : undefined,
    );
    const entry = isRelative
      ? undefined
      : resolveOn({
          fileExists: (name) =>
            name.endsWith('.json') || !isWithin(unlinked(name), folder)
              ? ts.sys.fileExists(unlinked(name))
              : !!sourceOf(unlinked(name)),
          readFile: (name) => ts.sys.readFile(unlinked(name)),
        });
    const file = [
      ...(entry ? [unlinked(entry)] : []),
      ...(home ? [] : otherEntriesOf(target, subpath)),
    ]
      .map(sourceOf)
      .find(Boolean);
    return file === undefined ? undefined : { file, folder };
  }

  /** `../core/dist/index.js`, as a path in the project that writes it. */
  #findOutput(file: string): (Package & { subpath: string }) | undefined {
    const folder = this.#configs.find(({ outputFolders }) =>
      outputFolders.some((output) => isWithin(file, output)),
    )?.folder;
    return folder ? { folder, manifest: {}, subpath: path.relative(folder, file) } : undefined;
  }

  #find(specifier: string, importer: string): (Package & { subpath: string }) | undefined {
    const name = packageNameOf(specifier);
    const found = this.#links.named(name, importer);
    return found && { ...found, subpath: `.${specifier.slice(name.length)}` };
  }

  /** What a file may be built from: by a config's word, or else as `dist/esm/a.js` is from `src/a.ts`. */
  #originsOf(entry: string, folder: string): string[] {
    const compiled = this.#configs
      .filter((config) => isWithin(config.folder, folder))
      .flatMap(({ parsed: { options }, files, folder: own }) =>
        [options.outDir, options.declarationDir].flatMap((output) => {
          if (!output || !isWithin(entry, path.resolve(output))) return [];
          const roots = options.rootDir
            ? [options.rootDir]
            : [commonFolderOf([...files]) ?? own, own];
          return roots.map((root) => path.resolve(root, path.relative(output, entry)));
        }),
      );
    const steps = path.relative(folder, entry).split(path.sep);
    const bundled = ['src', 'source', '.'].flatMap((root) =>
      steps.map((_, dropped) => path.join(folder, root, ...steps.slice(dropped))),
    );
    return [...compiled, entry, ...bundled];
  }
}
