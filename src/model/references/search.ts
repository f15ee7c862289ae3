import * as ts from 'typescript';
import { cached, groupBy } from '../../support/collections.js';
import { perNode, perProject, type Project } from '../../support/project.js';
import {
  extendsNodeOf,
  isClassOrInterface,
  isParameterProperty,
} from '../../syntax/declarations.js';
import { findAll } from '../../syntax/nodes.js';
import { ownFilesOf } from '../../syntax/source-files.js';
import type { Container } from '../bases/keys.js';
import { sitesIn } from '../sites.js';

// Searches of the whole project. They are for when a report or a fix is due, and not before.

/** Every class of the project that extends something. */
export const derivedClassesOf = perProject((project) =>
  ownFilesOf(project).flatMap(sitesIn).filter(ts.isClassLike).filter(extendsNodeOf),
);

type Mention = ts.Identifier | ts.StringLiteralLike;

/** An edit leaves most files as they were, so what is found in one is kept with it. */
const hasWordIn = perNode((file: ts.SourceFile) =>
  cached((word: string) => file.text.includes(word)),
);

const mentionsIn = perNode((file: ts.SourceFile) => {
  const isMention = (node: ts.Node): node is Mention =>
    ts.isIdentifier(node) || ts.isStringLiteralLike(node);
  return groupBy(findAll(file, isMention), ({ text }) => text);
});

/** Every name and string of the project that is this word. */
export function mentionsOf(project: Project, word: string): Mention[] {
  return ownFilesOf(project)
    .filter((file) => hasWordIn(file)(word))
    .flatMap((file) => mentionsIn(file).get(word) ?? []);
}

/** The container of the member whose name this is, or is the symbol of. */
export function containerNamedBy(mention: ts.Node): Container | undefined {
  const access = ts.isPropertyAccessExpression(mention.parent) ? mention.parent : mention;
  const name = ts.isComputedPropertyName(access.parent) ? access.parent : mention;
  const member = name.parent;
  if (!('name' in member) || member.name !== name) return undefined;
  const owner =
    ts.isParameter(member) && isParameterProperty(member) ? member.parent.parent : member.parent;
  const isMember =
    ts.isClassElement(member) ||
    ts.isTypeElement(member) ||
    ts.isObjectLiteralElement(member) ||
    ts.isParameter(member);
  return isMember && (isClassOrInterface(owner) || ts.isObjectLiteralExpression(owner))
    ? owner
    : undefined;
}
