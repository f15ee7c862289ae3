import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { UsageError } from './usage-error.js';

export const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;

/** Whether a path is the other, or lies in it. Both are absolute and normal. Windows tells neither case nor slashes apart. */
export function isWithin(inner: string, outer: string, { sep } = path): boolean {
  const [own, around] =
    sep === '/'
      ? [inner, outer]
      : [inner, outer].map((name) => name.replaceAll('/', sep).toLowerCase());
  return (
    !!own &&
    !!around &&
    (own === around || own.startsWith(around.endsWith(sep) ? around : around + sep))
  );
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
  const [named, found] = [
    path.resolve(given),
    (path.sep === '/' ? realpathSync : realpathSync.native)(given),
  ];
  // On Windows the folders below the working directory get their real case, and it keeps its own.
  const real = isWithin(found, process.cwd())
    ? path.join(process.cwd(), path.relative(process.cwd(), found))
    : found;
  return isWithin(named, process.cwd()) && !isWithin(real, process.cwd()) ? named : real;
}

/** A path, with the nearest folder that has another name replaced by that name. */
export function renamed(file: string, names: ReadonlyMap<string, string>): string {
  const folder = names.size > 0 && foldersUpFrom(file).find((one) => names.has(one));
  return folder ? path.join(names.get(folder) ?? folder, path.relative(folder, file)) : file;
}
