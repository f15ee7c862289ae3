import * as ts from 'typescript';
import { perNode, perProject, type Project } from '../project.js';
import { hasModifier, isClassOrInterface } from '../syntax/declarations.js';
import { hasTag } from '../syntax/tags.js';
import { basesOf } from './ancestors.js';
import { fold } from './fold.js';
import { parentsOf } from './lineage.js';
import { groupMembers, type Key } from './members.js';
import { ignoresMember, type Shape } from './shapes.js';

/** A member of an ancestor that carries a tag. */
export interface Tagged {
  readonly owner: Shape;
  readonly declaration: ts.Declaration;
  readonly key: Key;
  readonly tag: string;
}

const tagsInFile = perNode(
  (file: ts.SourceFile) => new Set(file.text.match(/@(?:sealed|final|mustCallSuper)\b/g)),
);

/** The first of some tags that a declaration carries. Most files have none, which is quick to see. */
export function tagOf(declaration: ts.Node, tags: readonly string[]): string | undefined {
  const present = tagsInFile(declaration.getSourceFile());
  return tags.find((tag) => present.has(`@${tag}`) && hasTag(declaration, tag));
}

function ownTagged(project: Project, owner: Shape, tags: readonly string[]): Tagged[] {
  const containers = owner.type.getSymbol()?.declarations?.filter(isClassOrInterface) ?? [];
  const mayHave = containers.filter((node) => tagsInFile(node.getSourceFile()).size > 0);
  if (mayHave.length === 0) return [];
  return [false, true]
    .flatMap((statics) => [...groupMembers(project, mayHave, statics)])
    .flatMap(([key, declarations]) =>
      declarations.flatMap((declaration) => {
        const tag = tagOf(declaration, tags);
        const binds =
          !ignoresMember(owner, key) && !hasModifier(declaration, ts.ModifierFlags.Private);
        return tag && binds ? { owner, declaration, key, tag } : [];
      }),
    );
}

/** Makes a search for the members that a class's ancestors tag, nearest first. */
export function taggedAbove(
  tags: readonly string[],
  { inInterfaces }: { readonly inInterfaces: boolean },
): (project: Project, shape: Shape) => Tagged[] {
  const cacheOf = perProject(() => new Map<Shape, Tagged[]>());
  return (project, shape) => {
    const cache = cacheOf(project);
    const above = (heir: Shape): Shape[] =>
      inInterfaces ? [...parentsOf(project, heir), ...basesOf(heir)] : parentsOf(project, heir);
    const inherit = (heir: Shape): Tagged[] => [
      ...new Set(above(heir).flatMap((base) => cache.get(base) ?? [])),
    ];
    for (const base of above(shape)) {
      fold(base, cache, above, (owner) => [...ownTagged(project, owner, tags), ...inherit(owner)]);
    }
    return inherit(shape);
  };
}
