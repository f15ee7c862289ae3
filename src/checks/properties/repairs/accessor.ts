import * as ts from 'typescript';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { addMember, modifiersText, superAccess } from '../../../edits/text/statements.js';
import { childOfKind, insertAt } from '../../../edits/text/edits.js';
import { memberReference } from '../../../edits/types/references.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { writeSlotOf } from '../../../model/writes.js';
import type { Project } from '../../../support/project.js';
import { isAbstract, isField, isPublic } from '../../../syntax/declarations.js';
import type { DroppedAccessor } from '../dropped-accessors.js';

/** Adds the missing half of an accessor pair, delegating to `super`. */
export function addOtherHalf(
  project: Project,
  { overridden, accessor, missing }: DroppedAccessor,
): Repair | undefined {
  const { declarations } = overridden.member;
  const isDelegable =
    overridden.isVisible &&
    overridden.link.kind === 'superclass' &&
    declarations.every(
      (found) =>
        !isAbstract(found) && (!isField(found) || ts.isAutoAccessorPropertyDeclaration(found)),
    );
  if (!isDelegable || !accessor.body) return undefined;
  const writer = new TypeWriter(project, accessor.name);
  const name = accessor.name.getText();
  const target = superAccess(accessor.name);
  // A setter may be less accessible than its getter, and never more.
  const isProtected =
    missing === 'getter'
      ? !declarations.some(isPublic) && !isPublic(accessor)
      : !declarations.every(isPublic) || !isPublic(accessor);
  const written = /^(?:public|protected) /.exec(modifiersText(accessor))?.[0];
  const access = isProtected ? 'protected ' : written && 'public ';
  const modifiers = (access ?? '') + modifiersText(accessor).slice(written?.length ?? 0);
  const slot = writeSlotOf(project, overridden);
  const getter = declarations.find(ts.isGetAccessor)?.type;
  const stated =
    missing === 'getter' && getter
      ? writer.annotation({ node: getter, scope: overridden.scope })
      : slot && writer.slot(slot);
  const type = stated ?? memberReference(project, overridden);
  if (type === undefined && !writer.isJavaScript) return undefined;
  // In JavaScript each half takes the type of the other.
  const annotation = writer.isJavaScript ? '' : `: ${type ?? ''}`;
  const value = slot?.name?.replace(/^_+(?=\p{ID_Start})/u, '') ?? 'value';
  const edit =
    missing === 'getter'
      ? addMember(accessor, 'before', `${modifiers}get ${name}()${annotation}`, `return ${target}`)
      : addMember(
          accessor,
          'after',
          `${modifiers}set ${name}(${value}${annotation})`,
          `${target} = ${value}`,
        );
  // A getter without a type would take that of the new setter.
  const isRetyped =
    missing === 'setter' &&
    !writer.isJavaScript &&
    !accessor.type &&
    getter !== undefined &&
    getter.getText() !== slot?.annotation?.node.getText();
  const kept = isRetyped ? writer.inferred(accessor) : '';
  const close = childOfKind(accessor, ts.SyntaxKind.CloseParenToken);
  if (kept === undefined || !close) return undefined;
  return suggestion([
    ...(kept ? [insertAt(close.end, `: ${kept}`)] : []),
    edit,
    ...writer.importEdits(),
  ]);
}
