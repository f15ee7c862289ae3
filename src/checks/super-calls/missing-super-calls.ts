import * as ts from 'typescript';
import { isListedKey, listedMembers } from '../../compare/types/specifiers.js';
import { basesOf } from '../../model/bases/ancestors.js';
import { accessedKey, type Key, keyOf, qualify } from '../../model/bases/keys.js';
import { declarationsBehindSuper, superclassesWithMixins } from '../../model/bases/mixins.js';
import type { Base, Shape } from '../../model/bases/shapes.js';
import { taggedMembersOf } from '../../model/bases/tagged-members.js';
import { accessesIn, accessesOf, memberNameOf } from '../../model/member-uses.js';
import { constructorOf, type Subclass } from '../../model/subclasses.js';
import { reachable } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { isStub } from '../../syntax/bodies.js';
import {
  bodyOf,
  functionOf,
  hasModifier,
  isAbstract,
  isField,
  isMethod,
  isOptional,
  isRest,
  isStatic,
  parametersOf,
} from '../../syntax/declarations.js';
import { callOf, isSuper, unwrap } from '../../syntax/nodes.js';
import { prototypeOwnerOf } from '../../syntax/references.js';
import { isAmbient } from '../../syntax/source-files.js';
import { doesWorkOf, effectsOf, releasesSomething, repeatsWorkOf } from './effects.js';
import {
  isTeardownHook,
  MAY_RELEASE,
  OFTEN_EMPTY,
  TAKE_ARGUMENTS,
  type Work,
  workOf,
} from './lifecycle-methods.js';

export interface MissingSuperCall {
  readonly reason: 'lifecycle' | 'marked';
  readonly member: ts.ClassElement;
  readonly declaration: ts.SignatureDeclaration;
  /** The member that `super` would find. */
  readonly base: Base & { readonly declaration: ts.Declaration };
  readonly key: Key;
  readonly work: Work;
}

/** `listed` has names of members, each alone or as `Base.member`. */
export function missingSuperCalls(
  project: Project,
  { node, shape }: Subclass,
  listed: readonly string[],
): MissingSuperCall[] {
  const ancestors = superclassesWithMixins(project, shape);
  const tagged = reachable([...ancestors, ...basesOf(shape)], basesOf)
    .flatMap((owner) => taggedMembersOf(project, owner))
    .filter(({ tag }) => tag === 'mustCallSuper');
  const mayBeMarked = tagged.length + listed.length > 0;
  return node.members.flatMap((member): MissingSuperCall[] => {
    const work = workOf(member) ?? (isTeardownHook(member, ancestors) ? 'cleanup' : undefined);
    if (!mayBeMarked && !work) return [];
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
    if (!isMarked && (onClass || ts.isAccessor(member) || !work)) return [];
    const base = replacedBy(project, shape, member, key);
    if (
      !base ||
      isStub(project, [declaration]) ||
      doesWorkOf(project, declaration, base.declaration)
    )
      return [];
    // `destroy(id)` acts on something else than the instance.
    const needsArguments =
      ts.isFunctionLike(base.declaration) &&
      parametersOf(base.declaration).some((found) => !isOptional(found) && !isRest(found));
    if (!isMarked && needsArguments && !TAKE_ARGUMENTS.includes(String(key))) return [];
    if (!isMarked && OFTEN_EMPTY.includes(String(key)) && isAmbient(base.declaration)) return [];
    // Under such a name, an override that is empty or repeats part of the base replaces it on purpose.
    const extendsRelease = (): boolean =>
      releasesSomething(project, base.declaration) &&
      effectsOf(project, declaration).length > 0 &&
      !repeatsWorkOf(project, declaration, base.declaration);
    if (!isMarked && MAY_RELEASE.includes(String(key)) && !extendsRelease()) return [];
    const reason = isMarked ? 'marked' : 'lifecycle';
    return [{ reason, member, declaration, base, key, work: work ?? 'work' }];
  });
}

/** The nearest implementation, if `super` can reach it and it does something. */
function replacedBy(
  project: Project,
  shape: Shape,
  member: ts.ClassElement,
  key: Key,
): MissingSuperCall['base'] | undefined {
  const inherited = declarationsBehindSuper(project, shape, key, isStatic(member));
  if (!inherited) return undefined;
  const alike = inherited.declarations
    .flatMap((found) => (isField(found) ? [] : (functionOf(found) ?? [])))
    .filter((found) =>
      ts.isAccessor(member) ? found.kind === member.kind : !ts.isAccessor(found),
    );
  const declaration = alike.find(bodyOf) ?? alike[0];
  if (!declaration || isAbstract(declaration) || hasModifier(declaration, ts.ModifierFlags.Private))
    return undefined;
  const works = bodyOf(declaration)
    ? (ts.isGetAccessor(declaration) || effectsOf(project, declaration).length > 0) &&
      !isStub(project, [declaration])
    : !(isMethod(declaration) && declaration.questionToken);
  const label = qualify(inherited.owner.name, inherited.declarations[0], key);
  return works ? { label, declaration } : undefined;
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
  const usedBy = (user: ts.ClassElement): ts.ClassElement[] =>
    owner.members.filter((other) => other.name && accessesOf(memberNameOf(other), user).length > 0);
  if (
    accessesIn(start).some(isInherited) ||
    reachable([start], usedBy).flatMap(accessesIn).some(isInherited)
  )
    return true;
  // The constructor may keep the inherited function for later.
  const declaration = constructorOf(owner);
  return (
    !!declaration &&
    accessesIn(declaration).some((access) => isInherited(access) && !callOf(access))
  );
}
