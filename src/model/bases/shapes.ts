import * as ts from 'typescript';
import { nameOfType } from '../../compare/types/names.js';
import { isListed, isListedKey, listedMembers } from '../../compare/types/specifiers.js';
import { getOrCreate } from '../../support/collections.js';
import { LIMITS } from '../../support/limits.js';
import { perProject, type Project } from '../../support/project.js';
import { functionOf, isClassOrInterface } from '../../syntax/declarations.js';
import { contains, findAll, isAssignment, isThis } from '../../syntax/nodes.js';
import { classDeclarationOf, type Heritage, heritageOf, staticSideOf } from './base-types.js';
import { fold } from './fold.js';
import { groupMembers, type Key, qualify } from './keys.js';

/** One side of a class, an interface, or any other object type, as a node of the hierarchy. */
export interface Shape {
  readonly name: string;
  readonly type: ts.Type;
  /** Set where the type is a side of a class. */
  readonly node: ts.ClassLikeDeclaration | undefined;
  /** Only what the shape declares itself. */
  readonly members: ReadonlyMap<Key, Member>;
  readonly links: readonly Link[];
  readonly depth: number;
  /** The routes to its topmost ancestors, which double with each diamond. The checker walks all. */
  readonly routes: number;
  readonly isIgnored: boolean;
  /** The members that `ignoreBases` lists singly, as it writes them. */
  readonly ignoredMembers: readonly string[];
  /** It is on a cycle of bases, or below one, and is treated as having none. */
  readonly isCircular: boolean;
}

export interface Link extends Heritage {
  readonly base: Shape;
}

export interface Member {
  readonly key: Key;
  readonly owner: Shape;
  readonly declarations: readonly ts.Declaration[];
  /** Set where the owner is no class or interface: only the symbol knows the member's type. */
  readonly symbol?: ts.Symbol;
}

const shapesOf = perProject(() => new Map<ts.Type, Shape>());
const declarerCounts = perProject(() => new Map<Key, number>());

export function shapesBuiltIn(project: Project): Shape[] {
  return [...shapesOf(project).values()];
}

/** A quick test that most members fail: whether two of the shapes built so far declare the key. */
export function mayInherit(project: Project, key: Key): boolean {
  return (declarerCounts(project).get(key) ?? 0) > 1;
}

export function ignoresMember({ isIgnored, ignoredMembers }: Shape, key: Key): boolean {
  return isIgnored || ignoredMembers.some((written) => isListedKey(written, key));
}

/** The class or member that a report is about. */
export interface Base {
  readonly label: string;
  readonly declaration: ts.Declaration | undefined;
}

export function asBase(member: Member): Base {
  return { label: labelOf(member), declaration: member.declarations[0] };
}

export function shapeAsBase({ name, type }: Shape): Base {
  return { label: name, declaration: type.getSymbol()?.declarations?.[0] };
}

export function labelOf(member: Member): string {
  return qualify(ownerNameOf(member), member.declarations[0], member.key);
}

export function shapeOf(project: Project, root: ts.Type): Shape | undefined {
  const shapes = shapesOf(project);
  const known = shapes.get(root);
  if (known) return known;
  const heritages = new Map<ts.Type, Heritage[]>();
  const basesOf = (type: ts.Type): Heritage[] =>
    getOrCreate(heritages, type, () => heritageOf(project, type));
  return fold(
    root,
    shapes,
    (type) => basesOf(type).map((base) => base.type),
    (type) => createShape(project, type, basesOf(type), declaredMembers(project, type)),
  );
}

type Declared = ReadonlyMap<Key, readonly ts.Declaration[] | ts.Symbol>;

/** `Pump.prototype.tune = function () {}`, for a constructor function in JavaScript. */
function prototypeMembersOf(type: ts.Type): Declared {
  const members = type.getProperties().flatMap(({ escapedName, declarations = [] }) => {
    const methods = declarations
      .map((found) =>
        isAssignment(found.parent) && contains(found.parent.left, found) ? found.parent : found,
      )
      .filter(
        (found) =>
          functionOf(found) && !(isAssignment(found) && findAll(found.left, isThis).length > 0),
      );
    return methods.length > 0 ? [[escapedName, methods] as const] : [];
  });
  return new Map(members);
}

function declaredMembers(project: Project, type: ts.Type): Declared {
  const containers = type.getSymbol()?.declarations?.filter(isClassOrInterface) ?? [];
  if (type.isClass() && containers.length === 0) return prototypeMembersOf(type);
  if (type.isClassOrInterface()) return groupMembers(project, containers, false);
  if (classDeclarationOf(type)) return groupMembers(project, containers, true);
  return new Map(type.getProperties().map((property) => [property.escapedName, property]));
}

/** Builds a shape whose bases are built already. */
export function createShape(
  project: Project,
  type: ts.Type,
  heritage: readonly Heritage[],
  declared: Declared,
): Shape {
  const links = heritage.flatMap((link): Link[] => {
    const base = shapesOf(project).get(link.type);
    return base && !base.isCircular ? [{ ...link, base }] : [];
  });
  const isCircular = links.length < heritage.length;
  const members = new Map<Key, Member>();
  const owner: Shape = {
    name: nameOfType(project, type),
    type,
    node: classDeclarationOf(type),
    members,
    links: isCircular ? [] : links,
    depth: Math.max(0, ...links.map(({ base }) => base.depth + 1)),
    routes: Math.max(
      1,
      links.reduce((total, { base }) => total + base.routes, 0),
    ),
    isIgnored: isListed(project, type, project.ignoredBases),
    ignoredMembers: listedMembers(project, type, project.ignoredBases),
    isCircular,
  };
  const counts = declarerCounts(project);
  for (const [key, found] of declared) {
    counts.set(key, (counts.get(key) ?? 0) + 1);
    members.set(
      key,
      'escapedName' in found
        ? { key, owner, declarations: found.declarations ?? [], symbol: found }
        : { key, owner, declarations: found },
    );
  }
  const isStage = owner.depth > 0 && owner.depth % LIMITS.checkerDepth === 0;
  if (isStage && owner.routes <= LIMITS.checkerRoutes) warmUp(project, type);
  return owner;
}

/** Resolves a deep chain in stages from the top, so that the checker never overflows its stack. */
function warmUp({ checker }: Project, type: ts.Type): void {
  const symbol = type.getSymbol();
  if (!symbol || !type.isClassOrInterface()) return;
  if (type.isClass()) checker.getTypeOfSymbol(symbol).getConstructSignatures();
  checker.getBaseTypes(type);
}

export function symbolOfContainer(
  { checker }: Project,
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
): ts.Symbol | undefined {
  if (node.name) return checker.getSymbolAtLocation(node.name);
  const type = checker.getTypeAtLocation(node);
  return (type.isIntersection() ? type.types : [type])
    .map((part) => part.getSymbol())
    .find((symbol) => symbol?.declarations?.includes(node));
}

export function instanceShapeOf(
  project: Project,
  node: ts.ClassLikeDeclaration | ts.InterfaceDeclaration,
): Shape | undefined {
  const symbol = symbolOfContainer(project, node);
  return symbol && shapeOf(project, project.checker.getDeclaredTypeOfSymbol(symbol));
}

export function staticShapeOf(project: Project, node: ts.ClassLikeDeclaration): Shape | undefined {
  const type = staticSideOf(project, symbolOfContainer(project, node));
  return type && shapeOf(project, type);
}

/** A member by its declaration alone: `Base.run`, `Base[key]`, or `Base.constructor`. */
export function declarationAsBase<Declaration extends ts.Declaration>(
  owner: Shape,
  declaration: Declaration,
): Base & { readonly declaration: Declaration } {
  return {
    label: qualify(owner.name, declaration, ts.escapeLeadingUnderscores('constructor')),
    declaration,
  };
}

/** A mapped type only passes a member on, so it goes by the class or interface that declares it. */
export function ownerNameOf({ owner, declarations: [declaration], symbol }: Member): string {
  const container = symbol && declaration?.parent;
  return (
    (container && isClassOrInterface(container) ? container.name?.text : undefined) ?? owner.name
  );
}
