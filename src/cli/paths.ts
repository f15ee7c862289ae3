import path from 'node:path';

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
