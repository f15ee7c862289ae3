import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import * as ts from 'typescript';
import { optionKeysOf } from '../../compare/types/options-objects.js';
import { unscoped } from '../../compare/types/scope.js';
import { isListed } from '../../compare/types/specifiers.js';
import { withAncestors } from '../../model/bases/ancestors.js';
import { accessedKey, type Key, keyOf } from '../../model/bases/keys.js';
import { declarationsBehindSuper, superclassesWithMixins } from '../../model/bases/mixins.js';
import {
  asBase,
  type Base,
  declarationAsBase,
  ignoresMember,
  type Shape,
  shapeAsBase,
} from '../../model/bases/shapes.js';
import { memberNameOf } from '../../model/member-uses.js';
import { isSetByConstructor, type Subclass, takenByClass } from '../../model/subclasses.js';
import { superCallsOf } from '../../model/super-calls.js';
import type { Project } from '../../support/project.js';
import {
  bodyOf,
  isAbstract,
  isDecorated,
  isPublic,
  isRealField,
  isStatic,
} from '../../syntax/declarations.js';
import { contains, findAll, isNamed, isThis, wrapped } from '../../syntax/nodes.js';
import { propertyWritesIn } from '../../syntax/property-writes.js';
import { prototypeOwnerOf } from '../../syntax/references.js';
import { isAmbient, isBuiltInSource, isOwnSource } from '../../syntax/source-files.js';
import { constructionOf, type Step, type Write, writesOf } from './construction.js';
import { definesFields, type FieldSource, fieldSourcesOf, isBranded } from './declarations.js';
import { constantOf, NONE, sourceOfKey } from './sources.js';
import { startOf } from './wording.js';

export interface ErasedField {
  /** What had put a value there: an override, an ancestor's member, or the base's arguments. */
  readonly kind: 'written' | 'inherited' | 'filled' | 'overwritten';
  readonly field: FieldSource;
  readonly name: string;
  readonly base: Base;
  readonly chain?: readonly Step[];
  /** The line of the base that set it. */
  readonly line?: ts.Node;
  /** The value does not depend on the arguments, so the initializer can go. */
  readonly isCertain?: boolean;
}

/** `name!: string`, which only writes `undefined`. */
function lacksInitializer(field: FieldSource): field is ts.PropertyDeclaration {
  return ts.isPropertyDeclaration(field) && !field.initializer;
}

/** What the ancestors are sure to have put in a property, if nothing may have replaced it since. */
function inheritedWrite(
  project: Project,
  { node }: Subclass,
  field: FieldSource,
  name: string,
  writes: readonly Write[],
): Write | undefined {
  for (const write of writes.toReversed()) {
    const source = write.name
      ? write.source
      : sourceOfKey(project, write.source, node, field, name);
    // A fill without this key leaves it as it was.
    if (write.name || source !== NONE || write.source.kind !== 'caller')
      return write.isSure && source !== NONE ? { ...write, source } : undefined;
  }
  return undefined;
}

/** Whether the subclass certainly leaves another value there, and not one that builds on it. */
function replaces(project: Project, field: FieldSource, before: Write, after: Write): boolean {
  const [old, value] = [before, after].map(({ source }) => constantOf(project, source));
  if (old === 'null' || !after.isSure || after.name === undefined || after.chain.length > 1)
    return false;
  const isBlank = (after.node === field && lacksInitializer(field)) || value === 'null';
  if (after.node !== field) return isBlank || (value === 'empty' && old === 'filled');
  if (isBlank) return true;
  // `items = EMPTY` cannot be the literal that was written before, unless it reads that back.
  if (value === undefined)
    return old === 'filled' && !ts.isParameter(field) && findAll(field, isThis).length === 0;
  return old ? old !== value : before.source.kind === 'caller' || !/^(empty|filled)$/.test(value);
}

function erasureOf(
  project: Project,
  subclass: Subclass,
  field: FieldSource,
  name: string,
): ErasedField | undefined {
  const writes = writesOf(constructionOf(project, subclass.shape), name);
  const after = writes.findLast(({ isOwn }) => isOwn);
  const before =
    after &&
    inheritedWrite(
      project,
      subclass,
      field,
      name,
      writes.filter(({ isOwn }) => !isOwn),
    );
  const origin = before?.chain[0];
  if (!after || !origin || !replaces(project, field, before, after)) return undefined;
  const { chain, node: line, source } = before;
  const key = ts.escapeLeadingUnderscores(name);
  const ancestors = superclassesWithMixins(project, subclass.shape);
  if (ancestors.some((owner) => ignoresMember(owner, key))) return undefined;
  const isCertain = source.kind === 'expression';
  const found = { field, name, base: startOf(origin), chain, isCertain };
  if (chain.some(({ level }) => level === 0)) return { ...found, kind: 'written' };
  // A constructor that assigns a property of its base means to.
  if (after.node !== field) return undefined;
  if (!lacksInitializer(field)) {
    const isGiven = !isCertain || contains(subclass.node, source.node);
    return isGiven && !ts.isParameter(field) ? { ...found, kind: 'overwritten', line } : undefined;
  }
  const member = ancestors
    .flatMap(withAncestors)
    .find(({ members }) => members.has(key))
    ?.members.get(key);
  return member
    ? { ...found, kind: 'inherited', base: asBase(member) }
    : { ...found, kind: 'filled', base: shapeAsBase(origin.owner), line };
}

export function erasedFields(
  project: Project,
  subclass: Subclass,
  fillingBases: readonly TypeOrValueSpecifier[],
): ErasedField[] {
  const { node, shape, declaration } = subclass;
  if (isAmbient(node)) return [];
  const construction = constructionOf(project, shape);
  const erased = [...(construction.isComplete ? fieldSourcesOf(node) : [])].flatMap(
    ([name, field]) => erasureOf(project, subclass, field, name) ?? [],
  );
  const isFilledAgain =
    declaration &&
    findAll(declaration, isThis).some((self) => ts.isCallExpression(wrapped(self).parent));
  const covered = node.members.flatMap((field) => {
    const key =
      isRealField(field) &&
      lacksInitializer(field) &&
      !isBranded(field) &&
      definesFields(project, field) &&
      keyOf(project, field);
    if (!key) return [];
    if (isStatic(field))
      return isDecorated(node) ? [] : (coveredStatic(project, subclass, field, key) ?? []);
    const isSettled =
      erased.some((found) => found.field === field) ||
      writesOf(construction, memberNameOf(field)).some(
        ({ isOwn, node: at }) => isOwn && at !== field,
      );
    if (isSettled || isFilledAgain || isSetByConstructor(field)) return [];
    return coveredMember(project, subclass, field, key, fillingBases) ?? [];
  });
  return [...erased, ...covered];
}

/** `super(message, { cause })`, by which a built-in gets a property that it may also lack. */
function passesKey(project: Project, subclass: Subclass, name: string): boolean {
  const { declaration, node } = subclass;
  const types = declaration
    ? superCallsOf(declaration).flatMap(({ passed }) =>
        passed.map((value) => project.checker.getTypeAtLocation(value)),
      )
    : takenByClass(project, node).forms.flatMap(({ slots }) => slots.map((slot) => slot.type.type));
  return types.some((type) =>
    optionKeysOf(project, unscoped(type)).some((key) => key.name === name),
  );
}

/** A method or accessor of an ancestor, or a property that a library's class declares or fills. */
function coveredMember(
  project: Project,
  subclass: Subclass,
  field: ts.PropertyDeclaration,
  key: Key,
  fillingBases: readonly TypeOrValueSpecifier[],
): ErasedField | undefined {
  const { shape } = subclass;
  const name = field.name.getText();
  const exists = (found: ts.Declaration, owner: Shape): boolean => {
    if (isAbstract(found)) return false;
    if (ts.isFunctionLike(found) && bodyOf(found)) return true;
    // An augmentation only announces a property, which some subclass may bring.
    const isAnnounced =
      !!owner.node &&
      !ts.isClassLike(found.parent) &&
      (isOwnSource(project, found) || !isAmbient(owner.node));
    const isOptionalKey = 'questionToken' in found && !!found.questionToken;
    return (
      isAmbient(found) &&
      !isAnnounced &&
      (!isOptionalKey || (isBuiltInSource(project, found) && passesKey(project, subclass, name)))
    );
  };
  for (const owner of superclassesWithMixins(project, shape)) {
    // A built-in's properties may stand in the interfaces that its own extends.
    const owners = owner.node ? [owner] : withAncestors(owner);
    const declarations = owners.flatMap(({ members }) => members.get(key)?.declarations ?? []);
    const declaration = declarations.find((found) => exists(found, owner));
    if (ignoresMember(owner, key) || (!declaration && declarations.some(isRealField)))
      return undefined;
    if (declaration)
      return { kind: 'inherited', field, name, base: declarationAsBase(owner, declaration) };
    const fills =
      isListed(project, owner.type, fillingBases) ||
      (!field.questionToken && definesAccessors(project, owner));
    if (fills && isPublic(field)) return { kind: 'filled', field, name, base: shapeAsBase(owner) };
  }
  return undefined;
}

/** `Object.defineProperty(this.prototype, key, …)`, by which an ORM gives a class its columns. */
function definesAccessors(project: Project, { node }: Shape): boolean {
  return (node ? propertyWritesIn(node) : []).some(
    ({ owner, key, value }) =>
      !value &&
      ts.isIdentifier(key) &&
      ts.isCallExpression(key.parent) &&
      prototypeOwnerOf(project, owner),
  );
}

function coveredStatic(
  project: Project,
  { shape, node }: Subclass,
  field: ts.PropertyDeclaration,
  key: Key,
): ErasedField | undefined {
  const { owner, declarations: [declaration] = [] } =
    declarationsBehindSuper(project, shape, key, true) ?? {};
  if (!owner || !declaration) return undefined;
  const hasValue =
    !ts.isPropertyDeclaration(declaration) ||
    declaration.initializer !== undefined ||
    (isAmbient(declaration) && !declaration.questionToken);
  // A class that sets the static itself wants one of its own.
  return hasValue && !setsStatic(project, node, key)
    ? {
        kind: 'inherited',
        field,
        name: field.name.getText(),
        base: declarationAsBase(owner, declaration),
      }
    : undefined;
}

function setsStatic(project: Project, node: ts.ClassLikeDeclaration, key: Key): boolean {
  return propertyWritesIn(node.getSourceFile()).some(({ owner, key: { parent: access } }) => {
    const member = isThis(owner) ? ts.findAncestor(owner, ts.isClassElement) : undefined;
    const isStaticThis =
      member?.parent === node && (ts.isClassStaticBlockDeclaration(member) || isStatic(member));
    return (
      (isStaticThis || isNamed(owner, node.name?.text ?? '')) &&
      accessedKey(project, access) === key
    );
  });
}
