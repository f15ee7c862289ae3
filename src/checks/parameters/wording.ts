import * as ts from 'typescript';
import { rejects } from '../../compare/assignability/assignability.js';
import { valuesOf } from '../../compare/signatures/arguments.js';
import type { NarrowedSlot, RequiredSlot } from '../../compare/signatures/comparison.js';
import type { Slot } from '../../compare/signatures/forms.js';
import { lossOf } from '../../compare/signatures/losses.js';
import type { UncoveredCall } from '../../compare/signatures/overloads.js';
import { describeCall, describeTypes } from '../../compare/types/descriptions.js';
import { isList } from '../../compare/types/lists.js';
import {
  alternativesOf,
  declaredTypeOf,
  hasFlag,
  isNullish,
  isTypeParameter,
  soleAlternative,
} from '../../compare/types/scope.js';
import type { Problem } from '../../eslint/reporter.js';
import { codeList, slotName } from '../../eslint/wording.js';
import { asBase, labelOf } from '../../model/bases/shapes.js';
import type { Override } from '../../model/overrides.js';
import { sole } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { isClassOrInterface, isRest, typeNodeOf } from '../../syntax/declarations.js';
import { findAll } from '../../syntax/nodes.js';
import type { Finding } from './parameter-findings.js';
import { addOverloads } from './repairs/add-overload.js';

/** A member that is declared elsewhere than where it is reported. */
export function wordMember({ container, overriding }: Override): string {
  return `${isClassOrInterface(container) ? 'the inherited ' : ''}\`${labelOf(overriding.member)}\``;
}

/** The report of two rules, for a call of the base that no overload takes. */
export function uncoveredProblem(
  project: Project,
  finding: Finding<UncoveredCall>,
): Problem<'addOverload' | 'uncovered'> {
  const [{ values, overridden }] = finding.faults;
  return {
    node: finding.node,
    base: asBase(overridden.member),
    messageId: 'uncovered',
    data: {
      call: describeCall(project, values),
      member: labelOf(finding.override.overriding.member),
    },
    cause: () => ({
      inherited: finding.override.isInherited
        ? asBase(finding.override.overriding.member)
        : undefined,
    }),
    offers: () => [{ messageId: 'addOverload', repair: addOverloads(project, finding) }],
  };
}

/** Whether a type is written out in place, so that only its keys can name it. */
function isUnnamed({ annotation, declaration, type }: Slot): boolean {
  const node = declaration && !isRest(declaration) ? typeNodeOf(declaration) : annotation?.node;
  const isLiteralType = (part: ts.Node): part is ts.Node =>
    ts.isTypeLiteralNode(part) || ts.isJSDocTypeLiteral(part);
  return node
    ? findAll(node, isLiteralType, (part) => !ts.isTypeReferenceNode(part) || part === node)
        .length > 0
    : !declaredTypeOf(type.type);
}

/**
 * What the override takes, and what callers may do that it cannot take.
 * `owner` says whose parameter it is, where the report does not stand on it.
 */
export function wordLoss(
  project: Project,
  { slot, source, values: lost }: NarrowedSlot,
  owner = '',
): { loss: string; action: string } {
  const name = slotName(slot);
  const part = lossOf(project, slot.type, lost);
  const isOneObject = !source || soleAlternative(source.type) !== undefined;
  const isInside = isUnnamed(slot) && isOneObject && part.path.length + part.keys.length > 0;
  const { path, values, target, keys } = isInside
    ? part
    : {
        ...part,
        path: [],
        keys: [],
        target: slot.type,
        values: part.path.length > 0 ? lost : part.values,
      };
  const subject = `\`${[name, ...path].join('.')}\`${owner}`;
  if (keys.length > 0)
    return {
      loss: `${subject} requires ${codeList(keys, 3)}`,
      action: `omit ${keys.length > 1 ? 'them' : 'it'}`,
    };
  const taken = isInside ? alternativesOf(target) : valuesOf(slot);
  const allowed = describeTypes(project, values, target);
  // The checker forgets an alias such as `ClickEvent`, if it stands for one member of a union.
  const written = !isInside && slot.annotation?.node;
  const isAlias =
    written &&
    ts.isTypeReferenceNode(written) &&
    !written.typeArguments &&
    !isTypeParameter(slot.type.type) &&
    written.getText() !== allowed;
  const whole = taken.length === alternativesOf(target).length ? [target] : taken;
  const own = isAlias ? written.getText() : describeTypes(project, whole, sole(values));
  const only = sole(values);
  const isWider =
    only &&
    !isList(project.checker, only.type) &&
    !hasFlag(only.type, ts.TypeFlags.Unit) &&
    taken.some((type) => !isNullish(type.type) && !rejects(project, only, type));
  const passed = allowed === 'unknown' ? 'anything' : `${isWider ? 'any ' : ''}\`${allowed}\``;
  return {
    loss: `${subject} takes only \`${own}\``,
    action: own === allowed ? 'pass another type of that name' : `pass ${passed}`,
  };
}

/** Why a call through the base brings no argument for the parameters. */
export function wordOmission({ faults }: Finding<RequiredSlot>): string {
  const base = `\`${labelOf(faults[0].overridden.member)}\``;
  const [them, such] =
    new Set(faults.map(({ slot }) => slot)).size > 1 ? ['them', 'parameters'] : ['it', 'parameter'];
  return faults.some(({ source, isUnderRest }) => source ?? isUnderRest)
    ? `callers of ${base} may omit ${them}`
    : `${base} has no such ${such}, so its callers omit ${them}`;
}
