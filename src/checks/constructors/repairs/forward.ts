import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { oneLine } from '../../../compare/types/descriptions.js';
import { isOptionsObject, optionKeysOf } from '../../../compare/types/options-objects.js';
import { unscoped } from '../../../compare/types/scope.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { countsArguments } from '../../../edits/safety/super-forwarding.js';
import { declareParameters, parameterLike } from '../../../edits/signature/declaration.js';
import { canHaveDefaults } from '../../../edits/signature/defaults.js';
import { addDefault } from '../../../edits/signature/parameters.js';
import type { Edit } from '../../../edits/text/apply.js';
import { appendTo, gapLike, insertAt, quoted, replace } from '../../../edits/text/edits.js';
import { Names } from '../../../edits/text/names.js';
import { constructorParameters } from '../../../edits/types/references.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { dependsOnParameters } from '../../../model/forwarding.js';
import { superCallsOf } from '../../../model/super-calls.js';
import { allDefined } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import {
  bareName,
  boundKey,
  declarationOfSignature,
  isOptional,
  isRest,
  plainName,
} from '../../../syntax/declarations.js';
import { contains, isUndefined, unwrap } from '../../../syntax/nodes.js';
import { occurrencesIn, referencesIn } from '../../../syntax/references.js';
import { builtInName } from '../../../syntax/source-files.js';
import type { Incompatibility } from '../factories/incompatibility.js';
import { fixedArguments, type SuperArgument } from '../super-arguments/required-arguments.js';
import type { Unused } from '../super-arguments/withheld.js';
import { soleConstructor } from './extras.js';

/** Takes the arguments as parameters: a fixed value becomes the default, a faked one is required. */
export function takeAsParameters(
  project: Project,
  declaration: ts.ConstructorDeclaration,
  dropped: readonly SuperArgument[],
): Repair | undefined {
  const { parameters } = declaration;
  const isOverloaded = declaration.parent.members.filter(ts.isConstructorDeclaration).length > 1;
  const calls = new Set(dropped.map(({ call }) => call));
  const [call] = calls;
  if (!call || calls.size > 1 || isOverloaded || !canHaveDefaults(declaration)) return undefined;
  const writer = new TypeWriter(project, declaration);
  const names = new Names(declaration);
  const heritage = declaration.parent.heritageClauses?.[0]?.types[0];
  const taken = allDefined(
    dropped.map(({ kind, slot, position, value }) => {
      const existing = parameters.find(
        (found) => slot.name && bareName(plainName(found)) === bareName(slot.name),
      );
      if (existing) return { value, name: existing.name.getText(), added: undefined };
      if (value && usesLocal(declaration, value)) return undefined;
      const list = heritage && constructorParameters(project, heritage);
      const initializer = kind === 'fixed' ? value?.getText() : undefined;
      const isOmittable = initializer !== undefined || parameters.some(isOptional);
      const added = parameterLike(
        writer,
        slot,
        { name: names.like(slot), kind: isOmittable ? 'optional' : 'required', initializer },
        list && `${list}[${String(position)}]`,
      );
      // The value itself may go by that name, and no other is ours to invent.
      return added?.name === bareName(slot.name) || !slot.name
        ? added && { value, name: added.name, added }
        : undefined;
    }),
  );
  if (!taken || parameters.some(isRest)) return undefined;
  return suggestion(
    [
      ...declareParameters(
        project,
        declaration,
        taken.flatMap(({ added }) => added ?? []),
      ),
      ...taken.flatMap(({ value, name }) => (value ? replace(value, name) : [])),
      ...appendTo(
        call.arguments,
        taken.flatMap(({ value, name }) => (value ? [] : name)),
      ),
      ...writer.importEdits(),
    ],
    { 'update the callers': dropped.some(({ kind }) => kind !== 'fixed') },
  );
}

/** A default cannot see the variables of the body. */
function usesLocal(declaration: ts.ConstructorDeclaration, value: ts.Expression): boolean {
  return referencesIn(value).some(({ text }) =>
    occurrencesIn(declaration)
      .get(text)
      ?.declarations.some((name) => !contains(value, name)),
  );
}

export interface Forwarding extends Repair {
  /** The fixed value that callers no longer get. */
  readonly replaces: string | undefined;
}

/** How the keys are read from the parameter, and what its pattern must bind for that. */
function readKeys({ node, keys, mayOverwrite = [] }: Unused): {
  properties: string[];
  bindings: string[];
} {
  const { name } = node;
  const names = new Names(node.parent);
  const bindings: string[] = [];
  const pair = (key: string, value: string): string => {
    if (value === key) return key;
    return `${tsutils.isValidPropertyAccess(key) ? key : quoted(key, node)}: ${value}`;
  };
  const passed = (key: string, value: string): string =>
    mayOverwrite.includes(key)
      ? `...(${value} !== undefined && { ${pair(key, value)} })`
      : pair(key, value);
  const properties = keys.map((key) => {
    if (!ts.isObjectBindingPattern(name)) {
      const link = isOptional(node) && !node.initializer ? '?.' : '';
      const access = tsutils.isValidPropertyAccess(key)
        ? `${link || '.'}${key}`
        : `${link}[${quoted(key, node)}]`;
      return passed(key, name.getText() + access);
    }
    const bound = name.elements.find((element) => boundKey(element) === key)?.name.getText();
    const variable = bound ?? names.fresh(key.replaceAll(/\P{ID_Continue}|^\d+/gu, ''));
    if (bound === undefined) bindings.push(pair(key, variable));
    return passed(key, variable);
  });
  return { properties, bindings };
}

/** `super(options)` or `super({ ...options, mode })`, where picking each lost key would take a guard. */
function asWhole(project: Project, finding: Unused, literal: ts.Expression): Edit[] | undefined {
  const { node, keys, mayOverwrite = [] } = finding;
  const name = plainName(node);
  if (!name || !ts.isObjectLiteralExpression(literal)) return undefined;
  if (keys.length < 3 && !keys.some((key) => mayOverwrite.includes(key))) return undefined;
  const { checker } = project;
  const [own, wanted] = [checker.getTypeAtLocation(node), checker.getContextualType(literal)];
  const written = literal.properties.map((property) => property.name?.getText());
  // Any other key that the base knows is kept from it on purpose.
  const isWithheld = ({ name: key }: ts.Symbol): boolean =>
    !keys.includes(key) && !written.includes(key) && !!own.getNonNullableType().getProperty(key);
  if (
    !wanted ||
    written.includes(undefined) ||
    wanted.getNonNullableType().getProperties().some(isWithheld)
  )
    return undefined;
  const others = literal.properties.filter(
    (property) =>
      !ts.isPropertyAssignment(property) ||
      property.initializer.getText() !== `${name}.${property.name.getText()}`,
  );
  const texts = [`...${name}`, ...others.map((property) => property.getText())];
  const isSame = others.length === 0 && checker.isTypeAssignableTo(own, wanted);
  return [replace(literal, isSame ? name : `{ ${texts.join(', ')} }`)];
}

/** Whether an options object has keys that the base does not know, and might store or send. */
function hasKeysBeyond(
  project: Project,
  parameter: ts.ParameterDeclaration,
  wanted: ts.Type | undefined,
): boolean {
  const own = unscoped(project.checker.getTypeAtLocation(parameter));
  return (
    !!wanted &&
    isOptionsObject(project, own) &&
    !wanted.getNonNullableType().getStringIndexType() &&
    optionKeysOf(project, own).some(({ name }) => !wanted.getNonNullableType().getProperty(name))
  );
}

/** Whether the base's constructor can tell `undefined` from an argument that is left out. */
function constructorCounts(project: Project, signature: ts.Signature | undefined): boolean {
  const declaration = declarationOfSignature(signature);
  if (!declaration || !ts.isConstructorDeclaration(declaration))
    return /^(?:Date|Array)$/.test(builtInName(project, signature?.getReturnType().getSymbol()));
  return countsArguments(project, {
    declarations: declaration.parent.members.filter(ts.isConstructorDeclaration),
  });
}

/** Hands an unused parameter, or the unused keys of one, to `super(...)`. */
export function forwardUnused(project: Project, finding: Unused): Forwarding | undefined {
  const { node, position, keys } = finding;
  const { name, parent: declaration } = node;
  const hasRest =
    ts.isObjectBindingPattern(name) && name.elements.some(({ dotDotDotToken }) => dotDotDotToken);
  if (!ts.isConstructorDeclaration(declaration) || hasRest || position === undefined)
    return undefined;
  const calls = superCallsOf(declaration);
  const target = calls[0] && project.checker.getResolvedSignature(calls[0].node);
  const hasOwnKeys = hasKeysBeyond(
    project,
    node,
    target && position < target.parameters.length
      ? target.getTypeParameterAtPosition(position)
      : undefined,
  );
  if (hasOwnKeys && keys.length === 0) return undefined;
  const mayFill = (count: number): boolean =>
    position >= count && (position > count || isOptional(node));
  if (calls.some(({ passed }) => mayFill(passed.length)) && constructorCounts(project, target))
    return undefined;
  const { properties, bindings } = readKeys(finding);
  const whole = ts.isIdentifier(name) && !hasOwnKeys ? name.text : `{ ${properties.join(', ')} }`;
  const fixed: ts.Expression[] = [];
  const edits = allDefined(
    calls.map(({ node: call, passed, spread }): Edit[] | undefined => {
      const argument = passed[position];
      if (!argument) {
        const gaps = Array.from({ length: position - passed.length }, () => 'undefined');
        return spread ? undefined : appendTo(call.arguments, [...gaps, whole]);
      }
      const literal = unwrap(argument);
      const written: readonly ts.ObjectLiteralElementLike[] | undefined =
        ts.isObjectLiteralExpression(literal) ? literal.properties : undefined;
      const first = written?.[0];
      if (!written && !isUndefined(literal)) fixed.push(argument);
      if (!first) return [replace(argument, whole)];
      const spreads = !hasOwnKeys && asWhole(project, finding, literal);
      if (spreads) return spreads;
      const added = keys.length > 0 ? properties : [`...${whole}`];
      return written.some((found) => keys.includes(found.name?.getText() ?? ''))
        ? undefined
        : [insertAt(first.getStart(), added.map((text) => `${text},${gapLike(first)}`).join(''))];
    }),
  )?.flat();
  const [value] = fixed;
  if (!edits || (value && (calls.length > 1 || dependsOnParameters(declaration, value))))
    return undefined;
  // Callers that leave the argument out keep the value that they had.
  const isDefault = value !== undefined && isOptional(node) && !node.initializer;
  if (isDefault && (usesLocal(declaration, value) || !canHaveDefaults(declaration)))
    return undefined;
  return {
    replaces: value && !isDefault ? oneLine(value.getText()) : undefined,
    ...suggestion(
      [
        ...(ts.isObjectBindingPattern(name) ? appendTo(name.elements, bindings) : []),
        ...(isDefault ? addDefault(node, value.getText()) : []),
        ...edits,
      ],
      { 'check the callers': value !== undefined && !isDefault },
    ),
  };
}

/** Takes the ignored arguments after all, with the values that stood in for them as defaults. */
export function takeIgnored(project: Project, finding: Incompatibility): Repair | undefined {
  const declaration = soleConstructor(finding);
  const { faults, subclass } = finding;
  const fixed = allDefined(
    faults.map(({ kind, position }, index) =>
      kind === 'ignored' && position === (declaration?.parameters.length ?? 0) + index
        ? fixedArguments(project, subclass).find((argument) => argument.position === position)
        : undefined,
    ),
  );
  return declaration && fixed && takeAsParameters(project, declaration, fixed);
}
