import * as ts from 'typescript';
import { rejectsValue } from '../../../compare/signatures/arguments.js';
import { optionKeysOf } from '../../../compare/types/options-objects.js';
import {
  alternativesOf,
  isNullish,
  type ScopedType,
  unscoped,
} from '../../../compare/types/scope.js';
import { withAncestors } from '../../../model/bases/ancestors.js';
import { dependsOnParameters } from '../../../model/forwarding.js';
import { mentionsOf } from '../../../model/references/search.js';
import { baseConstructorOf, type Subclass } from '../../../model/subclasses.js';
import { asSuperCall, superCallsOf } from '../../../model/super-calls.js';
import { reachable } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { bareName, isParameterProperty, parametersOf } from '../../../syntax/declarations.js';
import {
  accessedName,
  accessOn,
  callOf,
  contains,
  findAll,
  isSuper,
  isThis,
  isWritten,
  thisAccessesIn,
} from '../../../syntax/nodes.js';
import { carrierOf } from '../../../syntax/option-uses.js';
import {
  boundNames,
  isReference,
  occurrencesIn,
  readsArgument,
  referencesTo,
} from '../../../syntax/references.js';
import { builtInName } from '../../../syntax/source-files.js';
import { isInheritedName } from './kept-options.js';
import type { Unused } from './withheld.js';

// What a constructor takes under a name of its base, and keeps from it.

/** Whether a use, or a variable that is made from it, may reach the base: through `super`, a member or `this`. */
function reachesBase(project: Project, subclass: Subclass, name: ts.Identifier): boolean {
  const declaration = name.parent.parent;
  const isOfBase = (self: ts.Node): boolean => {
    const access = ts.isExpression(self) ? accessOn(self) : undefined;
    if (!access || isSuper(self) || callOf(access)) return true;
    return (
      isInheritedName(project, subclass, accessedName(access) ?? '') &&
      (isWritten(access) || !!accessOn(access))
    );
  };
  const statementsUsing = (variable: ts.Identifier): ts.Node[] =>
    referencesTo(project, variable).map(
      (use) =>
        ts.findAncestor(
          use,
          ({ parent }) => parent.parent === declaration || parent === declaration,
        ) ?? use,
    );
  const localsIn = (statement: ts.Node): ts.Identifier[] =>
    findAll(statement, ts.isIdentifier).flatMap(
      ({ text }) =>
        occurrencesIn(declaration)
          .get(text)
          ?.declarations.filter((local) => local.parent.parent !== declaration) ?? [],
    );
  return reachable([name], (variable) => statementsUsing(variable).flatMap(localsIn))
    .flatMap(statementsUsing)
    .some(
      (statement) =>
        ts.isParameter(statement) ||
        findAll(statement, (node): node is ts.Node => isThis(node) || isSuper(node)).some(isOfBase),
    );
}

/** Whether the class gives the inherited property of this name a value, or declares it again. */
function setsInherited(project: Project, subclass: Subclass, name: string): boolean {
  const { node, shape } = subclass;
  return [name, `_${name}`].some(
    (key) =>
      isInheritedName(project, subclass, key) &&
      (shape.members.has(ts.escapeLeadingUnderscores(key)) ||
        thisAccessesIn(node, key).some(isWritten)),
  );
}

/** The position at which the base's constructor reads a parameter of this name and type. */
function positionOf(
  project: Project,
  subclass: Subclass,
  name: string,
  type: ScopedType,
  isFilled?: (position: number) => boolean,
): number | undefined {
  const { callable, declaration } = baseConstructorOf(project, subclass);
  const values = alternativesOf(type).filter((value) => !isNullish(value.type));
  return callable.forms
    .map(({ slots }) =>
      slots.findIndex(
        (slot, position) =>
          bareName(slot.name) === name &&
          // Before the types: two large unions cost a comparison for each pair of members.
          !isFilled?.(position) &&
          values.every((value) => !rejectsValue(project, slot, value)),
      ),
    )
    .find((position) => position >= 0 && readsArgument(project, declaration, position));
}

/** `constructor(message: string) { super(); this.summary = message; }`. */
export function keptUnderSameName(
  project: Project,
  subclass: Subclass,
  node: ts.ParameterDeclaration,
): Unused | undefined {
  const { name } = node;
  const { declaration } = subclass;
  if (!ts.isIdentifier(name) || !declaration) return undefined;
  // Where the base gets something else of the caller's, the name only recurs.
  const isFilled = (position: number): boolean =>
    superCallsOf(declaration).some(
      ({ passed, spread }) =>
        !!spread ||
        passed
          .slice(position, position + 1)
          .some((value) => dependsOnParameters(declaration, value)),
    );
  const type = unscoped(project.checker.getTypeAtLocation(node));
  const position = positionOf(project, subclass, name.text, type, isFilled);
  if (position === undefined) return undefined;
  const isLost =
    !setsInherited(project, subclass, name.text) && !reachesBase(project, subclass, name);
  return isLost ? { node, position, keys: [], isUsed: true } : undefined;
}

/** `inputs.watchers`, which nothing reads, where the base takes `watchers` by position. */
export function unreadUnderSameName(
  project: Project,
  subclass: Subclass,
  node: ts.ParameterDeclaration,
  read: ReadonlySet<string>,
): Unused | undefined {
  const own = unscoped(project.checker.getTypeAtLocation(node));
  const taken = parametersOf(node.parent)
    .flatMap(({ name }) => boundNames(name))
    .map(({ text }) => text);
  const keys = optionKeysOf(project, own)
    .filter((key) => !read.has(key.name) && !taken.includes(key.name))
    .filter(
      (key) =>
        positionOf(project, subclass, key.name, unscoped(project.checker.getTypeOfSymbol(key))) !==
        undefined,
    )
    .map(({ name }) => name);
  // An object that is not read at all, or only handed around, is no set of options for this class.
  return keys.length > 0 && read.size > 0
    ? { node, position: undefined, keys: keys.sort() }
    : undefined;
}

export function isError(project: Project, { shape }: Subclass): boolean {
  return withAncestors(shape).some(
    ({ type }) => builtInName(project, type.getSymbol()) === 'Error',
  );
}

/** `constructor(cause: unknown) { super(String(cause)); }`, which leaves `error.cause` unset. */
export function lostCause(
  project: Project,
  subclass: Subclass,
  node: ts.ParameterDeclaration,
): Unused | undefined {
  const { name } = node;
  if (
    !ts.isIdentifier(name) ||
    name.text !== 'cause' ||
    !isError(project, subclass) ||
    !isInheritedName(project, subclass, 'cause')
  )
    return undefined;
  const isKey = (mention: ts.Node): boolean =>
    !ts.isIdentifier(mention) ||
    !isReference(mention) ||
    ts.isShorthandPropertyAssignment(mention.parent);
  const isSet = mentionsOf(project, 'cause', node.getSourceFile()).some(
    (one) =>
      one !== name &&
      contains(subclass.node, one) &&
      isKey(one) &&
      !(ts.isPropertyAccessExpression(one.parent) && !isWritten(one.parent)),
  );
  // A class in between, or a helper that is given the error, may set it.
  const isHandedOn = referencesTo(project, name).some((use) => {
    const { parent } = carrierOf(use);
    return (
      ts.isCallOrNewExpression(parent) &&
      (!!asSuperCall(parent) || findAll(parent, isThis).length > 0)
    );
  });
  return isSet || isHandedOn || isParameterProperty(node)
    ? undefined
    : { node, position: undefined, keys: [], isUsed: true };
}
