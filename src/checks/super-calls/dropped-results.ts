import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { hasFlag, isTop } from '../../compare/types/scope.js';
import type { Override } from '../../model/overrides.js';
import { type Delegation, delegationOf } from '../../model/own-function.js';
import type { Project } from '../../support/project.js';
import { implementationOf, returnsIn } from '../../syntax/bodies.js';
import { bodyOf, hasModifier, isInJavaScript, parametersOf } from '../../syntax/declarations.js';
import {
  childrenOf,
  isLiteral,
  isNull,
  isOperator,
  isThis,
  isUndefined,
  unwrap,
} from '../../syntax/nodes.js';
import { declarationAt, definitionOf } from '../../syntax/references.js';
import { onlyComputes } from './effects.js';

const NO_VALUE: ts.TypeFlags = ts.TypeFlags.VoidLike | ts.TypeFlags.Null | ts.TypeFlags.Never;

export interface DroppedResult extends Delegation {
  /** `super.run();`, or `await super.run();`. */
  readonly statement: ts.ExpressionStatement;
}

/** Whether a function is seen to give a value. Its inferred type would cost a check of its body. */
function givesValue(
  project: Project,
  declaration: ts.SignatureDeclaration,
  isAwaited: boolean,
  seen = new Set<ts.Node>(),
): boolean {
  const { checker } = project;
  const holdsValue = (type: ts.Type): boolean =>
    tsutils
      .unionConstituents((isAwaited && checker.getAwaitedType(type)) || type)
      .some((part) => !hasFlag(part, NO_VALUE));
  const stated =
    declaration.type ??
    (isInJavaScript(declaration) ? ts.getJSDocReturnType(declaration) : undefined);
  const type = stated && checker.getTypeFromTypeNode(stated);
  if (type && !isTop(type) && !holdsValue(type)) return false;
  const body = bodyOf(declaration);
  if (!body) return type !== undefined && !isTop(type);
  if (!isAwaited && hasModifier(declaration, ts.ModifierFlags.Async)) return true;
  const isValue = (expression: ts.Expression | undefined): boolean => {
    const value = expression && unwrap(expression);
    if (!value || isUndefined(value) || isNull(value)) return false;
    if (ts.isAwaitExpression(value)) return isValue(value.expression);
    if (ts.isConditionalExpression(value)) return [value.whenTrue, value.whenFalse].some(isValue);
    if (isOperator(value, '&&') && ts.isBinaryExpression(value)) return isValue(value.right);
    if (!ts.isCallExpression(value) || (type && !isTop(type))) return true;
    const callee = definitionOf(project, value.expression);
    return (
      ts.isFunctionLike(callee) &&
      !seen.has(callee) &&
      givesValue(project, callee, isAwaited, seen.add(callee))
    );
  };
  return ts.isBlock(body)
    ? returnsIn(body).some(({ expression }) => isValue(expression))
    : isValue(body);
}

/** An override that calls `super` for its effect and returns nothing, where the base gives a value. */
export function droppedResult(project: Project, override: Override): DroppedResult | undefined {
  const delegation = delegationOf(project, override);
  if (!delegation) return undefined;
  const { declaration, overridden, calls } = delegation;
  const body = bodyOf(declaration);
  const isGenerator = 'asteriskToken' in declaration && declaration.asteriskToken;
  if (!body || !ts.isBlock(body) || isGenerator) return undefined;
  const last = body.statements.at(-1);
  if (returnsIn(body).some(({ expression }) => expression) || (last && ts.isThrowStatement(last)))
    return undefined;
  const statement = calls
    .map(({ node }) => (ts.isAwaitExpression(node.parent) ? node.parent : node).parent)
    .filter(ts.isExpressionStatement)
    .findLast((found) => ts.findAncestor(found, ts.isFunctionLike) === declaration);
  if (!statement) return undefined;
  const { declarations } = overridden.member;
  const running = implementationOf(declarations);
  const bases = running ? [running] : declarations.filter(ts.isFunctionLike);
  const isAwaited = hasModifier(declaration, ts.ModifierFlags.Async);
  return bases.length > 0 && bases.every((base) => givesValue(project, base, isAwaited))
    ? { ...delegation, statement }
    : undefined;
}

/** `super.validate();`, where the base does nothing but compute what is thrown away. */
export function discardedResult(project: Project, override: Override): DroppedResult | undefined {
  const delegation = delegationOf(project, override);
  const statement = delegation?.calls
    .map(({ node }) => (ts.isAwaitExpression(node.parent) ? node.parent : node).parent)
    .find(ts.isExpressionStatement);
  const running =
    statement && delegation && implementationOf(delegation.overridden.member.declarations);
  if (!delegation || !statement || !running) return undefined;
  // `return this` and `return true` compute nothing that could be missed.
  const body = bodyOf(running);
  const results =
    body && !ts.isBlock(body)
      ? [body]
      : returnsIn(running).flatMap(({ expression }) => expression ?? []);
  const isFixed =
    results.length < 2 &&
    results.every(
      (value) =>
        isThis(value) ||
        isLiteral(value) ||
        parametersOf(running).some((one) => declarationAt(project, value) === one) ||
        childrenOf(value).length === 0,
    );
  return !isFixed && givesValue(project, running, true) && onlyComputes(project, running)
    ? { ...delegation, statement }
    : undefined;
}
