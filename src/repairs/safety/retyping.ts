import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { LIMITS } from '../../limits.js';
import { allDefined } from '../../lists.js';
import type { Project } from '../../project.js';
import { isEquality, isTested } from '../../syntax/conditions.js';
import { boundKey, hasModifier, isPublic } from '../../syntax/declarations.js';
import {
  accessedName,
  callOf,
  isAccess,
  isCast,
  isNull,
  isOperator,
  isUndefined,
  isWritten,
  wrapped,
} from '../../syntax/nodes.js';
import { occurrencesIn, referencesIn, referencesTo } from '../../syntax/references.js';
import { statedReturnType } from '../../types/openness.js';
import { hasFlag, isAny, isNullish } from '../../types/scope.js';
import { excludedAt, isFallbackAssignment } from './guards.js';

type Types = readonly ts.Type[];
type Invocation = ts.CallExpression | ts.NewExpression;

const SyntaxKind = ts.SyntaxKind;

/**
 * Proves that a body still compiles when a value in it gets other types. The checker cannot be
 * asked about code that is not written yet, so each use is followed until its type no longer
 * changes. A use that is not understood fails the proof.
 */
export class Retyping {
  readonly #project: Project;
  readonly #isForwarded: (call: Invocation, index: number) => boolean;
  #steps: number = LIMITS.proofSteps;

  /** `isForwarded` names the calls that are known to take the variable's new type. */
  constructor(
    project: Project,
    isForwarded: (call: Invocation, index: number) => boolean = () => false,
  ) {
    this.#project = project;
    this.#isForwarded = isForwarded;
  }

  /** Leave `types` out where they are not known: the variable may then only be forwarded. */
  variable(name: ts.BindingName, types: Types | undefined, isRoot = true): boolean {
    if (!ts.isIdentifier(name)) return types !== undefined && this.#pattern(name, types);
    const references = referencesTo(this.#project, name);
    const before = this.#typesAt(name);
    const added = types?.filter((type) => !before.includes(type));
    const scope = ts.findAncestor(name, ts.isFunctionLike) ?? name;
    // Tests are matched by name, so they prove nothing where the name is shadowed.
    const addsAbsence =
      added?.every(isNullish) && occurrencesIn(scope).get(name.text)?.declarations.length === 1;
    const isAssigned = references.some(isWritten);
    return references.every((reference) => {
      if (isWritten(reference)) return addsAbsence === true && this.#givesValue(reference);
      if (isRoot && this.isForwarded(reference)) return true;
      if (!types) return false;
      const excluded = addsAbsence ? excludedAt(reference, isAssigned) : [];
      const isExcluded = (type: ts.Type): boolean =>
        isNullish(type) &&
        excluded.includes(hasFlag(type, ts.TypeFlags.Null) ? 'null' : 'undefined');
      if (addsAbsence && added?.every(isExcluded)) return true;
      return this.#use(
        reference,
        types.filter((type) => !isExcluded(type)),
      );
    });
  }

  isForwarded(value: ts.Expression): boolean {
    const { parent } = value;
    if (!ts.isCallExpression(parent) || parent.arguments.some(ts.isSpreadElement)) return false;
    const index = parent.arguments.indexOf(value);
    return index >= 0 && this.#isForwarded(parent, index);
  }

  expression(value: ts.Expression, types: Types): boolean {
    const before = this.#typesAt(value);
    const isUnchanged =
      before.every((type) => types.includes(type)) && types.every((type) => before.includes(type));
    return isUnchanged || this.#use(value, types);
  }

  #typesAt(node: ts.Node): Types {
    return tsutils.unionConstituents(this.#project.checker.getTypeAtLocation(node));
  }

  #givesValue(target: ts.Identifier): boolean {
    const { parent } = target;
    return (
      isFallbackAssignment(parent) &&
      ts.isExpressionStatement(parent.parent) &&
      !this.#typesAt(parent.right).some((type) => isNullish(type) || isAny(type))
    );
  }

  /** Without null checks every type takes `undefined`, which proves nothing. */
  #mayFit(types: Types): boolean {
    return this.#project.strictNullChecks || !types.some(isNullish);
  }

  #fit(types: Types, target: ts.Type | undefined): boolean {
    if (!target || !this.#mayFit(types)) return false;
    // `any` takes `undefined` without coping with it.
    if (isAny(target) && types.some(isNullish)) return false;
    return types.every((type) => this.#project.checker.isTypeAssignableTo(type, target));
  }

  #use(value: ts.Expression, types: Types): boolean {
    const { parent } = value;
    if (--this.#steps < 0) return false;
    if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
    if (ts.isParenthesizedExpression(parent)) return this.#use(parent, types);
    if (isTested(value)) return !types.some((type) => this.#cannotBeTested(value, type));
    if (ts.isTypeOfExpression(parent)) return isEquality(parent.parent);
    if (ts.isTemplateSpan(parent)) {
      return !ts.isTaggedTemplateExpression(parent.parent.parent) && types.every(isPrintable);
    }
    if (isAccess(parent) && parent.expression === value) return this.#access(parent, types);
    if (ts.isBinaryExpression(parent)) {
      return isOperator(parent, SyntaxKind.EqualsToken)
        ? parent.right === value && this.#assigned(parent, types)
        : this.#operand(parent, value, types);
    }
    if (ts.isCallExpression(parent) && parent.expression === value)
      return this.#call(parent, types);
    if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
      return this.#argument(parent, value, types);
    if (isCast(parent)) return this.#fit(types, this.#project.checker.getTypeAtLocation(parent));
    if (ts.isVariableDeclaration(parent)) {
      if (parent.type)
        return this.#fit(types, this.#project.checker.getTypeFromTypeNode(parent.type));
      return (
        tsutils.isNodeFlagSet(parent.parent, ts.NodeFlags.Const) &&
        this.variable(parent.name, types, false)
      );
    }
    if (!ts.isReturnStatement(parent) && !ts.isArrowFunction(parent)) return false;
    const owner = ts.findAncestor(parent, ts.isFunctionLike);
    const stated = owner && !hasModifier(owner, ts.ModifierFlags.Async) ? owner.type : undefined;
    return (
      stated !== undefined &&
      !ts.isTypePredicateNode(stated) &&
      this.#fit(types, this.#project.checker.getTypeFromTypeNode(stated))
    );
  }

  /** The compiler refuses to test `void`, and a function or promise that is always there. */
  #cannotBeTested(value: ts.Expression, type: ts.Type): boolean {
    const wasAny = this.#typesAt(value).some(isAny);
    return hasFlag(type, ts.TypeFlags.Void) || (wasAny && hasFlag(type, ts.TypeFlags.Object));
  }

  #assigned({ left, parent }: ts.BinaryExpression, types: Types): boolean {
    // A write narrows its target, so later reads of a union would change too.
    const isPlain = isAccess(left) && ts.isExpressionStatement(parent) && !isReadAgain(left);
    if (!isPlain || !this.#mayFit(types)) return false;
    const target = this.#project.checker.getTypeAtLocation(left);
    return !isAny(target) && this.#fit(types, target);
  }

  #operand(operation: ts.BinaryExpression, value: ts.Expression, types: Types): boolean {
    const { checker } = this.#project;
    const other = operation.left === value ? operation.right : operation.left;
    const others = this.#typesAt(other);
    const all = (list: Types, flags: ts.TypeFlags): boolean =>
      list.every((type) => hasFlag(type, flags));
    if (isEquality(operation)) {
      const overlaps = others.some((one) =>
        types.some((type) => checker.isTypeAssignableTo(one, type)),
      );
      return (
        isNull(other) ||
        isUndefined(other) ||
        (overlaps && (keepsType(other) || !others.some(isAny)))
      );
    }
    if (isOperator(operation, SyntaxKind.QuestionQuestionToken, SyntaxKind.BarBarToken)) {
      if (operation.left !== value) return false;
      const present = types.filter((type) => !isNullish(type));
      const before = this.#typesAt(value);
      return (
        present.every((type) => before.includes(type)) ||
        this.expression(operation, [...present, ...others])
      );
    }
    if (isOperator(operation, SyntaxKind.InstanceOfKeyword)) {
      return operation.left === value && types.some((type) => hasFlag(type, ts.TypeFlags.Object));
    }
    const { PlusToken, MinusToken, AsteriskToken, SlashToken } = SyntaxKind;
    if (
      isOperator(operation, PlusToken) &&
      all(others, ts.TypeFlags.StringLike) &&
      keepsType(other)
    )
      return types.every(isPrintable);
    if (isOperator(operation, PlusToken) && all(types, ts.TypeFlags.StringLike)) {
      return this.expression(operation, [checker.getStringType()]);
    }
    return (
      isOperator(operation, PlusToken, MinusToken, AsteriskToken, SlashToken) &&
      all([...types, ...others], ts.TypeFlags.NumberLike) &&
      this.expression(operation, [checker.getNumberType()])
    );
  }

  /** The types of a property on each of some types, if all of them have it. */
  #propertyTypes(types: Types, name: string | undefined): Types | undefined {
    const { checker } = this.#project;
    const found = types.map((type) => {
      if (name === undefined || isNullish(type)) return undefined;
      const property = checker.getPropertyOfType(checker.getApparentType(type), name);
      return property && (property.declarations ?? []).every(isPublic)
        ? checker.getTypeOfSymbol(property)
        : undefined;
    });
    return allDefined(found)?.flatMap((type) => tsutils.unionConstituents(type));
  }

  /** Splits off what an optional chain skips, and so yields as `undefined`. */
  #chained(
    link: ts.AccessExpression | ts.CallExpression,
    types: Types,
  ): { present: Types; skipped: Types } {
    const skips = link.questionDotToken !== undefined && types.some(isNullish);
    return {
      present: skips ? types.filter((type) => !isNullish(type)) : types,
      skipped: skips ? [this.#project.checker.getUndefinedType()] : [],
    };
  }

  #result(link: ts.Expression, types: Types, skipped: Types): boolean {
    if (skipped.length === 0) return this.expression(link, types);
    // The rest of the chain is skipped too; only its end sees the `undefined`.
    let end = link;
    while (ts.isOptionalChain(end.parent) && end.parent.expression === end) end = end.parent;
    if (end === link) return this.expression(link, [...types, ...skipped]);
    const before = this.#typesAt(link).filter((type) => !isNullish(type));
    return (
      types.every((type) => isNullish(type) || before.includes(type)) &&
      !before.some(isAny) &&
      this.expression(end, [...this.#typesAt(end), ...skipped])
    );
  }

  #access(access: ts.AccessExpression, types: Types): boolean {
    const { present, skipped } = this.#chained(access, types);
    const found = isWritten(access)
      ? undefined
      : this.#propertyTypes(present, accessedName(access));
    // `call` and `bind` have one type on every function, but check their arguments against it.
    const isInvoked = callOf(access) ?? ts.isTaggedTemplateExpression(wrapped(access).parent);
    const checksReceiver =
      isInvoked &&
      found?.some((type) => type.getCallSignatures().some(({ thisParameter }) => thisParameter));
    return found !== undefined && !checksReceiver && this.#result(access, found, skipped);
  }

  #call(call: ts.CallExpression, types: Types): boolean {
    const { present, skipped } = this.#chained(call, types);
    const results = present.map((type) => {
      const signature = plainSignatureOf(type);
      const declared = signature?.parameters.map(({ valueDeclaration }) => valueDeclaration);
      const takes =
        declared !== undefined &&
        call.arguments.length <= declared.length &&
        declared.every((parameter, index) => {
          const argument = call.arguments[index];
          if (!parameter || !ts.isParameter(parameter) || parameter.dotDotDotToken) return false;
          if (!argument) return (parameter.questionToken ?? parameter.initializer) !== undefined;
          const isSimple = ts.isLiteralExpression(argument) || ts.isIdentifier(argument);
          return (
            isSimple &&
            this.#fit(this.#typesAt(argument), signature?.getTypeParameterAtPosition(index))
          );
        });
      return takes && signature ? statedReturnType(signature) : undefined;
    });
    const found = allDefined(results)?.flatMap((type) => tsutils.unionConstituents(type));
    return found !== undefined && this.#result(call, found, skipped);
  }

  #argument(call: Invocation, value: ts.Expression, types: Types): boolean {
    const index = call.arguments?.indexOf(value) ?? -1;
    if (!ts.isCallExpression(call) || index < 0 || call.arguments.some(ts.isSpreadElement))
      return false;
    if (!this.#mayFit(types)) return false;
    const [callee, ...others] = this.#typesAt(call.expression).filter((type) => !isNullish(type));
    const signature = callee && others.length === 0 ? plainSignatureOf(callee) : undefined;
    // A type guard narrows its argument, and would narrow the new type differently.
    const stated = signature?.declaration?.type;
    if (stated && ts.isTypePredicateNode(stated)) return false;
    return this.#fit(types, signature?.getTypeParameterAtPosition(index));
  }

  #pattern(pattern: ts.BindingPattern, types: Types): boolean {
    if (!ts.isObjectBindingPattern(pattern) || types.some(isNullish)) return false;
    return pattern.elements.every((element) => {
      const found = this.#propertyTypes(types, boundKey(element));
      const before = this.#typesAt(element.name);
      const kept = found?.filter(
        (type) => !element.initializer || !hasFlag(type, ts.TypeFlags.Undefined),
      );
      if (!kept) return false;
      const isUnchanged =
        kept.length >= before.length && kept.every((type) => before.includes(type));
      return isUnchanged || (!element.initializer && this.variable(element.name, kept, false));
    });
  }
}

/** The one signature of a function that is neither overloaded nor generic. */
function plainSignatureOf(type: ts.Type): ts.Signature | undefined {
  const [signature, ...overloads] = type.getCallSignatures();
  return overloads.length === 0 && !signature?.typeParameters && !signature?.thisParameter
    ? signature
    : undefined;
}

function isPrintable(type: ts.Type): boolean {
  return !isNullish(type) && !hasFlag(type, ts.TypeFlags.ESSymbolLike | ts.TypeFlags.Instantiable);
}

/** The other operand may be retyped as well, unless it is text or uses no variable of the function. */
function keepsType(operand: ts.Expression): boolean {
  if (ts.isStringLiteralLike(operand) || ts.isTemplateExpression(operand)) return true;
  if (ts.isBinaryExpression(operand) && isOperator(operand, SyntaxKind.PlusToken)) {
    if (
      [operand.left, operand.right].some(
        (side) => ts.isStringLiteralLike(side) || ts.isTemplateExpression(side),
      )
    )
      return true;
  }
  const locals = occurrencesIn(
    ts.findAncestor(operand, ts.isClassElement) ?? operand.getSourceFile(),
  );
  return referencesIn(operand).every(
    ({ text }) => text !== 'arguments' && !locals.get(text)?.declarations.length,
  );
}

function isReadAgain(target: ts.Expression): boolean {
  const owner = ts.findAncestor(target, ts.isFunctionLike) ?? target;
  return owner.getText().split(target.getText()).length > 2;
}
