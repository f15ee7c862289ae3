// Follows statements and expressions in the order in which they run. Where a test cannot be told,
// both branches are followed. What happens to `this` is left to the instance.
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { accessedKey, type Key } from '../hierarchy/keys.js';
import { LIMITS } from '../project/limits.js';
import type { Project } from '../project/project.js';
import { isEquality, isTested } from '../syntax/conditions.js';
import {
  bodyOf,
  boundKey,
  extendsNodeOf,
  hasModifier,
  initializerOf,
  isRest,
  parametersOf,
} from '../syntax/declarations.js';
import {
  accessedName,
  findAll,
  isFunctionValue,
  isGlobalMember,
  isNamed,
  isOperator,
  isSuper,
  isThis,
  isWritten,
  ownerOfAccess,
  unwrap,
} from '../syntax/nodes.js';
import { originAt } from '../syntax/references.js';
import { isBuiltInSource } from '../syntax/source-files.js';
import {
  INSTANCE,
  TRUTHY,
  UNDEFINED,
  UNKNOWN,
  areEqual,
  compare,
  either,
  isNullishValue,
  isEmpty,
  keyOfValue,
  literalValueOf,
  primitive,
  spreadInto,
  truthOf,
  type Frame,
  type MissingRead,
  type Value,
} from './values.js';

/** The object under construction. */
export interface Instance {
  read(key: Key | undefined, access: ts.Expression, frame: Frame, viaSuper: boolean): Value;
  write(key: Key | undefined, value: Value, target: ts.Node, frame: Frame): void;
  call(key: Key, access: ts.Expression, passed: Passed, frame: Frame, viaSuper: boolean): Value;
  constructBase(passed: Passed, frame: Frame): void;
  /** `Object.assign(this, source)` and its like. */
  fill(source: ts.Expression, value: Value): void;
  use(read: MissingRead, node: ts.Node): void;
  /** Whether `new.target` is the class of this name. */
  isOfClass(name: string): boolean;
}

/** The arguments of a call, and the value of any beyond them. */
export interface Passed {
  readonly list: readonly Value[];
  readonly further: Value;
}

export const ANY_ARGUMENTS: Passed = { list: [], further: UNKNOWN };

/** How a statement ends: `left` is by `break` or `continue`. */
type Completion = 'done' | 'left' | 'returned';

/** The methods of lists that call their callback at once, for each element. */
const ITERATES = /^(forEach|map|flatMap|filter|find(Last)?(Index)?|some|every|reduce(Right)?)$/;

export class Interpreter {
  /** How many of the branches around the current statement may not be taken. */
  conditionalDepth = 0;
  readonly #project: Project;
  readonly #instance: Instance;
  readonly #running: ts.Node[] = [];
  /** What each rest parameter was given, for when it is spread again. */
  readonly #lists = new Map<Value | undefined, Passed>();
  #steps: number = LIMITS.constructionSteps;
  /** The current function has reached an `await`, and the rest of it runs later. */
  #isSuspended = false;
  #results: Value[] = [];

  constructor(project: Project, instance: Instance) {
    this.#project = project;
    this.#instance = instance;
  }

  stop(): void {
    this.#steps = 0;
  }

  get #isHalted(): boolean {
    return this.#steps <= 0 || this.#isSuspended;
  }

  /** Runs a function until it returns or waits. */
  run(declaration: ts.SignatureDeclaration, passed: Passed, outer: Frame): Value {
    const body = bodyOf(declaration);
    const isLazy = 'asteriskToken' in declaration && declaration.asteriskToken !== undefined;
    const calls = this.#running.filter((node) => !ts.isConstructorDeclaration(node));
    if (!body || isLazy || this.#isHalted || calls.includes(declaration)) return UNKNOWN;
    if (!ts.isConstructorDeclaration(declaration) && calls.length >= LIMITS.callDepth)
      return UNKNOWN;
    const frame = { level: outer.level, locals: new Map(outer.locals) };
    const [results, conditionalDepth] = [this.#results, this.conditionalDepth];
    this.#results = [];
    this.#running.push(declaration);
    parametersOf(declaration).forEach((parameter, position) => {
      const value = passed.list[position] ?? passed.further;
      const isNone = position >= passed.list.length && passed.further === UNDEFINED;
      this.#bind(
        parameter,
        isRest(parameter) ? { kind: 'collection', isEmpty: isNone } : value,
        frame,
      );
      if (isRest(parameter))
        this.#lists.set(frame.locals.get(parameter.name.getText()), {
          ...passed,
          list: passed.list.slice(position),
        });
    });
    if (ts.isConstructorDeclaration(declaration) && !extendsNodeOf(declaration.parent)) {
      this.#instance.constructBase(passed, frame);
    }
    if (!ts.isBlock(body)) this.#results.push(this.evaluate(body, frame));
    else if (this.#execute(body, frame) === 'done') this.#results.push(UNDEFINED);
    const [first = UNKNOWN, ...others] = this.#results;
    this.#running.pop();
    [this.#results, this.conditionalDepth, this.#isSuspended] = [results, conditionalDepth, false];
    return hasModifier(declaration, ts.ModifierFlags.Async) ? TRUTHY : others.reduce(either, first);
  }

  #perhaps<Result>(follow: () => Result): Result {
    this.conditionalDepth++;
    const result = follow();
    this.conditionalDepth--;
    return result;
  }

  #bind(
    target: ts.ParameterDeclaration | ts.VariableDeclaration | ts.BindingElement,
    given: Value,
    frame: Frame,
  ): void {
    const { name, initializer } = target;
    const isUndefined = given.kind === 'primitive' && given.value === undefined;
    const value =
      isUndefined && initializer && !ts.isVariableDeclaration(target)
        ? this.evaluate(initializer, frame)
        : given;
    if (ts.isIdentifier(name)) {
      frame.locals.set(name.text, value);
      return;
    }
    for (const element of name.elements) {
      if (!ts.isBindingElement(element)) continue;
      const key = ts.isObjectBindingPattern(name) ? boundKey(element) : undefined;
      const part =
        value === INSTANCE && key !== undefined && ts.isIdentifier(element.name)
          ? this.#instance.read(ts.escapeLeadingUnderscores(key), element.name, frame, false)
          : keyOfValue(value, key);
      this.#bind(element, part, frame);
    }
  }

  #execute(statement: ts.Statement, frame: Frame): Completion {
    this.#steps--;
    if (this.#isHalted) return 'returned';
    if (ts.isBlock(statement)) return this.#executeAll(statement.statements, frame);
    if (ts.isIfStatement(statement)) return this.#branch(statement, frame);
    if (ts.isSwitchStatement(statement)) return this.#switch(statement, frame);
    if (ts.isIterationStatement(statement, false)) return this.#loop(statement, frame);
    if (ts.isLabeledStatement(statement)) return this.#execute(statement.statement, frame);
    if (ts.isBreakOrContinueStatement(statement)) return 'left';
    if (ts.isTryStatement(statement)) {
      const completion = this.#execute(statement.tryBlock, frame);
      if (statement.finallyBlock) this.#execute(statement.finallyBlock, frame);
      return completion;
    }
    if (ts.isVariableStatement(statement)) this.#declare(statement.declarationList, frame);
    else if (ts.isExpressionStatement(statement)) this.evaluate(statement.expression, frame);
    else if (ts.isReturnStatement(statement) || ts.isThrowStatement(statement)) {
      // What only goes into an error changes nothing: construction fails either way.
      if (ts.isThrowStatement(statement)) return 'returned';
      this.#results.push(
        statement.expression ? this.evaluate(statement.expression, frame) : UNDEFINED,
      );
      return 'returned';
    }
    return 'done';
  }

  #executeAll(statements: readonly ts.Statement[], frame: Frame): Completion {
    for (const statement of statements) {
      const completion = this.#execute(statement, frame);
      if (completion !== 'done') return completion;
    }
    return 'done';
  }

  #declare({ declarations }: ts.VariableDeclarationList, frame: Frame): void {
    for (const variable of declarations) {
      this.#bind(
        variable,
        variable.initializer ? this.evaluate(variable.initializer, frame) : UNKNOWN,
        frame,
      );
    }
  }

  #branch({ expression, thenStatement, elseStatement }: ts.IfStatement, frame: Frame): Completion {
    const follow = (branch: ts.Statement | undefined): Completion =>
      branch ? this.#execute(branch, frame) : 'done';
    const truth = truthOf(this.evaluate(expression, frame));
    if (truth !== undefined) return follow(truth ? thenStatement : elseStatement);
    const ends = [thenStatement, elseStatement].map((branch) =>
      this.#perhaps(() => follow(branch)),
    );
    if (!ends.includes('done')) return ends.includes('left') ? 'left' : 'returned';
    // After an early exit, the rest of the function may not run.
    if (
      ends.some((end) => end !== 'done') &&
      findAll(thenStatement.parent, ts.isReturnStatement).length > 0
    )
      this.conditionalDepth++;
    return 'done';
  }

  #switch({ expression, caseBlock: { clauses } }: ts.SwitchStatement, frame: Frame): Completion {
    const subject = this.evaluate(expression, frame);
    const matches = clauses.map((clause) =>
      ts.isCaseClause(clause)
        ? areEqual(subject, this.evaluate(clause.expression, frame), true)
        : false,
    );
    // A missing field equals no constant, whether or not the constant is known.
    if (matches.includes(undefined) && !isNullishValue(subject)) {
      for (const { statements } of clauses)
        this.#perhaps(() => this.#executeAll(statements, frame));
      return 'done';
    }
    const start = matches.includes(true)
      ? matches.indexOf(true)
      : clauses.findIndex(ts.isDefaultClause);
    const taken = start < 0 ? [] : clauses.slice(start).flatMap(({ statements }) => statements);
    return this.#executeAll(taken, frame) === 'returned' ? 'returned' : 'done';
  }

  #loop(loop: ts.IterationStatement, frame: Frame): Completion {
    let isSkipped = false;
    if (ts.isForOfStatement(loop) || ts.isForInStatement(loop)) {
      isSkipped = isEmpty(this.evaluate(loop.expression, frame));
      if (ts.isForOfStatement(loop) && loop.awaitModifier) this.#isSuspended = true;
    }
    const start =
      ts.isForStatement(loop) || ts.isForOfStatement(loop) || ts.isForInStatement(loop)
        ? loop.initializer
        : undefined;
    if (start && ts.isVariableDeclarationList(start)) this.#declare(start, frame);
    const test = ts.isForStatement(loop)
      ? loop.condition
      : ts.isWhileStatement(loop)
        ? loop.expression
        : undefined;
    if (test) isSkipped = truthOf(this.evaluate(test, frame)) === false;
    if (isSkipped) return 'done';
    // One round stands for all, so the counter has no one value.
    if (start && ts.isVariableDeclarationList(start)) {
      for (const variable of start.declarations) this.#bind(variable, UNKNOWN, frame);
    }
    this.#perhaps(() => this.#execute(loop.statement, frame));
    return 'done';
  }

  evaluate(expression: ts.Expression, frame: Frame): Value {
    this.#steps--;
    if (this.#isHalted) return UNKNOWN;
    const node = unwrap(expression);
    if (isThis(node)) return INSTANCE;
    if (isFunctionValue(node))
      return ts.isArrowFunction(node) ? { kind: 'function', node, frame } : TRUTHY;
    if (ts.isClassExpression(node)) return TRUTHY;
    if (ts.isIdentifier(node)) return this.#variable(node, frame);
    if (tsutils.isAccessExpression(node)) return this.#access(node, frame);
    if (ts.isCallExpression(node)) return this.#call(node, frame);
    if (ts.isBinaryExpression(node)) return this.#binary(node, frame);
    if (ts.isObjectLiteralExpression(node)) return this.#object(node, frame);
    if (ts.isConditionalExpression(node)) {
      const truth = truthOf(this.evaluate(node.condition, frame));
      if (truth !== undefined) return this.evaluate(truth ? node.whenTrue : node.whenFalse, frame);
      return this.#perhaps(() =>
        either(this.evaluate(node.whenTrue, frame), this.evaluate(node.whenFalse, frame)),
      );
    }
    return literalValueOf(node) ?? this.#other(node, frame);
  }

  #other(node: ts.Expression, frame: Frame): Value {
    const operands: Value[] = [];
    const visit = (child: ts.Node): void => {
      if (ts.isTemplateSpan(child) || ts.isSpreadElement(child))
        this.evaluate(child.expression, frame);
      else if (ts.isExpression(child) && !ts.isTypeNode(child))
        operands.push(this.evaluate(child, frame));
    };
    node.forEachChild(visit);
    const [operand = UNKNOWN] = operands;
    if (ts.isAwaitExpression(node)) this.#isSuspended = true;
    else if (ts.isArrayLiteralExpression(node))
      return { kind: 'collection', isEmpty: node.elements.length === 0 };
    else if (ts.isNewExpression(node)) {
      const isCollection = /^(Map|Set|Array)$/.test(node.expression.getText());
      return isCollection ? { kind: 'collection', isEmpty: !node.arguments?.length } : TRUTHY;
    } else if (ts.isVoidExpression(node)) return UNDEFINED;
    else if (ts.isTypeOfExpression(node))
      return operand.kind === 'primitive' ? primitive(typeof operand.value) : UNKNOWN;
    else if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
      const truth = truthOf(operand);
      return truth === undefined ? UNKNOWN : primitive(!truth);
    } else if (
      (ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node)) &&
      isWritten(node.operand)
    ) {
      this.#assign(node.operand, UNKNOWN, frame);
    }
    return UNKNOWN;
  }

  #variable(name: ts.Identifier, frame: Frame): Value {
    const value = frame.locals.get(name.text) ?? literalValueOf(name) ?? UNKNOWN;
    if (value.kind === 'primitive' && value.missing) this.#instance.use(value.missing, name);
    return value;
  }

  #object(node: ts.ObjectLiteralExpression, frame: Frame): Value {
    const object = { kind: 'object' as const, keys: new Map<string, Value>(), isOpen: false };
    for (const property of node.properties) {
      const initializer = ts.isSpreadAssignment(property)
        ? property.expression
        : initializerOf(property);
      const value = initializer ? this.evaluate(initializer, frame) : UNKNOWN;
      const { name } = property;
      if (name && !ts.isComputedPropertyName(name)) object.keys.set(name.text, value);
      else spreadInto(object, name ? UNKNOWN : value);
    }
    return object;
  }

  /** The value that a member is read from, which for `super` is the instance too. */
  #owner(access: ts.AccessExpression, frame: Frame): Value {
    const owner = isSuper(access.expression) ? INSTANCE : this.evaluate(access.expression, frame);
    if (ts.isElementAccessExpression(access)) this.evaluate(access.argumentExpression, frame);
    return owner;
  }

  #access(access: ts.AccessExpression, frame: Frame): Value {
    const owner = this.#owner(access, frame);
    if (this.#isHalted) return UNKNOWN;
    return owner === INSTANCE
      ? this.#instance.read(
          accessedKey(this.#project, access),
          access,
          frame,
          isSuper(access.expression),
        )
      : keyOfValue(owner, accessedName(access));
  }

  #assign(expression: ts.Expression, given: Value, frame: Frame): void {
    const target = unwrap(expression);
    const value = this.conditionalDepth > 0 ? UNKNOWN : given;
    if (ts.isIdentifier(target)) frame.locals.set(target.text, value);
    if (!tsutils.isAccessExpression(target)) return;
    const owner = this.#owner(target, frame);
    if (this.#isHalted) return;
    const name = accessedName(target);
    if (owner === INSTANCE)
      this.#instance.write(accessedKey(this.#project, target), given, target, frame);
    else if (owner.kind === 'collection') owner.isEmpty = false;
    else if (owner.kind === 'object' && name !== undefined) owner.keys.set(name, value);
    else spreadInto(owner, UNKNOWN);
  }

  #binary(node: ts.BinaryExpression, frame: Frame): Value {
    const kind = ts.SyntaxKind;
    const operator = node.operatorToken.kind;
    const right = (): Value => this.evaluate(node.right, frame);
    const assigned = (value: Value): Value => {
      this.#assign(node.left, value, frame);
      return value;
    };
    if (operator === kind.EqualsToken) return assigned(right());
    const isAssignment = tsutils.isAssignmentKind(operator);
    const checked = this.#classTest(node);
    if (checked) return checked;
    const left = ts.isPrivateIdentifier(node.left) ? UNKNOWN : this.evaluate(node.left, frame);
    const follow = (goesOn: boolean | undefined): Value => {
      const next = (): Value => (isAssignment ? assigned(right()) : right());
      if (goesOn !== undefined) return goesOn ? next() : left;
      const value = this.#perhaps(next);
      const isSettled = isOperator(node, kind.AmpersandAmpersandToken)
        ? truthOf(value) === false
        : isOperator(node, kind.BarBarToken) && truthOf(value) === true;
      return isSettled && isTested(node) ? value : UNKNOWN;
    };
    const truth = truthOf(left);
    if (isOperator(node, kind.AmpersandAmpersandToken, kind.AmpersandAmpersandEqualsToken))
      return follow(truth);
    if (isOperator(node, kind.BarBarToken, kind.BarBarEqualsToken))
      return follow(truth === undefined ? truth : !truth);
    if (isOperator(node, kind.QuestionQuestionToken, kind.QuestionQuestionEqualsToken))
      return follow(isNullishValue(left));
    const other = right();
    if (isAssignment) return assigned(UNKNOWN);
    if (operator === kind.InKeyword && other === INSTANCE) return primitive(false);
    // A missing field equals no constant, whether or not the constant is known.
    const known = (value: Value, partner: Value): Value =>
      value.kind === 'unknown' && partner.kind === 'primitive' && partner.missing ? TRUTHY : value;
    return operator === kind.CommaToken
      ? other
      : compare(operator, known(left, other), known(other, left));
  }

  /** `new.target === Base`, by which a constructor tells whether it is the last to run. */
  #classTest(node: ts.BinaryExpression): Value | undefined {
    const isTarget = (side: ts.Expression): boolean =>
      ts.isMetaProperty(side) || isThis(ownerOfAccess(side, 'constructor') ?? side.parent);
    const name = isEquality(node) && isTarget(node.left) ? node.right : undefined;
    if (!name || !ts.isIdentifier(name)) return undefined;
    return compare(
      node.operatorToken.kind,
      primitive(this.#instance.isOfClass(name.text)),
      primitive(true),
    );
  }

  #arguments(passed: readonly ts.Expression[], frame: Frame): Passed {
    const list: Value[] = [];
    for (const argument of passed) {
      if (!ts.isSpreadElement(argument)) list.push(this.evaluate(argument, frame));
      else {
        const spread = this.#lists.get(this.evaluate(argument.expression, frame)) ?? ANY_ARGUMENTS;
        return { list: [...list, ...spread.list], further: spread.further };
      }
    }
    return { list, further: UNDEFINED };
  }

  #call(call: ts.CallExpression, frame: Frame): Value {
    const callee = unwrap(call.expression);
    const passed = (): Passed => this.#arguments(call.arguments, frame);
    if (isSuper(callee)) {
      this.#instance.constructBase(passed(), frame);
      return UNKNOWN;
    }
    if (!tsutils.isAccessExpression(callee))
      return this.apply(this.evaluate(callee, frame), passed());
    const [receiver, ...others] = call.arguments;
    const method = unwrap(callee.expression);
    const name = accessedName(callee) ?? '';
    if (
      /^(call|apply)$/.test(name) &&
      receiver &&
      isThis(receiver) &&
      tsutils.isAccessExpression(method)
    ) {
      const onward = (): Passed =>
        name === 'call' ? this.#arguments(others, frame) : ANY_ARGUMENTS;
      return this.#callOn(this.#owner(method, frame), method, onward, frame);
    }
    const owner = this.#owner(callee, frame);
    if (isNullishValue(owner) && ts.isOptionalChain(call)) return UNDEFINED;
    if (isNamed(method, 'Object') && /^(assign|defineProperty|defineProperties)$/.test(name)) {
      return this.#copyKeys(call, passed().list);
    }
    return this.#callOn(owner, callee, passed, frame);
  }

  #callOn(owner: Value, access: ts.AccessExpression, passed: () => Passed, frame: Frame): Value {
    const given = passed();
    if (this.#isHalted) return UNKNOWN;
    const key = accessedKey(this.#project, access);
    if (owner === INSTANCE && key)
      return this.#instance.call(key, access, given, frame, isSuper(access.expression));
    const [callback = UNKNOWN] = given.list;
    if (!ITERATES.test(String(key))) {
      if (owner.kind === 'collection') owner.isEmpty = false;
      return this.apply(UNKNOWN, given);
    }
    if (isEmpty(owner) || callback.kind !== 'function') return UNKNOWN;
    // A stream has methods of the same names, which call back later.
    const isList =
      owner.kind === 'collection' ||
      isBuiltInSource(this.#project, originAt(this.#project, access)?.declarations?.[0]);
    if (isList) this.#perhaps(() => this.apply(callback, ANY_ARGUMENTS));
    return UNKNOWN;
  }

  /** Calls a value. Code that is not followed may fill the lists that it is given. */
  apply(callee: Value, passed: Passed): Value {
    if (callee.kind === 'function') return this.run(callee.node, passed, callee.frame);
    for (const value of passed.list) if (value.kind === 'collection') value.isEmpty = false;
    return UNKNOWN;
  }

  #copyKeys(call: ts.CallExpression, [target = UNKNOWN, ...sources]: readonly Value[]): Value {
    const namesOne = isGlobalMember(call.expression, 'Object', 'defineProperty');
    for (const [index, source] of sources.slice(0, namesOne ? 1 : undefined).entries()) {
      const named = namesOne && source.kind === 'primitive' ? String(source.value) : undefined;
      const value: Value =
        named === undefined
          ? namesOne
            ? UNKNOWN
            : source
          : { kind: 'object', keys: new Map([[named, UNKNOWN]]), isOpen: false };
      const node = call.arguments[index + 1];
      if (target === INSTANCE && node) this.#instance.fill(node, value);
      else spreadInto(target, value);
    }
    return target;
  }
}
