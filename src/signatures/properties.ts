import * as ts from 'typescript';
import type { Contract, MemberView } from '../hierarchy/contracts.js';
import { differingContracts, type Override } from '../hierarchy/overrides.js';
import type { Project } from '../project.js';
import { isField } from '../syntax/declarations.js';
import type { Slot } from '../types/forms.js';
import type { Scoped } from '../types/scope.js';
import { droppedAccessor } from './accessors.js';
import { lostValues } from './arguments.js';
import { promisedBy, takenBy } from './callables.js';
import { writeSlotOf } from './writes.js';

interface Restriction {
  readonly kind: 'narrowed' | 'readonly' | 'getterOnly';
  /** What the ancestor lets callers write. */
  readonly source: Slot;
  /** What may no longer be written, where the type is narrower. */
  readonly values: readonly Scoped[];
}

export interface NarrowedProperty extends Restriction {
  readonly override: Override;
  readonly contract: Contract;
}

export function narrowedProperty(
  project: Project,
  override: Override,
): NarrowedProperty | undefined {
  if (droppedAccessor(project, override)) return undefined;
  for (const contract of differingContracts(project, override)) {
    const restriction = restrictionOf(project, override.subject, contract);
    if (!restriction) continue;
    const isRepeated = contract.answeredBy.some((parent) => {
      const earlier = restrictionOf(project, parent, contract);
      return earlier && (earlier.kind !== 'narrowed' || restriction.kind === 'narrowed');
    });
    if (!isRepeated) return { ...restriction, override, contract };
  }
  return undefined;
}

function restrictionOf(
  project: Project,
  view: MemberView,
  contract: Contract,
): Restriction | undefined {
  const { declarations } = view.member;
  // A setter's type is a parameter, and so another rule's.
  if (!declarations.every((found) => isField(found) || ts.isGetAccessor(found))) return undefined;
  const source = writeSlotOf(project, contract);
  if (!source) return undefined;
  const slot = writeSlotOf(project, view);
  if (!slot) {
    return { kind: declarations.some(isField) ? 'readonly' : 'getterOnly', source, values: [] };
  }
  // A function-valued field is judged as a method, by its parameters.
  if (promisedBy(project, contract) && takenBy(project, view)) return undefined;
  // Even where `undefined` may not be assigned, an optional property may be deleted.
  const values = lostValues(project, slot, { ...source, optional: false });
  return values.length > 0 ? { kind: 'narrowed', source, values } : undefined;
}
