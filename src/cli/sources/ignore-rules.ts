import { existsSync } from 'node:fs';
import path from 'node:path';
import ignore, { type Ignore } from 'ignore';
import * as ts from 'typescript';
import { getOrCreate } from '../../support/collections.js';
import { shownPath } from '../paths.js';
import { excludeFileOf } from './git.js';

export type IgnoreTest = (file: string) => boolean;

/** The patterns of a file, as the top folder would write them: `*.js` in `lib` is `/lib/**\/*.js`. */
function patternsIn(file: string, folder: string, top: string): string[] {
  const lines = (ts.sys.readFile(file) ?? '').split(/\r?\n/);
  if (folder === top) return lines;
  const prefix = shownPath(folder, top).replaceAll(/[\\*?[\]]/g, '\\$&');
  return lines.flatMap((line) => {
    const [, negation = '', pattern] = /^(!?)(.*)/.exec(line) ?? [];
    if (!pattern?.trim() || line.startsWith('#')) return [];
    const isAnchored = pattern.trimEnd().slice(0, -1).includes('/');
    return `${negation}/${prefix}/${isAnchored ? pattern.replace(/^\//, '') : `**/${pattern}`}`;
  });
}

/** The ignore rules from a folder down. A path that ends in a separator is a folder. */
export function ignoreRulesFrom(top: string): IgnoreTest {
  const known = new Map<string, Ignore>();
  const create = (): Ignore => ignore({ ignorecase: false, allowRelativePaths: true });
  const rulesIn = (folder: string): Ignore =>
    getOrCreate(known, folder, () => {
      const outer =
        folder === top
          ? create().add(patternsIn(excludeFileOf(top), top, top))
          : rulesIn(path.dirname(folder));
      const file = path.join(folder, '.gitignore');
      return existsSync(file)
        ? create()
            .add(outer)
            .add(patternsIn(file, folder, top))
        : outer;
    });
  return (file) =>
    path.resolve(file) !== top &&
    rulesIn(path.dirname(file)).ignores(
      shownPath(file, top) + (file.endsWith(path.sep) ? '/' : ''),
    );
}
