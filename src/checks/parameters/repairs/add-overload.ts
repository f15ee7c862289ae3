import * as ts from 'typescript';
import type { UncoveredCall } from '../../../compare/signatures/overloads.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { insertAfter } from '../../../edits/text/edits.js';
import { Names } from '../../../edits/text/names.js';
import { parameterText } from '../../../edits/signature/declaration.js';
import { memberReference, utilityType } from '../../../edits/types/references.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { allDefined } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { bodyOf, isInJavaScript, isMethod, isRest } from '../../../syntax/declarations.js';
import type { OverrideFault } from '../override-faults.js';
import type { Finding } from '../parameter-findings.js';

/** Adds the base's signatures after the override's own overloads. */
export function addOverloads(
  project: Project,
  { override, faults }: Finding<UncoveredCall>,
): Repair | undefined {
  const last = override.overriding.member.declarations
    .filter(isMethod)
    .findLast((method) => !bodyOf(method));
  if (!last || override.isInherited || isInJavaScript(last)) return undefined;
  const writer = new TypeWriter(project, last.name);
  const signatures = allDefined(faults.map((fault) => signatureText(project, writer, fault)));
  if (!signatures) return undefined;
  const head = last
    .getSourceFile()
    .text.slice(last.getStart(), (last.questionToken ?? last.name).end);
  const added = [...new Set(signatures)].map((signature) => head + signature);
  return suggestion([insertAfter(last, added), ...writer.importEdits()], { 'implement it': true });
}

function signatureText(
  project: Project,
  writer: TypeWriter,
  { base, overridden }: OverrideFault<UncoveredCall>,
): string | undefined {
  const { declaration, declaredScope: scope } = base;
  if (!declaration || overridden.member.symbol || isInJavaScript(declaration)) return undefined;
  const write = (node: ts.TypeNode): string | undefined =>
    writer.annotation({ node, scope }, declaration);
  const typeParameters = allDefined(
    (declaration.typeParameters ?? []).map(({ name, constraint }) => {
      const text = constraint && write(constraint);
      return constraint ? text && `${name.text} extends ${text}` : name.text;
    }),
  );
  const names = new Names(
    declaration,
    declaration.parameters.map(({ name }) => name.getText()),
  );
  const parameters = allDefined(
    declaration.parameters.map((parameter) => {
      const slot = base.slots.find((found) => found.declaration === parameter);
      const type = parameter.type ? write(parameter.type) : slot && writer.slot(slot);
      const name =
        ts.isIdentifier(parameter.name) && !slot
          ? parameter.name.text
          : slot
            ? names.like(slot)
            : 'rest';
      const kind = isRest(parameter) ? 'rest' : slot?.optional ? 'optional' : 'required';
      return type && parameterText(declaration, { name, type, kind });
    }),
  );
  const member = memberReference(project, overridden);
  const result =
    (declaration.type && write(declaration.type)) ??
    utilityType(project, 'ReturnType', member, overridden.link.node);
  if (!typeParameters || !parameters || !result) return undefined;
  const generics = typeParameters.length > 0 ? `<${typeParameters.join(', ')}>` : '';
  return `${generics}(${parameters.join(', ')}): ${result}`;
}
