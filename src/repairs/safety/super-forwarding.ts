import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { accessedKey } from '../../hierarchy/keys.js';
import type { Member } from '../../hierarchy/shapes.js';
import { superMemberOf, type Override } from '../../overrides/overrides.js';
import type { Project } from '../../project/project.js';
import { rejectsValue, takesUndefined } from '../../signatures/arguments.js';
import { promisedBy } from '../../signatures/callables.js';
import { writeSlotOf } from '../../signatures/writes.js';
import { superCallsOfMember, type SuperCall } from '../../subclasses/super-calls.js';
import { implementationOf } from '../../syntax/bodies.js';
import { isRest, parametersOf } from '../../syntax/declarations.js';
import { isOperator, isSuper } from '../../syntax/nodes.js';
import { argumentsUses, referencesIn } from '../../syntax/references.js';
import { isBuiltInSource } from '../../syntax/source-files.js';
import type { Form } from '../../types/forms.js';
import { isAny, resolve, type ScopedType } from '../../types/scope.js';

/** Whether the base may tell an argument that is `undefined` from one that is left out. */
export function countsArguments(project: Project, { declarations }: Member): boolean {
  const implementation = implementationOf(declarations);
  return implementation
    ? argumentsUses(implementation).length > 0 ||
        (declarations.length > 1 && implementation.parameters.some(isRest))
    : isBuiltInSource(project, declarations[0]);
}

/** Tells whether a reference is handed straight to a `super` that takes these values in its place. */
export function forwardingOf(
  project: Project,
  override: Override,
  parameter: ts.ParameterDeclaration,
  values: readonly ScopedType[],
  mayBeOmitted: boolean,
): (reference: ts.Identifier) => boolean {
  const declaration = parameter.parent;
  const position = parametersOf(declaration).indexOf(parameter);
  const parent = superMemberOf(override.allOverridden);
  const base = superSignature(project, override, declaration);
  const target = ts.isSetAccessor(declaration)
    ? parent && writeSlotOf(project, parent)
    : base?.form.slots[position];
  const takesAll =
    parent !== undefined &&
    target !== undefined &&
    !isAny(resolve(target.type).type) &&
    values.every((value) => !rejectsValue(project, target, value)) &&
    (!mayBeOmitted ||
      (takesUndefined(project, target) && !countsArguments(project, parent.member)));
  return (reference) => {
    const { parent: use } = reference;
    if (!takesAll) return false;
    if (base?.calls.some(({ passed }) => passed[position] === reference)) return true;
    return (
      ts.isSetAccessor(declaration) &&
      ts.isBinaryExpression(use) &&
      isOperator(use, ts.SyntaxKind.EqualsToken) &&
      ts.isExpressionStatement(use.parent) &&
      tsutils.isAccessExpression(use.left) &&
      isSuper(use.left.expression) &&
      accessedKey(project, use.left) === override.subject.member.key
    );
  };
}

/** The signature that `super.member(...)` resolves to, if new argument types leave its result alone. */
export function superSignature(
  project: Project,
  override: Override,
  declaration: ts.SignatureDeclaration,
): { form: Form; calls: SuperCall[] } | undefined {
  const overridden = superMemberOf(override.allOverridden);
  const [form, ...overloads] = (overridden && promisedBy(project, overridden)?.forms) ?? [];
  if (!form || overloads.length > 0) return undefined;
  const names = form.declaration?.typeParameters?.map(({ name }) => name.text) ?? [];
  const result = form.declaration?.type;
  const resultVaries =
    names.length > 0 && (!result || referencesIn(result).some(({ text }) => names.includes(text)));
  const calls = superCallsOfMember(project, declaration, override.subject.member.key).filter(
    ({ node }) => !resultVaries || ts.isExpressionStatement(node.parent),
  );
  return { form, calls };
}
