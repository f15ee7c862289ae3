import * as ts from 'typescript';
import type { ErasedField } from '../../checks/initialization/erased-fields.js';
import type { Project } from '../../project/project.js';
import { isDecorated } from '../../syntax/declarations.js';
import { insertAt, replace, type Repair } from '../text/edits.js';

/** Makes a field's declaration state its type and do nothing else. */
export function declareField(
  { program }: Project,
  { field, isCertain }: ErasedField,
): Repair | undefined {
  if (!ts.isPropertyDeclaration(field)) return undefined;
  const { initializer, type, exclamationToken } = field;
  const isDecoratable = program.getCompilerOptions().experimentalDecorators === true;
  if (!type || (initializer && !isCertain) || (isDecorated(field) && !isDecoratable))
    return undefined;
  const modifiers = ts.getModifiers(field) ?? [];
  // `override` may not stand beside `declare`, and is not asked for there.
  const override = modifiers.find(({ kind }) => kind === ts.SyntaxKind.OverrideKeyword);
  const after = override && (modifiers[modifiers.indexOf(override) + 1] ?? field.name);
  return {
    edits: [
      insertAt((modifiers[0] ?? field.name).getStart(), 'declare '),
      ...(after ? [{ start: override.getStart(), end: after.getStart(), text: '' }] : []),
      ...(exclamationToken ? [replace(exclamationToken, '')] : []),
      ...(initializer ? [{ start: type.end, end: initializer.end, text: '' }] : []),
    ],
  };
}
