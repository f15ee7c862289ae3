// Tests by syntax and names alone. They spare the checker from inferring the types of the many
// members and values that are no functions.
import * as ts from 'typescript';
import { LIMITS } from '../limits.js';
import type { Project } from '../project.js';
import { initializerOf, isField } from './declarations.js';
import { isFunctionValue, isThis, unwrap } from './nodes.js';
import { originAt } from './references.js';
import { referencedType } from './type-names.js';

function hasCallSignature(members: readonly ts.Node[]): boolean {
  return members.some(ts.isCallSignatureDeclaration);
}

function typeMayBeCallable(project: Project, node: ts.TypeNode, depth: number): boolean {
  const inner = (part: ts.TypeNode): boolean => typeMayBeCallable(project, part, depth + 1);
  if (depth > LIMITS.aliases) return true;
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) return node.types.some(inner);
  if (ts.isParenthesizedTypeNode(node)) return inner(node.type);
  if (ts.isTypeLiteralNode(node)) return hasCallSignature(node.members);
  if (ts.isTypeReferenceNode(node)) {
    return (referencedType(project, node)?.declarations ?? []).some((declaration) => {
      if (ts.isTypeAliasDeclaration(declaration)) return inner(declaration.type);
      if (!ts.isInterfaceDeclaration(declaration))
        return ts.isTypeParameterDeclaration(declaration);
      return declaration.heritageClauses !== undefined || hasCallSignature(declaration.members);
    });
  }
  return (
    ts.isFunctionTypeNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isConditionalTypeNode(node) ||
    ts.isImportTypeNode(node)
  );
}

export function mayBeCallable(project: Project, member: ts.Declaration): boolean {
  const type = isField(member) || ts.isGetAccessor(member) ? member.type : undefined;
  if (type) return typeMayBeCallable(project, type, 0);
  // Its type would be an inferred return type.
  if (ts.isGetAccessor(member)) return false;
  const initializer = initializerOf(member);
  if (!initializer) return true;
  const value = unwrap(initializer);
  return (
    isFunctionValue(value) ||
    ts.isIdentifier(value) ||
    ts.isPropertyAccessExpression(value) ||
    ts.isCallExpression(value)
  );
}

/** Whether an expression names something that is declared as a function. */
export function namesFunction(project: Project, expression: ts.Expression, depth = 0): boolean {
  const value = unwrap(expression);
  if (isFunctionValue(value)) return true;
  const name =
    ts.isPropertyAccessExpression(value) && isNamespaceLike(project, value.expression)
      ? value.name
      : value;
  if (!ts.isIdentifier(name) || depth > LIMITS.aliases) return false;
  return (originAt(project, name)?.declarations ?? []).some((declaration) => {
    if (ts.isFunctionLike(declaration)) return !ts.isAccessor(declaration);
    const isVariable = ts.isVariableDeclaration(declaration);
    const type = isVariable || isField(declaration) ? declaration.type : undefined;
    if (type) return typeMayBeCallable(project, type, 0);
    const initializer = isVariable ? declaration.initializer : initializerOf(declaration);
    return initializer !== undefined && namesFunction(project, initializer, depth + 1);
  });
}

/** A holder of functions whose members are found without analysing the flow of a body. */
function isNamespaceLike(project: Project, owner: ts.Expression): boolean {
  if (isThis(owner)) return true;
  const declaration = ts.isIdentifier(owner)
    ? originAt(project, owner)?.valueDeclaration
    : undefined;
  return declaration !== undefined && !ts.findAncestor(declaration, ts.isFunctionLike);
}
