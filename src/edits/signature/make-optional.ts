import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { isDeferred, isOptionalProperty } from '../../compare/assignability/structure.js';
import { isOptionsObject, optionKeysOf } from '../../compare/types/options-objects.js';
import { isTop, unscoped } from '../../compare/types/scope.js';
import { allDefined } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import {
  bodyOf,
  isOptional,
  isParameterProperty,
  isRest,
  parametersOf,
  typeNodeOf,
} from '../../syntax/declarations.js';
import { canHaveDefaults } from './defaults.js';
import type { Edit } from '../text/apply.js';
import { addDefault, canMarkOptional, extendType, markOptional } from './parameters.js';

/** Lets callers leave parameters out. `defaults` holds the values of those that get one. */
export function makeOptional(
  project: Project,
  parameters: readonly ts.ParameterDeclaration[],
  defaults: ReadonlyMap<ts.ParameterDeclaration, string> = new Map(),
  /** Another edit moves each pattern into the body. */
  arePatternsNamed = false,
): Edit[] | undefined {
  const [first] = parameters;
  if (!first || parameters.some(isRest)) return undefined;
  // A later parameter that takes `undefined` anyway must not keep `?` from being legal.
  const followers = parametersOf(first.parent).filter(
    (later) =>
      later.pos > first.pos && !parameters.includes(later) && isOmittableByType(project, later),
  );
  const marked = [...parameters, ...followers];
  const edits = marked.map((parameter): Edit[] | undefined => {
    const value =
      defaults.get(parameter) ?? (arePatternsNamed ? undefined : emptyOptions(project, parameter));
    if (value !== undefined) return addDefault(parameter, value);
    if (!ts.isIdentifier(parameter.name) && !arePatternsNamed && bodyOf(parameter.parent))
      return undefined;
    if (canMarkOptional(parameter, marked)) return markOptional(parameter);
    const type = typeNodeOf(parameter);
    return followers.includes(parameter) ? [] : type && extendType(type, ['undefined']);
  });
  return allDefined(edits)?.flat();
}

function isOmittableByType({ checker }: Project, parameter: ts.ParameterDeclaration): boolean {
  if (isOptional(parameter) || isRest(parameter) || isParameterProperty(parameter)) return false;
  const types = tsutils.unionConstituents(checker.getTypeAtLocation(parameter));
  return (
    ts.isIdentifier(parameter.name) &&
    types.some((type) => isTop(type) || type === checker.getUndefinedType())
  );
}

/** A destructured object whose keys are all optional is left out by passing no keys. */
function emptyOptions(project: Project, parameter: ts.ParameterDeclaration): string | undefined {
  if (!ts.isObjectBindingPattern(parameter.name) || !canHaveDefaults(parameter.parent))
    return undefined;
  const scoped = unscoped(project.checker.getTypeAtLocation(parameter));
  const isPlain =
    tsutils.isObjectType(scoped.type) &&
    !isDeferred(project, scoped) &&
    isOptionsObject(project, scoped);
  return isPlain && optionKeysOf(project, scoped).every(isOptionalProperty) ? '{}' : undefined;
}
