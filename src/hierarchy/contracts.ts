import * as ts from 'typescript';
import { LIMITS } from '../limits.js';
import { getOrCreate, perProject, type Project } from '../project.js';
import { hasModifier } from '../syntax/declarations.js';
import { Sameness } from '../types/sameness.js';
import { NO_SCOPE, compose, type Scope } from '../types/scope.js';
import { fold } from './fold.js';
import type { Key } from './members.js';
import { restates } from './restatement.js';
import { mayHave, type Link, type Member, type Shape } from './shapes.js';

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
  const inherit = (heir: Shape): Contract[] => {
    const inherited: Contract[] = [];
    for (const link of heir.links) {
      for (const contract of lift(cache.get(link.base) ?? [], link)) {
        join(project, inherited, contract);
      }
    }
    return inherited.slice(0, LIMITS.contracts);
  };
  const basesWithKey = ({ links }: Shape): Shape[] =>
    links.map(({ base }) => base).filter((base) => mayHave(base, key));
  for (const base of basesWithKey(shape)) {
    fold(base, cache, basesWithKey, (ancestor) =>
      offersOf(project, ancestor, key, inherit(ancestor)),
    );
  }
  return inherit(shape);
}

function lift(offers: readonly Offer[], link: Link): Contract[] {
  const visible: Contract[] = [];
  return offers.map(({ member, scope, via, isVisible, isIgnored }) => {
    const contract = {
      member,
      scope: compose(scope, link.scope),
      via: isVisible
        ? { link, scope: NO_SCOPE }
        : via && { link: via.link, scope: compose(via.scope, link.scope) },
      isVisible,
      isIgnored,
      link,
      answeredBy: isVisible ? [] : visible,
    };
    if (isVisible) visible.push(contract);
    return contract;
  });
}

/** Adds a contract, or merges it with the one that a diamond has delivered already. */
function join(project: Project, contracts: Contract[], contract: Contract): void {
  const twin = contracts.find((other) => isSameInstance(project, other, contract));
  if (!twin) contracts.push(contract);
  else {
    contracts[contracts.indexOf(twin)] = {
      ...twin,
      isIgnored: twin.isIgnored && contract.isIgnored,
      answeredBy: [...twin.answeredBy, ...contract.answeredBy],
    };
  }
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
      return offer(contract, isVisible, contract.isIgnored || (isVisible && shape.isIgnored));
    });
  }
  const own = offer({ member, scope: NO_SCOPE }, true, shape.isIgnored);
  // A member that is only restated adds nothing, and dropping it keeps deep chains linear.
  const distinct = inherited.filter(
    (contract) => (shape.isIgnored && !contract.isIgnored) || !restates(project, own, contract),
  );
  return [own, ...distinct.map((contract) => offer(contract, false, contract.isIgnored))];
}

function offer({ member, scope, via }: MemberView, isVisible: boolean, isIgnored: boolean): Offer {
  return { member, scope, via, isVisible, isIgnored };
}

function isPrivate({ declarations }: Member): boolean {
  return declarations.some((declaration) => hasModifier(declaration, ts.ModifierFlags.Private));
}
