import * as ts from 'typescript';
import { isEquality } from '../../syntax/conditions.js';
import {
  isAccess,
  isFunctionValue,
  isNamed,
  isNull,
  isOperator,
  isUndefined,
  withoutParentheses,
} from '../../syntax/nodes.js';

export type Absence = 'null' | 'undefined';

const BOTH: Absence[] = ['null', 'undefined'];
const SyntaxKind = ts.SyntaxKind;

/** The absent values that a variable cannot have once a condition has come out this way. */
function excludedBy(condition: ts.Expression, name: string, outcome: boolean): Absence[] {
  const test = withoutParentheses(condition);
  if (ts.isPrefixUnaryExpression(test) && test.operator === SyntaxKind.ExclamationToken) {
    return excludedBy(test.operand, name, !outcome);
  }
  if (!ts.isBinaryExpression(test)) {
    const subject = isAccess(test) && test.questionDotToken ? test.expression : test;
    return outcome && isNamed(subject, name) ? BOTH : [];
  }
  if (isOperator(test, outcome ? SyntaxKind.AmpersandAmpersandToken : SyntaxKind.BarBarToken)) {
    return [...excludedBy(test.left, name, outcome), ...excludedBy(test.right, name, outcome)];
  }
  if (isOperator(test, SyntaxKind.InstanceOfKeyword)) {
    return outcome && isNamed(test.left, name) ? BOTH : [];
  }
  if (!isEquality(test)) return [];
  const isEqual =
    isOperator(test, SyntaxKind.EqualsEqualsToken, SyntaxKind.EqualsEqualsEqualsToken) === outcome;
  const isLoose = isOperator(test, SyntaxKind.EqualsEqualsToken, SyntaxKind.ExclamationEqualsToken);
  const compare = (subject: ts.Expression, value: ts.Expression): Absence[] => {
    if (
      ts.isTypeOfExpression(subject) &&
      isNamed(subject.expression, name) &&
      ts.isStringLiteral(value)
    ) {
      if (value.text === 'undefined') return isEqual ? [] : ['undefined'];
      return isEqual ? (value.text === 'object' ? ['undefined'] : BOTH) : [];
    }
    if (!isNamed(subject, name) || isEqual || !(isNull(value) || isUndefined(value))) return [];
    return isLoose ? BOTH : [isNull(value) ? 'null' : 'undefined'];
  };
  return [...compare(test.left, test.right), ...compare(test.right, test.left)];
}

export function isFallbackAssignment(node: ts.Node): node is ts.BinaryExpression {
  return isOperator(
    node,
    SyntaxKind.EqualsToken,
    SyntaxKind.QuestionQuestionEqualsToken,
    SyntaxKind.BarBarEqualsToken,
  );
}

/** Whether control never passes the statement with the variable still absent. */
function settles(statement: ts.Statement | undefined, name: string): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return settles(statement.statements.at(-1), name);
  return (
    ts.isReturnStatement(statement) || ts.isThrowStatement(statement) || assigns(statement, name)
  );
}

function assigns(statement: ts.Statement, name: string): boolean {
  return (
    ts.isExpressionStatement(statement) &&
    isFallbackAssignment(statement.expression) &&
    isNamed(statement.expression.left, name)
  );
}

function excludedInside(parent: ts.Node, child: ts.Node, name: string): Absence[] {
  if (ts.isIfStatement(parent) && child !== parent.expression) {
    return excludedBy(parent.expression, name, child === parent.thenStatement);
  }
  if (ts.isConditionalExpression(parent) && child !== parent.condition) {
    return excludedBy(parent.condition, name, child === parent.whenTrue);
  }
  if (ts.isBinaryExpression(parent) && child === parent.right) {
    if (isOperator(parent, SyntaxKind.AmpersandAmpersandToken))
      return excludedBy(parent.left, name, true);
    if (isOperator(parent, SyntaxKind.BarBarToken)) return excludedBy(parent.left, name, false);
  }
  if (!ts.isBlock(parent)) return [];
  return parent.statements
    .filter((earlier) => earlier.end <= child.pos)
    .flatMap((earlier) => {
      if (!ts.isIfStatement(earlier)) return assigns(earlier, name) ? BOTH : [];
      const isGuard = !earlier.elseStatement && settles(earlier.thenStatement, name);
      return isGuard ? excludedBy(earlier.expression, name, false) : [];
    });
}

/**
 * The absent values that the tests around a reference rule out. Every assignment to the variable
 * must give it a value; the compiler then still forgets the tests inside a closure.
 */
export function excludedAt(reference: ts.Identifier, isAssigned: boolean): Absence[] {
  const excluded: Absence[] = [];
  for (let node: ts.Node = reference; !ts.isSourceFile(node); node = node.parent) {
    const isBoundary = isFunctionValue(node)
      ? isAssigned
      : ts.isFunctionLike(node) || ts.isClassLike(node);
    if (isBoundary) break;
    excluded.push(...excludedInside(node.parent, node, reference.text));
  }
  return excluded;
}

/** Whether the code does something of its own about a missing value here. */
export function handlesAbsence(reference: ts.Identifier): boolean {
  const { parent } = reference;
  if (isAccess(parent)) return parent.questionDotToken !== undefined;
  if (ts.isTypeOfExpression(parent)) return true;
  if (!ts.isBinaryExpression(parent)) return false;
  if (isEquality(parent))
    return [parent.left, parent.right].some((side) => isNull(side) || isUndefined(side));
  const { QuestionQuestionToken, QuestionQuestionEqualsToken, BarBarToken, BarBarEqualsToken } =
    SyntaxKind;
  return (
    parent.left === reference &&
    isOperator(
      parent,
      QuestionQuestionToken,
      QuestionQuestionEqualsToken,
      BarBarToken,
      BarBarEqualsToken,
    )
  );
}
