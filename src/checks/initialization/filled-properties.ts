// Bases that set properties by names which only the data knows.
import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { classDeclarationOf } from '../../hierarchy/base-types.js';
import type { Key } from '../../hierarchy/keys.js';
import type { Shape } from '../../hierarchy/shapes.js';
import { constructionOf } from '../../interpreter/construction.js';
import { memoize, type Project } from '../../project/project.js';
import { runningFormOf } from '../../signatures/callables.js';
import { takenByClass, type Subclass } from '../../subclasses/subclasses.js';
import { superCallsOf } from '../../subclasses/super-calls.js';
import { findAll, isReflection, textOf } from '../../syntax/nodes.js';
import { prototypeOwnerOf } from '../../syntax/references.js';
import { isDeferred, propertyOf } from '../../types/relation/structure.js';
import {
  PRIMITIVE,
  alternativesOf,
  hasFlag,
  isNullish,
  unscoped,
  type ScopedType,
} from '../../types/scope.js';
import { isListed } from '../../types/specifiers.js';

/** `key` in `Object.defineProperty(this.prototype, key, …)`, by which an ORM defines accessors. */
const accessorKeysIn = memoize((project, node: ts.ClassLikeDeclaration): ts.Expression[] =>
  findAll(node, ts.isCallExpression, (inner) => textOf(inner).includes('definePropert')).flatMap(
    ({ expression, arguments: [target, key] }) => {
      const defines =
        isReflection(expression, 'defineProperty') || isReflection(expression, 'defineProperties');
      const isComputed = key && !ts.isStringLiteralLike(key) && !ts.isObjectLiteralExpression(key);
      return defines && isComputed && target && prototypeOwnerOf(project, target) ? key : [];
    },
  ),
);

/** Whether values of a type have a key. `undefined` where the type leaves that open. */
function mayHold(project: Project, scoped: ScopedType, key: Key): boolean | undefined {
  const verdicts = alternativesOf(scoped).map(({ type, scope }) => {
    if (hasFlag(type, PRIMITIVE) || isNullish(type)) return false;
    if (!hasFlag(type, ts.TypeFlags.Object | ts.TypeFlags.Intersection)) return undefined;
    if (propertyOf(type, key)) return true;
    const isClosed = type.getProperties().length > 0 && !type.getStringIndexType();
    return isClosed && !isDeferred(project, { type, scope }) ? false : undefined;
  });
  return verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);
}

/** The types of what the subclass hands to its base. */
function givenTypes(project: Project, subclass: Subclass): ScopedType[] {
  const { declaration } = subclass;
  if (declaration) {
    return superCallsOf(declaration)
      .flatMap(({ node }) => node.arguments)
      .map((value) => unscoped(project.checker.getTypeAtLocation(value)));
  }
  return (runningFormOf(takenByClass(project, subclass.node))?.slots ?? []).map(({ type }) => type);
}

/** Whether the data that a base copies may have this key, as far as the types tell. */
function mayBeFilled(
  project: Project,
  subclass: Subclass,
  source: ts.Expression,
  key: Key,
): boolean {
  const given = givenTypes(project, subclass).filter(
    (type) =>
      !alternativesOf(type).every((part) => hasFlag(part.type, PRIMITIVE) || isNullish(part.type)),
  );
  const verdicts = given.map((type) => mayHold(project, type, key));
  if (verdicts.includes(true)) return true;
  const type = project.checker.getTypeAtLocation(source);
  const isKey = tsutils.unionConstituents(type).every((part) => hasFlag(part, PRIMITIVE));
  const own = isKey
    ? tsutils
        .unionConstituents(type)
        .some((part) =>
          part.isStringLiteral()
            ? ts.escapeLeadingUnderscores(part.value) === key
            : hasFlag(part, ts.TypeFlags.String),
        )
    : mayHold(project, unscoped(type), key) !== false;
  return own && (given.length === 0 || verdicts.includes(undefined));
}

/** The ancestor that may set a property by a computed name. */
export function fillerOf(
  project: Project,
  subclass: Subclass,
  key: Key,
  listed: readonly TypeOrValueSpecifier[],
): Shape | undefined {
  const { lineage, fills } = constructionOf(project, subclass.shape);
  const fill = fills.find(({ source }) => mayBeFilled(project, subclass, source, key));
  return (
    fill?.chain[0]?.owner ??
    lineage.slice(1).find((owner) => {
      const node = classDeclarationOf(owner.type);
      const keys = node ? accessorKeysIn(project, node) : [];
      return (
        !owner.isIgnored &&
        (isListed(project, owner.type, listed) ||
          keys.some((source) => mayBeFilled(project, subclass, source, key)))
      );
    })
  );
}
