import * as ts from 'typescript';
import { suggestion, type Repair } from '../../../edits/repair.js';
import { judgeOmission } from '../../../edits/safety/body.js';
import { makeOptional } from '../../../edits/signature/make-optional.js';
import { moveIntoOptions, type KeywordRepair } from '../../../edits/signature/options-object.js';
import { isProvedFix } from '../../../edits/verdict.js';
import { superclassOf } from '../../../model/bases/ancestors.js';
import { forwardedTo } from '../../../model/forwarding.js';
import { allDefined, sole } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { isOptional, isRest } from '../../../syntax/declarations.js';
import { copiesStateOtherwise, isRestored } from '../copies/copies.js';
import { isOwnState } from '../copies/lost-state.js';
import type { Incompatibility } from '../factories/incompatibility.js';
import { inheritedFactories, type Factory } from '../factories/inherited-factories.js';

/** The constructor, where it is the only signature and so can be edited alone. */
export function soleConstructor({
  subclass,
}: Incompatibility): ts.ConstructorDeclaration | undefined {
  return sole(subclass.node.members.filter(ts.isConstructorDeclaration));
}

/** Whether the faults are all extras, and none is one of the base's parameters out of its place. */
function hasOnlyExtras({ faults, reach }: Incompatibility): boolean {
  return faults.every(({ kind, slot, position }) => {
    const targets = slot?.declaration ? forwardedTo(slot.declaration) : [];
    return kind === 'required' && targets.every((target) => target === position || target >= reach);
  });
}

export function omissionTask(
  project: Project,
  parameters: readonly ts.ParameterDeclaration[],
): Record<string, boolean> {
  const copes = (parameter: ts.ParameterDeclaration): boolean =>
    isOptional(parameter) || isProvedFix(judgeOmission(project, undefined, parameter));
  return { 'handle `undefined`': !parameters.every(copes) };
}

export function makeExtrasOptional(project: Project, finding: Incompatibility): Repair | undefined {
  const parameters = allDefined(finding.faults.map(({ slot }) => slot?.declaration));
  const applies = soleConstructor(finding) && hasOnlyExtras(finding) && !isArray(finding);
  const edits = applies && parameters && makeOptional(project, parameters);
  return edits ? suggestion(edits, omissionTask(project, parameters)) : undefined;
}

export function moveExtrasIntoOptions(
  project: Project,
  finding: Incompatibility,
): KeywordRepair | undefined {
  const declaration = soleConstructor(finding);
  const { faults, reach } = finding;
  if (!declaration || isArray(finding)) return undefined;
  if (hasOnlyExtras(finding) && faults[0].position >= reach)
    return moveIntoOptions(project, declaration, reach);
  const sorted = baseFirst(finding);
  return sorted && moveIntoOptions(project, declaration, sorted.shared, { all: sorted.order });
}

/** The inherited method that copies an instance without its extras. Optional ones would be lost unseen. */
export function copyMethodOf(project: Project, { subclass }: Incompatibility): string | undefined {
  const isState = (parameter: ts.ParameterDeclaration): boolean =>
    !isOptional(parameter) && isOwnState(project, parameter);
  if (!subclass.declaration?.parameters.some(isState)) return undefined;
  const copies = (factory: Factory): boolean =>
    !factory.isStatic &&
    factory.source !== undefined &&
    !isRestored(subclass, factory.name) &&
    !copiesStateOtherwise(factory.source.member, factory.source.passed);
  return inheritedFactories(project, subclass.shape).find(({ factory }) => copies(factory))?.factory
    .name;
}

/** Built-in Array reads the arguments in its own way, so that optional extras do not help it. */
function isArray({ cause }: Incompatibility): boolean {
  return 'factory' in cause && !cause.factory.source && cause.factory.owner.name === 'Array';
}

/** The parameters with the base's first and in its order, and how many are the base's. */
export function baseFirst(
  finding: Incompatibility,
): { order: ts.ParameterDeclaration[]; shared: number } | undefined {
  const declaration = soleConstructor(finding);
  const { cause, subclass, reach } = finding;
  const owner = 'factory' in cause ? cause.factory.owner : cause.ancestor;
  if (!declaration || declaration.parameters.some(isRest) || superclassOf(subclass.shape) !== owner)
    return undefined;
  if ('factory' in cause && !cause.factory.source) return undefined;
  const parameters = [...declaration.parameters];
  const targetOf = (parameter: ts.ParameterDeclaration): number =>
    forwardedTo(parameter)[0] ?? parameters.length;
  const order = parameters.toSorted((a, b) => targetOf(a) - targetOf(b));
  const shared = order.filter((parameter, position) => targetOf(parameter) === position).length;
  if (shared < reach || order.every((parameter, position) => parameter === parameters[position]))
    return undefined;
  if (
    finding.faults.some(
      ({ slot, position }) => slot?.declaration && targetOf(slot.declaration) === position,
    )
  )
    return undefined;
  return { order, shared };
}
