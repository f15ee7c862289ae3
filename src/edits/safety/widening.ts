import * as ts from 'typescript';
import { type Form, slotAt } from '../../compare/signatures/forms.js';
import { isOpen } from '../../compare/types/openness.js';
import { hasKeysOf } from '../../compare/types/options-objects.js';
import {
  hasFlag,
  isNullish,
  PRIMITIVE,
  resolve,
  type ScopedType,
} from '../../compare/types/scope.js';
import type { Override } from '../../model/overrides.js';
import { usesOfMember } from '../../model/references/members.js';
import type { Project } from '../../support/project.js';
import {
  bodyOf,
  functionOf,
  isDecorated,
  isField,
  isInJavaScript,
  isMethod,
  parametersOf,
} from '../../syntax/declarations.js';
import { findAll, type Invocation, isSameSyntax } from '../../syntax/nodes.js';
import { hasDirective } from '../../syntax/source-files.js';
import { dueTasks, type Repair } from '../repair.js';
import { tagOf } from '../signature/param-tags.js';
import {
  CHOICE,
  isProvedFix,
  PROVED_FIX,
  UNFINISHED,
  UNPROVED_FIX,
  type Verdict,
  weakest,
} from '../verdict.js';

/** A decorator may wrap the member, or carry its types into the running program. */
export function hasDecorator(declaration: ts.SignatureDeclaration): boolean {
  return [declaration, declaration.parent, ...declaration.parameters]
    .filter((node) => !ts.isClassLike(node) || ts.isConstructorDeclaration(declaration))
    .some(isDecorated);
}

/** Whether these parameters of a function can change without effect on anything but its own body. */
export function isSelfContained(
  declaration: ts.SignatureDeclaration,
  changed: readonly ts.ParameterDeclaration[],
): boolean {
  const member =
    ts.findAncestor(
      declaration,
      (node) => ts.isClassElement(node) || ts.isObjectLiteralElement(node),
    ) ?? declaration;
  // In TypeScript, a type in a `@param` line would go stale.
  const repeatsType = (parameter: ts.ParameterDeclaration): boolean => {
    const tag = isInJavaScript(parameter) ? undefined : tagOf(parameter);
    return (
      !!tag && parameter.getSourceFile().text.slice(tag.start, tag.written.start).includes('{')
    );
  };
  return (
    bodyOf(declaration) !== undefined &&
    !changed.some(repeatsType) &&
    // Such a comment hides what the compiler would say.
    !/@ts-(?:expect-error|ignore)/.test(member.getFullText()) &&
    !hasDirective(declaration, '@ts-nocheck')
  );
}

/** Whether the member's own declaration lets these parameters change. */
export function isEditable(
  override: Override,
  changed: readonly ts.ParameterDeclaration[],
): boolean {
  const { declarations } = override.overriding.member;
  const declaration = changed[0]?.parent;
  if (!declaration) return false;
  const isOwn = declarations.some(
    (member) => functionOf(member) === declaration && !(isField(member) && member.type),
  );
  // A getter without an annotation, or with none beside the setter, has the setter's type.
  const isRead = ts.isSetAccessor(declaration) && !declarations.find(ts.isGetAccessor)?.type;
  return isOwn && !isRead && isSelfContained(declaration, changed);
}

/** A function whose parameters take their types from where it is put. */
function hasContextualParameters(node: ts.Node): node is ts.SignatureDeclaration {
  return ts.isFunctionLike(node) && node.parameters.some(({ type }) => !type);
}

/** Whether the rest of the project only calls the member, or overrides it with the same types. */
function isOnlyCalled(
  project: Project,
  override: Override,
  changed: readonly ts.ParameterDeclaration[],
  within?: ts.SourceFile,
): boolean {
  const { overrides, others } = usesOfMember(project, override, within);
  // Against a method the compiler accepts a narrower parameter, and against a field it does not.
  const staysRelated = ({ parent }: ts.Node): boolean => {
    const theirs = functionOf(parent);
    return (
      theirs !== undefined &&
      changed.every((own) => {
        const { type } = parametersOf(theirs)[parametersOf(own.parent).indexOf(own)] ?? own;
        const isSame = type && own.type ? isSameSyntax(type, own.type) : type === own.type;
        return isSame && (isMethod(own.parent) || ts.isAccessor(own.parent));
      })
    );
  };
  return overrides.every(staysRelated) && others.length === 0;
}

/** What is known of a wider parameter before the member's other uses are looked at. */
export interface Widening {
  /** What the body makes of the new values. */
  readonly body: Verdict;
  /** The best that the edit can be, whatever the body does. */
  readonly limit: Verdict;
}

/** The verdict on an edit that only widens some parameters. `work` is left if the body does not cope. */
export function judgeWidening(
  project: Project,
  override: Override,
  changed: readonly ts.ParameterDeclaration[],
  { body, limit }: Widening,
  work = 'handle the new values',
): Omit<Repair, 'edits'> {
  const hasBody = changed.every(({ parent }) => bodyOf(parent));
  const canEdit = isEditable(override, changed);
  const best = weakest(
    body,
    limit,
    changed.some(({ parent }) => hasDecorator(parent)) ? CHOICE : PROVED_FIX,
  );
  // Only a fix on save is worth a search of the project.
  const within = canEdit && isProvedFix(best) ? undefined : override.head.getSourceFile();
  const isAlone = isOnlyCalled(project, override, changed, within);
  const hasOverrides = usesOfMember(project, override, within).overrides.length > 0;
  const tasks = dueTasks({
    [work]: hasBody && body.kind === 'choice',
    'check its uses': hasBody && body.kind !== 'choice' && !(isProvedFix(body) && canEdit),
    'update its overrides': hasOverrides,
    'check the code that uses the member': !isAlone && !hasOverrides,
  });
  return {
    ...weakest(best, !canEdit ? UNFINISHED : isAlone ? PROVED_FIX : UNPROVED_FIX),
    tasks,
  };
}

/** Whether the calls keep their checks and compile, once a parameter takes objects of other types. */
export function callsSurvive(
  project: Project,
  override: Override,
  parameter: ts.ParameterDeclaration,
  types: readonly ScopedType[],
): boolean {
  const position = parametersOf(parameter.parent).indexOf(parameter);
  const objects = types.filter(({ type }) => !hasFlag(type, PRIMITIVE) && !isNullish(type));
  const literalsIn = (call: Invocation): ts.Node[] =>
    (call.arguments?.slice(position, position + 1) ?? []).flatMap((value) =>
      findAll(
        value,
        (node): node is ts.Node =>
          ts.isObjectLiteralExpression(node) || hasContextualParameters(node),
        (node) => !ts.isCallOrNewExpression(node) && !ts.isFunctionLike(node),
      ),
    );
  // A literal is checked for keys that the type lacks, and a callback takes its types from it.
  const hasKnownKeys = (literal: ts.Node): boolean =>
    ts.isObjectLiteralExpression(literal) &&
    ts.isCallOrNewExpression(literal.parent) &&
    objects.every(({ type }) => hasKeysOf(type, literal));
  const { possibleCalls, calls } = usesOfMember(project, override);
  const survives = (call: Invocation): boolean => literalsIn(call).every(hasKnownKeys);
  return objects.length === 0 || possibleCalls.every(survives) || calls().every(survives);
}

/** Whether a call, as it is written, still compiles against a stricter signature. */
export function stillFits(project: Project, call: Invocation, form: Form, start: number): boolean {
  const { checker } = project;
  const passed: readonly ts.Expression[] = call.arguments ?? [];
  // The type of a callback or of a generic call may depend on the parameter that it is passed to.
  const isPlain = (value: ts.Expression, wanted: ts.Type): boolean =>
    findAll(value, hasContextualParameters).length === 0 &&
    findAll(value, ts.isObjectLiteralExpression, (node) => !ts.isCallOrNewExpression(node)).every(
      (literal) => literal === value && hasKeysOf(wanted, literal),
    );
  return (
    !passed.some(ts.isSpreadElement) &&
    form.slots.slice(passed.length).every(({ optional }) => optional) &&
    passed.slice(start).every((value, index) => {
      const slot = slotAt(form, start + index);
      const given = checker.getTypeAtLocation(value);
      return (
        slot !== undefined &&
        isPlain(value, resolve(slot.type).type) &&
        !isOpen(project, slot.type) &&
        checker.isTypeAssignableTo(given, resolve(slot.type).type)
      );
    })
  );
}
