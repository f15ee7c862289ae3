import * as ts from 'typescript';
import { hasFlag, isTop } from '../../compare/types/scope.js';
import { asSuperCall } from '../../model/super-calls.js';
import { reachable } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { alwaysFails } from '../../syntax/bodies.js';
import { targetsOf, wantedTypeAt } from '../../syntax/calls.js';
import { conditionsAt, equalityOf, isTested } from '../../syntax/conditions.js';
import {
  accessOn,
  contains,
  findAll,
  isAssignment,
  isFallback,
  isOperator,
  operatorOf,
  unwrap,
} from '../../syntax/nodes.js';
import { declarationAt, referencesIn, referencesTo } from '../../syntax/references.js';
import { isReceiverOrCallee } from './failing-uses.js';
import { isEmpty, isTestOfAbsence, testOf, valuesAt, type Widened } from './new-values.js';
import { isPrintable } from './safe-uses.js';

// Where a wider type would compile and leave the fault. The rules and the command share these.

/** The expressions and variables that a value goes into next, as it is. */
function carriersOf({ project, values }: Widened, value: ts.Expression): readonly ts.Expression[] {
  const { parent } = value;
  if (ts.isVariableDeclaration(parent))
    return ts.isIdentifier(parent.name) ? referencesTo(project, parent.name) : [];
  if (ts.isObjectLiteralElement(parent) && ts.isObjectLiteralExpression(parent.parent))
    return [parent.parent];
  if (ts.isBinaryExpression(parent)) {
    // `x ?? 0` passes on no `undefined`.
    const isKept = parent.right === value || values.others.length > 0;
    return isOperator(parent, '&&') || (isFallback(parent) && isKept) ? [parent] : [];
  }
  const carries =
    ts.isParenthesizedExpression(parent) ||
    ts.isAwaitExpression(parent) ||
    ts.isSpreadElement(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== value);
  return carries ? [parent] : [];
}

function isAsserted({ parent }: ts.Expression): boolean {
  return ts.isAssertionExpression(parent) || ts.isNonNullExpression(parent);
}

/** Whether the value goes to `any`, `unknown` or an inferred type parameter, which take it unseen. */
function goesUnchecked(project: Project, value: ts.Expression): boolean {
  const { parent } = value;
  if (isTested(value) || isReceiverOrCallee(value) || ts.isParenthesizedExpression(parent))
    return false;
  if (ts.isCallOrNewExpression(parent)) {
    const targets = targetsOf(project, parent, value).filter(({ parameter }) => parameter);
    return targets.length === 0 || targets.some(({ type }) => !type || isTop(type));
  }
  if (ts.isBinaryExpression(parent) && !isAssignment(parent)) return false;
  const wanted = wantedTypeAt(project, value);
  return wanted !== undefined && isTop(wanted);
}

/** `assert(x !== undefined)` may refuse the value, and `x == 0` takes one kind for another. */
function hasOpaqueTest(use: ts.Expression): boolean {
  const isNegated = ts.isPrefixUnaryExpression(use.parent);
  const test = testOf(use);
  if (!test || (test === use && !isNegated)) return false;
  const isLoose =
    equalityOf(test)?.isStrict === false &&
    !ts.isTypeOfExpression(use.parent) &&
    !isTestOfAbsence(test, use);
  let whole: ts.Node = test;
  while (
    ts.isParenthesizedExpression(whole.parent) ||
    ts.isPrefixUnaryExpression(whole.parent) ||
    isOperator(whole.parent, '&&', '||')
  )
    whole = whole.parent;
  return isLoose || ts.isCallOrNewExpression(whole.parent);
}

/** `throw`, `Promise.reject(…)`, a call that never returns, or an error that is made for a callback. */
function isRejection(project: Project, node: ts.Node): boolean {
  if (ts.isNewExpression(node))
    return project.checker.getTypeAtLocation(node).getProperty('stack') !== undefined;
  return ts.isCallExpression(node) ? alwaysFails(project, node) : ts.isThrowStatement(node);
}

/** `this.fail('…');` may throw, for all that its type says. */
function isUnusedCall(node: ts.Node): boolean {
  const around = ts.isAwaitExpression(node.parent) ? node.parent.parent : node.parent;
  const statement = isOperator(around, '&&', '||', '??') ? around.parent : around;
  return ts.isCallExpression(node) && ts.isExpressionStatement(statement) && !asSuperCall(node);
}

/** Whether a test of the parameter sends a new value to something that may refuse it. */
function isSentToRefusal(widened: Widened, reached: readonly ts.Expression[]): boolean {
  const { project, declaration, values } = widened;
  const sorts = (use: ts.Expression): boolean => {
    const test = testOf(use);
    if (test) return values.nullish.length > 0 || !isTestOfAbsence(test, use);
    // `x.kind === 'a'` and `isText(x)` sort by kind, and `x?.size` by absence.
    const around = accessOn(use) ?? use.parent;
    if (ts.isOptionalChain(around) || isFallback(around)) return values.nullish.length > 0;
    return (
      ts.isCallExpression(around) ||
      (ts.isExpression(around) && !!equalityOf(around.parent)) ||
      ts.isSwitchStatement(around.parent)
    );
  };
  const tested = reached
    .filter((use) => widened.uses.includes(use) || ts.isIdentifier(use))
    .filter(sorts);
  // `const isMissing = !path` decides wherever `isMissing` is tested.
  const decides = (use: ts.Expression, test: ts.Expression): boolean =>
    contains(test, use) ||
    referencesIn(test).some((name) => {
      const variable = declarationAt(project, name);
      return variable && ts.isVariableDeclaration(variable) && contains(variable, use);
    });
  const refuses = (node: ts.Node): boolean => {
    const conditions = conditionsAt(node, declaration);
    for (let inner = node; inner !== declaration; inner = inner.parent) {
      const { parent } = inner;
      if (isFallback(parent) && parent.right === inner)
        conditions.push({ test: parent.left, outcome: false });
      if (ts.isCaseBlock(parent))
        conditions.push({ test: parent.parent.expression, outcome: ts.isCaseClause(inner) });
    }
    const deciding = tested.flatMap((use) =>
      conditions
        .filter(({ test }) => decides(use, test))
        .map((condition) => ({ use, ...condition })),
    );
    const left = deciding.map(({ use }) => valuesAt(widened, node, use));
    if (deciding.length === 0 || left.some(isEmpty)) return false;
    // A branch that has picked a kind by name was written for it.
    const isPicked = deciding.some(
      ({ use, test, outcome }) =>
        outcome !== !!equalityOf(test)?.isNegated && !isTestOfAbsence(test, use),
    );
    return isRejection(project, node) || (isUnusedCall(node) && !isPicked);
  };
  const mayRefuse = (node: ts.Node): node is ts.Node =>
    ts.isThrowStatement(node) || ts.isCallOrNewExpression(node);
  return tested.length > 0 && findAll(declaration, mayRefuse).some(refuses);
}

/** `super.pack(crate) as ColdCrate` holds only for the narrow argument. */
function castsResultOfSuper({ project, declaration }: Widened): boolean {
  return findAll(declaration, ts.isAssertionExpression).some(({ expression, type }) => {
    const value = unwrap(expression);
    const call = ts.isAwaitExpression(value) ? unwrap(value.expression) : value;
    return asSuperCall(call) && !isTop(project.checker.getTypeFromTypeNode(type));
  });
}

export function isVetoed(widened: Widened): boolean {
  const { project, uses, values, forwarding } = widened;
  const arrives = (value: ts.Expression): boolean => !isEmpty(valuesAt(widened, value, value));
  const reached = reachable(uses, (value) => (arrives(value) ? carriersOf(widened, value) : []));
  const exposed = reached.filter((value) => arrives(value) && forwarding(value) === undefined);
  const goesToSuper = uses.some(forwarding);
  const isLost = (value: ts.Expression): boolean => {
    const { parent } = value;
    if (isAsserted(value)) return !goesToSuper || isReceiverOrCallee(value);
    const isText = ts.isTemplateSpan(parent) || operatorOf(parent).startsWith('+');
    return (
      !goesToSuper &&
      (isText ? !isPrintable(valuesAt(widened, value, value)) : goesUnchecked(project, value))
    );
  };
  // `if (force)` would read any options object as `true`.
  const isFlag = (use: ts.Expression): boolean =>
    isTested(use) &&
    hasFlag(project.checker.getTypeAtLocation(use).getNonNullableType(), ts.TypeFlags.Boolean);
  return (
    exposed.some(isLost) ||
    exposed.some(hasOpaqueTest) ||
    (values.others.length > 0 && uses.some(isFlag)) ||
    isSentToRefusal(widened, reached) ||
    castsResultOfSuper(widened)
  );
}
