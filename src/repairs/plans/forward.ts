import { allDefined } from '../../lists.js';
import type { Project } from '../../project.js';
import { takenBy } from '../../signatures/callables.js';
import type { Unforwarded } from '../../signatures/unforwarded.js';
import { isOptional, parametersOf, plainName } from '../../syntax/declarations.js';
import { baseParameterType } from '../text/base-types.js';
import { appendTo, type Repair } from '../text/edits.js';
import { Names, appendParameters, declareLike, declareRest } from '../text/parameters.js';
import { TypeWriter } from '../text/type-writer.js';

/** Declares the base's trailing parameters and hands them to every call of `super`. */
export function declareAndForward(project: Project, finding: Unforwarded): Repair | undefined {
  const { override, overridden, declaration, base, shortest, positions, calls } = finding;
  const declared = parametersOf(declaration);
  const end = Math.max(...positions) + 1;
  const own = takenBy(project, override.subject);
  const writer = new TypeWriter(project, declaration.parameters[0] ?? declaration, own?.forms[0]);
  const names = new Names(declaration);
  const passedCounts = calls.map(({ passed }) => passed.length);
  const added = base.slots.slice(declared.length, end).map((slot, index) => {
    const position = declared.length + index;
    const type = baseParameterType(project, writer, overridden, slot, position);
    const name = (passedCounts.every((count) => count > position) ? '_' : '') + names.like(slot);
    const kind =
      slot.optional || position >= shortest || declared.some(isOptional) ? 'optional' : 'required';
    return type === undefined ? undefined : { value: name, text: declareLike(name, type, kind) };
  });
  if (base.rest && end > base.slots.length) {
    const name = names.like(base.rest);
    const text = declareRest(writer, base.rest, name);
    added.push(text ? { value: `...${name}`, text } : undefined);
  }
  const parameters = allDefined(added);
  if (!parameters) return undefined;
  const values = [
    ...declared.map((parameter) => plainName(parameter) ?? 'undefined'),
    ...parameters.map(({ value }) => value),
  ];
  return {
    edits: [
      ...appendParameters(
        declaration,
        parameters.map(({ text }) => text),
      ),
      ...calls.flatMap(({ node, passed }) => appendTo(node.arguments, values.slice(passed.length))),
      ...writer.importEdits(),
    ],
  };
}
