import * as ts from 'typescript';
import { isOptionalProperty } from '../../compare/assignability/structure.js';
import {
  isOptionsName,
  isOptionsObject,
  optionKeysOf,
} from '../../compare/types/options-objects.js';
import { alternativesOf, isUndefinedType, unscoped } from '../../compare/types/scope.js';
import { overrideAt } from '../../model/own-function.js';
import { allDefined, nonEmpty, type NonEmpty } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import {
  bareName,
  bodyOf,
  isDecorated,
  isInJavaScript,
  isOptional,
  isParameterProperty,
  isRest,
  parametersOf,
  plainName,
  typeNodeOf,
} from '../../syntax/declarations.js';
import { argumentsUses, occurrencesIn } from '../../syntax/references.js';
import { canFallBack, type SuperFallback, superFallbackOf } from '../fall-back/guard.js';
import { type Repair, suggestion } from '../repair.js';
import { judgeOmission } from '../safety/body.js';
import type { Edit } from '../text/apply.js';
import { gapLike } from '../text/edits.js';
import { Names } from '../text/names.js';
import { prependStatements } from '../text/statements.js';
import { TypeWriter } from '../types/writer.js';
import { isProvedFix } from '../verdict.js';
import { memberText, parameterText, tagsFor } from './declaration.js';
import { canHaveDefaults } from './defaults.js';
import {
  breakAfter,
  commentsIn,
  keyFor,
  mergedType,
  type Moved,
  objectPattern,
  optionsParameter,
  unpackExisting,
  unpacking,
} from './options-parameter.js';
import { rewriteTags, tagOf } from './param-tags.js';
import { fieldsFor } from './parameter-properties.js';

// Moves parameters into one trailing options object. The calls are left to `change.ts`.

export interface KeywordRepair extends Repair {
  readonly keys: readonly string[];
}

/** What becomes of the last parameters. */
interface Extras {
  readonly project: Project;
  readonly declaration: ts.SignatureDeclaration;
  readonly replaced: NonEmpty<ts.ParameterDeclaration>;
  readonly moved: readonly Moved[];
  /** Those that the body cannot do without. */
  readonly needed: readonly Moved[];
  readonly fallback: SuperFallback | undefined;
}

/** The new parameter, the edits of the body, and what they leave to do. */
interface WrittenObject {
  readonly text: string;
  readonly edits: readonly Edit[];
  readonly startsEmpty: boolean;
  readonly fallsBack: boolean;
  /** `super` now gets a copy of the object, without the new keys. */
  readonly strips?: boolean;
}

function leadingComments({ replaced }: Extras): string {
  return commentsIn(replaced)
    .flat()
    .map((comment) => comment + breakAfter(comment, replaced[0]))
    .join('');
}

/** `{ retries = 3 }: { retries?: number } = {}`, or `options?: { retries: number }` with a guard. */
function intoNewObject(extras: Extras): WrittenObject | undefined {
  const { project, declaration, replaced, moved, needed, fallback } = extras;
  const names = new Names(declaration);
  const name = names.fresh(occurrencesIn(declaration).has('options') ? 'extraOptions' : 'options');
  const isGuarded = fallback !== undefined && needed.length > 0;
  const keys = moved.map((one) => keyFor(project, one, isGuarded && !isOptional(one.parameter)));
  const hasPattern = !isGuarded && bodyOf(declaration) !== undefined;
  const options = optionsParameter(
    name,
    keys,
    hasPattern ? objectPattern(replaced, moved) : undefined,
  );
  const tagged = moved.flatMap(({ parameter }, index) => {
    const [tag, key] = [tagOf(parameter), keys[index]];
    return tag && key ? [{ tag, key }] : [];
  });
  const [own = '', ...lines] = tagsFor(declaration, {
    ...options,
    keys: tagged.map(({ key }) => key),
  });
  const tags = new Map(
    tagged.map(({ tag }, index) => [tag, [...(index === 0 ? [own] : []), lines[index] ?? '']]),
  );
  if (isInJavaScript(declaration) && tagged.length > 0 && tagged.length < moved.length)
    return undefined;
  const guard =
    isGuarded &&
    fallback.edits(`${name} === undefined`, { after: [unpacking(project, moved, name)] });
  return {
    text: (hasPattern ? '' : leadingComments(extras)) + parameterText(declaration, options),
    edits: [...rewriteTags(declaration, tags), ...(guard || [])],
    startsEmpty: !isGuarded,
    fallsBack: isGuarded,
  };
}

/** Adds optional keys to an options object that is there already. */
function intoExistingObject(
  extras: Extras,
  existing: ts.ParameterDeclaration,
  isExtra: boolean,
): WrittenObject | undefined {
  const { project, declaration, replaced, moved, needed, fallback } = extras;
  const body = bodyOf(declaration);
  const known = optionKeysOf(project, unscoped(project.checker.getTypeAtLocation(existing)));
  // An extra has to become optional. The base's own object stays as it is.
  const needsDefault = isExtra && !isOptional(existing);
  if (known.some(({ name }) => moved.some(({ key }) => key === name))) return undefined;
  if (needsDefault && !known.every(isOptionalProperty)) return undefined;
  const type = mergedType(
    existing.type,
    moved.map((one) => memberText(keyFor(project, one, false))),
  );
  const initializer = existing.initializer?.getText() ?? (needsDefault ? '{}' : undefined);
  const suffix = body && initializer !== undefined ? ` = ${initializer}` : '';
  const startsEmpty = initializer === '{}';
  const name = plainName(existing);
  const mark = (body ? existing.questionToken : needsDefault || isOptional(existing)) ? '?' : '';
  const text =
    body && !name
      ? `${objectPattern(replaced, moved)}: ${type}${suffix}`
      : `${leadingComments(extras)}${name ?? 'options'}${mark}: ${type}${suffix}`;
  const tags = new Map(
    moved.flatMap((one) => {
      const tag = tagOf(one.parameter);
      const key = {
        ...keyFor(project, one, false),
        name: `${name ?? tagOf(existing)?.name ?? 'options'}.${one.key}`,
      };
      return tag ? [[tag, tagsFor(declaration, key)] as const] : [];
    }),
  );
  const documented = rewriteTags(declaration, tags);
  // Taking a named object apart would copy it, and no longer tell whether it was passed.
  if (!body || !ts.isIdentifier(existing.name))
    return { text, edits: documented, startsEmpty, fallsBack: false };
  const unpacked = unpackExisting(
    project,
    existing.name,
    moved,
    initializer === undefined && isOptional(existing),
  );
  if (!unpacked || !ts.isBlock(body)) return undefined;
  const test = needed
    .map(({ parameter }) => `${parameter.name.getText()} === undefined`)
    .join(' || ');
  const before = [unpacked.statement];
  const fallsBack = fallback !== undefined && needed.length > 0;
  const start = fallsBack ? fallback.edits(test, { before }) : [prependStatements(body, before)];
  return {
    text,
    edits: [...documented, ...start, ...unpacked.edits],
    startsEmpty,
    fallsBack,
    strips: unpacked.edits.length > 0,
  };
}

interface Circumstances {
  /** The parameters in their new order, where that is another. */
  readonly all?: readonly ts.ParameterDeclaration[];
  /** The member that it overrides gets the same repair. */
  readonly followsSuper?: boolean;
}

/** Gathers the parameters from `start` on. */
export function moveIntoOptions(
  project: Project,
  declaration: ts.SignatureDeclaration,
  start: number,
  { all = parametersOf(declaration), followsSuper }: Circumstances = {},
): KeywordRepair | undefined {
  const current = parametersOf(declaration);
  const isReordered = all.some((parameter, position) => parameter !== current[position]);
  const existing = existingOptionsOf(project, all, start);
  const first = existing ? Math.min(start, all.indexOf(existing)) : start;
  const replaced = nonEmpty(all.slice(first));
  if (!replaced || replaced.some((found) => isRest(found) || isDecorated(found))) return undefined;
  if (
    argumentsUses(declaration).length > 0 ||
    (bodyOf(declaration) && !canHaveDefaults(declaration))
  )
    return undefined;
  if (existing && (isReordered || isInJavaScript(existing))) return undefined;
  const writer = new TypeWriter(project, declaration);
  const moved = allDefined(
    replaced.filter((one) => one !== existing).map((one) => describe(writer, one)),
  );
  const keys = moved?.map(({ key }) => key) ?? [];
  const fields = moved && fieldsFor(project, declaration, moved);
  if (!fields || keys.length === 0 || new Set(keys).size < keys.length) return undefined;
  const override = overrideAt(project, declaration);
  const needed = moved.filter(
    ({ parameter }) =>
      !isOptional(parameter) && !isProvedFix(judgeOmission(project, override, parameter)),
  );
  const parameters = moved.map(({ parameter }) => parameter);
  const fallback =
    override &&
    canFallBack(needed.map(({ parameter }) => judgeOmission(project, override, parameter)))
      ? superFallbackOf(project, writer, override, parameters, followsSuper ? start : undefined)
      : undefined;
  const extras = { project, declaration, replaced, moved, needed, fallback };
  const written = existing
    ? intoExistingObject(extras, existing, all.indexOf(existing) >= start)
    : intoNewObject(extras);
  const [head, last] = [isReordered ? current[0] : replaced[0], current.at(-1)];
  if (!written || !head || !last) return undefined;
  const { text, startsEmpty, fallsBack } = written;
  const kept = isReordered
    ? all.slice(0, first).map((one) => `${one.getText()},${gapLike(last)}`)
    : [];
  const edit = { start: head.getStart(), end: last.end, text: kept.join('') + text };
  return {
    ...suggestion([...written.edits, ...fields, edit, ...writer.importEdits()], {
      'handle `undefined`': needed.length > 0 && !fallsBack,
      'check that `super` can do with a copy of the object': written.strips === true,
    }),
    keys,
    contains: fallsBack ? 'fall-back' : undefined,
    declaration,
    change: {
      order: all.slice(0, first).map((one) => current.indexOf(one)),
      keyed: replaced.map((one) => ({
        position: current.indexOf(one),
        key: moved.find(({ parameter }) => parameter === one)?.key,
      })),
      startsEmpty,
    },
  };
}

/** An options object that is there already: among the extras, or as the base's last parameter. */
function existingOptionsOf(
  project: Project,
  all: readonly ts.ParameterDeclaration[],
  start: number,
): ts.ParameterDeclaration | undefined {
  return all.slice(Math.max(0, start - 1)).findLast((parameter) => {
    if (!typeNodeOf(parameter) || isParameterProperty(parameter) || isRest(parameter)) return false;
    const type = unscoped(project.checker.getTypeAtLocation(parameter));
    const values = alternativesOf(type).filter((value) => !isUndefinedType(value.type));
    const isSpelledOut =
      ts.isObjectBindingPattern(parameter.name) || isOptionsName(plainName(parameter));
    return isSpelledOut && values.length === 1 && isOptionsObject(project, type);
  });
}

function describe(writer: TypeWriter, parameter: ts.ParameterDeclaration): Moved | undefined {
  const name = plainName(parameter);
  const type =
    typeNodeOf(parameter)?.getText() ?? (parameter.initializer && writer.inferred(parameter));
  const key =
    isParameterProperty(parameter) || !/^_+\p{ID_Start}/u.test(name ?? '') ? name : bareName(name);
  // Untyped JavaScript may hold an options object under any type.
  const isKnown = type !== undefined || (writer.isJavaScript && !isOptionsName(name));
  return key && isKnown ? { parameter, key, type } : undefined;
}
