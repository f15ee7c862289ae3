import * as ts from 'typescript';
import type { NarrowedSlot, RequiredSlot } from '../../../compare/signatures/comparison.js';
import type { Form } from '../../../compare/signatures/forms.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { takenBy } from '../../../model/callables.js';
import { allDefined, type NonEmpty, nonEmpty } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { editableParameter, type Finding } from '../parameter-findings.js';

export interface Editing {
  readonly parameters: NonEmpty<ts.ParameterDeclaration>;
  readonly own: Form | undefined;
  readonly writer: TypeWriter;
}

/** The parameters of a finding, if all can be edited, and a writer for their types. */
export function editingOf(
  project: Project,
  { override, faults }: Pick<Finding<NarrowedSlot | RequiredSlot>, 'faults' | 'override'>,
): Editing | undefined {
  const all = allDefined([...new Set(faults.map(({ slot }) => editableParameter(override, slot)))]);
  const parameters = all && nonEmpty(all);
  if (!parameters) return undefined;
  const own = ts.isAccessor(parameters[0].parent)
    ? undefined
    : takenBy(project, override.overriding)?.forms[0];
  return { parameters, own, writer: new TypeWriter(project, parameters[0], own) };
}
