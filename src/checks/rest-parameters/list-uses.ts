import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { testOf } from '../../edits/safety/new-values.js';
import { asSuperCall } from '../../model/super-calls.js';
import type { Project } from '../../support/project.js';
import { conditionsAt } from '../../syntax/conditions.js';
import { isRest } from '../../syntax/declarations.js';
import {
  accessedName,
  accessOn,
  callOf,
  contains,
  findAll,
  indexLiteral,
  type Invocation,
  isSameSyntax,
  isWritten,
  unwrap,
  wrapped,
} from '../../syntax/nodes.js';
import { optionalChainOn } from '../../syntax/nullish.js';
import { boundNames, referencesTo } from '../../syntax/references.js';

/** What a body does with a rest parameter or with `arguments`, at one place. */
export type ListUse =
  /** `list[0]` or `list.at(0)`. */
  | { readonly kind: 'index'; readonly node: ts.Expression; readonly index: number }
  | { readonly kind: 'shift'; readonly node: ts.Expression }
  | { readonly kind: 'pattern'; readonly node: ts.ArrayBindingPattern }
  /** `list.slice(1)`. */
  | { readonly kind: 'tail'; readonly node: ts.Expression; readonly index: number }
  /** Spread into a call, or handed to `apply`. */
  | {
      readonly kind: 'forward';
      readonly node: ts.Expression;
      readonly call: Invocation;
    }
  | { readonly kind: 'length'; readonly node: ts.Expression }
  /** Iterated, searched or passed on as a list. */
  | { readonly kind: 'whole'; readonly node: ts.Expression };

export function useOf(list: ts.Expression): ListUse {
  const node = wrapped(list);
  const { parent } = node;
  if (ts.isSpreadElement(parent) && ts.isCallOrNewExpression(parent.parent)) {
    return { kind: 'forward', node: parent, call: parent.parent };
  }
  if (ts.isCallExpression(parent) && parent.arguments[1] === node) {
    const callee = unwrap(parent.expression);
    if (tsutils.isAccessExpression(callee) && accessedName(callee) === 'apply') {
      return { kind: 'forward', node, call: parent };
    }
  }
  if (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name)) {
    return { kind: 'pattern', node: parent.name };
  }
  const access = accessOn(list);
  return (access && accessUse(access)) ?? { kind: 'whole', node };
}

function accessUse(access: ts.AccessExpression): ListUse | undefined {
  if (isWritten(access)) return undefined;
  const position = ts.isElementAccessExpression(access)
    ? indexLiteral(access.argumentExpression)
    : undefined;
  if (position !== undefined) return { kind: 'index', node: access, index: position };
  const name = accessedName(access);
  if (name === 'length') return { kind: 'length', node: access };
  const node = callOf(access);
  if (!node) return undefined;
  if (name === 'shift') return isRepeated(node) ? undefined : { kind: 'shift', node };
  const index = node.arguments.length === 1 ? indexLiteral(node.arguments[0]) : undefined;
  if (index === undefined) return undefined;
  if (name === 'at') return { kind: 'index', node, index };
  return name === 'slice' ? { kind: 'tail', node, index } : undefined;
}

function isRepeated(node: ts.Node): boolean {
  const around = ts.findAncestor(
    node,
    (ancestor) => ts.isIterationStatement(ancestor, false) || ts.isFunctionLike(ancestor),
  );
  return around !== undefined && !ts.isClassElement(around) && !ts.isClassElement(around.parent);
}

export function usesOfRest(project: Project, rest: ts.ParameterDeclaration): ListUse[] {
  if (ts.isIdentifier(rest.name)) return referencesTo(project, rest.name).map(useOf);
  return ts.isArrayBindingPattern(rest.name) ? [{ kind: 'pattern', node: rest.name }] : [];
}

export function tailOf(pattern: ts.ArrayBindingPattern): ts.Identifier | undefined {
  const last = pattern.elements.at(-1);
  return last && ts.isBindingElement(last) && last.dotDotDotToken && ts.isIdentifier(last.name)
    ? last.name
    : undefined;
}

/** Whether the use treats the arguments, or all but the first few, as one list of equals. */
export function isListLike(project: Project, use: ListUse): boolean {
  if (use.kind === 'tail') return useOf(use.node).kind === 'whole';
  if (use.kind !== 'pattern') return use.kind === 'whole';
  const tail = tailOf(use.node);
  return (
    tail !== undefined &&
    referencesTo(project, tail).some((reference) => useOf(reference).kind === 'whole')
  );
}

/** Whether the list goes to a function that is variadic itself, such as `console.log`. */
export function feedsVariadic({ checker }: Project, use: ListUse): boolean {
  if (use.kind !== 'forward' || asSuperCall(use.call) || !ts.isSpreadElement(use.node))
    return false;
  const position = use.call.arguments?.indexOf(use.node) ?? 0;
  return checker
    .getTypeAtLocation(use.call.expression)
    .getCallSignatures()
    .some(({ parameters }) => {
      const declared = parameters
        .slice(0, position + 1)
        .at(-1)
        ?.declarations?.find(ts.isParameter);
      return declared !== undefined && isRest(declared);
    });
}

/** `console.log(args);` and `log(JSON.stringify(args));`: in the arguments of a call that is a statement of its own. */
export function isOnlyShown({ node }: ListUse): boolean {
  const statement = ts.findAncestor(node, ts.isStatement);
  const call = statement && ts.isExpressionStatement(statement) && statement.expression;
  const access = ts.isExpression(node) ? accessOn(node) : undefined;
  if (
    !call ||
    !ts.isCallExpression(call) ||
    asSuperCall(call) ||
    (access && ts.isElementAccessExpression(access))
  )
    return false;
  return (
    call.arguments.some((argument) => contains(argument, node)) &&
    !ts.findAncestor(node, (around) => (around === call ? 'quit' : ts.isFunctionLike(around)))
  );
}

/** Whether an element, or each variable that holds one, is used only in or under a test of it. */
export function isTestedFirst(project: Project, use: ListUse): boolean {
  const isGuarded = (value: ts.Expression): boolean => {
    const scope = ts.findAncestor(value, ts.isClassElement) ?? value.getSourceFile();
    const mentions = (test: ts.Node): boolean =>
      findAll(test, (node): node is ts.Node => isSameSyntax(node, value)).length > 0;
    return (
      testOf(value) !== undefined ||
      optionalChainOn(value) !== undefined ||
      conditionsAt(value, scope).some(({ test }) => mentions(test))
    );
  };
  const areGuarded = (name: ts.BindingName): boolean => {
    const references = boundNames(name).flatMap((bound) => referencesTo(project, bound));
    return references.length > 0 && references.every(isGuarded);
  };
  if (use.kind === 'pattern') return areGuarded(use.node);
  const { parent } = wrapped(use.node);
  return ts.isVariableDeclaration(parent) ? areGuarded(parent.name) : isGuarded(use.node);
}
