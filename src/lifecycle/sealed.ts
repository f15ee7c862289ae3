import * as ts from 'typescript';
import type { Subclass } from '../constructors/subclasses.js';
import { classDeclarationOf } from '../hierarchy/heritage.js';
import { declarationsOf, parentsOf } from '../hierarchy/lineage.js';
import { declarationAsBase, type Base } from '../hierarchy/shapes.js';
import { tagOf, taggedAbove } from '../hierarchy/tagged.js';
import type { Project } from '../project.js';
import { hasModifier, headOf, isStatic } from '../syntax/declarations.js';
import { contains } from '../syntax/nodes.js';

const TAGS = ['sealed', 'final'];

export interface BrokenSeal {
  /** The heritage clause for a sealed class, and else the member's name. */
  readonly node: ts.Node;
  readonly base: Base;
  readonly tag: string;
}

const sealedAbove = taggedAbove(TAGS, { inInterfaces: false });

export function sealedBaseOf(
  project: Project,
  { shape, heritage }: Subclass,
): BrokenSeal | undefined {
  for (const parent of parentsOf(project, shape)) {
    const declaration = classDeclarationOf(parent.type);
    const tag = declaration && !parent.isIgnored && tagOf(declaration, TAGS);
    if (tag) return { node: heritage, base: { label: parent.name, declaration }, tag };
  }
  return undefined;
}

export function sealedMembersOf(project: Project, { shape, node }: Subclass): BrokenSeal[] {
  const seen = new Set<ts.Declaration>();
  return sealedAbove(project, shape).flatMap(({ owner, declaration, key, tag }) => {
    const own = declarationsOf(project, shape, key, isStatic(declaration)).find(
      // `declare` only gives the inherited member another type.
      (found) => contains(node, found) && !hasModifier(found, ts.ModifierFlags.Ambient),
    );
    if (!own || seen.has(own)) return [];
    seen.add(own);
    return { node: headOf(own), base: declarationAsBase(owner, declaration), tag };
  });
}
