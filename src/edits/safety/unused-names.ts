// What an edit may leave behind for the compiler to report.
import * as ts from 'typescript';
import type { Project } from '../../support/project.js';
import { contains, findAll, textOf } from '../../syntax/nodes.js';
import { occurrencesIn, referencesIn } from '../../syntax/references.js';
import type { Edit } from '../text/apply.js';
import { insertAt } from '../text/edits.js';

/** The names that nothing uses once some nodes are gone and a text is written. */
export function orphansOf(dropped: readonly ts.Node[], written: string): ts.Identifier[] {
  const kept = written.split(/[^\p{ID_Continue}$]+/u);
  return dropped.flatMap(referencesIn).filter(
    (name) =>
      !kept.includes(name.text) &&
      occurrencesIn(name.getSourceFile())
        .get(name.text)
        ?.references.every((use) => dropped.some((node) => contains(node, use))),
  );
}

/**
 * Whether the names in some dropped types can go with no unused declaration left and the same
 * JavaScript emitted. Other fixes may drop the other uses of a name in the same pass.
 */
export function dropsCleanly({ program, checker }: Project, dropped: readonly ts.Node[]): boolean {
  const { verbatimModuleSyntax, noUnusedLocals } = program.getCompilerOptions();
  const declarations = endangeredBy(dropped).flatMap((name) =>
    (checker.getSymbolAtLocation(name)?.declarations ?? []).filter(
      (found) => found.getSourceFile() === name.getSourceFile(),
    ),
  );
  return declarations.every((declaration) => {
    if (ts.isImportSpecifier(declaration)) {
      const { elements } = declaration.parent;
      const isErased =
        !verbatimModuleSyntax ||
        ts.isTypeOnlyImportDeclaration(declaration.parent.parent) ||
        (declaration.isTypeOnly && elements.some((other) => !other.isTypeOnly));
      // A file that loses its last import and exports nothing is no module any more.
      return (
        isErased &&
        (elements.length > 1 ||
          (!declaration.parent.parent.name &&
            textOf(declaration.getSourceFile()).includes('export')))
      );
    }
    if (
      ts.isImportClause(declaration) ||
      ts.isNamespaceImport(declaration) ||
      ts.isImportEqualsDeclaration(declaration)
    )
      return false;
    return !noUnusedLocals || /^export\b/.test(declaration.getText());
  });
}

/** The names whose every use is in a parameter or a cast, which a fix may drop. */
export function endangeredBy(dropped: readonly ts.Node[]): ts.Identifier[] {
  const mayGo = (use: ts.Node): boolean =>
    ts.findAncestor(use, (node) => ts.isParameter(node) || ts.isAssertionExpression(node)) !==
    undefined;
  return dropped.flatMap(referencesIn).flatMap((name) => {
    const found = occurrencesIn(name.getSourceFile()).get(name.text);
    return found?.references.every(mayGo) ? name : [];
  });
}

/** Edits that change nothing, so that ESLint puts the fixes that share an import in separate passes. */
export function claimImports(dropped: readonly ts.Node[], written: string): Edit[] {
  const orphans = orphansOf(dropped, written).map(({ text }) => text);
  const names = endangeredBy(dropped).map(({ text }) => text);
  const imports = dropped[0]?.getSourceFile().statements.filter(ts.isImportDeclaration) ?? [];
  const shared = imports
    .flatMap((found) => findAll(found, ts.isImportSpecifier))
    .find(({ name }) => names.includes(name.text));
  return shared && orphans.length === 0 ? [insertAt(shared.getStart(), '')] : [];
}
