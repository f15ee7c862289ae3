import * as ts from 'typescript';
import { positionalArguments, superCallsOf } from '../../constructors/forwarding.js';
import type { SuperArgument } from '../../constructors/super-arguments.js';
import type { Unused } from '../../constructors/unused.js';
import { allDefined } from '../../lists.js';
import type { Project } from '../../project.js';
import { bareName, boundKey, isOptional, isRest, plainName } from '../../syntax/declarations.js';
import { contains, unwrap } from '../../syntax/nodes.js';
import { occurrencesIn, referencesIn } from '../../syntax/references.js';
import { constructorParameters } from '../text/base-types.js';
import { appendTo, gapLike, insertAt, replace, type Edit, type Repair } from '../text/edits.js';
import { Names, declareLike, declareWithDefault } from '../text/parameters.js';
import { TypeWriter } from '../text/type-writer.js';
import { canHaveDefaults } from './defaults.js';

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
      if (existing) return { value, name: existing.name.getText(), text: undefined };
      const type =
        writer.slot(slot) ??
        (heritage && `${constructorParameters(project, heritage) ?? ''}[${String(position)}]`);
      if (!type || type.startsWith('[') || (value && usesLocal(declaration, value)))
        return undefined;
      const name = names.like(slot);
      const text =
        kind === 'fixed' && value
          ? declareWithDefault(name, type, value.getText())
          : declareLike(name, type, parameters.some(isOptional) ? 'optional' : 'required');
      return { value, name, text };
    }),
  );
  if (!taken || parameters.some(isRest)) return undefined;
  return {
    edits: [
      ...appendTo(
        parameters,
        taken.flatMap(({ text }) => text ?? []),
      ),
      ...taken.flatMap(({ value, name }) => (value ? replace(value, name) : [])),
      ...appendTo(
        call.arguments,
        taken.flatMap(({ value, name }) => (value ? [] : name)),
      ),
      ...writer.importEdits(),
    ],
  };
}

/** A default cannot see the variables of the body. */
function usesLocal(declaration: ts.ConstructorDeclaration, value: ts.Expression): boolean {
  return referencesIn(value).some(({ text }) =>
    occurrencesIn(declaration)
      .get(text)
      ?.declarations.some((name) => !contains(value, name)),
  );
}

/** Hands an unused parameter, or the unused keys of one, to `super(...)`. */
export function forwardUnused(
  project: Project,
  { node, position, keys }: Unused,
): Repair | undefined {
  if (!ts.isConstructorDeclaration(node.parent)) return undefined;
  const { name } = node;
  const bound = ts.isObjectBindingPattern(name) ? name.elements : undefined;
  const variableOf = (key: string): string | undefined =>
    bound?.find((element) => boundKey(element) === key)?.name.getText();
  const unbound = bound ? keys.filter((key) => variableOf(key) === undefined) : [];
  const isFree = (key: string): boolean =>
    /^\p{ID_Start}\p{ID_Continue}*$/u.test(key) &&
    (!unbound.includes(key) || !occurrencesIn(node.parent).has(key));
  const properties = keys.map((key) => {
    const value = bound
      ? (variableOf(key) ?? key)
      : `${name.getText()}${node.questionToken ? '?' : ''}.${key}`;
    return value === key ? key : `${key}: ${value}`;
  });
  const whole = bound ? `{ ${properties.join(', ')} }` : name.getText();
  const edits = superCallsOf(project, node.parent).map((call): Edit[] | undefined => {
    const passed = positionalArguments(call);
    const argument = passed[position];
    if (!argument) {
      const gaps = Array.from({ length: position - passed.length }, () => 'undefined');
      return passed.length === call.arguments.length
        ? appendTo(call.arguments, [...gaps, whole])
        : undefined;
    }
    const literal = unwrap(argument);
    const first = ts.isObjectLiteralExpression(literal) ? literal.properties[0] : undefined;
    if (!first) return [replace(argument, whole)];
    const added = keys.length > 0 ? properties : [`...${whole}`];
    const isSetAlready =
      ts.isObjectLiteralExpression(literal) &&
      literal.properties.some((found) => keys.includes(found.name?.getText() ?? ''));
    return isSetAlready
      ? undefined
      : [insertAt(first.getStart(), added.map((text) => `${text},${gapLike(first)}`).join(''))];
  });
  const all = keys.every(isFree) ? allDefined(edits) : undefined;
  return all && { edits: [...(bound ? appendTo(bound, unbound) : []), ...all.flat()] };
}
