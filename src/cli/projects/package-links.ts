import path from 'node:path';
import ignore from 'ignore';
import satisfies from 'semver/functions/satisfies.js';
import * as ts from 'typescript';
import { cached, groupBy } from '../../support/collections.js';
import { readJson } from '../../support/json.js';
import { asObject, type JsonObject } from '../../support/records.js';
import { foldersUpFrom, isWithin, shownPath } from '../paths.js';
import { hasWorkspaces } from '../sources/checkout.js';

// Which of the repository's packages a name stands for, once the dependencies are installed.

export interface Package {
  readonly folder: string;
  readonly manifest: JsonObject;
}

/** A package below such a folder may borrow the name of a real one. */
const STAND_INS = /^_*(tests?|fixtures?|mocks?|templates?)_*$/;

/** The patterns of a workspace's members, if the folder is the root of one. */
function memberPatternsAt(folder: string): string[] | undefined {
  const { workspaces } = readJson(path.join(folder, 'package.json'));
  const yaml = /^packages:\s*(\[[^\]]*\]|(?:\s*(?:-|#).*)+)/m.exec(
    ts.sys.readFile(path.join(folder, 'pnpm-workspace.yaml')) ?? '',
  )?.[1];
  const listed = [
    asObject(workspaces).packages ?? workspaces,
    yaml?.replaceAll(/#.*/g, '').match(/(?<=^|[\s'",[])[^\s'",[\]-][^\s'",\]]*/g),
    readJson(path.join(folder, 'lerna.json')).packages,
    readJson(path.join(folder, 'deno.json')).workspace,
  ].flatMap((patterns) => (Array.isArray(patterns) ? patterns.map(String) : []));
  if (listed.length > 0) return listed;
  // These tools find their projects in other ways.
  return hasWorkspaces(folder) ? ['**'] : undefined;
}

export class PackageLinks {
  readonly #byFolder: ReadonlyMap<string, Package>;
  readonly #byName: ReadonlyMap<unknown, readonly Package[]>;
  readonly #isMemberOf = cached((root: string) => {
    const patterns = memberPatternsAt(root)?.map((one) =>
      one.replace(/^(!?)(?:\.\/)?(.*?)\/?$/, '$1/$2/package.json').replace('/./', '/'),
    );
    const matcher = ignore().add(patterns ?? []);
    return ({ folder }: Package): boolean =>
      !!patterns &&
      isWithin(folder, root) &&
      matcher.ignores(shownPath(path.join(folder, 'package.json'), root)) &&
      !path
        .relative(root, folder)
        .split(path.sep)
        .slice(0, -1)
        .some((step) => patterns.includes('/**/package.json') && STAND_INS.test(step));
  });

  constructor(manifests: readonly string[]) {
    const all = manifests.map((file) => ({ folder: path.dirname(file), manifest: readJson(file) }));
    this.#byFolder = new Map(all.toReversed().map((one) => [one.folder, one]));
    this.#byName = groupBy(all, ({ manifest }) => manifest.name);
  }

  /** What it has read, or will read only once. */
  describe(): unknown {
    const roots = new Set([...this.#byFolder.keys()].flatMap(foldersUpFrom));
    return [this.#byName, [...roots].map(memberPatternsAt)];
  }

  /** The nearest package around a file that is not installed. */
  around(file: string): Package | undefined {
    const folders = foldersUpFrom(file);
    const index = folders.findIndex(
      (folder) => this.#byFolder.has(folder) || path.basename(folder) === 'node_modules',
    );
    return this.#byFolder.get(folders[index] ?? '');
  }

  /** What is installed decides. Before that, the declared range and the workspace do. */
  named(name: string, importer: string): Package | undefined {
    const candidates = this.#byName.get(name);
    if (!candidates) return undefined;
    const folders = foldersUpFrom(path.dirname(importer));
    const installed = folders
      .map((folder) => path.join(folder, 'node_modules', name))
      .find((folder) => ts.sys.directoryExists(folder));
    const own = this.around(importer);
    if (own && candidates.includes(own) && (own.manifest.exports || !installed)) return own;
    if (installed)
      return this.#byFolder.get(path.resolve(ts.sys.realpath?.(installed) ?? installed));

    const [declarer, range] =
      folders.flatMap((folder) => {
        const { dependencies, devDependencies, optionalDependencies, peerDependencies } =
          this.#byFolder.get(folder)?.manifest ?? {};
        const found = [dependencies, devDependencies, optionalDependencies, peerDependencies]
          .map((all) => asObject(all)[name])
          .find(Boolean);
        return typeof found === 'string' ? [[folder, found] as const] : [];
      })[0] ?? [];
    const linked = /^(?:(?:file|link|portal):|(?=\.))(.*)/.exec(range ?? '')?.[1];
    if (declarer && linked !== undefined) return this.#byFolder.get(path.resolve(declarer, linked));
    const isLocal = range?.startsWith('workspace:') === true;
    const fits = ({ manifest: { version } }: Package): boolean =>
      !range ||
      isLocal ||
      range === '*' ||
      satisfies(String(version), range, { includePrerelease: true });
    const distanceOf = ({ folder }: Package): number =>
      path.relative(importer, folder).split(path.sep).length;
    const nearestFirst = candidates.filter(fits).sort((a, b) => distanceOf(a) - distanceOf(b));
    return (
      nearestFirst.find((one) => folders.some((root) => this.#isMemberOf(root)(one))) ??
      // The tests of a package may import it by its name, with a manifest of their own.
      nearestFirst.find(({ folder }) => isLocal || (!range && isWithin(importer, folder)))
    );
  }
}
