// The ways in which a subclass of a built-in opts out of being constructed by its methods.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { withSuperclasses } from '../../hierarchy/ancestors.js';
import type { Shape } from '../../hierarchy/shapes.js';
import { initializerOf, isStatic } from '../../syntax/declarations.js';
import {
  findAll,
  isAssignment,
  isGlobalMember,
  isNamed,
  isReflection,
  isThis,
  ownerOfAccess,
  unwrap,
} from '../../syntax/nodes.js';
import { isSpeciesKey } from './factory-calls.js';

export function resetsSpecies(shape: Shape, owner: Shape): boolean {
  for (const current of withSuperclasses(shape)) {
    const node = current === owner ? undefined : current.node;
    const species = node?.members.find(
      (member) =>
        isStatic(member) &&
        member.name &&
        ts.isComputedPropertyName(member.name) &&
        isSpeciesKey(member.name.expression),
    );
    if (species) return !yieldsItself(species, current.name);
    if (node && isResetByAssignment(node, current.name)) return true;
  }
  return false;
}

function yieldsItself(species: ts.ClassElement, name: string): boolean {
  const values = [
    initializerOf(species),
    ...findAll(species, ts.isReturnStatement).map(({ expression }) => expression),
  ].flatMap((value) => (value ? unwrap(value) : []));
  return values.some((value) => isThis(value) || isNamed(value, name));
}

/** `Object.defineProperty(Sub, Symbol.species, …)`, or `Sub.prototype.constructor = Promise`. */
function isResetByAssignment(node: ts.ClassLikeDeclaration, name: string): boolean {
  const file = node.getSourceFile();
  const isClass = (value: ts.Expression | undefined): boolean =>
    value !== undefined &&
    (isNamed(value, name) || (isThis(value) && ts.findAncestor(value, ts.isClassLike) === node));
  const isResetBy = (
    target: ts.Expression | undefined,
    key: ts.Expression | undefined,
  ): boolean => {
    if (!target || !key) return false;
    const owner = unwrap(target);
    if (isSpeciesKey(key)) return isClass(owner);
    // The engine reads `constructor` from the instance.
    const isInstance =
      isClass(ownerOfAccess(owner, 'prototype')) || (isThis(owner) && isClass(owner));
    return (
      isInstance && (ts.isIdentifier(key) || ts.isStringLiteral(key)) && key.text === 'constructor'
    );
  };
  const isReset = (found: ts.Node): found is ts.Node => {
    if (isAssignment(found) && tsutils.isAccessExpression(found.left)) {
      const { left } = found;
      const key = ts.isPropertyAccessExpression(left) ? left.name : left.argumentExpression;
      return isResetBy(left.expression, key) && !isClass(unwrap(found.right));
    }
    if (!ts.isCallExpression(found)) return false;
    const [target, second] = found.arguments;
    if (isReflection(found.expression, 'defineProperty')) return isResetBy(target, second);
    return (
      isGlobalMember(found.expression, 'Object', 'defineProperties') &&
      second !== undefined &&
      ts.isObjectLiteralExpression(second) &&
      second.properties.some(
        ({ name: key }) =>
          key && isResetBy(target, ts.isComputedPropertyName(key) ? key.expression : key),
      )
    );
  };
  return findAll(file, isReset).length > 0;
}
