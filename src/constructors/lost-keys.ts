import * as ts from 'typescript';
import { classDeclarationOf } from '../hierarchy/heritage.js';
import type { Project } from '../project.js';
import { runningFormOf } from '../signatures/callables.js';
import { boundKey } from '../syntax/declarations.js';
import { accessOn, accessedName, contains, isThis, unwrap } from '../syntax/nodes.js';
import { isUsed, referencesTo } from '../syntax/references.js';
import type { Slot } from '../types/forms.js';
import { optionKeysOf } from '../types/options-objects.js';
import { copiesStateOtherwise, isRestored, type LostState } from './copies.js';
import { inheritedFactories, labelOfFactory } from './factories.js';
import { superCallsOf } from './forwarding.js';
import { factoryIsInReach } from './reach.js';
import { takenByClass, type Subclass } from './subclasses.js';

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
  const calls = superCallsOf(project, parameter.parent);
  // What the base was given whole, it can hand to the copy whole.
  const isPassedWhole = references.some(
    (use) => !accessOn(use) && calls.some((call) => contains(call, use)),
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

/** The subclass's own keys of an options object, which an inherited copy does not pass. */
export function resetKeys(project: Project, subclass: Subclass): LostState | undefined {
  const { declaration } = subclass;
  const factories = declaration?.parameters.length
    ? inheritedFactories(project, subclass.shape)
    : [];
  for (const { factory } of factories) {
    const { source } = factory;
    if (
      !source ||
      factory.isStatic ||
      isRestored(subclass, factory.name) ||
      copiesStateOtherwise(source.member, source.passed)
    )
      continue;
    const own = runningFormOf(takenByClass(project, subclass.node));
    const owner = classDeclarationOf(factory.owner.type);
    const theirs = owner && runningFormOf(takenByClass(project, owner));
    for (const [position, argument] of source.passed.entries()) {
      const [slot, wide] = [own?.slots[position], theirs?.slots[position]];
      const value = unwrap(argument);
      const written: readonly ts.ObjectLiteralElementLike[] | undefined =
        ts.isObjectLiteralExpression(value) ? value.properties : undefined;
      const spreads = written?.filter(ts.isSpreadAssignment) ?? [];
      if (
        !slot?.declaration ||
        !wide ||
        [value, ...spreads.map(({ expression }) => expression)].some(isThis)
      )
        continue;
      const keysOf = ({ type }: Slot): string[] =>
        optionKeysOf(project, type).map((key) => key.name);
      const passedOn = (declaration ? superCallsOf(project, declaration) : [])
        .flatMap((call) => call.arguments.map(unwrap).filter(ts.isObjectLiteralExpression))
        .flatMap(({ properties }) => properties)
        .map(({ name }) => name?.getText());
      const isListed = written !== undefined && spreads.length === 0;
      const names = takenKeys(project, slot.declaration, isListed).filter(
        (key) =>
          keysOf(slot).includes(key) &&
          !keysOf(wide).includes(key) &&
          (isListed || !passedOn.includes(key)) &&
          !written?.some(({ name }) => name?.getText() === key),
      );
      if (names.length > 0 && factoryIsInReach(project, subclass, factory)) {
        return { kind: 'reset', label: labelOfFactory(factory), node: slot.declaration, names };
      }
    }
  }
  return undefined;
}
