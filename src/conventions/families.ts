// The causes that a narrowed or required parameter may share with others.
import * as ts from 'typescript';
import type { Finding } from '../checks/members/parameter-findings.js';
import { overriddenBy } from '../hierarchy/inherited-members.js';
import { restates } from '../hierarchy/restatement.js';
import type { Member } from '../hierarchy/shapes.js';
import { groupBy } from '../project/collections.js';
import { memoize, type Project } from '../project/project.js';
import { promisedBy } from '../signatures/callables.js';
import {
  RECEIVER,
  isUnderAny,
  type NarrowedSlot,
  type RequiredSlot,
} from '../signatures/comparison.js';
import { losesOnlyReadonly, lossOf } from '../signatures/losses.js';
import { isClassOrInterface } from '../syntax/declarations.js';
import { findAll, textOf } from '../syntax/nodes.js';
import { slotAt } from '../types/forms.js';
import { describeTypes } from '../types/printing/descriptions.js';
import {
  NO_SCOPE,
  declaredTypeOf,
  hasFlag,
  isNullish,
  resolve,
  type ScopedType,
} from '../types/scope.js';
import { FEWEST, atLeast, type Cause } from './causes.js';
import { losesNullish } from './harmless.js';

export type ParameterFinding = Finding<NarrowedSlot | RequiredSlot>;

/** The topmost member that declares the parameter this way. */
const originalOf = memoize((project, member: Member): Member => {
  const own = { member, scope: NO_SCOPE };
  const above = overriddenBy(project, member.owner, member.key);
  const restated = above.find((other) => !other.isIgnored && restates(project, own, other));
  // With a type argument in place, the member says something of its own.
  const isGeneric = restated && declaredTypeOf(restated.member.owner.type)?.typeParameters;
  return restated && !isGeneric ? originalOf(project, restated.member) : member;
});

/** A symbol is known by its last name, wherever it is imported from. */
function wordOf({ key }: Member): string {
  return ts.unescapeLeadingUnderscores(key).replace(/^__@|@\d+$/g, '');
}

/**
 * What a subtype narrows to. Copies of one type are a stale signature, and no design. An unnamed
 * type goes by what it has lost. Under a base that says nothing, each subtype has chosen for itself.
 */
function choiceOf(project: Project, { override, faults: [fault] }: ParameterFinding): unknown {
  const isVague = ({ type }: ScopedType): boolean =>
    hasFlag(type, ts.TypeFlags.Unknown | ts.TypeFlags.NonPrimitive);
  if (fault.kind === 'required' || fault.values.some(isVague))
    return override.subject.member.declarations[0];
  if (losesOnlyReadonly(project, fault.slot.type, fault.values)) return 'readonly';
  const isUnnamed = (node: ts.Node): node is ts.Node =>
    ts.isTypeLiteralNode(node) || ts.isFunctionTypeNode(node);
  if (!fault.slot.annotation || findAll(fault.slot.annotation.node, isUnnamed).length === 0)
    return resolve(fault.slot.type).type;
  const { path, keys, values } = lossOf(project, fault.slot.type, fault.values);
  return JSON.stringify([path, keys, describeTypes(project, values)]);
}

function varietyOf(all: readonly Cause[], key: 'choice' | 'subtype'): number {
  return new Set(all.map(({ member }) => member?.[key])).size;
}

function isFamily(all: readonly Cause[]): boolean {
  return varietyOf(all, 'choice') >= FEWEST && varietyOf(all, 'subtype') >= FEWEST;
}

/** Families in several members of one base, which one type parameter would settle together. */
function areFamilies(all: readonly Cause[]): boolean {
  return [...groupBy(all, ({ member }) => member?.base).values()].filter(isFamily).length > 1;
}

/** `set size(value: number)` for `size?: number`, in a class that is only read as the interface. */
function settersOf({ override, faults }: ParameterFinding): Cause[] {
  const { owner } = faults[0].overridden.member;
  const isSetter = override.subject.member.declarations.some(ts.isSetAccessor);
  const isData = [...owner.members.values()].every(({ declarations }) =>
    declarations.every(ts.isPropertySignature),
  );
  const losesOnlyNullish = faults.every(
    (fault) => fault.kind === 'narrowed' && fault.values.every(({ type }) => isNullish(type)),
  );
  return isSetter && isData && losesOnlyNullish
    ? [{ kind: 'setters', identity: [override.container, owner], holds: atLeast(FEWEST) }]
    : [];
}

/** In the order in which they are tried. */
export function causesOf(project: Project, finding: ParameterFinding): Cause[] {
  const { override, faults } = finding;
  const [fault] = faults;
  const { slot, source, position } = fault;
  const base = originalOf(project, fault.overridden.member);
  const [form] = promisedBy(project, { member: base, scope: NO_SCOPE })?.forms ?? [];
  const declared = (form && slotAt(form, position)) ?? source;
  const member = {
    subtype: override.subject.member.declarations[0],
    choice: choiceOf(project, finding),
    base,
    parameter: declared?.name ?? '',
  };
  // A value that is passed on is found only by checking its whole file.
  const isValue = override.isInherited && !isClassOrInterface(override.container);
  const among = (members: readonly Member[]): Pick<Cause, 'member' | 'words'> => ({
    member,
    words: isValue ? undefined : members.map(wordOf),
  });
  const inMember = {
    ...among([base]),
    identity: [base.declarations[0], declared === form?.rest ? 'rest' : position],
  };
  const siblings = [...base.owner.members.values()];
  const sameFunction: Cause[] = slot.declaration
    ? [{ kind: 'function', identity: [slot.declaration], holds: atLeast(2) }]
    : [];
  const shared = (): Cause[] => {
    if (position === RECEIVER) return [];
    if (isUnderAny(fault))
      return [
        {
          kind: 'ownArguments',
          ...among(siblings),
          identity: [base.owner],
          holds: (all) => varietyOf(all, 'subtype') > 1,
        },
      ];
    if (faults.some(losesNullish)) {
      // `run(extra: string)` for `run()` has no repair in the base.
      return source
        ? [{ kind: 'nullish', ...inMember, holds: atLeast(FEWEST), yieldsToFix: true }]
        : [];
    }
    if (fault.kind === 'required') return [{ kind: 'ownArguments', ...inMember, holds: isFamily }];
    const type = declared && resolve(declared.type).type;
    const annotation = declared?.annotation?.node.getText() ?? '';
    const alike = siblings.filter(({ declarations }) =>
      declarations.some((found) => textOf(found).includes(annotation)),
    );
    return [
      ...(alike.length > 1
        ? [
            {
              kind: 'ownType',
              ...among(alike),
              identity: [base.owner, type],
              holds: areFamilies,
            } as const,
          ]
        : []),
      { kind: 'ownType', ...inMember, holds: isFamily },
    ];
  };
  return [...sameFunction, ...settersOf(finding), ...shared()];
}
