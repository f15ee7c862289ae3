// Options that a subclass spreads or stores as a whole, and never hands to its base.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { withAncestors } from '../../../model/bases/ancestors.js';
import { superclassesWithMixins } from '../../../model/bases/mixins.js';
import type { Subclass } from '../../../model/subclasses.js';
import { allDefined } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { isParameterProperty, plainName } from '../../../syntax/declarations.js';
import {
  accessOn,
  findAll,
  isGlobalMember,
  isThis,
  isWritten,
  thisAccessesIn,
} from '../../../syntax/nodes.js';
import { carrierOf, fieldSetTo, type OptionUses } from '../../../syntax/option-uses.js';

/** `own` in `this.own = { ...defaults, ...options }`, unless the options may go anywhere else. */
function storeOf(use: ts.Expression): string | undefined {
  const carrier = carrierOf(use);
  const { parent } = carrier;
  const isMerged =
    ts.isCallExpression(parent) &&
    isGlobalMember(parent.expression, 'Object', 'assign') &&
    !parent.arguments.some(isThis);
  return isMerged ? storeOf(parent) : fieldSetTo(carrier);
}

/** Whether a stored object is only ever read key by key, so that nothing else can apply it. */
function staysInside({ node }: Subclass, field: string): boolean {
  return thisAccessesIn(node, field)
    .filter((access) => !isWritten(access))
    .every(
      (access) =>
        accessOn(access) !== undefined ||
        ts.isVariableDeclaration(access.parent) ||
        !ts.findAncestor(access, ts.isConstructorDeclaration),
    );
}

export function isInheritedName(project: Project, { shape }: Subclass, name: string): boolean {
  return superclassesWithMixins(project, shape)
    .flatMap((base) => (base.node ? base : withAncestors(base)))
    .some(({ members }) => members.has(ts.escapeLeadingUnderscores(name)));
}

/**
 * The keys that the class reads anywhere, if its constructor does nothing with the options but
 * keep them in fields of its own.
 */
export function keysKept(
  project: Project,
  subclass: Subclass,
  parameter: ts.ParameterDeclaration,
  { whole }: OptionUses,
): Set<string> | undefined {
  const fields = allDefined([
    ...(isParameterProperty(parameter) ? [plainName(parameter)] : []),
    ...whole.map((use) => (ts.isExpression(use) ? storeOf(use) : undefined)),
  ]);
  // The base may read the options from a field that it declares too.
  const isOwn = (field: string): boolean =>
    staysInside(subclass, field) && !isInheritedName(project, subclass, field);
  if (!fields?.length || !fields.every(isOwn)) return undefined;
  const isKey = (node: ts.Node): node is ts.Identifier =>
    ts.isIdentifier(node) &&
    (tsutils.isAccessExpression(node.parent) ||
      ts.isBindingElement(node.parent) ||
      ts.isObjectLiteralElement(node.parent));
  return new Set(
    findAll(subclass.node, isKey, (node) => !ts.isTypeNode(node)).map(({ text }) => text),
  );
}
