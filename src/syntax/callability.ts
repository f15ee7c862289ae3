// Tests by syntax and names alone. They spare the checker from inferring the types of the many
// members and values that are no functions.
import * as ts from 'typescript';
import { LIMITS } from '../limits.js';
import { perProject, type Project } from '../project.js';
import { initializerOf, isField, isStatic, valueTypeOf } from './declarations.js';
import { isFunctionValue, isNamed, isThis, keepsReceiver, unwrap } from './nodes.js';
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
  if (ts.isTypeReferenceNode(node))
    return namesCallable(project, referencedType(project, node), depth);
  return (
    ts.isFunctionTypeNode(node) ||
    ts.isTypeQueryNode(node) ||
    ts.isIndexedAccessTypeNode(node) ||
    ts.isConditionalTypeNode(node) ||
    ts.isImportTypeNode(node)
  );
}

const verdictsOf = perProject(() => new Map<ts.Symbol, boolean>());

function namesCallable(project: Project, symbol: ts.Symbol | undefined, depth: number): boolean {
  if (!symbol) return false;
  if (depth > LIMITS.aliases) return true;
  const verdicts = verdictsOf(project);
  const verdict =
    verdicts.get(symbol) ??
    (symbol.declarations ?? []).some((found) => declaresCallable(project, found, depth + 1));
  verdicts.set(symbol, verdict);
  return verdict;
}

function declaresCallable(project: Project, declaration: ts.Declaration, depth: number): boolean {
  if (ts.isTypeAliasDeclaration(declaration)) {
    return typeMayBeCallable(project, declaration.type, depth);
  }
  if (!ts.isInterfaceDeclaration(declaration)) return ts.isTypeParameterDeclaration(declaration);
  const bases = declaration.heritageClauses?.[0]?.types ?? [];
  return (
    hasCallSignature(declaration.members) ||
    bases.some(({ expression }) => namesCallable(project, originAt(project, expression), depth))
  );
}

export function mayBeCallable(project: Project, member: ts.Declaration): boolean {
  const type = valueTypeOf(member);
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
  if (depth > LIMITS.aliases) return false;
  return declarationsNamedBy(project, value).some((declaration) => {
    if (ts.isFunctionLike(declaration)) return !ts.isAccessor(declaration);
    const isVariable = ts.isVariableDeclaration(declaration);
    const type = isVariable || isField(declaration) ? declaration.type : undefined;
    if (type) return typeMayBeCallable(project, type, 0);
    const initializer = isVariable ? declaration.initializer : initializerOf(declaration);
    return initializer !== undefined && namesFunction(project, initializer, depth + 1);
  });
}

/** Only where the answer needs no analysis of the flow of a body. */
export function declarationsNamedBy(
  project: Project,
  value: ts.Expression,
): readonly ts.Declaration[] {
  if (ts.isIdentifier(value)) return originAt(project, value)?.declarations ?? [];
  if (!ts.isPropertyAccessExpression(value) || !ts.isIdentifier(value.name)) return [];
  const { expression: owner, name } = value;
  const holder = ts.isIdentifier(owner) ? originAt(project, owner)?.valueDeclaration : undefined;
  if (!isThis(owner) && !isNamespaceLike(holder)) return [];
  // Asked for a member, the checker works out its type too.
  const written = isThis(owner)
    ? ownMembersNamed(owner, name.text)
    : membersNamed(holder, name.text, true);
  return written.length > 0 ? written : (originAt(project, name)?.declarations ?? []);
}

function membersNamed(
  holder: ts.Node | undefined,
  name: string,
  onClass: boolean,
): ts.Declaration[] {
  const value =
    holder && ts.isVariableDeclaration(holder) && !holder.type && holder.initializer
      ? holder.initializer
      : holder;
  const members: readonly (ts.ClassElement | ts.ObjectLiteralElement)[] =
    value && ts.isClassLike(value)
      ? value.members.filter((member) => isStatic(member) === onClass)
      : value && ts.isObjectLiteralExpression(value)
        ? value.properties
        : [];
  return members.filter((member) => member.name && isNamed(member.name, name));
}

function ownMembersNamed(receiver: ts.ThisExpression, name: string): ts.Declaration[] {
  const around = ts.findAncestor(receiver, (node) => !keepsReceiver(node));
  if (!around || !ts.isClassElement(around) || !ts.isClassLike(around.parent)) return [];
  return membersNamed(around.parent, name, isStatic(around));
}

function isNamespaceLike(declaration: ts.Declaration | undefined): boolean {
  return (
    declaration !== undefined &&
    !ts.isEnumDeclaration(declaration) &&
    !ts.findAncestor(declaration, ts.isFunctionLike)
  );
}
