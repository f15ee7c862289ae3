import * as ts from 'typescript';
import { NO_SCOPE } from '../compare/types/scope.js';
import { memoize, type Project } from '../support/project.js';
import { headOf, isClassOrInterface, isStatic } from '../syntax/declarations.js';
import { heritageNodesIn } from '../syntax/heritage-clauses.js';
import { contains } from '../syntax/nodes.js';
import { superclassesOf, superclassLinks, withAncestors } from './bases/ancestors.js';
import { type MemberView, type Overridden, overriddenBy } from './bases/inherited-members.js';
import { restates } from './bases/restatement.js';
import {
  instanceShapeOf,
  mayInherit,
  type Shape,
  staticShapeOf,
  symbolOfContainer,
} from './bases/shapes.js';
import { assignedMethodShapeOf } from './contextual/assigned-methods.js';
import { appliedMixinShapeOf, isGenericBase, valueShapeOf } from './contextual/assigned-values.js';
import { contextOf } from './contextual/contextual-types.js';
import { literalShapeOf } from './contextual/object-literals.js';
import { mayApplyMixin, type Site } from './sites.js';

/** A member of a subtype, paired with everything that it stands in for. */
export interface Override {
  readonly container: Site;
  readonly shape: Shape;
  readonly overriding: MemberView;
  readonly allOverridden: readonly Overridden[];
  /** The member is declared elsewhere: it is inherited or assigned, and only here meets its bases. */
  readonly isInherited: boolean;
  readonly isStatic: boolean;
  /** The member's name, or the heritage clause where it is inherited. */
  readonly head: ts.Node;
}

export const overridesIn = memoize((project, container: Site): Override[] => {
  if (ts.isObjectLiteralExpression(container)) {
    return declaredOverrides(project, container, literalShapeOf(project, container));
  }
  if (ts.isBinaryExpression(container))
    return declaredOverrides(project, container, assignedMethodShapeOf(project, container));
  if (ts.isCallExpression(container))
    return contextualOverrides(project, container, appliedMixinShapeOf(project, container));
  if (!isClassOrInterface(container)) return [];
  if (!hasHeritage(project, container)) return [];
  const shape = instanceShapeOf(project, container);
  const overrides = declaredOverrides(project, container, shape);
  if (!ts.isClassLike(container) || !shape) return overrides;
  const statics = container.members.some(isStatic) ? staticShapeOf(project, container) : undefined;
  return [
    ...overrides,
    ...declaredOverrides(project, container, statics),
    ...inheritedOverrides(project, container, shape),
  ];
});

/** What a value that is passed, assigned or returned has to honour there. */
export const overridesOfValue = memoize((project, value: ts.Expression): Override[] => {
  const mixin =
    ts.isCallExpression(value) && !mayApplyMixin(value) && appliedMixinShapeOf(project, value);
  return contextualOverrides(
    project,
    value,
    mixin || (contextOf(value) && valueShapeOf(project, value)),
  );
});

function contextualOverrides(
  project: Project,
  site: ts.Expression,
  shape: Shape | undefined,
): Override[] {
  if (!shape) return [];
  // Between two instances of one generic type, the difference is variance and no override.
  const own = new Set(superclassesOf(shape).flatMap(withAncestors));
  const isWiderInstance = (base: Shape): boolean =>
    shape.links.some((link) => link.kind === 'implements' && link.base === base);
  return inheritedOverrides(project, site, shape).flatMap((override) => {
    const allOverridden = override.allOverridden.filter(
      ({ member }) =>
        !member.declarations.some((found) =>
          override.overriding.member.declarations.includes(found),
        ) &&
        (!own.has(member.owner) ||
          (isGenericBase(project, member.owner) && isWiderInstance(member.owner))),
    );
    const isMethodLike = override.overriding.member.declarations.every(
      (found) => !ts.isAccessor(found),
    );
    return allOverridden.length > 0 && isMethodLike ? { ...override, allOverridden } : [];
  });
}

/** Declarations merge, so the heritage may stand on another one. */
function hasHeritage(
  project: Project,
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
): boolean {
  if (heritageNodesIn(node).length > 0) return true;
  const declarations = symbolOfContainer(project, node)?.declarations ?? [];
  return declarations.some((other) => isClassOrInterface(other) && other.heritageClauses);
}

function binding(allOverridden: readonly Overridden[]): Overridden[] {
  return allOverridden.filter(({ isIgnored }) => !isIgnored);
}

/** The overridden members that the override departs from: only these can it break. */
export const differingBases = memoize((project, { overriding, allOverridden }: Override) =>
  allOverridden.filter((overridden) => !restates(project, overriding, overridden)),
);

function declaredOverrides(project: Project, container: Site, shape?: Shape): Override[] {
  if (!shape || shape.links.length === 0) return [];
  const overrides: Override[] = [];
  for (const member of shape.members.values()) {
    const first = member.declarations[0];
    if (!first || !mayInherit(project, member.key) || !contains(container, first)) continue;
    const allOverridden = binding(overriddenBy(project, shape, member.key));
    if (allOverridden.length === 0) continue;
    overrides.push({
      container,
      shape,
      overriding: { member, scope: NO_SCOPE },
      allOverridden,
      isInherited: false,
      isStatic: isStatic(first),
      head: headOf(first),
    });
  }
  return overrides;
}

function inheritedOverrides(project: Project, container: Site, shape: Shape): Override[] {
  const links = shape.links.filter(({ kind }) => kind === 'implements');
  if (links.length === 0 || superclassLinks(shape).length === 0) return [];
  const interfaces = links.flatMap(({ base }) => withAncestors(base));
  const keys = new Set(interfaces.flatMap(({ members }) => [...members.keys()]));
  return [...keys].flatMap((key) => {
    if (shape.members.has(key)) return [];
    const all = overriddenBy(project, shape, key);
    const overriding = superMemberOf(all);
    const implemented = all.filter(({ link }) => link.kind === 'implements');
    const head = implemented[0]?.link.node;
    const allOverridden = binding(implemented);
    return overriding && head && allOverridden.length > 0
      ? [{ container, shape, overriding, allOverridden, isInherited: true, isStatic: false, head }]
      : [];
  });
}

/** The member that `super` finds. */
export function superMemberOf(allOverridden: readonly Overridden[]): Overridden | undefined {
  return allOverridden.find(({ isVisible, link }) => isVisible && link.kind === 'superclass');
}
