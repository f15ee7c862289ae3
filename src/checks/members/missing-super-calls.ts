import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { basesOf } from '../../hierarchy/ancestors.js';
import { accessedKey, keyOf, type Key } from '../../hierarchy/keys.js';
import { declarationsOf, lineageOf } from '../../hierarchy/mixins.js';
import { declarationAsBase, ignoresMember, type Base, type Shape } from '../../hierarchy/shapes.js';
import { taggedMembersOf } from '../../hierarchy/tagged-members.js';
import { reachable } from '../../project/collections.js';
import type { Project } from '../../project/project.js';
import { constructorOf, type Subclass } from '../../subclasses/subclasses.js';
import { onlyThrows } from '../../syntax/bodies.js';
import {
  bodyOf,
  functionOf,
  hasModifier,
  isAbstract,
  isMethod,
  isOptional,
  isRest,
  isStatic,
  parametersOf,
} from '../../syntax/declarations.js';
import {
  accessedName,
  callOf,
  findAll,
  isGlobalMember,
  isSameSyntax,
  isSuper,
  isThis,
  textOf,
  unwrap,
} from '../../syntax/nodes.js';
import { prototypeOwnerOf } from '../../syntax/references.js';
import { isBuiltInSource } from '../../syntax/source-files.js';
import { isListedKey, listedMembers } from '../../types/specifiers.js';

/** They take a signal, and still act on the instance. */
const SHUTDOWN = ['beforeApplicationShutdown', 'onApplicationShutdown'];
/** Each releases what its class holds. A name that often means something else is not here. */
const TEARDOWN = [
  ...SHUTDOWN,
  'cleanup',
  'cleanUp',
  'componentWillUnmount',
  'destroy',
  'disconnectedCallback',
  'dispose',
  'disposeAsync',
  'hostDisconnected',
  'ngOnDestroy',
  'onDestroy',
  'onDispose',
  'onModuleDestroy',
  'teardown',
  'tearDown',
  'unsubscribe',
  'willDestroy',
];
/** Each acquires what one of the above releases. */
const SETUP = [
  'componentDidMount',
  'connectedCallback',
  'hostConnected',
  'ngOnInit',
  'onModuleInit',
];

const NAMES = new Set([...TEARDOWN, ...SETUP]);

export interface MissingSuperCall {
  readonly reason: 'lifecycle' | 'marked';
  readonly member: ts.ClassElement;
  readonly declaration: ts.SignatureDeclaration;
  /** The member that `super` would find. */
  readonly base: Base & { readonly declaration: ts.Declaration };
  readonly key: Key;
  readonly isTeardown: boolean;
}

function isLifecycle({ name }: ts.ClassElement): boolean {
  if (!name) return false;
  return ts.isComputedPropertyName(name)
    ? ['dispose', 'asyncDispose'].some((key) => isGlobalMember(name.expression, 'Symbol', key))
    : NAMES.has(name.text);
}

/** `listed` has names of members, each alone or as `Base.member`. */
export function missingSuperCalls(
  project: Project,
  { node, shape }: Subclass,
  listed: readonly string[],
): MissingSuperCall[] {
  const ancestors = lineageOf(project, shape).slice(1);
  const tagged = reachable([...ancestors, ...basesOf(shape)], basesOf)
    .flatMap((owner) => taggedMembersOf(project, owner))
    .filter(({ tag }) => tag === 'mustCallSuper');
  const mayBeMarked = tagged.length + listed.length > 0;
  return node.members.flatMap((member): MissingSuperCall[] => {
    if (!mayBeMarked && !isLifecycle(member)) return [];
    const onClass = isStatic(member);
    const declaration = functionOf(member);
    const key = declaration && bodyOf(declaration) && keyOf(project, member);
    if (!key || reachesSuper(project, node, member, key)) return [];
    const isMarked =
      tagged.some((found) => found.key === key && isStatic(found.declaration) === onClass) ||
      listed.some((name) => isListedKey(name, key)) ||
      ancestors.some(({ type }) =>
        listedMembers(project, type, listed).some((name) => isListedKey(name, key)),
      );
    if (!isMarked && (onClass || ts.isAccessor(member) || !isLifecycle(member))) return [];
    const base = replacedBy(project, ancestors, member, key);
    if (!base || onlyThrows(project, declaration) || repeats(declaration, base.declaration))
      return [];
    // `destroy(id)` acts on something else than the instance.
    const needsArguments =
      ts.isFunctionLike(base.declaration) &&
      parametersOf(base.declaration).some((found) => !isOptional(found) && !isRest(found));
    if (!isMarked && needsArguments && !SHUTDOWN.includes(String(key))) return [];
    const isTeardown = isLifecycle(member) && !SETUP.includes(String(key));
    return [
      { reason: isMarked ? 'marked' : 'lifecycle', member, declaration, base, key, isTeardown },
    ];
  });
}

/** The nearest implementation, if `super` can reach it and it does something. */
function replacedBy(
  project: Project,
  ancestors: readonly Shape[],
  member: ts.ClassElement,
  key: Key,
): MissingSuperCall['base'] | undefined {
  for (const owner of ancestors) {
    if (ignoresMember(owner, key)) return undefined;
    // An interface that is merged into a class says what subclasses may add.
    const all = declarationsOf(project, owner, key, isStatic(member)).filter(
      (found) =>
        !hasModifier(found, ts.ModifierFlags.Ambient) &&
        (ts.isClassElement(found) || isBuiltInSource(project, found)),
    );
    if (all.length === 0) continue;
    const alike = all
      .filter(ts.isFunctionLike)
      .filter((found) => (ts.isAccessor(member) ? found.kind === member.kind : isMethod(found)));
    const declaration = alike.find(bodyOf) ?? alike[0];
    if (
      !declaration ||
      isAbstract(declaration) ||
      hasModifier(declaration, ts.ModifierFlags.Private)
    )
      return undefined;
    const works = bodyOf(declaration)
      ? stepsOf(declaration).length > 0 && !onlyThrows(project, declaration)
      : !(isMethod(declaration) && declaration.questionToken);
    return works ? declarationAsBase(owner, declaration) : undefined;
  }
  return undefined;
}

/** What a function does, less `return`, `await` and what has no effect. */
function stepsOf(declaration: ts.Node): ts.Node[] {
  const body = ts.isFunctionLike(declaration) ? bodyOf(declaration) : undefined;
  const stepOf = (node: ts.Node): ts.Node[] => {
    if (ts.isBlock(node)) return node.statements.flatMap(stepOf);
    if (
      ts.isExpressionStatement(node) ||
      ts.isReturnStatement(node) ||
      ts.isAwaitExpression(node) ||
      ts.isVoidExpression(node)
    )
      return node.expression ? stepOf(node.expression) : [];
    if (ts.isCallExpression(node) && isGlobalMember(node.expression, 'Promise', 'resolve'))
      return node.arguments.flatMap(stepOf);
    const isAwaited = ts.isAwaitExpression(node.parent);
    return (ts.isToken(node) && !isAwaited) || ts.isEmptyStatement(node) ? [] : [node];
  };
  return body ? stepOf(body) : [];
}

/** Whether the override does itself all that the base would. */
function repeats(declaration: ts.SignatureDeclaration, base: ts.Declaration): boolean {
  // `super` and `#private` names of the base mean something else in the override.
  const isSame = (mine: ts.Node, theirs: ts.Node): boolean =>
    isThis(theirs)
      ? isThis(mine) || isSuper(mine)
      : !isSuper(theirs) && !ts.isPrivateIdentifier(theirs) && isSameSyntax(mine, theirs, isSame);
  const steps = stepsOf(base);
  return (
    steps.length > 0 && steps.every((step) => stepsOf(declaration).some((own) => isSame(own, step)))
  );
}

/** Whether the member, or one of its class that it refers to, takes the key from an ancestor. */
function reachesSuper(
  project: Project,
  owner: ts.ClassLikeDeclaration,
  start: ts.ClassElement,
  key: Key,
): boolean {
  const isInherited = (access: ts.AccessExpression): boolean =>
    accessedKey(project, access) === key &&
    (isSuper(unwrap(access.expression)) ||
      prototypeOwnerOf(project, access.expression) !== undefined);
  const reached = new Set([start]);
  for (const member of reached) {
    const accesses = findAll(member, tsutils.isAccessExpression);
    if (accesses.some(isInherited)) return true;
    const names = accesses.map(accessedName);
    for (const other of owner.members) {
      const { name } = other;
      const isReferred =
        name &&
        (ts.isComputedPropertyName(name)
          ? textOf(member).includes(name.getText())
          : names.includes(name.text));
      if (isReferred) reached.add(other);
    }
  }
  // The constructor may keep the inherited function for later.
  const declaration = constructorOf(owner);
  return (
    declaration !== undefined &&
    findAll(declaration, tsutils.isAccessExpression).some(
      (access) => isInherited(access) && !callOf(access),
    )
  );
}
