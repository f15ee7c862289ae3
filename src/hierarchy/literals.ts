import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import type { Project } from '../project.js';
import { functionOf, initializerOf, isInJavaScript } from '../syntax/declarations.js';
import { namesFunction } from '../types/callability.js';
import { hasFlag } from '../types/scope.js';
import { isOptionalProperty, propertyOf } from '../types/structure.js';
import { split } from './heritage.js';
import { groupMembers, type Key } from './members.js';
import { placeOf, typesOfPlace } from './places.js';
import { createShape, shapeOf, type Shape } from './shapes.js';

/** A parameter without a type of its own takes the stated one, and cannot be narrower. */
export function mayNarrow(project: Project, member: ts.Declaration): boolean {
  const written = functionOf(member);
  if (written) return written.parameters.some(({ type }) => type ?? isInJavaScript(member));
  const value = initializerOf(member);
  return value !== undefined && namesFunction(project, value);
}

/** An object literal as a subtype of its stated type, with the members that may take arguments. */
export function literalShapeOf(
  project: Project,
  node: ts.ObjectLiteralExpression,
): Shape | undefined {
  const isCandidate = (member: ts.Declaration): boolean => mayNarrow(project, member);
  const place = placeOf(node);
  if (!place || !node.properties.some(isCandidate)) return undefined;
  const members = groupMembers(project, [node], false);
  const stated = statedTypeOf(project, node, members);
  // A type that is inferred from this literal or another declares nothing.
  const isInferred = stated?.getSymbol()?.declarations?.some(ts.isObjectLiteralExpression);
  if (!stated || (isInferred && place !== 'stated')) return undefined;
  const origin = { kind: 'implements', node, instantiate: () => stated } as const;
  const heritage = split(project, stated, undefined, origin);
  for (const { type } of heritage) shapeOf(project, type);
  const candidates = [...members].filter(([, declarations]) => declarations.some(isCandidate));
  return createShape(project, stated, heritage, new Map(candidates));
}

function statedTypeOf(
  project: Project,
  node: ts.ObjectLiteralExpression,
  members: ReadonlyMap<Key, ts.Declaration[]>,
): ts.Type | undefined {
  const { checker } = project;
  const objects = typesOfPlace(project, node);
  if (objects.length <= 1) return objects[0];
  const mayHaveMore = node.properties.some(ts.isSpreadAssignment);
  const fitting = objects.filter(
    (type) =>
      (mayHaveMore ||
        type
          .getProperties()
          .every((key) => isOptionalProperty(key) || members.has(key.escapedName))) &&
      [...members].every(([key, [declaration]]) => {
        const value = declaration && initializerOf(declaration);
        const property = propertyOf(type, key);
        if (!value || !property || functionOf(declaration)) return true;
        const wanted = checker.getTypeOfSymbol(property);
        if (!tsutils.unionConstituents(wanted).every((part) => hasFlag(part, ts.TypeFlags.Unit)))
          return true;
        return checker.isTypeAssignableTo(checker.getTypeAtLocation(value), wanted);
      }),
  );
  return fitting.length === 1 ? fitting[0] : undefined;
}
