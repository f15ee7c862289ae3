import * as ts from 'typescript';
import { perNode } from '../../support/project.js';
import { isOptional, parametersOf, plainName } from '../../syntax/declarations.js';
import { isFunctionValue } from '../../syntax/nodes.js';
import type { Edit } from '../text/apply.js';
import { gapLike, indentOf, insertAt, newlineOf, startsLine } from '../text/edits.js';

// The `@param` tags of a function. Read as text: the command leaves those of TypeScript unparsed.

export interface ParamTag {
  readonly start: number;
  /** After its description. */
  readonly end: number;
  readonly name: string;
  /** The name as it is written, with any brackets and default. */
  readonly written: Edit;
  readonly description: string;
}

/** The declaration that a function's documentation stands before. */
function documentedNodeOf(declaration: ts.Declaration): ts.Node {
  const owner = isFunctionValue(declaration)
    ? ts.findAncestor(
        declaration,
        (node) =>
          ts.isClassElement(node) || ts.isObjectLiteralElement(node) || ts.isStatement(node),
      )
    : undefined;
  return owner ?? declaration;
}

function commentOf(declaration: ts.Declaration): Edit | undefined {
  const owner = documentedNodeOf(declaration);
  const trivia = owner.getSourceFile().text.slice(owner.pos, owner.getStart());
  const comment = [...trivia.matchAll(/\/\/.*|\/\*[^]*?\*\//g)].findLast(([text]) =>
    text.startsWith('/**'),
  );
  const start = owner.pos + (comment?.index ?? 0);
  return comment && { start, end: start + comment[0].length, text: comment[0] };
}

/** Where the braces that open at `start` close, or `start` if none open there. */
function endOfType(text: string, start: number): number {
  let [depth, end] = [0, start];
  do {
    if (text[end] === '{') depth++;
    else if (text[end] === '}') depth--;
    if (depth > 0 || end > start) end++;
  } while (depth > 0 && end < text.length);
  return end;
}

export const paramTagsOf = perNode((declaration: ts.Declaration): ParamTag[] => {
  const { start: offset = 0, text = '' } = commentOf(declaration) ?? {};
  return [...text.matchAll(/(?<=[\s*])@(?:param|arg|argument)\s+/g)].flatMap(
    ({ index, 0: tag }) => {
      const afterType = endOfType(text, index + tag.length);
      const [whole, gap = '', written = '', description = ''] =
        /^(\s*(?:\.{3})?)(\[(?:[^[\]]|\[[^[\]]*\])*\]|[\p{ID_Continue}$.]+)([^]*?)(?=[\s*]*(?:\s@\w|\*\/$))/u.exec(
          text.slice(afterType),
        ) ?? [];
      if (whole === undefined) return [];
      const start = offset + afterType + gap.length;
      return {
        start: offset + index,
        end: offset + afterType + whole.length,
        name: /[^[\]=\s]+/.exec(written)?.[0] ?? '',
        written: { start, end: start + written.length, text: written },
        description,
      };
    },
  );
});

/** A pattern has the tag in its position, under any name. */
export function tagOf(parameter: ts.ParameterDeclaration): ParamTag | undefined {
  const tags = paramTagsOf(parameter.parent).filter(({ name }) => !name.includes('.'));
  const name = plainName(parameter);
  return name === undefined
    ? tags[parametersOf(parameter.parent).indexOf(parameter)]
    : tags.find((tag) => tag.name === name);
}

/** `[name]`, which is JavaScript's `?`. */
export function bracketTag(parameter: ts.ParameterDeclaration): Edit[] {
  const written = tagOf(parameter)?.written;
  return written && !isOptional(parameter) ? [{ ...written, text: `[${written.text}]` }] : [];
}

/** Puts other tags in the place of some, and adds more after the last. */
export function rewriteTags(
  declaration: ts.Declaration,
  replaced: ReadonlyMap<ParamTag, readonly string[]>,
  added: readonly string[] = [],
): Edit[] {
  const owner = documentedNodeOf(declaration);
  const comment = commentOf(declaration);
  const isInline = !startsLine(owner);
  const close = isInline ? ' ' : `${newlineOf(owner)}${indentOf(owner)} `;
  const gutter = isInline ? ' ' : `${close}* `;
  const appended = added.map((tag) => gutter + tag).join('');
  if (!comment) {
    const inside = added.length === 1 ? ` ${added.join()} ` : appended + close;
    return added.length > 0 ? [insertAt(owner.getStart(), `/**${inside}*/${gapLike(owner)}`)] : [];
  }
  const [, lead = '', content = ''] = /^\/\*\*(\s*)([^]*?)[\s*]*\*\/$/.exec(comment.text) ?? [];
  const start = comment.start + '/**'.length;
  const end = start + lead.length + content.length;
  const grows = added.length > 0 || [...replaced.values()].some((tags) => tags.length > 1);
  const opens = grows && !comment.text.includes('\n');
  return [
    ...(opens ? [{ start, end: start + lead.length, text: gutter }] : []),
    ...[...replaced].map(([tag, tags]) => ({
      start: tag.start,
      end: tag.end,
      text: tags.join(gutter),
    })),
    ...(appended ? [insertAt(paramTagsOf(declaration).at(-1)?.end ?? end, appended)] : []),
    ...(opens ? [{ start: end, end: comment.end - '*/'.length, text: close }] : []),
  ];
}
