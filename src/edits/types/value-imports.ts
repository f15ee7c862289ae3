import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { reachable } from '../../support/collections.js';
import { LIMITS } from '../../support/limits.js';
import { memoize, type Project } from '../../support/project.js';
import { isInJavaScript } from '../../syntax/declarations.js';
import { heritageKindOf } from '../../syntax/heritage-clauses.js';
import { textOf } from '../../syntax/nodes.js';
import { occurrencesIn } from '../../syntax/references.js';
import { isOwnSource } from '../../syntax/source-files.js';

// Whether a name may be used as a value, where so far it may only have been a type.

/** Whether an import, or an export on its way, brings only the type of a value. */
export function isErased({ checker }: Project, imported: ts.Symbol): boolean {
  let symbol: ts.Symbol | undefined = imported;
  for (let step = 0; step < LIMITS.aliases; step++) {
    if (!symbol || !tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Alias)) return false;
    if (symbol.declarations?.some(bringsTypeOnly)) return true;
    symbol = checker.getImmediateAliasedSymbol(symbol);
  }
  return true;

  function bringsTypeOnly(declaration: ts.Declaration): boolean {
    const statement = ts.findAncestor(
      declaration,
      (node) => ts.isImportDeclaration(node) || ts.isExportDeclaration(node),
    );
    const module =
      statement?.moduleSpecifier && checker.getSymbolAtLocation(statement.moduleSpecifier);
    // `export type *` leaves no alias behind.
    const mayHide = module?.declarations?.some((source) =>
      /export\s+type\s*\*/.test(textOf(source)),
    );
    return ts.isTypeOnlyImportOrExportDeclaration(declaration) || mayHide === true;
  }
}

function isUsedAsValue(name: ts.Identifier): boolean {
  const uses = occurrencesIn(name.getSourceFile()).get(name.text)?.references ?? [];
  return uses.some(({ parent }) =>
    ts.isExpressionWithTypeArguments(parent)
      ? heritageKindOf(parent) === 'superclass'
      : !ts.findAncestor(parent, ts.isTypeNode) && !ts.isExportSpecifier(parent),
  );
}

/** The project's files that loading one loads next. */
const loadedBy = memoize((project, file: ts.SourceFile): ts.SourceFile[] =>
  file.statements.flatMap((statement) => {
    const isLoaded = ts.isImportDeclaration(statement)
      ? !statement.importClause || !ts.isTypeOnlyImportDeclaration(statement.importClause)
      : ts.isExportDeclaration(statement) && !statement.isTypeOnly;
    const specifier =
      isLoaded && (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement))
        ? statement.moduleSpecifier
        : undefined;
    const target = specifier && project.checker.getSymbolAtLocation(specifier)?.valueDeclaration;
    return target && ts.isSourceFile(target) && isOwnSource(project, target) ? target : [];
  }),
);

/** The import, if there is one, that has to lose its `type` for a name to be a value here. */
export function valueAt(
  project: Project,
  name: string,
  location: ts.Node,
): { typeOnly?: ts.ImportSpecifier } | undefined {
  const { checker } = project;
  const symbol = checker.resolveName(name, location, ts.SymbolFlags.Value, false);
  if (!symbol || !tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Alias)) return symbol && {};
  const [binding] = symbol.declarations ?? [];
  const imported = binding && ts.findAncestor(binding, ts.isImportDeclaration);
  const local = ts.getNameOfDeclaration(binding);
  const typeOnly =
    binding && ts.isImportSpecifier(binding) && ts.isTypeOnlyImportDeclaration(binding)
      ? binding
      : undefined;
  const source = typeOnly ? checker.getImmediateAliasedSymbol(symbol) : symbol;
  if (!source || isErased(project, source)) return undefined;
  if (
    !imported ||
    isInJavaScript(location) ||
    (local && ts.isIdentifier(local) && isUsedAsValue(local))
  )
    return {};
  // The compiler drops an import of types. Once it is real, a cycle could run an `extends` too early.
  const target = checker.getSymbolAtLocation(imported.moduleSpecifier)?.valueDeclaration;
  const loaded =
    target && ts.isSourceFile(target) ? reachable([target], (file) => loadedBy(project, file)) : [];
  return loaded.includes(location.getSourceFile()) ? undefined : { typeOnly };
}
