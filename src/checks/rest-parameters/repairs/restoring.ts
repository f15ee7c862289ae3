import * as ts from 'typescript';
import { rejects } from '../../../compare/assignability/assignability.js';
import { compareForms } from '../../../compare/signatures/comparison.js';
import type { Form, Slot } from '../../../compare/signatures/forms.js';
import { annotated, isTop, NO_SCOPE, soleAlternative } from '../../../compare/types/scope.js';
import { dueTasks, type Repair } from '../../../edits/repair.js';
import {
  type NewValues,
  newValuesOf,
  OMITTED,
  typesOfValues,
} from '../../../edits/safety/new-values.js';
import { isSafeArgument, isSafeUse } from '../../../edits/safety/safe-uses.js';
import { hasDecorator, stillFits } from '../../../edits/safety/widening.js';
import {
  CHOICE,
  isProvedFix,
  PROVED_FIX,
  UNFINISHED,
  UNPROVED_FIX,
  type Verdict,
  weakest,
} from '../../../edits/verdict.js';
import type { Override } from '../../../model/overrides.js';
import type { SuperCall } from '../../../model/super-calls.js';
import type { Project } from '../../../support/project.js';
import { isOptional } from '../../../syntax/declarations.js';
import { type Invocation, wrapped } from '../../../syntax/nodes.js';
import { argumentsUses, referencesTo } from '../../../syntax/references.js';
import type { ListElement, ListElements } from '../elements.js';
import type { HiddenSignature } from '../hidden-signatures.js';
import type { ListUse } from '../list-uses.js';

// How far a restored signature can be trusted.

/** What the repair needs to know about the member or constructor around a hidden signature. */
export interface SignatureOwner {
  readonly own: Form;
  /** Missing for a constructor. */
  readonly override?: Override;
  /** Every inherited signature, all of which the restored one must take. */
  readonly inherited: readonly Form[];
  /** `Parameters<Base['m']>` or `ConstructorParameters<typeof Base>`, where it can be written. */
  readonly reference: string | undefined;
  /** The calls of `super`, where they resolve to `form`. */
  readonly forwarding: { readonly form: Form; readonly calls: readonly SuperCall[] } | undefined;
  /** No comment stands between it and the compiler. */
  readonly isEditable: boolean;
  /** The project's calls of it, unless something else depends on its signature too. */
  readonly callsIfAlone: (within: ts.SourceFile | undefined) => readonly Invocation[] | undefined;
}

/** A hidden signature, with the base's form that is to take its place. */
export interface Restoring {
  readonly project: Project;
  readonly hidden: HiddenSignature;
  readonly base: Form;
  readonly owner: SignatureOwner;
}

export function covers(project: Project, form: Form, others: readonly Form[]): boolean {
  return others.every(
    (other) =>
      other.slots.length <= form.slots.length &&
      (!other.rest || form.rest !== undefined) &&
      compareForms(project, form, other).length === 0,
  );
}

function valuesOfSlot(project: Project, { type, optional }: Slot): NewValues {
  return newValuesOf([type, ...(optional ? typesOfValues(project, OMITTED) : [])]);
}

/** Whether a cast or an annotation claims no more of an element than the base's type says. */
export function statesType(project: Project, type: ts.TypeNode, slot: Slot): boolean {
  const stated = annotated(project, type, NO_SCOPE);
  return typesOfValues(project, valuesOfSlot(project, slot)).every(
    (value) => !rejects(project, stated, value),
  );
}

/** What the uses of the list make of the base's types. */
function judgeList(
  { project, hidden, base, owner }: Restoring,
  listed: ListElements | undefined,
): Verdict {
  const { uses, start, rest } = hidden;
  const calls = owner.forwarding?.form === base ? owner.forwarding.calls : [];
  const judgeRead = (read: ts.Expression, position: number): Verdict => {
    const [slot, value] = [base.slots[position], wrapped(read)];
    if (!slot) return UNFINISHED;
    if (calls.some(({ passed }) => passed[position] === value))
      return ts.isNonNullExpression(value) ? UNPROVED_FIX : PROVED_FIX;
    if (ts.isAssertionExpression(read.parent))
      return statesType(project, read.parent.type, slot) ? UNPROVED_FIX : CHOICE;
    const values = valuesOfSlot(project, slot);
    const isListed = ts.isTemplateSpan(read.parent)
      ? isSafeUse(project, read, values)
      : isSafeArgument(project, read, values);
    return isListed ? PROVED_FIX : UNPROVED_FIX;
  };
  const judgeElement = (element: ListElement | undefined, index: number): Verdict[] => {
    const slot = base.slots[start + index];
    if (!element || !slot) return [];
    const { variable, type, fallback, reads } = element;
    const own = reads.map((read) => judgeRead(read, start + index));
    if (!variable) return own;
    if (!type)
      return [
        ...own,
        ...referencesTo(project, variable).map((read) => judgeRead(read, start + index)),
      ];
    const isKept = statesType(
      project,
      type,
      fallback ? { ...slot, type: soleAlternative(slot.type) ?? slot.type, optional: false } : slot,
    );
    return [
      ...own,
      !isKept
        ? UNFINISHED
        : isTop(project.checker.getTypeFromTypeNode(type))
          ? UNPROVED_FIX
          : PROVED_FIX,
    ];
  };
  const judgeUse = (use: ListUse): Verdict => {
    if (use.kind === 'forward') {
      const isInPlace = ({ passed, spread }: SuperCall): boolean =>
        spread === use.node && passed.length === (rest ? start : 0);
      return use.call.arguments?.at(-1) === use.node && calls.some(isInPlace)
        ? PROVED_FIX
        : UNPROVED_FIX;
    }
    if (listed) return PROVED_FIX;
    if (use.kind === 'index' && !ts.isCallExpression(use.node))
      return judgeRead(use.node, start + use.index);
    return use.kind === 'length' && ts.isTemplateSpan(use.node.parent) ? PROVED_FIX : UNPROVED_FIX;
  };
  return weakest(...uses.map(judgeUse), ...(listed?.elements.flatMap(judgeElement) ?? []));
}

export function judgeRestoration(
  restoring: Restoring,
  listed: ListElements | undefined,
  isTypeOnly: boolean,
): Omit<Repair, 'edits'> {
  const { project, hidden, base, owner } = restoring;
  const { rest, start, declaration } = hidden;
  const verdict = judgeList(restoring, listed);
  const isPlain =
    !declaration.parameters.some(isOptional) &&
    !base.signature.typeParameters &&
    (!rest || argumentsUses(declaration).length === 0) &&
    covers(project, base, owner.inherited);
  const isBroken = verdict.kind === 'choice';
  const isSure = isProvedFix(verdict) && isPlain;
  // Only a fix on save is worth a search of the project.
  const calls = owner.callsIfAlone(isSure && isTypeOnly ? undefined : declaration.getSourceFile());
  const callsFit = calls?.every((call) => stillFits(project, call, base, start)) === true;
  return {
    ...(isBroken || !owner.isEditable || hasDecorator(declaration)
      ? UNFINISHED
      : isSure && callsFit
        ? PROVED_FIX
        : UNPROVED_FIX),
    tasks: dueTasks({
      'handle the wider types': isBroken,
      'check its uses': !isBroken && !isSure,
      'check the code that uses it': !callsFit,
    }),
  };
}
