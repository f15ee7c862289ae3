// Searches of the whole project for code that a changed signature could break.
import * as ts from 'typescript';
import { isClassOrInterface } from '../hierarchy/heritage.js';
import { keyOf } from '../hierarchy/members.js';
import type { Override } from '../hierarchy/overrides.js';
import { instanceShapeOf, reachableFrom } from '../hierarchy/shapes.js';
import { getOrCreate, perProject, type Project } from '../project.js';
import { mayHideSignature } from '../signatures/hidden.js';
import { isMethod } from '../syntax/declarations.js';
import { findAll, textOf } from '../syntax/nodes.js';

type Subtype = ts.ClassLikeDeclaration | ts.InterfaceDeclaration;

/** What one version of a file says. It holds no types, and so outlives the program. */
class FileFacts {
  readonly file: ts.SourceFile;
  /** The lines that stand under a `@ts-expect-error`. */
  readonly excusedLines: readonly string[];
  /** Whether the text has a name in it. Missing where the file cannot declare a subtype. */
  readonly #mentions: Map<string, boolean> | undefined;
  #subtypes: Subtype[] | undefined;

  constructor(file: ts.SourceFile) {
    const { text } = file;
    this.file = file;
    this.excusedLines = text.includes('@ts-expect-error')
      ? Array.from(text.matchAll(/@ts-expect-error.*\r?\n(.*)/g), ([, line = '']) => line)
      : [];
    if (HERITAGE.test(text)) this.#mentions = new Map();
  }

  /** The classes and interfaces that have a heritage clause, if the file mentions the name. */
  subtypesNear(name: string): readonly Subtype[] {
    if (!this.#mentions) return [];
    if (!this.#mentions.has(name)) this.#mentions.set(name, this.file.text.includes(name));
    if (!this.#mentions.get(name)) return [];
    this.#subtypes ??= findAll(this.file, isClassOrInterface, (node) =>
      HERITAGE.test(textOf(node)),
    ).filter(({ heritageClauses }) => heritageClauses);
    return this.#subtypes;
  }
}

const HERITAGE = /extends|implements/;

const factsByFile = new WeakMap<ts.SourceFile, FileFacts>();

const sourcesOf = perProject(({ program }) =>
  program.getRootFileNames().flatMap((fileName) => {
    const file = program.getSourceFile(fileName);
    return file ? [getOrCreate(factsByFile, file, () => new FileFacts(file))] : [];
  }),
);

/** Whether any file may have a class that extends this one. */
export function isExtended(project: Project, node: ts.ClassLikeDeclaration): boolean {
  const name = node.name?.text;
  return (
    name === undefined ||
    sourcesOf(project).some((source) =>
      source
        .subtypesNear(name)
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
      (isAssignable && assignment.test(source.file.text)) ||
      source.subtypesNear(name).some(overridesIt),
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
