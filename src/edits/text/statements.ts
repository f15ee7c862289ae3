import * as ts from 'typescript';
import type { Edit } from './apply.js';
import {
  endOfLineAfter,
  gapLike,
  indentOf,
  indentUnitOf,
  insertAfter,
  insertAt,
  newlineOf,
  semicolonOf,
  startsLine,
  startWithDocumentation,
  styleOf,
} from './edits.js';
import { isTooLong } from './long-lines.js';

/** A new member with a one-statement body, laid out like its neighbour and placed beside it. */
export function addMember(
  neighbour: ts.ClassElement,
  side: 'before' | 'after',
  head: string,
  statement: string,
): Edit {
  const gap = gapLike(neighbour);
  const isTall = startsLine(neighbour) && neighbour.getText().includes('\n');
  const body = statement + semicolonOf(neighbour);
  const text = isTall
    ? `${head} {${gap}${indentUnitOf(neighbour)}${body}${gap}}`
    : `${head} { ${body} }`;
  if (side === 'before') return insertAt(startWithDocumentation(neighbour), text + gap);
  return insertAt(startsLine(neighbour) ? endOfLineAfter(neighbour) : neighbour.end, gap + text);
}

/** A member's modifiers, ready to stand before a name. */
export function modifiersText(member: ts.AccessorDeclaration): string {
  return (ts.getModifiers(member) ?? []).map((modifier) => `${modifier.getText()} `).join('');
}

/** `if (test) { statements }`. */
export interface Guard {
  readonly test: string;
  readonly statements: readonly string[];
}

/** New first statements of a block, in its layout. */
export function prependStatements(block: ts.Block, statements: readonly (Guard | string)[]): Edit {
  const [first] = block.statements;
  const isTall = first ? startsLine(first) : block.getText().includes('\n');
  const unit = indentUnitOf(block);
  const indent = first ? indentOf(first) : indentOf(block.parent) + unit;
  const gap = isTall ? newlineOf(block) + indent : ' ';
  const end = isTall ? semicolonOf(block) : ';';
  const texts = statements.map((statement) => {
    if (typeof statement === 'string') return statement + end;
    const head = `if (${statement.test})`;
    const inside = statement.statements.map((text) => text + end);
    const short = `${head} ${inside.join()}`;
    const fits = !styleOf(block).alwaysHasBraces && !isTooLong(block, indent + short);
    if (inside.length === 1 && (fits || !isTall)) return short;
    return `${head} {${inside.map((text) => gap + (isTall ? unit : '') + text).join('')}${gap}}`;
  });
  const start = block.statements.pos;
  if (isTall) return insertAt(endOfLineAfter(block, start), gap + texts.join(gap));
  const after = /^\s/.test(block.getText().slice(1)) ? '' : ' ';
  return insertAt(start, gap + texts.join(gap) + after);
}

/** A new last statement of a block, in its layout. */
export function appendStatement(block: ts.Block, statement: string): Edit {
  const last = block.statements.at(-1);
  if (last) return insertAfter(last, [statement]);
  const text = statement + semicolonOf(block);
  // Only comments can be inside.
  const inside = block.getText().slice(1, -1);
  const end = block.getStart() + 1 + inside.trimEnd().length;
  if (!inside.includes('\n')) return { start: end, end: block.end - 1, text: ` ${statement}; ` };
  return insertAt(end, newlineOf(block) + indentOf(block.parent) + indentUnitOf(block) + text);
}

/** `super.name`, `super['name']` or `super[key]`. */
export function superAccess(name: ts.PropertyName): string {
  if (ts.isIdentifier(name)) return `super.${name.text}`;
  return ts.isComputedPropertyName(name) ? `super${name.getText()}` : `super[${name.getText()}]`;
}
