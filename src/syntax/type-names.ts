import * as ts from 'typescript';
import { getOrCreate } from '../collections.js';
import { perProject, type Project } from '../project.js';
import { isClassOrInterface, isInJavaScript } from './declarations.js';
import { originAt } from './references.js';

function declaresParameter(node: ts.Node, name: string): boolean {
  const isGeneric =
    ts.isFunctionLike(node) || isClassOrInterface(node) || ts.isTypeAliasDeclaration(node);
  return isGeneric && node.typeParameters?.some((found) => found.name.text === name) === true;
}

/**
 * The file or namespace throughout which a type's name means one thing. A name that may be a type
 * parameter or a local type has none.
 */
export function homeOfName(name: ts.EntityName): ts.Node | undefined {
  if (!ts.isIdentifier(name) || isInJavaScript(name)) return undefined;
  for (let around = name.parent; ; around = around.parent) {
    switch (around.kind) {
      case ts.SyntaxKind.SourceFile:
      case ts.SyntaxKind.ModuleBlock:
        return around;
      case ts.SyntaxKind.Block:
      case ts.SyntaxKind.CaseBlock:
      case ts.SyntaxKind.ClassExpression:
      case ts.SyntaxKind.ConditionalType:
      case ts.SyntaxKind.MappedType:
        return undefined;
      default:
        if (declaresParameter(around, name.text)) return undefined;
    }
  }
}

type TypesByName = Map<string, ts.Symbol | undefined>;

const typesByHome = perProject(() => new Map<ts.Node, TypesByName>());

/** What a type reference names. The checker is asked once for each name in a file. */
export function referencedType(
  project: Project,
  { typeName }: ts.TypeReferenceNode,
): ts.Symbol | undefined {
  const home = homeOfName(typeName);
  if (!home || !ts.isIdentifier(typeName)) return originAt(project, typeName);
  const known = getOrCreate(typesByHome(project), home, (): TypesByName => new Map());
  if (!known.has(typeName.text)) known.set(typeName.text, originAt(project, typeName));
  return known.get(typeName.text);
}
