import * as ts from 'typescript';
import {
  narrowedParameters,
  requiredParameters,
  type Finding,
} from '../checks/members/parameter-findings.js';
import { overriddenBy } from '../hierarchy/inherited-members.js';
import type { Key } from '../hierarchy/keys.js';
import { restates } from '../hierarchy/restatement.js';
import type { Member } from '../hierarchy/shapes.js';
import { overridesIn, type Override, type Site } from '../overrides/overrides.js';
import { sitesOverriding } from '../overrides/search.js';
import { getOrCreate } from '../project/collections.js';
import { memoize, perProject, type Project } from '../project/project.js';
import { promisedBy } from '../signatures/callables.js';
import { RECEIVER, type NarrowedSlot, type RequiredSlot } from '../signatures/comparison.js';
import { losesOnlyReadonly, lossOf } from '../signatures/losses.js';
import { findAll } from '../syntax/nodes.js';
import { slotAt, type Slot } from '../types/forms.js';
import { describeTypes } from '../types/printing/descriptions.js';
import { NO_SCOPE, declaredTypeOf, hasFlag, resolve } from '../types/scope.js';
import { isHarmless, losesNullish } from './harmless.js';

type ParameterFinding = Finding<NarrowedSlot | RequiredSlot>;

/** Fewer subtypes than this show no pattern, and fewer members no design. */
const FEWEST = 3;

/** Subtypes that each choose their own type, or their own arguments, for one parameter of a base. */
export interface Family {
  /** The topmost member that declares the parameter this way. */
  readonly base: Member;
  readonly parameter: string;
  readonly size: number;
  /** The finding that speaks for all. */
  readonly leader: ParameterFinding;
}

const originalOf = memoize((project, member: Member): Member => {
  const own = { member, scope: NO_SCOPE };
  const above = overriddenBy(project, member.owner, member.key);
  const restated = above.find((other) => !other.isIgnored && restates(project, own, other));
  // With a type argument in place, the member says something of its own.
  const isGeneric = restated && declaredTypeOf(restated.member.owner.type)?.typeParameters;
  return restated && !isGeneric ? originalOf(project, restated.member) : member;
});

/** Where a finding stands in its base. Nowhere, if it could be no convention. */
function positionOf(
  project: Project,
  { faults }: ParameterFinding,
): { base: Member; declaration: ts.Node; label: string; parameter: string } | undefined {
  const [fault] = faults;
  const base = originalOf(project, fault.overridden.member);
  const [declaration] = base.declarations;
  if (!declaration || faults.some(losesNullish) || fault.position === RECEIVER) return undefined;
  const [form] = promisedBy(project, { member: base, scope: NO_SCOPE })?.forms ?? [];
  const slot = (form && slotAt(form, fault.position)) ?? fault.source;
  const isRest = slot === form?.rest;
  return {
    base,
    declaration,
    label: `${fault.kind} ${isRest ? 'rest' : String(fault.position)}`,
    parameter: slot?.name ?? '',
  };
}

/**
 * What a subtype narrows to. Copies of one type are a stale signature, and no design. An unnamed
 * type goes by what it has lost. Under a base that says nothing, each subtype has chosen for itself.
 */
function kindOf(project: Project, { override, faults: [fault] }: ParameterFinding): unknown {
  if (fault.kind === 'required') return override.subject.member.declarations[0];
  const isVague = fault.values.some(({ type }) =>
    hasFlag(type, ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive),
  );
  if (isVague) return override.subject.member.declarations[0];
  if (losesOnlyReadonly(project, fault.slot.type, fault.values)) return 'readonly';
  const { type } = resolve(fault.slot.type);
  if (!fault.slot.annotation || findAll(fault.slot.annotation.node, isUnnamed).length === 0) {
    return type;
  }
  const { path, keys, values } = lossOf(project, fault.slot.type, fault.values);
  return JSON.stringify([path, keys, describeTypes(project, values)]);
}

function isUnnamed(node: ts.Node): node is ts.Node {
  return ts.isTypeLiteralNode(node) || ts.isFunctionTypeNode(node);
}

function findingsOf(project: Project, override: Override): ParameterFinding[] {
  const required = requiredParameters(project, override, false);
  return [...narrowedParameters(project, override), ...(required ? [required] : [])].filter(
    (finding) => !isHarmless(project, finding),
  );
}

type Places = Map<ts.Node, Map<string, ParameterFinding[]>>;

const placesByKey = perProject(() => new Map<Key, Places>());

/** Every finding of the project on a member of this name, by its place, in the order of the files. */
function placesOf(project: Project, member: Member): Places {
  return getOrCreate(placesByKey(project), member.key, () => {
    const places: Places = new Map();
    const overrides = sitesOverriding(project, member)
      .flatMap((container) => overridesIn(project, container))
      .filter(({ subject }) => subject.member.key === member.key);
    for (const finding of overrides.flatMap((override) => findingsOf(project, override))) {
      const place = positionOf(project, finding);
      if (!place) continue;
      const byLabel = getOrCreate(
        places,
        place.declaration,
        () => new Map<string, ParameterFinding[]>(),
      );
      getOrCreate(byLabel, place.label, () => []).push(finding);
    }
    return places;
  });
}

const sizeOf = memoize((project, findings: readonly ParameterFinding[]): number => {
  const kinds = new Set(findings.map((finding) => kindOf(project, finding)));
  const size = new Set(findings.map(({ override }) => override.subject.member.declarations[0]))
    .size;
  return kinds.size >= FEWEST ? size : 0;
});

function familyOf(project: Project, finding: ParameterFinding): Family | undefined {
  const place = positionOf(project, finding);
  const findings = place && placesOf(project, place.base).get(place.declaration)?.get(place.label);
  const size = findings ? sizeOf(project, findings) : 0;
  const leader = findings?.[0];
  if (!place || !leader || size < FEWEST) return undefined;
  return { base: place.base, parameter: place.parameter, size, leader };
}

function isAlike({ faults: [a] }: ParameterFinding, { faults: [b] }: ParameterFinding): boolean {
  const typeOf = (slot: Slot | undefined): ts.Type | undefined => slot && resolve(slot.type).type;
  return (
    a.kind === b.kind &&
    a.overridden.member.owner === b.overridden.member.owner &&
    typeOf(a.source) === typeOf(b.source) &&
    typeOf(a.slot) === typeOf(b.slot)
  );
}

const findingsIn = memoize((project, container: Site) =>
  overridesIn(project, container).flatMap((override) => findingsOf(project, override)),
);

/**
 * The families that account for a finding. Where a subtype narrows one type alike in many members,
 * and so do others, one type parameter settles it all: that is one decision, and the first family
 * speaks for it.
 */
export function familiesOf(project: Project, finding: ParameterFinding): Family[] {
  if (!positionOf(project, finding) || !findingsIn(project, finding.override.container).length)
    return [];
  const alike = findingsIn(project, finding.override.container).filter((other) =>
    isAlike(finding, other),
  );
  const families =
    alike.length >= FEWEST ? alike.flatMap((other) => familyOf(project, other) ?? []) : [];
  const distinct = [...new Map(families.map((family) => [family.base, family])).values()];
  return distinct.length >= FEWEST ? distinct : [familyOf(project, finding) ?? []].flat();
}
