import * as ts from 'typescript';
import { isOptionalProperty } from '../../../compare/assignability/structure.js';
import { lostValues } from '../../../compare/signatures/arguments.js';
import { runningFormOf, type Slot } from '../../../compare/signatures/forms.js';
import { optionKeysOf } from '../../../compare/types/options-objects.js';
import { mayBe } from '../../../compare/types/scope.js';
import { baseConstructorOf, type Subclass, takenByClass } from '../../../model/subclasses.js';
import { type SuperCall, superCallsOf } from '../../../model/super-calls.js';
import { memoize, type Project } from '../../../support/project.js';
import {
  bareName,
  isDecorated,
  isMarkedUnused,
  isParameterProperty,
  isRest,
} from '../../../syntax/declarations.js';
import { isUndefined, unwrap } from '../../../syntax/nodes.js';
import { keysRead, optionUsesOf } from '../../../syntax/option-uses.js';
import { argumentsUses, isUsed, readsArgument } from '../../../syntax/references.js';
import { isBuiltInSource } from '../../../syntax/source-files.js';
import { keysKept } from './kept-options.js';
import { keptUnderSameName, lostCause, unreadUnderSameName } from './same-names.js';
import { type Unused, withheldParameter } from './withheld.js';

export const unusedParameters = memoize((project, subclass: Subclass): Unused[] => {
  const { declaration } = subclass;
  if (!declaration?.body || superCallsOf(declaration).length === 0) return [];
  return declaration.parameters.flatMap((node, index): Unused[] => {
    if (isDecorated(node) || isRest(node) || isMarkedUnused(node)) return [];
    const uses = optionUsesOf(project, node.name);
    const isKept = isParameterProperty(node) || uses.whole.length > 0;
    const read = isKept ? keysKept(project, subclass, node, uses) : new Set(keysRead(uses));
    if (argumentsUses(declaration).length > 0) return [];
    const kept = (): Unused | undefined =>
      keptUnderSameName(project, subclass, node) ?? lostCause(project, subclass, node);
    if (!read) return [withheldParameter(project, subclass, node, uses) ?? kept() ?? []].flat();
    const own = runningFormOf(takenByClass(project, subclass.node))?.slots[index];
    const base = baseConstructorOf(project, subclass);
    const candidates = base.callable.forms
      .flatMap(({ slots }) => slots.map((slot, position) => ({ slot, position })))
      .filter(({ position }) => readsArgument(project, base.declaration, position));
    if (!own) return [];
    const isWhole =
      ts.isIdentifier(node.name) && !isParameterProperty(node) && !isUsed(project, node.name);
    const sameName = candidates.find(({ slot }) => own.name && bareName(slot.name) === own.name);
    if (isWhole && sameName) return [{ node, position: sameName.position, keys: [] }];
    for (const { slot, position } of candidates) {
      const passed = superCallsOf(declaration).map((call) => passedKeys(call, position));
      if (passed.includes(undefined)) continue;
      const isLeftOut = passed.every((keys) => keys?.length === 0);
      if (isWhole && isLeftOut && position === index && isSameObjectType(project, own, slot)) {
        return [{ node, position, keys: [] }];
      }
      const keys = sharedKeys(project, own, slot).filter((key) => !read.has(key));
      if (keys.length === 0) continue;
      const theirs = slot.declaration;
      const readsByKey =
        isBuiltInSource(project, theirs) ||
        (theirs &&
          base.declaration?.body &&
          !isParameterProperty(theirs) &&
          optionUsesOf(project, theirs.name).whole.length === 0);
      const optional = optionKeysOf(project, own.type).filter(isOptionalProperty);
      return [
        { node, position, keys, mayOverwrite: readsByKey ? [] : optional.map(({ name }) => name) },
      ];
    }
    // Of options that the class keeps, each key that it reads is its own business.
    if (isKept)
      return [(optionKeysOf(project, own.type).length > 0 ? undefined : kept()) ?? []].flat();
    return [kept() ?? unreadUnderSameName(project, subclass, node, read) ?? []].flat();
  });
});

function isSameObjectType(project: Project, own: Slot, base: Slot): boolean {
  return (
    [own, base].every(({ type }) => mayBe(type, ts.TypeFlags.Object)) &&
    lostValues(project, own, base).length + lostValues(project, base, own).length === 0
  );
}

/** The keys that the subclass takes because the base does, and not by coincidence of names. */
function sharedKeys(project: Project, own: Slot, base: Slot): string[] {
  const theirs = optionKeysOf(project, base.type);
  const isSameParameter =
    own.name === undefined ||
    own.name === bareName(base.name) ||
    (own.annotation !== undefined && ts.isTypeLiteralNode(own.annotation.node));
  return (theirs.length > 0 ? optionKeysOf(project, own.type) : [])
    .filter((key) =>
      theirs.some(
        (other) =>
          other.escapedName === key.escapedName &&
          (isSameParameter || other.declarations?.[0] === key.declarations?.[0]),
      ),
    )
    .map(({ name }) => name)
    .sort();
}

/** The keys that `super(...)` writes out at a position, or `undefined` where it may pass others. */
function passedKeys(
  { passed, spread }: SuperCall,
  position: number,
): readonly ts.Node[] | undefined {
  const argument = passed[position];
  if (!argument) return spread ? undefined : [];
  const value = unwrap(argument);
  if (isUndefined(value)) return [];
  return ts.isObjectLiteralExpression(value) ? value.properties : undefined;
}
