// Decides from syntax and names which values are worth a type where they are handed over. Asking
// for the type of every argument would cost several times all the rest.
import * as ts from 'typescript';
import { LIMITS } from '../limits.js';
import { memoize, type Project } from '../project.js';
import { declarationsNamedBy } from '../syntax/callability.js';
import {
  functionOf,
  isClassOrInterface,
  isField,
  isRest,
  isStatic,
  parametersOf,
} from '../syntax/declarations.js';
import {
  isNamed,
  isThis,
  keepsReceiver,
  unwrap,
  withoutParentheses,
  type Invocation,
} from '../syntax/nodes.js';
import { isOwnSource } from '../syntax/sources.js';
import { referencedType } from '../syntax/type-names.js';
import { definitionOf } from './lineage.js';
import type { Place } from './places.js';

export interface HandedValue {
  /** The class or literal that declares its methods. */
  readonly owner: ts.ClassLikeDeclaration | ts.ObjectLiteralExpression;
  readonly isClassItself: boolean;
  /** It is named or made here, and is not just any instance that came along. */
  readonly isEvident: boolean;
}

function classNamedBy(project: Project, type: ts.TypeNode): ts.ClassLikeDeclaration | undefined {
  return ts.isTypeReferenceNode(type)
    ? referencedType(project, type)?.declarations?.find(ts.isClassLike)
    : undefined;
}

function valueOf(project: Project, expression: ts.Expression, depth = 0): HandedValue | undefined {
  const value = withoutParentheses(expression);
  if (ts.isNewExpression(value)) {
    const owner =
      ts.isIdentifier(value.expression) ||
      isNamespaced(project, value.expression) ||
      ts.isClassExpression(unwrap(value.expression))
        ? definitionOf(project, value.expression)
        : undefined;
    return owner && ts.isClassLike(owner)
      ? { owner, isClassItself: false, isEvident: true }
      : undefined;
  }
  if (isThis(value)) {
    const member = ts.findAncestor(
      value,
      (node) => !keepsReceiver(node) || ts.isClassElement(node),
    );
    const owner = member?.parent;
    return member && owner && ts.isClassElement(member) && ts.isClassLike(owner)
      ? { owner, isClassItself: isStatic(member), isEvident: false }
      : undefined;
  }
  if (depth > 0 && ts.isObjectLiteralExpression(value))
    return { owner: value, isClassItself: false, isEvident: true };
  if (ts.isClassExpression(value)) return { owner: value, isClassItself: true, isEvident: true };
  if (ts.isAsExpression(value) && ts.isConstTypeReference(value.type))
    return valueOf(project, value.expression, depth);
  const [declaration] =
    depth < LIMITS.aliases
      ? declarationsNamedBy(project, value).filter((found) => !ts.isInterfaceDeclaration(found))
      : [];
  if (!declaration) return undefined;
  if (ts.isClassLike(declaration))
    return { owner: declaration, isClassItself: true, isEvident: true };
  if (!ts.isVariableDeclaration(declaration) && !isField(declaration)) return undefined;
  if (declaration.type) {
    const owner = classNamedBy(project, declaration.type);
    return owner && { owner, isClassItself: false, isEvident: false };
  }
  const initializer = ts.isPropertySignature(declaration) ? undefined : declaration.initializer;
  return initializer && valueOf(project, initializer, depth + 1);
}

function isNamespaced(project: Project, expression: ts.Expression): boolean {
  return (
    ts.isPropertyAccessExpression(expression) && declarationsNamedBy(project, expression).length > 0
  );
}

/** The value, if the project's own source declares it. */
export function handedValueOf(
  project: Project,
  expression: ts.Expression,
): HandedValue | undefined {
  const value = valueOf(project, expression);
  return value && isOwnSource(project, value.owner) ? value : undefined;
}

/** The annotations that a place's type comes from, or `undefined` where only the checker can tell. */
function annotationsOf(project: Project, place: Place): ts.TypeNode[] | undefined {
  if (place.kind !== 'argument') return place.kind === 'stated' ? [place.annotation] : undefined;
  const callees = calleesOf(project, place.call);
  if (callees.length === 0) return undefined;
  return callees.flatMap((callee) => {
    const parameters = parametersOf(callee);
    const last = parameters.at(-1);
    return (parameters[place.position] ?? (last && isRest(last) ? last : undefined))?.type ?? [];
  });
}

function calleesOf(project: Project, { expression }: Invocation): ts.SignatureDeclaration[] {
  const callee = unwrap(expression);
  const named = declarationsNamedBy(project, callee);
  const declarations =
    named.length === 0 && ts.isPropertyAccessExpression(callee)
      ? membersAt(project, callee)
      : named;
  return declarations.flatMap((found): readonly ts.SignatureDeclaration[] => {
    if (ts.isClassLike(found)) return found.members.filter(ts.isConstructorDeclaration);
    const value = ts.isVariableDeclaration(found) ? (found.type ?? found.initializer) : found;
    return [(value && functionOf(value)) ?? []].flat();
  });
}

/** The member of a variable or field whose annotation names its type. */
function membersAt(
  project: Project,
  { expression, name }: ts.PropertyAccessExpression,
): readonly ts.Declaration[] {
  const [holder] = declarationsNamedBy(project, expression);
  const type =
    holder && (ts.isVariableDeclaration(holder) || isField(holder)) ? holder.type : undefined;
  const symbol =
    type && ts.isTypeReferenceNode(type) && !type.typeArguments
      ? referencedType(project, type)
      : undefined;
  const owners = symbol?.declarations?.filter(isClassOrInterface) ?? [];
  return owners
    .flatMap(({ members }): readonly (ts.ClassElement | ts.TypeElement)[] => members)
    .filter((member) => member.name && isNamed(member.name, name.text));
}

/** Whether an annotation could give a value of this class a type that the class does not declare. */
function mayBeForeign(
  project: Project,
  annotation: ts.TypeNode,
  declared: (symbol: ts.Symbol) => boolean,
  depth = 0,
): boolean {
  const inner = (node: ts.TypeNode | undefined): boolean =>
    node !== undefined &&
    depth < LIMITS.aliases &&
    mayBeForeign(project, node, declared, depth + 1);
  if (ts.isUnionTypeNode(annotation)) return annotation.types.some(inner);
  if (ts.isArrayTypeNode(annotation)) return inner(annotation.elementType);
  if (ts.isTypeOperatorNode(annotation) || ts.isParenthesizedTypeNode(annotation))
    return inner(annotation.type);
  if (!ts.isTypeReferenceNode(annotation)) {
    return (
      !ts.isLiteralTypeNode(annotation) &&
      !ts.isThisTypeNode(annotation) &&
      annotation.kind > ts.SyntaxKind.LastKeyword
    );
  }
  const symbol = referencedType(project, annotation);
  if (!symbol || declared(symbol)) return false;
  const variable = symbol.declarations?.find(ts.isTypeParameterDeclaration);
  if (variable) return isClassOrInterface(variable.parent) || inner(variable.constraint);
  return annotation.typeArguments !== undefined || mayHaveMethods(project, symbol);
}

/** A type has no part in this if it only has plain properties and methods without parameters. */
const mayHaveMethods = memoize((_project, { declarations = [] }: ts.Symbol): boolean =>
  declarations.some(
    (found) =>
      ts.isTypeAliasDeclaration(found) ||
      (isClassOrInterface(found) &&
        (found.heritageClauses !== undefined ||
          found.members.some((member) =>
            ts.isFunctionLike(member)
              ? member.parameters.length > 0
              : isField(member) &&
                member.type !== undefined &&
                member.type.kind > ts.SyntaxKind.LastKeyword,
          ))),
  ),
);

/** Whether the place of a value may give it a type that it does not declare. */
export function mayGetOtherType(
  project: Project,
  { isEvident }: HandedValue,
  place: Place,
  declared: (symbol: ts.Symbol) => boolean,
): boolean {
  return (
    annotationsOf(project, place)?.some((annotation) =>
      mayBeForeign(project, annotation, declared),
    ) ?? isEvident
  );
}
