import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import type { Project } from '../support/project.js';
import { isTested } from './conditions.js';
import { boundKey, isMarkedUnused } from './declarations.js';
import {
  accessOn,
  accessedName,
  isAssignment,
  isFallback,
  isOperator,
  isThis,
  wrapped,
} from './nodes.js';
import { isUsed, referencesTo } from './references.js';

/** What a function does with an object that it is given. */
export interface OptionUses {
  /** `options.a`, `const { a } = options`, or `{ a }` as the parameter. */
  readonly keys: readonly { readonly name: string; readonly isRead: boolean }[];
  /** Where the object is passed on, stored, spread or indexed, so that any key may be read. */
  readonly whole: readonly ts.Node[];
}

function merged(all: readonly OptionUses[]): OptionUses {
  return { keys: all.flatMap(({ keys }) => keys), whole: all.flatMap(({ whole }) => whole) };
}

function keyUse(name: string | undefined, node: ts.Node, isRead = true): OptionUses {
  return name === undefined ? { keys: [], whole: [node] } : { keys: [{ name, isRead }], whole: [] };
}

function usesAt(project: Project, reference: ts.Expression): OptionUses {
  const access = accessOn(reference);
  if (access) return keyUse(accessedName(access), reference);
  const outer = wrapped(reference);
  const { parent } = outer;
  if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name))
    return optionUsesOf(project, parent.name);
  if (
    ts.isBinaryExpression(parent) &&
    isOperator(parent, 'in') &&
    ts.isStringLiteralLike(parent.left)
  )
    return keyUse(parent.left.text, reference);
  const isLeft = ts.isBinaryExpression(parent) && parent.left === outer;
  const isGuard = isTested(outer) || (isLeft && isOperator(parent, '&&'));
  if (isGuard) return merged([]);
  return isLeft && isFallback(parent) ? usesAt(project, parent) : keyUse(undefined, reference);
}

export function optionUsesOf(project: Project, name: ts.BindingName): OptionUses {
  if (ts.isArrayBindingPattern(name)) return keyUse(undefined, name);
  if (ts.isIdentifier(name))
    return merged(referencesTo(project, name).map((use) => usesAt(project, use)));
  return merged(
    name.elements.map((element) =>
      element.dotDotDotToken
        ? optionUsesOf(project, element.name)
        : keyUse(
            boundKey(element),
            element,
            isUsed(project, element.name) || isMarkedUnused(element),
          ),
    ),
  );
}

export function keysRead({ keys }: OptionUses): string[] {
  return keys.filter(({ isRead }) => isRead).map(({ name }) => name);
}

/** The outermost expression that carries an object along: `{ ...defaults, ...(options ?? {}) }`. */
export function carrierOf(value: ts.Expression): ts.Expression {
  const outer = wrapped(value);
  const { parent } = outer;
  if (ts.isSpreadAssignment(parent)) return carrierOf(parent.parent);
  return isFallback(parent) || ts.isConditionalExpression(parent) ? carrierOf(parent) : outer;
}

/** `own` in `this.own = value`. */
export function fieldSetTo({ parent }: ts.Expression): string | undefined {
  const target = isAssignment(parent) && parent.left;
  return target && tsutils.isAccessExpression(target) && isThis(target.expression)
    ? accessedName(target)
    : undefined;
}
