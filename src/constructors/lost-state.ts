import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { superclassesOf } from '../hierarchy/ancestors.js';
import { classDeclarationOf } from '../hierarchy/heritage.js';
import type { Project } from '../project.js';
import { functionOf, isOptional, isParameterProperty, isStatic } from '../syntax/declarations.js';
import {
  contains,
  findAll,
  isNamed,
  isOperator,
  isThis,
  unwrap,
  wrapped,
} from '../syntax/nodes.js';
import { referencesTo } from '../syntax/references.js';
import { copiesStateOtherwise, isRestored, type LostState } from './copies.js';
import { factoryAsBase, inheritedFactories, labelOfFactory, writtenName } from './factories.js';
import { forwardedTo } from './forwarding.js';
import { resetKeys } from './lost-keys.js';
import { skippedFields } from './prototype-copies.js';
import { factoryIsInReach, isInReach } from './reach.js';
import type { Subclass } from './subclasses.js';

export function lostState(project: Project, subclass: Subclass): LostState | undefined {
  return (
    resetParameter(project, subclass) ??
    resetKeys(project, subclass) ??
    skippedFields(project, subclass) ??
    slicedCopy(project, subclass)
  );
}

function resetParameter(project: Project, subclass: Subclass): LostState | undefined {
  const parameters: readonly ts.ParameterDeclaration[] = subclass.declaration?.parameters ?? [];
  const stored = parameters.filter(
    (parameter) =>
      isOptional(parameter) && forwardedTo(parameter).length === 0 && isStored(project, parameter),
  );
  if (stored.length === 0) return undefined;
  for (const { factory } of inheritedFactories(project, subclass.shape)) {
    const { source } = factory;
    if (!source || factory.isStatic || source.passed.some(ts.isSpreadElement)) continue;
    const parameter = stored.find((found) => parameters.indexOf(found) >= source.passed.length);
    if (!parameter || copiesStateOtherwise(source.member, source.passed)) continue;
    if (factoryIsInReach(project, subclass, factory) && !isRestored(subclass, factory.name)) {
      return {
        kind: 'reset',
        base: factoryAsBase(factory),
        node: parameter,
        names: [parameter.name.getText()],
      };
    }
  }
  return undefined;
}

function isStored(project: Project, parameter: ts.ParameterDeclaration): boolean {
  if (isParameterProperty(parameter)) return true;
  const isStore = (node: ts.Node): node is ts.BinaryExpression =>
    ts.isBinaryExpression(node) &&
    isOperator(node, ts.SyntaxKind.EqualsToken) &&
    tsutils.isAccessExpression(node.left) &&
    isThis(unwrap(node.left.expression));
  const stores = findAll(parameter.parent, isStore);
  return findAll(parameter.name, ts.isIdentifier).some((name) =>
    referencesTo(project, name).some((use) => stores.some(({ right }) => contains(right, use))),
  );
}

/** Reported on the direct subclass, where the fault starts. */
function slicedCopy(project: Project, subclass: Subclass): LostState | undefined {
  for (const owner of superclassesOf(subclass.shape)) {
    const members = owner.isIgnored ? [] : (classDeclarationOf(owner.type)?.members ?? []);
    for (const member of members) {
      if (isStatic(member) || !functionOf(member) || !castsBaseToThis(project, member, owner.name))
        continue;
      const name = writtenName(member);
      if (isInReach(project, subclass, { owner, name, isStatic: false, member })) {
        return {
          kind: 'sliced',
          base: { label: labelOfFactory({ owner, name }), declaration: member },
          built: owner.name,
        };
      }
    }
  }
  return undefined;
}

function castsBaseToThis(project: Project, member: ts.ClassElement, base: string): boolean {
  if (!/\bas\s+this\b|<this>/.test(member.getText())) return false;
  const isCastToThis = (value: ts.Expression): boolean =>
    findAll(wrapped(value), ts.isAssertionExpression).some(
      (cast) => ts.isThisTypeNode(cast.type) && unwrap(cast) === value,
    );
  return findAll(member, ts.isNewExpression).some((creation) => {
    if (!isNamed(unwrap(creation.expression), base)) return false;
    const { parent } = wrapped(creation);
    const aliases =
      ts.isVariableDeclaration(parent) && ts.isIdentifier(parent.name)
        ? referencesTo(project, parent.name)
        : [];
    return [creation, ...aliases].some(isCastToThis);
  });
}
