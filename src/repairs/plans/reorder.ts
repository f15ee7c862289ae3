import type * as ts from 'typescript';
import { allDefined } from '../../lists.js';
import type { Project } from '../../project.js';
import type { Swap } from '../../signatures/swapped.js';
import {
  bareName,
  isOptional,
  isRest,
  parametersOf,
  plainName,
} from '../../syntax/declarations.js';
import { baseParameterType } from '../text/base-types.js';
import { editedText, insertAt, replace, type Repair } from '../text/edits.js';
import { Names, appendParameters, declareLike } from '../text/parameters.js';
import { TypeWriter } from '../text/type-writer.js';

/** Puts each parameter where the base has its name, and declares those that the base gained. */
export function takeBaseOrder(
  project: Project,
  { kind, overridden, own, base, parameter }: Swap,
): Repair | undefined {
  const declaration = parameter.parent;
  const current = parametersOf(declaration).filter((found) => !isRest(found));
  if (kind === 'clash' || current.length !== own.slots.length) return undefined;
  const named = base.slots.map((slot) =>
    current.find(
      (found) => bareName(slot.name) !== '' && bareName(plainName(found)) === bareName(slot.name),
    ),
  );
  const spare = current.filter((found) => !named.includes(found));
  const writer = new TypeWriter(project, parameter, own);
  const names = new Names(declaration);
  const length = named.findLastIndex(Boolean) + 1;
  let gaps = named.slice(0, length).filter((found) => !found).length;
  const placed = base.slots.slice(0, length).map((slot, position) => {
    // A parameter under a name of its own fills a gap, unless the list is too short without it.
    const renamed =
      !named[position] && gaps-- <= spare.length && current.length >= length
        ? spare.shift()
        : undefined;
    const found = named[position] ?? renamed;
    if (found) return { found, optional: slot.optional };
    const type = baseParameterType(project, writer, overridden, slot, position);
    const kind = slot.optional ? 'optional' : 'required';
    return (
      type && { text: declareLike(`_${names.like(slot)}`, type, kind), optional: slot.optional }
    );
  });
  const order = allDefined(placed.map((entry) => (entry === '' ? undefined : entry)));
  if (!order) return undefined;
  let followsOptional = false;
  const texts = [
    ...order,
    ...spare.map((found) => ({ found, text: undefined, optional: false })),
  ].map(({ found, text, optional }) => {
    const needsMark = found && !isOptional(found) && (optional || followsOptional);
    followsOptional ||= optional || found?.questionToken !== undefined;
    return found ? withMark(found, needsMark === true) : text;
  });
  return {
    edits: [
      ...current.map((found, index) => replace(found, texts[index] ?? '')),
      ...(texts.length > current.length
        ? extend(declaration, current, texts.slice(current.length))
        : []),
      ...writer.importEdits(),
    ],
  };
}

function withMark(parameter: ts.ParameterDeclaration, isMarked: boolean): string {
  return editedText(parameter, isMarked ? [insertAt(parameter.name.end, '?')] : []);
}

function extend(
  declaration: ts.SignatureDeclaration,
  current: readonly ts.ParameterDeclaration[],
  texts: readonly string[],
): Repair['edits'] {
  const last = current.at(-1);
  return last && declaration.parameters.some(isRest)
    ? [insertAt(last.end, `, ${texts.join(', ')}`)]
    : appendParameters(declaration, texts);
}
