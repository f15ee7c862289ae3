import type * as ts from 'typescript';
import type { Form, Slot } from '../../compare/signatures/forms.js';
import { isAny, resolve } from '../../compare/types/scope.js';
import { allDefined } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { isInJavaScript } from '../../syntax/declarations.js';
import { isCheckedJavaScript } from '../../syntax/source-files.js';
import { asOperand, joinUnion } from '../../syntax/type-text.js';
import type { Edit } from '../text/apply.js';
import { appendTo, gapLike, replace } from '../text/edits.js';
import { paramTagsOf, rewriteTags, tagOf } from './param-tags.js';
import { lacksParentheses, withDefault } from './parameters.js';
import type { TypeWriter } from '../types/writer.js';

// Parameters that a repair declares: annotated in TypeScript, and with `@param` tags in JavaScript.

export interface NewParameter {
  readonly name: string;
  /** That of the whole list, for a rest parameter. JavaScript may have none. */
  readonly type: string | undefined;
  readonly kind: 'optional' | 'required' | 'rest';
  readonly initializer?: string;
  /** What follows the name in its tag. */
  readonly description?: string;
  /** For an options object: its keys, and the pattern that takes it apart. */
  readonly keys?: readonly NewParameter[];
  readonly pattern?: string;
}

export function asArgument({ name, kind }: NewParameter): string {
  return kind === 'rest' ? `...${name}` : name;
}

export function parameterText(near: ts.Node, parameter: NewParameter): string {
  const { kind, initializer, pattern = asArgument(parameter) } = parameter;
  const type = isInJavaScript(near) ? undefined : parameter.type;
  if (initializer !== undefined)
    return pattern + (type === undefined ? ` = ${initializer}` : withDefault(type, initializer));
  if (isInJavaScript(near)) return pattern;
  return `${pattern}${kind === 'optional' ? '?' : ''}: ${type ?? 'unknown'}`;
}

/** Its own tag, and those of its keys. */
export function tagsFor(near: ts.Node, parameter: NewParameter): string[] {
  const { name, kind, keys, description = '' } = parameter;
  const isTyped = isInJavaScript(near);
  const stated = keys ? 'object' : parameter.type;
  const type = kind === 'rest' ? stated?.replace(/^(.*)\[\]$/, '...$1') : stated;
  const written = isTyped && kind === 'optional' ? `[${name}]` : name;
  return [
    `@param ${isTyped && type ? `{${type}} ` : ''}${written}${description}`,
    ...(keys ?? []).flatMap((key) => tagsFor(near, { ...key, name: `${name}.${key.name}` })),
  ];
}

/** Whether a function in JavaScript states its types, or has to. */
export function isAnnotated(project: Project, declaration: ts.SignatureDeclaration): boolean {
  return (
    isInJavaScript(declaration) &&
    (paramTagsOf(declaration).length > 0 || isCheckedJavaScript(project, declaration))
  );
}

/** The tags of new parameters, in the place of a parameter's or after the others. */
export function documentParameters(
  project: Project,
  declaration: ts.SignatureDeclaration,
  added: readonly NewParameter[],
  replaced?: ts.ParameterDeclaration,
): Edit[] {
  const old = replaced && tagOf(replaced);
  const isWanted = ({ type, description, keys }: NewParameter): boolean =>
    old !== undefined ||
    (paramTagsOf(declaration).length > 0 && !!description) ||
    (isAnnotated(project, declaration) && (type ?? keys) !== undefined);
  // What was said of the old parameter stays, unless the new ones have descriptions of their own.
  const kept = added.some(({ description }) => description) ? undefined : old?.description;
  const tags = added
    .filter(isWanted)
    .flatMap((one, index) =>
      tagsFor(declaration, index === 0 && kept ? { ...one, description: kept } : one),
    );
  return old
    ? rewriteTags(declaration, new Map([[old, tags]]))
    : rewriteTags(declaration, new Map(), tags);
}

/** Declares parameters in the place of one, or after the others. */
export function declareParameters(
  project: Project,
  declaration: ts.SignatureDeclaration,
  added: readonly NewParameter[],
  replaced?: ts.ParameterDeclaration,
): Edit[] {
  if (added.length === 0) return [];
  const texts = added.map((parameter) => parameterText(declaration, parameter));
  const tags = documentParameters(project, declaration, added, replaced);
  const [only] = declaration.parameters;
  if (replaced) return [...tags, replace(replaced, texts.join(`,${gapLike(replaced)}`))];
  return only && lacksParentheses(declaration)
    ? [...tags, replace(only, `(${[only.getText(), ...texts].join(', ')})`)]
    : [...tags, ...appendTo(declaration.parameters, texts)];
}

/** A parameter like one of the base's. `reference` is its type where that cannot be named here. */
export function parameterLike(
  writer: TypeWriter,
  slot: Slot,
  declared: Pick<NewParameter, 'initializer' | 'kind' | 'name'>,
  reference?: string,
): NewParameter | undefined {
  const { isJavaScript } = writer;
  const type =
    isJavaScript && isAny(resolve(slot.type).type) ? undefined : (writer.slot(slot) ?? reference);
  const description =
    slot.declaration && tagOf(slot.declaration)?.description.replaceAll(/\s*\n[\s*]*/g, ' ');
  if (type === undefined) return isJavaScript ? { ...declared, type, description } : undefined;
  const stated =
    declared.kind === 'rest'
      ? `${asOperand(type, 'tighter')}[]`
      : slot.optional && declared.kind === 'required'
        ? joinUnion([type, 'undefined'])
        : type;
  return { ...declared, type: stated, description };
}

interface Declaring {
  /** The name, and any default, for a position. */
  readonly nameAt: (slot: Slot, position: number) => Pick<NewParameter, 'initializer' | 'name'>;
  /** `Parameters<Base['m']>`, for a type that cannot be named here. */
  readonly reference: string | undefined;
  /** A required parameter may not come next. */
  readonly followsOptional: boolean;
}

/** The base's parameters from `start` up to `end`. One past its last slot is its rest parameter. */
export function parametersLike(
  writer: TypeWriter,
  { slots, rest }: Form,
  [start, end]: readonly [number, number],
  { nameAt, reference, followsOptional }: Declaring,
): NewParameter[] | undefined {
  const declared = slots.slice(start, end).map((slot, index, all) => {
    const isOmittable = followsOptional || all.slice(index).every(({ optional }) => optional);
    return parameterLike(
      writer,
      slot,
      { ...nameAt(slot, start + index), kind: isOmittable ? 'optional' : 'required' },
      reference && `${reference}[${String(start + index)}]`,
    );
  });
  const tail =
    rest && end > slots.length
      ? [
          parameterLike(writer, rest, {
            name: nameAt(rest, Math.max(start, slots.length)).name,
            kind: 'rest',
          }),
        ]
      : [];
  return allDefined([...declared, ...tail]);
}

/** `durable?: boolean`, as a key of a literal type or an element of a tuple. */
export function memberText(parameter: NewParameter): string {
  const { kind, type = kind === 'rest' ? 'unknown[]' : 'unknown' } = parameter;
  return `${asArgument(parameter)}${kind === 'optional' ? '?' : ''}: ${type}`;
}

export function tupleOf(parameters: readonly NewParameter[]): string {
  return `[${parameters.map(memberText).join(', ')}]`;
}
