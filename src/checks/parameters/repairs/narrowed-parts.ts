import * as ts from 'typescript';
import { rejects } from '../../../compare/assignability/assignability.js';
import { Sameness } from '../../../compare/assignability/sameness.js';
import { annotated, isAny, NO_SCOPE, resolve, type Scope } from '../../../compare/types/scope.js';
import { memberNameOf } from '../../../model/member-uses.js';
import { allDefined } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { annotationOf, isClassOrInterface } from '../../../syntax/declarations.js';
import { childrenOf, contains, findAll, isSameSyntax } from '../../../syntax/nodes.js';
import { originAt, typeParametersNamedIn } from '../../../syntax/references.js';

// Compares an annotation of a base with that of a subtype, part by part.

/** A part of the base's annotation, and the narrower type that the subtype has there. */
export interface NarrowedPart {
  readonly wide: ts.TypeNode;
  readonly narrow: ts.TypeNode;
}

/** The types that one is made of: `Row` in `Partial<Row>`, `Row[]`, `Row | null` and `(row: Row) => void`. */
function partsOf(node: ts.TypeNode): readonly (ts.TypeNode | undefined)[] {
  if (ts.isTypeReferenceNode(node)) return node.typeArguments ?? [];
  if (ts.isFunctionTypeNode(node)) return [...node.parameters.map(({ type }) => type), node.type];
  if (ts.isTypeLiteralNode(node)) return node.members.map(annotationOf);
  const isComposite =
    ts.isArrayTypeNode(node) ||
    ts.isUnionTypeNode(node) ||
    ts.isParenthesizedTypeNode(node) ||
    ts.isTypeOperatorNode(node);
  return isComposite ? childrenOf(node).filter(ts.isTypeNode) : [];
}

function haveOneShape(project: Project, a: ts.TypeNode, b: ts.TypeNode): boolean {
  if (a.kind !== b.kind || partsOf(a).length === 0 || partsOf(a).length !== partsOf(b).length)
    return false;
  if (ts.isTypeReferenceNode(a) && ts.isTypeReferenceNode(b))
    return originAt(project, a.typeName) === originAt(project, b.typeName);
  const keysOf = (node: ts.Node): string =>
    ts.isTypeLiteralNode(node)
      ? node.members.map((key) => memberNameOf(key) + (key.questionToken ? '?' : '')).join()
      : '';
  return (
    keysOf(a) === keysOf(b) &&
    (!ts.isTypeOperatorNode(a) || a.operator === ts.SyntaxKind.ReadonlyKeyword)
  );
}

/** What stands in a subtype's annotation where the base's has `part`. */
export function counterpartOf(
  project: Project,
  part: ts.TypeNode,
  wide: ts.TypeNode,
  own: ts.TypeNode | undefined,
): ts.TypeNode | undefined {
  if (part === wide || !own) return own;
  const index = partsOf(wide).findIndex((inner) => inner && contains(inner, part));
  const inner = partsOf(wide)[index];
  return inner && haveOneShape(project, wide, own)
    ? counterpartOf(project, part, inner, partsOf(own)[index])
    : undefined;
}

/** A heritage clause cannot name `this`, or what a method declares. */
export function isBoundToMember(node: ts.TypeNode): boolean {
  const member = ts.findAncestor(node, (around) => isClassOrInterface(around.parent));
  const declared = member
    ? findAll(member, ts.isTypeParameterDeclaration).filter((one) => !contains(node, one))
    : [];
  return findAll(node, ts.isThisTypeNode).length + typeParametersNamedIn(node, declared).length > 0;
}

/** The smallest parts that one type parameter could stand for. `undefined` where the subtype differs otherwise. */
export function narrowedPartsOf(
  project: Project,
  scope: Scope,
  wide: ts.TypeNode | undefined,
  own: ts.TypeNode | undefined,
): NarrowedPart[] | undefined {
  if (!wide || !own) return wide === own ? [] : undefined;
  const [theirs, mine] = [annotated(project, wide, scope), annotated(project, own, NO_SCOPE)];
  const isSame = isSameSyntax(wide, own) && isBoundToMember(wide);
  if (
    isSame ||
    isAny(mine.type) ||
    isAny(resolve(theirs).type) ||
    new Sameness(project).ofTypes(theirs, mine)
  )
    return [];
  const inner = haveOneShape(project, wide, own)
    ? allDefined(
        partsOf(wide).map((part, index) =>
          narrowedPartsOf(project, scope, part, partsOf(own)[index]),
        ),
      )?.flat()
    : undefined;
  const kindsOf = (side: keyof NarrowedPart): number =>
    new Set(inner?.map((part) => project.checker.getTypeFromTypeNode(part[side]))).size;
  if (inner && kindsOf('wide') < 2 && kindsOf('narrow') < 2) return inner;
  if (isBoundToMember(wide) || isBoundToMember(own)) return undefined;
  if (!rejects(project, mine, theirs)) return [];

  return rejects(project, theirs, mine) ? undefined : [{ wide, narrow: own }];
}

/** Whether values flow to the subtype there. A result and the parameter of a callback flow from it. */
export function isInput(part: ts.TypeNode): boolean {
  let isIn = false;
  for (let node: ts.Node = part; !isClassOrInterface(node); node = node.parent)
    if (ts.isParameter(node)) isIn = !isIn;
  return isIn;
}
