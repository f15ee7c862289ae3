import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from './usage-error.js';

export const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;

/** Whether a path is the other, or lies in it. Both are absolute and normal. */
export function isWithin(inner: string, outer: string): boolean {
  return inner === outer || inner.startsWith(outer.endsWith(path.sep) ? outer : outer + path.sep);
}

/** A folder, and then each one above it. */
export function foldersUpFrom(folder: string): string[] {
  const parent = path.dirname(folder);
  return parent === folder ? [folder] : [folder, ...foldersUpFrom(parent)];
}

/** As the user would type it. */
export function shownPath(file: string, from = process.cwd()): string {
  return path.relative(from, file).replaceAll(path.sep, '/') || '.';
}

/** The real path, unless a link leads out of the working directory: its project knows it by the link. */
export function resolveArgument(given: string): string {
  if (!existsSync(given)) throw new UsageError(`${given} does not exist.`);
  const [named, real] = [path.resolve(given), realpathSync(given)];
  return isWithin(named, process.cwd()) && !isWithin(real, process.cwd()) ? named : real;
}

/** A path, with the nearest folder that has another name replaced by that name. */
export function renamed(file: string, names: ReadonlyMap<string, string>): string {
  const folder = names.size > 0 && foldersUpFrom(file).find((one) => names.has(one));
  return folder ? path.join(names.get(folder) ?? folder, path.relative(folder, file)) : file;
}
