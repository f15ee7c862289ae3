import * as ts from 'typescript';
import { valuesOf } from '../../compare/signatures/arguments.js';
import { type Form, type Slot, slotAt } from '../../compare/signatures/forms.js';
import { hasFlag, isNullish, isTop, PRIMITIVE, resolve } from '../../compare/types/scope.js';
import type { Overridden } from '../../model/bases/inherited-members.js';
import { promisedBy } from '../../model/callables.js';
import type { Override } from '../../model/overrides.js';
import { delegationOf, onlyForwards, wrappingOf } from '../../model/own-function.js';
import type { SuperCall } from '../../model/super-calls.js';
import type { Project } from '../../support/project.js';
import { implementationOf } from '../../syntax/bodies.js';
import { conditionsAt } from '../../syntax/conditions.js';
import { isDecorated, isRest, parametersOf } from '../../syntax/declarations.js';
import { contains } from '../../syntax/nodes.js';
import {
  argumentsUses,
  boundNames,
  readsArgument,
  referencesIn,
  referencesTo,
} from '../../syntax/references.js';
import { isOwnSource } from '../../syntax/source-files.js';

export interface Unforwarded {
  readonly override: Override;
  readonly overridden: Overridden;
  readonly declaration: ts.SignatureDeclaration;
  /** The base's longest signature, which is a variadic one if it has any. */
  readonly base: Form;
  /** How many arguments its shortest call has. */
  readonly shortest: number;
  /** The positions whose arguments are lost. */
  readonly positions: readonly number[];
  /** Those of them that the override reads itself, where it may mean something else by them. */
  readonly reused: readonly number[];
  readonly calls: readonly SuperCall[];
  /** The calls go to a wrapped object, and not to `super`. */
  readonly isWrapper: boolean;
  /** The calls pass values of the override's own, so the base serves it as a helper. */
  readonly isHelper: boolean;
}

export function unforwardedArguments(
  project: Project,
  override: Override,
): Unforwarded | undefined {
  const isWrapper = !delegationOf(project, override);
  const delegation = delegationOf(project, override) ?? wrappingOf(project, override);
  if (!delegation || delegation.declaration.parameters.some(isRest)) return undefined;
  const { declaration, overridden, calls: all } = delegation;
  const calls = all.filter(({ spread }) => !spread);
  const running = implementationOf(overridden.member.declarations);
  const fewest = Math.min(...calls.map(({ passed }) => passed.length));
  const most =
    running && !running.parameters.some(isRest) ? parametersOf(running).length : Infinity;
  if (fewest >= most || argumentsUses(declaration).length > 0) return undefined;
  const forms =
    promisedBy(project, overridden)?.forms.toSorted(
      (a, b) => Number(isVariadic(b)) - Number(isVariadic(a)) || sizeOf(b) - sizeOf(a),
    ) ?? [];
  const [base] = forms;
  if (!base || base.rest?.isOpaque) return undefined;
  const declared = parametersOf(declaration);
  const isNeverPassed = (position: number): boolean =>
    calls.length === all.length && calls.every(({ passed }) => passed.length <= position);
  const fates = declared
    .map((parameter, position) =>
      isNeverPassed(position) ? fateOf(project, parameter, base.slots[position], calls) : undefined,
    )
    .map((fate) => (isWrapper && fate === 'reused' ? undefined : fate));
  // `super.toJSON({ id: false })` chooses what the base's rest parameter holds.
  const last =
    base.rest && (fewest <= base.slots.length || fewest <= declared.length)
      ? Math.max(fewest, declared.length, base.slots.length)
      : base.slots.length - 1;
  const positions = Array.from({ length: last - fewest + 1 }, (_, index) => fewest + index).filter(
    (position) =>
      (position >= declared.length || fates[position] !== undefined) &&
      slotAt(base, position) &&
      readsArgument(project, running, position),
  );
  if (positions.length === 0) return undefined;
  const shortest = Math.min(
    ...forms.map(({ slots }) => slots.findLastIndex(({ optional }) => !optional) + 1),
  );
  const reused = positions.filter((position) => fates[position] === 'reused');
  const given = declared.flatMap(({ name }) => boundNames(name));
  const isOwnValue = (value: ts.Expression, position: number): boolean =>
    position >= declared.length &&
    !referencesIn(value).some((name) => given.some(({ text }) => text === name.text));
  const isHelper = calls.some(({ passed }) => passed.some(isOwnValue));
  return {
    override,
    overridden,
    declaration,
    base,
    shortest,
    positions,
    reused,
    calls,
    isWrapper,
    isHelper,
  };
}

/** How a declared parameter loses the base's argument, if it does. */
function fateOf(
  project: Project,
  parameter: ts.ParameterDeclaration,
  theirs: Slot | undefined,
  calls: readonly SuperCall[],
): 'reused' | 'unread' | undefined {
  const { name } = parameter;
  // A leading underscore says that the loss is meant.
  if (!theirs || !ts.isIdentifier(name) || name.text.startsWith('_') || isDecorated(parameter))
    return undefined;
  const reads = referencesTo(project, name);
  if (reads.length === 0) return 'unread';
  // An object or a callback says by its type what it is, whatever it is called.
  const isPlain = valuesOf(theirs).every(({ type }) => hasFlag(type, PRIMITIVE) || isNullish(type));
  const reachesBase = reads.some((read) =>
    calls.some(
      ({ node }) =>
        contains(node, read) ||
        conditionsAt(node, parameter.parent).some(({ test }) => contains(test, read)),
    ),
  );
  // Where `super` is only one branch, the others are the override's own use of the argument.
  const isAlways = calls.some(({ node }) => conditionsAt(node, parameter.parent).length === 0);
  return isPlain && isAlways && !reachesBase ? 'reused' : undefined;
}

function isVariadic({ rest }: Form): boolean {
  return rest?.isOpaque === false;
}

function sizeOf({ slots, rest }: Form): number {
  return slots.length + (rest ? 1 : 0);
}

/** `emit(event: 'order', id: string)` over a dependency's `emit(event, ...args: any[])` forwards all that it takes. */
export function isTypedViewOfList(
  project: Project,
  { override, overridden, base, declaration, positions }: Unforwarded,
): boolean {
  return (
    !!base.rest &&
    isTop(resolve(base.rest.type).type) &&
    !isOwnSource(project, overridden.member.declarations[0]) &&
    positions.every(
      (position) => position >= Math.max(base.slots.length, parametersOf(declaration).length),
    ) &&
    (parametersOf(declaration).length > base.slots.length || onlyForwards(project, override))
  );
}
