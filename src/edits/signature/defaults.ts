import * as ts from 'typescript';
import { hasKeysOf } from '../../compare/types/options-objects.js';
import { hasFlag, isNullish } from '../../compare/types/scope.js';
import type { Project } from '../../support/project.js';
import { copyOf } from '../../syntax/copying.js';
import { bodyOf, hasModifier, parametersOf, plainName } from '../../syntax/declarations.js';
import { findAll, isNamed, isSuper, isThis } from '../../syntax/nodes.js';
import { occurrencesIn, originAt, originOf, referencesIn } from '../../syntax/references.js';
import { quoted } from '../text/edits.js';
import { isErased } from '../types/value-imports.js';

/** A default needs a body, and one without a `use strict` directive. */
export function canHaveDefaults(declaration: ts.SignatureDeclaration): boolean {
  const body = bodyOf(declaration);
  if (!body) return false;
  const first = ts.isBlock(body) ? body.statements[0] : undefined;
  return !first || !/^['"]use strict/.test(first.getText());
}

/** The base's default, where it is a literal or means the same in the override. */
export function portableDefault(
  project: Project,
  source: ts.ParameterDeclaration,
  target: ts.ParameterDeclaration,
): string | undefined {
  const value = source.initializer;
  if (!value || !canHaveDefaults(target.parent)) return undefined;
  const isPortable =
    findAll(value, (node): node is ts.Node => isBound(project, node, target)).length === 0 &&
    referencesIn(value).every((reference) => meansTheSame(project, reference, source, target)) &&
    fits(project, value, target);
  if (!isPortable) return undefined;
  const text = copyOf(value, (node) =>
    ts.isStringLiteral(node) ? quoted(node.text, target) : undefined,
  );
  return /[\r\n]/.test(text) ? undefined : text;
}

/** Syntax that belongs to the base's class or file, or that an edit may not insert. */
function isBound(project: Project, node: ts.Node, target: ts.ParameterDeclaration): boolean {
  if (isThis(node))
    return !ts.isClassLike(target.parent.parent) || !ts.isPropertyAccessExpression(node.parent);
  if (ts.isPropertyAccessExpression(node)) {
    const declarations = originAt(project, node.name)?.declarations ?? [];
    const isOwn = isThis(node.expression);
    const hidden = isOwn
      ? ts.ModifierFlags.Private
      : ts.ModifierFlags.NonPublicAccessibilityModifier;
    return declarations.some((found) => hasModifier(found, hidden)) || (isOwn && !inherits(target));
  }
  return (
    isSuper(node) ||
    ts.isAssertionExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isPrivateIdentifier(node) ||
    ts.isMetaProperty(node) ||
    ts.isFunctionLike(node) ||
    ts.isClassLike(node) ||
    node.kind === ts.SyntaxKind.ImportKeyword ||
    node.kind === ts.SyntaxKind.AnyKeyword
  );
}

/** A class that only implements its base need not have the base's other members. */
function inherits({ parent }: ts.ParameterDeclaration): boolean {
  const clauses = ts.isClassLike(parent.parent) ? parent.parent.heritageClauses : undefined;
  return clauses?.every(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) === true;
}

function meansTheSame(
  project: Project,
  reference: ts.Identifier,
  source: ts.ParameterDeclaration,
  target: ts.ParameterDeclaration,
): boolean {
  const { text } = reference;
  const position = parametersOf(source.parent).findIndex(
    (parameter) => plainName(parameter) === text,
  );
  if (position >= 0) {
    const own = parametersOf(target.parent)[position];
    const { checker } = project;
    return (
      own !== undefined &&
      isNamed(own.name, text) &&
      own.pos < target.pos &&
      checker.getTypeAtLocation(own) === checker.getTypeAtLocation(reference)
    );
  }
  if (occurrencesIn(target.parent).get(text)?.declarations.length) return false;
  const meaning = ts.isTypeReferenceNode(reference.parent)
    ? ts.SymbolFlags.Type
    : ts.SymbolFlags.Value;
  const found = project.checker.resolveName(text, target, meaning, false);
  return (
    found !== undefined &&
    originOf(project, found) === originAt(project, reference) &&
    (meaning === ts.SymbolFlags.Type || !isErased(project, found))
  );
}

function fits(
  { checker }: Project,
  value: ts.Expression,
  target: ts.ParameterDeclaration,
): boolean {
  const type = checker.getTypeAtLocation(target);
  const given = checker.getTypeAtLocation(value);
  const hasExcess = findAll(value, ts.isObjectLiteralExpression).some(
    (literal) => literal !== value || !hasKeysOf(type, literal),
  );
  const isNullishValue = isNullish(given) && !hasFlag(given, ts.TypeFlags.Null);
  return !hasExcess && !isNullishValue && checker.isTypeAssignableTo(given, type);
}
