import { lstatSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { fdir } from 'fdir';
import { isWithin, renamed, SOURCE } from '../paths.js';
import type { Checkout } from './checkout.js';
import { trackedFilesIn } from './git.js';
import { ignoreRulesFrom } from './ignore-rules.js';

export const COMPONENT = /\.(vue|svelte|astro)$/;
/** `tsconfig.json`, `jsconfig.json`, `tsconfig.build.json`, `app.tsconfig.json`, `deno.jsonc`. */
export const CONFIG = /(^|[.-])[tj]sconfig([.-].*)?\.json$|^deno\.jsonc?$/;
export const MANIFEST = /^(package\.json|deno\.jsonc?)$/;

const NEVER_ENTERED = new Set([
  'node_modules',
  'bower_components',
  'jspm_packages',
  '.yarn',
  '.pnpm-store',
  '.git',
  '.hg',
  '.jj',
]);

export interface Listing {
  /** Source, components, configs and manifests. */
  readonly files: readonly string[];
  readonly ignored: ReadonlySet<string>;
  /** For a path that leads into the tree by another name, the name under which it is listed. */
  readonly aliases: ReadonlyMap<string, string>;
  /** Why git could not say which of the ignored files it tracks. */
  readonly gitFailures: readonly string[];
}

function isOfInterest(file: string): boolean {
  const name = path.basename(file);
  return (
    !name.startsWith('.pnp.') &&
    [SOURCE, COMPONENT, CONFIG, MANIFEST].some((kind) => kind.test(name))
  );
}

function realPathOf(link: string): string | undefined {
  try {
    return realpathSync(link);
  } catch {
    return undefined;
  }
}

export function walk({ root, repository, top }: Checkout): Listing {
  const matchesRule = ignoreRulesFrom(top);
  /** By real path, the name under which a folder or file is listed. */
  const visited = new Map([[realpathSync(root), root]]);
  const links = new Map<string, string>();
  const filesIn = (folder: string): string[] =>
    new fdir()
      .withFullPaths()
      .exclude((name) => NEVER_ENTERED.has(name))
      .crawl(folder)
      .sync()
      .sort()
      .flatMap((file) => {
        if (lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) return filesBehind(file);
        return isOfInterest(file) ? file : [];
      });
  // What a link leads to is listed once, and under its own name if it has one in the tree.
  const filesBehind = (link: string): string[] => {
    const real = NEVER_ENTERED.has(path.basename(link)) ? undefined : realPathOf(link);
    if (!real || matchesRule(link)) return [];
    if ([...visited.keys()].some((other) => isWithin(real, other) || isWithin(other, real))) {
      links.set(link, renamed(real, visited));
      return [];
    }
    visited.set(real, link);
    const target = statSync(real);
    if (target.isDirectory()) return filesIn(link);
    return target.isFile() && isOfInterest(link) ? [link] : [];
  };
  const files = filesIn(root);
  // A generated tsconfig may be ignored, and still be the one that its folder is built with.
  const matching = files.filter((file) =>
    matchesRule(CONFIG.test(path.basename(file)) ? path.dirname(file) + path.sep : file),
  );
  const listed = repository && matching.length > 0 ? trackedFilesIn(repository) : undefined;
  const tracked = new Set(listed?.files);
  return {
    files,
    ignored: new Set(matching.filter((file) => !tracked.has(file))),
    aliases: new Map([...visited, ...links].filter(([alias, listedAs]) => alias !== listedAs)),
    gitFailures: listed?.failures ?? [],
  };
}
