import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { hasFlag, isAny, PRIMITIVE, type ScopedType } from '../../compare/types/scope.js';
import type { Project } from '../../support/project.js';
import { builtInName } from '../../syntax/source-files.js';

/** The open types that take any literal, so that a misspelt one would compile. */
const SWALLOWED: readonly [open: ts.TypeFlags, closed: ts.TypeFlags][] = [
  [
    ts.TypeFlags.String,
    ts.TypeFlags.StringLiteral | ts.TypeFlags.TemplateLiteral | ts.TypeFlags.StringMapping,
  ],
  [ts.TypeFlags.TemplateLiteral, ts.TypeFlags.StringLiteral],
  [ts.TypeFlags.Number, ts.TypeFlags.NumberLiteral | ts.TypeFlags.EnumLike],
  [ts.TypeFlags.BigInt, ts.TypeFlags.BigIntLiteral],
  [ts.TypeFlags.ESSymbol, ts.TypeFlags.UniqueESSymbol],
];

/** Whether a wider type leaves callers their checks: of a literal, a key, or a `never` that forbids the call. */
export function keepsChecks(own: readonly ScopedType[], added: readonly ScopedType[]): boolean {
  const has = (flags: ts.TypeFlags): boolean => own.some(({ type }) => hasFlag(type, flags));
  // A brand, a key and a type parameter may each be a kind of any primitive.
  const isDerived = own.some(
    ({ type }) =>
      hasFlag(type, ts.TypeFlags.Instantiable) ||
      (type.isIntersection() && type.types.some((part) => hasFlag(part, PRIMITIVE))),
  );
  return (
    own.length > 0 &&
    !has(ts.TypeFlags.Never) &&
    added.every((value) => {
      const { type } = value;
      if (!hasFlag(type, PRIMITIVE | ts.TypeFlags.Unknown))
        return (
          !isAny(type) &&
          (!type.getStringIndexType() || own.some((mine) => mine.type.getStringIndexType()))
        );
      return (
        !isDerived &&
        !SWALLOWED.some(
          ([open, closed]) => hasFlag(type, open | ts.TypeFlags.Unknown) && has(closed),
        )
      );
    })
  );
}

/** `unknown`, `object`, `{}` and `Function` tell a reader less than any type that they would replace. */
export function saysNothing(project: Project, type: ts.Type): boolean {
  return (
    hasFlag(type, ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive) ||
    ['Function', 'Object'].includes(builtInName(project, type.getSymbol())) ||
    (tsutils.isObjectType(type) &&
      !type.isClassOrInterface() &&
      project.checker.typeToString(type) === '{}')
  );
}
