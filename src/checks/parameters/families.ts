// What a narrowed or required parameter may have in common with others.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import type { Finding } from './parameter-findings.js';
import { overriddenBy } from '../../model/bases/inherited-members.js';
import { restates } from '../../model/bases/restatement.js';
import type { Member, Shape } from '../../model/bases/shapes.js';
import { memoize, type Project } from '../../support/project.js';
import { promisedBy } from '../../model/callables.js';
import {
  RECEIVER,
  isUnderAny,
  type NarrowedSlot,
  type RequiredSlot,
} from '../../compare/signatures/comparison.js';
import { losesOnlyReadonly, lossOf } from '../../compare/signatures/losses.js';
import { findAll } from '../../syntax/nodes.js';
import { slotAt, type Slot } from '../../compare/signatures/forms.js';
import { describeTypes } from '../../compare/types/descriptions.js';
import {
  NO_SCOPE,
  declaredTypeOf,
  hasFlag,
  resolve,
  type ScopedType,
} from '../../compare/types/scope.js';
import { losesNullish, losesOnlyNullish } from './harmless.js';
import { identityOf, type Pattern } from '../../eslint/patterns.js';

export type ParameterFinding = Finding<NarrowedSlot | RequiredSlot>;

/** The topmost member that declares the parameter this way. */
export const originalOf = memoize((project, member: Member): Member => {
  const own = { member, scope: NO_SCOPE };
  const above = overriddenBy(project, member.owner, member.key);
  const restated = above.find((other) => !other.isIgnored && restates(project, own, other));
  // With a type argument in place, the member says something of its own.
  const isGeneric = restated && declaredTypeOf(restated.member.owner.type)?.typeParameters;
  return restated && !isGeneric ? originalOf(project, restated.member) : member;
});

/** The parameter of the base that a finding falls short of, where it is first declared that way. */
export function baseParameterOf(
  project: Project,
  { faults: [{ overridden, position, source }] }: ParameterFinding,
): { base: Member; slot: Slot | undefined; position: string } {
  const base = originalOf(project, overridden.member);
  const [form] = promisedBy(project, { member: base, scope: NO_SCOPE })?.forms ?? [];
  const slot = (form && slotAt(form, position)) ?? source;
  return { base, slot, position: slot && slot === form?.rest ? 'rest' : String(position) };
}

function identityOfType(project: Project, scoped: ScopedType): string {
  const { type } = resolve(scoped);
  const declarations = [type, ...tsutils.typeConstituents(type)].map(
    (part) => (part.aliasSymbol ?? part.getSymbol())?.declarations?.[0],
  );
  return [describeTypes(project, [scoped]), ...declarations.map(identityOf).sort()].join();
}

/**
 * What an override narrows to. Copies of one type are a stale signature, and no design. An unnamed
 * type goes by what it has lost. If the base takes `unknown` or `object`, each override counts as a
 * different narrowing.
 */
function choiceOf(project: Project, { override, faults: [fault] }: ParameterFinding): string {
  const isVague = ({ type }: ScopedType): boolean =>
    hasFlag(type, ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive);
  if (fault.kind === 'required' || fault.values.some(isVague))
    return identityOf(override.overriding.member.declarations[0]);
  if (losesOnlyReadonly(project, fault.slot.type, fault.values)) return 'readonly';
  const isUnnamed = (node: ts.Node): node is ts.Node =>
    ts.isTypeLiteralNode(node) || ts.isFunctionTypeNode(node);
  if (!fault.slot.annotation || findAll(fault.slot.annotation.node, isUnnamed).length === 0)
    return identityOfType(project, fault.slot.type);
  const { path, keys, values } = lossOf(project, fault.slot.type, fault.values);
  return JSON.stringify([path, keys, describeTypes(project, values)]);
}

function identityOfShape({ name, type }: Shape): string {
  return `${name} ${identityOf(type.getSymbol()?.declarations?.[0])}`;
}

/** `set size(value: number)` for `size?: number`, in a class that is only read as the interface. */
function settersOf({ override, faults }: ParameterFinding): Pattern[] {
  const { owner } = faults[0].overridden.member;
  const isSetter = override.overriding.member.declarations.some(ts.isSetAccessor);
  const isData = (): boolean =>
    [...owner.members.values()].every(({ declarations }) =>
      declarations.every(ts.isPropertySignature),
    );

  const identity = `${identityOf(override.container)} ${identityOfShape(owner)}`;
  return isSetter && faults.every(losesOnlyNullish) && isData()
    ? [{ kind: 'setters', identity }]
    : [];
}

function familiesOf(project: Project, finding: ParameterFinding): Pattern[] {
  const { override, faults } = finding;
  const [fault] = faults;
  if (fault.position === RECEIVER) return [];
  const { base, slot, position } = baseParameterOf(project, finding);
  const family = {
    override: identityOf(override.overriding.member.declarations[0]),
    choice: choiceOf(project, finding),
    base: identityOf(base.declarations[0]),
  };
  const owner = identityOfShape(base.owner);
  const identity = `${family.base} ${position}`;
  if (isUnderAny(fault)) return [{ kind: 'underAny', identity: owner, family }];
  // `run(extra: string)` for `run()` has no repair in the base.
  if (faults.some(losesNullish)) return fault.source ? [{ kind: 'nullish', identity, family }] : [];
  const inMember: Pattern = { kind: 'family', identity: `${identity} ${fault.kind}`, family };
  if (fault.kind === 'required' || !slot) return [inMember];
  const type = identityOfType(project, slot.type);
  return [{ kind: 'families', identity: `${owner} ${type}`, family }, inMember];
}

/** In the order in which they are tried. */
export function patternsOf(project: Project, finding: ParameterFinding): Pattern[] {
  const { declaration } = finding.faults[0].slot;
  return [
    ...(declaration ? [{ kind: 'sameFunction', identity: identityOf(declaration) } as const] : []),
    ...settersOf(finding),
    ...familiesOf(project, finding),
  ];
}
