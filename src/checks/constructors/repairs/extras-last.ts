import { type Repair, suggestion } from '../../../edits/repair.js';
import { reorderParameters } from '../../../edits/signature/reordering.js';
import type { Project } from '../../../support/project.js';
import { isOptional, plainName } from '../../../syntax/declarations.js';
import type { Incompatibility } from '../factories/incompatibility.js';
import { baseFirst, omissionTask, soleConstructor } from './extras.js';

/** Puts the base's parameters first, and the extras, optional, after them. */
export function putExtrasLast(project: Project, finding: Incompatibility): Repair | undefined {
  const [declaration, sorted] = [soleConstructor(finding), baseFirst(finding)];
  if (!declaration || !sorted) return undefined;
  const placed = sorted.order.map((parameter, position) => ({
    parameter,
    isMarked: position >= Math.min(sorted.shared, finding.reach) && !isOptional(parameter),
  }));
  const marked = placed.flatMap(({ parameter, isMarked }) => (isMarked ? parameter : []));
  const edits = marked.every(plainName) && reorderParameters(declaration.parameters, placed);
  if (!edits) return undefined;
  const order = sorted.order.map((parameter) => declaration.parameters.indexOf(parameter));
  return {
    ...suggestion(edits, omissionTask(project, marked)),
    declaration,
    change: { order, keyed: [], startsEmpty: false },
  };
}
