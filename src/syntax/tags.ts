import * as ts from 'typescript';
import { perNode } from '../support/project.js';
import { isFunctionValue } from './nodes.js';

const FILE_TAG = /@(?:file|fileoverview|module|packageDocumentation)\b/;

/** The documentation comments before a declaration. Read as text: the native backend has no `ts.getJSDocTags`. */
function documentationOf(declaration: ts.Node): string[] {
  const commented = ts.isClassExpression(declaration) ? statementOf(declaration) : declaration;
  const { text } = commented.getSourceFile();
  // A comment may also stand between the decorators and the rest.
  const decorator = ts.canHaveDecorators(commented)
    ? ts.getDecorators(commented)?.at(-1)
    : undefined;
  return [commented.pos, ...(decorator ? [decorator.end] : [])].flatMap((start) => {
    const trivia = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y;
    trivia.lastIndex = start;
    const comments = trivia.exec(text)?.[0].match(/\/\/.*|\/\*[^]*?\*\//g) ?? [];
    // The header of a file stands apart from its first statement, or says what it is.
    const header =
      start === 0 ? /^\s*(\/\*\*(?:(?!\*\/)[^])*\*\/)[ \t]*\r?\n\s*\n/.exec(text)?.[1] : '';
    return comments.filter(
      (comment) => comment.startsWith('/**') && comment !== header && !FILE_TAG.test(comment),
    );
  });
}

/** The statement that declares, returns or exports a class expression. */
function statementOf(node: ts.ClassExpression): ts.Node {
  return ts.findAncestor(node, ts.isStatement) ?? node;
}

/** Most files have none of our tags, which is quick to see. */
const tagNamesIn = perNode((file: ts.SourceFile) => new Set(file.text.match(/@\w+/g)));

/** The parts of a comment's lines that hold tags, as against prose and sample code. */
function tagRunsIn(comment: string): string[] {
  const lines = comment
    .slice(3, -2)
    .replaceAll(/```[^]*?```|`.*?`/g, '``')
    .trimEnd()
    .split('\n')
    .map((line) => line.replace(/^\s*\*?/, '').trim());
  let isInExample = false;
  return lines.flatMap((line, index) => {
    // In an example, `@sealed` above or before code is a decorator.
    const isDecorator =
      /^@\w+\s+(?:export|abstract|class)\b/.test(line) ||
      (/^@\w+(?:\(.*\))?$/.test(line) && /^[^@]/.test(lines[index + 1] ?? ''));
    if (isInExample && (isDecorator || !line.startsWith('@'))) return [];
    isInExample = line.startsWith('@example');
    // Tags open a line, follow a whole sentence, or end the comment.
    const closing = index === lines.length - 1 ? /(?:\s@\w+)+$/.exec(line) : undefined;
    return (/(?<=^|[.!?]\s+)@.*/.exec(line) ?? closing)?.[0] ?? [];
  });
}

/** What follows each `@tag` of a declaration on its line. */
export function tagTexts(declaration: ts.Node, tag: string): string[] {
  if (!tagNamesIn(declaration.getSourceFile()).has(`@${tag}`)) return [];
  return documentationOf(declaration)
    .flatMap(tagRunsIn)
    .flatMap((run) => Array.from(run.matchAll(/(?<=^|\s)@(\w+)(?![\w-])([^@]*)/g)))
    .filter(([, name]) => name === tag)
    .map(([, , text = '']) => text.trim());
}

export function hasTag(declaration: ts.Node, tag: string): boolean {
  return tagTexts(declaration, tag).length > 0;
}

/** Whether a function's documentation describes its parameters. */
export function isDocumented(declaration: ts.SignatureDeclaration): boolean {
  const owner = isFunctionValue(declaration) ? declaration.parent : declaration;
  return ['param', 'arg', 'argument'].some((tag) => hasTag(owner, tag));
}
