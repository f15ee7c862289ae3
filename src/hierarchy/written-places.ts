// Whether the annotations behind a place could bind the methods of a value that is put there.
import * as ts from 'typescript';
import { LIMITS } from '../limits.js';
import type { Project } from '../project.js';
import { declarationsNamedBy } from '../syntax/callability.js';
import {
  bodyOf,
  extendsNodeOf,
  functionOf,
  isField,
  isRest,
  parametersOf,
  valueTypeOf,
} from '../syntax/declarations.js';
import {
  isAccess,
  isAssignment,
  isFunctionValue,
  isSuper,
  unwrap,
  type Invocation,
} from '../syntax/nodes.js';
import { keyOf, type Key } from './members.js';
import { placeOf, wholeOf } from './places.js';
import {
  OPAQUE,
  classAround,
  declarationsOfValue,
  membersOf,
  writtenTypesOf,
  writtenTypesOfValue,
  type Substitution,
  type WrittenType,
} from './written-types.js';

/** Methods of built-ins that take the type of a callback's result from the callback. */
const INFERRING = new Set(['catch', 'flatMap', 'from', 'map', 'then']);

/** With what they hold or return, since the value may be an element or a result. */
function withInner(
  project: Project,
  types: readonly WrittenType[],
  substitution?: Substitution,
): WrittenType[] {
  const all = [...types];
  const seen = new Set<ts.TypeNode>();
  for (const { inner } of all) {
    for (const node of inner.filter((other) => !seen.has(other))) {
      if (seen.add(node).size > LIMITS.forms) return [OPAQUE];
      all.push(...writtenTypesOf(project, node, substitution));
    }
  }
  return all;
}

function under(
  project: Project,
  annotations: readonly ts.TypeNode[],
  substitution?: Substitution,
): WrittenType[] {
  return withInner(project, [{ bodies: [], inner: annotations }], substitution);
}

function signaturesOf(found: ts.Declaration): readonly ts.SignatureDeclaration[] {
  if (ts.isClassLike(found)) return found.members.filter(ts.isConstructorDeclaration);
  const value = ts.isVariableDeclaration(found)
    ? (found.type ?? found.initializer)
    : (valueTypeOf(found) ?? found);
  return [(value && functionOf(value)) ?? []].flat();
}

function ofArgument(
  project: Project,
  call: Invocation,
  position: number,
): WrittenType[] | undefined {
  const around = isSuper(call.expression) ? classAround(call)?.owner : undefined;
  const callee = unwrap((around && extendsNodeOf(around)?.expression) ?? call.expression);
  const isMember = ts.isPropertyAccessExpression(callee);
  const [receiver, ...others] = (isMember && writtenTypesOfValue(project, callee.expression)) || [];
  const given = call.typeArguments ?? [];
  // An array's methods take its elements. Of any other generic type, the members are not in sight.
  if (receiver?.inner.length && !receiver.bodies?.length && others.length === 0)
    return receiver.bodies ? under(project, [...receiver.inner, ...given]) : [OPAQUE];
  const signatures = (
    receiver ? declarationsOfValue(project, callee) : declarationsNamedBy(project, callee)
  ).flatMap(signaturesOf);
  if (signatures.length === 0 && given.length > 0) return [OPAQUE];
  if (signatures.length === 0) {
    const argument = call.arguments?.[position];
    const isCallback = argument !== undefined && isFunctionValue(argument);
    return isCallback && isMember && INFERRING.has(callee.name.text) ? [] : undefined;
  }
  // Callers do not see the implementation behind overloads.
  const overloads = signatures.filter((signature) => !bodyOf(signature));
  return (overloads.length > 0 ? overloads : signatures).flatMap((signature) => {
    const substitution: Substitution = ({ parent, constraint }) => {
      if (parent === signature || (ts.isNewExpression(call) && parent === signature.parent))
        return call.typeArguments ?? (constraint ? [constraint] : []);
      const isReceivers = receiver?.bodies?.[0]?.symbol?.declarations?.some(
        (found) => found === parent,
      );
      return isReceivers && others.length === 0 && receiver?.inner.length
        ? receiver.inner
        : undefined;
    };
    const parameters = parametersOf(signature);
    const last = parameters.at(-1);
    const parameter = parameters[position] ?? (last && isRest(last) ? last : undefined);
    if (!parameter) return [];
    // Without an annotation, a default or JSDoc may give the type.
    return parameter.type ? under(project, [parameter.type], substitution) : OPAQUE;
  });
}

function ofMember(project: Project, owners: readonly WrittenType[], key: Key): WrittenType[] {
  const ofDeclaration = (found: ts.Declaration): WrittenType[] =>
    (isField(found) || ts.isFunctionLike(found)) && found.type
      ? under(project, [found.type])
      : [OPAQUE];
  return owners.flatMap((owner) =>
    owner.bodies ? membersOf(owner, key).flatMap(ofDeclaration) : OPAQUE,
  );
}

/** `undefined` where no annotation is in sight. */
function writtenTypesAt(project: Project, value: ts.Node): WrittenType[] | undefined {
  const member = ts.isObjectLiteralElementLike(value) ? value : value.parent;
  if (ts.isObjectLiteralElementLike(member)) {
    const [owners, key] = [writtenTypesAt(project, member.parent), keyOf(project, member)];
    return owners && (key ? ofMember(project, owners, key) : [OPAQUE]);
  }
  const whole = wholeOf(value);
  if (whole) return writtenTypesAt(project, whole);
  const place = placeOf(value);
  if (place?.kind === 'stated') return under(project, [place.annotation]);
  if (place?.kind === 'argument') return ofArgument(project, place.call, place.position);
  const { parent } = value;
  if (isAssignment(parent)) {
    const { left } = parent;
    const types = writtenTypesOfValue(project, left);
    // An element of a list, or an entry of a record.
    const holders =
      types || !isAccess(left) ? [] : (writtenTypesOfValue(project, left.expression) ?? []);
    const inner = holders.flatMap((holder) => holder.inner);
    return types ? withInner(project, types) : inner.length > 0 ? under(project, inner) : undefined;
  }
  const callback = ts.isJsxExpression(parent)
    ? undefined
    : ts.findAncestor(parent, ts.isFunctionLike);
  return place && callback && (isFunctionValue(callback) || ts.isMethodDeclaration(callback))
    ? writtenTypesAt(project, callback)
    : undefined;
}

/** What a value that is handed over brings. */
export interface Supply {
  /** Its methods whose parameters could refuse something. */
  readonly methods: readonly Key[];
  readonly mayHave: (key: Key) => boolean;
  readonly declares: (ancestor: ts.Symbol) => boolean;
}

function isRequired(member: ts.Declaration): boolean {
  return !('questionToken' in member && member.questionToken);
}

/** Whether a place may take the value as a type that it does not declare, if that can be told. */
export function mayBindAt(
  project: Project,
  value: ts.Expression,
  { methods, mayHave, declares }: Supply,
): boolean | undefined {
  const types = writtenTypesAt(project, value);
  const binds = ({ bodies = [] }: WrittenType): boolean =>
    bodies.some(
      ({ symbol, members }) =>
        !(symbol && declares(symbol)) && methods.some((key) => members.has(key)),
    ) &&
    [...(bodies[0]?.members ?? [])].every(([key, all]) => mayHave(key) || !all.every(isRequired));
  return types?.some((type) => !type.bodies || binds(type));
}
