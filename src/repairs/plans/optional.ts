import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { allDefined } from '../../lists.js';
import type { Project } from '../../project.js';
import type { RequiredSlot } from '../../signatures/comparison.js';
import { parameterIn, type Finding } from '../../signatures/findings.js';
import {
  bodyOf,
  isOptional,
  isParameterProperty,
  isRest,
  parametersOf,
} from '../../syntax/declarations.js';
import { argumentsUses, referencesTo } from '../../syntax/references.js';
import { slotAt } from '../../types/forms.js';
import { isTop } from '../../types/scope.js';
import { isOptionalProperty } from '../../types/structure.js';
import { handlesAbsence } from '../safety/guards.js';
import { Retyping } from '../safety/retyping.js';
import { canChangeUnseen, superSignature } from '../safety/signature.js';
import { insertAt, type Edit, type Repair } from '../text/edits.js';
import { addDefault, canMarkOptional, extendType } from '../text/parameters.js';
import { canHaveDefaults, portableDefault } from './defaults.js';

/** Lets callers leave parameters out. `defaults` holds the values of those that get one. */
export function makeOptional(
  project: Project,
  parameters: readonly ts.ParameterDeclaration[],
  defaults: ReadonlyMap<ts.ParameterDeclaration, string> = new Map(),
): Repair | undefined {
  const [first] = parameters;
  if (!first || parameters.some(isRest)) return undefined;
  // A later parameter that takes `undefined` anyway must not keep `?` from being legal.
  const followers = parametersOf(first.parent).filter(
    (later) =>
      later.pos > first.pos && !parameters.includes(later) && isOmittableByType(project, later),
  );
  const marked = [...parameters, ...followers];
  const edits = marked.map((parameter): Edit[] | undefined => {
    const value = defaults.get(parameter) ?? emptyOptions(project, parameter);
    if (value !== undefined) return addDefault(parameter, value);
    if (!ts.isIdentifier(parameter.name) && bodyOf(parameter.parent)) return undefined;
    if (canMarkOptional(parameter, marked)) return [insertAt(parameter.name.end, '?')];
    return followers.includes(parameter)
      ? []
      : parameter.type && extendType(parameter.type, ['undefined']);
  });
  const all = allDefined(edits);
  return all && { edits: all.flat() };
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
function emptyOptions(
  { checker }: Project,
  parameter: ts.ParameterDeclaration,
): string | undefined {
  if (!ts.isObjectBindingPattern(parameter.name) || !canHaveDefaults(parameter.parent))
    return undefined;
  const type = checker.getTypeAtLocation(parameter);
  const isPlain = tsutils.isObjectType(type) && type.getCallSignatures().length === 0;
  return isPlain && type.getProperties().every(isOptionalProperty) ? '{}' : undefined;
}

export interface Relaxation extends Repair {
  /** Every parameter takes the base's default, so nothing is left to handle. */
  readonly copiesDefaults: boolean;
}

/** The repair for required parameters: the base's default where it carries over, and else `?`. */
export function relax(
  project: Project,
  { override, faults }: Finding<RequiredSlot>,
): Relaxation | undefined {
  const parameters = allDefined(faults.map(({ slot }) => parameterIn(override, slot)));
  const declaration = parameters?.[0]?.parent;
  if (!parameters || !declaration) return undefined;
  const defaults = new Map<ts.ParameterDeclaration, string>();
  for (const {
    slot: { declaration: target },
    source,
  } of faults.toReversed()) {
    const value =
      target && source?.declaration && portableDefault(project, source.declaration, target);
    // A body with a fallback of its own works today, and the base's default would replace it.
    if (value && !hasFallback(project, target)) defaults.set(target, value);
  }
  const distinct = [...new Set(parameters)];
  const repair = makeOptional(project, distinct, defaults);
  if (!repair) return undefined;
  const base = superSignature(project, override, declaration);
  const copes = (parameter: ts.ParameterDeclaration): boolean => {
    if (defaults.has(parameter) || emptyOptions(project, parameter)) return true;
    const position = parametersOf(declaration).indexOf(parameter);
    const target = base && slotAt(base.form, position);
    const retyping = new Retyping(
      project,
      (call, index) =>
        index === position && target?.optional === true && base?.calls.includes(call) === true,
    );
    const types = tsutils.unionConstituents(project.checker.getTypeAtLocation(parameter));
    return retyping.variable(parameter.name, [...types, project.checker.getUndefinedType()]);
  };
  return {
    ...repair,
    copiesDefaults: defaults.size === distinct.length,
    isSafe:
      argumentsUses(declaration).length === 0 &&
      distinct.every(copes) &&
      canChangeUnseen(project, override, declaration),
  };
}

function hasFallback(project: Project, { name }: ts.ParameterDeclaration): boolean {
  return ts.isIdentifier(name) && referencesTo(project, name).some(handlesAbsence);
}
