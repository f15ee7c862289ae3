// `--affected` and `--since`: which source a change may bear on, before imports are followed.
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import type { Flags } from '../flags.js';
import type { Note } from '../journal.js';
import { foldersUpFrom, isWithin, resolveArgument, SOURCE } from '../paths.js';
import { changesSince, withGlobalsAt } from './git.js';
import type { Inventory } from './inventory.js';
import { CONFIG } from './walk.js';

/** They decide what the imports of their folder resolve to, or which files are checked. */
const SETUP =
  /^(package(-lock)?\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-(lock|workspace)\.yaml|bun\.lockb?|deno\.(jsonc?|lock)|\.gitignore|liskov-suppressions\.json)$/;

export interface Changes {
  /** Existing files. Those that import one are affected too. */
  readonly files: ReadonlySet<string>;
  /** Source that git ignores, and so cannot vouch for. Only those that import one are affected. */
  readonly unknown: readonly string[];
  readonly notes: readonly Note[];
}

function affectedBy(changed: string, { source, configs }: Inventory): string[] {
  const under = (folder: string): string[] => source.filter((file) => isWithin(file, folder));
  const name = path.basename(changed);
  const users = configs.filter(({ file, extended }) => [file, ...extended].includes(changed));
  const projects = users.flatMap(({ folder, files }) => [...files, ...under(folder)]);
  if (SETUP.test(name) || CONFIG.test(name)) return [...projects, ...under(path.dirname(changed))];
  if (existsSync(changed))
    return [...projects, changed, ...(statSync(changed).isDirectory() ? under(changed) : [])];
  // Without an extension, it may have been a folder.
  const wasCode = SOURCE.test(name) || name.endsWith('.json') || !/\.\w+$/.test(name);
  if (!wasCode) return [];
  // No import leads to a deleted file any more, so all that may have used it is checked.
  const project = foldersUpFrom(changed).find((folder) =>
    configs.some((config) => config.folder === folder),
  );
  return project && !/\.d\.[cm]?ts$/.test(name) ? [...projects, ...under(project)] : [...source];
}

export function changesOf({ affected, since, paths }: Flags, inventory: Inventory): Changes {
  const named = affected ? paths : [];
  const absent = named.filter((given) => !existsSync(given));
  const { base = 'HEAD', files: differing = [] } = since === undefined ? {} : changesSince(since);
  const changed = [
    ...named.map((given) =>
      absent.includes(given) ? path.resolve(given) : resolveArgument(given),
    ),
    ...differing,
  ];
  const files = new Set<string>();
  for (const one of changed)
    for (const file of affectedBy(one, inventory)) files.add(inventory.listedAs(file));
  for (const former of withGlobalsAt(
    base,
    changed.filter((one) => SOURCE.test(one)),
  )) {
    const projects = inventory.configs.filter(({ files: own }) => own.has(former));
    // One that no config lists may be imported from anywhere.
    for (const file of projects.length > 0
      ? projects.flatMap(({ files: own }) => [...own])
      : inventory.source)
      files.add(file);
  }
  return {
    files,
    unknown: since === undefined ? [] : inventory.generated(),
    notes: absent.map((subject) => ({ kind: 'note', topic: 'absent', subject })),
  };
}
