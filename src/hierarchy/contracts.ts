import ts from 'typescript';
import { LIMITS } from '../limits.js';
import { getOrCreate, perProject, type Project } from '../project.js';
import { hasModifier } from '../syntax/declarations.js';
import { Sameness } from '../types/sameness.js';
import { NO_SCOPE, compose, type Scope } from '../types/scope.js';
import { fold } from './fold.js';
import type { Key } from './members.js';
import { restates } from './restatement.js';
import type { Link, Member, Shape } from './shapes.js';

/** A member as it is seen from some shape at or below its owner. */
export interface MemberView {
  readonly member: Member;
  /** The owner's type parameters, in the terms of the shape that looks. */
  readonly scope: Scope;
  /** The nearest link on which the checker can instantiate the member, and that link's scope. */
  readonly via?: { readonly link: Link; readonly scope: Scope };
}

interface Offer extends MemberView {
  /** It is what a lookup on the shape finds: nothing nearer overrides it. */
  readonly isVisible: boolean;
  readonly isIgnored: boolean;
}

/** An ancestor's member that a subtype has to honour. */
export interface Contract extends Offer {
  /** The subtype's own link that leads to it. */
  readonly link: Link;
  /** The nearer members that answer for it already. A fault that they share started earlier. */
  readonly answeredBy: readonly MemberView[];
}

const offerCaches = perProject(() => new Map<Key, Map<Shape, Offer[]>>());

/** What all of a shape's ancestors declare under a key, nearest first. */
export function contractsOf(project: Project, shape: Shape, key: Key): Contract[] {
  const cache = getOrCreate(offerCaches(project), key, () => new Map<Shape, Offer[]>());
  const inherit = (heir: Shape): Contract[] =>
    merge(
      project,
      heir.links.flatMap((link) => lift(cache.get(link.base) ?? [], link)),
    );
  for (const { base } of shape.links) {
    fold(
      base,
      cache,
      ({ links }) => links.map((link) => link.base),
      (ancestor) => offersOf(project, ancestor, key, inherit(ancestor)),
    );
  }
  return inherit(shape);
}

function lift(offers: readonly Offer[], link: Link): Contract[] {
  const lifted = offers.map(({ member, scope, via, isVisible, isIgnored }) => ({
    member,
    scope: compose(scope, link.scope),
    via: isVisible
      ? { link, scope: NO_SCOPE }
      : via && { link: via.link, scope: compose(via.scope, link.scope) },
    isVisible,
    isIgnored,
    link,
  }));
  const visible = lifted.filter(({ isVisible }) => isVisible);
  return lifted.map((offer) => ({ ...offer, answeredBy: offer.isVisible ? [] : visible }));
}

/** Joins the contracts that a diamond delivers twice. */
function merge(project: Project, contracts: Contract[]): Contract[] {
  const merged: Contract[] = [];
  for (const contract of contracts) {
    const index = merged.findIndex((other) => isSameInstance(project, other, contract));
    const twin = merged[index];
    if (!twin) merged.push(contract);
    else {
      merged[index] = {
        ...twin,
        isIgnored: twin.isIgnored && contract.isIgnored,
        answeredBy: [...twin.answeredBy, ...contract.answeredBy],
      };
    }
  }
  return merged.slice(0, LIMITS.contracts);
}

function isSameInstance(project: Project, a: MemberView, b: MemberView): boolean {
  if (a.member !== b.member) return false;
  const { type } = a.member.owner;
  const parameters = type.isClassOrInterface() ? (type.typeParameters ?? []) : [];
  return parameters.every((parameter) =>
    new Sameness(project).ofTypes(
      { type: parameter, scope: a.scope },
      { type: parameter, scope: b.scope },
    ),
  );
}

/** What a shape passes on to its subtypes. */
function offersOf(project: Project, shape: Shape, key: Key, inherited: Contract[]): Offer[] {
  const member = shape.members.get(key);
  if (!member || isPrivate(member)) {
    return inherited.map((contract) => {
      const isVisible = !member && contract.isVisible && contract.link.kind !== 'implements';
      return {
        ...contract,
        isVisible,
        isIgnored: contract.isIgnored || (isVisible && shape.isIgnored),
      };
    });
  }
  const own = { member, scope: NO_SCOPE, isVisible: true, isIgnored: shape.isIgnored };
  // A member that is only restated adds nothing, and dropping it keeps deep chains linear.
  const distinct = inherited.filter(
    (contract) => (shape.isIgnored && !contract.isIgnored) || !restates(project, own, contract),
  );
  return [own, ...distinct.map((contract) => ({ ...contract, isVisible: false }))];
}

function isPrivate({ declarations }: Member): boolean {
  return declarations.some((declaration) => hasModifier(declaration, ts.ModifierFlags.Private));
}
