import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { overrideFaultsOf } from '../../checks/members/override-faults.js';
import type { Finding } from '../../checks/members/parameter-findings.js';
import { misplacedName } from '../../checks/members/swapped-parameters.js';
import type { Override } from '../../overrides/overrides.js';
import type { Project } from '../../project/project.js';
import type { NarrowedSlot, RequiredSlot } from '../../signatures/comparison.js';
import {
  bodyOf,
  functionOf,
  isDecorated,
  isField,
  isMethod,
  isRest,
} from '../../syntax/declarations.js';
import { isNull, type Invocation } from '../../syntax/nodes.js';
import { tagTexts } from '../../syntax/tags.js';
import { slotAt, type Form } from '../../types/forms.js';
import { isOpen } from '../../types/openness.js';
import { hasFlag, isAny, resolve } from '../../types/scope.js';
import { usesOfMember } from './uses.js';

/** Whether a function's parameters can change without effect on anything but its own body. */
export function isSelfContained(declaration: ts.SignatureDeclaration): boolean {
  // A decorator's type constrains what it is put on, and its metadata carries the parameter types
  // into the running program.
  const decorated = [declaration, declaration.parent, ...declaration.parameters].filter(
    isDecorated,
  );
  const isMinded = (node: ts.Node): boolean =>
    !ts.isClassLike(node) || ts.isConstructorDeclaration(declaration);
  // The directive becomes an error itself once there is none to expect.
  const member = ts.findAncestor(
    declaration,
    (node) => ts.isClassElement(node) || ts.isObjectLiteralElement(node),
  );
  const expectsError = (member ?? declaration).getFullText().includes('@ts-expect-error');
  // A type in a `@param` line would go stale.
  const isTyped = tagTexts(member ?? declaration, 'param').some((text) => text.startsWith('{'));
  return (
    bodyOf(declaration) !== undefined && !isTyped && !decorated.some(isMinded) && !expectsError
  );
}

/** Whether only this body and plain calls depend on the member's parameters. */
export function canChangeUnseen(
  project: Project,
  override: Override,
  declaration: ts.SignatureDeclaration,
): boolean {
  const { declarations } = override.subject.member;
  const isOwn = declarations.some(
    (member) => functionOf(member) === declaration && !(isField(member) && member.type),
  );
  // A getter without an annotation, or with none beside the setter, has the setter's type.
  const isRead = ts.isSetAccessor(declaration) && !declarations.find(ts.isGetAccessor)?.type;
  // Once the types line up, the order of the names would be reported.
  if (!isOwn || isRead || !isSelfContained(declaration) || misplacedName(project, override)) {
    return false;
  }
  const { overrides, others, namesakes } = usesOfMember(project, override);
  // A function in a field is compared strictly with whatever stands in for it.
  const isStrict =
    !isMethod(declaration) &&
    !ts.isAccessor(declaration) &&
    !ts.isObjectLiteralExpression(override.container);
  return overrides.length + others.length + (isStrict ? namesakes.length : 0) === 0;
}

/** Whether a call, as it is written, still compiles against a stricter signature. */
export function stillFits(project: Project, call: Invocation, form: Form, start: number): boolean {
  const { checker } = project;
  const passed: readonly ts.Expression[] = call.arguments ?? [];
  // The type of anything else may depend on the parameter that it is passed to.
  const isPlain = (value: ts.Expression): boolean =>
    ts.isIdentifier(value) ||
    tsutils.isAccessExpression(value) ||
    ts.isLiteralExpression(value) ||
    isNull(value) ||
    hasFlag(
      checker.getTypeAtLocation(value),
      ts.TypeFlags.BooleanLiteral | ts.TypeFlags.NumberLiteral,
    );
  return (
    !passed.some(ts.isSpreadElement) &&
    form.slots.slice(passed.length).every(({ optional }) => optional) &&
    passed.slice(start).every((value, index) => {
      const slot = slotAt(form, start + index);
      const given = checker.getTypeAtLocation(value);
      return (
        slot !== undefined &&
        isPlain(value) &&
        !isAny(given) &&
        !isOpen(project, slot.type) &&
        checker.isTypeAssignableTo(given, resolve(slot.type).type)
      );
    })
  );
}

/** Against a tuple the compiler wants all parameters narrower or all wider, so half a repair fails. */
export function isComparedAsTuple(
  project: Project,
  { override, faults }: Pick<Finding<NarrowedSlot | RequiredSlot>, 'faults' | 'override'>,
): boolean {
  return (
    faults.some(({ source }) => source?.declaration && isRest(source.declaration)) &&
    overrideFaultsOf(project, override).some(({ kind }) => kind === 'narrowed') &&
    overrideFaultsOf(project, override).length > faults.length
  );
}
