import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { propertyOf } from '../compare/assignability/structure.js';
import type { Callable } from '../compare/signatures/forms.js';
import { sole } from '../support/collections.js';
import { memoize, type Project } from '../support/project.js';
import { isStub } from '../syntax/bodies.js';
import {
  bodyOf,
  functionOf,
  isClassOrInterface,
  parametersOf,
  plainName,
} from '../syntax/declarations.js';
import {
  findAll,
  isSuper,
  isThis,
  keepsReceiver,
  ownerOfAccess,
  textOf,
  unwrap,
} from '../syntax/nodes.js';
import { declarationAt, referencesIn } from '../syntax/references.js';
import { isAmbient, isBuiltInSource } from '../syntax/source-files.js';
import type { Overridden } from './bases/inherited-members.js';
import { asBase, type Base } from './bases/shapes.js';
import { promisedBy } from './callables.js';
import { type Override, overridesIn, superMemberOf } from './overrides.js';
import { type SuperCall, superCallsOfMember } from './super-calls.js';

/** The function that an override writes out: its implementation, where it has overloads. */
export function ownFunctionOf({
  overriding,
  isInherited,
}: Override): ts.SignatureDeclaration | undefined {
  if (isInherited) return undefined;
  const functions = overriding.member.declarations.flatMap((declaration) =>
    ts.isAccessor(declaration) ? [] : (functionOf(declaration) ?? []),
  );
  return sole(functions) ?? functions.find(bodyOf);
}

export function inheritedSignatures(
  project: Project,
  { allOverridden }: Override,
): Required<Inherited>[] {
  return allOverridden.flatMap((overridden) => {
    const callable = promisedBy(project, overridden);
    if (!callable) return [];
    const between = overridden.between.flatMap((parent) => promisedBy(project, parent) ?? []);
    return [{ overridden, ...asBase(overridden.member), callable, between }];
  });
}

/** An override that calls the member which it replaces. */
export interface Delegation {
  readonly declaration: ts.SignatureDeclaration;
  readonly overridden: Overridden;
  readonly calls: readonly SuperCall[];
}

export const delegationOf = memoize((project, override: Override): Delegation | undefined => {
  const declaration = ownFunctionOf(override);
  const overridden = declaration && superMemberOf(override.allOverridden);
  const calls = overridden ? superCallsOfMember(project, declaration, overridden.member.key) : [];
  return overridden && calls.length > 0 ? { declaration, overridden, calls } : undefined;
});

/** `this.inner.read(key)` in `read(key)`, where `inner` has the base's type: it forwards as `super` does. */
export const wrappingOf = memoize((project, override: Override): Delegation | undefined => {
  const declaration = ownFunctionOf(override);
  const body = declaration && bodyOf(declaration);
  const { key } = override.overriding.member;
  if (!body || override.isStatic || !textOf(body).includes(`.${String(key)}(`)) return undefined;
  const parameters = parametersOf(declaration);
  const handsOn = ({ expression, arguments: passed }: ts.CallExpression): boolean => {
    const receiver = ownerOfAccess(expression, String(key));
    // `other.equals(this)` and `child.draw(inner)` make calls of their own.
    const isOwn = (value: ts.Expression, position: number): boolean =>
      !!parameters[position] &&
      declarationAt(project, unwrap(ts.isSpreadElement(value) ? value.expression : value)) ===
        parameters[position];
    return (
      !!receiver &&
      !isThis(receiver) &&
      !isSuper(receiver) &&
      passed.every(isOwn) &&
      (passed.length > 0 || !ts.isBlock(body) || body.statements.length === 1) &&
      referencesIn(receiver).every(
        (name) => !parameters.some((one) => plainName(one) === name.text),
      )
    );
  };
  const found = findAll(body, ts.isCallExpression, keepsReceiver)
    .filter(handsOn)
    .flatMap((node) => {
      const member = unwrap(node.expression);
      const target =
        tsutils.isAccessExpression(member) &&
        propertyOf(
          project.checker.getApparentType(
            project.checker.getTypeAtLocation(member.expression).getNonNullableType(),
          ),
          key,
        );
      const overridden = override.allOverridden.find(
        (one) =>
          target && target.declarations?.some((own) => one.member.declarations.includes(own)),
      );
      const end = node.arguments.findIndex(ts.isSpreadElement);
      const call = {
        node,
        member: undefined,
        passed: node.arguments.slice(0, end < 0 ? undefined : end),
        spread: node.arguments[end],
      };
      // The standard library's interfaces have parameters that hardly anyone passes, as `next(value)` does.
      return overridden && !isBuiltInSource(project, overridden.member.declarations[0])
        ? { overridden, call }
        : [];
    });
  return (
    found[0] && {
      declaration,
      overridden: found[0].overridden,
      calls: found.map(({ call }) => call),
    }
  );
});

/** An inherited signature, of a member or of a constructor. */
export interface Inherited extends Base {
  readonly callable: Callable;
  /** The nearer signatures that answer for it already. */
  readonly between: readonly Callable[];
  /** Missing for a constructor. */
  readonly overridden?: Overridden;
}

/** Whether no code here could fail for the signature: there is none, or it fails anyway. */
export function hasNothingToFail(project: Project, { overriding, container }: Override): boolean {
  return isAmbient(container) || isStub(project, overriding.member.declarations);
}

/** The override whose function this is. */
export function overrideAt(
  project: Project,
  declaration: ts.SignatureDeclaration,
): Override | undefined {
  const container = ts.findAncestor(
    declaration,
    (node) => isClassOrInterface(node) || ts.isObjectLiteralExpression(node),
  );
  return (
    container &&
    overridesIn(project, container).find((found) => ownFunctionOf(found) === declaration)
  );
}

/** `return super.on(name, listener)`, or that call and then `return this`. */
export function onlyForwards(project: Project, override: Override): boolean {
  const { declaration, calls = [] } = delegationOf(project, override) ?? {};
  const [body, call] = [declaration && bodyOf(declaration), sole(calls)];
  if (!declaration || !body || !call) return false;
  const [first, ...others] = ts.isBlock(body)
    ? body.statements.map(
        (statement) =>
          (ts.isReturnStatement(statement) || ts.isExpressionStatement(statement)) &&
          statement.expression,
      )
    : [body];
  const values = [...call.passed, ...(call.spread ? [call.spread] : [])].map((value) =>
    unwrap(ts.isSpreadElement(value) ? value.expression : value),
  );
  const parameters = parametersOf(declaration);
  return (
    !!first &&
    unwrap(first) === call.node &&
    others.every((value) => value && isThis(value)) &&
    values.length === parameters.length &&
    values.every((value, position) => declarationAt(project, value) === parameters[position])
  );
}
