import { type Repair, suggestion } from '../../../edits/repair.js';
import { countsArguments } from '../../../edits/safety/super-forwarding.js';
import {
  asArgument,
  declareParameters,
  type NewParameter,
  parametersLike,
  tupleOf,
} from '../../../edits/signature/declaration.js';
import { appendTo } from '../../../edits/text/edits.js';
import { Names } from '../../../edits/text/names.js';
import { parametersReference } from '../../../edits/types/references.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { takenBy } from '../../../model/callables.js';
import type { Project } from '../../../support/project.js';
import { areExclusive } from '../../../syntax/conditions.js';
import { bareName, isOptional, parametersOf, plainName } from '../../../syntax/declarations.js';
import type { Unforwarded } from '../unforwarded-arguments.js';

/** The base's parameters that the override lacks, up to the last one that is lost. */
function declareMissing(
  project: Project,
  finding: Unforwarded,
  writer: TypeWriter,
): NewParameter[] | undefined {
  const { overridden, declaration, base, shortest, positions, calls } = finding;
  const declared = parametersOf(declaration);
  const end = Math.max(...positions) + 1;
  const names = new Names(declaration);
  const missing = base.slots.slice(declared.length, end);
  // `super` would refuse an `undefined` that only a shorter overload lets callers leave out.
  if (missing.some(({ optional }, index) => !optional && declared.length + index >= shortest)) {
    return undefined;
  }
  const all = parametersLike(writer, base, [declared.length, end], {
    nameAt: (slot, position) => ({
      name: (calls.some(({ passed }) => passed.length <= position) ? '' : '_') + names.like(slot),
    }),
    reference: parametersReference(project, overridden),
    followsOptional: declared.some(isOptional),
  });
  if (
    !all ||
    !missing.some(({ optional }) => optional) ||
    !countsArguments(project, overridden.member)
  ) {
    return all;
  }
  // Only a list passes on exactly as many arguments as the caller gave.
  if (calls.some(({ passed }) => passed.length !== declared.length)) return undefined;
  return [{ name: names.fresh('rest'), type: tupleOf(all), kind: 'rest' }];
}

/** Declares the base's trailing parameters and hands them to every call of `super`. */
export function declareAndForward(project: Project, finding: Unforwarded): Repair | undefined {
  const { override, declaration, base, calls, positions } = finding;
  const own = takenBy(project, override.overriding);
  const writer = new TypeWriter(project, declaration.parameters[0] ?? declaration, own?.forms[0]);
  const added = declareMissing(project, finding, writer);
  const isOwn = (position: number): boolean => {
    const parameter = parametersOf(declaration)[position];
    return !parameter || bareName(plainName(parameter)) !== bareName(base.slots[position]?.name);
  };
  // Of two calls that both run, one only serves as a helper.
  const hasHelper =
    !finding.isWrapper &&
    calls.some((call, at) =>
      calls.slice(at + 1).some((later) => !areExclusive(call.node, later.node)),
    );
  if (!added || hasHelper || finding.reused.some(isOwn)) return undefined;
  // A parameter that the override gave a meaning of its own is still not passed on.
  const kept = parametersOf(declaration).map((parameter, position) => {
    const name = plainName(parameter);
    const isMeant = positions.includes(position) || name === bareName(base.slots[position]?.name);
    return name !== undefined && isMeant ? name : 'undefined';
  });
  const values = [...kept.slice(0, Math.max(...positions) + 1), ...added.map(asArgument)];
  const fillsGap = calls.some(({ passed }) => values.slice(passed.length).includes('undefined'));
  const passesOptional = positions.some(
    (position) => position < kept.length && base.slots[position]?.optional,
  );
  if ((fillsGap || passesOptional) && countsArguments(project, finding.overridden.member))
    return undefined;
  return suggestion(
    [
      ...declareParameters(project, declaration, added),
      ...calls.flatMap(({ node, passed }) => appendTo(node.arguments, values.slice(passed.length))),
      ...writer.importEdits(),
    ],
    {
      'check the `undefined` that fills a gap': fillsGap,
      'check that nothing is done twice': finding.reused.length > 0,
    },
  );
}
