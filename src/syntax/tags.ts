import * as ts from 'typescript';
import { perNode } from '../project/project.js';
import { isFunctionValue } from './nodes.js';

/** The documentation comments before a declaration. Read as text: the native backend has no `ts.getJSDocTags`. */
function documentationOf(declaration: ts.Node): string[] {
  const host = ts.isClassExpression(declaration) ? statementOf(declaration) : declaration;
  const { text } = host.getSourceFile();
  // A comment may also stand between the decorators and the rest.
  const decorator = ts.canHaveDecorators(host) ? ts.getDecorators(host)?.at(-1) : undefined;
  return [host.pos, ...(decorator ? [decorator.end] : [])].flatMap((start) => {
    const trivia = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
    trivia.lastIndex = start;
    const comments = trivia.exec(text)?.[0].match(/\/\/.*|\/\*[^]*?\*\//g) ?? [];
    return comments.filter((comment) => comment.startsWith('/**'));
  });
}

/** The statement that declares, returns or exports a class expression. */
function statementOf(node: ts.ClassExpression): ts.Node {
  return ts.findAncestor(node, ts.isStatement) ?? node;
}

/** Most files have none of our tags, which is quick to see. */
const tagNamesIn = perNode((file: ts.SourceFile) => new Set(file.text.match(/@\w+/g)));

/** What follows each `@tag` of a declaration on its line. */
export function tagTexts(declaration: ts.Node, tag: string): string[] {
  if (!tagNamesIn(declaration.getSourceFile()).has(`@${tag}`)) return [];
  return documentationOf(declaration).flatMap((comment) =>
    Array.from(comment.slice(0, -2).matchAll(/[\s*]@(\w+)(?![\w-])([^@\r\n]*?)(?=\s@|@|$)/gm))
      .filter(([, name]) => name === tag)
      .map(([, , text = '']) => text.trim()),
  );
}

export function hasTag(declaration: ts.Node, tag: string): boolean {
  return tagTexts(declaration, tag).length > 0;
}

/** Whether a function's documentation describes its parameters. */
export function isDocumented(declaration: ts.SignatureDeclaration): boolean {
  return hasTag(isFunctionValue(declaration) ? declaration.parent : declaration, 'param');
}
