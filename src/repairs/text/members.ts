import * as ts from 'typescript';
import {
  endOfLineAfter,
  gapLike,
  indentUnitOf,
  insertAt,
  semicolonOf,
  startsLine,
  type Edit,
} from './edits.js';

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
  if (side === 'before') return insertAt(neighbour.getStart(undefined, true), text + gap);
  return insertAt(startsLine(neighbour) ? endOfLineAfter(neighbour) : neighbour.end, gap + text);
}

/** A member's modifiers, ready to stand before a name. */
export function modifiersText(member: ts.AccessorDeclaration): string {
  return (ts.getModifiers(member) ?? []).map((modifier) => `${modifier.getText()} `).join('');
}
