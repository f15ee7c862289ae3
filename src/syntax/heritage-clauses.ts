import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import type { Project } from '../project.js';
import { isClassOrInterface } from './declarations.js';
import { originAt } from './references.js';

/** Everything that the declarations of a class or interface extend or implement. */
export function heritageNodesOf(symbol: ts.Symbol | undefined): ts.ExpressionWithTypeArguments[] {
  return (symbol?.declarations ?? [])
    .filter(isClassOrInterface)
    .flatMap(({ heritageClauses }) => heritageClauses ?? [])
    .flatMap(({ types }) => types);
}

/** `superclass` is inherited from at run time; `extends` is an interface's. */
export type HeritageKind = 'superclass' | 'extends' | 'implements';

export function heritageKindOf({ parent }: ts.ExpressionWithTypeArguments): HeritageKind {
  if (!ts.isHeritageClause(parent)) return 'superclass';
  if (parent.token === ts.SyntaxKind.ImplementsKeyword) return 'implements';
  return ts.isClassLike(parent.parent) ? 'superclass' : 'extends';
}

/** The class or interface that a heritage clause simply names. */
export function namedBaseOf(
  project: Project,
  node: ts.ExpressionWithTypeArguments,
): ts.Symbol | undefined {
  if (ts.isCallExpression(node.expression)) return undefined;
  const symbol = originAt(project, node.expression);
  if (!symbol || tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Class)) return symbol;
  // A class may extend a value that merely shares its name with an interface.
  const isInterface = tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Interface);
  return isInterface && heritageKindOf(node) !== 'superclass' ? symbol : undefined;
}
