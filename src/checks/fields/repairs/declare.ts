import * as ts from 'typescript';
import { orphansOf } from '../../../edits/safety/unused-names.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { insertAt, replace } from '../../../edits/text/edits.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import type { Project } from '../../../support/project.js';
import { initializerOf, isDecorated, isInJavaScript } from '../../../syntax/declarations.js';
import { isFunctionValue, textOf, thisAccessesIn } from '../../../syntax/nodes.js';
import type { ErasedField } from '../erased-fields.js';

/** Makes a field's declaration state its type and do nothing else. */
export function declareField(
  project: Project,
  { field, name, isCertain }: ErasedField,
): Repair | undefined {
  if (!ts.isPropertyDeclaration(field) || isInJavaScript(field)) return undefined;
  const { initializer, exclamationToken, parent } = field;
  const isDecoratable = project.program.getCompilerOptions().experimentalDecorators === true;
  if ((initializer && !isCertain) || (isDecorated(field) && !isDecoratable)) return undefined;
  // The compiler refuses an initializer that reads a field which nothing is seen to set.
  const isReadEarly = parent.members.some((member) => {
    const value = initializerOf(member);
    return value && !isFunctionValue(value) && thisAccessesIn(value, name).length > 0;
  });
  const writer = new TypeWriter(project, field);
  const type = field.type ? '' : initializer && writer.inferred(field);
  if (isReadEarly || type === undefined || /\b(any|never)\b/.test(type)) return undefined;
  writer.release(orphansOf(initializer ? [initializer] : [], type));
  const modifiers = ts.getModifiers(field) ?? [];
  // `override` may not stand beside `declare`, and is not asked for there.
  const override = modifiers.find(({ kind }) => kind === ts.SyntaxKind.OverrideKeyword);
  const after = override && (modifiers[modifiers.indexOf(override) + 1] ?? field.name);
  const start = (field.type ?? field.questionToken ?? field.name).end;
  return suggestion(
    [
      insertAt((modifiers[0] ?? field.name).getStart(), 'declare '),
      ...(after ? [{ start: override.getStart(), end: after.getStart(), text: '' }] : []),
      ...(exclamationToken ? [replace(exclamationToken, '')] : []),
      ...(initializer ? [{ start, end: initializer.end, text: type && `: ${type}` }] : []),
      ...writer.importEdits(),
    ],
    {
      'check that each subclass still sets it': initializer !== undefined,
      'check what finds the field at run time':
        isDecorated(field) || textOf(parent).includes('Observable('),
    },
  );
}
