import * as ts from 'typescript';
import { accessedKey, type Key } from '../hierarchy/members.js';
import type { Overridden } from '../hierarchy/overridden.js';
import { superMemberOf, type Override } from '../hierarchy/overrides.js';
import type { Project } from '../project.js';
import { implementationOf } from '../syntax/bodies.js';
import { bodyOf, isRest, parametersOf } from '../syntax/declarations.js';
import { accessOn, accessedName, callOf, supersIn } from '../syntax/nodes.js';
import { argumentsUses, readsArgument } from '../syntax/references.js';
import { slotAt, type Form } from '../types/forms.js';
import { promisedBy } from './callables.js';
import { ownFunctionOf } from './own-function.js';
import { swappedParameter } from './swapped.js';

export interface SuperCall {
  readonly node: ts.CallExpression;
  /** What the method receives, without the `this` of `super.method.call(this, …)`. */
  readonly passed: readonly ts.Expression[];
}

export interface Unforwarded {
  readonly override: Override;
  readonly overridden: Overridden;
  readonly declaration: ts.SignatureDeclaration;
  /** The base's longest signature. */
  readonly base: Form;
  /** How many arguments its shortest call has. */
  readonly shortest: number;
  /** The positions whose arguments are lost. */
  readonly positions: readonly number[];
  readonly calls: readonly SuperCall[];
}

export function superCallsIn(project: Project, body: ts.Node, key: Key): SuperCall[] {
  return supersIn(body).flatMap((keyword): SuperCall[] => {
    const method = accessOn(keyword);
    if (!method || accessedKey(project, method) !== key) return [];
    const direct = callOf(method);
    if (direct) return [{ node: direct, passed: direct.arguments }];
    const access = accessOn(method);
    const node = access && accessedName(access) === 'call' ? callOf(access) : undefined;
    return node ? [{ node, passed: node.arguments.slice(1) }] : [];
  });
}

export function unforwardedArguments(
  project: Project,
  override: Override,
): Unforwarded | undefined {
  const declaration = ownFunctionOf(override);
  const body = declaration && bodyOf(declaration);
  const overridden = superMemberOf(override.allOverridden);
  if (!body || !overridden || declaration.parameters.some(isRest)) return undefined;
  const declared = parametersOf(declaration).length;
  const running = implementationOf(overridden.member.declarations);
  if (running && !running.parameters.some(isRest) && parametersOf(running).length <= declared) {
    return undefined;
  }
  const { key } = overridden.member;
  const calls = superCallsIn(project, body, key).filter(
    ({ passed }) => !passed.some(ts.isSpreadElement),
  );
  if (calls.length === 0 || argumentsUses(declaration).length > 0) return undefined;
  const forms =
    promisedBy(project, overridden)?.forms.toSorted((a, b) => sizeOf(b) - sizeOf(a)) ?? [];
  const [base] = forms;
  if (!base || base.rest?.isOpaque) return undefined;
  const first = Math.max(declared, Math.min(...calls.map(({ passed }) => passed.length)));
  const last = base.rest ? Math.max(first, base.slots.length) : base.slots.length - 1;
  const positions = Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (position) => slotAt(base, position) && (!running || readsArgument(project, running, position)),
  );
  // A shifted parameter list loses its last argument too, but is one fault.
  if (positions.length === 0 || swappedParameter(project, override)) return undefined;
  const shortest = Math.min(
    ...forms.map(({ slots }) => slots.findLastIndex(({ optional }) => !optional) + 1),
  );
  return { override, overridden, declaration, base, shortest, positions, calls };
}

function sizeOf({ slots, rest }: Form): number {
  return slots.length + (rest ? 1 : 0);
}
