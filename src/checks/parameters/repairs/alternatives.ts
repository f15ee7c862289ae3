import * as ts from 'typescript';
import { valuesOf } from '../../../compare/signatures/arguments.js';
import { RECEIVER, type NarrowedSlot } from '../../../compare/signatures/comparison.js';
import type { Slot } from '../../../compare/signatures/forms.js';
import { losesOnlyReadonly } from '../../../compare/signatures/losses.js';
import { describeTypes } from '../../../compare/types/descriptions.js';
import {
  alternativesOf,
  hasFlag,
  PRIMITIVE,
  type ScopedType,
} from '../../../compare/types/scope.js';
import { judgeBody } from '../../../edits/safety/body.js';
import { keepsChecks } from '../../../edits/safety/callers.js';
import { newValuesOf } from '../../../edits/safety/new-values.js';
import { endangeredBy } from '../../../edits/safety/unused-names.js';
import type { Widening } from '../../../edits/safety/widening.js';
import { bracketTag } from '../../../edits/signature/param-tags.js';
import { addMark, canMarkOptional, extendType } from '../../../edits/signature/parameters.js';
import type { Edit } from '../../../edits/text/apply.js';
import { insertAt, replace } from '../../../edits/text/edits.js';
import type { TypeWriter } from '../../../edits/types/writer.js';
import { isProvedFix, PROVED_FIX, weakest } from '../../../edits/verdict.js';
import type { Override } from '../../../model/overrides.js';
import type { Project } from '../../../support/project.js';
import {
  isInJavaScript,
  isRest,
  isUndefinedKeyword,
  typeNodeOf,
  unionPartsOf,
} from '../../../syntax/declarations.js';
import { isNamed } from '../../../syntax/nodes.js';
import { NULLISH } from '../../../syntax/nullish.js';
import { referencesIn } from '../../../syntax/references.js';
import { joinUnion } from '../../../syntax/type-text.js';
import { overrideFaultsOf } from '../override-faults.js';
import { requiredParameters, type Finding } from '../parameter-findings.js';
import { omissionOf, relax, type Omission } from './make-optional.js';

/** The edit of one parameter's type. */
export interface WiderType extends Widening {
  readonly edits: readonly Edit[];
  /** The type that is taken, or added. */
  readonly type: string;
  /** Only `null` or `undefined` was lost, and only that is added. */
  readonly addsNullish: boolean;
}

/** Whether the values are primitives that stand beside what the parameter takes, and cover none of it. */
function areAlternatives(own: readonly ScopedType[], added: readonly ScopedType[]): boolean {
  return added.every(({ type }) => hasFlag(type, PRIMITIVE)) && keepsChecks(own, added);
}

function makeReadonly(type: ts.TypeNode): Edit[] | undefined {
  const [list, ...others] = unionPartsOf(type).filter(
    (part) => !/^(null|undefined)$/.test(part.getText()),
  );
  if (!list || others.length > 0) return undefined;
  if (ts.isArrayTypeNode(list)) return [insertAt(list.getStart(), 'readonly ')];
  return ts.isTypeReferenceNode(list) && isNamed(list.typeName, 'Array')
    ? [insertAt(list.getStart(), 'Readonly')]
    : undefined;
}

/** The base's own annotation, if it says exactly what the parameter is to take. */
function wholeType(
  writer: TypeWriter,
  { source, slot }: NarrowedSlot,
  added: readonly ScopedType[],
  annotation: ts.TypeNode,
): string | undefined {
  const theirs = source ? valuesOf(source).map(({ type }) => type) : [];
  const mine = [...valuesOf(slot), ...added].map(({ type }) => type);
  const isExact =
    mine.every((type) => theirs.includes(type)) && theirs.every((type) => mine.includes(type));
  const isPlain = !(
    source?.optional && unionPartsOf(source.annotation?.node).some(isUndefinedKeyword)
  );
  const kept = source?.annotation
    ? referencesIn(source.annotation.node).map(({ text }) => text)
    : [];
  const dropsImport = endangeredBy([annotation]).some(({ text }) => !kept.includes(text));
  return source && isExact && isPlain && !dropsImport ? writer.slot(source) : undefined;
}

/** A parameter that is also required is repaired at once, since no second pass may be needed. */
export function omissionEdits(
  project: Project,
  override: Override,
  slot: Slot,
  parameter: ts.ParameterDeclaration,
): (Omission & { edits: readonly Edit[]; needsExplicitUndefined?: boolean }) | undefined {
  const sources = overrideFaultsOf(project, override)
    .filter((fault) => fault.kind === 'required')
    .filter((fault) => fault.slot === slot)
    .map(({ source }) => source);
  if (sources.length === 0) return undefined;
  const omission = omissionOf(project, override, parameter, sources);
  const spelled = { ...omission, edits: [], needsExplicitUndefined: true };
  if (omission.value !== undefined)
    return {
      ...omission,
      edits: [
        ...(isInJavaScript(parameter) ? bracketTag(parameter) : []),
        insertAt(parameter.end, ` = ${omission.value}`),
      ],
    };
  if (!ts.isIdentifier(parameter.name)) return spelled;
  const mark = addMark(parameter);
  if (canMarkOptional(parameter)) return { ...omission, edits: mark };
  // `?` becomes legal if the parameters after it have a fix too.
  const later = requiredParameters(project, override, (fault) => fault.slot !== slot);
  const followers = later?.faults.flatMap((fault) => fault.slot.declaration ?? []) ?? [];
  const relaxed =
    later && followers.every(({ pos }) => pos > parameter.pos) && relax(project, later);
  return relaxed && isProvedFix(relaxed) && canMarkOptional(parameter, followers)
    ? { ...omission, edits: [...mark, ...relaxed.edits] }
    : spelled;
}

/**
 * Adds what is lost to the parameter's own type, where that is `null`, `undefined`, primitives or
 * `readonly`.
 */
export function addAlternatives(
  project: Project,
  { override, faults }: Finding<NarrowedSlot>,
  parameter: ts.ParameterDeclaration,
  writer: TypeWriter,
): WiderType | undefined {
  const [fault] = faults;
  const annotation = typeNodeOf(parameter);
  if (!annotation || isRest(parameter) || fault.position === RECEIVER) return undefined;
  const lost = faults.flatMap(({ values }) => values).flatMap(alternativesOf);
  const { nullish, others: present } = newValuesOf(lost);
  const isReadonly = present.length > 0 && losesOnlyReadonly(project, fault.slot.type, present);
  const prefix = isReadonly ? makeReadonly(annotation) : [];
  const others = isReadonly ? [] : present;
  if (!prefix || !areAlternatives(valuesOf(fault.slot), others)) return undefined;

  const omission = omissionEdits(project, override, fault.slot, parameter);
  const names = NULLISH.filter((value) =>
    value === 'undefined' && omission ? omission.needsExplicitUndefined : nullish.includes(value),
  );
  const whole = others.length > 0 ? wholeType(writer, fault, lost, annotation) : undefined;
  const added = whole ?? (others.length > 0 ? writer.union(others) : '');
  if (added === undefined) return undefined;
  const texts = [
    added,
    ...names.filter((name) => !whole || (name === 'undefined' && omission?.needsExplicitUndefined)),
  ].filter(Boolean);
  const edits = [
    ...prefix,
    ...(whole
      ? [replace(annotation, joinUnion(texts))]
      : texts.length > 0
        ? extendType(annotation, texts)
        : []),
    ...(omission?.edits ?? []),
  ];
  return {
    edits,
    type: isReadonly ? describeTypes(project, present) : joinUnion(texts),
    addsNullish: present.length === 0,
    body: weakest(omission?.body ?? PROVED_FIX, judgeBody(project, override, parameter, lost)),
    limit: omission?.limit ?? PROVED_FIX,
  };
}
