import ts from 'typescript';
import { isClassOrInterface } from '../hierarchy/heritage.js';
import { keyOf } from '../hierarchy/members.js';
import { superMemberOf, type Override } from '../hierarchy/overrides.js';
import { instanceShapeOf, reachableFrom } from '../hierarchy/shapes.js';
import { getOrCreate, type Project } from '../project.js';
import { promisedBy } from '../signatures/callables.js';
import { mayHideSignature } from '../signatures/hidden.js';
import { superCallsIn } from '../signatures/unforwarded.js';
import { bodyOf, functionOf, isDecorated, isField, isMethod } from '../syntax/declarations.js';
import { contains, findAll } from '../syntax/nodes.js';
import { occurrencesIn, referencesIn } from '../syntax/references.js';
import type { Form } from '../types/forms.js';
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

/** Whether any file may have a class that extends this one. */
export function isExtended(project: Project, node: ts.ClassLikeDeclaration): boolean {
  const name = node.name?.text;
  return (
    name === undefined ||
    filesMentioning(project, name).some((file) =>
      containersIn(file).some((other) =>
        other.heritageClauses?.some((clause) => clause.getText().includes(name)),
      ),
    )
  );
}

function filesMentioning({ program }: Project, text: string): ts.SourceFile[] {
  return program
    .getRootFileNames()
    .flatMap((fileName) => program.getSourceFile(fileName) ?? [])
    .filter((file) => file.text.includes(text));
}

function containersIn(file: ts.SourceFile): (ts.ClassLikeDeclaration | ts.InterfaceDeclaration)[] {
  return getOrCreate(containersByFile, file, () =>
    findAll(
      file,
      isClassOrInterface,
      (node) => !ts.isBlock(node) || /\b(class|interface)\b/.test(node.getText()),
    ),
  );
}

const containersByFile = new WeakMap<
  ts.SourceFile,
  (ts.ClassLikeDeclaration | ts.InterfaceDeclaration)[]
>();

/** A subtype's override is checked against this signature, and could stop compiling. */
function hasDependents(
  project: Project,
  override: Override,
  declaration: ts.SignatureDeclaration,
): boolean {
  const { container, subject, head } = override;
  if (ts.isObjectLiteralExpression(container)) return false;
  const name = ts.isIdentifier(head) ? head.text : '';
  const assignment = new RegExp(`\\.${name.replaceAll('$', '\\$')}\\s*=[^=]`);
  const owner = instanceShapeOf(project, container);
  const parametersText = (node: ts.SignatureDeclaration): string =>
    node.parameters.map(({ type }) => type?.getText()).join();
  return filesMentioning(project, name).some((file) => {
    if (expectsErrorAt(file, name)) return true;
    if (!isMethod(declaration) && !ts.isAccessor(declaration) && name && assignment.test(file.text))
      return true;
    return containersIn(file).some((other) => {
      if (other === container || !other.heritageClauses) return false;
      const members: readonly ts.Declaration[] = other.members;
      // A copy in the same file keeps compiling, and takes the same fix on the next pass.
      const depends = members.some(
        (member) =>
          keyOf(project, member) === subject.member.key &&
          !(
            file === container.getSourceFile() &&
            isMethod(member) &&
            isMethod(declaration) &&
            !mayHideSignature(declaration) &&
            parametersText(member) === parametersText(declaration)
          ),
      );
      const shape = depends ? instanceShapeOf(project, other) : undefined;
      return shape !== undefined && owner !== undefined && reachableFrom([shape]).includes(owner);
    });
  });
}

/** Whether a `@ts-expect-error` stands on a line that uses the member. */
function expectsErrorAt({ text }: ts.SourceFile, name: string): boolean {
  return [...text.matchAll(/@ts-expect-error.*\r?\n(.*)/g)].some(([, line]) =>
    line?.includes(`.${name}`),
  );
}

/** Whether dropping an annotation leaves a name unused, where the compiler is told to mind. */
export function orphansName(project: Project, annotation: ts.Node, replacement: string): boolean {
  const everywhere = occurrencesIn(annotation.getSourceFile());
  const kept = replacement.split(/[^\p{ID_Continue}$]+/u);
  const isParameterType = (node: ts.Node): boolean =>
    ts.findAncestor(node, ts.isParameter) !== undefined;
  const isOrphaned = referencesIn(annotation).some(
    ({ text }) =>
      !kept.includes(text) &&
      // Other parameter types may be replaced in the same pass.
      everywhere
        .get(text)
        ?.references.every((use) => contains(annotation, use) || isParameterType(use)),
  );
  return isOrphaned && Object.values(unusedChecksOf(project)).includes(true);
}

/** The signature that `super.member(...)` resolves to, if new argument types leave its result alone. */
export function superSignature(
  project: Project,
  override: Override,
  declaration: ts.SignatureDeclaration,
): { form: Form; calls: ts.Node[] } | undefined {
  const contract = superMemberOf(override.contracts);
  const [form, ...overloads] = (contract && promisedBy(project, contract)?.forms) ?? [];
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
