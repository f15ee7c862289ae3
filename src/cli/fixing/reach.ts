import path from 'node:path';
import * as ts from 'typescript';
import { isOptionalProperty, propertyOf } from '../../compare/assignability/structure.js';
import { mayBeCallable } from '../../compare/types/callability.js';
import { typeParametersIn } from '../../compare/types/openness.js';
import { declarationOfTypeParameter } from '../../compare/types/scope.js';
import { usesOfMember } from '../../model/references/members.js';
import { withAncestors } from '../../model/bases/ancestors.js';
import { overriddenBy } from '../../model/bases/inherited-members.js';
import { instanceShapeOf, type Shape } from '../../model/bases/shapes.js';
import { overrideAt } from '../../model/own-function.js';
import { mentionsOf } from '../../model/references/search.js';
import { cached } from '../../support/collections.js';
import { memoize, perNode, type Project } from '../../support/project.js';
import {
  functionOf,
  isClassOrInterface,
  isMemberOrStatement,
  isMethod,
  isStatic,
} from '../../syntax/declarations.js';
import { childrenOf, findAll, isSameSyntax } from '../../syntax/nodes.js';
import { boundNames } from '../../syntax/references.js';
import type { Planned } from '../journal.js';

// Which files a repair can break. Compiling all that import an edited file costs as much as `tsc`.

/** Whether a text has one of the words, as a whole word. */
export function spellerOf(words: Iterable<string>): (text: string) => boolean {
  const escaped = [...words].map((word) =>
    word.replaceAll(/[^\w]/g, (sign) => (sign < '\x7f' ? `\\${sign}` : sign)),
  );
  const pattern = new RegExp(`(?<![\\w$])(?:${escaped.join('|')})(?![\\w$])`);
  return (text) => escaped.length > 0 && pattern.test(text);
}

const membersIn = perNode(
  (file: ts.SourceFile) =>
    new Map(
      findAll(file, (node): node is ts.Node => node !== file && isMemberOrStatement(node)).map(
        (node) => [node.getStart(), node],
      ),
    ),
);

/** The member that a repair is about, in a program that holds its file. */
export function memberAt(file: ts.SourceFile, { member }: Planned): ts.Node | undefined {
  return membersIn(file).get(member.start);
}

function nameOf(node: ts.Node): string | undefined {
  const name =
    ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node)
      ? node.name
      : undefined;
  const key =
    name && ts.isComputedPropertyName(name)
      ? (name.expression.getLastToken() ?? name.expression)
      : name;
  return key && (ts.isIdentifier(key) || ts.isStringLiteralLike(key) || ts.isPrivateIdentifier(key))
    ? key.text
    : undefined;
}

function statementAround(node: ts.Node): ts.Statement | undefined {
  return ts.findAncestor(
    node,
    (around): around is ts.Statement => ts.isStatement(around) && ts.isSourceFile(around.parent),
  );
}

/** The names that a statement declares. A default export goes by the name of its file. */
function namesDeclaredBy(statement: ts.Statement): string[] {
  const { dir, name } = path.parse(statement.getSourceFile().fileName);
  const isDefault = /^(?:export\s+(?:default\b|=)|module\.exports\b)/.test(statement.getText());
  const own = ts.isVariableStatement(statement)
    ? statement.declarationList.declarations.flatMap((variable) => boundNames(variable.name))
    : childrenOf(statement).filter(ts.isIdentifier);
  return [
    ...own.map(({ text }) => text),
    ...(isDefault ? [name === 'index' ? path.basename(dir) : name] : []),
  ];
}

/** The names under which other code reaches what a repair changes: its member's, and its owner's. */
export function wordsOf(file: ts.SourceFile, planned: Planned): string[] {
  const member = memberAt(file, planned);
  const owner = member && ts.findAncestor(member, isClassOrInterface);
  const statement = member && statementAround(member);
  return [
    member && nameOf(member),
    owner?.name?.text,
    ...(statement ? namesDeclaredBy(statement) : []),
  ].filter((word) => word !== undefined);
}

/** The names that take their type from one of the words: aliases, subtypes, variables and renamed imports. */
function derivedWords(file: ts.SourceFile, spells: (text: string) => boolean): string[] {
  return file.statements.flatMap((statement) => {
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      const names = spells(statement.getText())
        ? findAll(
            statement,
            (node): node is ts.ImportSpecifier | ts.ExportSpecifier | ts.ImportClause =>
              ts.isImportSpecifier(node) || ts.isExportSpecifier(node) || ts.isImportClause(node),
          )
        : [];
      return names.flatMap((node) => {
        const origin = ts.isImportClause(node) ? statement.moduleSpecifier : node.propertyName;
        const isDefault = origin?.getText() === 'default';
        return node.name && origin && (isDefault || spells(origin.getText())) ? node.name.text : [];
      });
    }
    const typed = isClassOrInterface(statement)
      ? (statement.heritageClauses ?? [])
      : ts.isFunctionDeclaration(statement) && statement.type
        ? [statement.type]
        : [statement];
    return typed.some((node) => spells(node.getText())) ? namesDeclaredBy(statement) : [];
  });
}

/** A method with the types of the repaired one, or of its base, stays related to it. */
function takesTheSame(one: ts.Node, other: ts.Node): boolean {
  const [mine = [], theirs = []] = [one, other].map((member) => functionOf(member)?.parameters);
  return theirs.every(({ type }, position) => {
    const own = mine[position]?.type;
    return !type || (own !== undefined && isSameSyntax(type, own));
  });
}

/** The callable members of a name, outside the hierarchy of a base. Those inside are compared through it. */
const namesakesOutside = memoize((project, base: Shape) =>
  cached((name: string) =>
    mentionsOf(project, name).flatMap(({ parent: declared, pos }) => {
      const isMember =
        (ts.isClassElement(declared) || ts.isTypeElement(declared)) && declared.name?.pos === pos;
      if (!isMember || isStatic(declared) || !mayBeCallable(project, declared)) return [];
      const { parent } = declared;
      if (ts.isTypeLiteralNode(parent))
        return { declared, type: project.checker.getTypeAtLocation(parent) };
      const shape = isClassOrInterface(parent) ? instanceShapeOf(project, parent) : undefined;
      return shape && !withAncestors(shape).includes(base) ? { declared, type: shape.type } : [];
    }),
  ),
);

/**
 * Whether an unrelated type of the program has this member too, and can stand in for its owner or
 * the other way round. Any file may compare the two, and spell neither.
 */
function hasLookalike(project: Project, member: ts.Node): boolean {
  const name = nameOf(member);
  const own = isClassOrInterface(member.parent)
    ? instanceShapeOf(project, member.parent)
    : undefined;
  if (!name || !own || (ts.isClassElement(member) && isStatic(member))) return false;
  const inherited = overriddenBy(project, own, ts.escapeLeadingUnderscores(name)).map(
    (base) => base.member,
  );
  const known = [member, ...inherited.flatMap(({ declarations }) => declarations)];
  // Only an instance of a generic type can be compared, so there the keys decide.
  const isGeneric = (type: ts.Type): boolean =>
    typeParametersIn(project, type)?.some(declarationOfTypeParameter) !== false;
  const fits = (from: ts.Type, into: ts.Type): boolean =>
    into
      .getProperties()
      .every((key) => isOptionalProperty(key) || propertyOf(from, key.escapedName)) &&
    (isGeneric(from) || isGeneric(into) || project.checker.isTypeAssignableTo(from, into));
  return namesakesOutside(
    project,
    inherited.at(-1)?.owner ?? own,
  )(name).some(
    ({ declared, type }) =>
      !known.includes(declared) &&
      !(isMethod(declared) && known.some((one) => takesTheSame(one, declared))) &&
      (fits(own.type, type) || fits(type, own.type)),
  );
}

/** The places that depend on the signature of a method, as far as they spell its name. */
function usesOf(project: Project, member: ts.Node): ts.Node[] | undefined {
  const declaration = functionOf(member);
  const override = declaration && overrideAt(project, declaration);
  if (!override || !nameOf(member)) return undefined;
  const { overrides, others, calls } = usesOfMember(project, override);
  return [...overrides, ...others, ...calls()];
}

/** `type Code = Parameters<Own[keyof Own]>` and `interface Both extends Own, Other` take a type apart. */
function computesType(mention: ts.Node): boolean {
  const { parent } = mention.parent;
  return (
    ts.isTypeQueryNode(mention.parent) ||
    (ts.isHeritageClause(parent)
      ? ts.isInterfaceDeclaration(parent.parent)
      : ts.isTypeNode(mention.parent) &&
        (ts.isTypeNode(parent) || ts.isTypeAliasDeclaration(parent)) &&
        !ts.isArrayTypeNode(parent) &&
        !ts.isFunctionTypeNode(parent))
  );
}

/** Those of the files that import a repair's, which it may break. `words` learns the names that lead further. */
export function reachOf(
  project: Project,
  source: ts.SourceFile,
  planned: Planned,
  dependents: readonly ts.SourceFile[],
  words: Set<string>,
): ts.SourceFile[] {
  const member = memberAt(source, planned);
  if (member && hasLookalike(project, member)) return [...dependents];
  const uses = member && usesOf(project, member);
  // The checker has told the uses of these two names from their namesakes.
  const resolved = new Set(uses ? wordsOf(source, planned) : []);
  const mentions = [...resolved]
    .filter((word) => word !== (member && nameOf(member)))
    .flatMap((word) => mentionsOf(project, word));
  const known = [...(uses ?? []), ...mentions.filter(computesType)];
  for (const node of known) {
    const statement = statementAround(node);
    if (
      statement &&
      (ts.isTypeAliasDeclaration(statement) ||
        ts.isVariableStatement(statement) ||
        ts.isInterfaceDeclaration(statement))
    )
      for (const name of namesDeclaredBy(statement)) words.add(name);
  }
  const files = new Set([source, ...known.map((node) => node.getSourceFile())]);
  for (;;) {
    const [count, spells] = [
      words.size,
      spellerOf([...words].filter((word) => !resolved.has(word))),
    ];
    const spelled = dependents.filter((file) => spells(file.text));
    for (const file of spelled) for (const word of derivedWords(file, spells)) words.add(word);
    if (words.size === count)
      return dependents.filter((file) => files.has(file) || spelled.includes(file));
  }
}
