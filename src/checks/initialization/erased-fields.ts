import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { withAncestors } from '../../hierarchy/ancestors.js';
import { classDeclarationOf } from '../../hierarchy/base-types.js';
import { accessedKey, keyOf, type Key } from '../../hierarchy/keys.js';
import { declarationsOf, lineageOf } from '../../hierarchy/mixins.js';
import {
  declarationAsBase,
  ignoresMember,
  shapeAsBase,
  type Base,
} from '../../hierarchy/shapes.js';
import { constructionOf, startOf, type Step } from '../../interpreter/construction.js';
import { definesFields, isBranded, isRealField } from '../../interpreter/fields.js';
import { isEmpty } from '../../interpreter/values.js';
import type { Project } from '../../project/project.js';
import { isSetByConstructor, type Subclass } from '../../subclasses/subclasses.js';
import { bodyOf, hasModifier, isAbstract, isPublic, isStatic } from '../../syntax/declarations.js';
import {
  accessedName,
  callOf,
  contains,
  findAll,
  isNamed,
  isThis,
  isWritten,
  unwrap,
} from '../../syntax/nodes.js';
import { isAmbient, isBuiltInSource } from '../../syntax/source-files.js';
import { earlyFieldUses } from './early-uses.js';
import { fillerOf } from './filled-properties.js';

export interface ErasedField {
  /** What had put a value there: an override, an ancestor's member, or a base's copying of data. */
  readonly kind: 'written' | 'inherited' | 'filled';
  readonly field: ts.PropertyDeclaration;
  readonly base: Base;
  readonly chain?: readonly Step[];
  /** The value is there whatever the arguments are, so the initializer can go. */
  readonly isCertain?: boolean;
}

/** The fields of a class whose declarations run. */
function fieldsOf(project: Project, node: ts.ClassLikeDeclaration): ts.PropertyDeclaration[] {
  return node.members
    .filter(ts.isPropertyDeclaration)
    .filter(
      (field) =>
        (field.initializer ?? definesFields(project, field)) &&
        isRealField(field) &&
        !isBranded(field),
    );
}

export function erasedFields(
  project: Project,
  subclass: Subclass,
  fillingBases: readonly TypeOrValueSpecifier[],
): ErasedField[] {
  const { node } = subclass;
  const fields = fieldsOf(project, node);
  if (fields.length === 0 || isAmbient(node)) return [];
  return fields.flatMap((field): ErasedField | [] => {
    const key = keyOf(project, field);
    if (!key) return [];
    if (isStatic(field))
      return field.initializer ? [] : (coveredStatic(project, subclass, field, key) ?? []);
    if (isSetByConstructor(field)) return [];
    const written = overwritten(project, subclass, field, key);
    if (written ?? field.initializer) return written ?? [];
    const inherited = coveredValue(project, subclass, field, key);
    if (inherited) return inherited;
    // Data has no private keys.
    const filler = isPublic(field) && fillerOf(project, subclass, key, fillingBases);
    return filler
      ? {
          kind: 'filled',
          field,
          base: shapeAsBase(filler),
        }
      : [];
  });
}

/** A value that one of the class's own overrides has just put there. */
function overwritten(
  project: Project,
  subclass: Subclass,
  field: ts.PropertyDeclaration,
  key: Key,
): ErasedField | undefined {
  const write = constructionOf(project, subclass.shape).writes.findLast(
    (found) => found.key === key,
  );
  const [origin] = write?.chain ?? [];
  const entry = write?.chain.find(({ level }) => level === 0);
  // A field that is read before it is set is another rule's.
  const isUsedEarly = earlyFieldUses(project, subclass).some((use) => use.field === field);
  if (!write || !origin || !entry || isUsedEarly) return undefined;
  const { parent } = write.target;
  const assigned =
    ts.isBinaryExpression(parent) && parent.left === write.target
      ? unwrap(parent.right).getText()
      : undefined;
  // Nothing is lost where both set the same value, unless the override went on to fill it.
  const isUsedAgain =
    findAll(entry.member, tsutils.isAccessExpression).filter(
      (access) => access.getText() === write.target.getText(),
    ).length > 1;
  const isSame =
    assigned === (field.initializer ? unwrap(field.initializer).getText() : 'undefined') &&
    !isUsedAgain;
  if (isSame || runsAgain(subclass, write.chain)) return undefined;
  const base = startOf(origin);
  return { kind: 'written', field, base, chain: write.chain, isCertain: write.isCertain };
}

/** The constructor makes up for the loss by calling a member of the chain once more. */
function runsAgain({ declaration }: Subclass, chain: readonly Step[]): boolean {
  const names = chain.map(({ member }) => ts.getNameOfDeclaration(member)?.getText());
  return (
    declaration !== undefined &&
    findAll(declaration, tsutils.isAccessExpression, (node) => !ts.isFunctionLike(node)).some(
      (access) =>
        isThis(access.expression) &&
        names.includes(accessedName(access)) &&
        (callOf(access) !== undefined || isWritten(access)),
    )
  );
}

/** A value that an ancestor has set, or a method or accessor that it has. */
function coveredValue(
  project: Project,
  { shape }: Subclass,
  field: ts.PropertyDeclaration,
  key: Key,
): ErasedField | undefined {
  const { lineage, writes, topmost } = constructionOf(project, shape);
  // An error has a cause only if it was given options.
  const optionsAt = lineage.some(({ name }) => name === 'AggregateError') ? 2 : 1;
  const hasOptions = topmost !== undefined && !isEmpty(topmost.list[optionsAt] ?? topmost.further);
  const exists = (found: ts.Declaration): boolean => {
    if (isAbstract(found)) return false;
    if (ts.isFunctionLike(found) && bodyOf(found)) return true;
    if (isBuiltInSource(project, found) && key === ts.escapeLeadingUnderscores('cause'))
      return hasOptions;
    const isOptional = 'questionToken' in found && found.questionToken !== undefined;
    return (
      isAmbient(found) &&
      (!isOptional ||
        (isBuiltInSource(project, found) && key === ts.escapeLeadingUnderscores('stack')))
    );
  };
  // The level of the last constructor to set it.
  const setAt = writes.findLast((write) => write.key === key)?.chain[0]?.level ?? Infinity;
  for (const [level, owner] of lineage.slice(1).entries()) {
    if (ignoresMember(owner, key)) return undefined;
    // A built-in's properties may stand in the interfaces that its own extends.
    const holders = classDeclarationOf(owner.type) ? [owner] : withAncestors(owner);
    const declarations = holders.flatMap(({ members }) => members.get(key)?.declarations ?? []);
    // A nearer declaration has erased it already.
    const isBare = (found: ts.Declaration): boolean =>
      ts.isPropertyDeclaration(found) &&
      isRealField(found) &&
      !isAmbient(found) &&
      !found.initializer;
    if (declarations.some(isBare) && setAt > level + 1) return undefined;
    const declaration = declarations.find((found) => Number.isFinite(setAt) || exists(found));
    if (declaration)
      return { kind: 'inherited', field, base: declarationAsBase(owner, declaration) };
  }
  return undefined;
}

function coveredStatic(
  project: Project,
  { shape, node }: Subclass,
  field: ts.PropertyDeclaration,
  key: Key,
): ErasedField | undefined {
  const isAssignedIn = (owner: ts.ClassLikeDeclaration): boolean =>
    findAll(owner.getSourceFile(), tsutils.isAccessExpression).some((access) => {
      const holder = unwrap(access.expression);
      const isOnClass =
        isNamed(holder, owner.name?.text ?? '') ||
        (isThis(holder) &&
          contains(owner, holder) &&
          isStaticCode(ts.findAncestor(holder, ts.isClassElement)));
      return isOnClass && accessedKey(project, access) === key && isWritten(access);
    });
  for (const owner of lineageOf(project, shape).slice(1)) {
    const declarations = declarationsOf(project, owner, key, true).filter(
      (found) => !hasModifier(found, ts.ModifierFlags.Ambient),
    );
    const [declaration] = declarations;
    if (ignoresMember(owner, key)) return undefined;
    if (!declaration) continue;
    const hasValue =
      !ts.isPropertyDeclaration(declaration) ||
      declaration.initializer !== undefined ||
      (isAmbient(declaration) && !declaration.questionToken);
    // A class that sets the static itself wants one of its own.
    return hasValue && !isAssignedIn(node)
      ? { kind: 'inherited', field, base: declarationAsBase(owner, declaration) }
      : undefined;
  }
  return undefined;
}

function isStaticCode(member: ts.ClassElement | undefined): boolean {
  return member !== undefined && (ts.isClassStaticBlockDeclaration(member) || isStatic(member));
}
