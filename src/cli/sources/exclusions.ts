// Files that nobody writes by hand, or that the command cannot read.
import path from 'node:path';
import * as ts from 'typescript';
import { MAX_MEGABYTES, type Reason } from '../journal.js';
import { foldersUpFrom, isWithin } from '../paths.js';
import type { Tsconfig } from '../projects/tsconfig.js';
import { COMPONENT } from './walk.js';

const JAVASCRIPT = /\.([cm]?js|jsx)$/;
export const EMITTED = /\.(d\.[cm]?ts|[cm]?js|jsx)$/;
/** Frameworks and test runners write these, TypeScript included. */
const GENERATED_FOLDER = /^\.(next|nuxt|output|svelte-kit|astro|angular|docusaurus|turbo|vercel)$/;
const VENDOR_FOLDER = /^_?(vendor(ed|s)?|third[-_]?party)$/;
/** Written code averages some tens of characters a line. */
const MINIFIED_LINE = 300;

export function isOversized(file: string): boolean {
  return (ts.sys.getFileSize?.(file) ?? 0) > MAX_MEGABYTES * 2 ** 20;
}

/** A bundler's folder is named in no tsconfig. `src/build` and a `build` of scripts alone are source. */
function isOutputByName(folder: string): boolean {
  const name = path.basename(folder);
  return (
    name === 'dist' ||
    (['build', 'out', 'coverage'].includes(name) &&
      ts.sys.directoryExists(path.join(folder, '../src')))
  );
}

/** `a.js` beside `a.ts`, and with it `a.d.ts`. */
function isEmittedInPlace(file: string): boolean {
  const has = (extensions: readonly string[]): boolean =>
    extensions.some((extension) => ts.sys.fileExists(file.replace(EMITTED, extension)));
  return has(['.ts', '.tsx', '.mts', '.cts']) && has(['.js', '.jsx', '.mjs', '.cjs']);
}

function reasonInText(file: string): Reason | undefined {
  const text = ts.sys.readFile(file) ?? '';
  if (/^\/\/[#@] sourceMappingURL=/.test(text.slice(text.trimEnd().lastIndexOf('\n') + 1)))
    return 'output';
  const isDense = text.length > 2000 && text.length / text.split('\n').length > MINIFIED_LINE;
  return isDense || /[.-]min\.[cm]?js$/.test(file) ? 'minified' : undefined;
}

/** Makes the test for a file in a folder. What the folder itself is called does not count. */
export function exclusionsUnder(
  configs: readonly Tsconfig[],
): (file: string, target: string) => Reason | undefined {
  const outputs = new Set(configs.flatMap(({ outputFolders }) => outputFolders));
  const listed = new Set(configs.flatMap(({ files }) => [...files]));
  return (file, target) => {
    if (COMPONENT.test(file)) return 'component';
    const folders = foldersUpFrom(path.dirname(file)).filter((folder) => !isWithin(target, folder));
    const isIn = (name: RegExp): boolean =>
      folders.some((folder) => name.test(path.basename(folder)));
    const isOutput =
      EMITTED.test(file) &&
      (folders.some((folder) => outputs.has(folder) || isOutputByName(folder)) ||
        isEmittedInPlace(file));
    if (isOutput || isIn(GENERATED_FOLDER)) return 'output';
    if (isIn(VENDOR_FOLDER) && !listed.has(file)) return 'vendored';
    if (isOversized(file)) return 'oversized';
    return JAVASCRIPT.test(file) ? reasonInText(file) : undefined;
  };
}
