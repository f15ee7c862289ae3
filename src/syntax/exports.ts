import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { readJson } from '../support/json.js';
import { hasModifier, isClassOrInterface } from './declarations.js';
import { isAssignment } from './nodes.js';
import { occurrencesIn, referencesIn } from './references.js';
import { nearestFile } from './source-files.js';

/** `export class Fake {}`, `export const fake = {}`, `export { Fake }` or `module.exports = Fake`. */
export function isExported(node: ts.Node): boolean {
  const statement = ts.findAncestor(node, ts.isStatement);
  if (!statement || !ts.isSourceFile(statement.parent)) return false;
  const exportsValue = (around: ts.Node): boolean =>
    ts.isExportAssignment(around) ||
    ts.isExportDeclaration(around) ||
    (isAssignment(around) &&
      referencesIn(around.left).some(({ text }) => text === 'module' || text === 'exports'));
  const owner = ts.findAncestor(
    node,
    (around) => ts.isVariableDeclaration(around) || around === statement,
  );
  const declaration =
    owner && (ts.isVariableDeclaration(owner) || isClassOrInterface(owner)) ? owner : undefined;
  if (declaration && hasModifier(declaration, ts.ModifierFlags.Export)) return true;
  const uses =
    declaration?.name && ts.isIdentifier(declaration.name)
      ? (occurrencesIn(statement.parent).get(declaration.name.text)?.references ?? [])
      : [];
  return [node, ...uses].some((use) => ts.findAncestor(use, exportsValue));
}

/** Whether other packages may use a declaration: its file exports it, and its package is not `private`. */
export function isPublished(node: ts.Node): boolean {
  const owner = ts.findAncestor(
    node,
    (around) => isClassOrInterface(around) || ts.isObjectLiteralExpression(around),
  );
  const manifest = isExported(owner ?? node) && nearestFile(node, 'package.json');
  return !!manifest && readJson(manifest).private !== true;
}

/** Whether other files may use what this one declares: it exports something, or is a script. */
export function isVisibleOutside(file: ts.SourceFile): boolean {
  return (
    !ts.isExternalModule(file) ||
    file.statements.some(
      (one) =>
        ts.isExportAssignment(one) ||
        (ts.isExportDeclaration(one) && !/^export\s*\{\s*\}/.test(one.getText())) ||
        (ts.canHaveModifiers(one) &&
          tsutils.includesModifier(ts.getModifiers(one), ts.SyntaxKind.ExportKeyword)),
    )
  );
}
