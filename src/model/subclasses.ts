import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import * as ts from 'typescript';
import { type Callable, formsOf } from '../compare/signatures/forms.js';
import { NO_SCOPE } from '../compare/types/scope.js';
import { isListed } from '../compare/types/specifiers.js';
import { argumentScope } from '../compare/types/type-parameters.js';
import { reachable } from '../support/collections.js';
import { memoize, type Project } from '../support/project.js';
import {
  extendsNodeOf,
  isParameterProperty,
  isRealField,
  isStatic,
} from '../syntax/declarations.js';
import { isWritten, thisAccessesIn } from '../syntax/nodes.js';
import { hasTag } from '../syntax/tags.js';
import {
  superclassesOf,
  superclassLinks,
  superclassOf,
  withSuperclasses,
} from './bases/ancestors.js';
import { classDeclarationOf } from './bases/base-types.js';
import { type Base, instanceShapeOf, type Shape, symbolOfContainer } from './bases/shapes.js';
import { callableFrom } from './callables.js';

/** A class that extends something. */
export interface Subclass {
  readonly node: ts.ClassLikeDeclaration;
  readonly shape: Shape;
  readonly heritage: ts.ExpressionWithTypeArguments;
  /** Its own constructor: the implementation, where there are overloads. */
  readonly declaration: ts.ConstructorDeclaration | undefined;
}

export function constructorOf(
  node: ts.ClassLikeDeclaration,
): ts.ConstructorDeclaration | undefined {
  const declarations = node.members.filter(ts.isConstructorDeclaration);
  return declarations.find(({ body }) => body) ?? declarations[0];
}

export const subclassOf = memoize(
  (project, node: ts.ClassLikeDeclaration): Subclass | undefined => {
    const heritage = extendsNodeOf(node);
    const shape = heritage && instanceShapeOf(project, node);
    if (!shape || superclassLinks(shape).length === 0) return undefined;
    return { node, shape, heritage, declaration: constructorOf(node) };
  },
);

export function subclassOfShape(project: Project, { node }: Shape): Subclass | undefined {
  return node && subclassOf(project, node);
}

function constructorsBehind(signatures: readonly ts.Signature[]): ts.ConstructorDeclaration[] {
  const owner = signatures[0]?.declaration?.parent;
  return owner && ts.isClassLike(owner) ? owner.members.filter(ts.isConstructorDeclaration) : [];
}

/** The calls that `new` takes on a class, through its own constructor or an inherited one. */
export const takenByClass = memoize((project, node: ts.ClassLikeDeclaration): Callable => {
  const symbol = symbolOfContainer(project, node);
  const signatures = symbol ? project.checker.getTypeOfSymbol(symbol).getConstructSignatures() : [];
  return callableFrom(project, signatures, constructorsBehind(signatures), {
    scope: NO_SCOPE,
    role: 'free',
  });
});

/** The constructor that `super(...)` calls. */
export interface BaseConstructor extends Base {
  /** The direct base, as the `extends` clause names it. */
  readonly label: string;
  readonly callable: Callable;
  /** The declaration that runs, where the base is a class that has one. */
  readonly declaration: ts.ConstructorDeclaration | undefined;
}

export const baseConstructorOf = memoize(
  (project, { heritage, shape }: Subclass): BaseConstructor => {
    const { checker } = project;
    const value = checker.getApparentType(checker.getTypeAtLocation(heritage.expression));
    const signatures = value.getConstructSignatures();
    const forms = signatures.flatMap((signature) => {
      const { typeParameters } = signature;
      const scope = typeParameters ? argumentScope(project, typeParameters, heritage) : NO_SCOPE;
      // An inherited signature is instantiated, but its annotations still name the old parameters.
      const owner = signature.declaration?.parent;
      const isInherited =
        owner &&
        ts.isClassLike(owner) &&
        owner.typeParameters &&
        owner !== classDeclarationOf(value);
      return formsOf(project, signature, { scope }).map((form) =>
        isInherited
          ? { ...form, slots: form.slots.map((slot) => ({ ...slot, annotation: undefined })) }
          : form,
      );
    });
    const owner = constructorsBehind(signatures)[0]?.parent;
    return {
      label: ts.isIdentifier(heritage.expression)
        ? heritage.expression.text
        : (superclassOf(shape)?.name ?? ''),
      callable: { forms },
      declaration: owner && constructorOf(owner),
    };
  },
);

function isTagged({ type, node }: Shape, tag: string): boolean {
  return [...(type.getSymbol()?.declarations ?? []), node && constructorOf(node)].some(
    (found) => found && hasTag(found, tag),
  );
}

const isConsistent = memoize((_, shape: Shape) => isTagged(shape, 'consistentConstructor'));

/** The nearest of a shape and its superclasses that is tagged `@minimumConstructor`. */
export function minimumAncestorOf(shape: Shape): Shape | undefined {
  return withSuperclasses(shape).find(
    (base) => !base.isIgnored && isTagged(base, 'minimumConstructor'),
  );
}

/** The nearest of a shape and its superclasses that is tagged `@consistentConstructor` or listed. */
export function consistentAncestorOf(
  project: Project,
  shape: Shape,
  listed: TypeOrValueSpecifier[],
): Shape | undefined {
  return reachable([shape], (derived) => (derived.isIgnored ? [] : superclassesOf(derived))).find(
    (base) =>
      !base.isIgnored && (isConsistent(project, base) || isListed(project, base.type, listed)),
  );
}

export function ignoresConstructor({ isIgnored, ignoredMembers }: Shape): boolean {
  return isIgnored || ignoredMembers.includes('constructor');
}

export function hasIgnoredBase({ shape }: Subclass): boolean {
  // An inherited constructor belongs to the class that declares it, too.
  for (let base = superclassOf(shape); base; base = superclassOf(base)) {
    if (ignoresConstructor(base)) return true;
    if (base.node && constructorOf(base.node)) return false;
  }
  return false;
}

/** Whether the constructor of a field's own class gives it a value. */
export function isSetByConstructor({ parent, name }: ts.PropertyDeclaration): boolean {
  const declaration = constructorOf(parent);
  return declaration !== undefined && thisAccessesIn(declaration, name.getText()).some(isWritten);
}

/** The fields that a class's instances get, in the order in which they are set. */
export function fieldsOf(
  node: ts.ClassLikeDeclaration,
): (ts.PropertyDeclaration | ts.ParameterDeclaration)[] {
  const parameters = constructorOf(node)?.parameters.filter(isParameterProperty) ?? [];
  return [...parameters, ...node.members].filter(isRealField).filter((field) => !isStatic(field));
}
