import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { allDefined } from '../../lists.js';
import type { Project } from '../../project.js';
import { isOptionsName } from '../../signatures/added-positional.js';
import {
  bareName,
  bodyOf,
  isDecorated,
  isOptional,
  isParameterProperty,
  isRest,
  parametersOf,
  plainName,
} from '../../syntax/declarations.js';
import { argumentsUses } from '../../syntax/references.js';
import { isOptionsObject, optionKeysOf } from '../../types/options-objects.js';
import { asOperand, joinUnion } from '../../types/printing.js';
import { alternativesOf, isUndefinedType, unscoped } from '../../types/scope.js';
import { isOptionalProperty } from '../../types/structure.js';
import {
  gapLike,
  indentOf,
  indentUnitOf,
  newlineOf,
  type Edit,
  type Repair,
} from '../text/edits.js';
import { fieldsFor } from '../text/parameter-properties.js';
import { TypeWriter } from '../text/type-writer.js';
import { mayHaveOutsideCallers, rewriteCalls } from './call-sites.js';
import { canHaveDefaults } from './defaults.js';

export interface KeywordRepair extends Repair {
  readonly keys: readonly string[];
  /** Some calls were not rewritten: in other files, or with arguments that are spread. */
  readonly leavesCallers: boolean;
  /** A required parameter became a key that may be missing. */
  readonly addsUndefined: boolean;
}

interface Moved {
  readonly parameter: ts.ParameterDeclaration;
  readonly key: string;
  readonly type: string;
}

/** Moves the parameters from `start` on into one trailing options object. */
export function moveIntoOptions(
  project: Project,
  declaration: ts.SignatureDeclaration,
  start: number,
): KeywordRepair | undefined {
  const all = parametersOf(declaration);
  const host = hostOf(project, all, start);
  const first = host ? Math.min(start, all.indexOf(host)) : start;
  const replaced = all.slice(first);
  const hasBody = bodyOf(declaration) !== undefined;
  if (replaced.some((found) => isRest(found) || isDecorated(found))) return undefined;
  if (argumentsUses(declaration).length > 0 || (hasBody && !canHaveDefaults(declaration)))
    return undefined;
  const writer = new TypeWriter(project, declaration);
  const moved = allDefined(
    replaced
      .filter((parameter) => parameter !== host)
      .map((parameter) => describe(project, writer, parameter)),
  );
  const [head, last] = [replaced[0], replaced.at(-1)];
  if (!moved?.length || !head || !last) return undefined;
  const hostKeys = host
    ? optionKeysOf(project, unscoped(project.checker.getTypeAtLocation(host)))
    : [];
  const keys = moved.map(({ key }) => key);
  if (new Set([...keys, ...hostKeys.map(({ name }) => name)]).size < keys.length + hostKeys.length)
    return undefined;
  const fields = fieldsFor(project, declaration, moved);
  if (!fields) return undefined;

  const exact = project.program.getCompilerOptions().exactOptionalPropertyTypes === true;
  const members = moved.map(({ key, type }) => `${key}?: ${exact ? withUndefined(type) : type}`);
  const type = mergedType(host?.type, members);
  const isOmittable = !host || isOptional(host) || hostKeys.every(isOptionalProperty);
  const text = hasBody
    ? `${pattern(replaced, moved)}: ${type}${isOmittable ? ` = ${host?.initializer?.getText() ?? '{}'}` : ''}`
    : `${commentsIn(replaced)
        .flat()
        .map((comment) => comment + breakAfter(comment, head))
        .join('')}${(host && plainName(host)) ?? 'options'}${isOmittable ? '?' : ''}: ${type}`;
  const calls = rewriteCalls(
    project,
    declaration,
    first,
    replaced.map((parameter) => moved.find((found) => found.parameter === parameter)?.key),
  );
  const edit: Edit = { start: head.getStart(), end: last.end, text };
  return {
    keys,
    edits: [...fields, edit, ...calls.edits, ...writer.importEdits()],
    leavesCallers: !calls.isComplete || mayHaveOutsideCallers(declaration),
    addsUndefined: moved.some(({ parameter }) => !isOptional(parameter)),
  };
}

function withUndefined(type: string): string {
  return /\bundefined$/.test(type) ? type : joinUnion([type, 'undefined']);
}

/** An options object that is there already: among the extras, or as the base's last parameter. */
function hostOf(
  project: Project,
  all: readonly ts.ParameterDeclaration[],
  start: number,
): ts.ParameterDeclaration | undefined {
  return all.slice(Math.max(0, start - 1)).findLast((parameter) => {
    if (!parameter.type || isParameterProperty(parameter) || isRest(parameter)) return false;
    const type = unscoped(project.checker.getTypeAtLocation(parameter));
    const values = alternativesOf(type).filter((value) => !isUndefinedType(value.type));
    const isSpelledOut =
      ts.isObjectBindingPattern(parameter.name) || isOptionsName(plainName(parameter));
    const canBeEmpty =
      parameter.initializer !== undefined ||
      !parameter.questionToken ||
      optionKeysOf(project, type).every(isOptionalProperty);
    return isSpelledOut && canBeEmpty && values.length === 1 && isOptionsObject(project, type);
  });
}

function describe(
  project: Project,
  writer: TypeWriter,
  parameter: ts.ParameterDeclaration,
): Moved | undefined {
  const name = plainName(parameter);
  const inferred = (): string | undefined =>
    writer.union(
      tsutils.unionConstituents(project.checker.getTypeAtLocation(parameter)).map(unscoped),
    );
  const type = parameter.type?.getText() ?? (parameter.initializer && inferred());
  const key =
    isParameterProperty(parameter) || !/^_+\p{ID_Start}/u.test(name ?? '') ? name : bareName(name);
  return key && type ? { parameter, key, type } : undefined;
}

function mergedType(host: ts.TypeNode | undefined, members: readonly string[]): string {
  const literal = `{ ${members.join('; ')} }`;
  if (!host) return literal;
  const last = ts.isTypeLiteralNode(host) ? host.members.at(-1) : undefined;
  if (!last) {
    const present = ts.isUnionTypeNode(host)
      ? host.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword)
      : [host];
    return `${present.map((type) => asOperand(type.getText(), '|')).join(' & ')} & ${literal}`;
  }
  const text = host.getText();
  const cut = last.end - host.getStart();
  const end = /[;,]$/.exec(last.getText())?.[0];
  const added = members.map((member) =>
    end ? gapLike(last) + member + end : `;${gapLike(last)}${member}`,
  );
  return text.slice(0, cut) + added.join('') + text.slice(cut);
}

/** For each parameter, the comments between it and the previous one, and around its own parts. */
function commentsIn(parameters: readonly ts.ParameterDeclaration[]): string[][] {
  return parameters.map((parameter, index) => {
    const { text } = parameter.getSourceFile();
    const previous = parameters[index - 1];
    const gaps = parameter
      .getChildren()
      .filter((child) => !ts.isJSDoc(child))
      .slice(1)
      .map((child) => text.slice(child.pos, child.getStart()));
    const before = previous ? text.slice(previous.end, parameter.getStart()) : '';
    return [before, ...gaps].flatMap((gap) => gap.match(/\/\*.*?\*\/|\/\/[^\r\n]*/gs) ?? []);
  });
}

function breakAfter(comment: string, near: ts.Node): string {
  return comment.startsWith('//') ? newlineOf(near) + indentOf(near) : ' ';
}

function pattern(replaced: readonly ts.ParameterDeclaration[], moved: readonly Moved[]): string {
  const comments = commentsIn(replaced);
  const isTall = comments
    .flat()
    .some((comment) => comment.startsWith('//') || comment.includes('\n'));
  const [near] = replaced;
  const outer = near && isTall ? newlineOf(near) + indentOf(near) : ' ';
  const inner = near && isTall ? outer + indentUnitOf(near) : ' ';
  const bindings = replaced.flatMap((parameter, index) => {
    const lead = (comments[index] ?? []).map((comment) => comment + inner).join('');
    return bindingsOf(parameter, moved.find((found) => found.parameter === parameter)?.key).map(
      ({ text, isRest: last }, at) => ({ text: (at === 0 ? lead : '') + text, last }),
    );
  });
  const ordered = bindings.toSorted((a, b) => Number(a.last) - Number(b.last));
  return `{${inner}${ordered.map(({ text }) => text).join(`,${inner}`)}${outer}}`;
}

function bindingsOf(
  { name, initializer }: ts.ParameterDeclaration,
  key: string | undefined,
): { text: string; isRest: boolean }[] {
  if (ts.isObjectBindingPattern(name)) {
    return name.elements.map((element) => ({
      text: element.getFullText().trim(),
      isRest: element.dotDotDotToken !== undefined,
    }));
  }
  const variable = name.getText();
  if (key === undefined) return [{ text: `...${variable}`, isRest: true }];
  const binding = key === variable ? key : `${key}: ${variable}`;
  return [{ text: initializer ? `${binding} = ${initializer.getText()}` : binding, isRest: false }];
}
