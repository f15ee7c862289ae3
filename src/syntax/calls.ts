import * as ts from 'typescript';
import { sole } from '../support/collections.js';
import type { Project } from '../support/project.js';
import {
  declarationOfSignature,
  isInJavaScript,
  isRest,
  parametersOf,
  typeNodeOf,
} from './declarations.js';
import { type Invocation, isAssignment, isSuper } from './nodes.js';
import { typeParametersNamedIn } from './references.js';

// What a call resolves to.

/** Where an argument goes, by the overload that the checker picks. */
export interface Destination {
  readonly declaration: ts.SignatureDeclaration;
  readonly parameter: ts.ParameterDeclaration | undefined;
  /** The type parameters that the call infers, since it gives no type arguments. */
  readonly inferred: readonly ts.TypeParameterDeclaration[];
}

export function destinationOf({ checker }: Project, argument: ts.Node): Destination | undefined {
  const call = argument.parent;
  if (!ts.isCallOrNewExpression(call)) return undefined;
  const declaration = declarationOfSignature(checker.getResolvedSignature(call));
  if (!declaration) return undefined;
  const generic = ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
  return {
    declaration,
    parameter:
      parametersOf(declaration)[call.arguments?.findIndex((one) => one === argument) ?? -1],
    inferred: (!call.typeArguments && generic.typeParameters) || [],
  };
}

/** A parameter that an argument may go to. */
export interface Target {
  readonly declaration: ts.SignatureDeclaration | undefined;
  readonly parameter: ts.ParameterDeclaration | undefined;
  /** Missing where the call infers it. */
  readonly type: ts.Type | undefined;
}

/** One for each signature of the callee. The call is not resolved, which for a generic one can take seconds. */
export function targetsOf(
  { checker }: Project,
  call: Invocation,
  argument: ts.Expression,
): Target[] {
  const position = call.arguments?.indexOf(argument) ?? -1;
  if (position < 0) return [];
  const callee = checker.getTypeAtLocation(call.expression).getNonNullableType();
  const isNew = ts.isNewExpression(call) || isSuper(call.expression);
  return (isNew ? callee.getConstructSignatures() : callee.getCallSignatures()).map((signature) => {
    const declaration = declarationOfSignature(signature);
    const all = declaration ? parametersOf(declaration) : [];
    const parameter = all[position] ?? all.find(isRest);
    const generic =
      declaration && ts.isConstructorDeclaration(declaration) ? declaration.parent : declaration;
    const isInferred =
      signature.typeParameters !== undefined &&
      (!parameter ||
        typeParametersNamedIn(typeNodeOf(parameter), generic?.typeParameters).length > 0 ||
        isInJavaScript(parameter));
    return {
      declaration,
      parameter,
      type: isInferred ? undefined : signature.getTypeParameterAtPosition(position),
    };
  });
}

/** The type that a value is checked against, unless only resolving a call would tell. */
export function wantedTypeAt(project: Project, value: ts.Expression): ts.Type | undefined {
  const { checker } = project;
  const { parent } = value;
  // The contextual type of `this.x = …` lacks its `?`.
  if (isAssignment(parent) && parent.right === value) return checker.getTypeAtLocation(parent.left);
  const argument = ts.findAncestor(value, (node) =>
    ts.isStatement(node) || ts.isClassElement(node)
      ? 'quit'
      : ts.isCallOrNewExpression(node.parent) && node.parent.expression !== node,
  );
  if (!argument || !ts.isExpression(argument) || !ts.isCallOrNewExpression(argument.parent))
    return checker.getContextualType(value);
  const target = sole(targetsOf(project, argument.parent, argument));
  if (argument === value) return target?.type;
  return target?.type && !target.declaration?.typeParameters
    ? checker.getContextualType(value)
    : undefined;
}

/** Whether the value is an argument of `isText(x)` or `assertText(x)`. */
export function goesToTypeGuard(project: Project, value: ts.Expression): boolean {
  const result =
    ts.isCallExpression(value.parent) &&
    sole(targetsOf(project, value.parent, value))?.declaration?.type;
  return !!result && ts.isTypePredicateNode(result);
}
