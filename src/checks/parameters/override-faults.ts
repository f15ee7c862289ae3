import * as ts from 'typescript';
import { rejects } from '../../compare/assignability/assignability.js';
import { lostValues } from '../../compare/signatures/arguments.js';
import { compareCallables, type Fault, RECEIVER } from '../../compare/signatures/comparison.js';
import type { Callable, Form, Slot } from '../../compare/signatures/forms.js';
import { isComputedFromUnresolved } from '../../compare/types/aliases.js';
import { mayBeCallable } from '../../compare/types/callability.js';
import { declaredTypeOf, hasFlag, resolve, unscoped } from '../../compare/types/scope.js';
import type { MemberView, Overridden } from '../../model/bases/inherited-members.js';
import { promisedBy, takenBy } from '../../model/callables.js';
import { covarianceOf, loosen, mayNarrowAt } from '../../model/covariance.js';
import { differingBases, type Override } from '../../model/overrides.js';
import { overrideAt } from '../../model/own-function.js';
import { writeSlotOf } from '../../model/writes.js';
import { sole } from '../../support/collections.js';
import { memoize, type Project } from '../../support/project.js';
import { implementationOf, isStub } from '../../syntax/bodies.js';
import {
  functionOf,
  isClassOrInterface,
  isField,
  isInJavaScript,
} from '../../syntax/declarations.js';

export type OverrideFault<Kind extends Fault = Fault> = Kind & { readonly overridden: Overridden };

/** The overridden members whose calls the override may fail, or take under other names. */
export const differingCallables = memoize((project, override: Override) =>
  takesArguments(project, override.overriding) ? differingBases(project, override) : [],
);

/** The calls that an override cannot take, leaving out faults that it only inherits. */
export const overrideFaultsOf = memoize((project, override: Override): OverrideFault[] =>
  differingCallables(project, override).flatMap((overridden) => {
    const faults = faultsOf(project, override, override.overriding, overridden).filter(
      (fault) =>
        fault.kind !== 'narrowed' ||
        [fault.slot, fault.source].every((slot) => !slot || isKnown(project, slot)),
    );
    if (faults.length === 0) return [];
    // Below a stub, the fault starts with the first body that does something.
    const runs = ({ member }: MemberView): boolean => !isStub(project, member.declarations);
    const earlier = overridden.between
      .filter((parent) => runs(parent) || !runs(override.overriding))
      .flatMap((parent) => faultsOf(project, override, parent, overridden));
    // Where an instance is used as its own base, the class's own fault is reported on the class.
    const own = override.isInherited
      ? implementationOf(override.overriding.member.declarations)
      : undefined;
    const declared = own && overrideAt(project, own);
    if (declared)
      earlier.push(
        ...overrideFaultsOf(project, declared).filter(
          (fault) => fault.overridden.member === overridden.member,
        ),
      );
    return faults
      .filter((fault) => !earlier.some((other) => isSameFault(fault, other)))
      .map((fault) => ({ ...fault, overridden }));
  }),
);

/** By syntax alone: a member without parameters cannot refuse a call. */
function takesArguments(project: Project, { member }: MemberView): boolean {
  return member.declarations.some((declaration) => {
    const declared = ts.isGetAccessor(declaration) ? undefined : functionOf(declaration);
    const isStated = isField(declaration) && declaration.type !== undefined;
    return declared && !isStated
      ? declared.parameters.length > 0
      : mayBeCallable(project, declaration);
  });
}

/** Whether the type is what someone declared, and not what the checker made up for lack of that. */
function isKnown(project: Project, { annotation, declaration, type }: Slot): boolean {
  const isUntypedPattern =
    declaration &&
    isInJavaScript(declaration) &&
    !ts.isIdentifier(declaration.name) &&
    !ts.getJSDocType(declaration);
  return (
    !isUntypedPattern &&
    ![annotation?.node, resolve(type).node].some(
      (node) => node && isComputedFromUnresolved(project, node),
    )
  );
}

function isSameFault(a: Fault, b: Fault): boolean {
  if (a.kind === 'uncovered' || b.kind === 'uncovered') return true;
  return a.kind === b.kind && a.position === b.position;
}

function faultsOf(
  project: Project,
  override: Override,
  view: MemberView,
  overridden: Overridden,
): Fault[] {
  const { declarations } = view.member;
  if (declarations.some(ts.isSetAccessor)) return setterFaults(project, view, overridden);
  if (!takesArguments(project, view)) return [];
  const base = promisedBy(project, overridden);
  const own = base && takenBy(project, view);
  if (!own) return [];
  const forms = base.forms.filter((form) => appliesTo(project, override, overridden, base, form));
  const faults = [
    ...receiverFaults(project, override, own, forms),
    ...compareCallables(project, own, forms),
  ];
  const covariance = faults.length > 0 && covarianceOf(project, overridden.member);
  if (!covariance) return faults;
  const loosened = forms.map((form) => loosen(project, form, covariance));
  return [
    ...(mayNarrowAt(covariance, RECEIVER) ? [] : receiverFaults(project, override, own, forms)),
    ...compareCallables(project, own, loosened),
  ];
}

function setterFaults(project: Project, view: MemberView, overridden: Overridden): Fault[] {
  const source = writeSlotOf(project, overridden);
  const slot = source && writeSlotOf(project, view);
  if (!slot) return [];
  const values = lostValues(project, slot, source);
  if (values.length === 0 || mayNarrowAt(covarianceOf(project, overridden.member), 0)) return [];
  return [{ kind: 'narrowed', position: 0, slot, source, values }];
}

/** An overload for another instantiation of the base is out of every caller's reach. */
function appliesTo(
  project: Project,
  { shape }: Override,
  overridden: Overridden,
  base: Callable,
  { receiver }: Form,
): boolean {
  if (!receiver) return true;
  const { type } = resolve(receiver.type);
  const selects = base.forms.length > 1 || declaredTypeOf(type) === overridden.member.owner.type;
  return (
    !selects ||
    hasFlag(type, ts.TypeFlags.Void) ||
    !rejects(project, receiver.type, unscoped(shape.type))
  );
}

function receiverFaults(
  project: Project,
  { shape, container }: Override,
  own: Callable,
  forms: readonly Form[],
): Fault[] {
  const slot = sole(own.forms)?.receiver;
  if (!slot || forms.length === 0) return [];
  const { type } = resolve(slot.type);
  const self = declaredTypeOf(shape.type)?.thisType;
  const stated = forms.flatMap(({ receiver }) => receiver ?? []);
  // The class's own type spells out what every method assumes, and `void` uses no receiver.
  const isOwnClass = stated.length > 0 ? declaredTypeOf(type) === shape.type : type === shape.type;
  if (isOwnClass || type === self || hasFlag(type, ts.TypeFlags.Void)) return [];
  // A literal may be a prototype or a descriptor, whose methods run on some other object.
  const implied = stated.length > 0 || !isClassOrInterface(container) ? [] : [undefined];
  return [...stated, ...implied].flatMap((source): Fault[] => {
    const value = source?.type ?? unscoped(shape.type);
    return rejects(project, slot.type, source?.type ?? unscoped(self ?? shape.type))
      ? [{ kind: 'narrowed', position: RECEIVER, slot, source, values: [value] }]
      : [];
  });
}
