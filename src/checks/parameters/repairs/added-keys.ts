import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { rejects } from '../../../compare/assignability/assignability.js';
import { isOptionalProperty } from '../../../compare/assignability/structure.js';
import { valuesOf } from '../../../compare/signatures/arguments.js';
import type { NarrowedSlot } from '../../../compare/signatures/comparison.js';
import { lossOf } from '../../../compare/signatures/losses.js';
import {
  isOptionsName,
  isOptionsObject,
  optionKeysOf,
} from '../../../compare/types/options-objects.js';
import type { ScopedType } from '../../../compare/types/scope.js';
import { canFallBack, superFallbackOf } from '../../../edits/fall-back/guard.js';
import type { Repair } from '../../../edits/repair.js';
import { isGenericIn, judgeUses, widenedParameter } from '../../../edits/safety/body.js';
import { OMITTED, type Widened } from '../../../edits/safety/new-values.js';
import { isVetoed } from '../../../edits/safety/vetoes.js';
import { judgeWidening } from '../../../edits/safety/widening.js';
import { insertAt, replace } from '../../../edits/text/edits.js';
import { utilityType } from '../../../edits/types/references.js';
import { CHOICE, PROVED_FIX, UNPROVED_FIX, weakest } from '../../../edits/verdict.js';
import { mentionsOf } from '../../../model/references/search.js';
import { allDefined, sole } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { isTested } from '../../../syntax/conditions.js';
import { boundKey, isOptional, plainName } from '../../../syntax/declarations.js';
import { accessedName, accessOn, contains } from '../../../syntax/nodes.js';
import { referencesTo } from '../../../syntax/references.js';
import { asOperand } from '../../../syntax/type-text.js';
import type { Finding } from '../parameter-findings.js';
import { omissionEdits } from './alternatives.js';
import { editingOf } from './editing.js';

// An options object that has gained a required key keeps it, as an optional one.

export interface AddedKeys {
  readonly names: readonly string[];
  /** Only the type changes. */
  readonly relaxed: Repair;
  /** Calls without the keys go to `super`. */
  readonly guarded: Repair | undefined;
}

/** Whether the type is a bag of options, and not a kind of thing such as `Dog`. */
function isMeantAsOptions(
  project: Project,
  parameter: ts.ParameterDeclaration,
  { slot, source }: NarrowedSlot,
): boolean {
  const type = parameter.type;
  if (!type || !source || ![slot, source].every((one) => isOptionsObject(project, one.type)))
    return false;
  const theirs = optionKeysOf(project, source.type);
  return (
    [plainName(parameter), source.name, type.getText()].some(isOptionsName) ||
    (theirs.length > 0 && theirs.every(isOptionalProperty))
  );
}

/** The declarations of the keys, if they serve this parameter alone. */
function ownKeysOf(
  project: Project,
  parameter: ts.ParameterDeclaration,
  keys: readonly ts.Symbol[],
): ts.PropertySignature[] | undefined {
  return allDefined(
    keys.map(({ declarations }) => {
      const key = sole(declarations);
      if (!key || !ts.isPropertySignature(key) || key.getSourceFile() !== parameter.getSourceFile())
        return undefined;
      const owner = ts.findAncestor(
        key,
        (node) => ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node),
      );
      const isOwn = (mention: ts.Node): boolean =>
        mention.parent === owner || contains(parameter, mention);
      return contains(parameter, key) ||
        (owner && mentionsOf(project, owner.name.text).every(isOwn))
        ? key
        : undefined;
    }),
  );
}

/** The reads of a key. `undefined` where the whole object goes to other code than `super`. */
function readsOf(
  project: Project,
  widened: Widened,
  name: ts.BindingName,
  key: string,
): ts.Expression[] | undefined {
  if (ts.isObjectBindingPattern(name)) {
    const element = name.elements.find((one) => boundKey(one) === key);
    if (!element)
      return name.elements.some(({ dotDotDotToken }) => dotDotDotToken) ? undefined : [];
    if (element.initializer) return [];
    return ts.isIdentifier(element.name) ? referencesTo(project, element.name) : undefined;
  }
  const reads = widened.uses.map((use) => {
    const access = accessOn(use);
    if (access) return accessedName(access) === key ? [access] : [];
    const { parent } = use;
    if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name))
      return readsOf(project, widened, parent.name, key);
    return isTested(use) || widened.forwarding(use) ? [] : undefined;
  });
  return allDefined(reads)?.flat();
}

export function relaxAddedKeys(
  project: Project,
  finding: Finding<NarrowedSlot>,
): AddedKeys | undefined {
  const { override, faults } = finding;
  const [fault] = faults;
  const { slot, source, values } = fault;
  const editing = editingOf(project, finding);
  const parameter = sole(editing?.parameters);
  if (!editing || !source || !parameter?.type || !isMeantAsOptions(project, parameter, fault))
    return undefined;
  const { path: within, keys: names } = lossOf(project, slot.type, values);
  const keys = optionKeysOf(project, slot.type);
  const theirs = optionKeysOf(project, source.type);
  const differs = (key: ts.Symbol): boolean => {
    const other = theirs.find(({ name }) => name === key.name);
    const typeOf = (symbol: ts.Symbol, { scope }: ScopedType): ScopedType => ({
      type: names.includes(key.name)
        ? project.checker.getTypeOfSymbol(symbol).getNonNullableType()
        : project.checker.getTypeOfSymbol(symbol),
      scope,
    });
    return !!other && rejects(project, typeOf(key, slot.type), typeOf(other, source.type));
  };
  const omission = omissionEdits(project, override, slot, parameter);
  const isPlain =
    valuesOf(slot).length === 1 && valuesOf(source).length === 1 && !isGenericIn(parameter);
  if (
    within.length > 0 ||
    names.length === 0 ||
    keys.some(differs) ||
    !isPlain ||
    omission?.needsExplicitUndefined
  )
    return undefined;
  const { writer } = editing;
  const own = ownKeysOf(
    project,
    parameter,
    keys.filter(({ name }) => names.includes(name)),
  );
  const base = own ? '' : writer.slot(source);
  const partial = utilityType(project, 'Partial', parameter.type.getText(), parameter);
  if (base === undefined || !partial) return undefined;
  const marks = [
    ...(own?.map(({ name }) => insertAt(name.end, '?')) ?? [
      replace(parameter.type, `${asOperand(base, '|')} & ${partial}`),
    ]),
    ...(omission?.edits ?? []),
  ];
  const whole = widenedParameter(project, override, parameter, values, omission !== undefined);
  const reads = names.map((name) => readsOf(project, whole, parameter.name, name));
  const verdicts = reads.map((uses) =>
    uses
      ? judgeUses({ ...whole, uses, values: OMITTED, forwarding: () => undefined })
      : isVetoed(whole)
        ? CHOICE
        : UNPROVED_FIX,
  );
  const body = weakest(...verdicts, omission?.body ?? PROVED_FIX);
  const limit = weakest(
    omission?.limit ?? PROVED_FIX,
    own?.every((key) => contains(parameter, key)) ? PROVED_FIX : UNPROVED_FIX,
  );
  const relaxed = {
    ...judgeWidening(project, override, [parameter], { body, limit }, 'handle `undefined`'),
    edits: [...marks, ...writer.importEdits()],
  };
  const fallback = canFallBack(verdicts)
    ? superFallbackOf(project, writer, override, [parameter])
    : undefined;
  if (!fallback || !names.every((name) => tsutils.isValidPropertyAccess(name)))
    return { names, relaxed, guarded: undefined };
  const link = omission || (isOptional(parameter) && !parameter.initializer) ? '?.' : '.';
  const test = names
    .map((name) => `${fallback.nameOf(parameter)}${link}${name} === undefined`)
    .join(' || ');
  // The compiler forgets the test of a property in a callback, and never applies it to the whole object.
  const isKept = reads.every((uses) =>
    uses?.every(
      (use) => ts.isIdentifier(use) || ts.findAncestor(use, ts.isFunctionLike) === parameter.parent,
    ),
  );
  const after = judgeWidening(project, override, [parameter], {
    body: isKept ? PROVED_FIX : UNPROVED_FIX,
    limit: CHOICE,
  });
  const edits = [...marks, ...fallback.edits(test), ...writer.importEdits()];
  return {
    names,
    relaxed,
    guarded: { ...after, edits },
  };
}
