import type * as ts from 'typescript';
import type { Override } from '../hierarchy/overrides.js';
import { getOrCreate, type Project } from '../project.js';
import { contains } from '../syntax/nodes.js';
import type { Slot } from '../types/forms.js';
import { promisedBy } from './callables.js';
import type { NarrowedSlot, RequiredSlot } from './comparison.js';
import { breachesOf, type Breach } from './faults.js';
import type { UncoveredCall } from './overloads.js';

export type NonEmpty<Item> = readonly [Item, ...Item[]];

/** Breaches that one report covers, the nearest ancestor's first. */
export interface Finding<Kind extends NarrowedSlot | RequiredSlot | UncoveredCall> {
  readonly override: Override;
  readonly node: ts.Node;
  readonly breaches: NonEmpty<Breach<Kind>>;
}

/** The slot's parameter, where it is written in the member itself. */
export function parameterIn(override: Override, slot: Slot): ts.ParameterDeclaration | undefined {
  const { declaration } = slot;
  const isOwn =
    declaration &&
    !override.isInherited &&
    override.subject.member.declarations.some((member) => contains(member, declaration));
  return isOwn ? declaration : undefined;
}

export function nonEmpty<Item>([first, ...others]: readonly Item[]): NonEmpty<Item> | undefined {
  return first === undefined ? undefined : [first, ...others];
}

/** One finding for each narrowed parameter, or for all of them where a whole overload is lost. */
export function narrowedParameters(project: Project, override: Override): Finding<NarrowedSlot>[] {
  const all = breachesOf(project, override);
  if (all.length === 0) return [];
  const narrowed = all
    .filter((breach) => breach.kind === 'narrowed')
    .sort((a, b) => a.position - b.position);
  const isOverloaded = narrowed.some(
    ({ contract }) => (promisedBy(project, contract)?.forms.length ?? 0) > 1,
  );
  const byNode = new Map<ts.Node, Breach<NarrowedSlot>[]>();
  for (const breach of narrowed) {
    const { slot } = isOverloaded ? (narrowed[0] ?? breach) : breach;
    getOrCreate(byNode, parameterIn(override, slot) ?? override.head, () => []).push(breach);
  }
  return [...byNode].flatMap(([node, found]) => {
    const breaches = nonEmpty(found);
    return breaches ? [{ override, node, breaches }] : [];
  });
}

/** One finding for all the arguments that a short call lacks, on the first of them. */
export function requiredParameters(
  project: Project,
  override: Override,
  allowAnyRest: boolean,
): Finding<RequiredSlot> | undefined {
  const all = breachesOf(project, override);
  if (all.length === 0) return undefined;
  const narrowed = new Set(
    all.flatMap((breach) => (breach.kind === 'narrowed' ? breach.slot : [])),
  );
  const breaches = nonEmpty(
    all
      .filter((breach) => breach.kind === 'required')
      .filter(
        ({ slot, isUnderAnyRest }) => !narrowed.has(slot) && !(allowAnyRest && isUnderAnyRest),
      )
      .sort((a, b) => a.position - b.position),
  );
  return (
    breaches && {
      override,
      node: parameterIn(override, breaches[0].slot) ?? override.head,
      breaches,
    }
  );
}

/** The base's calls that none of the override's overloads takes. */
export function uncoveredCalls(
  project: Project,
  override: Override,
): Finding<UncoveredCall> | undefined {
  const all = breachesOf(project, override);
  if (all.length === 0) return undefined;
  const breaches = nonEmpty(
    all
      .filter((breach) => breach.kind === 'uncovered')
      .sort((a, b) => Number(a.isTooShort) - Number(b.isTooShort)),
  );
  return breaches && { override, node: override.head, breaches };
}
