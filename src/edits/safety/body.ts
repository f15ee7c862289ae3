import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { hasFlag, type ScopedType } from '../../compare/types/scope.js';
import type { Override } from '../../model/overrides.js';
import type { Project } from '../../support/project.js';
import { equalityOf, isTested } from '../../syntax/conditions.js';
import { boundKey, isParameterProperty } from '../../syntax/declarations.js';
import { findAll, isAssignment, isFunctionValue } from '../../syntax/nodes.js';
import { NULLISH } from '../../syntax/nullish.js';
import {
  argumentsUses,
  isUsed,
  referencesTo,
  typeParametersNamedIn,
} from '../../syntax/references.js';
import {
  CHOICE,
  isUnfinished,
  PROVED_FIX,
  UNFINISHED,
  UNPROVED_FIX,
  type Verdict,
  weakest,
} from '../verdict.js';
import { hasFailingUse, lacksProperty } from './failing-uses.js';
import {
  isEmpty,
  isTestOfAbsence,
  newValuesOf,
  testOf,
  valuesAt,
  type Widened,
} from './new-values.js';
import { hasSameProperty, isSafeUse } from './safe-uses.js';
import { forwardingOf } from './super-forwarding.js';
import { isVetoed, meansAnotherProperty } from './vetoes.js';

// What a body makes of the values that a wider type lets into its parameter.

/** A use that fails leaves the repair unfinished, and one that may keep the fault makes it a choice. */
export function judgeUses(widened: Widened): Verdict {
  const { project, uses, forwarding } = widened;
  if (isEmpty(widened.values)) return PROVED_FIX;
  const isSafe = (use: ts.Expression): boolean => {
    const values = valuesAt(widened, use, use);
    return isEmpty(values) || (forwarding(use) ?? isSafeUse(project, use, values));
  };
  const doubtful = uses.filter((use) => !isSafe(use));
  if (doubtful.length > 0 && hasFailingUse(widened)) return UNFINISHED;
  if (isVetoed(widened)) return CHOICE;
  return doubtful.length > 0 ? UNPROVED_FIX : PROVED_FIX;
}

export function widenedParameter(
  project: Project,
  override: Override | undefined,
  parameter: ts.ParameterDeclaration,
  types: readonly ScopedType[],
  isOmitted: boolean,
): Widened {
  const { name, parent: declaration, initializer } = parameter;
  const values = newValuesOf(types);
  const nullish = NULLISH.filter((value) =>
    value === 'null'
      ? values.nullish.includes(value)
      : !initializer && (isOmitted || values.nullish.includes(value)),
  );
  return {
    project,
    declaration,
    uses: ts.isIdentifier(name) ? referencesTo(project, name) : [],
    values: { ...values, nullish },
    forwarding: override
      ? forwardingOf(project, override, parameter, types, isOmitted)
      : () => undefined,
  };
}

/** `{ name }: Dog` reads its keys at once. */
function judgePattern({ project, values }: Widened, pattern: ts.BindingPattern): Verdict {
  if (values.nullish.length > 0) return UNFINISHED;
  if (ts.isArrayBindingPattern(pattern)) return UNPROVED_FIX;
  const keys = pattern.elements.map(boundKey);
  if (keys.some((key) => lacksProperty(project, values, key))) return UNFINISHED;
  if (keys.some((key) => meansAnotherProperty(project, pattern, key, values))) return CHOICE;
  const own = project.checker.getTypeAtLocation(pattern);
  return keys.every((key) => hasSameProperty(project, own, key, values))
    ? PROVED_FIX
    : UNPROVED_FIX;
}

/** Whether the base reads an omitted argument as a value of its own, which a test here would miss. */
function hasOwnStandIn(project: Project, source: ts.ParameterDeclaration): boolean {
  if (source.initializer) return source.initializer.kind !== ts.SyntaxKind.FalseKeyword;
  return (
    ts.isIdentifier(source.name) &&
    referencesTo(project, source.name).some(
      (use) =>
        !isTested(use) &&
        ts.isBinaryExpression(use.parent) &&
        !/^false$|^true ===|=== true$/.test(
          equalityOf(use.parent) ? use.parent.getText() : use.parent.right.getText(),
        ) &&
        !isAssignment(use.parent),
    )
  );
}

/** The verdict on making a parameter optional, where no base has a parameter in its place. */
export function judgeOmission(
  project: Project,
  override: Override | undefined,
  parameter: ts.ParameterDeclaration,
): Verdict {
  return judgeBody(project, override, parameter, [], []);
}

export function judgeBody(
  project: Project,
  override: Override | undefined,
  parameter: ts.ParameterDeclaration,
  types: readonly ScopedType[],
  /** The parameters of the bases that callers may leave out, where this one is to be optional too. */
  omitted?: readonly ts.ParameterDeclaration[],
): Verdict {
  const { name, parent: declaration } = parameter;
  const widened = widenedParameter(project, override, parameter, types, omitted !== undefined);
  const verdict = ts.isIdentifier(name) ? judgeUses(widened) : judgePattern(widened, name);
  if (isUnfinished(verdict) || isParameterProperty(parameter)) return UNFINISHED;
  const own = project.checker.getTypeAtLocation(parameter).getNonNullableType();
  const selects = (use: ts.Expression): boolean => {
    const test = testOf(use);
    return !!test && (hasFlag(own, ts.TypeFlags.Boolean) || !isTestOfAbsence(test, use));
  };
  // An unused parameter of a literal type selects a mode. Widening it would hide the unhandled modes.
  const isMode =
    widened.values.others.length > 0 &&
    !isUsed(project, name) &&
    tsutils
      .unionConstituents(own)
      .every((type) => hasFlag(type, ts.TypeFlags.Literal | ts.TypeFlags.EnumLike));
  const keepsFault =
    isMode ||
    argumentsUses(declaration).length > 0 ||
    (widened.uses.some(selects) && omitted?.some((source) => hasOwnStandIn(project, source)));
  // `pet: Dog = { name, tricks }` has a key too many for `Pet`.
  const isContextual = (node: ts.Node): node is ts.Node =>
    isFunctionValue(node) || (ts.isObjectLiteralExpression(node) && node.properties.length > 0);
  const needsCompiler =
    isGenericIn(parameter) ||
    (widened.values.others.length > 0 && findAll(parameter, isContextual).length > 0);
  return weakest(verdict, keepsFault ? CHOICE : needsCompiler ? UNPROVED_FIX : PROVED_FIX);
}

/** Whether the method's own type parameters are inferred from it, which a new type would change. */
export function isGenericIn({ type, parent }: ts.ParameterDeclaration): boolean {
  return typeParametersNamedIn(type, parent.typeParameters).length > 0;
}
