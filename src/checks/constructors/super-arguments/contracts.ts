import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import type * as ts from 'typescript';
import { mayOmit } from '../../../compare/signatures/arguments.js';
import { superclassOf } from '../../../model/bases/ancestors.js';
import type { Shape } from '../../../model/bases/shapes.js';
import { forwardedTo } from '../../../model/forwarding.js';
import {
  baseConstructorOf,
  consistentAncestorOf,
  constructorOf,
  ignoresConstructor,
  minimumAncestorOf,
  type Subclass,
  subclassOfShape,
} from '../../../model/subclasses.js';
import { groupBy, type NonEmpty } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { isAbstract, isPublic } from '../../../syntax/declarations.js';
import { fixedArguments, type SuperArgument, superArgumentsOf } from './required-arguments.js';
import { unusedParameters } from './unused-parameters.js';

export interface ContractOptions {
  readonly consistentBases: TypeOrValueSpecifier[];
  readonly checkAllBases: boolean;
}

/** The base whose constructor promises an argument, and why that promise binds. */
export interface Contract {
  readonly ancestor: Shape;
  readonly reason: 'consistent' | 'minimum' | 'public';
  /** Where the ancestor's constructor takes the argument. */
  readonly positionInAncestor: number;
}

export interface DroppedArgument extends SuperArgument, Contract {}

/** The arguments that a subclass fixes although its base's constructor is a contract. */
export function fixedUnderContract(
  project: Project,
  subclass: Subclass,
  options: ContractOptions,
): DroppedArgument[] {
  return fixedArguments(project, subclass).flatMap((argument) => {
    const contract = contractFor(project, subclass, argument.position, options);
    return contract ? [{ ...argument, ...contract }] : [];
  });
}

/** Follows an argument up through the constructors that pass it on. */
function contractFor(
  project: Project,
  subclass: Subclass,
  start: number,
  { consistentBases, checkAllBases }: ContractOptions,
): Contract | undefined {
  let position: number | undefined = start;
  let derived: Subclass | undefined = subclass;
  while (derived && position !== undefined) {
    const ancestor = superclassOf(derived.shape);
    const { declaration, callable } = baseConstructorOf(project, derived);
    const at: number = position;
    if (
      !ancestor ||
      ignoresConstructor(ancestor) ||
      callable.forms.some((form) => mayOmit(form, at))
    )
      break;
    if (consistentAncestorOf(project, ancestor, consistentBases) === ancestor) {
      return { ancestor, reason: 'consistent', positionInAncestor: at };
    }
    const minimum = minimumAncestorOf(ancestor);
    if (minimum === ancestor) return { ancestor, reason: 'minimum', positionInAncestor: at };
    if (
      declaration &&
      !isPublic(declaration) &&
      !minimum &&
      !consistentAncestorOf(project, ancestor, consistentBases)
    )
      break;
    const { node } = ancestor;
    const isOpen = !declaration || isPublic(declaration);
    if (isOpen && !minimum && (checkAllBases || (node && isAbstract(node))))
      return { ancestor, reason: 'public', positionInAncestor: at };
    const own = node && constructorOf(node);
    const parameter: ts.ParameterDeclaration | undefined = own?.parameters[at];
    if (own) position = parameter && forwardedTo(parameter)[0];
    derived = subclassOfShape(project, ancestor);
  }
  return undefined;
}

/** The arguments that are fixed, faked and omitted, each kind together. */
export function unsuppliedArguments(
  project: Project,
  subclass: Subclass,
  options: ContractOptions,
  isReported: (argument: DroppedArgument) => boolean,
): NonEmpty<SuperArgument | DroppedArgument>[] {
  // An argument that is accepted and then lost is reported on its parameter.
  const claimed = unusedParameters(project, subclass).map(({ position }) => position);
  const all = [
    ...fixedUnderContract(project, subclass, options).filter(isReported),
    ...superArgumentsOf(project, subclass).filter(({ kind }) => kind !== 'fixed'),
  ].filter(({ position }) => !claimed.includes(position));
  return [...groupBy(all, ({ kind }) => kind).values()];
}
