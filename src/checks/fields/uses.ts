// What code does with a value that it has read, as far as the syntax around the read shows.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { usedNameOf } from '../../model/member-uses.js';
import { throwsOnUndefined } from '../../syntax/absence.js';
import { equalityOf } from '../../syntax/conditions.js';
import { isAssignment, isThis, isWritten, unwrap, wrapped } from '../../syntax/nodes.js';
import { handlesNullish } from '../../syntax/nullish.js';

export interface Use {
  /** It throws on `undefined`, as `value.length` and `value()` do. */
  readonly throws: boolean;
  /** `kept`: it is stored or passed on. `returned`: the caller decides. `dropped`: tested, or not known. */
  readonly fate: 'dropped' | 'kept' | 'returned';
  /** It is returned as it is, so that a caller which throws on the result throws on it. */
  readonly isResult?: boolean;
}

export const DROPPED: Use = { throws: false, fate: 'dropped' };

/** A use inside a function, given what its caller does with the result. */
export function resultUse(own: Use, caller: Use): Use {
  const throws = own.throws || (own.isResult === true && caller.throws);
  return { throws, fate: own.fate === 'returned' ? caller.fate : own.fate };
}

/** `return value` in a member. What a callback returns goes elsewhere. */
function isResult({ parent }: ts.Expression): boolean {
  const owner = ts.isReturnStatement(parent) && ts.findAncestor(parent, ts.isFunctionLike);
  return !!owner && ts.isClassElement(owner);
}

function fateOf(expression: ts.Expression, name: string): Use['fate'] {
  const value = wrapped(expression);
  const { parent } = value;
  if (handlesNullish(value) || equalityOf(parent)) return 'dropped';
  if (isResult(value)) return 'returned';
  if (ts.isPropertyDeclaration(parent) || isWritten(value)) return 'kept';
  if (isAssignment(parent)) {
    // `this.n = (this.n + 1) % 9` leaves no trace once the field is set.
    const isSelf = tsutils.isAccessExpression(parent.left) && usedNameOf(parent.left) === name;
    return isSelf ? 'dropped' : 'kept';
  }
  if (ts.isCallOrNewExpression(parent) && parent.expression !== value) {
    // A method of the instance may well test its argument.
    const callee = unwrap(parent.expression);
    if (tsutils.isAccessExpression(callee) && isThis(unwrap(callee.expression))) return 'dropped';
    if (ts.isExpressionStatement(wrapped(parent).parent)) return 'kept';
  }
  const whole =
    ts.isTemplateSpan(parent) || ts.isPropertyAssignment(parent) ? parent.parent : parent;
  return ts.isExpression(whole) && !ts.isVoidExpression(whole) && !ts.isArrowFunction(whole)
    ? fateOf(whole, name)
    : 'dropped';
}

/** `name` is the member that the expression reads. */
export function useAt(expression: ts.Expression, name: string): Use {
  const value = wrapped(expression);
  return { throws: throwsOnUndefined(value), fate: fateOf(value, name), isResult: isResult(value) };
}
