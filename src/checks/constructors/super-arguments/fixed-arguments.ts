import * as ts from 'typescript';
import { isTestCode } from '../../../eslint/test-doubles.js';
import { withSuperclasses } from '../../../model/bases/ancestors.js';
import { derivedClassesOf } from '../../../model/references/search.js';
import {
  consistentAncestorOf,
  constructorOf,
  type Subclass,
  subclassOf,
} from '../../../model/subclasses.js';
import type { Project } from '../../../support/project.js';
import { hasModifier, isAbstract } from '../../../syntax/declarations.js';
import { wrapped } from '../../../syntax/nodes.js';
import { nearestFile } from '../../../syntax/source-files.js';
import { type ContractOptions, type DroppedArgument, fixedUnderContract } from './contracts.js';

/** `new class extends Base {}` has one instance, and a private constructor only the class's own. */
function cannotBeConstructed({ node, declaration }: Subclass): boolean {
  if (declaration && hasModifier(declaration, ts.ModifierFlags.Private)) return true;
  if (!ts.isClassExpression(node)) return false;
  const outer = wrapped(node);
  return ts.isNewExpression(outer.parent) && outer.parent.expression === outer;
}

/** The other subclasses of a package's base are out of sight, so nothing shows this one to be odd. */
function isOfAnotherPackage(base: ts.Node, derived: ts.Node): boolean {
  return nearestFile(base, 'package.json') !== nearestFile(derived, 'package.json');
}

function isFixedByAnother(
  project: Project,
  subclass: Subclass,
  { ancestor, positionInAncestor }: DroppedArgument,
  options: ContractOptions,
): boolean {
  // A fake says nothing of how the base is meant to be used.
  const counts = (node: ts.Node): boolean =>
    !isTestCode(project, node.getSourceFile()) ||
    isTestCode(project, subclass.node.getSourceFile());
  return derivedClassesOf(project)
    .filter(counts)
    .some((node) => {
      const other = node !== subclass.node && constructorOf(node) && subclassOf(project, node);
      return (
        !!other &&
        withSuperclasses(other.shape).includes(ancestor) &&
        fixedUnderContract(project, other, options).some(
          (found) => found.ancestor === ancestor && found.positionInAncestor === positionInAncestor,
        )
      );
    });
}

/** Whether fixing this argument is how the subclasses of an abstract base configure it. */
export function isFixedByConvention(
  project: Project,
  subclass: Subclass,
  argument: DroppedArgument,
  options: ContractOptions,
): boolean {
  const base = argument.ancestor.node;
  return (
    argument.reason === 'public' &&
    base !== undefined &&
    isAbstract(base) &&
    !consistentAncestorOf(project, argument.ancestor, options.consistentBases) &&
    (cannotBeConstructed(subclass) ||
      isOfAnotherPackage(base, subclass.node) ||
      isFixedByAnother(project, subclass, argument, options))
  );
}

/** Whether `no-dropped-constructor-args` reports a fixed argument here at its default options. */
export function fixesAgainstContract(project: Project, subclass: Subclass): boolean {
  const options = { checkAllBases: false, consistentBases: [] };
  return fixedUnderContract(project, subclass, options).some(
    (argument) => !isFixedByConvention(project, subclass, argument, options),
  );
}
