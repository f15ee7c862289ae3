import path from 'node:path';
import * as ts from 'typescript';
import { groupBy } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { isInJavaScript } from '../../syntax/declarations.js';
import { originAt, originOf } from '../../syntax/references.js';
import { isOwnSource, nearestFile } from '../../syntax/source-files.js';
import type { Edit } from '../text/apply.js';
import {
  appendTo,
  endOfLineAfter,
  insertAt,
  newlineOf,
  quoted,
  removeItem,
  replace,
  semicolonOf,
} from '../text/edits.js';

/** A type to import, and the module to take it from. */
export interface Import {
  readonly name: string;
  readonly exportedAs: string;
  readonly specifier: string;
}

export function importsOf(file: ts.SourceFile): ts.ImportDeclaration[] {
  return file.statements.filter(ts.isImportDeclaration);
}

function specifierOf({ moduleSpecifier }: ts.ImportDeclaration): string {
  return ts.isStringLiteral(moduleSpecifier) ? moduleSpecifier.text : '';
}

/** The name under which a module exports a symbol. */
export function exportName(
  project: Project,
  module: ts.Node,
  symbol: ts.Symbol,
): string | undefined {
  const moduleSymbol = originAt(project, module);
  const names = (moduleSymbol ? project.checker.getExportsOfModule(moduleSymbol) : [])
    .filter((exported) => originOf(project, exported) === symbol)
    .map(({ name }) => name);
  return names.includes(symbol.name) ? symbol.name : names.sort()[0];
}

/** Only a path that is known to resolve: one the file uses, or one between the project's sources. */
export function findImport(
  project: Project,
  file: ts.SourceFile,
  symbol: ts.Symbol,
  name: string,
  seenIn: ts.SourceFile | undefined,
): Import | undefined {
  if (!ts.isExternalModule(file) && !isInJavaScript(file)) return undefined;
  // A relative path must not reach into another package, or into another project.
  const isSource = (other: ts.SourceFile): boolean =>
    !other.isDeclarationFile &&
    (project.program.getRootFileNames().includes(other.fileName) ||
      (isOwnSource(project, other) &&
        ['package.json', 'tsconfig.json'].every(
          (name) => nearestFile(other, name) === nearestFile(file, name),
        )));
  const packages =
    seenIn && isSource(seenIn)
      ? importsOf(seenIn).filter((found) => resolvesAlike(project, file, found))
      : [];
  for (const declaration of [...importsOf(file), ...packages]) {
    const exportedAs = exportName(project, declaration.moduleSpecifier, symbol);
    if (exportedAs) return { name, exportedAs, specifier: specifierOf(declaration) };
  }
  const home = symbol.declarations?.[0]?.getSourceFile();
  const exportedAs = home && home !== file && isSource(home) && exportName(project, home, symbol);
  const specifier = exportedAs && relativeSpecifier(project, file, home);
  return specifier ? { name, exportedAs, specifier } : undefined;
}

/** Whether another file's bare specifier leads to the same module from this file. */
function resolvesAlike(
  { program }: Project,
  file: ts.SourceFile,
  other: ts.ImportDeclaration,
): boolean {
  const specifier = specifierOf(other);
  const resolveFrom = ({ fileName, impliedNodeFormat }: ts.SourceFile): string | undefined =>
    ts.resolveModuleName(
      specifier,
      fileName,
      program.getCompilerOptions(),
      ts.sys,
      undefined,
      undefined,
      impliedNodeFormat,
    ).resolvedModule?.resolvedFileName;
  const target = specifier.startsWith('.') ? undefined : resolveFrom(file);
  return target !== undefined && target === resolveFrom(other.getSourceFile());
}

function relativeSpecifier(
  { program }: Project,
  from: ts.SourceFile,
  to: ts.SourceFile,
): string | undefined {
  const relative = path.posix.relative(path.posix.dirname(from.fileName), to.fileName);
  const [, stem, kind = ''] = /^(.*)\.([cm]?)[jt]sx?$/.exec(relative) ?? [];
  if (stem === undefined) return undefined;
  const samples = importsOf(from)
    .map(specifierOf)
    .filter((specifier) => specifier.startsWith('.'));
  const { module = ts.ModuleKind.ESNext } = program.getCompilerOptions();
  const needsExtension =
    kind !== '' ||
    isInJavaScript(from) ||
    samples.some((sample) => /\.[cm]?js$/.test(sample)) ||
    (module >= ts.ModuleKind.Node16 && module <= ts.ModuleKind.NodeNext);
  const target = samples.some((sample) => /\.[cm]?tsx?$/.test(sample))
    ? relative
    : stem + (needsExtension ? `.${kind}js` : '');
  return target.startsWith('../') ? target : `./${target}`;
}

function namedBindingsOf({ importClause }: ts.ImportDeclaration): ts.NamedImports | undefined {
  const bindings = importClause?.namedBindings;
  return bindings && ts.isNamedImports(bindings) && bindings.elements.length > 0
    ? bindings
    : undefined;
}

/** Adds imports, removes those that became unused, and makes the `promoted` ones import values. */
export function importEdits(
  file: ts.SourceFile,
  imports: readonly Import[],
  orphans: readonly string[],
  promoted: readonly ts.ImportSpecifier[],
): Edit[] {
  // One in an `import type` moves to a line of its own.
  const moved = promoted.filter(({ isTypeOnly }) => !isTypeOnly);
  const promotions = promoted.map((specifier) => {
    const declaration = specifier.parent.parent.parent;
    if (specifier.isTypeOnly)
      return replace(specifier, specifier.getText().replace(/^type\s+/, ''));
    const from = declaration.getSourceFile().text.slice(specifier.parent.end, declaration.end);
    return insertAt(
      declaration.getStart(),
      `import { ${specifier.getText()} }${from}${newlineOf(file)}`,
    );
  });
  const emptied: ts.ImportDeclaration[] = [];
  const removals = importsOf(file).flatMap((declaration) => {
    const elements = namedBindingsOf(declaration)?.elements;
    const kept =
      elements?.filter((one) => !orphans.includes(one.name.text) && !moved.includes(one)) ?? [];
    if (!elements || kept.length === elements.length) return [];
    if (kept.length > 0) return removeItems(elements, kept);
    if (declaration.importClause?.name) return [];
    emptied.push(declaration);
    return removeLine(declaration);
  });
  return [
    ...promotions,
    ...removals,
    ...additions(
      file,
      imports,
      importsOf(file).filter((found) => !emptied.includes(found)),
    ),
  ];
}

/** Each item goes with the comma before it, and those at the start with the comma after them. */
function removeItems(list: readonly ts.Node[], kept: readonly ts.Node[]): Edit[] {
  const [start = 0, end = 0] = [list[0]?.getStart(), kept[0]?.getStart()];
  return [
    ...(start < end ? [{ start, end, text: '' }] : []),
    ...list
      .filter((item) => !kept.includes(item) && item.end > end)
      .map((item) => removeItem(list, item)),
  ];
}

function removeLine(statement: ts.Statement): Edit {
  const rest =
    /^[ \t]*(\r?\n)?/.exec(statement.getSourceFile().text.slice(statement.end))?.[0] ?? '';
  return { start: statement.getStart(), end: statement.end + rest.length, text: '' };
}

function additions(
  file: ts.SourceFile,
  imports: readonly Import[],
  existing: readonly ts.ImportDeclaration[],
): Edit[] {
  const isTypeOnly = ({ importClause }: ts.ImportDeclaration): boolean =>
    importClause !== undefined && ts.isTypeOnlyImportDeclaration(importClause);
  const writesInline = existing.some((found) =>
    namedBindingsOf(found)?.elements.some((element) => element.isTypeOnly),
  );
  const keyOf = ({ specifier, exportedAs }: Import): string =>
    specifier + String(exportedAs === 'default');
  return [...groupBy(imports, keyOf).values()].flatMap((all) => {
    const [{ specifier, name: first, exportedAs: firstAs }] = all;
    const isDefault = firstAs === 'default';
    const names = all.map(({ name, exportedAs }) =>
      name === exportedAs ? name : `${exportedAs} as ${name}`,
    );
    const siblings = existing.filter((found) => specifierOf(found) === specifier);
    const typeOnly = siblings.filter(isTypeOnly).map(namedBindingsOf).find(Boolean);
    if (typeOnly && !isDefault) return appendTo(typeOnly.elements, names);
    const mixed = writesInline && siblings.map(namedBindingsOf).find(Boolean);
    if (mixed && !isDefault)
      return appendTo(
        mixed.elements,
        names.map((name) => `type ${name}`),
      );
    const anchor = siblings.at(-1) ?? existing.at(-1);
    const semicolon = anchor ? (/;$/.exec(anchor.getText())?.[0] ?? '') : semicolonOf(file);
    const bindings = isDefault ? first : `{ ${names.join(', ')} }`;
    const line = `import type ${bindings} from ${quoted(specifier, file)}${semicolon}`;
    return anchor
      ? insertAt(endOfLineAfter(anchor), newlineOf(file) + line)
      : insertAt(startOfCode(file), line + newlineOf(file));
  });
}

/** After directives and header comments, and before the first statement's own documentation. */
function startOfCode(file: ts.SourceFile): number {
  const first = file.statements.find(
    (statement) =>
      !(ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression)),
  );
  if (!first) return 0;
  let start = first.getStart();
  for (const comment of ts.getLeadingCommentRanges(file.text, first.pos)?.toReversed() ?? []) {
    const isHeader = /^\/\/\/|@ts-(no)?check|@jsx/.test(file.text.slice(comment.pos, comment.end));
    if (isHeader || /\n\s*\n/.test(file.text.slice(comment.end, start))) break;
    start = comment.pos;
  }
  return start;
}
