import * as ts from 'typescript';
import { lostValues } from '../../../compare/signatures/arguments.js';
import { unscoped } from '../../../compare/types/scope.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import type { Edit } from '../../../edits/text/apply.js';
import { modifiersText } from '../../../edits/text/statements.js';
import { insertAt, replace } from '../../../edits/text/edits.js';
import { canMarkOptional, retype } from '../../../edits/signature/parameters.js';
import { memberReference } from '../../../edits/types/references.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { sole } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import {
  type Field,
  isConst,
  isDecorated,
  isField,
  isInJavaScript,
  isParameterProperty,
} from '../../../syntax/declarations.js';
import { isLiteral, isUndefined, unwrap } from '../../../syntax/nodes.js';
import { originAt } from '../../../syntax/references.js';
import type { NarrowedProperty } from '../narrowed-properties.js';

/** Makes a property writable with the base's type. */
export function makeWritable(
  project: Project,
  { override, overridden, source }: NarrowedProperty,
): Repair | undefined {
  const [declaration] = override.overriding.member.declarations;
  if (!declaration || override.isInherited || isInJavaScript(declaration)) return undefined;
  const writer = new TypeWriter(project, declaration);
  const isOptional = overridden.member.declarations.some(
    (found) => isField(found) && found.questionToken,
  );
  const typeText = (): string | undefined =>
    writer.slot({ ...source, optional: isOptional }) ?? memberReference(project, overridden);
  const edits = ts.isGetAccessor(declaration)
    ? asField(project, declaration, isOptional, typeText())
    : isField(declaration)
      ? asWritable(declaration, isOptional, needsType(declaration) ? typeText() : '')
      : undefined;
  return edits && suggestion([...edits, ...writer.importEdits()], { 'check its uses': true });

  function needsType(field: Field): boolean {
    const type = unscoped(project.checker.getTypeAtLocation(field));
    return lostValues(project, { ...source, type, optional: isOptional }, source).length > 0;
  }
}

/** `type` is empty where the field's own is wide enough. */
function asWritable(
  field: Field,
  isOptional: boolean,
  type: string | undefined,
): Edit[] | undefined {
  if (type === undefined) return undefined;
  const edits: Edit[] = [];
  const modifiers = ts.getModifiers(field) ?? [];
  const readonly = modifiers.find(({ kind }) => kind === ts.SyntaxKind.ReadonlyKeyword);
  if (readonly && ts.isParameter(field) && isParameterProperty(field) && modifiers.length === 1) {
    edits.push(replace(readonly, 'public'));
  } else if (readonly) edits.push({ start: readonly.getStart(), end: readonly.end + 1, text: '' });
  const needsMark = isOptional && !field.questionToken;
  const canMark = !ts.isParameter(field) || (!field.initializer && canMarkOptional(field));
  if (needsMark && !canMark) return undefined;
  const definite = ts.isPropertyDeclaration(field) ? field.exclamationToken : undefined;
  if (needsMark) edits.push(definite ? replace(definite, '?') : insertAt(field.name.end, '?'));
  return type ? [...edits, retype(field, type)] : edits;
}

/** Whether each read gives the very same value, from the moment that an instance is made. */
function isConstant(project: Project, expression: ts.Expression): boolean {
  const value = unwrap(expression);
  if (isLiteral(value) || ts.isBigIntLiteral(value) || isUndefined(value)) return true;
  const declaration =
    ts.isIdentifier(value) || ts.isPropertyAccessExpression(value)
      ? originAt(project, value)?.valueDeclaration
      : undefined;
  return declaration !== undefined && (ts.isEnumMember(declaration) || isConst(declaration));
}

/** A getter that returns a fixed value becomes a field that starts with it. */
function asField(
  project: Project,
  getter: ts.GetAccessorDeclaration,
  isOptional: boolean,
  type: string | undefined,
): Edit[] | undefined {
  const only = sole(getter.body?.statements);
  const value = only && ts.isReturnStatement(only) ? only.expression : undefined;
  if (!type || isDecorated(getter) || (getter.body && (!value || !isConstant(project, value))))
    return undefined;
  const modifiers = modifiersText(getter);
  const initializer = value ? ` = ${value.getText()}` : '';
  return [
    replace(
      getter,
      `${modifiers}${getter.name.getText()}${isOptional ? '?' : ''}: ${type}${initializer};`,
    ),
  ];
}
