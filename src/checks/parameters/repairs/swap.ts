import * as ts from 'typescript';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { isAnnotated, parameterLike, parameterText } from '../../../edits/signature/declaration.js';
import { type Placed, reorderParameters } from '../../../edits/signature/reordering.js';
import type { Edit } from '../../../edits/text/apply.js';
import { replace } from '../../../edits/text/edits.js';
import { Names } from '../../../edits/text/names.js';
import { baseParameterType } from '../../../edits/types/references.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { superCallsOfMember } from '../../../model/super-calls.js';
import { allDefined } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import {
  bareName,
  isOptional,
  isRest,
  parametersOf,
  plainName,
} from '../../../syntax/declarations.js';
import { argumentsUses, referencesIn } from '../../../syntax/references.js';
import type { Swap } from '../swapped-parameters.js';

/** Puts each parameter where the base has its name, and declares those that the base gained. */
export function takeBaseOrder(project: Project, swap: Swap): Repair | undefined {
  const { kind, overridden, own, base, parameter } = swap;
  const declaration = parameter.parent;
  const current = parametersOf(declaration).filter((found) => !isRest(found));
  if (kind === 'clash' || current.length !== own.slots.length) return undefined;
  if (argumentsUses(declaration).length > 0) return undefined;
  const named = base.slots.map((slot) =>
    current.find(
      (found) => bareName(slot.name) !== '' && bareName(plainName(found)) === bareName(slot.name),
    ),
  );
  const spare = current.filter((found) => !named.includes(found));
  // In a list that is too short, a parameter under a name of its own could belong anywhere.
  if (spare.length > 0 && current.length < base.slots.length) return undefined;
  const writer = new TypeWriter(project, parameter, own);
  const names = new Names(declaration);
  const length = spare.length > 0 ? current.length : named.findLastIndex(Boolean) + 1;
  const found = Array.from({ length }, (_, position) => named[position] ?? spare.shift());
  const order = allDefined(
    found.map((moved, position): Placed | undefined => {
      const slot = base.slots[position];
      const isOmittable =
        !slot || slot.optional || found.slice(0, position).some((other) => other?.questionToken);
      if (moved) {
        const isMarked = isOmittable && !isOptional(moved);
        return isMarked && !ts.isIdentifier(moved.name)
          ? undefined
          : { parameter: moved, isMarked };
      }
      if (!slot) return undefined;
      const declared = {
        name: `_${names.like(slot)}`,
        kind: isOmittable ? 'optional' : 'required',
      } as const;
      const added = parameterLike(
        writer,
        slot,
        declared,
        baseParameterType(project, writer, overridden, slot, position),
      );
      // Its tag would have to stand among the others.
      return added && !isAnnotated(project, declaration)
        ? parameterText(declaration, added)
        : undefined;
    }),
  );
  const edits = order && reorderParameters(current, order);
  const calls = followInSuperCalls(project, swap, current, found);
  if (!edits || !calls) return undefined;
  // Where `super` got the arguments by position, a swapped call would reach it swapped.
  const follows = calls.length === 0;
  const repair = suggestion([...edits, ...calls, ...writer.importEdits()], {
    'check its callers and overrides': !follows,
    'pass the new parameters in the calls': found.some(
      (moved, position) => !moved && !base.slots[position]?.optional,
    ),
  });
  const positions = found.map((moved) => moved && current.indexOf(moved));
  const change = follows ? { order: positions, keyed: [], startsEmpty: false } : undefined;
  return { ...repair, contains: 'swap', declaration, change };
}

/** A call of `super` that hands the parameters on by position must still do so afterwards. */
function followInSuperCalls(
  project: Project,
  { override, parameter }: Swap,
  before: readonly ts.ParameterDeclaration[],
  after: readonly (ts.ParameterDeclaration | undefined)[],
): Edit[] | undefined {
  const calls = superCallsOfMember(project, parameter.parent, override.overriding.member.key);
  const edits = calls.flatMap(({ passed }) =>
    passed.map((value, position): Edit[] | undefined => {
      const [old, now] = [before[position], after[position]].map(
        (found) => found && plainName(found),
      );
      if (old === now || !referencesIn(value).some(({ text }) => text === old)) return [];
      return now !== undefined && ts.isIdentifier(value) ? [replace(value, now)] : undefined;
    }),
  );
  return allDefined(edits)?.flat();
}

/** `super(height, width)` becomes `super(width, height)`. */
export function uncross(first: ts.Identifier, second: ts.Identifier): Repair {
  return {
    ...suggestion([replace(first, second.text), replace(second, first.text)]),
    suitsJavaScript: true,
  };
}
