import * as ts from 'typescript';
import type { NarrowedSlot, RequiredSlot } from '../../../compare/signatures/comparison.js';
import type { Slot } from '../../../compare/signatures/forms.js';
import { dueTasks, type Repair } from '../../../edits/repair.js';
import { isGenericIn, judgeBody, widenedParameter } from '../../../edits/safety/body.js';
import { failsOnUndefined } from '../../../edits/safety/failing-uses.js';
import { judgeWidening, type Widening } from '../../../edits/safety/widening.js';
import { portableDefault } from '../../../edits/signature/defaults.js';
import { makeOptional } from '../../../edits/signature/make-optional.js';
import {
  CHOICE,
  isProvedFix,
  isUnfinished,
  PROVED_FIX,
  REFACTORING,
  UNFINISHED,
  UNPROVED_FIX,
  type Verdict,
  weakest,
} from '../../../edits/verdict.js';
import { type Override, overridesIn, superMemberOf } from '../../../model/overrides.js';
import { wrappingOf } from '../../../model/own-function.js';
import { subtypesOf } from '../../../model/references/subtypes.js';
import type { Project } from '../../../support/project.js';
import { isTested } from '../../../syntax/conditions.js';
import { bareName, isRest, plainName, typeNodeOf } from '../../../syntax/declarations.js';
import { contains, isLiteral, isUndefined } from '../../../syntax/nodes.js';
import { handlesNullish } from '../../../syntax/nullish.js';
import type { ParameterFinding } from '../families.js';
import { overrideFaultsOf } from '../override-faults.js';
import type { Finding } from '../parameter-findings.js';
import { misplacedName } from '../swapped-parameters.js';
import { editingOf } from './editing.js';

export interface MadeOptional extends Repair, Pick<Widening, 'body'> {
  /** Every parameter takes the base's default, so nothing is left to handle. */
  readonly copiesDefaults: boolean;
}

/** How one parameter comes to take an omitted argument. */
export interface Omission extends Widening {
  /** The base's default, where it is to be copied. */
  readonly value: string | undefined;
}

export function omissionOf(
  project: Project,
  override: Override,
  parameter: ts.ParameterDeclaration,
  sources: readonly (Slot | undefined)[],
): Omission {
  const omitted = sources.flatMap((slot) => slot?.declaration ?? []);
  const body = judgeBody(project, override, parameter, [], omitted);
  // A nearer ancestor may have replaced the default of a farther one.
  const nearest = superMemberOf(override.allOverridden) ?? override.allOverridden[0];
  const source = omitted.find(({ parent }) =>
    nearest?.member.declarations.some((found) => contains(found, parent)),
  );
  const widened = widenedParameter(project, override, parameter, [], true);
  // Under `format(digits = 2)`, a bare `digits?` would format with none.
  const losesDefault =
    !!source?.initializer &&
    !isUndefined(source.initializer) &&
    !widened.uses.some(handlesNullish) &&
    widened.uses.some((use) => widened.forwarding(use) === undefined);
  const marked: Omission = {
    value: undefined,
    body: losesDefault ? weakest(body, CHOICE) : body,
    limit: PROVED_FIX,
  };
  if (isProvedFix(marked.body)) return marked;
  const value = source && portableDefault(project, source, parameter);
  // A test of a flag is no fallback: it reads an omitted one as off, where the base's may be on.
  const isFlag =
    typeNodeOf(parameter)?.kind === ts.SyntaxKind.BooleanKeyword && widened.uses.some(isTested);
  // A body with a fallback of its own works today, and the base's default would replace it.
  if (!source || value === undefined || (!isFlag && widened.uses.some(handlesNullish)))
    return marked;
  // Under another name, the default may be in another unit.
  if (bareName(plainName(parameter)) !== bareName(plainName(source)))
    return { value, body: PROVED_FIX, limit: UNFINISHED };
  const isUnseen =
    isLiteral(source.initializer) && !isGenericIn(parameter) && failsOnUndefined(widened);
  return { value, body: PROVED_FIX, limit: isUnseen ? PROVED_FIX : REFACTORING };
}

/** The repair for required parameters: the base's default where it carries over, and else `?`. */
export function relax(
  project: Project,
  { override, faults }: Finding<RequiredSlot>,
): MadeOptional | undefined {
  const parameters = editingOf(project, { override, faults })?.parameters;
  if (!parameters) return undefined;
  const defaults = new Map<ts.ParameterDeclaration, string>();
  const omissions = parameters.map((parameter) => {
    const sources = faults
      .filter(({ slot }) => slot.declaration === parameter)
      .map(({ source }) => source);
    const omission = omissionOf(project, override, parameter, sources);
    if (omission.value !== undefined) defaults.set(parameter, omission.value);
    return omission;
  });
  const edits = makeOptional(project, parameters, defaults);
  if (!edits) return undefined;
  const body = weakest(...omissions.map((omission) => omission.body));
  const limits = omissions.map(({ limit }) => limit);
  const limit = weakest(...limits, limitOfFinding(project, { override, faults }));
  const { tasks = [], ...verdict } = judgeWidening(
    project,
    override,
    parameters,
    { body, limit },
    'handle `undefined`',
  );
  return {
    ...verdict,
    edits,
    body,
    copiesDefaults: defaults.size === parameters.length,
    tasks: [
      ...dueTasks({ 'check that it means the same here': limits.some(isUnfinished) }),
      ...tasks,
    ],
  };
}

/** A wrapper hands the value to another implementation, whose own types say that it cannot take it either. */
function wrapsSameFault(
  project: Project,
  { override, faults }: Pick<ParameterFinding, 'faults' | 'override'>,
): boolean {
  const wrapping = wrappingOf(project, override);
  const member = wrapping?.overridden.member;
  const isPassed = ({ position }: { position: number }): boolean =>
    faults.some((fault) => fault.position === position) &&
    !!wrapping?.calls.some(({ passed }) => passed[position]);
  return (
    !!member &&
    subtypesOf(project, member.owner)
      .flatMap(({ node }) => overridesIn(project, node))
      .filter((other) => other.overriding.member.key === member.key && !wrappingOf(project, other))
      .some((other) =>
        overrideFaultsOf(project, other).some(
          (fault) => fault.kind !== 'uncovered' && isPassed(fault),
        ),
      )
  );
}

/** The best that a repair of only these faults can be. */
export function limitOfFinding(
  project: Project,
  { override, faults }: Pick<Finding<NarrowedSlot | RequiredSlot>, 'faults' | 'override'>,
): Verdict {
  // Once the types line up, the order of the names would be reported.
  if (misplacedName(project, override)) return UNFINISHED;
  if (wrapsSameFault(project, { override, faults })) return CHOICE;
  const all = overrideFaultsOf(project, override);
  // tsc compares a rest tuple as a whole, so widening only some parameters is an error.
  const isComparedAsTuple =
    faults.some(({ source }) => source?.declaration && isRest(source.declaration)) &&
    all.some(({ kind }) => kind === 'narrowed') &&
    all.length > faults.length;
  return isComparedAsTuple ? UNPROVED_FIX : PROVED_FIX;
}
