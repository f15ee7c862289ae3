import type * as ts from 'typescript';
import { allDefined } from '../../support/collections.js';
import { isInJavaScript } from '../../syntax/declarations.js';
import { boundNames, referencesIn } from '../../syntax/references.js';
import { applyEdits, type Edit } from '../text/apply.js';
import { editedText, gapLike, startsLine } from '../text/edits.js';
import { bracketTag, paramTagsOf, tagOf } from './param-tags.js';
import { markOptional } from './parameters.js';

/** A parameter's source, with the comments that belong to it. */
interface Piece {
  /** From its first comment to its end. */
  readonly start: number;
  /** The comments that end its line, after the comma. */
  readonly trailing: Edit;
  readonly endsLine: boolean;
}

function piecesOf(parameters: readonly ts.ParameterDeclaration[]): Piece[] {
  let floor = 0;
  return parameters.map((parameter) => {
    const { text } = parameter.getSourceFile();
    const from = Math.max(floor, parameter.pos);
    const start = from + (/^\s*/.exec(text.slice(from, parameter.end))?.[0].length ?? 0);
    const [, comma = '', comments = '', lineEnd] =
      /^([ \t]*,)?((?:[ \t]*\/\*.*?\*\/)*(?:[ \t]*\/\/.*)?)([ \t]*\r?\n)?/.exec(
        text.slice(parameter.end, parameter.parent.end),
      ) ?? [];
    const at = parameter.end + comma.length;
    // Within a line, a comment after the comma starts the next parameter.
    const trailing = lineEnd !== undefined || !comma ? comments : '';
    floor = at + trailing.length;
    return {
      start,
      trailing: { start: at, end: floor, text: trailing },
      endsLine: lineEnd !== undefined,
    };
  });
}

/** What stands at one position afterwards: a parameter that is there already, or a new one. */
export type Placed =
  { readonly parameter: ts.ParameterDeclaration; readonly isMarked: boolean } | string;

/** Rewrites a list of parameters in another order, each with its comments. */
export function reorderParameters(
  current: readonly ts.ParameterDeclaration[],
  order: readonly Placed[],
): Edit[] | undefined {
  const pieces = piecesOf(current);
  const last = current.at(-1);
  if (!last || readsLaterParameter(order)) return undefined;
  const written = order.map((placed) => {
    if (typeof placed === 'string') return { text: placed, trailing: '' };
    const { parameter, isMarked } = placed;
    const piece = pieces[current.indexOf(parameter)];
    const leading = parameter.getSourceFile().text.slice(piece?.start, parameter.getStart());
    const text =
      leading +
      editedText(parameter, isMarked && !isInJavaScript(parameter) ? markOptional(parameter) : []);
    return { text, trailing: piece?.trailing.text ?? '' };
  });
  const edits = pieces.map(({ start, trailing, endsLine }, index): Edit[] | undefined => {
    // The last place also takes the parameters that are added.
    const here = written.slice(index, index === pieces.length - 1 ? undefined : index + 1);
    const comments = here.map((found) => found.trailing);
    if (comments.some((comment) => comment.includes('//')) && !endsLine) return undefined;
    const text = here
      .map((found, at) =>
        at < here.length - 1 ? `${found.text},${found.trailing}${gapLike(last)}` : found.text,
      )
      .join('');
    const isSplit = here.slice(0, -1).some((found) => found.trailing.includes('//'));
    if (isSplit && !startsLine(last)) return undefined;
    return [
      { start, end: current[index]?.end ?? start, text },
      { ...trailing, text: comments.at(-1) ?? '' },
    ];
  });
  const all = allDefined(edits);
  return all && [...reorderTags(current, order), ...all.flat()];
}

/** Keeps the `@param` tags in the order of their parameters. */
function reorderTags(
  current: readonly ts.ParameterDeclaration[],
  order: readonly Placed[],
): Edit[] {
  const places = current.flatMap((parameter) => tagOf(parameter) ?? []);
  const moved = order.flatMap((placed) => {
    const tag = typeof placed === 'string' ? undefined : tagOf(placed.parameter);
    if (!tag || typeof placed === 'string') return [];
    const { parameter, isMarked } = placed;
    const marks = isMarked && isInJavaScript(parameter) ? bracketTag(parameter) : [];
    const text = applyEdits(
      parameter.getSourceFile().text.slice(tag.start, tag.end),
      marks,
      tag.start,
    );
    return { tag, text };
  });
  // The tags of an object's keys have to follow their own.
  const hasKeys = current.some(({ parent }) => paramTagsOf(parent).length > places.length);
  return moved.map(({ tag, text }, index) => {
    const { start, end } = hasKeys ? tag : (places[index] ?? tag);
    return { start, end, text };
  });
}

/** A default can only read the parameters before it. */
function readsLaterParameter(order: readonly Placed[]): boolean {
  const parameters = order.flatMap((placed) =>
    typeof placed === 'string' ? [] : placed.parameter,
  );
  return parameters.some(({ initializer }, index) => {
    const later = parameters.slice(index + 1).flatMap(({ name }) => boundNames(name));
    return (
      initializer &&
      referencesIn(initializer).some(({ text }) => later.some((name) => name.text === text))
    );
  });
}
