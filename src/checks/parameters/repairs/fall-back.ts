import * as ts from 'typescript';
import { valuesOf } from '../../../compare/signatures/arguments.js';
import {
  type NarrowedSlot,
  RECEIVER,
  type RequiredSlot,
} from '../../../compare/signatures/comparison.js';
import { alternativesOf } from '../../../compare/types/scope.js';
import { canFallBack, staysNarrowed, superFallbackOf } from '../../../edits/fall-back/guard.js';
import { separatingTest } from '../../../edits/fall-back/type-tests.js';
import type { Repair } from '../../../edits/repair.js';
import { isGenericIn, judgeOmission } from '../../../edits/safety/body.js';
import { OMITTED, typesOfValues } from '../../../edits/safety/new-values.js';
import { judgeWidening } from '../../../edits/safety/widening.js';
import { makeOptional } from '../../../edits/signature/make-optional.js';
import type { Edit } from '../../../edits/text/apply.js';
import {
  CHOICE,
  isProvedFix,
  isUnfinished,
  PROVED_FIX,
  UNPROVED_FIX,
} from '../../../edits/verdict.js';
import { cached, sole } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { isOptional, isRest, typeNodeOf, unionPartsOf } from '../../../syntax/declarations.js';
import { handlesNullish, NULLISH, type Nullish } from '../../../syntax/nullish.js';
import { referencesTo } from '../../../syntax/references.js';
import type { Finding } from '../parameter-findings.js';
import { omissionEdits } from './alternatives.js';
import { editingOf } from './editing.js';
import { limitOfFinding } from './make-optional.js';
import { widen } from './widen.js';

// Takes the calls that an override refused, and sends them to `super`.

function finish(
  project: Project,
  finding: Finding<NarrowedSlot | RequiredSlot>,
  parameters: readonly ts.ParameterDeclaration[],
  edits: readonly Edit[],
): Repair | undefined {
  const { override } = finding;
  if (isUnfinished(limitOfFinding(project, finding))) return undefined;
  const body = parameters.every((one) => staysNarrowed(project, one)) ? PROVED_FIX : UNPROVED_FIX;
  return { ...judgeWidening(project, override, parameters, { body, limit: CHOICE }), edits };
}

/** The absent values that the body gets today, and that the parameter's type does not show. */
function absencesTakenBy(project: Project, parameter: ts.ParameterDeclaration): Nullish[] {
  const written = unionPartsOf(typeNodeOf(parameter)).map((part) => part.getText());
  // Without null checks the type has neither, so what is written or tested has to tell.
  const isHandled =
    ts.isIdentifier(parameter.name) && referencesTo(project, parameter.name).some(handlesNullish);
  return NULLISH.filter((value) =>
    value === 'undefined' && isOptional(parameter)
      ? !parameter.initializer
      : !project.strictNullChecks && (isHandled || written.includes(value)),
  );
}

export function fallBackForNarrowed(
  project: Project,
  finding: Finding<NarrowedSlot>,
): Repair | undefined {
  const { override, faults } = finding;
  const [{ slot, position }] = faults;
  const editing = editingOf(project, finding);
  const parameter = sole(editing?.parameters);
  if (
    !editing ||
    !parameter ||
    isRest(parameter) ||
    position === RECEIVER ||
    isGenericIn(parameter)
  )
    return undefined;
  const { writer } = editing;
  const fallback = superFallbackOf(project, writer, override, [parameter]);
  if (!fallback) return undefined;
  const absent = typesOfValues(project, OMITTED);
  // With the base's default, the override takes the omission itself.
  const omission = omissionEdits(project, override, slot, parameter);
  const isOmitted = omission && omission.value === undefined;
  const lost = [
    ...faults.flatMap(({ values }) => values).flatMap(alternativesOf),
    ...(isOmitted ? absent : []),
  ];
  const kept = [
    ...valuesOf(slot),
    ...typesOfValues(project, { nullish: absencesTakenBy(project, parameter), others: [] }),
  ];
  const test = separatingTest(project, writer, parameter, fallback.nameOf(parameter), {
    kept,
    lost,
  });
  const widening = test && widen(project, finding, editing, test);
  if (!widening || /\bany\b/.test(widening.type)) return undefined;
  return finish(project, finding, [parameter], [...widening.edits, ...fallback.edits(test)]);
}

export function fallBackForRequired(
  project: Project,
  finding: Finding<RequiredSlot>,
): Repair | undefined {
  const editing = editingOf(project, finding);
  const fallback =
    editing && superFallbackOf(project, editing.writer, finding.override, editing.parameters);
  if (!fallback) return undefined;
  const { parameters, writer } = editing;

  const verdictOf = cached((one: ts.ParameterDeclaration) =>
    judgeOmission(project, finding.override, one),
  );
  const tested = parameters.filter((one) => !isProvedFix(verdictOf(one)));
  if (!canFallBack(tested.map(verdictOf))) return undefined;
  const hasName = (one: ts.ParameterDeclaration): boolean =>
    fallback.nameOf(one) !== one.name.getText() || ts.isIdentifier(one.name);
  const marks = parameters.every(hasName)
    ? makeOptional(project, parameters, new Map(), true)
    : undefined;
  if (!marks) return undefined;
  const test = tested.map((one) => `${fallback.nameOf(one)} === undefined`).join(' || ');
  const edits = [
    ...marks,
    ...fallback.edits(test, { omitted: sole(tested) }),
    ...writer.importEdits(),
  ];
  return finish(project, finding, parameters, edits);
}
