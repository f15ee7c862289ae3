// The short list of things that a body may do with a parameter whose type a fix changes.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import type { Project } from '../../project/project.js';
import { conditionsAt, isTested } from '../../syntax/conditions.js';
import { bodyOf } from '../../syntax/declarations.js';
import { findAll, isFunctionValue, isNamed, isOperator, isWritten } from '../../syntax/nodes.js';
import { NULLISH, excludedBy, type Nullish } from '../../syntax/nullish.js';
import { argumentsUses, occurrencesIn, referencesTo } from '../../syntax/references.js';
import type { Slot } from '../../types/forms.js';
import { isOpen } from '../../types/openness.js';
import { PRIMITIVE, hasFlag, resolve } from '../../types/scope.js';

/** What a parameter will newly take. */
export interface Admitted {
  readonly nullish: readonly Nullish[];
  /** Values other than nullish ones, which the body cannot have been written for. */
  readonly hasOthers: boolean;
  /** Whether a reference goes straight to a `super` that takes all of that. */
  readonly isForwarded: (reference: ts.Identifier) => boolean;
}

/** Whether the parameter is unread, only forwarded, or already tested for what may be nullish. */
export function bodyCopes(
  project: Project,
  parameter: ts.ParameterDeclaration,
  { nullish, hasOthers, isForwarded }: Admitted,
): boolean {
  const { name, parent: declaration } = parameter;
  if (!ts.isIdentifier(name) || argumentsUses(declaration).length > 0) return false;
  const reads = referencesTo(project, name).filter((reference) => !isForwarded(reference));
  if (reads.length === 0) return true;
  // Tests are matched by name, so they show nothing where the name is shadowed.
  if (hasOthers || occurrencesIn(declaration).get(name.text)?.declarations.length !== 1) {
    return false;
  }
  const isAssigned = reads.some(isWritten);
  const isPresentAt = (node: ts.Node): boolean => {
    const excluded = excludedAt(node, name.text, declaration, isAssigned);
    return nullish.every((value) => excluded.includes(value));
  };
  const tests = reads.filter((read) => isWritten(read) || !isPresentAt(read));
  // A test that ends in a `throw` refuses the value, and does not handle it.
  const mayRefuse = findAll(declaration, ts.isThrowStatement).some(
    (statement) => tests.some((test) => test.pos < statement.pos) && !isPresentAt(statement),
  );
  // A test of the kind is about absence only where it guards a use.
  const isAboutKind = tests.length === reads.length && tests.some(tellsKinds);
  return !mayRefuse && !isAboutKind && tests.every((test) => allowsFor(project, test, nullish));
}

function excludedAt(
  node: ts.Node,
  name: string,
  declaration: ts.Node,
  isAssigned: boolean,
): readonly Nullish[] {
  // The compiler forgets the tests inside a hoisted function, and in any once there is a write.
  const scope =
    ts.findAncestor(node.parent, (around) =>
      isFunctionValue(around) && around !== declaration
        ? isAssigned
        : ts.isFunctionLike(around) || ts.isClassLike(around),
    ) ?? declaration;
  const body = ts.isFunctionLike(scope) ? bodyOf(scope) : undefined;
  const isFilled = (body && ts.isBlock(body) ? body.statements : []).some(
    (statement) =>
      statement.end <= node.pos &&
      ts.isExpressionStatement(statement) &&
      isFilling(statement.expression) &&
      isNamed(statement.expression.left, name),
  );
  return isFilled
    ? NULLISH
    : conditionsAt(node, scope).flatMap((found) =>
        excludedBy(found, (value) => isNamed(value, name)),
      );
}

function isFilling(node: ts.Node): node is ts.BinaryExpression {
  return isOperator(node, ts.SyntaxKind.QuestionQuestionEqualsToken);
}

/** Whether this use of a value allows for its being absent, and keeps its own type when it is. */
function allowsFor(project: Project, value: ts.Expression, nullish: readonly Nullish[]): boolean {
  const { parent } = value;
  if (ts.isParenthesizedExpression(parent)) return allowsFor(project, parent, nullish);
  if (isTested(value)) return true;
  if (
    (tsutils.isAccessExpression(parent) || ts.isCallExpression(parent)) &&
    parent.expression === value &&
    parent.questionDotToken
  ) {
    let end: ts.Expression = parent;
    while (ts.isOptionalChain(end.parent) && end.parent.expression === end) end = end.parent;
    return ts.isExpressionStatement(end.parent) || allowsFor(project, end, ['undefined']);
  }
  const test = ts.isTypeOfExpression(parent) ? parent.parent : parent;
  if (!ts.isBinaryExpression(test)) return false;
  if (
    isOperator(test, ts.SyntaxKind.QuestionQuestionEqualsToken, ts.SyntaxKind.QuestionQuestionToken)
  ) {
    return test.left === value && isLike(project, test.right, value);
  }
  // A test that is returned or stored could become a type guard.
  if (!isTested(test)) return false;
  const isOwn = (node: ts.Expression): boolean => node === value;
  const covered = [true, false].flatMap((outcome) => excludedBy({ test, outcome }, isOwn));
  // Among several kinds, `typeof` and `instanceof` send an absent value down another kind's branch.
  const isUnion = project.checker.getTypeAtLocation(value).getNonNullableType().isUnion();
  return nullish.every((value) => covered.includes(value)) && !(tellsKinds(value) && isUnion);
}

/** `typeof x === 'string'` or `x instanceof Kind`. */
function tellsKinds({ parent }: ts.Expression): boolean {
  return ts.isTypeOfExpression(parent)
    ? !/['"]undefined['"]/.test(parent.parent.getText())
    : isOperator(parent, ts.SyntaxKind.InstanceOfKeyword);
}

/** Whether a fallback adds nothing to the type of the value that it stands in for. */
function isLike({ checker }: Project, fallback: ts.Expression, value: ts.Expression): boolean {
  const wanted = checker.getTypeAtLocation(value).getNonNullableType();
  const given = checker.getTypeAtLocation(fallback);
  const isPrimitive = tsutils.unionConstituents(given).every((type) => hasFlag(type, PRIMITIVE));
  const isEmpty = /^(\[\]|\{\})$/.test(fallback.getText());
  return (
    given === wanted || ((isPrimitive || isEmpty) && checker.isTypeAssignableTo(given, wanted))
  );
}

/** Whether a value that was untyped lands where its real type is asked for, and goes no further. */
export function landsSafely(project: Project, value: ts.Expression, slot: Slot): boolean {
  const { checker } = project;
  const { parent } = value;
  const { type } = resolve(slot.type);
  if (isOpen(project, slot.type)) return false;
  if (ts.isTemplateSpan(parent)) return hasFlag(type, ts.TypeFlags.StringLike) && !slot.optional;
  if (!ts.isCallExpression(parent) || parent.arguments.some(ts.isSpreadElement)) return false;
  const index = parent.arguments.indexOf(value);
  const [signature, ...overloads] = checker
    .getTypeAtLocation(parent.expression)
    .getCallSignatures();
  if (index < 0 || !signature || overloads.length > 0 || signature.typeParameters) return false;
  const result = signature.declaration?.type;
  const wanted = signature.getTypeParameterAtPosition(index);
  const given = [type, ...(slot.optional ? [checker.getUndefinedType()] : [])];
  return (
    !(result && ts.isTypePredicateNode(result)) &&
    given.every((part) => checker.isTypeAssignableTo(part, wanted))
  );
}
