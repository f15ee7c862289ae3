import { RECEIVER } from '../../../compare/signatures/comparison.js';
import { slotAt } from '../../../compare/signatures/forms.js';
import { NO_SCOPE } from '../../../compare/types/scope.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { rewriteTags } from '../../../edits/signature/param-tags.js';
import { promisedBy } from '../../../model/callables.js';
import type { Project } from '../../../support/project.js';
import { functionOf, plainName } from '../../../syntax/declarations.js';
import { textOf } from '../../../syntax/nodes.js';
import { isOwnSource } from '../../../syntax/source-files.js';
import { originalOf, type ParameterFinding } from '../families.js';
import { overrideFaultsOf } from '../override-faults.js';

//   restore(state: object) {}    becomes    /** @covariant state */
//                                           restore(state: object) {}

/** The tag settles a narrowed type, and a parameter that stands in a rest parameter. It lets nothing be required. */
export function tagCovariant(
  project: Project,
  { override, faults }: ParameterFinding,
): Repair | undefined {
  const [{ slot, position }] = faults;
  const isSettled = overrideFaultsOf(project, override).every(
    (fault) => fault.kind !== 'required' || fault.slot !== slot || fault.isUnderRest,
  );
  // A tag holds for all that lies below it.
  const { overridden, source } = faults.at(-1) ?? faults[0];
  const member = [originalOf(project, overridden.member), overridden.member].find(
    ({ declarations }) => isOwnSource(project, declarations[0]),
  );
  const [declaration] = member?.declarations ?? [];
  if (!isSettled || !member || !declaration) return undefined;
  const forms = promisedBy(project, { member, scope: NO_SCOPE })?.forms;
  const parameter = forms
    ? forms.map((form) => slotAt(form, position)).find(Boolean)?.declaration
    : source?.declaration;
  const name = position === RECEIVER ? 'this' : parameter && plainName(parameter);
  // Without a name the tag would cover the other parameters too.
  if (!name && parameter?.parent.parameters.length !== 1) return undefined;
  const tag = `@covariant ${name ?? ''}`.trim();
  // One that is there already, and does not count, would not count a second time.
  if (
    textOf(declaration)
      .split(/[^\w@$]+/)
      .join(' ')
      .includes(`${tag} `)
  )
    return undefined;
  const documented = functionOf(declaration) ?? declaration;
  return {
    ...suggestion(rewriteTags(documented, new Map(), [tag])),
    base: declaration,
    suitsJavaScript: true,
  };
}
