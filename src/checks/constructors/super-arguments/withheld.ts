import * as ts from 'typescript';
import { isOptionalProperty } from '../../../compare/assignability/structure.js';
import { runningFormOf } from '../../../compare/signatures/forms.js';
import { optionKeysOf } from '../../../compare/types/options-objects.js';
import { NO_SCOPE, annotated, hasFlag, soleAlternative } from '../../../compare/types/scope.js';
import { baseConstructorOf, type Subclass } from '../../../model/subclasses.js';
import { superCallsOf } from '../../../model/super-calls.js';
import { reachable } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { bareName, isParameterProperty, plainName } from '../../../syntax/declarations.js';
import { findAll, isSuper, isThis, isUndefined } from '../../../syntax/nodes.js';
import { carrierOf, fieldSetTo, keysRead, type OptionUses } from '../../../syntax/option-uses.js';
import { readsArgument } from '../../../syntax/references.js';
import { isInheritedName } from './kept-options.js';

/** Whether the base may get the value in another way: through `super`, a method or a field. */
function mayReachBase(project: Project, subclass: Subclass, use: ts.Node): boolean {
  if (!ts.isExpression(use)) return true;
  const carrier = carrierOf(use);
  const isOnSelf = (node: ts.Node): node is ts.Node => isThis(node) || isSuper(node);
  if (ts.isCallOrNewExpression(carrier.parent)) return findAll(carrier.parent, isOnSelf).length > 0;
  const field = fieldSetTo(carrier);
  return field === undefined || isInheritedName(project, subclass, field);
}

/** The type itself, the parts of an intersection, and what an interface extends. */
function declaredKindsOf(type: ts.Type): ts.Type[] {
  return reachable([type], (found) =>
    found.isIntersection() ? found.types : (found.getBaseTypes() ?? []),
  );
}

/** A parameter with the type of an optional one of the base, which `super(...)` leaves out. */
export function withheldParameter(
  project: Project,
  subclass: Subclass,
  node: ts.ParameterDeclaration,
  uses: OptionUses,
): Unused | undefined {
  const calls = superCallsOf(subclass.declaration);
  const name = plainName(node);
  if (!name || !node.type || calls.some(({ spread }) => spread)) return undefined;
  if (isParameterProperty(node) && isInheritedName(project, subclass, name)) return undefined;
  if (uses.whole.some((use) => mayReachBase(project, subclass, use))) return undefined;
  const own = soleAlternative(annotated(project, node.type, NO_SCOPE))?.type;
  if (!own || !hasFlag(own, ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return undefined;
  const kinds = declaredKindsOf(own);
  const { callable, declaration } = baseConstructorOf(project, subclass);
  const position = runningFormOf(callable)?.slots.findIndex((slot, index) => {
    const theirs = soleAlternative(slot.type)?.type;
    const isLeftOut = calls.every(({ passed }) => !passed[index] || isUndefined(passed[index]));
    if (!slot.optional || !isLeftOut || !theirs || !kinds.includes(theirs)) return false;
    if (!readsArgument(project, declaration, index)) return false;
    // Options say by their type what they are for. A `Point` or a `Node` can play many parts.
    const keys = optionKeysOf(project, slot.type);
    const isOptions = keys.length > 0 && keys.every(isOptionalProperty);
    return isOptions
      ? keys.some((key) => !keysRead(uses).includes(key.name))
      : name === bareName(slot.name);
  });
  return position === undefined || position < 0
    ? undefined
    : { node, position, keys: [], isUsed: true };
}

/** One of the base's parameters, or keys of it, that a constructor accepts and then loses. */
export interface Unused {
  readonly node: ts.ParameterDeclaration;
  /** Where the base takes it, if it does as it is. */
  readonly position: number | undefined;
  /** Empty where the whole parameter is lost. */
  readonly keys: readonly string[];
  /** The optional keys, where the base may spread the object over its defaults. */
  readonly mayOverwrite?: readonly string[];
  /** The constructor has a use for it, and only the base goes without. */
  readonly isUsed?: boolean;
}
