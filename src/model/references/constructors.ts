import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { isAny } from '../../compare/types/scope.js';
import { cached, reachable } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { hasModifier } from '../../syntax/declarations.js';
import { heritageKindOf } from '../../syntax/heritage-clauses.js';
import {
  accessedName,
  accessOn,
  contains,
  type Invocation,
  isOperator,
  wrapped,
} from '../../syntax/nodes.js';
import { isReference, originAt, referencesTo } from '../../syntax/references.js';
import { factoryCallsIn } from '../factory-calls.js';
import { expectsError, filesOf, mentionsOf, NO_USES, type Uses } from './search.js';

// What the rest of the project does with a constructor whose signature is to change.

/** `shapes.Circle` for the mention `Circle`, and else the mention itself. */
function referenceAt(mention: ts.Node): ts.Node {
  const { parent } = mention;
  const isKey = tsutils.isAccessExpression(parent)
    ? parent.expression !== mention
    : ts.isQualifiedName(parent) && parent.right === mention;
  return isKey ? parent : mention;
}

/** The name that an import, an export or a pattern gives to what is mentioned. */
function aliasAt({ parent }: ts.Node): string | undefined {
  if (ts.isExportAssignment(parent) && !parent.isExportEquals) return 'default';
  return ts.isImportOrExportSpecifier(parent) ||
    ts.isImportClause(parent) ||
    ts.isBindingElement(parent)
    ? parent.name?.getText()
    : undefined;
}

/** `x instanceof Circle` and `Circle.unit()` do not depend on the constructor's parameters. */
function leavesConstructorAlone(reference: ts.Expression): boolean {
  const { parent } = reference;
  if (ts.isExpressionWithTypeArguments(parent)) return heritageKindOf(parent) !== 'superclass';
  const access = accessOn(reference);
  return access
    ? !/^(apply|bind|call)$/.test(accessedName(access) ?? 'call')
    : isOperator(parent, 'instanceof');
}

export function usesOfConstructor(
  project: Project,
  node: ts.ClassLikeDeclaration,
  within?: ts.SourceFile,
): Uses {
  const { checker } = project;
  const own = node.name && originAt(project, node.name);
  // A class expression goes by names that are not written here.
  if (!own || !ts.isClassDeclaration(node)) return { ...NO_USES, others: [node] };
  const classType = checker.getTypeOfSymbol(own);
  const typeAt = (mention: ts.Node): ts.Type =>
    checker.getTypeAtLocation(
      ts.isBindingElement(mention.parent) ? mention.parent.name : referenceAt(mention),
    );
  const isOwn = (mention: ts.Node): boolean =>
    originAt(project, mention) === own ||
    tsutils.unionConstituents(typeAt(mention)).includes(classType);
  const imports = filesOf(project, within).flatMap(({ statements }) =>
    statements.flatMap((one) => (ts.isImportDeclaration(one) ? (one.importClause ?? []) : [])),
  );
  const mentionsAs = cached((word: string): ts.Node[] => [
    ...mentionsOf(project, word, within),
    ...(word === 'default' ? imports.flatMap(({ name }) => name ?? []) : []),
  ]);
  const words = reachable(
    [node.name.text, ...(hasModifier(node, ts.ModifierFlags.Default) ? ['default'] : [])],
    (word) =>
      mentionsAs(word)
        .filter((one) => aliasAt(one) && isOwn(one))
        .flatMap((one) => aliasAt(one) ?? []),
  );

  const [calls, overrides, others] = [
    new Array<Invocation>(),
    new Array<ts.Node>(),
    new Array<ts.Node>(),
  ];
  for (const mention of new Set(words.flatMap(mentionsAs))) {
    const reference = referenceAt(mention);
    const isUse = reference !== mention || (ts.isIdentifier(mention) && isReference(mention));
    if (!isUse || aliasAt(mention) || ts.isTypeReferenceNode(reference.parent)) continue;
    const { parent } = ts.isExpression(reference) ? wrapped(reference) : reference;
    const call = ts.isNewExpression(parent) && contains(parent.expression, reference) && parent;
    const isBase = ts.isExpressionWithTypeArguments(parent) && ts.isHeritageClause(parent.parent);
    if (ts.isExpression(reference) && leavesConstructorAlone(reference)) continue;
    if (!isOwn(mention)) {
      // `new (await load()).Circle(1)`, where `load` gives `any`.
      if ((call || isBase) && isAny(typeAt(mention))) others.push(reference);
    } else if (call && typeAt(mention) === classType && !expectsError(call)) calls.push(call);
    else (isBase ? overrides : others).push(isBase ? parent : reference);
  }
  // `Object.values(shapes)` hands the class on without naming it.
  const escaping = imports.flatMap(({ namedBindings: all }) => {
    if (!all || !ts.isNamespaceImport(all)) return [];
    const uses = referencesTo(project, all.name).filter(
      (use) => !ts.isPropertyAccessExpression(use.parent) && !ts.isQualifiedName(use.parent),
    );
    return uses.filter((use) => {
      const access = accessOn(use);
      const isNamed = access
        ? accessedName(access) !== undefined
        : ts.isVariableDeclaration(use.parent) && !ts.isIdentifier(use.parent.name);
      return !isNamed && words.some((word) => checker.getTypeAtLocation(use).getProperty(word));
    });
  });
  return {
    calls: () => calls,
    possibleCalls: calls,
    overrides,
    others: [...others, ...escaping, ...factoryCallsIn(project, node).map((call) => call.node)],
  };
}
