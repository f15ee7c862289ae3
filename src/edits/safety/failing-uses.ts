import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { rejects } from '../../compare/assignability/assignability.js';
import { hasFlag, isTop, isUndefinedType, PRIMITIVE, unscoped } from '../../compare/types/scope.js';
import { sole } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { isCaught, isUnconditional } from '../../syntax/absence.js';
import { goesToTypeGuard, targetsOf, wantedTypeAt } from '../../syntax/calls.js';
import { boundKey, isField, isOptional, unionPartsOf } from '../../syntax/declarations.js';
import {
  accessedName,
  accessOn,
  callOf,
  isAssignment,
  isFallback,
  isWritten,
  operatorOf,
  wrapped,
} from '../../syntax/nodes.js';
import { handlesNullish, optionalChainOn } from '../../syntax/nullish.js';
import { argumentsUses, declarationAt } from '../../syntax/references.js';
import {
  isTestOfAbsence,
  type NewValues,
  testOf,
  typesOfValues,
  type Widened,
} from './new-values.js';

// The uses that plainly cannot work with new values, so that no compiler needs to be asked.

function isArithmetic({ checker }: Project, node: ts.Node): boolean {
  const operator = operatorOf(node);
  return (
    /^(?:[-*/%]|\*\*)$/.test(operator) ||
    (operator === '+' && hasFlag(checker.getTypeAtLocation(node), ts.TypeFlags.NumberLike))
  );
}

export function isReceiverOrCallee(use: ts.Expression): boolean {
  return (accessOn(use) ?? callOf(use)) !== undefined;
}

export function lacksProperty(
  { checker }: Project,
  { others }: NewValues,
  name: string | undefined,
): boolean {
  return (
    name !== undefined &&
    others.some(({ type }) => {
      const apparent = checker.getApparentType(type);
      return !apparent.getStringIndexType() && !checker.getPropertyOfType(apparent, name);
    })
  );
}

function failsAt(project: Project, use: ts.Expression, values: NewValues): boolean {
  const { parent } = use;
  const isAbsent = values.nullish.length > 0;
  if (wrapped(use) !== use || isWritten(use)) return false;
  if (isReceiverOrCallee(use)) {
    const access = accessOn(use);
    if (!access && values.others.some(({ type }) => hasFlag(type, PRIMITIVE))) return true;
    return (
      (isAbsent && !optionalChainOn(use)) ||
      lacksProperty(project, values, access && accessedName(access))
    );
  }
  if (isArithmetic(project, parent) || /^[<>]=?$/.test(operatorOf(parent)))
    return isAbsent || isArithmetic(project, parent);
  if (ts.isForOfStatement(parent) || ts.isSpreadElement(parent)) return isAbsent;
  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name))
    return (
      isAbsent || parent.name.elements.some((one) => lacksProperty(project, values, boundKey(one)))
    );
  if (testOf(use) ?? isFallback(parent)) return false;
  const wanted = wantedTypeAt(project, use);
  if (!wanted || isTop(wanted)) return false;
  const { parameter } =
    (ts.isCallOrNewExpression(parent) && sole(targetsOf(project, parent, use))) || {};
  const mayBeOmitted = parameter !== undefined && isOptional(parameter);
  if (isAbsent && !project.strictNullChecks) {
    // Without null checks, only what is written says that a place may be left empty.
    const place =
      parameter ?? (isAssignment(parent) ? declarationAt(project, parent.left) : undefined);
    const isMarked =
      place &&
      isField(place) &&
      (mayBeOmitted ||
        !!place.questionToken ||
        unionPartsOf(place.type).some((part) => /^(null|undefined)$/.test(part.getText())));
    if (
      !isMarked &&
      (parameter ?? (isAssignment(parent) && tsutils.isAccessExpression(parent.left)))
    )
      return true;
  }
  return typesOfValues(project, values).some(
    (value) =>
      !(mayBeOmitted && isUndefinedType(value.type)) && rejects(project, unscoped(wanted), value),
  );
}

/** Whether some use fails, with no test or assignment before it that could keep the values away. */
export function hasFailingUse({ project, uses, values }: Widened): boolean {
  const sorts = (use: ts.Expression): boolean => {
    const test = testOf(use);
    // `x.kind === 'a'` and `isText(x)` narrow too.
    const around = accessOn(use) ?? (ts.isCallExpression(use.parent) ? use.parent : undefined);
    if (goesToTypeGuard(project, use)) return true;
    if (!test) return isWritten(use) || (around !== undefined && testOf(around) !== undefined);
    return values.nullish.length > 0 || !isTestOfAbsence(test, use);
  };
  const first = uses.find(sorts);
  return uses.some((use) => (!first || use.pos <= first.pos) && failsAt(project, use, values));
}

/** Whether no call that leaves the argument out can work today, so that a default changes none. */
export function failsOnUndefined({ project, declaration, uses, forwarding }: Widened): boolean {
  const fails = (use: ts.Expression): boolean =>
    isReceiverOrCallee(use) || isArithmetic(project, use.parent);
  // `timeout * 2 > 0 ? timeout : 30` works with `undefined`.
  const decides = (use: ts.Expression): boolean =>
    handlesNullish(use) ||
    ts.findAncestor(use, (node) =>
      ts.isStatement(node)
        ? 'quit'
        : ts.isExpression(node) &&
          (testOf(node) !== undefined || (isFallback(node.parent) && node.parent.left === node)),
    ) !== undefined;
  const failing = uses.filter(fails);
  return (
    failing.length > 0 &&
    !uses.some((use) => decides(use) || isCaught(use, declaration)) &&
    argumentsUses(declaration).length === 0 &&
    (failing.some((use) => isUnconditional(use, declaration)) ||
      uses.every((use) => fails(use) || forwarding(use)))
  );
}
