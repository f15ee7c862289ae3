// Fits that the declarations state. The checker would prove each by comparing every member.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { memoize, type Project } from '../project.js';
import { originAt } from '../syntax/references.js';
import { isAny, typeArgumentsOf, unscoped } from './scope.js';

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
  const declared = tsutils.isTypeReference(source) ? source.target : source;
  if (!declared.isClassOrInterface()) return false;
  const seen = new Set([declared.symbol]);
  for (const symbol of seen) {
    if (symbol === target.symbol) return true;
    if (seen.size > NEAR_ANCESTORS) break;
    for (const base of namedBasesOf(project, symbol)) seen.add(base);
  }
  return false;
}

const namedBasesOf = memoize((project, { declarations = [] }: ts.Symbol): ts.Symbol[] =>
  declarations
    .flatMap((found) =>
      ts.isClassLike(found) || ts.isInterfaceDeclaration(found)
        ? (found.heritageClauses ?? [])
        : [],
    )
    .flatMap(({ token, parent, types }) => {
      // A class may extend a value that merely shares its name with an interface.
      const isValue = token === ts.SyntaxKind.ExtendsKeyword && ts.isClassLike(parent);
      const isType = (symbol: ts.Symbol): boolean =>
        tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Class) ||
        (!isValue && tsutils.isSymbolFlagSet(symbol, ts.SymbolFlags.Interface));
      return types.flatMap(({ expression }) => originAt(project, expression) ?? []).filter(isType);
    }),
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
