import * as ts from 'typescript';
import { contains, isOperator, operatorOf, withoutParentheses } from './nodes.js';

/** A test, and how it has come out. */
export interface Condition {
  readonly test: ts.Expression;
  readonly outcome: boolean;
}

/** Takes negations and conjunctions apart. */
export function conditionsOf(expression: ts.Expression, outcome: boolean): Condition[] {
  const test = withoutParentheses(expression);
  if (ts.isPrefixUnaryExpression(test) && test.operator === ts.SyntaxKind.ExclamationToken) {
    return conditionsOf(test.operand, !outcome);
  }
  const joiner = outcome ? '&&' : '||';
  return ts.isBinaryExpression(test) && isOperator(test, joiner)
    ? [...conditionsOf(test.left, outcome), ...conditionsOf(test.right, outcome)]
    : [{ test, outcome }];
}

/** Whether control never runs past the end of the statement. */
function exits(statement: ts.Statement | undefined): boolean {
  if (!statement) return false;
  if (ts.isBlock(statement)) return exits(statement.statements.at(-1));
  if (ts.isIfStatement(statement)) {
    return exits(statement.thenStatement) && exits(statement.elseStatement);
  }
  return (
    ts.isReturnStatement(statement) ||
    ts.isThrowStatement(statement) ||
    ts.isBreakOrContinueStatement(statement)
  );
}

function conditionsInside(parent: ts.Node, child: ts.Node): Condition[] {
  if (ts.isIfStatement(parent) && child !== parent.expression) {
    return conditionsOf(parent.expression, child === parent.thenStatement);
  }
  if (ts.isWhileStatement(parent) && child === parent.statement) {
    return conditionsOf(parent.expression, true);
  }
  if (ts.isConditionalExpression(parent) && child !== parent.condition) {
    return conditionsOf(parent.condition, child === parent.whenTrue);
  }
  if (ts.isBinaryExpression(parent) && child === parent.right) {
    const isAnd = isOperator(parent, '&&');
    return isAnd || isOperator(parent, '||') ? conditionsOf(parent.left, isAnd) : [];
  }
  if (!ts.isBlock(parent) && !ts.isCaseOrDefaultClause(parent)) return [];
  return parent.statements.flatMap((earlier) => {
    if (earlier.end > child.pos || !ts.isIfStatement(earlier)) return [];
    if (exits(earlier.thenStatement)) return conditionsOf(earlier.expression, false);
    return exits(earlier.elseStatement) ? conditionsOf(earlier.expression, true) : [];
  });
}

/** The tests that control has passed on its way from the start of `scope` to a node. */
export function conditionsAt(node: ts.Node, scope: ts.Node): Condition[] {
  const found: Condition[] = [];
  for (let inner = node; inner !== scope && !ts.isSourceFile(inner); inner = inner.parent) {
    found.push(...conditionsInside(inner.parent, inner));
  }
  return found;
}

/** Which of `==`, `===`, `!=` and `!==` a node is. */
export function equalityOf(node: ts.Node): { isStrict: boolean; isNegated: boolean } | undefined {
  const operator = operatorOf(node);
  return /^[=!]==?$/.test(operator)
    ? { isStrict: operator.length === 3, isNegated: operator.startsWith('!') }
    : undefined;
}

/** Whether only the truthiness of the value matters. */
export function isTested(value: ts.Expression): boolean {
  const { parent } = value;
  if (ts.isPrefixUnaryExpression(parent)) return parent.operator === ts.SyntaxKind.ExclamationToken;
  if (ts.isConditionalExpression(parent)) return parent.condition === value;
  if (ts.isIfStatement(parent) || ts.isWhileStatement(parent)) return true;
  const isLogical = isOperator(parent, '&&', '||');
  return (
    (ts.isParenthesizedExpression(parent) || (ts.isBinaryExpression(parent) && isLogical)) &&
    (isTested(parent) ||
      (isLogical &&
        ts.isExpressionStatement(parent.parent) &&
        ts.isBinaryExpression(parent) &&
        parent.left === value))
  );
}

/** Whether no run of a function comes to a node and then to a later one. */
export function areExclusive(first: ts.Node, later: ts.Node): boolean {
  for (let inner = first; !contains(inner, later); inner = inner.parent) {
    const { parent } = inner;
    if (ts.isReturnStatement(inner) || (ts.isBlock(inner) && exits(inner))) return true;
    const test = ts.isIfStatement(parent)
      ? parent.expression
      : ts.isConditionalExpression(parent) && parent.condition;
    if (test && test !== inner && contains(parent, later)) return true;
  }
  return false;
}
