import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { classDeclarationOf } from '../hierarchy/heritage.js';
import { superCallsOf } from '../hierarchy/super-calls.js';
import type { Project } from '../project.js';
import { runningFormOf } from '../signatures/callables.js';
import { boundKey } from '../syntax/declarations.js';
import { accessOn, accessedName, contains, findAll, isThis, unwrap } from '../syntax/nodes.js';
import { isUsed, referencesTo } from '../syntax/references.js';
import type { Slot } from '../types/forms.js';
import { optionKeysOf } from '../types/options-objects.js';
import { copiesStateOtherwise, isRestored, type LostState } from './copies.js';
import { factoryAsBase, inheritedFactories } from './factories.js';
import { factoryIsInReach } from './reach.js';
import { constructorOf, takenByClass, type Subclass } from './subclasses.js';

/** The keys of a parameter that the constructor reads, and that do not reach `super` in the object. */
function takenKeys(
  project: Project,
  parameter: ts.ParameterDeclaration,
  isListed: boolean,
): string[] {
  const { name } = parameter;
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.flatMap((element) =>
      isUsed(project, element.name) ? (boundKey(element) ?? []) : [],
    );
  }
  if (!ts.isIdentifier(name) || !ts.isConstructorDeclaration(parameter.parent)) return [];
  const references = referencesTo(project, name);
  const calls = superCallsOf(parameter.parent);
  // What the base was given whole, it can hand to the copy whole.
  const isPassedWhole = references.some(
    (use) => !accessOn(use) && calls.some(({ node }) => contains(node, use)),
  );
  if (isPassedWhole && !isListed) return [];
  return references.flatMap((use) => {
    const access = accessOn(use);
    const { parent } = use;
    if (access) return accessedName(access) ?? [];
    return ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)
      ? parent.name.elements.flatMap((element) => boundKey(element) ?? [])
      : [];
  });
}

/** Whether the subclass may have put its keys where the copy takes its options from. */
function mayCarry({ node }: Subclass, source: ts.Expression): boolean {
  const value = unwrap(source);
  if (isThis(value) || ts.isCallExpression(value)) return true;
  const name =
    tsutils.isAccessExpression(value) && isThis(value.expression) ? accessedName(value) : undefined;
  const declaration = constructorOf(node);
  return (
    name !== undefined &&
    declaration !== undefined &&
    findAll(declaration, tsutils.isAccessExpression).some(
      (access) => isThis(access.expression) && accessedName(access) === name,
    )
  );
}

function keysWrittenIn(values: readonly ts.Expression[]): (string | undefined)[] {
  return values
    .map(unwrap)
    .filter(ts.isObjectLiteralExpression)
    .flatMap(({ properties }) => properties.map(({ name }) => name?.getText()));
}

/** The keys that only the subclass's parameter has, and that this argument of a copy does not bring. */
function keysLost(
  project: Project,
  subclass: Subclass,
  argument: ts.Expression,
  own: Slot,
  base: Slot,
): string[] {
  const value = unwrap(argument);
  const sources = ts.isObjectLiteralExpression(value)
    ? value.properties.filter(ts.isSpreadAssignment).map(({ expression }) => expression)
    : [value];
  if (
    !own.declaration ||
    !subclass.declaration ||
    sources.some((source) => mayCarry(subclass, source))
  )
    return [];
  const isListed = sources.length === 0;
  const keysOf = ({ type }: Slot): string[] => optionKeysOf(project, type).map(({ name }) => name);
  const passedOn = isListed
    ? []
    : superCallsOf(subclass.declaration).flatMap(({ passed }) => passed);
  const kept = [...keysOf(base), ...keysWrittenIn([value, ...passedOn])];
  return takenKeys(project, own.declaration, isListed).filter(
    (key) => keysOf(own).includes(key) && !kept.includes(key),
  );
}

/** The subclass's own keys of an options object, which an inherited copy does not pass. */
export function resetKeys(project: Project, subclass: Subclass): LostState | undefined {
  const factories = subclass.declaration?.parameters.length
    ? inheritedFactories(project, subclass.shape)
    : [];
  const slotsOf = (node: ts.ClassLikeDeclaration | undefined): readonly Slot[] =>
    (node && runningFormOf(takenByClass(project, node))?.slots) ?? [];
  for (const { factory } of factories) {
    const { source } = factory;
    if (
      !source ||
      factory.isStatic ||
      isRestored(subclass, factory.name) ||
      copiesStateOtherwise(source.member, source.passed)
    )
      continue;
    for (const [position, argument] of source.passed.entries()) {
      const own = slotsOf(subclass.node)[position];
      const base = slotsOf(classDeclarationOf(factory.owner.type))[position];
      const names = own && base ? keysLost(project, subclass, argument, own, base) : [];
      if (own?.declaration && names.length > 0 && factoryIsInReach(project, subclass, factory)) {
        return { kind: 'reset', base: factoryAsBase(factory), node: own.declaration, names };
      }
    }
  }
  return undefined;
}
