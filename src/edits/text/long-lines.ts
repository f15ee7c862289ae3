import * as ts from 'typescript';
import { groupBy } from '../../support/collections.js';
import { perNode } from '../../support/project.js';
import { isClassOrInterface } from '../../syntax/declarations.js';
import { findAll, textOf } from '../../syntax/nodes.js';
import { applyEdits, type Edit } from './apply.js';
import { indentUnitOf, newlineOf, semicolonOf, startsLine, styleOf } from './edits.js';

// Breaks the lines that an edit has made too long, as the file's own are broken.

const LIMITS_IN_USE = [80, 100, 120];

/** Fewer lines than this may all be short by chance. */
const TELLING_LINES = 40;

function widthOf(line: string): number {
  return /^\s*(?:\*|\/[/*])/.test(line)
    ? 0
    : line
        .replace(/\s\/\/.*/, '')
        .trimEnd()
        .replaceAll('\t', '    ').length;
}

/** The usual limit that all but a few of the file's lines keep to. */
const limitOf = perNode((file: ts.SourceFile) => {
  const widths = file.text
    .split('\n')
    .map(widthOf)
    .sort((a, b) => b - a);
  const longest = widths[Math.floor(widths.length / 100)] ?? 0;
  const usual = LIMITS_IN_USE.slice(widths.length < TELLING_LINES ? 1 : 0);
  return { width: usual.find((limit) => limit >= longest) ?? longest };
});

export function isTooLong(near: ts.Node, line: string): boolean {
  const width = widthOf(line);
  return width > Math.min(...LIMITS_IN_USE) && width > limitOf(near.getSourceFile()).width;
}

function itemsOf(node: ts.Node): ts.NodeArray<ts.Node> | undefined {
  if (ts.isCallOrNewExpression(node)) {
    // A trailing literal opens on the line of its call.
    const last = node.arguments?.at(-1);
    return last && ts.isObjectLiteralExpression(last) ? undefined : node.arguments;
  }
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isTypeLiteralNode(node)) return node.members;
  if (isClassOrInterface(node)) return node.typeParameters;
  if (ts.isObjectBindingPattern(node)) return node.elements;
  return ts.isFunctionLike(node) && !ts.isTypeNode(node) ? node.parameters : undefined;
}

/** Puts each item of the longest list on a line of the text on a line of its own. */
function breakList(text: string, line: Edit, file: ts.SourceFile): string | undefined {
  const parsed = ts.createSourceFile(file.fileName, text, ts.ScriptTarget.Latest, true);
  const isOnLine = (node: ts.Node): node is ts.Node => {
    const items = itemsOf(node);
    const owner = ts.findAncestor(
      node,
      (around) =>
        ts.isStatement(around) ||
        ts.isClassElement(around) ||
        ts.isTypeElement(around) ||
        ts.isObjectLiteralElement(around),
    );
    return (
      !!items?.length &&
      items.pos >= line.start &&
      items.end <= line.end &&
      !!owner &&
      startsLine(owner)
    );
  };
  // Breaking an inner list that fits would only scatter the line.
  const helps = (node: ts.Node): boolean =>
    ts.isFunctionLike(node) ||
    ts.isObjectBindingPattern(node) ||
    isTooLong(file, `${text.slice(line.start, node.end)} {}`);
  const lengthOf = (node: ts.Node): number => (itemsOf(node)?.end ?? 0) - (itemsOf(node)?.pos ?? 0);
  const [list] = findAll(parsed, isOnLine)
    .filter(helps)
    .sort((a, b) => lengthOf(b) - lengthOf(a));
  const items = list && itemsOf(list);
  if (!items || /\/[/*]/.test(text.slice(items.pos, items.end))) return undefined;
  const outer = newlineOf(file) + (/^[ \t]*/.exec(line.text)?.[0] ?? '');
  const inner = outer + indentUnitOf(file);
  const isType = ts.isTypeLiteralNode(list);
  const separator = isType ? semicolonOf(file) : ',';
  const texts = items.map((item) => item.getText().replace(/[;,]$/, ''));
  const last =
    !isType && (!styleOf(file).hasTrailingCommas || texts.at(-1)?.startsWith('...'))
      ? ''
      : separator;
  const rest = text.slice(items.end).trimStart();
  return text.slice(0, items.pos) + inner + texts.join(separator + inner) + last + outer + rest;
}

function breakLines(text: string, old: ReadonlySet<string>, file: ts.SourceFile): string {
  let [broken, from] = [text, 0];
  for (;;) {
    const long = [...broken.matchAll(/^.+/gm)].find(
      ({ index, 0: line }) => index >= from && !old.has(line) && isTooLong(file, line),
    );
    if (!long) return broken;
    const line = { start: long.index, end: long.index + long[0].length, text: long[0] };
    const shorter = breakList(broken, line, file);
    [broken, from] = shorter ? [shorter, line.start] : [broken, line.end];
  }
}

/** The member, or else the file's statement, that holds an edit. */
function regionOf(file: ts.SourceFile, { start, end }: Edit): ts.Node | undefined {
  const holds = (node: ts.Node): boolean => node.pos <= start && end <= node.end;
  const statement = file.statements.find(holds);
  return (
    (statement && ts.isClassLike(statement) ? statement.members.find(holds) : undefined) ??
    statement
  );
}

export function withBrokenLines(file: ts.SourceFile, edits: readonly Edit[]): Edit[] {
  const regions = groupBy(edits, (edit) => regionOf(file, edit));
  return [...regions].flatMap(([region, own]) => {
    if (!region || [...regions.keys()].some((other) => other?.parent === region)) return own;
    // A member is parsed inside a class, and a statement on a line of its own.
    const [open, close] = ts.isClassElement(region) ? ['class _ {', '\n}'] : ['\n', ''];
    const before = textOf(region);
    const edited = open + applyEdits(before, own, region.pos) + close;
    const broken = breakLines(edited, new Set((open + before).split(/\r?\n/)), file);
    if (broken === edited) return own;
    const after = broken.slice(open.length, broken.length - close.length);
    let [head, tail] = [0, 0];
    while (head < before.length && before[head] === after[head]) head++;
    while (head + tail < before.length && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
    return [
      {
        start: region.pos + head,
        end: region.end - tail,
        text: after.slice(head, after.length - tail),
      },
    ];
  });
}
