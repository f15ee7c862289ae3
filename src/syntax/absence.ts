import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { returnsIn } from './bodies.js';
import { conditionsAt } from './conditions.js';
import { contains, findAll, isOperator, isWritten, wrapped } from './nodes.js';
import { handlesNullish } from './nullish.js';

// Where code is sure to throw on `undefined`.

/** `value.size`, `value()`, `[...value]` and `const { size } = value`. */
export function throwsOnUndefined(value: ts.Expression): boolean {
  const { parent } = value;
  if (tsutils.isAccessExpression(parent) || ts.isCallExpression(parent))
    return parent.expression === value && !parent.questionDotToken;
  if (ts.isNewExpression(parent) || ts.isForOfStatement(parent)) return parent.expression === value;
  return (
    ts.isSpreadElement(parent) ||
    (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name))
  );
}

function catcherOf(use: ts.Node, declaration: ts.Node): ts.CatchClause | undefined {
  return findAll(declaration, ts.isTryStatement).findLast(
    ({ tryBlock, catchClause }) => catchClause && contains(tryBlock, use),
  )?.catchClause;
}

/** Whether the function catches what fails at a use. */
export function isCaught(use: ts.Node, declaration: ts.Node): boolean {
  return catcherOf(use, declaration) !== undefined;
}

/** Whether each run of a function or a `catch` comes to a node, unless it has thrown before. */
export function isUnconditional(use: ts.Node, scope: ts.Node): boolean {
  const maySkip = (node: ts.Node): boolean =>
    node === scope ||
    ts.isFunctionLike(node) ||
    ts.isCatchClause(node) ||
    ts.isCaseBlock(node) ||
    (ts.isIterationStatement(node.parent, false) && node.parent.statement === node) ||
    (ts.isBinaryExpression(node.parent) &&
      node.parent.right === node &&
      isOperator(node.parent, '??', '??=', '||=', '&&=')) ||
    (ts.isOptionalChain(node.parent) && node.parent.expression !== node);
  return conditionsAt(use, scope).length === 0 && ts.findAncestor(use, maySkip) === scope;
}

/** Whether a function throws in every call in which these uses read `undefined`. */
export function surelyThrows(declaration: ts.Node, uses: readonly ts.Expression[]): boolean {
  const throwsIn = (scope: ts.Node): boolean =>
    uses.some((use) => {
      if (!contains(scope, use) || !throwsOnUndefined(wrapped(use)) || !isUnconditional(use, scope))
        return false;
      const catcher = catcherOf(use, scope);
      return (
        returnsIn(scope).every(({ end }) => end > use.pos) &&
        uses.every(
          (other) => other.pos > use.pos || !(isWritten(other) || handlesNullish(other)),
        ) &&
        (!catcher || throwsIn(catcher))
      );
    });
  return !('asteriskToken' in declaration && declaration.asteriskToken) && throwsIn(declaration);
}
