import * as ts from 'typescript';
import { PRIMITIVE, hasFlag, isAny, type ScopedType } from '../../compare/types/scope.js';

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
