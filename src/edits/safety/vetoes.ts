import * as ts from 'typescript';
import { isList } from '../../compare/types/lists.js';
import { hasFlag, isTop } from '../../compare/types/scope.js';
import { asSuperCall } from '../../model/super-calls.js';
import { reachable } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { targetsOf, wantedTypeAt } from '../../syntax/calls.js';
import { equalityOf, isTested } from '../../syntax/conditions.js';
import {
  accessedName,
  accessOn,
  findAll,
  isAssignment,
  isFallback,
  isOperator,
  operatorOf,
  unwrap,
} from '../../syntax/nodes.js';
import { referencesTo } from '../../syntax/references.js';
import { isBuiltInSource } from '../../syntax/source-files.js';
import { hasOwnBranch } from './branches.js';
import { isReceiverOrCallee } from './failing-uses.js';
import {
  isEmpty,
  isTestOfAbsence,
  type NewValues,
  testOf,
  valuesAt,
  type Widened,
} from './new-values.js';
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

/** `super.pack(crate) as ColdCrate` holds only for the narrow argument. */
function castsResultOfSuper({ project, declaration }: Widened): boolean {
  return findAll(declaration, ts.isAssertionExpression).some(({ expression, type }) => {
    const value = unwrap(expression);
    const call = ts.isAwaitExpression(value) ? unwrap(value.expression) : value;
    return asSuperCall(call) && !isTop(project.checker.getTypeFromTypeNode(type));
  });
}

/** `length` counts the characters of a string and the items of an array. */
export function meansAnotherProperty(
  project: Project,
  owner: ts.Node,
  name: string | undefined,
  { others }: NewValues,
): boolean {
  if (name === undefined || others.length === 0) return false;
  const { checker } = project;
  const own = checker.getTypeAtLocation(owner).getNonNullableType();
  const declarationsOn = (type: ts.Type): ts.Declaration[] =>
    checker.getPropertyOfType(checker.getApparentType(type), name)?.declarations ?? [];
  const mine = declarationsOn(own);
  // A type that is spelled out in the parameter only says which keys the body reads.
  const isSpelledOut = mine.every((found) => ts.findAncestor(found, ts.isParameter));
  return others.some(({ type }) => {
    const theirs = declarationsOn(type);
    return (
      theirs.length > 0 &&
      !theirs.some((found) => mine.includes(found)) &&
      !(isList(checker, own) && isList(checker, type)) &&
      !checker.isTypeAssignableTo(own, type) &&
      (!isSpelledOut || isBuiltInSource(project, theirs[0]))
    );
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
  const readsOther = (use: ts.Expression): boolean => {
    const access = accessOn(use);
    return !!access && meansAnotherProperty(project, use, accessedName(access), values);
  };
  // `if (force)` would read any options object as `true`.
  const isFlag = (use: ts.Expression): boolean =>
    isTested(use) &&
    hasFlag(project.checker.getTypeAtLocation(use).getNonNullableType(), ts.TypeFlags.Boolean);
  return (
    exposed.some(isLost) ||
    exposed.some(hasOpaqueTest) ||
    (values.others.length > 0 && uses.some(isFlag)) ||
    hasOwnBranch(widened, reached) ||
    uses.some(readsOther) ||
    castsResultOfSuper(widened)
  );
}
