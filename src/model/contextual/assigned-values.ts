// Overrides that no heritage clause declares. Each is given the shape that a clause would give it.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { withAncestors } from '../bases/ancestors.js';
import { split, type Heritage } from '../bases/base-types.js';
import { applicationOf } from '../bases/mixins.js';
import { createShape, instanceShapeOf, shapeOf, type Shape } from '../bases/shapes.js';
import type { Project } from '../../support/project.js';
import { declaredTypeAt } from '../../syntax/references.js';
import { isOwnSource } from '../../syntax/source-files.js';
import { isOptionalProperty, propertyOf } from '../../compare/assignability/structure.js';
import {
  compose,
  isTypeParameter,
  soleAlternative,
  unscoped,
  type Scope,
} from '../../compare/types/scope.js';
import { contextualTypeOf } from './contextual-types.js';

/** `class Keys extends Handler<Key>` may be used as a `Handler<Signal>`. A library's own variance is not ours to report. */
export function isGenericBase(project: Project, { type }: Shape): boolean {
  return (
    type.isClassOrInterface() &&
    !!type.localTypeParameters &&
    isOwnSource(project, type.getSymbol()?.declarations?.[0])
  );
}

/** A subtype of both, whose members are those of the first. */
function join(
  project: Project,
  node: ts.Node,
  source: readonly Heritage[],
  target: ts.Type,
  scope?: Scope,
): Shape | undefined {
  const known = new Set(
    source.flatMap(({ type }) => shapeOf(project, type) ?? []).flatMap(withAncestors),
  );
  // The checker knows nothing of a scope, so it must not be the one to instantiate.
  const instantiate = (): ts.Type => (scope ? project.checker.getAnyType() : target);
  const origin = { kind: 'implements', node, instantiate } as const;
  const foreign = split(project, target, undefined, origin)
    .map((link) => (scope ? { ...link, scope: compose(link.scope, scope) } : link))
    .filter(({ type }) => {
      const shape = shapeOf(project, type);
      return (
        shape !== undefined &&
        (!known.has(shape) ||
          (!scope && isGenericBase(project, shape) && source.every((own) => own.type !== type)))
      );
    });
  const [first] = source;
  return first && foreign.length > 0
    ? createShape(project, first.type, [...source, ...foreign], new Map())
    : undefined;
}

function hasOwnCode(project: Project, type: ts.Type): boolean {
  const declarations = tsutils
    .intersectionConstituents(type)
    .flatMap((part) => part.getSymbol()?.declarations ?? []);
  return isOwnSource(
    project,
    declarations.find((found) => ts.isClassLike(found) || ts.isObjectLiteralExpression(found)),
  );
}

/** An instance, a class of statics or a constant object, as a subtype of its contextual type. */
export function valueShapeOf(project: Project, node: ts.Expression): Shape | undefined {
  const { checker } = project;
  const declared = soleAlternative(unscoped(declaredTypeAt(project, node)))?.type;
  if (!declared || !hasOwnCode(project, checker.getApparentType(declared))) return undefined;
  const source = checker.getApparentType(checker.getTypeAtLocation(node).getNonNullableType());
  const target = contextualTypeOf(project, node);
  if (!target) return undefined;
  // A value that lacks members is no implementation at all, and the compiler says so.
  const isLacking = (property: ts.Symbol): boolean =>
    !isOptionalProperty(property) && !propertyOf(source, property.escapedName);
  if (target.getProperties().some(isLacking)) return undefined;
  const origin = { kind: 'superclass', node, instantiate: () => source } as const;
  return join(project, node, split(project, source, undefined, origin), target);
}

/** A mixin's class as a subtype of what it is applied to. */
export function appliedMixinShapeOf(project: Project, call: ts.CallExpression): Shape | undefined {
  const { checker } = project;
  const application = applicationOf(project, call);
  const mixin = application && instanceShapeOf(project, application.mixin);
  if (!mixin) return undefined;
  const base = checker.getTypeAtLocation(application.base);
  const [signature] = isTypeParameter(base) ? [] : base.getConstructSignatures();
  if (!signature) return undefined;
  // The type arguments of either may come later, in the `extends` clause.
  const anything: Scope = () => unscoped(checker.getAnyType());
  const link = {
    type: mixin.type,
    kind: 'superclass',
    scope: anything,
    node: call,
    isNamed: false,
    instantiate: () => checker.getAnyType(),
  } as const;
  return join(
    project,
    call,
    [link],
    signature.getReturnType(),
    signature.typeParameters && anything,
  );
}
