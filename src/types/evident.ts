// Fits that the declarations state. The checker would prove each by comparing every member.
import * as tsutils from 'ts-api-utils';
import type * as ts from 'typescript';
import { memoize, type Project } from '../project.js';
import { heritageNodesOf, namedBaseOf } from '../syntax/heritage-clauses.js';
import { declaredTypeOf, isAny, typeArgumentsOf, unscoped } from './scope.js';

/** Beyond this many the checker is asked after all, so that deep chains stay linear. */
const NEAR_ANCESTORS = 16;

/** Whether `source` is declared as a `target`, or is one but for type arguments that are `any`. */
export function evidentlyFits(project: Project, target: ts.Type, source: ts.Type): boolean {
  if (!tsutils.isObjectType(source)) return false;
  return tsutils
    .unionConstituents(target)
    .some((part) => descendsFrom(project, source, part) || differsInAny(project, source, part));
}

function descendsFrom(project: Project, source: ts.Type, target: ts.Type): boolean {
  if (!target.isClassOrInterface() || target.typeParameters) return false;
  const declared = declaredTypeOf(source);
  if (!declared) return false;
  const seen = new Set([declared.symbol]);
  for (const symbol of seen) {
    if (symbol === target.symbol) return true;
    if (seen.size > NEAR_ANCESTORS) break;
    for (const base of namedBasesOf(project, symbol)) seen.add(base);
  }
  return false;
}

const namedBasesOf = memoize((project, symbol: ts.Symbol) =>
  heritageNodesOf(symbol).flatMap((node) => namedBaseOf(project, node) ?? []),
);

function differsInAny(project: Project, source: ts.Type, target: ts.Type): boolean {
  if (!tsutils.isTypeReference(source) || !tsutils.isTypeReference(target)) return false;
  if (source.target !== target.target) return false;
  const given = typeArgumentsOf(project, unscoped(source));
  return typeArgumentsOf(project, unscoped(target)).every(({ type }, index) => {
    const other = given[index]?.type;
    return other !== undefined && (other === type || isAny(other) || isAny(type));
  });
}
