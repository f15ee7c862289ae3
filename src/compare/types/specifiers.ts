import { createRequire } from 'node:module';
import path from 'node:path';
import type * as TypeUtils from '@typescript-eslint/type-utils';
import * as ts from 'typescript';
import { readJson } from '../../support/json.js';
import type { Project } from '../../support/project.js';
import { nearestFile } from '../../syntax/source-files.js';
import { nameOfType } from './names.js';

const require = createRequire(import.meta.url);

type Specifier = TypeUtils.TypeOrValueSpecifier;

export function namesOf(specifier: Specifier): string[] {
  return typeof specifier === 'string' ? [specifier] : [specifier.name].flat();
}

/** A default export and a class expression have no name of their own for the checker. */
function goesBy(project: Project, type: ts.Type, name: string): boolean {
  const symbol = type.aliasSymbol ?? type.getSymbol();
  return symbol?.name === name || nameOfType(project, type) === name;
}

/** A `path` is relative to ESLint's working directory or to the tsconfig, whatever runs the parser. */
function isDeclaredAt({ program, cwd }: Project, file: ts.SourceFile, relative: string): boolean {
  const config = program.getCompilerOptions().configFilePath;
  const canonical = (name: string): string =>
    ts.sys.useCaseSensitiveFileNames ? name : name.toLowerCase();
  return [cwd, ...(typeof config === 'string' ? [path.dirname(config)] : [])].some(
    (folder) =>
      canonical(path.resolve(folder, relative)) === canonical(path.resolve(file.fileName)),
  );
}

function comesFrom(project: Project, type: ts.Type, specifier: Specifier): boolean {
  if (typeof specifier === 'string') return true;
  const { program } = project;
  const symbol = type.aliasSymbol ?? type.getSymbol();
  if (!symbol) return false;
  // A package of the workspace keeps its name where it is read as source.
  const manifest =
    specifier.from === 'package' &&
    symbol.declarations?.[0] &&
    nearestFile(symbol.declarations[0], 'package.json');
  if (manifest && readJson(manifest).name === specifier.package) return true;
  if (specifier.from !== 'file') {
    // Slow to load, and most lists never get here.
    const { typeMatchesSpecifier } = require('@typescript-eslint/type-utils') as typeof TypeUtils;
    return typeMatchesSpecifier(type, { ...specifier, name: String(symbol.escapedName) }, program);
  }
  return (symbol.declarations ?? []).some((declaration) => {
    const file = declaration.getSourceFile();
    return specifier.path === undefined
      ? !program.isSourceFileDefaultLibrary(file) &&
          !file.fileName.includes('/node_modules/@types/')
      : isDeclaredAt(project, file, specifier.path);
  });
}

/** Whether a user's list names the type. */
export function isListed(project: Project, type: ts.Type, list: readonly Specifier[]): boolean {
  return list.some(
    (specifier) =>
      namesOf(specifier).some((name) => goesBy(project, type, name)) &&
      comesFrom(project, type, specifier),
  );
}

/** The members that a user's list names on the type, as `Base.member` or `Base[symbol]`. */
export function listedMembers(
  project: Project,
  type: ts.Type,
  list: readonly Specifier[],
): string[] {
  return list.flatMap((specifier) =>
    namesOf(specifier).flatMap((name) => {
      const [, owner, member] = /^([^.[]+)(?:\.|(?=\[))(.+)$/.exec(name) ?? [];
      return owner && member && goesBy(project, type, owner) && comesFrom(project, type, specifier)
        ? member
        : [];
    }),
  );
}

/** Whether a member as a list writes it, `update` or `[Symbol.dispose]`, has this key. */
export function isListedKey(written: string, key: ts.__String): boolean {
  const [, quoted, symbol] = /^\[(?:['"](.*)['"]|(?:.*\.)?(.*))\]$/.exec(written) ?? [];
  if (symbol && String(key).startsWith(`__@${symbol}@`)) return true;
  return key === ts.escapeLeadingUnderscores(quoted ?? symbol ?? written);
}
