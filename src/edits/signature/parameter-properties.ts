import * as ts from 'typescript';
import { superCallsOf } from '../../model/super-calls.js';
import type { Project } from '../../support/project.js';
import { isParameterProperty } from '../../syntax/declarations.js';
import { findAll, isThis } from '../../syntax/nodes.js';
import type { Edit } from '../text/apply.js';
import {
  gapLike,
  insertAfter,
  insertAt,
  semicolonOf,
  startsLine,
  startWithDocumentation,
} from '../text/edits.js';
import { memberText } from './declaration.js';
import { keyFor, type Moved } from './options-parameter.js';

/** A pattern cannot declare properties, so each becomes a field and an assignment. */
export function fieldsFor(
  project: Project,
  declaration: ts.SignatureDeclaration,
  moved: readonly Moved[],
): Edit[] | undefined {
  const properties = moved.filter(({ parameter }) => isParameterProperty(parameter));
  if (properties.length === 0 || !ts.isConstructorDeclaration(declaration)) return [];
  const call = declaration.body?.statements.find((statement) =>
    superCallsOf(declaration).some(({ node }) => node.parent === statement),
  );
  // A field's initializer would run before the assignment, and may see `undefined` through `this`.
  const isReadEarly = declaration.parent.members.some(
    (member) =>
      ts.isPropertyDeclaration(member) &&
      member.initializer &&
      !ts.isArrowFunction(member.initializer) &&
      findAll(member.initializer, isThis).length > 0,
  );
  if (!call || isReadEarly) return undefined;
  const end = startsLine(declaration) ? semicolonOf(declaration) : ';';
  const fields = properties.map((one) => {
    const { parameter, type = 'unknown' } = one;
    const modifiers = ts.getModifiers(parameter)?.map((modifier) => modifier.getText()) ?? [];
    const name = parameter.name.getText();
    const member = parameter.initializer
      ? `${name}: ${type}`
      : memberText({ ...keyFor(project, one, false), name });
    return [...modifiers, member].join(' ') + end + gapLike(declaration);
  });
  const names = properties.map(({ parameter }) => parameter.name.getText());
  return [
    insertAt(startWithDocumentation(declaration), fields.join('')),
    insertAfter(
      call,
      names.map((name) => `this.${name} = ${name}`),
    ),
  ];
}
