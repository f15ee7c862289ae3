import * as ts from 'typescript';
import { cached, groupBy } from '../../support/collections.js';
import { perNode, perProject, type Project } from '../../support/project.js';
import {
  extendsNodeOf,
  isClassOrInterface,
  isParameterProperty,
} from '../../syntax/declarations.js';
import { findAll, type Invocation, textOf } from '../../syntax/nodes.js';
import { ownFilesOf } from '../../syntax/source-files.js';
import type { Container } from '../bases/keys.js';
import { sitesIn } from '../sites.js';

// Finds names. A rule passes its own file as `within`, unless it has to prove a fix.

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

export function filesOf(project: Project, within?: ts.SourceFile): readonly ts.SourceFile[] {
  return within ? [within] : ownFilesOf(project);
}

/** Every name and string that is this word. */
export function mentionsOf(project: Project, word: string, within?: ts.SourceFile): Mention[] {
  return filesOf(project, within)
    .filter((file) => hasWordIn(file)(word))
    .flatMap((file) => mentionsIn(file).get(word) ?? []);
}

export interface Uses {
  /** The plain calls. Resolving is slow, so they are only looked for when asked. */
  readonly calls: () => Invocation[];
  /** The calls under the same name, some of which may be of something else. */
  readonly possibleCalls: readonly Invocation[];
  /** The names that declare a member again, or the `extends` clauses that inherit a constructor. */
  readonly overrides: readonly ts.Node[];
  /** Any other place that may depend on the signature: a type, a stub, a reference, an assignment. */
  readonly others: readonly ts.Node[];
}

export const NO_USES: Uses = { calls: () => [], possibleCalls: [], overrides: [], others: [] };

export function expectsError(node: ts.Node): boolean {
  return textOf(ts.findAncestor(node, ts.isStatement) ?? node).includes('@ts-expect-error');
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
