import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { mixinsOf } from '../../hierarchy/mixins.js';
import type { Base } from '../../hierarchy/shapes.js';
import { constructionOf, startOf, type Step } from '../../interpreter/construction.js';
import { isBranded } from '../../interpreter/fields.js';
import { memoize, type Project } from '../../project/project.js';
import { isSetByConstructor, type Subclass } from '../../subclasses/subclasses.js';
import { headOf } from '../../syntax/declarations.js';
import { accessOn, callOf, contains, isUndefined, isWritten, unwrap } from '../../syntax/nodes.js';
import { isAmbient } from '../../syntax/source-files.js';
import { NO_SCOPE, alternativesOf, annotated, isUndefinedType } from '../../types/scope.js';

export interface EarlyFieldUse {
  /** The member of the subclass through which construction gets there, or the heritage clause. */
  readonly node: ts.Node;
  /** The ancestor's constructor or field that starts the chain. */
  readonly base: Base;
  readonly field: ts.Declaration;
  readonly chain: readonly Step[];
}

/** Read any later, the field could be `undefined` just as well. */
function startsUndefined(project: Project, field: ts.Declaration): boolean {
  if (!ts.isPropertyDeclaration(field) || isBranded(field)) return false;
  if (field.initializer) return isUndefined(unwrap(field.initializer));
  const isOptional =
    field.questionToken !== undefined ||
    (field.type &&
      alternativesOf(annotated(project, field.type, NO_SCOPE)).some(({ type }) =>
        isUndefinedType(type),
      )) === true;
  return isOptional && !isSetByConstructor(field);
}

/** `this.version = next(this.version)` cannot throw here, and the constructor sets the real start. */
function onlyUpdatesItself(field: ts.Declaration, read: ts.Node | undefined): boolean {
  if (
    !read ||
    !tsutils.isAccessExpression(read) ||
    !ts.isPropertyDeclaration(field) ||
    field.initializer
  )
    return false;
  const assignsIt = (node: ts.Node): boolean =>
    ts.isBinaryExpression(node) && isWritten(node.left) && node.left.getText() === read.getText();
  return (
    !accessOn(read) &&
    !callOf(read) &&
    (isWritten(read) || ts.findAncestor(read, assignsIt) !== undefined)
  );
}

export const earlyFieldUses = memoize(
  (project, { shape, heritage, node }: Subclass): EarlyFieldUse[] => {
    if (isAmbient(node)) return [];
    const mixins = mixinsOf(project, shape);
    const isFoundInMixin = (field: ts.Declaration): boolean =>
      mixins.some((mixin) =>
        constructionOf(project, mixin).uses.some((use) => use.field === field),
      );
    const found = new Map<ts.Node, EarlyFieldUse>();
    for (const { field, level, chain, read } of constructionOf(project, shape).uses) {
      const [origin] = chain;
      const entry = chain.find((step) => step.level <= mixins.length && step !== origin);
      if (!origin || startsUndefined(project, field) || onlyUpdatesItself(field, read)) continue;
      // An override further up has the same fault without this class.
      const isInherited =
        level > mixins.length
          ? chain.some((step) => step.viaSuper && step.level < origin.level)
          : level > 0 && isFoundInMixin(field);
      const blamed = entry ?? (level === 0 ? { member: field, level } : undefined);
      if (!blamed || isInherited) continue;
      const place = blamed.level === 0 ? headOf(blamed.member) : heritage;
      if (contains(node, place) && !found.has(place))
        found.set(place, { node: place, base: startOf(origin), field, chain });
    }
    return [...found.values()];
  },
);
