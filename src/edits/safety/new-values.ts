import * as ts from 'typescript';
import {
  alternativesOf,
  hasFlag,
  isNullish,
  type ScopedType,
  unscoped,
} from '../../compare/types/scope.js';
import type { Project } from '../../support/project.js';
import { conditionsAt, equalityOf, isTested } from '../../syntax/conditions.js';
import {
  isFunctionValue,
  isNull,
  isOperator,
  isSameSyntax,
  isUndefined,
  isWritten,
} from '../../syntax/nodes.js';
import { excludedBy, type Nullish, NULLISH } from '../../syntax/nullish.js';
import { occurrencesIn } from '../../syntax/references.js';

// The values that a wider type lets into a parameter.

export interface NewValues {
  readonly nullish: readonly Nullish[];
  readonly others: readonly ScopedType[];
}

export const OMITTED: NewValues = { nullish: ['undefined'], others: [] };

/** A parameter, or a key of it, that is to take new values. */
export interface Widened {
  readonly project: Project;
  readonly declaration: ts.SignatureDeclaration;
  readonly uses: readonly ts.Expression[];
  readonly values: NewValues;
  /** Whether `super` takes the values, of a use that goes to it in the parameter's own position. */
  readonly forwarding: (use: ts.Expression) => boolean | undefined;
}

export function newValuesOf(types: readonly ScopedType[]): NewValues {
  const all = types.flatMap(alternativesOf);
  return {
    nullish: NULLISH.filter((value) =>
      all.some(
        ({ type }) => isNullish(type) && hasFlag(type, ts.TypeFlags.Null) === (value === 'null'),
      ),
    ),
    others: all.filter(({ type }) => !isNullish(type)),
  };
}

export function isEmpty({ nullish, others }: NewValues): boolean {
  return nullish.length + others.length === 0;
}

export function typesOfValues({ checker }: Project, { nullish, others }: NewValues): ScopedType[] {
  const typeOf = (value: Nullish): ts.Type =>
    value === 'null' ? checker.getNullType() : checker.getUndefinedType();
  return [...others, ...nullish.map(typeOf).map(unscoped)];
}

/** The values that can come to a node, past the direct tests of `subject` for `null` and `undefined`. */
export function valuesAt(
  { declaration, values }: Widened,
  node: ts.Node,
  subject: ts.Expression,
): NewValues {
  const name = ts.isIdentifier(subject) && occurrencesIn(declaration).get(subject.text);
  // Tests are matched by name, so they show nothing where it is shadowed or assigned.
  if (name && (name.declarations.length > 1 || name.references.some(isWritten))) return values;
  // The compiler forgets a test inside a hoisted function, and that of a property inside any.
  const scope = ts.findAncestor(node.parent, (around) =>
    name && isFunctionValue(around) && around !== declaration
      ? false
      : ts.isFunctionLike(around) || ts.isClassLike(around),
  );
  const excluded = conditionsAt(node, scope ?? declaration).flatMap((condition) =>
    excludedBy(condition, (other) => isSameSyntax(other, subject)),
  );
  return { ...values, nullish: values.nullish.filter((value) => !excluded.includes(value)) };
}

/** The test of a value's truth, kind or identity, if that is how it is used. */
export function testOf(value: ts.Expression): ts.Expression | undefined {
  const { parent } = value;
  if (ts.isTypeOfExpression(parent)) return testOf(parent) ?? parent;
  if (
    ts.isBinaryExpression(parent) &&
    (equalityOf(parent) || isOperator(parent, 'instanceof', 'in'))
  )
    return parent;
  return isTested(value) || ts.isSwitchStatement(parent) ? value : undefined;
}

/** `x`, `!x`, `x == null` or `typeof x === 'undefined'`, which tell only whether it is there. */
export function isTestOfAbsence(test: ts.Expression, value: ts.Expression): boolean {
  if (test === value) return !ts.isSwitchStatement(value.parent);
  return (
    ts.isBinaryExpression(test) &&
    [test.left, test.right].some(
      (side) =>
        isNull(side) ||
        isUndefined(side) ||
        (ts.isStringLiteral(side) && side.text === 'undefined'),
    )
  );
}
