import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { propertyOf } from '../../compare/assignability/structure.js';
import { elementOf } from '../../compare/types/lists.js';
import { isOpen } from '../../compare/types/openness.js';
import { hasFlag, isTop, PRIMITIVE, unscoped } from '../../compare/types/scope.js';
import { sole } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { goesToTypeGuard, targetsOf } from '../../syntax/calls.js';
import { isTested } from '../../syntax/conditions.js';
import { isOptional, isPublic, isRest } from '../../syntax/declarations.js';
import {
  accessedName,
  callOf,
  childrenOf,
  isFallback,
  isFunctionValue,
  isOperator,
  isWritten,
} from '../../syntax/nodes.js';
import { optionalChainOn } from '../../syntax/nullish.js';
import { typeofName } from '../fall-back/type-tests.js';
import { isTestOfAbsence, type NewValues, OMITTED, testOf, typesOfValues } from './new-values.js';

// The closed list of uses that compile with a wider type, whatever surrounds them.
// Shorten it where it leaks. Any other use is for the compiler to judge, in the command.

/** Whether the checker says that the target takes each value. Doubt is `false`, unlike in `rejects`. */
function surelyTakes(project: Project, target: ts.Type, values: NewValues): boolean {
  return typesOfValues(project, values).every(
    (value) => !isOpen(project, value) && project.checker.isTypeAssignableTo(value.type, target),
  );
}

/** A direct argument of a function that has one signature, which infers nothing from it and guards no type. */
export function isSafeArgument(project: Project, value: ts.Expression, values: NewValues): boolean {
  const { parent: call } = value;
  if (!ts.isCallExpression(call) || call.arguments.some(ts.isSpreadElement)) return false;
  const { declaration, parameter, type: wanted } = sole(targetsOf(project, call, value)) ?? {};
  if (!declaration || !wanted || goesToTypeGuard(project, value)) return false;
  const nullish = values.nullish.filter(
    (one) => one === 'null' || !parameter || !isOptional(parameter),
  );
  // Without null checks, only `?` or a default says that a parameter may be left empty.
  if (nullish.length > 0 && !project.strictNullChecks && !isTop(wanted)) return false;
  return surelyTakes(project, wanted, { ...values, nullish });
}

/** Whether a public property has the very same type on each of the values. */
export function hasSameProperty(
  { checker }: Project,
  own: ts.Type,
  name: string | undefined,
  { others }: NewValues,
): boolean {
  const typeOn = (type: ts.Type): ts.Type | undefined => {
    const key = ts.escapeLeadingUnderscores(name ?? '');
    const property = propertyOf(checker.getApparentType(type), key);
    return property?.declarations?.every(isPublic) ? checker.getTypeOfSymbol(property) : undefined;
  };
  const mine = typeOn(own.getNonNullableType());
  return mine !== undefined && others.every(({ type }) => typeOn(type) === mine);
}

/** A read of an array that has only become `readonly`. A named callback may ask for a mutable one. */
function readsList(project: Project, use: ts.Expression, { others }: NewValues): boolean {
  const own = unscoped(project.checker.getTypeAtLocation(use).getNonNullableType());
  const held = elementOf(project, own)?.type;
  if (!held || !others.every((list) => elementOf(project, list)?.type === held)) return false;
  const { parent } = use;
  if (!tsutils.isAccessExpression(parent)) return ts.isForOfStatement(parent);
  const name = accessedName(parent);
  const isPlain = (argument: ts.Expression): boolean =>
    isFunctionValue(argument)
      ? argument.parameters.length < 3 && !argument.parameters.some(isRest)
      : project.checker.getTypeAtLocation(argument).getCallSignatures().length === 0;
  const call = callOf(parent);
  if (name === undefined) return !call;
  return (
    !/^reduce/.test(name) &&
    call?.arguments.every(isPlain) === true &&
    others.every(({ type }) => type.getProperty(name))
  );
}

function isPlainTest(project: Project, use: ts.Expression, values: NewValues): boolean {
  const test = testOf(use);
  // A test that is returned could become a type guard.
  if (!test || !isTested(test)) return false;
  if (isTestOfAbsence(test, use)) return true;
  // `typeof x === 'string'` is about absence where the type has no other kind.
  const own = project.checker.getTypeAtLocation(use).getNonNullableType();
  const asksForOwnKind = ts.isTypeOfExpression(use.parent)
    ? childrenOf(test).some(
        (kind) => ts.isStringLiteralLike(kind) && kind.text === (typeofName(own) ?? 'object'),
      )
    : isOperator(test, 'instanceof');
  return values.others.length === 0 && asksForOwnKind && !own.isUnion();
}

/** `x ?? fallback`, whose type stays as it is if the fallback is of that type too. */
function fallsBack({ checker }: Project, use: ts.Expression, { others }: NewValues): boolean {
  const { parent } = use;
  if (!isFallback(parent) || parent.left !== use || others.length > 0) return false;
  const given = checker.getTypeAtLocation(parent.right);
  const own = checker.getTypeAtLocation(use).getNonNullableType();
  const isPlain = hasFlag(given, PRIMITIVE) || /^(\[\]|\{\})$/.test(parent.right.getText());
  return given === own || (isPlain && checker.isTypeAssignableTo(given, own));
}

export function isSafeUse(project: Project, use: ts.Expression, values: NewValues): boolean {
  const { parent } = use;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isTemplateSpan(parent))
    return (
      !ts.isTaggedTemplateExpression(parent.parent.parent) &&
      isPrintable(values) &&
      // In `say(`level.${level}`)` the template may be a typed key.
      hasFlag(project.checker.getTypeAtLocation(parent.parent), ts.TypeFlags.String)
    );
  if (isPlainTest(project, use, values) || fallsBack(project, use, values)) return true;
  const isAccess = tsutils.isAccessExpression(parent) && parent.expression === use;
  if (!isAccess && !ts.isForOfStatement(parent) && !callOf(use))
    return isSafeArgument(project, use, values);
  if (values.nullish.length > 0) {
    // The whole chain may now be `undefined`.
    const chain = optionalChainOn(use);
    if (!chain || !isSafeUse(project, chain, OMITTED)) return false;
    if (values.others.length === 0) return true;
  }
  if (isAccess && isWritten(parent)) return false;
  const own = project.checker.getTypeAtLocation(use);
  return (
    (isAccess && hasSameProperty(project, own, accessedName(parent), values)) ||
    readsList(project, use, values)
  );
}

/** Whether the values make sense as text, which `undefined` and `[object Object]` do not. */
export function isPrintable({ nullish, others }: NewValues): boolean {
  const { StringLike, NumberLike, BigIntLike, BooleanLike } = ts.TypeFlags;
  return (
    nullish.length === 0 &&
    others.every(({ type }) => hasFlag(type, StringLike | NumberLike | BigIntLike | BooleanLike))
  );
}
