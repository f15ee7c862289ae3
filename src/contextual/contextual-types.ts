// The type that its place gives to an expression.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import type { Project } from '../project/project.js';
import { isField, isInJavaScript, parametersOf } from '../syntax/declarations.js';
import { findAll, isAssignment, isFallback, isFunctionValue } from '../syntax/nodes.js';
import { declaredTypeAt, originAt } from '../syntax/references.js';
import { builtInName } from '../syntax/source-files.js';
import { hasFlag } from '../types/scope.js';

/** The expression that a value is a part or a branch of, and whose type it takes its own from. */
function wholeOf(value: ts.Node): ts.Node | undefined {
  const { parent } = value;
  if (ts.isPropertyAssignment(parent) || ts.isShorthandPropertyAssignment(parent))
    return parent.parent;
  const passesTypeOn =
    ts.isParenthesizedExpression(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== value) ||
    (ts.isAsExpression(parent) && ts.isConstTypeReference(parent.type)) ||
    isFallback(parent);
  return passesTypeOn ? parent : undefined;
}

/**
 * Where a value gets its contextual type from. `stated` is an annotation, `satisfies` or a return
 * type. `implied` is an argument, an assignment, a JSX attribute or the result of a callback.
 */
type Place = 'stated' | 'implied';

export function placeOf(value: ts.Node): Place | undefined {
  let outer = value;
  for (let whole = wholeOf(outer); whole; whole = wholeOf(outer)) outer = whole;
  const { parent } = outer;
  const stated = (annotation: ts.TypeNode | undefined): Place | undefined => annotation && 'stated';
  if (ts.isVariableDeclaration(parent) && isInJavaScript(parent))
    return stated(ts.getJSDocType(parent));
  if (ts.isSatisfiesExpression(parent) || ts.isVariableDeclaration(parent) || isField(parent)) {
    return stated(parent.type);
  }
  if (ts.isReturnStatement(parent) || ts.isArrowFunction(parent) || ts.isYieldExpression(parent)) {
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    const isCallback =
      owner &&
      (isFunctionValue(owner)
        ? placeOf(owner)
        : ts.isObjectLiteralExpression(owner.parent) && placeOf(owner.parent));
    return stated(owner?.type) ?? (isCallback ? 'implied' : undefined);
  }
  if (ts.isCallOrNewExpression(parent)) return parent.expression === outer ? undefined : 'implied';
  const isImplied = ts.isJsxExpression(parent)
    ? ts.isJsxAttribute(parent.parent)
    : isAssignment(parent) && parent.right === outer;
  return isImplied ? 'implied' : undefined;
}

/** A parameter of type `T` takes the argument's own type, and the callee uses it as the constraint. */
function constraintAt(project: Project, value: ts.Expression): ts.Type | undefined {
  const { checker } = project;
  const { parent } = value;
  if (!ts.isCallOrNewExpression(parent)) return undefined;
  const declaration = checker.getResolvedSignature(parent)?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration) || parent.typeArguments) return undefined;
  const written =
    parametersOf(declaration)[parent.arguments?.indexOf(value) ?? -1]?.type?.getText();
  const variables =
    declaration.typeParameters ??
    (ts.isConstructorDeclaration(declaration) ? declaration.parent.typeParameters : undefined);
  const constraint = variables?.find(({ name }) => name.text === written)?.constraint;
  const isGeneric =
    constraint &&
    findAll(constraint, ts.isTypeReferenceNode).some(({ typeName }) =>
      originAt(project, typeName)?.declarations?.some(ts.isTypeParameterDeclaration),
    );
  return constraint && !isGeneric ? checker.getTypeFromTypeNode(constraint) : undefined;
}

/** The object types that an expression may be taken as, by the overload that its call resolves to. */
function typesOfPlace(project: Project, value: ts.Expression): ts.Type[] {
  const { checker } = project;
  const { parent } = value;
  // Reads an annotation directly: asked for one contextual type, the native checker finds many.
  const isAnnotated =
    ts.isVariableDeclaration(parent) ||
    ts.isPropertyDeclaration(parent) ||
    ts.isSatisfiesExpression(parent);
  const contextual =
    isAnnotated && parent.type
      ? checker.getTypeFromTypeNode(parent.type)
      : (constraintAt(project, value) ?? checker.getContextualType(value));
  const objects = (contextual ? tsutils.unionConstituents(contextual) : []).filter((type) =>
    hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection),
  );
  // What an async function returns may also be a promise of it.
  const plain = objects.filter(
    (type) => !/^Promise(Like)?$/.test(builtInName(project, type.getSymbol())),
  );
  return plain.length > 0 ? plain : objects;
}

/** The one declared type that a value is taken as. Of a union, that is the member which it fits. */
export function targetOf(project: Project, value: ts.Expression): ts.Type | undefined {
  const { checker } = project;
  const all = typesOfPlace(project, value);
  const fits = (type: ts.Type): boolean =>
    checker.isTypeAssignableTo(declaredTypeAt(project, value), type);
  const [target, ...others] = all.length > 1 ? all.filter(fits) : all;
  // A type that is inferred from this literal or another declares nothing.
  const isInferred =
    placeOf(value) !== 'stated' &&
    target?.getSymbol()?.declarations?.some(ts.isObjectLiteralExpression);
  return others.length > 0 || isInferred ? undefined : target;
}
