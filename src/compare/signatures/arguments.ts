import * as ts from 'typescript';
import type { Project } from '../../support/project.js';
import { surelyThrows } from '../../syntax/absence.js';
import {
  isInJavaScript,
  isRest,
  isUndefinedKeyword,
  typeNodeOf,
  unionPartsOf,
} from '../../syntax/declarations.js';
import { argumentsUses, referencesTo } from '../../syntax/references.js';
import { rejects } from '../assignability/assignability.js';
import type { Bounds } from '../assignability/bounds.js';
import {
  alternativesOf,
  constraintOf,
  hasFlag,
  isTop,
  isTypeParameter,
  isUndefinedType,
  mayBe,
  resolve,
  type ScopedType,
  unscoped,
} from '../types/scope.js';
import type { Form, Slot } from './forms.js';

/** Without a tag, only the body of JavaScript says what it requires. */
function isNeededByBody(project: Project, { declaration }: Slot): boolean {
  if (
    !declaration ||
    !isInJavaScript(declaration) ||
    isRest(declaration) ||
    typeNodeOf(declaration)
  )
    return false;
  const { name, parent } = declaration;
  return (
    ts.isIdentifier(name) &&
    argumentsUses(parent).length === 0 &&
    surelyThrows(parent, referencesTo(project, name))
  );
}

/** Whether an omitted argument is a value that the slot takes. */
export function takesUndefined(project: Project, slot: Slot): boolean {
  if (slot.optional) return true;
  if (isNeededByBody(project, slot)) return false;
  if (project.strictNullChecks) {
    return !rejects(project, slot.type, unscoped(project.checker.getUndefinedType()));
  }
  // Without null checks every type takes `undefined`, so only what is written can tell.
  const { type } = resolve(slot.type);
  const { declaration } = slot;
  const isContextual = declaration && !declaration.type && !isInJavaScript(declaration);
  return (
    isContextual === true ||
    isTop(type) ||
    isUndefinedType(type) ||
    unionPartsOf(slot.annotation?.node).some(
      (part) => isUndefinedKeyword(part) || part.kind === ts.SyntaxKind.VoidKeyword,
    )
  );
}

function isOmittable(slot: Slot): boolean {
  return slot.optional || mayBe(slot.type, ts.TypeFlags.Void);
}

/** Whether a valid call of the form may bring nothing to this position. */
export function mayOmit(form: Form, position: number): boolean {
  const slot = form.slots[position];
  return slot ? isOmittable(slot) : !form.rest?.isOpaque;
}

/** `...args: any[]` and `never[]` are often meant as "subclasses decide". */
export function endsInAnyRest({ rest }: Pick<Form, 'rest'>): boolean {
  return (
    rest !== undefined && hasFlag(resolve(rest.type).type, ts.TypeFlags.Any | ts.TypeFlags.Never)
  );
}

/** A form with a required `never` cannot be called, and so promises nothing. */
export function isCallable(form: Form): boolean {
  return !form.slots.some(
    (slot) => !slot.optional && hasFlag(resolve(slot.type).type, ts.TypeFlags.Never),
  );
}

/** The values that a caller may put in a slot, apart from leaving it out. */
export function valuesOf(slot: Slot): ScopedType[] {
  const values = alternativesOf(slot.type);
  return isOmittable(slot) ? values.filter(({ type }) => !isUndefinedType(type)) : values;
}

export function rejectsValue(
  project: Project,
  target: Slot,
  value: ScopedType,
  bounds?: Bounds,
): boolean {
  if (!target.optional) return rejects(project, target.type, value, bounds);
  if (isUndefinedType(value.type) || !rejects(project, target.type, value, bounds)) return false;
  // A parameter with a default takes `undefined` without its type saying so.
  const constraint = isTypeParameter(value.type) && constraintOf(project, value);
  return (
    !constraint ||
    alternativesOf(constraint).some(
      (part) => !isUndefinedType(part.type) && rejects(project, target.type, part),
    )
  );
}

/** The values that callers may pass for `source` and `target` does not take. */
export function lostValues(
  project: Project,
  target: Slot,
  source: Slot,
  bounds?: Bounds,
): ScopedType[] {
  const lost = valuesOf(source).filter((value) => rejectsValue(project, target, value, bounds));
  const whole = resolve(source.type);
  // Keeps the alias or enum name where all of it is lost.
  return lost.length > 1 && lost.length === alternativesOf(whole).length ? [whole] : lost;
}
