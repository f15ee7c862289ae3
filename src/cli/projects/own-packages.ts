// The repository's own packages, by their source: a fresh clone has no build, and any other may be stale.
import path from 'node:path';
import * as ts from 'typescript';
import { getOrCreate } from '../../support/collections.js';
import { readJson } from '../../support/json.js';
import { asObject, type JsonObject } from '../../support/records.js';
import { foldersUpFrom, isWithin } from '../paths.js';

/** What a config says of its output. */
interface Build {
  readonly folder: string;
  readonly parsed: ts.ParsedCommandLine;
  readonly files: ReadonlySet<string>;
  readonly outputFolders: readonly string[];
}

interface Package {
  readonly folder: string;
  readonly manifest: JsonObject;
}

/** A package below such a folder may borrow the name of a real one. */
const STAND_INS = /^_*(tests?|fixtures?|mocks?|templates?)_*$/;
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

/** The paths under all conditions, types first: any of them may lead back to the source. */
function pathsIn(entry: unknown): string[] {
  if (typeof entry === 'string') return [entry];
  if (Array.isArray(entry)) return entry.flatMap(pathsIn);
  const { types, ...others } = asObject(entry);
  return [...(types ? [types] : []), ...Object.values(others)].flatMap(pathsIn);
}

function exportedAs(exports: unknown, subpath: string): string[] {
  const map = asObject(exports);
  const keys = Object.keys(map).filter((key) => key.startsWith('.'));
  if (keys.length === 0) return subpath === '.' ? pathsIn(exports) : [];
  if (keys.includes(subpath)) return pathsIn(map[subpath]);
  return keys
    .sort((a, b) => b.indexOf('*') - a.indexOf('*'))
    .flatMap((key) => {
      const [start = '', end] = key.split('*');
      if (end === undefined || !subpath.startsWith(start) || !subpath.endsWith(end)) return [];
      const match = subpath.slice(start.length, subpath.length - end.length);
      return pathsIn(map[key]).map((target) => target.split('*').join(match));
    });
}

function entriesOf({ folder, manifest }: Package, subpath: string): string[] {
  const { exports, types, typings, source, module, main } = manifest;
  // Angular's packager names the source of each entry point in a file of its own.
  const { entryFile } = asObject(readJson(path.join(folder, subpath, 'ng-package.json')).lib);
  return [
    ...exportedAs(exports, subpath),
    ...(subpath === '.' ? pathsIn([types, typings, source, module, main]) : []),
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
  readonly #byName = new Map<string, Package[]>();
  #configs: readonly Build[] = [];
  #isSource: (file: string, folder: string) => boolean = () => false;
  readonly #sources = new Map<string, { file: string | undefined }>();

  constructor(manifests: readonly string[]) {
    for (const file of manifests) {
      const manifest = readJson(file);
      if (typeof manifest.name !== 'string') continue;
      getOrCreate(this.#byName, manifest.name, () => []).push({
        folder: path.dirname(file),
        manifest,
      });
    }
  }

  /** The configs come later, since reading them needs the packages. */
  builtWith(configs: readonly Build[], isSource: (file: string, folder: string) => boolean): void {
    this.#configs = configs;
    this.#isSource = isSource;
  }

  /** Where a path in `node_modules` would lead, once the packages were linked. */
  asIfInstalled(file: string, importer: string): string {
    const [, specifier] = /.*\/node_modules\/(.+)/.exec(file) ?? [];
    const found = specifier && !ts.sys.fileExists(file) && this.#find(specifier, importer);
    return found ? path.join(found.folder, found.subpath) : file;
  }

  /**
   * The source file that an import of one of the packages means, and the package's folder.
   * Missing where the compiler's own answer is the one to keep.
   */
  resolve(
    specifier: string,
    importer: string,
    found: ts.ResolvedModuleFull | undefined,
  ): { file: string; folder: string } | undefined {
    const target = specifier.startsWith('.')
      ? this.#findOutput(path.resolve(path.dirname(importer), specifier))
      : this.#find(specifier, importer);
    // A dependency that uses a published release of the package is typed against that one.
    if (!target || importer.includes(`${path.sep}node_modules${path.sep}`)) return undefined;
    const { folder, subpath } = target;
    const isSettled =
      found &&
      this.#isSource(path.resolve(found.resolvedFileName), folder) &&
      (!found.isExternalLibraryImport || TYPED.test(found.resolvedFileName));
    if (isSettled) return undefined;
    const { file } = getOrCreate(this.#sources, path.join(folder, subpath), () => ({
      file: entriesOf(target, subpath)
        .flatMap((entry) => this.#originsOf(entry, folder))
        .flatMap((origin) => [origin.replace(BUILT_EXTENSION, ''), path.join(origin, 'index')])
        .flatMap((stem) => SOURCE_ENDINGS.map((ending) => stem + ending))
        .find((candidate) => this.#isSource(candidate, folder)),
    }));
    return file === undefined ? undefined : { file, folder };
  }

  /** `../core/dist/index.js`, as a path in the project that writes it. */
  #findOutput(file: string): (Package & { subpath: string }) | undefined {
    const folder = this.#configs.find(({ outputFolders }) =>
      outputFolders.some((output) => isWithin(file, output)),
    )?.folder;
    return folder ? { folder, manifest: {}, subpath: path.relative(folder, file) } : undefined;
  }

  /** Of packages that share a name, the nearest. */
  #find(specifier: string, importer: string): (Package & { subpath: string }) | undefined {
    const name = packageNameOf(specifier);
    const stepsTo = ({ folder }: Package): string[] =>
      path.relative(path.dirname(importer), folder).split(path.sep);
    const [nearest] = (this.#byName.get(name) ?? [])
      .filter(
        (one) =>
          !stepsTo(one)
            .slice(0, -1)
            .some((step) => STAND_INS.test(step)),
      )
      .sort((a, b) => stepsTo(a).length - stepsTo(b).length);
    return nearest && { ...nearest, subpath: `.${specifier.slice(name.length)}` };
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
