// The little that is known of a value while a constructor is followed: enough to read a flag.
import * as ts from 'typescript';
import { isNamed } from '../syntax/nodes.js';

type Primitive = string | number | boolean | null | undefined;

export type Value =
  | { readonly kind: 'unknown' | 'instance' | 'truthy' }
  | { readonly kind: 'primitive'; readonly value: Primitive; readonly missing?: MissingRead }
  | { readonly kind: 'object'; readonly keys: Map<string, Value>; isOpen: boolean }
  | { readonly kind: 'collection'; isEmpty: boolean }
  | { readonly kind: 'function'; readonly node: ts.SignatureDeclaration; readonly frame: Frame };

/** A read of a field that does not exist yet, which gave `undefined`. */
export interface MissingRead {
  readonly field: ts.Declaration;
  readonly level: number;
}

/** One running function. */
export interface Frame {
  /** Where its class stands in the lineage. */
  readonly level: number;
  readonly locals: Map<string, Value>;
}

export const UNKNOWN: Value = { kind: 'unknown' };
export const INSTANCE: Value = { kind: 'instance' };
export const TRUTHY: Value = { kind: 'truthy' };
export const UNDEFINED: Value = primitive(undefined);

export function primitive(value: Primitive): Value {
  return { kind: 'primitive', value };
}

export function truthOf(value: Value): boolean | undefined {
  if (value.kind === 'unknown') return undefined;
  return value.kind === 'primitive' ? Boolean(value.value) : true;
}

export function isNullishValue(value: Value): boolean | undefined {
  if (value.kind === 'unknown') return undefined;
  return value.kind === 'primitive' && (value.value === null || value.value === undefined);
}

export function isEmpty(value: Value): boolean {
  if (value.kind === 'object') return !value.isOpen && value.keys.size === 0;
  return isNullishValue(value) === true || (value.kind === 'collection' && value.isEmpty);
}

/** What a value is if it may be either of two. */
export function either(a: Value, b: Value): Value {
  return a === b || areEqual(a, b, true) === true ? a : UNKNOWN;
}

export function areEqual(a: Value, b: Value, isStrict: boolean): boolean | undefined {
  if (a.kind === 'unknown' || b.kind === 'unknown') return undefined;
  if (a.kind !== 'primitive' || b.kind !== 'primitive') {
    return a.kind === 'primitive' || b.kind === 'primitive' ? false : undefined;
  }
  return a.value === b.value || (!isStrict && isNullishValue(a) === true && isNullishValue(b));
}

export function keyOfValue(value: Value, key: string | undefined): Value {
  if (value.kind === 'collection') {
    return value.isEmpty && (key === 'length' || key === 'size') ? primitive(0) : UNKNOWN;
  }
  if (value.kind !== 'object' || key === undefined)
    return isNullishValue(value) ? UNDEFINED : UNKNOWN;
  return value.keys.get(key) ?? (value.isOpen ? UNKNOWN : UNDEFINED);
}

/** Copies the keys of one value onto an object, as a spread does. */
export function spreadInto(target: Value, source: Value): void {
  if (target.kind !== 'object' || isNullishValue(source)) return;
  if (source.kind !== 'object' || source.isOpen) {
    target.keys.clear();
    target.isOpen = true;
  }
  if (source.kind === 'object') for (const [key, value] of source.keys) target.keys.set(key, value);
}

export function literalValueOf(node: ts.Node): Value | undefined {
  if (ts.isStringLiteralLike(node)) return primitive(node.text);
  if (ts.isNumericLiteral(node)) return primitive(Number(node.text));
  if (node.kind === ts.SyntaxKind.NullKeyword) return primitive(null);
  if (isNamed(node, 'undefined')) return UNDEFINED;
  const isTrue = node.kind === ts.SyntaxKind.TrueKeyword;
  return isTrue || node.kind === ts.SyntaxKind.FalseKeyword ? primitive(isTrue) : undefined;
}

/** The result of a comparison, where both sides are known well enough. */
export function compare(operator: ts.SyntaxKind, a: Value, b: Value): Value {
  const kind = ts.SyntaxKind;
  const isStrict =
    operator === kind.EqualsEqualsEqualsToken || operator === kind.ExclamationEqualsEqualsToken;
  const isNegated =
    operator === kind.ExclamationEqualsToken || operator === kind.ExclamationEqualsEqualsToken;
  if (isStrict || isNegated || operator === kind.EqualsEqualsToken) {
    const areSame = areEqual(a, b, isStrict);
    return areSame === undefined ? UNKNOWN : primitive(areSame !== isNegated);
  }
  if (operator === kind.InstanceOfKeyword && a.kind === 'primitive') return primitive(false);
  if (a.kind !== 'primitive' || b.kind !== 'primitive') return UNKNOWN;
  if (typeof a.value === 'string' || typeof b.value === 'string') return UNKNOWN;
  const difference = Number(a.value) - Number(b.value);
  if (operator === kind.LessThanToken) return primitive(difference < 0);
  if (operator === kind.GreaterThanToken) return primitive(difference > 0);
  if (operator === kind.LessThanEqualsToken) return primitive(difference <= 0);
  return operator === kind.GreaterThanEqualsToken ? primitive(difference >= 0) : UNKNOWN;
}
