import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { rejectsValue, takesUndefined } from '../../compare/signatures/arguments.js';
import type { Form } from '../../compare/signatures/forms.js';
import { isAny, resolve, type ScopedType } from '../../compare/types/scope.js';
import { accessedKey } from '../../model/bases/keys.js';
import { labelOf, type Member } from '../../model/bases/shapes.js';
import { promisedBy } from '../../model/callables.js';
import { type Override, superMemberOf } from '../../model/overrides.js';
import { type SuperCall, superCallsOfMember } from '../../model/super-calls.js';
import { writeSlotOf } from '../../model/writes.js';
import { sole } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { implementationOf } from '../../syntax/bodies.js';
import { functionOf, isRest, parametersOf } from '../../syntax/declarations.js';
import { isAssignment, isSuper } from '../../syntax/nodes.js';
import { argumentsUses, declarationAt, typeParametersNamedIn } from '../../syntax/references.js';
import { isBuiltInSource } from '../../syntax/source-files.js';

/** Whether the base may tell an argument that is `undefined` from one that is left out. */
export function countsArguments(
  project: Project,
  { declarations }: Pick<Member, 'declarations'>,
): boolean {
  const implementation = implementationOf(declarations);
  return implementation
    ? argumentsUses(implementation).length > 0 ||
        (declarations.length > 1 && implementation.parameters.some(isRest))
    : isBuiltInSource(project, declarations[0]) ||
        (declarations.length > 1 &&
          declarations.some((found) => functionOf(found)?.parameters.some(isRest)));
}

/** The built-ins whose result depends on how many arguments they get. */
const COUNTING = /^(?:Date\.|(?:Readonly)?Array\.(?:splice|toSpliced|lastIndexOf|reduce))/;

export function isCountingBuiltIn(project: Project, member: Member): boolean {
  return isBuiltInSource(project, member.declarations[0]) && COUNTING.test(labelOf(member));
}

/** Tells whether `super` takes these values, of a reference that goes to it in the parameter's place. */
export function forwardingOf(
  project: Project,
  override: Override,
  parameter: ts.ParameterDeclaration,
  values: readonly ScopedType[],
  mayBeOmitted: boolean,
): (reference: ts.Expression) => boolean | undefined {
  const declaration = parameter.parent;
  const position = parametersOf(declaration).indexOf(parameter);
  const parent = superMemberOf(override.allOverridden);
  const base = superSignature(project, override, declaration);
  const target = ts.isSetAccessor(declaration)
    ? parent && writeSlotOf(project, parent)
    : base?.form.slots[position];
  const counts = (member: Member): boolean =>
    isBuiltInSource(project, member.declarations[0])
      ? isCountingBuiltIn(project, member)
      : countsArguments(project, member);
  const takesAll =
    parent !== undefined &&
    target !== undefined &&
    (!isAny(resolve(target.type).type) || (values.length === 0 && target.optional)) &&
    values.every((value) => !rejectsValue(project, target, value)) &&
    (!mayBeOmitted || (takesUndefined(project, target) && !counts(parent.member)));
  return (reference) => {
    const { parent: use } = reference;
    const isAssigned =
      ts.isSetAccessor(declaration) &&
      isAssignment(use) &&
      ts.isExpressionStatement(use.parent) &&
      tsutils.isAccessExpression(use.left) &&
      isSuper(use.left.expression) &&
      accessedKey(project, use.left) === override.overriding.member.key;
    const isPassed = base?.calls.some(({ passed }) => passed[position] === reference);
    return (isAssigned || isPassed) &&
      declarationAt(project, reference) === parameter &&
      ts.isIdentifier(reference)
      ? takesAll
      : undefined;
  };
}

/** The signature that `super.member(...)` resolves to, if new argument types leave its result alone. */
export function superSignature(
  project: Project,
  override: Override,
  declaration: ts.SignatureDeclaration,
): { form: Form; calls: SuperCall[] } | undefined {
  const overridden = superMemberOf(override.allOverridden);
  const form = overridden && sole(promisedBy(project, overridden)?.forms);
  if (!form) return undefined;
  const { type: result, typeParameters } = form.declaration ?? {};
  const resultVaries =
    typeParameters && (!result || typeParametersNamedIn(result, typeParameters).length > 0);
  const calls = superCallsOfMember(project, declaration, override.overriding.member.key).filter(
    ({ node }) => !resultVaries || ts.isExpressionStatement(node.parent),
  );
  return { form, calls };
}
