import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { propertyOf } from '../../compare/assignability/structure.js';
import { hasFlag, isTop, isTypeParameter, PRIMITIVE } from '../../compare/types/scope.js';
import { cached, groupBy, indexBy } from '../../support/collections.js';
import { memoize, type Project } from '../../support/project.js';
import { wantedTypeAt } from '../../syntax/calls.js';
import { isClassOrInterface } from '../../syntax/declarations.js';
import { accessedName, callOf, findAll, type Invocation } from '../../syntax/nodes.js';
import { originAt } from '../../syntax/references.js';
import { withAncestors } from '../bases/ancestors.js';
import type { Key } from '../bases/keys.js';
import { instanceShapeOf, type Member } from '../bases/shapes.js';
import type { Override } from '../overrides.js';
import { valuesIn } from '../sites.js';
import { containerNamedBy, expectsError, mentionsOf, NO_USES, type Uses } from './search.js';

// What the rest of the project does with a member whose signature is to change.

/** The types on which a name or string, other than a declaration's, may stand for a property. */
function ownersAt({ checker }: Project, mention: ts.Node): ts.Type[] {
  const { parent } = mention;
  const typesOf = (nodes: readonly ts.Node[]): ts.Type[] =>
    nodes.map((node) => checker.getTypeAtLocation(node));
  if (tsutils.isAccessExpression(parent) && parent.expression !== mention)
    return typesOf([parent.expression]);
  if (ts.isQualifiedName(parent)) return parent.right === mention ? typesOf([parent.left]) : [];
  if (ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === mention) {
    return typesOf([parent.parent]);
  }
  if (ts.isIdentifier(mention)) return [];
  // `spyOn(subject, 'name')`, `Subject['name']` and `Method<Subject, 'name'>`.
  if (ts.isCallExpression(parent))
    return typesOf(parent.arguments.filter(({ pos }) => pos < mention.pos));
  const around = ts.findAncestor(
    parent,
    (node) => ts.isIndexedAccessTypeNode(node) || ts.isTypeReferenceNode(node),
  );
  if (!around || !ts.isLiteralTypeNode(parent)) return [];
  return typesOf(
    ts.isIndexedAccessTypeNode(around) ? [around.objectType] : (around.typeArguments ?? []),
  );
}

function hasMember(
  project: Project,
  type: ts.Type | undefined,
  { key, declarations }: Member,
): boolean {
  return declarationsOn(project, type, key).some((found) => declarations.includes(found));
}

/** The declarations that a key has on a type, or on any member of a union. */
function declarationsOn(
  { checker }: Project,
  type: ts.Type | undefined,
  key: Key,
): ts.Declaration[] {
  return (type ? tsutils.unionConstituents(type) : []).flatMap(
    (part) => propertyOf(checker.getApparentType(part), key)?.declarations ?? [],
  );
}

/** The types in a file that are used with a computed key, and those that are taken for another. */
const unnamedUsesIn = memoize((project, file: ts.SourceFile) => {
  const typeAt = (value: ts.Expression): ts.Type => project.checker.getTypeAtLocation(value);
  const computed = findAll(file, ts.isElementAccessExpression).filter(
    (access) => accessedName(access) === undefined,
  );
  const wanted = valuesIn(file).flatMap((value) => {
    const type = wantedTypeAt(project, value)?.getNonNullableType();
    return type && !isTop(type) && !hasFlag(type, PRIMITIVE) ? { value, type } : [];
  });
  return {
    indexed: new Set(computed.map(({ expression }) => typeAt(expression))),
    byWanted: groupBy(wanted, ({ type }) => type),
    typeAt,
  };
});

/** `logger[level](…)` and `const sink: Sink = new Logger()`, in the files that name the class. */
export function isUsedUnnamed(
  project: Project,
  { shape, overriding, allOverridden, container }: Override,
  within?: ts.SourceFile,
): boolean {
  const hasIt = (type: ts.Type): boolean => hasMember(project, type, overriding.member);
  const isStructural = (wanted: ts.Type): boolean =>
    propertyOf(wanted, overriding.member.key) !== undefined &&
    ![overriding, ...allOverridden].some(({ member }) => hasMember(project, wanted, member));
  const files = new Set(
    [container, ...mentionsOf(project, shape.name, within)].map((node) => node.getSourceFile()),
  );
  return [...files].some((file) => {
    const { indexed, byWanted, typeAt } = unnamedUsesIn(project, file);
    return (
      [...indexed].some(hasIt) ||
      [...byWanted].some(
        ([wanted, all]) => isStructural(wanted) && all.some(({ value }) => hasIt(typeAt(value))),
      )
    );
  });
}

/** Sorts the mentions of a name once, since a thousand subclasses may each ask about theirs. */
const usesOfName = memoize((project, within: ts.SourceFile | undefined) =>
  cached((name: string) => {
    const key = ts.escapeLeadingUnderscores(name);
    const all = mentionsOf(project, name, within).map((mention) => {
      const { parent } = mention;
      const call =
        tsutils.isAccessExpression(parent) && parent.expression !== mention
          ? callOf(parent)
          : undefined;
      return {
        mention,
        declarer: containerNamedBy(mention),
        call: call && !expectsError(call) ? call : undefined,
      };
    });
    const declared = all.flatMap(({ mention, declarer }) =>
      declarer ? { mention, declarer } : [],
    );
    const called = all.flatMap(({ mention, call }) => (call ? { mention, call } : []));
    const others = all
      .filter(({ declarer, call }) => !declarer && !call)
      .map(({ mention }) => mention);
    // A type parameter, or a key that a mapped type has made, may stand for any of the members.
    const targetsAt = (mention: ts.Node): (ts.Declaration | 'any')[] =>
      ownersAt(project, mention).flatMap((type): (ts.Declaration | 'any')[] => {
        const found = declarationsOn(project, type, key);
        const isOpen = tsutils.isAccessExpression(mention.parent)
          ? propertyOf(type, key)
          : isTypeParameter(type);
        return found.length === 0 && isOpen ? ['any'] : found;
      });
    return {
      possibleCalls: called.map(({ call }) => call),
      calls: indexBy(called, ({ mention }) => targetsAt(mention)),
      others: indexBy(others, targetsAt),
      literals: indexBy(declared, ({ declarer }) =>
        ts.isObjectLiteralExpression(declarer)
          ? declarationsOn(project, project.checker.getContextualType(declarer), key)
          : [],
      ),
      overrides: indexBy(declared, ({ declarer }) => {
        const shape = ts.isObjectLiteralExpression(declarer)
          ? undefined
          : instanceShapeOf(project, declarer);
        return shape ? withAncestors(shape).filter((ancestor) => ancestor !== shape) : [];
      }),
    };
  }),
);

export function usesOfMember(project: Project, override: Override, within?: ts.SourceFile): Uses {
  const { container, shape, overriding, head } = override;
  const { declarations } = overriding.member;
  // Nothing else sees the type of a function that is written where it is assigned.
  if (ts.isBinaryExpression(container)) return NO_USES;
  const name =
    !override.isInherited && (ts.isIdentifier(head) || ts.isStringLiteral(head))
      ? head.text
      : undefined;
  if (name === undefined) return { ...NO_USES, others: [head] };
  const uses = usesOfName(project, within)(name);
  const isAccessor = declarations.some(ts.isAccessor);
  const own = (isClassOrInterface(container) && instanceShapeOf(project, container)) || shape;
  const literals = isAccessor
    ? []
    : uses.literals(declarations).filter(({ declarer }) => declarer !== container);
  const others = uses
    .others([...declarations, 'any'])
    .filter(
      (mention) =>
        !isAccessor || !tsutils.isAccessExpression(mention.parent) || expectsError(mention),
    );
  // `Parameters<Subject[keyof Subject]>` never names the member.
  // Nor does `interface Both extends Subject, Other`, which needs the two to agree on it.
  const keyed = mentionsOf(project, shape.name, within)
    .filter(({ parent: { parent: around } }) =>
      ts.isHeritageClause(around)
        ? ts.isInterfaceDeclaration(around.parent) && around.types.length > 1
        : ts.isTypeOperatorNode(around) && around.operator === ts.SyntaxKind.KeyOfKeyword,
    )
    .filter((mention) => originAt(project, mention) === shape.type.getSymbol());
  return {
    calls: () => uses.calls([...declarations, 'any']).map(({ call }) => call),
    possibleCalls: uses.possibleCalls,
    overrides: uses.overrides([own]).map(({ mention }) => mention),
    others: [
      ...literals.map(({ mention }) => mention),
      ...others,
      ...(ts.isObjectLiteralExpression(container) ? [] : keyed),
    ],
  };
}

/** The calls of a member through its own type. */
export function callsOfMember(
  project: Project,
  { declarations }: Member,
  within?: ts.SourceFile,
): Invocation[] {
  const name = ts.getNameOfDeclaration(declarations[0]);
  return name && ts.isIdentifier(name)
    ? usesOfName(
        project,
        within,
      )(name.text)
        .calls(declarations)
        .map(({ call }) => call)
    : [];
}
