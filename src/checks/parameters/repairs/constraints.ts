import type * as ts from 'typescript';
import { Sameness } from '../../../compare/assignability/sameness.js';
import type { Slot } from '../../../compare/signatures/forms.js';
import { declarationOfTypeParameter, ownTypeParameterOf } from '../../../compare/types/scope.js';
import type { Edit } from '../../../edits/text/apply.js';
import { replace } from '../../../edits/text/edits.js';
import type { TypeWriter } from '../../../edits/types/writer.js';
import { allDefined } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { typeParametersNamedIn } from '../../../syntax/references.js';

/**
 * `<T extends Dated>(rows: T[])` is narrow because of its constraint, so that is what must widen.
 * `type` is the base's whole parameter type, for a parameter that is a bare `T`.
 */
export function widenConstraints(
  project: Project,
  writer: TypeWriter,
  slot: Slot,
  source: Slot,
  type: string,
): Edit[] {
  const [mine, theirs] = [slot.annotation, source.annotation];
  const own: readonly ts.TypeParameterDeclaration[] = slot.declaration?.parent.typeParameters ?? [];
  const base = source.declaration?.parent.typeParameters ?? [];
  const sameness = new Sameness(project);
  sameness.pair(own, base);
  if (!mine || !theirs || !sameness.ofNodes(mine.node, mine.scope, theirs.node, theirs.scope)) {
    const constraint =
      ownTypeParameterOf(slot.type) && declarationOfTypeParameter(slot.type.type)?.constraint;
    return constraint ? [replace(constraint, type)] : [];
  }
  const used = typeParametersNamedIn(mine.node, own).map(({ name }) => name);
  const edits = own.flatMap(({ name, constraint }, index): (Edit | undefined)[] => {
    if (!constraint || !used.includes(name)) return [];
    const node = base[index]?.constraint;
    if (!node) return [{ start: name.end, end: constraint.end, text: '' }];
    const text = writer.annotation({ node, scope: theirs.scope });
    return [text === undefined ? undefined : replace(constraint, text)];
  });
  return allDefined(edits) ?? [];
}
