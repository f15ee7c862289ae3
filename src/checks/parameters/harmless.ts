import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { endsInAnyRest } from '../../compare/signatures/arguments.js';
import {
  type Fault,
  isUnderAny,
  type NarrowedSlot,
  RECEIVER,
} from '../../compare/signatures/comparison.js';
import { formsOf, runningFormOf, type Slot } from '../../compare/signatures/forms.js';
import { elementOf } from '../../compare/types/lists.js';
import {
  alternativesOf,
  declaredTypeOf,
  hasFlag,
  isAny,
  isNullish,
  isTop,
  mayBe,
  NO_SCOPE,
  resolve,
  type ScopedType,
  soleAlternative,
  unscoped,
} from '../../compare/types/scope.js';
import type { Member } from '../../model/bases/shapes.js';
import { promisedBy, takenBy } from '../../model/callables.js';
import { forwardedTo } from '../../model/forwarding.js';
import type { Override } from '../../model/overrides.js';
import { hasNothingToFail, onlyForwards } from '../../model/own-function.js';
import { subclassOf, takenByClass } from '../../model/subclasses.js';
import type { Project } from '../../support/project.js';
import { implementationOf } from '../../syntax/bodies.js';
import {
  initializerOf,
  isAbstract,
  isClassOrInterface,
  isInJavaScript,
  isMethod,
  isPublic,
  isRest,
} from '../../syntax/declarations.js';
import { findAll } from '../../syntax/nodes.js';
import { builtInName, isAmbient, isOwnSource } from '../../syntax/source-files.js';
import { asksForBivariance, hasCatchAllOverload, isTrustedCallback } from './callbacks.js';
import type { OverrideFault } from './override-faults.js';
import type { Finding } from './parameter-findings.js';
import type { Swap } from './swapped-parameters.js';

// Departures from a base that are true by the types, and with which nothing can go wrong.

/** Whether a finding shows how the hierarchy is meant to work. */
export function isHarmless(project: Project, { override, faults }: Finding<Fault>): boolean {
  // `never` is there to switch a member off, which callers of the base cannot see.
  const isSwitchedOff = faults.some(
    (fault) =>
      fault.kind === 'narrowed' && hasFlag(resolve(fault.slot.type).type, ts.TypeFlags.Never),
  );
  // A library's method cannot be changed where it is passed on.
  const home = isClassOrInterface(override.container)
    ? undefined
    : override.overriding.member.declarations[0];
  if (isAmbient(home ?? override.container)) return true;
  if (isSwitchedOff) return false;
  return (
    hasNothingToFail(project, override) ||
    faults.every(
      (fault) =>
        isTypedView(project, override, fault) ||
        (isUnderAny(fault) && !isOwnSource(project, fault.overridden.member.declarations[0])) ||
        hasCatchAllOverload(project, override, fault) ||
        asksForBivariance(project, fault) ||
        isTrustedCallback(project, override, fault) ||
        (fault.kind === 'narrowed' && isMeantNarrowing(project, override, fault)),
    )
  );
}

/** Callers of the base may pass nothing there, and subtypes cannot choose otherwise. */
export function losesNullish(fault: Fault): boolean {
  if (fault.kind === 'uncovered') return false;
  if (fault.kind === 'required') return !fault.isUnderRest;
  return (
    (fault.source?.optional === true &&
      !fault.slot.optional &&
      !mayBe(fault.slot.type, ts.TypeFlags.VoidLike)) ||
    fault.values.flatMap(alternativesOf).some(({ type }) => isNullish(type))
  );
}

export function losesOnlyNullish(fault: Fault): boolean {
  return fault.kind === 'narrowed' && fault.values.every(({ type }) => isNullish(type));
}

function takesAnyList(project: Project, { type }: ScopedType): boolean {
  return (
    builtInName(project, type.getSymbol()) === 'Function' ||
    type
      .getCallSignatures()
      .flatMap((signature) => formsOf(project, signature, { scope: NO_SCOPE }))
      .some(endsInAnyRest)
  );
}

/** `on(name: 'tick', listener: (at: Date) => void): this;` over an untyped base, with no body but to forward. */
function isTypedView(project: Project, override: Override, fault: OverrideFault): boolean {
  const { declarations } = override.overriding.member;
  const hasCode = (found: ts.Declaration): boolean =>
    isAbstract(found) || initializerOf(found) !== undefined || ts.isParameter(found);
  if (
    (implementationOf(declarations) || declarations.some(hasCode)) &&
    !onlyForwards(project, override)
  )
    return false;
  const own = takenBy(project, override.overriding)?.forms ?? [];
  const isTypedHere = (position: number): boolean =>
    own.some(({ slots }) => slots[position] && !isAny(resolve(slots[position].type).type));
  return (promisedBy(project, fault.overridden)?.forms ?? []).some(
    ({ slots, rest }) =>
      (rest !== undefined && (endsInAnyRest({ rest }) || isTop(resolve(rest.type).type))) ||
      slots.some((slot, position) =>
        alternativesOf(slot.type).some(
          (value) => takesAnyList(project, value) || (isAny(value.type) && isTypedHere(position)),
        ),
      ),
  );
}

type Narrowing = OverrideFault<NarrowedSlot>;

function isMeantNarrowing(project: Project, override: Override, fault: Narrowing): boolean {
  if (fault.position === RECEIVER) return addsToOwnType(override, fault);
  return (
    !losesNullish(fault) &&
    (followsConstructor(project, override, fault) ||
      takesBackOwnToken(project, override, fault) ||
      namesOpenArgument(fault) ||
      dropsTypeArguments(fault))
  );
}

/** `this: Own & { ready: true }` says when the method may be called on this very class. */
function addsToOwnType({ shape }: Override, { slot }: Narrowing): boolean {
  const self = declaredTypeOf(shape.type)?.thisType;
  return tsutils
    .intersectionConstituents(resolve(slot.type).type)
    .some((part) => part === self || declaredTypeOf(part) === shape.type);
}

/** What a type is called, apart from its type arguments and from being nullish or a list. */
function symbolBehind(project: Project, scoped: ScopedType | undefined): ts.Symbol | undefined {
  const value = scoped && soleAlternative(scoped);
  const element = elementOf(project, value);
  return element
    ? symbolBehind(project, element)
    : (value?.type.aliasSymbol ?? value?.type.getSymbol());
}

/**
 * The base only passes its constructor's argument to this hook, so the narrower type holds:
 *   constructor(options: OwnOptions) { super(options); }
 *   protected setUp(options: OwnOptions) {}
 */
function followsConstructor(project: Project, override: Override, fault: Narrowing): boolean {
  const { container, overriding } = override;
  const isHook = !overriding.member.declarations.every(isPublic);
  const subclass = isHook && ts.isClassLike(container) && subclassOf(project, container);
  const own = symbolBehind(project, fault.slot.type);
  if (!subclass || !own || own === symbolBehind(project, fault.source?.type)) return false;
  return (runningFormOf(takenByClass(project, subclass.node))?.slots ?? []).some(
    ({ type, declaration }) =>
      symbolBehind(project, type) === own && declaration && forwardedTo(declaration).length > 0,
  );
}

/** `...args: unknown[]` leaves the arguments to the subtype, which asks for none of them. */
function namesOpenArgument({ slot, source }: Narrowing): boolean {
  return (
    slot.optional &&
    source?.declaration !== undefined &&
    isRest(source.declaration) &&
    !source.optional &&
    isTop(resolve(source.type).type)
  );
}

/**
 * The base has `save(): object` and `restore(state: object)`, and the class gets back what it gave:
 *   save(): State {}
 *   restore(state: State) {}
 */
function takesBackOwnToken(project: Project, override: Override, fault: Narrowing): boolean {
  const { checker } = project;
  const token = fault.source && soleAlternative(fault.source.type)?.type;
  const own = soleAlternative(fault.slot.type)?.type;
  if (!token || !own || !hasFlag(token, ts.TypeFlags.NonPrimitive | ts.TypeFlags.Unknown)) {
    return false;
  }
  const gives = (member: Member | undefined, type: ts.Type): boolean =>
    (member?.declarations ?? []).some(
      (found) =>
        isMethod(found) &&
        found.parameters.length === 0 &&
        found.type !== undefined &&
        soleAlternative(unscoped(checker.getTypeFromTypeNode(found.type)))?.type === type,
    );
  return (
    hasFlag(own, ts.TypeFlags.Object) &&
    [...fault.overridden.member.owner.members.values()].some(
      (member) => gives(member, token) && gives(override.shape.members.get(member.key), own),
    )
  );
}

/** One plain implementation of a generic method: `Command` in the place of `Command<Args>`. */
function dropsTypeArguments({ slot, source, values }: Narrowing): boolean {
  const names = source?.declaration?.parent.typeParameters?.map(({ name }) => name.text) ?? [];
  const [mine, theirs] = [slot.annotation?.node, source?.annotation?.node];
  if (!mine || !theirs || slot.declaration?.parent.typeParameters) return false;
  const isVariable = (node: ts.TypeNode): boolean => names.includes(node.getText());
  const plain = findAll(mine, ts.isTypeReferenceNode).filter((node) => !node.typeArguments);
  return (
    values.length === 1 &&
    ts.isTypeReferenceNode(theirs) &&
    theirs.typeArguments?.every(isVariable) === true &&
    plain.some(({ typeName }) => typeName.getText() === theirs.typeName.getText())
  );
}

/** `initialize(url, options)` over `initialize(options)`: untyped JavaScript has a signature of its own there. */
export function takesMoreWithoutTypes({ own, base }: Swap): boolean {
  const isUntyped = ({ declaration }: Slot): boolean =>
    !!declaration && isInJavaScript(declaration) && !ts.getJSDocType(declaration);
  return own.slots.length > base.slots.length && base.slots.every(isUntyped);
}
