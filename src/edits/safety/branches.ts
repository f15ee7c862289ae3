import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { hasFlag, isTop, isUndefinedType } from '../../compare/types/scope.js';
import { asSuperCall } from '../../model/super-calls.js';
import type { Project } from '../../support/project.js';
import { alwaysFails, returnsIn } from '../../syntax/bodies.js';
import { goesToTypeGuard } from '../../syntax/calls.js';
import {
  type Condition,
  conditionsAt,
  conditionsOf,
  equalityOf,
  isTested,
} from '../../syntax/conditions.js';
import {
  accessedName,
  accessOn,
  childrenOf,
  contains,
  findAll,
  isAssignment,
  isFallback,
  isOperator,
} from '../../syntax/nodes.js';
import { excludedBy } from '../../syntax/nullish.js';
import { declarationAt, declaredTypeAt } from '../../syntax/references.js';
import { typeofName } from '../fall-back/type-tests.js';
import {
  isEmpty,
  isTestOfAbsence,
  testOf,
  typesOfValues,
  valuesAt,
  type Widened,
} from './new-values.js';
import { hasSameProperty } from './safe-uses.js';

// Whether a test of a parameter sends its new values to code that may refuse them.

/** The tests on the way to a node, with those of `??` and `switch`. */
function testsBefore(node: ts.Node, declaration: ts.Node): Condition[] {
  const conditions = conditionsAt(node, declaration);
  for (let inner = node; inner !== declaration; inner = inner.parent) {
    const { parent, pos } = inner;
    if (ts.isBinaryExpression(parent) && isOperator(parent, '??', '??=', '||=')) {
      if (parent.right === inner) conditions.push({ test: parent.left, outcome: false });
    } else if (ts.isCaseBlock(parent)) {
      conditions.push({ test: parent.parent.expression, outcome: ts.isCaseClause(inner) });
    } else if (ts.isBlock(parent)) {
      for (const earlier of parent.statements.filter(ts.isSwitchStatement))
        if (earlier.end <= pos && returnsIn(earlier).length > 0)
          conditions.push({ test: earlier.expression, outcome: false });
    }
  }
  return conditions;
}

/** Whether the new values have a branch to themselves, share it with old ones, or never come there. */
function shareOf(
  widened: Widened,
  use: ts.Expression,
  { test, outcome }: Condition,
): 'none' | 'own' | 'shared' {
  const { project, values } = widened;
  const old = declaredTypeAt(project, use).getNonNullableType();
  const direct = testOf(use);
  const holds = outcome !== !!equalityOf(test)?.isNegated;
  const kind =
    ts.isTypeOfExpression(use.parent) && childrenOf(test).find(ts.isStringLiteralLike)?.text;
  if (kind) {
    const arrives = (type: ts.Type): boolean =>
      ((isUndefinedType(type) ? 'undefined' : (typeofName(type) ?? 'object')) === kind) === holds;
    if (!typesOfValues(project, values).some(({ type }) => isTop(type) || arrives(type)))
      return 'none';
    return holds && tsutils.unionConstituents(old).some(arrives) ? 'shared' : 'own';
  }
  if (direct ? isTestOfAbsence(direct, use) : isFallback(use.parent) || isAssignment(use.parent)) {
    if (values.nullish.length === 0) return 'none';
    // An omitted flag goes where `false` does.
    return hasFlag(old, ts.TypeFlags.Boolean) && direct === use ? 'shared' : 'own';
  }
  const access = accessOn(use);

  const sortsByKind = access
    ? !isTested(access) && !hasSameProperty(project, old, accessedName(access), values)
    : !!direct || goesToTypeGuard(project, use);
  // In `if (x.kind === 'a') this.note(x);` the call handles that kind. It is no refusal.
  return sortsByKind && !holds ? 'own' : 'shared';
}

/** `throw`, `Promise.reject(…)`, a call that never returns, or an error that is made for a callback. */
function isRejection(project: Project, node: ts.Node): boolean {
  if (ts.isNewExpression(node))
    return project.checker.getTypeAtLocation(node).getProperty('stack') !== undefined;
  return ts.isCallExpression(node) ? alwaysFails(project, node) : ts.isThrowStatement(node);
}

/** What a plain branch has none of. `return this.fail()` and `return { ok: false }` both refuse. */
function mayRefuse(node: ts.Node): node is ts.Node {
  if (ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node))
    return childrenOf(node).length > 0;
  return (
    ts.isThrowStatement(node) ||
    ts.isTaggedTemplateExpression(node) ||
    (ts.isCallOrNewExpression(node) && !asSuperCall(node))
  );
}

/** `reached` has the uses of the parameter, and of the variables that it is copied to. */
export function hasOwnBranch(widened: Widened, reached: readonly ts.Expression[]): boolean {
  const { project, declaration } = widened;
  const uses = reached.filter((use) => widened.uses.includes(use) || ts.isIdentifier(use));
  // `const isMissing = !path` decides wherever `isMissing` is tested.
  const inTermsOf = (use: ts.Expression, condition: Condition): Condition[] => {
    if (contains(condition.test, use)) return [condition];
    const variable = ts.isIdentifier(condition.test) && declarationAt(project, condition.test);
    const value = variable && ts.isVariableDeclaration(variable) && variable.initializer;
    return value && contains(value, use) && value !== use
      ? conditionsOf(value, condition.outcome).filter(({ test }) => contains(test, use))
      : [];
  };
  return findAll(declaration, mayRefuse).some((node) => {
    const conditions = testsBefore(node, declaration);
    const deciding = uses.flatMap((use) =>
      conditions.flatMap((one) => inTermsOf(use, one)).map((condition) => ({ use, condition })),
    );
    const isExcluded = ({ use, condition }: (typeof deciding)[number]): boolean =>
      widened.values.others.length === 0 &&
      widened.values.nullish.every((value) =>
        excludedBy(condition, (other) => other === use).includes(value),
      );
    if (deciding.some((one) => isExcluded(one) || isEmpty(valuesAt(widened, node, one.use))))
      return false;
    const shares = deciding.map(({ use, condition }) => shareOf(widened, use, condition));
    return shares.includes('own') || (shares.includes('shared') && isRejection(project, node));
  });
}
