// Searches of the whole project. They are for when a report or a fix is due, and not before.
import * as ts from 'typescript';
import { getOrCreate, perNode, perProject, type Project } from '../project.js';
import { extendsNodeOf, isClassOrInterface } from '../syntax/declarations.js';
import { findAll, textOf } from '../syntax/nodes.js';
import { ownFilesOf } from '../syntax/sources.js';
import type { Container } from './members.js';
import type { Member } from './shapes.js';

function isContainer(node: ts.Node): node is Container {
  return isClassOrInterface(node) || ts.isObjectLiteralExpression(node);
}

/** What one version of a file has under each name that was asked for. */
const searchesOf = perNode<ts.SourceFile, Map<string, readonly Container[]>>(() => new Map());

function membersOf(container: Container): readonly ts.NamedDeclaration[] {
  return ts.isObjectLiteralExpression(container) ? container.properties : container.members;
}

/** The classes, interfaces and literals that may declare a member, in the order of the files. */
export function containersDeclaring(project: Project, { declarations }: Member): Container[] {
  const name = ts.getNameOfDeclaration(declarations[0]);
  // A symbol is known by its last name, wherever it is imported from.
  const word = name && /[^.'"[\]]+(?=['"\]]*$)/.exec(name.getText())?.[0];
  if (!word) return [];
  const mentionsIt = (node: ts.Node | undefined): boolean => !!node && textOf(node).includes(word);
  const search = (file: ts.SourceFile): Container[] =>
    file.text.includes(word)
      ? findAll(file, isContainer, mentionsIt).filter((container) =>
          membersOf(container).some(({ name: key }) =>
            key && ts.isIdentifier(key) ? key.text === word : mentionsIt(key),
          ),
        )
      : [];
  return ownFilesOf(project).flatMap((file) =>
    getOrCreate(searchesOf(file), word, () => search(file)),
  );
}

const derivedClassesIn = perNode((file: ts.SourceFile) =>
  findAll(file, ts.isClassLike, (node) => textOf(node).includes('extends')).filter(extendsNodeOf),
);

/** Every class of the project that extends something. */
export const derivedClassesOf = perProject((project) =>
  ownFilesOf(project).flatMap(derivedClassesIn),
);
