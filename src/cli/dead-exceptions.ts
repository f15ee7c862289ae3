import path from 'node:path';
import * as ts from 'typescript';
import { isListed, isListedKey, listedMembers, namesOf } from '../compare/types/specifiers.js';
import type { SavedSettings } from '../eslint/saved-settings.js';
import { withAncestors } from '../model/bases/ancestors.js';
import {
  instanceShapeOf,
  type Shape,
  shapesBuiltIn,
  staticShapeOf,
} from '../model/bases/shapes.js';
import { unknownTagNames } from '../model/covariance.js';
import { memberNameOf } from '../model/member-uses.js';
import type { Project } from '../support/project.js';
import { isClassOrInterface } from '../syntax/declarations.js';
import { findAll } from '../syntax/nodes.js';
import { coversFolder, type Flags } from './flags.js';
import { type Note, noteAt } from './journal.js';
import { shownPath } from './paths.js';

// An exception that matches nothing is a typo, or has outlived its fault.

export function notesOnTags(project: Project, file: ts.SourceFile): Note[] {
  const containers = file.text.includes('@covariant') ? findAll(file, isClassOrInterface) : [];
  return containers
    .flatMap((node) => [
      instanceShapeOf(project, node),
      ts.isClassLike(node) ? staticShapeOf(project, node) : undefined,
    ])
    .flatMap((shape) => [...(shape?.members.values() ?? [])])
    .flatMap((member) => unknownTagNames(project, member))
    .filter(({ declaration }) => declaration.getSourceFile() === file)
    .map(({ name, declaration }) => {
      const { line } = file.getLineAndCharacterOfPosition(declaration.getStart());
      return noteAt('tag', name, file.fileName, line + 1);
    });
}

/** Whether `Base.member` names a member. A built-in's factories are not all declared. */
function hasMember(shape: Shape, written: string): boolean {
  return (
    written === 'constructor' ||
    !shape.node ||
    withAncestors(shape).some(
      ({ members, node }) =>
        [...members.keys()].some((key) => isListedKey(written, key)) ||
        node?.members.some((member) => memberNameOf(member) === written),
    )
  );
}

/** The names in `ignoreBases` that have met a type in this project. */
export function matchedBases(project: Project): string[] {
  return project.ignoredBases.flatMap((specifier) =>
    namesOf(specifier).filter((name) => {
      const alone = [typeof specifier === 'string' ? name : { ...specifier, name }];
      return shapesBuiltIn(project).some(
        (shape) =>
          (shape.isIgnored && isListed(project, shape.type, alone)) ||
          (shape.ignoredMembers.length > 0 &&
            listedMembers(project, shape.type, alone).some((member) => hasMember(shape, member))),
      );
    }),
  );
}

/** Where each ignored base is listed, for those lists whose every file the run is about. */
export function listedBases(
  flags: Flags,
  all: readonly (SavedSettings | undefined)[],
): { name: string; place: string }[] {
  const isWhole = (folder: string): boolean =>
    coversFolder(flags, folder) && flags.projects.length + flags.ignorePatterns.length === 0;
  const saved = all
    .filter((one) => one !== undefined)
    .filter(({ file }) => isWhole(path.dirname(file)));
  return [
    ...(isWhole(process.cwd()) ? flags.ignoreBases : [])
      .flatMap(namesOf)
      .map((name) => ({ name, place: '--ignore-base' })),
    ...saved.flatMap(({ file, ignoreBases }) => {
      const lines = (ts.sys.readFile(file) ?? '').split('\n');
      const start = lines.findIndex((line) => line.includes('"ignoreBases"'));
      return ignoreBases.flatMap(namesOf).map((name) => {
        const index = lines.findIndex(
          (line, at) => at >= start && line.includes(JSON.stringify(name)),
        );
        return { name, place: `${shownPath(file)}:${String(Math.max(start, index) + 1)}` };
      });
    }),
  ];
}
