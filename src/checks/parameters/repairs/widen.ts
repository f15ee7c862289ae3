import * as ts from 'typescript';
import { lostValues, valuesOf } from '../../../compare/signatures/arguments.js';
import { type NarrowedSlot, RECEIVER } from '../../../compare/signatures/comparison.js';
import type { Form, Slot } from '../../../compare/signatures/forms.js';
import { isOpen } from '../../../compare/types/openness.js';
import { alternativesOf, ownTypeParameterOf, resolve } from '../../../compare/types/scope.js';
import type { Repair } from '../../../edits/repair.js';
import { judgeBody } from '../../../edits/safety/body.js';
import { keepsChecks, saysNothing } from '../../../edits/safety/callers.js';
import { claimImports, dropsCleanly, orphansOf } from '../../../edits/safety/unused-names.js';
import { callsSurvive, judgeWidening } from '../../../edits/safety/widening.js';
import {
  addMark,
  canMarkOptional,
  extendType,
  retype,
} from '../../../edits/signature/parameters.js';
import type { Edit } from '../../../edits/text/apply.js';
import { baseParameterType } from '../../../edits/types/references.js';
import type { TypeWriter } from '../../../edits/types/writer.js';
import {
  CHOICE,
  isProvedFix,
  isUnfinished,
  PROVED_FIX,
  UNFINISHED,
  UNPROVED_FIX,
  weakest,
} from '../../../edits/verdict.js';
import { allDefined, nonEmpty } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { isInJavaScript, isOptional, isRest, typeNodeOf } from '../../../syntax/declarations.js';
import { isUsed } from '../../../syntax/references.js';
import { asOperand, joinUnion } from '../../../syntax/type-text.js';
import type { OverrideFault } from '../override-faults.js';
import type { Finding } from '../parameter-findings.js';
import { addAlternatives, omissionEdits, type WiderType } from './alternatives.js';
import { widenConstraints } from './constraints.js';
import { type Editing, editingOf } from './editing.js';
import { limitOfFinding } from './make-optional.js';

type Narrowing = Finding<NarrowedSlot>;
type Sourced = OverrideFault<NarrowedSlot> & { readonly source: Slot };

export interface WidenRepair extends Repair, Pick<WiderType, 'addsNullish' | 'body' | 'type'> {}

/** Widens each of the finding's parameters. `test` is one that goes into the body, and may name a type. */
export function widen(
  project: Project,
  finding: Narrowing,
  editing = editingOf(project, finding),
  test = '',
): WidenRepair | undefined {
  if (!editing) return undefined;
  const { override, faults } = finding;
  const { parameters, writer } = editing;
  const parts = allDefined(
    parameters.map((parameter) => {
      const mine = nonEmpty(faults.filter(({ slot }) => slot.declaration === parameter));
      const part = mine && { ...finding, faults: mine };
      return (
        part &&
        (addAlternatives(project, part, parameter, writer) ??
          takeBaseType(project, part, parameter, editing, test))
      );
    }),
  );
  if (!parts?.[0]) return undefined;
  const body = weakest(...parts.map((part) => part.body));
  const limit = weakest(...parts.map((part) => part.limit), limitOfFinding(project, finding));
  const work = parts[0].addsNullish ? 'handle it' : undefined;
  const { tasks = [], ...verdict } = judgeWidening(
    project,
    override,
    parameters,
    { body, limit },
    work,
  );
  return {
    ...parts[0],
    ...verdict,
    body,
    edits: [...parts.flatMap(({ edits }) => edits), ...writer.importEdits()],
    tasks:
      tasks.length > 0 || isProvedFix(limit) || (limit.kind !== 'fix' && !isUnfinished(limit))
        ? tasks
        : ['check its callers'],
  };
}

/** Restores the base's `?`, where it is legal. */
function markLikeBase({ faults }: Narrowing, parameter: ts.ParameterDeclaration): Edit[] {
  const isMarked =
    faults.some(
      ({ source }) => source?.optional && source.declaration && isOptional(source.declaration),
    ) &&
    !isOptional(parameter) &&
    !isRest(parameter) &&
    ts.isIdentifier(parameter.name) &&
    canMarkOptional(parameter);
  return isMarked ? addMark(parameter) : [];
}

/** Takes the base's type, and keeps whatever else the parameter took. */
function takeBaseType(
  project: Project,
  finding: Narrowing,
  parameter: ts.ParameterDeclaration,
  { writer, own }: Editing,
  test: string,
): WiderType | undefined {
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
  if (constraints.length > 0)
    return {
      type,
      addsNullish: false,
      edits: constraints,
      body: isUsed(project, parameter.name) ? CHOICE : PROVED_FIX,
      limit: UNFINISHED,
    };

  const written = {
    ...first.source,
    type: ownTypeParameterOf(first.source.type)?.constraint ?? first.source.type,
  };
  const replaces =
    takesAll || (sources.length === 1 && lostValues(project, written, slot).length === 0);
  const added = replaces ? [type] : addedTexts(writer, sources, texts);
  const whole = (): (string | undefined)[] => (replaces ? added : [writer.slot(slot), ...added]);
  const annotation = typeNodeOf(parameter);
  const edits = isRest(parameter)
    ? widenRest(parameter, own, slot, whole(), sources)
    : annotation && !replaces
      ? extendType(annotation, added)
      : annotate(parameter, whole());
  if (!edits) return undefined;

  const dropped = replaces && parameter.type ? [parameter.type] : [];
  writer.release(orphansOf(dropped, `${type} ${test}`));
  const mine = valuesOf(slot);
  // Where the type is replaced, even what is not lost may lack a key that the body reads.
  const values = (
    replaces
      ? valuesOf(first.source)
      : finding.faults.flatMap((fault) => fault.values).flatMap(alternativesOf)
  ).filter((value) => !mine.some((known) => known.type === value.type && !isOpen(project, value)));
  const { override } = finding;
  const omission = omissionEdits(project, override, slot, parameter);
  const isTypeOnly =
    !isRest(parameter) &&
    first.position !== RECEIVER &&
    !ownTypeParameterOf(first.source.type) &&
    !/\bany\b/.test(added.join()) &&
    !omission?.needsExplicitUndefined &&
    dropsCleanly(project, dropped);
  const saysLess =
    !keepsChecks(mine, values) || values.some((value) => saysNothing(project, value.type));
  const mayBreakCalls = (): boolean =>
    // A union of callbacks gives their parameters no type.
    (!replaces && mine.some((value) => value.type.getCallSignatures().length > 0)) ||
    !callsSurvive(project, override, parameter, values);

  const body = weakest(
    omission?.body ?? PROVED_FIX,
    judgeBody(project, override, parameter, values),
  );
  return {
    type,
    addsNullish: false,
    body,
    limit: weakest(
      omission?.limit ?? PROVED_FIX,
      saysLess ? CHOICE : PROVED_FIX,
      !isTypeOnly ? UNFINISHED : isProvedFix(body) && mayBreakCalls() ? UNPROVED_FIX : PROVED_FIX,
    ),
    edits: [
      ...(omission && !omission.needsExplicitUndefined
        ? omission.edits
        : markLikeBase(finding, parameter)),
      ...(test ? [] : claimImports(dropped, type)),
      ...edits,
    ],
  };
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
    !isInJavaScript(parameter) &&
    slot === own?.rest &&
    own.slots.every(({ declaration }) => declaration !== parameter);
  const nullish = sources.some(({ source }) => source.optional) ? ['undefined'] : [];
  const all = isPlainArray ? allDefined([...texts, ...nullish]) : undefined;
  return all && [retype(parameter, `${asOperand(joinUnion(all), 'tighter')}[]`)];
}
