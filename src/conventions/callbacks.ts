import * as ts from 'typescript';
import type { OverrideFault } from '../checks/members/override-faults.js';
import { contextOf } from '../contextual/contextual-types.js';
import type { Override } from '../overrides/overrides.js';
import type { Project } from '../project/project.js';
import { valuesOf } from '../signatures/arguments.js';
import { promisedBy } from '../signatures/callables.js';
import { isClassOrInterface, isMethod } from '../syntax/declarations.js';
import { isBuiltInSource } from '../syntax/source-files.js';
import { hasFlag } from '../types/scope.js';

/** `{ hack(event: E): void }['hack']` exists to let a handler take a narrower event. */
export function asksForBivariance(project: Project, { kind, overridden }: OverrideFault): boolean {
  const [{ declaration } = {}] = promisedBy(project, overridden)?.forms ?? [];
  return (
    kind === 'narrowed' &&
    declaration !== undefined &&
    ts.isMethodSignature(declaration) &&
    ts.isIndexedAccessTypeNode(declaration.parent.parent)
  );
}

/** `on({ run(id: string) {} })`: whoever passes a function on often knows what it will get. */
export function isTrustedCallback(
  project: Project,
  { container }: Override,
  fault: OverrideFault,
): boolean {
  const isDeclared =
    isClassOrInterface(container) ||
    (ts.isObjectLiteralExpression(container) && contextOf(container) === 'annotation');
  if (isDeclared) return false;
  const { declarations } = fault.overridden.member;
  // A project that turns the flag off lets every callback take a narrower parameter.
  if (!project.strictFunctionTypes && !declarations.some(isMethod)) return true;
  if (fault.kind !== 'narrowed') return fault.kind === 'required' && fault.isUnderAnyRest;
  // A trap of a proxy names the keys that it is meant for.
  const takesKey =
    fault.source && valuesOf(fault.source).some(({ type }) => hasFlag(type, ts.TypeFlags.ESSymbol));
  return takesKey === true && isBuiltInSource(project, declarations[0]);
}
