import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import type { Override } from '../../hierarchy/overrides.js';
import { allDefined, nonEmpty } from '../../lists.js';
import type { Project } from '../../project.js';
import { lostValues, valuesOf } from '../../signatures/arguments.js';
import { takenBy } from '../../signatures/callables.js';
import { RECEIVER, type NarrowedSlot } from '../../signatures/comparison.js';
import { parameterIn, type Finding } from '../../signatures/findings.js';
import { overrideFaultsOf, type OverrideFault } from '../../signatures/override-faults.js';
import { isOptional, isRest } from '../../syntax/declarations.js';
import { argumentsUses, referencesIn } from '../../syntax/references.js';
import { evidentlyFits } from '../../types/evident.js';
import { slotAt, type Form, type Slot } from '../../types/forms.js';
import { isOpen } from '../../types/openness.js';
import { asOperand, joinUnion } from '../../types/printing.js';
import { hasFlag, isNullish, resolve, variableOf } from '../../types/scope.js';
import { Retyping } from '../safety/retyping.js';
import { canChangeUnseen, orphansName, superSignature } from '../safety/signature.js';
import { baseParameterType } from '../text/base-types.js';
import { insertAt, type Edit, type Repair } from '../text/edits.js';
import { canMarkOptional, extendType, retype } from '../text/parameters.js';
import { TypeWriter } from '../text/type-writer.js';
import { widenConstraints } from './constraints.js';

export interface Widening extends Repair {
  /** The type that is taken, or added. */
  readonly type: string;
  /** Only `null` or `undefined` was lost, and only that is added. */
  readonly addsAbsence: boolean;
}

type Narrowing = Finding<NarrowedSlot>;
type Sourced = OverrideFault<NarrowedSlot> & { readonly source: Slot };

/** Widens each of the finding's parameters. */
export function widen(project: Project, finding: Narrowing): Widening | undefined {
  const { override, faults } = finding;
  const parameters = allDefined([
    ...new Set(faults.map(({ slot }) => editableParameter(override, slot))),
  ]);
  if (!parameters?.[0]) return undefined;
  const own = ts.isAccessor(parameters[0].parent)
    ? undefined
    : takenBy(project, override.subject)?.forms[0];
  const writer = new TypeWriter(project, parameters[0], own);
  const parts = allDefined(
    parameters.map((parameter) => {
      const mine = nonEmpty(faults.filter(({ slot }) => slot.declaration === parameter));
      const part = mine && { ...finding, faults: mine };
      return (
        part &&
        (addAbsence(project, part, parameter) ??
          takeBaseType(project, part, parameter, writer, own))
      );
    }),
  );
  if (!parts?.[0]) return undefined;
  return {
    ...parts[0],
    edits: [...parts.flatMap(({ edits }) => edits), ...writer.importEdits()],
    isSafe: parts.length === 1 && parts[0].isSafe && !isComparedAsTuple(project, finding),
  };
}

/** The parameter, also where it belongs to a function in this file that the member only names. */
function editableParameter(override: Override, slot: Slot): ts.ParameterDeclaration | undefined {
  const { declaration } = slot;
  const isNamedFunction =
    declaration?.getSourceFile() === override.container.getSourceFile() &&
    !override.isInherited &&
    !ts.isTypeNode(declaration.parent) &&
    !ts.isTypeElement(declaration.parent);
  return parameterIn(override, slot) ?? (isNamedFunction ? declaration : undefined);
}

/** Against a tuple the compiler wants all parameters narrower or all wider, so half a repair fails. */
function isComparedAsTuple(project: Project, { override, faults }: Narrowing): boolean {
  return (
    faults.some(({ source }) => source?.declaration && isRest(source.declaration)) &&
    overrideFaultsOf(project, override).length > faults.length
  );
}

function addAbsence(
  project: Project,
  finding: Narrowing,
  parameter: ts.ParameterDeclaration,
): Widening | undefined {
  const { faults } = finding;
  const lost = faults.flatMap(({ values }) => values);
  if (!parameter.type || isRest(parameter) || !lost.every(({ type }) => isNullish(type)))
    return undefined;
  const names = [
    ...new Set(lost.map(({ type }) => (hasFlag(type, ts.TypeFlags.Null) ? 'null' : 'undefined'))),
  ].sort();
  const { checker } = project;
  const types = [
    ...tsutils.unionConstituents(checker.getTypeAtLocation(parameter)),
    ...names.map((name) => (name === 'null' ? checker.getNullType() : checker.getUndefinedType())),
  ];
  const isSafe = bodyHolds(project, finding, parameter, types, (target) =>
    faults.every(({ source }) => source === target),
  );
  const edits = [
    ...(isSafe ? [] : markLikeBase(finding, parameter)),
    ...extendType(parameter.type, names),
  ];
  return { type: names.join(' | '), addsAbsence: true, edits, isSafe };
}

/** A suggestion also restores `?`. A fix leaves that to the next pass, which may find a default. */
function markLikeBase({ faults }: Narrowing, parameter: ts.ParameterDeclaration): Edit[] {
  const isMarked =
    faults.some(
      ({ source }) => source?.optional && source.declaration && isOptional(source.declaration),
    ) &&
    !isOptional(parameter) &&
    !isRest(parameter) &&
    ts.isIdentifier(parameter.name) &&
    canMarkOptional(parameter);
  return isMarked ? [insertAt(parameter.name.end, '?')] : [];
}

/** Takes the base's type, and keeps whatever else the parameter took. */
function takeBaseType(
  project: Project,
  finding: Narrowing,
  parameter: ts.ParameterDeclaration,
  writer: TypeWriter,
  own: Form | undefined,
): Widening | undefined {
  const [{ slot }] = finding.faults;
  const sources = widest(
    project,
    finding.faults.filter((fault): fault is Sourced => fault.source !== undefined),
  );
  const texts = allDefined(
    sources.map(({ overridden, source, position }) =>
      baseParameterType(project, writer, overridden, source, position),
    ),
  );
  const [first] = sources;
  if (!first || !texts) return undefined;
  const takesAll = texts.includes('unknown');
  const type = takesAll ? 'unknown' : joinUnion(texts);
  const constraints =
    sources.length === 1 ? widenConstraints(project, writer, slot, first.source, type) : [];
  if (constraints.length > 0) return { type, addsAbsence: false, edits: constraints };

  const written = {
    ...first.source,
    type: variableOf(first.source.type)?.constraint ?? first.source.type,
  };
  const replaces =
    takesAll || (sources.length === 1 && lostValues(project, written, slot).length === 0);
  const added = replaces ? [type] : addedTexts(writer, sources, texts);
  const whole = (): (string | undefined)[] => (replaces ? added : [writer.slot(slot), ...added]);
  const edits = isRest(parameter)
    ? widenRest(parameter, own, slot, whole(), sources)
    : parameter.type && !replaces
      ? extendType(parameter.type, added)
      : annotate(parameter, whole());
  if (!edits) return undefined;

  const values = [
    ...(replaces ? [] : valuesOf(slot)),
    ...sources.flatMap(({ source }) => valuesOf(source)),
  ];
  const isKnown = !values.some((value) => isOpen(project, value));
  const absent =
    parameter.questionToken && project.strictNullChecks ? [project.checker.getUndefinedType()] : [];
  const types = isKnown ? [...values.map((value) => value.type), ...absent] : undefined;
  // A reference to an optional parameter includes `undefined`, which the proof does not know of.
  const isInexact = sources.some(
    (sourced, index) =>
      mentionsVariable(sourced) ||
      (sourced.source.optional && texts[index]?.startsWith('Parameters<')),
  );
  const isSafe =
    !isRest(parameter) &&
    !own?.signature.typeParameters &&
    !isInexact &&
    !blursContext(replaces ? [] : [slot], sources) &&
    bodyHolds(
      project,
      finding,
      parameter,
      types,
      (target) => replaces && !takesAll && target === first.source,
    ) &&
    !(replaces && parameter.type && orphansName(project, parameter.type, type)) &&
    (takesAll || !replaces || keepsCallers(project, slot, written));
  return {
    type,
    addsAbsence: false,
    edits: [...(isSafe ? [] : markLikeBase(finding, parameter)), ...edits],
    isSafe,
  };
}

/** `rejects` takes a heritage clause at its word. A fix must hold even where the clause is wrong. */
function keepsCallers(project: Project, before: Slot, after: Slot): boolean {
  const { type } = resolve(after.type);
  return valuesOf(before).every(
    (value) =>
      !evidentlyFits(project, type, value.type) ||
      isOpen(project, after.type) ||
      project.checker.isTypeAssignableTo(value.type, type),
  );
}

/** The base's method type parameters are written as their constraints, which are other types. */
function mentionsVariable({ source }: Sourced): boolean {
  const names = source.declaration?.parent.typeParameters?.map(({ name }) => name.text) ?? [];
  const annotation = source.declaration?.type;
  return (
    annotation !== undefined && referencesIn(annotation).some(({ text }) => names.includes(text))
  );
}

/** A new union of object types can take the contextual type away from a caller's callback. */
function blursContext(kept: readonly Slot[], sources: readonly Sourced[]): boolean {
  const isStructured = (slot: Slot): boolean =>
    valuesOf(slot).some(({ type }) =>
      hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection),
    );
  return [...kept, ...sources.map(({ source }) => source)].filter(isStructured).length > 1;
}

/** The sources that no other one covers. */
function widest(project: Project, sources: readonly Sourced[]): Sourced[] {
  const covers = (a: Sourced, b: Sourced): boolean =>
    lostValues(project, a.source, b.source).length === 0;
  return sources.reduce<Sourced[]>(
    (kept, next) =>
      kept.some((other) => covers(other, next))
        ? kept
        : [...kept.filter((other) => !covers(next, other)), next],
    [],
  );
}

/** Only what is lost, where that can be spelled, so that no member of a union is repeated. */
function addedTexts(
  writer: TypeWriter,
  sources: readonly Sourced[],
  whole: readonly string[],
): string[] {
  return sources.flatMap(({ source, values }, index) => {
    const isPartial =
      values.length < valuesOf(source).length && resolve(source.type).type !== values[0]?.type;
    return (isPartial ? writer.union(values) : undefined) ?? whole[index] ?? [];
  });
}

function annotate(
  parameter: ts.ParameterDeclaration,
  texts: readonly (string | undefined)[],
): Edit[] | undefined {
  const all = allDefined(texts);
  return all && [retype(parameter, joinUnion(all))];
}

function widenRest(
  parameter: ts.ParameterDeclaration,
  own: Form | undefined,
  slot: Slot,
  texts: readonly (string | undefined)[],
  sources: readonly Sourced[],
): Edit[] | undefined {
  const isPlainArray =
    slot === own?.rest && own.slots.every(({ declaration }) => declaration !== parameter);
  const absent = sources.some(({ source }) => source.optional) ? ['undefined'] : [];
  const all = isPlainArray ? allDefined([...texts, ...absent]) : undefined;
  return all && [retype(parameter, `${asOperand(joinUnion(all), 'tighter')}[]`)];
}

function bodyHolds(
  project: Project,
  { override, faults: [{ position }] }: Narrowing,
  parameter: ts.ParameterDeclaration,
  types: readonly ts.Type[] | undefined,
  isTakenBy: (superSlot: Slot) => boolean,
): boolean {
  const declaration = parameter.parent;
  if (position === RECEIVER || argumentsUses(declaration).length > 0) return false;
  // A getter without its own annotation takes the setter's type.
  if (override.subject.member.declarations.some((half) => ts.isGetAccessor(half) && !half.type))
    return false;
  const base = superSignature(project, override, declaration);
  const target = base && slotAt(base.form, position);
  const takesIt = target !== undefined && isTakenBy(target);
  const retyping = new Retyping(
    project,
    (call, index) => takesIt && index === position && base?.calls.includes(call) === true,
  );
  return (
    retyping.variable(parameter.name, types) && canChangeUnseen(project, override, declaration)
  );
}
