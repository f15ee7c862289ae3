import * as ts from 'typescript';
import { perNode } from '../../support/project.js';
import { applyEdits, type Edit } from './apply.js';

export function replace(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

export function insertAt(position: number, text: string): Edit {
  return { start: position, end: position, text };
}

/** The node's text with some edits inside it applied. */
export function editedText(node: ts.Node, edits: readonly Edit[]): string {
  return applyEdits(node.getText(), edits, node.getStart());
}

export function childOfKind(node: ts.Node, kind: ts.SyntaxKind): ts.Node | undefined {
  return node.getChildren().find((child) => child.kind === kind);
}

/** The leading white space of the line on which a node starts. */
export function indentOf(node: ts.Node): string {
  const { text } = node.getSourceFile();
  const start = node.getStart();
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf('\n', start) + 1, start))?.[0] ?? '';
}

export function startsLine(node: ts.Node): boolean {
  return node.getSourceFile().text.slice(node.pos, node.getStart()).includes('\n');
}

const habitsOf = perNode(({ text }: ts.SourceFile) => ({
  newline: /\r?\n/.exec(text)?.[0] ?? '\n',
  indentUnit: /^(\t| {2,4})(?=[^\s*])/m.exec(text)?.[1] ?? '  ',
  semicolon: /;\s*(\}|\/\/|$)/m.test(text) ? ';' : '',
  quote: /(?:from|[=(,:|]|return)\s*(['"])/.exec(text)?.[1],
  alwaysHasBraces:
    /\bif \(.*\) *\{/.test(text) && !/\bif \(.*\)\s+(?:return|throw|continue)\b/.test(text),
  // A list whose last item has no comma before the line break shows the habit.
  hasTrailingCommas: /,[ \t]*\r?\n\s*\)/.test(text) || !/[\w'"\]][ \t]*\r?\n\s*\)/.test(text),
}));

/** How a node's file is written. */
export function styleOf(node: ts.Node): ReturnType<typeof habitsOf> {
  return habitsOf(node.getSourceFile());
}

export function newlineOf(node: ts.Node): string {
  return styleOf(node).newline;
}

/** What goes between a node and a new sibling: a line break where the node has its own line. */
export function gapLike(node: ts.Node): string {
  return startsLine(node) ? newlineOf(node) + indentOf(node) : ' ';
}

/** One level of the file's indentation. */
export function indentUnitOf(node: ts.Node): string {
  return styleOf(node).indentUnit;
}

export function semicolonOf(node: ts.Node): string {
  return styleOf(node).semicolon;
}

/** A string literal in the quotes that the file uses. */
export function quoted(text: string, near: ts.Node): string {
  const double = JSON.stringify(text);
  if (styleOf(near).quote === '"') return double;
  const inner = double.slice(1, -1).replaceAll(/\\.|'/g, (found) => {
    if (found === "'") return "\\'";
    return found === '\\"' ? '"' : found;
  });
  return `'${inner}'`;
}

/** After the node and any comment that ends its line. */
export function endOfLineAfter(node: ts.Node, position = node.end): number {
  return ts.getTrailingCommentRanges(node.getSourceFile().text, position)?.at(-1)?.end ?? position;
}

export function removeStatement(statement: ts.Statement): Edit {
  const { text } = statement.getSourceFile();
  const before = text.slice(statement.pos, statement.getStart());
  const comments = before.trimEnd();
  const endsLine = /^[ \t]*\r?\n/.test(text.slice(statement.end, statement.parent.end));
  if (comments ? endsLine : endOfLineAfter(statement) === statement.end)
    return { start: statement.pos + comments.length, end: statement.end, text: '' };
  const space = /^\s*/.exec(text.slice(statement.end, statement.parent.end))?.[0] ?? '';
  return { start: statement.getStart(), end: statement.end + space.length, text: '' };
}

/** Takes an item, with its separator, out of a list that has others. */
export function removeItem(list: readonly ts.Node[], item: ts.Node): Edit {
  const index = list.indexOf(item);
  const [previous, next] = [list[index - 1], list[index + 1]];
  return previous
    ? { start: previous.end, end: item.end, text: '' }
    : { start: item.getStart(), end: next?.getStart() ?? item.end, text: '' };
}

/** Adds items to the end of a list of parameters, arguments or properties, in its layout. */
export function appendTo(list: ts.NodeArray<ts.Node>, items: readonly string[]): Edit[] {
  const last = list.at(-1);
  if (items.length === 0) return [];
  if (!last) return [insertAt(list.pos, items.join(', '))];
  const gap = gapLike(last);
  const added = gap + items.join(`,${gap}`);
  const end = startsLine(last) ? endOfLineAfter(last, list.end) : list.end;
  if (list.hasTrailingComma) return [insertAt(end, `${added},`)];
  return end === last.end
    ? [insertAt(end, `,${added}`)]
    : [insertAt(last.end, ','), insertAt(end, added)];
}

/** Where a declaration starts, with its documentation. The command leaves those comments unparsed. */
export function startWithDocumentation(node: ts.Node): number {
  const { text } = node.getSourceFile();
  const comments = [
    ...(ts.getTrailingCommentRanges(text, node.pos) ?? []).filter(() => !startsLine(node)),
    ...(ts.getLeadingCommentRanges(text, node.pos) ?? []),
  ];
  return comments.find(({ pos }) => text.startsWith('/**', pos))?.pos ?? node.getStart();
}

/** Further statements or members after a node, on their own lines if it has its own. */
export function insertAfter(node: ts.Node, texts: readonly string[]): Edit {
  if (startsLine(node))
    return insertAt(
      endOfLineAfter(node),
      texts.map((text) => gapLike(node) + text + semicolonOf(node)).join(''),
    );
  // `if (a) {}` needs no semicolon before the next statement, and `a = {}` does.
  const isOpen =
    !ts.isStatement(node) || ts.isExpressionStatement(node) || ts.isVariableStatement(node);
  const separator = (isOpen ? /[;,]$/ : /[;}]$/).test(node.getText()) ? '' : ';';
  return insertAt(node.end, separator + texts.map((text) => ` ${text};`).join(''));
}

/** A literal type with one member to a line, in the layout of a parameter that has such a type. */
export function tallLiteral(members: readonly string[], near: ts.Node): string {
  const line = newlineOf(near) + indentOf(near);
  const separator = /[;,]$/m.exec(near.getText())?.[0] ?? '';
  const lines = members.map((member) => line + member.replace(/[;,]$/, '') + separator);
  return `{${lines.join('').replaceAll(line, line + indentUnitOf(near))}${line}}`;
}
