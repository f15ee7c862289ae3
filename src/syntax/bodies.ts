import * as ts from 'typescript';
import { sole } from '../support/collections.js';
import type { Project } from '../support/project.js';
import { bodyOf, functionOf } from './declarations.js';
import { findAll, isGlobalMember, isUndefined, unwrap } from './nodes.js';
import { definitionOf } from './references.js';

/** `Promise.reject(…)`, or a call of a function that is declared to return `never`. */
export function alwaysFails(project: Project, expression: ts.Expression | undefined): boolean {
  const value = expression && unwrap(expression);
  if (value && ts.isAwaitExpression(value)) return alwaysFails(project, value.expression);
  if (!value || !ts.isCallExpression(value)) return false;
  if (isGlobalMember(value.expression, 'Promise', 'reject')) return true;
  const callee = definitionOf(project, value.expression);
  return ts.isFunctionLike(callee) && callee.type?.kind === ts.SyntaxKind.NeverKeyword;
}

function onlyThrows(project: Project, declaration: ts.SignatureDeclaration): boolean {
  const body = bodyOf(declaration);
  if (!body || !ts.isBlock(body)) return alwaysFails(project, body);
  const last = body.statements.at(-1);
  // The error may be built first, and a parameter marked as used.
  const isPreparation = (statement: ts.Statement): boolean =>
    ts.isVariableStatement(statement) ||
    (ts.isExpressionStatement(statement) && ts.isVoidExpression(statement.expression));
  if (!last || !body.statements.slice(0, -1).every(isPreparation)) return false;
  return (
    ts.isThrowStatement(last) ||
    ((ts.isReturnStatement(last) || ts.isExpressionStatement(last)) &&
      alwaysFails(project, last.expression))
  );
}

/** The function with a body among a member's declarations. */
export function implementationOf(
  declarations: readonly ts.Declaration[],
): ts.SignatureDeclaration | undefined {
  return declarations
    .flatMap((found) => (ts.isGetAccessor(found) ? [] : (functionOf(found) ?? [])))
    .find(bodyOf);
}

/** Whether a member's code has no branch, and fails whatever it is given. */
export function isStub(project: Project, declarations: readonly ts.Declaration[]): boolean {
  const implementation =
    implementationOf(declarations) ?? sole(declarations.filter(ts.isGetAccessor));
  return implementation !== undefined && onlyThrows(project, implementation);
}

export function returnsIn(declaration: ts.Node): ts.ReturnStatement[] {
  return findAll(declaration, ts.isReturnStatement, (node) => !ts.isFunctionLike(node));
}

/** `return;` or `void unused;`. */
function doesNothing(statement: ts.Statement): boolean {
  const isPlain = ts.isReturnStatement(statement) || ts.isExpressionStatement(statement);
  return isPlain && (!statement.expression || isUndefined(statement.expression));
}

/** Whether a member has code that does something other than fail. */
export function hasWorkingBody(project: Project, declarations: readonly ts.Declaration[]): boolean {
  const implementation = implementationOf(declarations);
  const body = implementation && bodyOf(implementation);
  return (
    !!body &&
    (!ts.isBlock(body) || !body.statements.every(doesNothing)) &&
    !isStub(project, declarations)
  );
}
