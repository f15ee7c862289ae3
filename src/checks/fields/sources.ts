// Where a value comes from, followed by the names of parameters back to the subclass's caller.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { isDeferred } from '../../compare/assignability/structure.js';
import { slotAt } from '../../compare/signatures/forms.js';
import { isOpenBag } from '../../compare/types/options-objects.js';
import {
  alternativesOf,
  hasFlag,
  isTop,
  isTypeParameter,
  type ScopedType,
} from '../../compare/types/scope.js';
import { takenByClass } from '../../model/subclasses.js';
import type { Project } from '../../support/project.js';
import { initializerOf, isPublic, isRest, parametersOf } from '../../syntax/declarations.js';
import { isLiteral, isNull, isOperator, isUndefined, unwrap } from '../../syntax/nodes.js';
import { boundNames, declarationAt, isReassigned, referencesIn } from '../../syntax/references.js';
import type { FieldSource } from './declarations.js';

export type Source =
  /** The caller chooses it. The position is missing for a part of an argument. */
  | { readonly kind: 'caller'; readonly position?: number }
  | { readonly kind: 'expression'; readonly node: ts.Expression; readonly call: Call }
  /** `undefined`, as for an argument that is left out, or else not known. */
  | { readonly kind: 'none' };

export const NONE: Source = { kind: 'none' };

/** A function that runs, and the source of each of its arguments. */
export interface Call {
  readonly declaration?: ts.SignatureDeclaration;
  readonly argumentAt: (position: number) => Source;
}

function parameterNamed(
  project: Project,
  { declaration }: Call,
  name: ts.Node,
): ts.ParameterDeclaration | undefined {
  const text = ts.isIdentifier(name) ? name.text : '';
  const parameter = declaration?.parameters.find((found) =>
    boundNames(found.name).some((bound) => bound.text === text),
  );
  return parameter && !isReassigned(project, parameter) ? parameter : undefined;
}

export function sourceOfParameter(
  project: Project,
  parameter: ts.ParameterDeclaration,
  call: Call,
): Source {
  const passed = call.argumentAt(parametersOf(parameter.parent).indexOf(parameter));
  return passed === NONE &&
    parameter.initializer &&
    referencesIn(parameter.initializer).length === 0
    ? sourceOf(project, parameter.initializer, call)
    : passed;
}

export function sourceOf(project: Project, expression: ts.Expression, call: Call): Source {
  const node = unwrap(expression);
  if (isUndefined(node)) return NONE;
  const isPart = tsutils.isAccessExpression(node);
  const parameter = parameterNamed(project, call, isPart ? unwrap(node.expression) : node);
  if (!parameter || isRest(parameter)) return { kind: 'expression', node, call };
  const whole = sourceOfParameter(project, parameter, call);
  if (!isPart && ts.isIdentifier(parameter.name)) return whole;
  return whole.kind === 'caller' ? { kind: 'caller' } : NONE;
}

/** The arguments of a call that stands in the function of `call`. */
export function argumentsFrom(
  project: Project,
  passed: readonly ts.Expression[] | undefined,
  call: Call,
): Call['argumentAt'] {
  const spread = passed?.find(ts.isSpreadElement);
  const start = spread && passed ? passed.indexOf(spread) : Infinity;
  return (position) => {
    const argument = position < start ? passed?.[position] : undefined;
    if (argument) return sourceOf(project, argument, call);
    const rest =
      spread && position >= start && parameterNamed(project, call, unwrap(spread.expression));
    return rest && isRest(rest)
      ? call.argumentAt(parametersOf(rest.parent).indexOf(rest) + position - start)
      : NONE;
  };
}

function mayHaveKey(
  project: Project,
  scoped: ScopedType,
  field: FieldSource,
  name: string,
): boolean {
  return alternativesOf(scoped).some((value) => {
    const { type } = value;
    if (type.getProperty(name)) return true;
    const isOpen =
      isTop(type) ||
      isTypeParameter(type) ||
      hasFlag(type, ts.TypeFlags.NonPrimitive) ||
      isOpenBag(value) ||
      isDeferred(project, value);
    // Data that may have any key is meant for the public fields that wait for a value.
    return (
      isOpen &&
      ts.isPropertyDeclaration(field) &&
      isPublic(field) &&
      !field.initializer &&
      !field.questionToken
    );
  });
}

/** The source of a key in an object that is copied onto an instance of `owner`. */
export function sourceOfKey(
  project: Project,
  source: Source,
  owner: ts.ClassLikeDeclaration,
  field: FieldSource,
  name: string,
): Source {
  if (source.kind === 'caller') {
    const { position } = source;
    const slots = takenByClass(project, owner).forms.flatMap(
      (form) => (position === undefined ? undefined : slotAt(form, position)) ?? [],
    );
    return slots.some(({ type }) => mayHaveKey(project, type, field, name))
      ? { kind: 'caller' }
      : NONE;
  }
  if (source.kind === 'none' || !ts.isObjectLiteralExpression(source.node)) return NONE;
  for (const property of source.node.properties.toReversed()) {
    const isSpread = ts.isSpreadAssignment(property);
    const value = isSpread ? property.expression : initializerOf(property);
    const part = value ? sourceOf(project, value, source.call) : NONE;
    if (!isSpread && property.name.getText() === name) return part;
    const spread = isSpread ? sourceOfKey(project, part, owner, field, name) : NONE;
    if (spread !== NONE) return spread;
  }
  return NONE;
}

/** A text that equal constants share, where the syntax or a literal type shows one. */
export function constantOf(project: Project, source: Source): string | undefined {
  const { checker } = project;
  if (source.kind !== 'expression') return undefined;
  // `this.row = this.column = 1`, and `this.row = Cursor.START`.
  let { node } = source;
  while (ts.isBinaryExpression(node) && isOperator(node, '=')) node = unwrap(node.right);
  const named =
    tsutils.isEntityNameExpression(node) || ts.isPropertyAccessExpression(node)
      ? declarationAt(project, node)
      : undefined;
  const value = named && ts.isPropertyDeclaration(named) && named.initializer;
  if (value && isLiteral(unwrap(value))) node = unwrap(value);
  if (ts.isArrayLiteralExpression(node) || ts.isObjectLiteralExpression(node)) {
    const items = ts.isArrayLiteralExpression(node) ? node.elements : node.properties;
    const mayBeEmpty = items.every(
      (item) => ts.isSpreadElement(item) || ts.isSpreadAssignment(item),
    );
    return items.length === 0 ? 'empty' : mayBeEmpty ? undefined : 'filled';
  }
  if (ts.isNewExpression(node)) return node.arguments?.length ? undefined : 'empty';
  if (!isLiteral(node) && !tsutils.isEntityNameExpression(node)) return undefined;
  if (isNull(node)) return 'null';
  const type = checker.getTypeAtLocation(node);
  if (type.isStringLiteral() || type.isNumberLiteral()) return JSON.stringify(type.value);
  return hasFlag(type, ts.TypeFlags.BooleanLiteral) ? checker.typeToString(type) : undefined;
}
