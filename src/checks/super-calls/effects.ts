// What a function is seen to do, so that the work of two can be compared.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { asSuperCall } from '../../model/super-calls.js';
import { reachable } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { bodyOf, functionOf } from '../../syntax/declarations.js';
import {
  childrenOf,
  contains,
  findAll,
  isFunctionValue,
  isGlobalMember,
  isNamed,
  isSameSyntax,
  isSuper,
  isThis,
  isWritten,
  unwrap,
} from '../../syntax/nodes.js';
import { declarationAt, definitionOf } from '../../syntax/references.js';
import { isBuiltInSource } from '../../syntax/source-files.js';

function isEffect(node: ts.Node): node is ts.Expression {
  if (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node))
    return isWritten(node.operand);
  if (ts.isBinaryExpression(node)) return tsutils.isAssignmentKind(node.operatorToken.kind);
  if (ts.isAwaitExpression(node)) return !ts.isCallExpression(node.expression);
  return ts.isCallOrNewExpression(node) || ts.isDeleteExpression(node);
}

/** `console.log(…)`, `Promise.resolve()` or `noop()`. */
function isIdle(project: Project, effect: ts.Expression): boolean {
  if (!ts.isCallExpression(effect)) return false;
  const { expression: callee } = effect;
  if (ts.isPropertyAccessExpression(callee))
    return isNamed(callee.expression, 'console') || isGlobalMember(callee, 'Promise', 'resolve');
  const definition = definitionOf(project, callee);
  const body = ts.isFunctionLike(definition) ? bodyOf(definition) : undefined;
  return body !== undefined && findAll(body, isEffect).length === 0;
}

/** The outermost calls and writes of a function's body. */
export function effectsOf(project: Project, declaration: ts.Node): ts.Expression[] {
  const body = ts.isFunctionLike(declaration) ? bodyOf(declaration) : undefined;
  const counts = (node: ts.Node): node is ts.Expression => isEffect(node) && !isIdle(project, node);
  return body ? findAll(body, counts, (node) => !counts(node)) : [];
}

/** Whether the override, or a method that it calls, does all that the base would. */
export function doesWorkOf(
  project: Project,
  override: ts.SignatureDeclaration,
  base: ts.Declaration,
): boolean {
  const methodCalledBy = (effect: ts.Expression): ts.Node[] => {
    const callee = ts.isCallExpression(effect) ? unwrap(effect.expression) : effect;
    const isOnSelf =
      callee !== effect &&
      ts.isPropertyAccessExpression(callee) &&
      (isThis(callee.expression) || isSuper(callee.expression));
    const method = isOnSelf ? declarationAt(project, callee) : undefined;
    // On `this`, the base's name leads back to the override.
    return method && method !== base ? [functionOf(method) ?? method] : [];
  };
  const effectsFrom = (start: ts.Node): ts.Expression[] =>
    reachable([start], (node) => findAll(node, isEffect).flatMap(methodCalledBy)).flatMap((node) =>
      findAll(node, isEffect),
    );
  const classAround = (node: ts.Node): ts.Node | undefined => ts.findAncestor(node, ts.isClassLike);
  const isLocal = (node: ts.Node): boolean =>
    ts.isIdentifier(node) &&
    !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node) &&
    ts.findAncestor(declarationAt(project, node)?.parent, ts.isFunctionLike) !== undefined;
  const isSameEffect = (mine: ts.Node, theirs: ts.Node): boolean => {
    if (isThis(theirs)) return isThis(mine) || isSuper(mine);
    // `super` and `#private` names mean something else in another class.
    const isBound = isSuper(theirs) || ts.isPrivateIdentifier(theirs);
    if (isBound && classAround(mine) !== classAround(theirs)) return false;
    return isSameSyntax(mine, theirs, isSameEffect) || (isLocal(mine) && isLocal(theirs));
  };
  const done = effectsFrom(override);
  const isDone = (effect: ts.Expression): boolean => done.some((own) => isSameEffect(own, effect));
  const isCovered = (method: ts.Node, covers: typeof isDone): boolean => {
    const effects = effectsOf(project, method);
    return effects.length > 0 && effects.every(covers);
  };
  return isCovered(
    base,
    (effect) =>
      isDone(effect) || methodCalledBy(effect).some((method) => isCovered(method, isDone)),
  );
}

/** Whether the override does some of what the base does, or calls the callback that both are given. */
export function repeatsWorkOf(
  project: Project,
  override: ts.SignatureDeclaration,
  base: ts.Declaration,
): boolean {
  const callsBack = (node: ts.Node): boolean =>
    findAll(node, ts.isCallExpression).some(
      ({ expression }) => declarationAt(project, expression)?.parent === node,
    );
  const own = findAll(override, isEffect);
  return (
    (callsBack(override) && callsBack(base)) ||
    findAll(base, isEffect).some((effect) => own.some((other) => isSameSyntax(other, effect)))
  );
}

const RELEASING =
  /^_*(?:abort|cancel|clear|close|destroy|disconnect|dispose|end|kill|off|release|remove|shutdown|stop|terminate|unregister|unsubscribe)(?![a-z])/;

/** Whether a function calls, or hands on, something that frees by its name: `clearTimeout`, `forEach(cancel)`. */
export function releasesSomething(project: Project, declaration: ts.Node): boolean {
  const nameOf = (value: ts.Expression): string =>
    (ts.isPropertyAccessExpression(value) ? value.name : value).getText();
  return effectsOf(project, declaration)
    .flatMap((effect) => findAll(effect, ts.isCallExpression))
    .some(
      (call) =>
        asSuperCall(call) === undefined &&
        [call.expression, ...call.arguments].some((value) => RELEASING.test(nameOf(unwrap(value)))),
    );
}

const PURE_OWNERS =
  /^(?:(?:Readonly)?(?:Array|Map|Set)|Math|JSON|Number|String|(?:Array|Boolean|Map|Number|Object|Set|String)Constructor)$/;
const CHANGING =
  /^(?:add|assign|clear|copyWithin|define\w+|delete|fill|freeze|parse|pop|push|reverse|seal|set\w*|shift|sort|splice|unshift)$/;

/** Whether a function does nothing but work out its result. */
export function onlyComputes(project: Project, declaration: ts.SignatureDeclaration): boolean {
  const isOwn = (value: ts.Expression): boolean => {
    const variable = ts.isIdentifier(value) && declarationAt(project, value);
    return !!variable && ts.isVariableDeclaration(variable) && contains(declaration, variable);
  };
  const isFresh = (value: ts.Expression): boolean => {
    const made = isOwn(value) && definitionOf(project, value);
    return (
      !!made &&
      contains(declaration, made) &&
      (ts.isArrayLiteralExpression(made) ||
        ts.isObjectLiteralExpression(made) ||
        ts.isNewExpression(made))
    );
  };
  const isPure = (effect: ts.Expression): boolean => {
    if (!ts.isCallOrNewExpression(effect)) {
      const target = childrenOf(effect).find(ts.isExpression);
      return (
        !!target &&
        !ts.isAwaitExpression(effect) &&
        (tsutils.isAccessExpression(target) ? isFresh(target.expression) : isOwn(target))
      );
    }
    const callee = unwrap(effect.expression);
    const owner = project.checker.getResolvedSignature(effect)?.declaration?.parent;
    const takesCode = effect.arguments?.some(
      (value) =>
        !isFunctionValue(value) &&
        project.checker.getTypeAtLocation(value).getCallSignatures().length > 0,
    );
    return (
      !!owner &&
      ts.isInterfaceDeclaration(owner) &&
      isBuiltInSource(project, owner) &&
      PURE_OWNERS.test(owner.name.text) &&
      !takesCode &&
      (!ts.isPropertyAccessExpression(callee) ||
        !CHANGING.test(callee.name.text) ||
        isFresh(callee.expression))
    );
  };
  return (
    findAll(declaration, ts.isThrowStatement).length === 0 &&
    findAll(declaration, isEffect).every(isPure)
  );
}
