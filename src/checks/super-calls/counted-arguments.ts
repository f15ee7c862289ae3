import * as ts from 'typescript';
import { isCountingBuiltIn } from '../../edits/safety/super-forwarding.js';
import type { Member } from '../../model/bases/shapes.js';
import type { Delegation } from '../../model/own-function.js';
import type { Project } from '../../support/project.js';
import { implementationOf } from '../../syntax/bodies.js';
import { conditionsAt, equalityOf, isTested } from '../../syntax/conditions.js';
import { isOptional, parametersOf, plainName } from '../../syntax/declarations.js';
import {
  accessedName,
  accessOn,
  contains,
  indexLiteral,
  isOperator,
  isWritten,
  operatorOf,
} from '../../syntax/nodes.js';
import { handlesNullish } from '../../syntax/nullish.js';
import {
  argumentsUses,
  declarationAt,
  referencesIn,
  referencesTo,
} from '../../syntax/references.js';

// An override that turns an omitted argument into `undefined`, for a base that tells the two apart.

/** Whether the base compares `arguments.length` so that this position decides. */
function countsAt(project: Project, member: Member, position: number): boolean {
  const running = implementationOf(member.declarations);
  if (!running)
    return (
      isCountingBuiltIn(project, member) ||
      (position === 0 && String(member.key) === 'removeAllListeners')
    );
  const parameter = parametersOf(running)[position];
  return argumentsUses(running).some((use) => {
    const length = accessOn(use);
    if (!length || accessedName(length) !== 'length') return false;
    const { parent } = length;
    const count = ts.isBinaryExpression(parent)
      ? (indexLiteral(parent.right) ?? indexLiteral(parent.left))
      : isTested(length)
        ? 0
        : undefined;
    const takesOne = /^(?:<|>=)$/.test(operatorOf(parent)) ? 1 : 0;
    // `arguments.length > 0 && arguments[0] !== undefined` treats the two alike.
    const test =
      ts.findAncestor(
        parent,
        (node) =>
          !isOperator(node.parent, '&&', '||') && !ts.isParenthesizedExpression(node.parent),
      ) ?? parent;
    const alsoTestsValue = referencesIn(test).some(
      (name) =>
        name !== use &&
        (name.text === 'arguments' || (parameter && name.text === plainName(parameter))),
    );
    return (
      !alsoTestsValue &&
      (count === position + takesOne || (!!equalityOf(parent) && count === position + 1))
    );
  });
}

/** The last argument of a `super` call, where it is an optional parameter that nothing tests. */
export function countedArguments(
  project: Project,
  { declaration, overridden, calls }: Delegation,
): ts.Identifier[] {
  return calls.flatMap(({ passed, spread }) => {
    const position = passed.length - 1;
    const [value, parameter] = [passed[position], parametersOf(declaration)[position]];
    if (
      spread ||
      !value ||
      !ts.isIdentifier(value) ||
      !parameter ||
      parameter.initializer ||
      !isOptional(parameter)
    )
      return [];
    const isAsGiven =
      declarationAt(project, value) === parameter &&
      argumentsUses(declaration).length === 0 &&
      ts.isIdentifier(parameter.name) &&
      !referencesTo(project, parameter.name).some(
        (use) =>
          use.pos < value.pos &&
          (isWritten(use) ||
            (handlesNullish(use) && calls.length > 1) ||
            conditionsAt(value, declaration).some(({ test }) => contains(test, use))),
      );
    return isAsGiven && countsAt(project, overridden.member, position) ? value : [];
  });
}
