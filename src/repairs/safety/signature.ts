import * as ts from 'typescript';
import { superMemberOf, type Override } from '../../hierarchy/overrides.js';
import type { Project } from '../../project.js';
import { promisedBy } from '../../signatures/callables.js';
import { superCallsIn } from '../../signatures/unforwarded.js';
import { bodyOf, functionOf, isDecorated, isField } from '../../syntax/declarations.js';
import { contains } from '../../syntax/nodes.js';
import { occurrencesIn, referencesIn } from '../../syntax/references.js';
import type { Form } from '../../types/forms.js';
import { hasDependents } from './dependents.js';
import { unusedChecksOf } from './unused-checks.js';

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
  return bodyOf(declaration) !== undefined && !decorated.some(isMinded) && !expectsError;
}

/** As `isSelfContained`, for a member that others may override or assign to. */
export function canChangeUnseen(
  project: Project,
  override: Override,
  declaration: ts.SignatureDeclaration,
): boolean {
  const { declarations } = override.subject.member;
  const isOwn = declarations.some(
    (member) => functionOf(member) === declaration && !(isField(member) && member.type),
  );
  return isOwn && isSelfContained(declaration) && !hasDependents(project, override, declaration);
}

/** Whether dropping an annotation leaves a name unused, where the compiler is told to mind. */
export function orphansName(project: Project, annotation: ts.Node, replacement: string): boolean {
  if (!Object.values(unusedChecksOf(project)).includes(true)) return false;
  const everywhere = occurrencesIn(annotation.getSourceFile());
  const kept = replacement.split(/[^\p{ID_Continue}$]+/u);
  const isParameterType = (node: ts.Node): boolean =>
    ts.findAncestor(node, ts.isParameter) !== undefined;
  return referencesIn(annotation).some(
    ({ text }) =>
      !kept.includes(text) &&
      // Other parameter types may be replaced in the same pass.
      everywhere
        .get(text)
        ?.references.every((use) => contains(annotation, use) || isParameterType(use)),
  );
}

/** The signature that `super.member(...)` resolves to, if new argument types leave its result alone. */
export function superSignature(
  project: Project,
  override: Override,
  declaration: ts.SignatureDeclaration,
): { form: Form; calls: ts.Node[] } | undefined {
  const overridden = superMemberOf(override.allOverridden);
  const [form, ...overloads] = (overridden && promisedBy(project, overridden)?.forms) ?? [];
  const body = bodyOf(declaration);
  if (!form || overloads.length > 0 || !body) return undefined;
  const names = form.declaration?.typeParameters?.map(({ name }) => name.text) ?? [];
  const result = form.declaration?.type;
  const resultVaries =
    names.length > 0 && (!result || referencesIn(result).some(({ text }) => names.includes(text)));
  const calls = superCallsIn(project, body, override.subject.member.key)
    .filter(({ node, passed }) => passed.length === node.arguments.length)
    .map(({ node }) => node)
    .filter((node) => !resultVaries || ts.isExpressionStatement(node.parent));
  return { form, calls };
}
