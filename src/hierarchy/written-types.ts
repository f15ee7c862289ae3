// Types as far as annotations show them. This only tells where the checker is not worth asking,
// so it errs towards "cannot tell".
import * as ts from 'typescript';
import { LIMITS } from '../limits.js';
import { memoize, type Project } from '../project.js';
import { isClassOrInterface, isField, isStatic } from '../syntax/declarations.js';
import { heritageNodesOf } from '../syntax/heritage-clauses.js';
import { isThis, keepsReceiver, withoutParentheses } from '../syntax/nodes.js';
import { originAt } from '../syntax/references.js';
import { referencedType } from '../syntax/type-names.js';
import { groupMembers, keyOf, type Key } from './members.js';

/** The members that one class, interface or type literal declares itself. */
interface Body {
  readonly symbol?: ts.Symbol;
  readonly members: ReadonlyMap<Key, readonly ts.Declaration[]>;
}

/** One object type of a union or intersection. */
export interface WrittenType {
  /** Its own first, and then its ancestors'. Missing where only the checker can tell. */
  readonly bodies?: readonly Body[];
  /** Its type arguments, elements or result. */
  readonly inner: readonly ts.TypeNode[];
}

/** What a type parameter may stand for, if that is known. */
export type Substitution = (
  variable: ts.TypeParameterDeclaration,
) => readonly ts.TypeNode[] | undefined;

export const OPAQUE: WrittenType = { inner: [] };

const bodyOfSymbol = memoize((project, symbol: ts.Symbol): Body | undefined => {
  const containers = symbol.declarations?.filter(isClassOrInterface) ?? [];
  const isIndexed = containers.some(({ members }) => members.some(ts.isIndexSignatureDeclaration));
  return containers.length > 0 && !isIndexed
    ? { symbol, members: groupMembers(project, containers, false) }
    : undefined;
});

const bodiesOf = memoize((project, symbol: ts.Symbol): Body[] | undefined => {
  const bodies: Body[] = [];
  const ancestors = new Set<ts.Symbol | undefined>([symbol]);
  for (const ancestor of ancestors) {
    const body = ancestor && bodyOfSymbol(project, ancestor);
    if (!body || ancestors.size > LIMITS.checkerDepth) return undefined;
    bodies.push(body);
    for (const { expression } of heritageNodesOf(ancestor))
      ancestors.add(originAt(project, expression));
  }
  return bodies;
});

const ofLiteral = memoize((project, { members }: ts.TypeLiteralNode): WrittenType => {
  const keyed = new Map<Key, ts.Declaration[]>();
  for (const member of members) {
    if (ts.isIndexSignatureDeclaration(member)) return OPAQUE;
    const key = keyOf(project, member);
    if (key) keyed.set(key, [...(keyed.get(key) ?? []), member]);
  }
  return { bodies: [{ members: keyed }], inner: [] };
});

export function writtenTypesOf(
  project: Project,
  annotation: ts.TypeNode,
  substitution?: Substitution,
  depth = 0,
): WrittenType[] {
  const all = (nodes: readonly ts.TypeNode[]): WrittenType[] =>
    nodes.flatMap((node) => writtenTypesOf(project, node, substitution, depth + 1));
  if (depth > LIMITS.aliases) return [OPAQUE];
  if (ts.isUnionTypeNode(annotation) || ts.isIntersectionTypeNode(annotation))
    return all(annotation.types);
  if (ts.isTypeOperatorNode(annotation) || ts.isParenthesizedTypeNode(annotation))
    return all([annotation.type]);
  if (ts.isArrayTypeNode(annotation)) return [{ bodies: [], inner: [annotation.elementType] }];
  if (ts.isFunctionTypeNode(annotation)) return [{ bodies: [], inner: [annotation.type] }];
  if (ts.isTypeLiteralNode(annotation)) return [ofLiteral(project, annotation)];
  if (!ts.isTypeReferenceNode(annotation)) {
    const isPlain =
      ts.isLiteralTypeNode(annotation) ||
      ts.isThisTypeNode(annotation) ||
      ts.isConstructorTypeNode(annotation) ||
      annotation.kind <= ts.SyntaxKind.LastKeyword;
    return isPlain ? [] : [OPAQUE];
  }
  const symbol = referencedType(project, annotation);
  const declarations = symbol?.declarations ?? [];
  const variable = declarations.find(ts.isTypeParameterDeclaration);
  const alias = declarations.find(ts.isTypeAliasDeclaration);
  if (variable) {
    const given = substitution?.(variable);
    return given ? all(given) : [OPAQUE];
  }
  if (alias) return [...all([alias.type]), { bodies: [], inner: annotation.typeArguments ?? [] }];
  return symbol && declarations.some(isClassOrInterface)
    ? [{ bodies: bodiesOf(project, symbol), inner: annotation.typeArguments ?? [] }]
    : [];
}

/** The nearest declarations of a member. */
export function membersOf({ bodies }: WrittenType, key: Key): readonly ts.Declaration[] {
  return bodies?.find(({ members }) => members.has(key))?.members.get(key) ?? [];
}

/** The class whose instance or constructor `this` is. */
export function classAround(
  node: ts.Node,
): { owner: ts.ClassLikeDeclaration; isOnClass: boolean } | undefined {
  const member = ts.findAncestor(
    node,
    (around) => !keepsReceiver(around) || ts.isClassElement(around),
  );
  return member && ts.isClassElement(member) && ts.isClassLike(member.parent)
    ? { owner: member.parent, isOnClass: isStatic(member) }
    : undefined;
}

function instanceOf(
  project: Project,
  name: ts.Node | undefined,
  inner: readonly ts.TypeNode[] = [],
): WrittenType[] | undefined {
  const symbol = name && ts.isIdentifier(name) ? originAt(project, name) : undefined;
  const bodies = symbol && bodiesOf(project, symbol);
  return bodies && [{ bodies, inner }];
}

/** The declarations of a variable, or of a member whose owner has a written type. */
export function declarationsOfValue(
  project: Project,
  value: ts.Expression,
): readonly ts.Declaration[] {
  if (ts.isIdentifier(value)) return originAt(project, value)?.declarations ?? [];
  if (!ts.isPropertyAccessExpression(value)) return [];
  const owners = writtenTypesOfValue(project, value.expression) ?? [];
  return owners.flatMap((owner) => membersOf(owner, value.name.escapedText));
}

/** The type of a name or a chain of properties, where an annotation or a `new` gives it. */
export function writtenTypesOfValue(
  project: Project,
  expression: ts.Expression,
): WrittenType[] | undefined {
  const value = withoutParentheses(expression);
  if (isThis(value)) {
    const around = classAround(value);
    return around?.isOnClass ? undefined : instanceOf(project, around?.owner.name);
  }
  const declaration = declarationsOfValue(project, value).find(
    (found) => ts.isVariableDeclaration(found) || isField(found),
  );
  if (declaration?.type) return writtenTypesOf(project, declaration.type);
  const made =
    declaration && !ts.isPropertySignature(declaration) ? declaration.initializer : value;
  return made && ts.isNewExpression(made)
    ? instanceOf(project, made.expression, made.typeArguments)
    : undefined;
}
