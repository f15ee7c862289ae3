import * as ts from 'typescript';
import { copyOf } from '../../syntax/copying.js';
import {
  isInJavaScript,
  isOptional,
  isRest,
  isUndefinedKeyword,
  parametersOf,
  typeNodeOf,
  unionPartsOf,
} from '../../syntax/declarations.js';
import { asOperand, joinUnion } from '../../syntax/type-text.js';
import type { Edit } from '../text/apply.js';
import { childOfKind, insertAt, removeItem, replace } from '../text/edits.js';
import { bracketTag } from './param-tags.js';

/** `key => …`, which needs parentheses before it can take a type or a neighbour. */
export function lacksParentheses(declaration: ts.SignatureDeclaration): boolean {
  return ts.isArrowFunction(declaration) && !childOfKind(declaration, ts.SyntaxKind.OpenParenToken);
}

/** Gives a parameter or property another type, leaving the rest of it as it is. */
export function retype(
  node: ts.ParameterDeclaration | ts.PropertyDeclaration | ts.PropertySignature,
  text: string,
): Edit {
  const type = ts.isParameter(node) ? typeNodeOf(node) : node.type;
  if (type) return replace(type, text);
  if (ts.isParameter(node) && ts.isArrowFunction(node.parent) && lacksParentheses(node.parent)) {
    return replace(node, `(${node.getText()}: ${text})`);
  }
  const mark =
    node.questionToken ?? (ts.isPropertyDeclaration(node) ? node.exclamationToken : undefined);
  return insertAt((mark ?? node.name).end, `: ${text}`);
}

/** Adds alternatives to an annotation without rewriting it, so comments inside it stay. */
export function extendType(type: ts.TypeNode, texts: readonly string[]): Edit[] {
  const added = joinUnion(['_', ...texts]).slice(1);
  const text = isInJavaScript(type) ? type.getText() : copyOf(type, () => undefined);
  const isLoose = asOperand(text, '|') !== text;
  return isLoose
    ? [insertAt(type.getStart(), '('), insertAt(type.end, `)${added}`)]
    : [insertAt(type.end, added)];
}

/** Whether `?` is legal: nothing required follows, and a pattern has no `undefined` to take apart. */
export function canMarkOptional(
  parameter: ts.ParameterDeclaration,
  alsoMarked: readonly ts.ParameterDeclaration[] = [],
): boolean {
  const all = parametersOf(parameter.parent);
  return (
    !ts.isSetAccessor(parameter.parent) &&
    all
      .slice(all.indexOf(parameter) + 1)
      .every((later) => isOptional(later) || isRest(later) || alsoMarked.includes(later))
  );
}

/** Adds `?`, and drops the `undefined` that it implies. */
export function markOptional(parameter: ts.ParameterDeclaration): Edit[] {
  const parts = unionPartsOf(typeNodeOf(parameter));
  const nullish = parts.length > 1 && parts.find(isUndefinedKeyword);
  return [...addMark(parameter), ...(nullish ? [removeItem(parts, nullish)] : [])];
}

const LITERAL_TYPES = new Map([
  ['boolean', /^(true|false)$/],
  ['number', /^-?[\d._]+$/],
  ['string', /^('[^']*'|"[^"]*")$/],
]);

/** `: type = value`, or `= value` where that says all that the annotation would. */
export function withDefault(type: string, value: string): string {
  return `${LITERAL_TYPES.get(type)?.test(value) ? '' : `: ${type}`} = ${value}`;
}

/** Gives a parameter a default, which takes the place of its `?` and of an obvious type. */
export function addDefault(parameter: ts.ParameterDeclaration, value: string): Edit[] {
  const { name, questionToken, type, end } = parameter;
  if (isInJavaScript(parameter)) return [...bracketTag(parameter), insertAt(end, ` = ${value}`)];
  if (type && !/\/[/*]/.test(parameter.getText()))
    return [{ start: name.end, end, text: withDefault(type.getText(), value) }];
  return [...(questionToken ? [replace(questionToken, '')] : []), insertAt(end, ` = ${value}`)];
}

/** The `?` alone. */
export function addMark(parameter: ts.ParameterDeclaration): Edit[] {
  return isInJavaScript(parameter) ? bracketTag(parameter) : [insertAt(parameter.name.end, '?')];
}
