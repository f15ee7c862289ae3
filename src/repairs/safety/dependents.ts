// Searches of the whole project for code that a changed signature could break.
import * as ts from 'typescript';
import { keyOf } from '../../hierarchy/members.js';
import type { Override } from '../../hierarchy/overrides.js';
import { instanceShapeOf, reachableFrom } from '../../hierarchy/shapes.js';
import { getOrCreate, perNode, perProject, type Project } from '../../project.js';
import { mayHideSignature } from '../../signatures/hidden.js';
import { isClassOrInterface, isMethod } from '../../syntax/declarations.js';
import { findAll, textOf } from '../../syntax/nodes.js';

type Subtype = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

const NONE: readonly Subtype[] = [];
const HERITAGE = /extends|implements/;

/** What one version of a file says. */
interface Source {
  readonly text: string;
  /** The lines that stand under a `@ts-expect-error`. */
  readonly excusedLines: readonly string[];
  /** The classes and interfaces that have a heritage clause and mention a name. */
  readonly subtypesMentioning: (name: string) => readonly Subtype[];
}

const subtypesIn = perNode((file: ts.SourceFile) =>
  findAll(file, isClassOrInterface, (node) => HERITAGE.test(textOf(node))).filter(
    ({ heritageClauses }) => heritageClauses,
  ),
);

const sourceOf = perNode((file: ts.SourceFile): Source => {
  const { text } = file;
  const excusedLines = text.includes('@ts-expect-error')
    ? Array.from(text.matchAll(/@ts-expect-error.*\r?\n(.*)/g), ([, line = '']) => line)
    : [];
  if (!HERITAGE.test(text)) return { text, excusedLines, subtypesMentioning: () => NONE };
  const known = new Map<string, readonly Subtype[]>();
  const search = (name: string): readonly Subtype[] =>
    text.includes(name) ? subtypesIn(file).filter((node) => mayName(node, name)) : NONE;
  return {
    text,
    excusedLines,
    subtypesMentioning: (name) => getOrCreate(known, name, () => search(name)),
  };
});

/** A computed key may stand for a name that is spelled elsewhere in the file. */
function mayName({ heritageClauses, members }: Subtype, name: string): boolean {
  return (
    heritageClauses?.some((clause) => textOf(clause).includes(name)) === true ||
    members.some(
      ({ name: key }) => key && (ts.isComputedPropertyName(key) || textOf(key).includes(name)),
    )
  );
}

const sourcesOf = perProject(({ program }) =>
  program.getRootFileNames().flatMap((fileName) => {
    const file = program.getSourceFile(fileName);
    return file ? sourceOf(file) : [];
  }),
);

/** Whether any file may have a class that extends this one. */
export function isExtended(project: Project, node: ts.ClassLikeDeclaration): boolean {
  const name = node.name?.text;
  return (
    name === undefined ||
    sourcesOf(project).some((source) =>
      source
        .subtypesMentioning(name)
        .some((other) => other.heritageClauses?.some((clause) => textOf(clause).includes(name))),
    )
  );
}

/** A subtype's override is checked against this signature, and could stop compiling. */
export function hasDependents(
  project: Project,
  { container, subject, head }: Override,
  declaration: ts.SignatureDeclaration,
): boolean {
  if (ts.isObjectLiteralExpression(container)) return false;
  const name = ts.isIdentifier(head) ? head.text : '';
  const isAssignable = name !== '' && !isMethod(declaration) && !ts.isAccessor(declaration);
  const assignment = new RegExp(`\\.${name.replaceAll('$', '\\$')}\\s*=[^=]`);
  const owner = instanceShapeOf(project, container);
  const overridesIt = (other: Subtype): boolean => {
    const members: readonly ts.Declaration[] = other === container ? [] : other.members;
    const depends = members.some(
      (member) => keyOf(project, member) === subject.member.key && !isCopy(member, declaration),
    );
    const shape = depends ? instanceShapeOf(project, other) : undefined;
    return shape !== undefined && owner !== undefined && reachableFrom([shape]).includes(owner);
  };
  return sourcesOf(project).some(
    (source) =>
      source.excusedLines.some((line) => line.includes(`.${name}`)) ||
      (isAssignable && assignment.test(source.text)) ||
      source.subtypesMentioning(name).some(overridesIt),
  );
}

/** A copy in the same file keeps compiling, and takes the same fix on the next pass. */
function isCopy(member: ts.Declaration, original: ts.SignatureDeclaration): boolean {
  const parametersText = (node: ts.SignatureDeclaration): string =>
    node.parameters.map(({ type }) => type?.getText()).join();
  return (
    member.getSourceFile() === original.getSourceFile() &&
    isMethod(member) &&
    isMethod(original) &&
    !mayHideSignature(original) &&
    parametersText(member) === parametersText(original)
  );
}
