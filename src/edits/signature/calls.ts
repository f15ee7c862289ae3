import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { alternativesOf, isAny, isNullish, unscoped } from '../../compare/types/scope.js';
import type { Project } from '../../support/project.js';
import { isRealField } from '../../syntax/declarations.js';
import {
  findAll,
  type Invocation,
  isFunctionValue,
  isNamed,
  isUndefined,
  isWritten,
  textOf,
} from '../../syntax/nodes.js';
import { declarationAt, occurrencesIn, referencesIn } from '../../syntax/references.js';
import type { SignatureChange } from '../repair.js';
import type { Edit } from '../text/apply.js';
import { gapLike, insertAt, removeItem } from '../text/edits.js';

// Rewrites the arguments of one call for parameters that have moved.

/** Whether no argument of a call of this length changes its place. */
export function leavesAlone({ order, keyed }: SignatureChange, count: number): boolean {
  return (
    keyed.every(
      ({ position, key }) => position >= count || (key === undefined && position === order.length),
    ) &&
    order.every(
      (old, position) => old === position || ((old ?? count) >= count && position >= count),
    )
  );
}

/** Whether reading a member runs no code: it is a field, a variable or a member of an enum. */
function readsData(project: Project, access: ts.AccessExpression): boolean {
  const found = declarationAt(project, access);
  return (
    !!found &&
    (isRealField(found) ||
      ts.isEnumMember(found) ||
      ts.isPropertyAssignment(found) ||
      ts.isVariableDeclaration(found))
  );
}

/** Whether it matters when a value is worked out. */
function hasEffect(project: Project, value: ts.Expression): boolean {
  const acts = (node: ts.Node): node is ts.Node =>
    ts.isCallOrNewExpression(node) ||
    ts.isAwaitExpression(node) ||
    ts.isYieldExpression(node) ||
    ts.isTaggedTemplateExpression(node) ||
    ts.isSpreadElement(node) ||
    (tsutils.isAccessExpression(node) && !readsData(project, node)) ||
    (ts.isExpression(node) && isWritten(node));
  return (
    !isFunctionValue(value) && findAll(value, acts, (node) => !ts.isFunctionLike(node)).length > 0
  );
}

/** The arguments in another order, unless that could change what they do or hold. */
function reorder(
  project: Project,
  passed: ts.NodeArray<ts.Expression>,
  { order, keyed }: SignatureChange,
): Edit[] | undefined {
  const [first, last] = [passed[0], passed.at(-1)];
  const positions = [...order, ...keyed.map(({ position }) => position)].flatMap(
    (old) => old ?? [],
  );
  const isInert = (value: ts.Expression | undefined): boolean =>
    !value ||
    isFunctionValue(value) ||
    (!hasEffect(project, value) &&
      findAll(value, tsutils.isAccessExpression).length === 0 &&
      !referencesIn(value).some((name) =>
        occurrencesIn(name.getSourceFile()).get(name.text)?.references.some(isWritten),
      ));
  const mayCross = (a: ts.Expression | undefined, b: ts.Expression | undefined): boolean =>
    isInert(a) || isInert(b) || ![a, b].some((value) => value && hasEffect(project, value));
  const keepsMeaning = positions.every((old, index) =>
    positions.slice(index).every((later) => later >= old || mayCross(passed[old], passed[later])),
  );
  const hasComment = passed.some((value) =>
    /\/[/*]/.test(textOf(value).slice(0, value.getLeadingTriviaWidth())),
  );
  if (!first || !last || !keepsMeaning || hasComment || keyed.some(({ key }) => key === undefined))
    return undefined;
  const properties = keyed.flatMap(({ position, key = '' }) => {
    const value = passed[position];
    return !value ? [] : isNamed(value, key) ? key : `${key}: ${value.getText()}`;
  });
  const texts = [
    ...order.map((old) => (old === undefined ? undefined : passed[old]?.getText())),
    properties.length > 0 ? `{ ${properties.join(', ')} }` : undefined,
  ];
  const written = texts
    .slice(0, texts.findLastIndex(Boolean) + 1)
    .map((text) => text ?? 'undefined');
  return [{ start: first.getStart(), end: last.end, text: written.join(`,${gapLike(last)}`) }];
}

/** `undefined` where no call with the same meaning can be written. */
export function rewriteArguments(
  project: Project,
  call: Invocation,
  change: SignatureChange,
): Edit[] | undefined {
  const { order, keyed, startsEmpty } = change;
  const { arguments: all } = call;
  const spread = all?.findIndex(ts.isSpreadElement) ?? -1;
  if (!all || (spread < 0 && leavesAlone(change, all.length))) return [];
  const known = [...order.flatMap((old) => old ?? []), ...keyed];
  const lacksKey = keyed.some(({ isRequired, position }) => isRequired && position >= all.length);
  if (spread >= 0 || all.length > known.length || lacksKey) return undefined;
  const isInPlace =
    order.every((old, position) => old === position) &&
    keyed.every(({ position }, index) => position === order.length + index);
  if (!isInPlace) return reorder(project, all, change);
  const passed = all.slice(order.length);
  const [head, last] = [passed[0], passed.at(-1)];
  const existing = passed[keyed.findIndex(({ key }) => key === undefined)];
  const mayBeNullish = existing
    ? alternativesOf(unscoped(project.checker.getTypeAtLocation(existing))).some(
        ({ type }) => isNullish(type) || isAny(type),
      )
    : keyed.some(({ key }) => key === undefined);
  if (!head || !last || (mayBeNullish && !startsEmpty)) return undefined;
  // Each argument stays where it is, so comments, order of evaluation and nested calls survive.
  return [
    insertAt(head.getStart(), '{ '),
    ...passed.flatMap((argument, index) => asProperty(passed, argument, keyed[index]?.key)),
    insertAt(last.end, ' }'),
  ];
}

function asProperty(
  passed: readonly ts.Expression[],
  argument: ts.Expression,
  key: string | undefined,
): Edit[] {
  if (key !== undefined)
    return isNamed(argument, key) ? [] : [insertAt(argument.getStart(), `${key}: `)];
  if (
    isUndefined(argument) ||
    (ts.isObjectLiteralExpression(argument) && argument.getWidth() === 2)
  )
    return [removeItem(passed, argument)];
  const properties = ts.isObjectLiteralExpression(argument) ? argument.properties : undefined;
  const [head, last] = [properties?.[0], properties?.at(-1)];
  if (!head || !last || /\/[/*]/.test(argument.getText()))
    return [insertAt(argument.getStart(), '...')];
  return [
    { start: argument.getStart(), end: head.getStart(), text: '' },
    { start: last.end, end: argument.end, text: '' },
  ];
}
