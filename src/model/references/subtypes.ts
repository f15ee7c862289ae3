import type * as ts from 'typescript';
import { indexBy } from '../../support/collections.js';
import { memoize, type Project } from '../../support/project.js';
import { isClassOrInterface } from '../../syntax/declarations.js';
import { heritageNodesIn } from '../../syntax/heritage-clauses.js';
import { withAncestors } from '../bases/ancestors.js';
import { instanceShapeOf, type Shape } from '../bases/shapes.js';
import { sitesIn } from '../sites.js';
import { filesOf } from './search.js';

export interface Subtype {
  readonly node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration;
  readonly shape: Shape;
}

const subtypesByAncestor = memoize((project, within: ts.SourceFile | undefined) => {
  const all = filesOf(project, within)
    .flatMap(sitesIn)
    .filter(isClassOrInterface)
    .flatMap((node) => {
      const shape = heritageNodesIn(node).length > 0 && instanceShapeOf(project, node);
      return shape ? { node, shape } : [];
    });
  return indexBy(all, ({ shape }) => withAncestors(shape).slice(1));
});

/** The classes and interfaces below a base, in the order of the source. */
export function subtypesOf(project: Project, base: Shape, within?: ts.SourceFile): Subtype[] {
  return subtypesByAncestor(project, within)([base]);
}
