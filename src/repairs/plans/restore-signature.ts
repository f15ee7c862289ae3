import * as ts from 'typescript';
import { allDefined } from '../../lists.js';
import type { Project } from '../../project.js';
import { valuesOf } from '../../signatures/arguments.js';
import { compareForms } from '../../signatures/comparison.js';
import type { HiddenSignature } from '../../signatures/hidden.js';
import type { ListUse } from '../../signatures/rest-uses.js';
import { isOptional } from '../../syntax/declarations.js';
import { isSuper, isThis, ownerOfAccess, unwrap } from '../../syntax/nodes.js';
import { argumentsUses } from '../../syntax/references.js';
import type { Form } from '../../types/forms.js';
import { isOpen } from '../../types/openness.js';
import { joinUnion } from '../../types/printing.js';
import { Retyping } from '../safety/retyping.js';
import { unusedChecksOf } from '../safety/unused-checks.js';
import { gapLike, replace, type Edit, type Repair } from '../text/edits.js';
import { Names, appendParameters, declareLike, declareRest, retype } from '../text/parameters.js';
import { TypeWriter } from '../text/type-writer.js';

/** What the repair needs to know about the member or constructor around a hidden signature. */
export interface Surroundings {
  readonly own: Form;
  /** Every inherited signature, all of which the restored one must take. */
  readonly inherited: readonly Form[];
  /** `Parameters<Base['m']>` or `ConstructorParameters<typeof Base>`, where it can be written. */
  readonly reference: string | undefined;
  /** The calls of `super`, where they resolve to `form`. */
  readonly forwarding: { readonly form: Form; readonly calls: readonly ts.Node[] } | undefined;
  readonly canChangeUnseen: () => boolean;
}

export interface Restoration extends Repair {
  /** The list stays, with a type that follows the base. */
  readonly keepsList: boolean;
}

export function restoreSignature(
  project: Project,
  hidden: HiddenSignature,
  around: Surroundings,
): Restoration | undefined {
  const { rest, uses, declaration } = hidden;
  const { forms } = hidden.base.callable;
  const base = forms.find((form) => covers(project, form, forms));
  if (!base || (rest && !ts.isIdentifier(rest.name))) return undefined;
  const writer = new TypeWriter(project, rest ?? declaration, around.own);
  const list = rest && needsList(hidden, base) ? rest : undefined;
  const declare = (): Declared[] | undefined =>
    declareHidden(project, writer, hidden, base, around, !list);
  const edits = list ? typeList(list, hidden, around, declare) : nameEach(hidden, declare());
  if (!edits) return undefined;
  const isSafe =
    !declaration.parameters.some(isOptional) &&
    !base.signature.typeParameters &&
    !(rest && argumentsUses(declaration).length > 0) &&
    covers(project, base, around.inherited) &&
    uses.every((use) => holds(project, use, hidden, base, around)) &&
    around.canChangeUnseen();
  return { edits: [...edits, ...writer.importEdits()], keepsList: list !== undefined, isSafe };
}

function covers(project: Project, form: Form, others: readonly Form[]): boolean {
  return others.every(
    (other) =>
      other.slots.length <= form.slots.length &&
      (!other.rest || form.rest !== undefined) &&
      compareForms(project, form, other).length === 0,
  );
}

/** Whether names cannot stand in for the list: forwarding them would fill in omitted arguments. */
function needsList({ uses, start }: HiddenSignature, base: Form): boolean {
  const slots = base.slots.slice(start);
  const isExact = !base.signature.typeParameters && !slots.some(({ optional }) => optional);
  return !uses.every((use) =>
    use.kind === 'index'
      ? use.index < slots.length
      : use.kind === 'forward' && ts.isSpreadElement(use.node) && isExact,
  );
}

interface Declared {
  /** How it is passed on. */
  readonly value: string;
  readonly text: string;
}

/** The base's parameters from where the list starts, as parameters or as the elements of a tuple. */
function declareHidden(
  project: Project,
  writer: TypeWriter,
  { rest, start, uses, declaration }: HiddenSignature,
  base: Form,
  { reference }: Surroundings,
  asParameters: boolean,
): Declared[] | undefined {
  const names = new Names(declaration, rest ? [rest.name.getText()] : []);
  const isRead = (index: number): boolean =>
    uses.some((use) => (use.kind === 'index' ? use.index === index + (rest ? 0 : start) : rest));
  const mark = (index: number): string =>
    asParameters && !isRead(index) && unusedChecksOf(project).noUnusedParameters ? '_' : '';
  const followsOptional = asParameters && declaration.parameters.some(isOptional);
  const slots = base.slots.slice(start);
  const declared = slots.map((slot, index): Declared | undefined => {
    const type = writer.slot(slot) ?? (reference && `${reference}[${String(start + index)}]`);
    if (type === undefined) return undefined;
    const value = mark(index) + names.like(slot);
    const isOmittable = followsOptional || slots.slice(index).every(({ optional }) => optional);
    const stated = slot.optional && !isOmittable ? joinUnion([type, 'undefined']) : type;
    return { value, text: declareLike(value, stated, isOmittable ? 'optional' : 'required') };
  });
  if (!base.rest || !rest) return allDefined(declared);
  const name = mark(slots.length) + names.like(base.rest);
  const text = declareRest(writer, base.rest, name);
  return allDefined([...declared, text === undefined ? undefined : { value: `...${name}`, text }]);
}

function typeList(
  list: ts.ParameterDeclaration,
  { start, uses, base }: HiddenSignature,
  { reference }: Surroundings,
  declare: () => Declared[] | undefined,
): Edit[] | undefined {
  const isWhole = start === 0 && base.callable.forms.length === 1 && reference !== undefined;
  const elements = isWhole ? undefined : declare()?.map(({ text }) => text);
  const type = isWhole ? reference : elements && `[${elements.join(', ')}]`;
  return type === undefined ? undefined : [retype(list, type), ...uses.flatMap(withoutCast)];
}

function nameEach(
  { rest, start, uses, declaration }: HiddenSignature,
  declared: readonly Declared[] | undefined,
): Edit[] | undefined {
  if (!declared) return undefined;
  const texts = declared.map(({ text }) => text);
  const values = declared.map(({ value }) => value);
  return [
    ...(rest
      ? [replace(rest, texts.join(`,${gapLike(rest)}`))]
      : appendParameters(declaration, texts)),
    ...uses.flatMap((use) => {
      const value =
        use.kind === 'index' ? values[use.index - (rest ? 0 : start)] : rest && values.join(', ');
      return value ? replace(use.node, value) : [];
    }),
  ];
}

/** The cast that made an untyped list acceptable to `super` may not fit the typed one. */
function withoutCast({ kind, node }: ListUse): Edit[] {
  if (kind !== 'forward') return [];
  const list = ts.isSpreadElement(node) ? node.expression : node;
  return unwrap(list) !== list ? [replace(list, unwrap(list).getText())] : [];
}

function holds(
  project: Project,
  use: ListUse,
  { start, rest, declaration }: HiddenSignature,
  base: Form,
  { forwarding }: Surroundings,
): boolean {
  const isSuperCall = (call: ts.Node): boolean =>
    forwarding?.form === base && forwarding.calls.includes(call);
  // `arguments` stays as it is wherever no index is rewritten.
  if (!rest && (use.kind !== 'index' || use.index < start)) return true;
  if (use.kind === 'forward') {
    if (!ts.isSpreadElement(use.node))
      return start === 0 && forwarding?.form === base && appliesSuper(use.call, declaration);
    const passed: readonly ts.Expression[] = use.call.arguments ?? [];
    const isInPlace = passed.length === start + 1 && passed[start] === use.node;
    return isInPlace && isSuperCall(use.call) && !passed.slice(0, start).some(ts.isSpreadElement);
  }
  if (use.kind === 'length') return ts.isTemplateSpan(use.node.parent);
  if (use.kind !== 'index' || ts.isCallExpression(use.node)) return false;
  const position = rest ? start + use.index : use.index;
  const slot = base.slots[position];
  if (!slot) return false;
  const retyping = new Retyping(project, (call, index) => isSuperCall(call) && index === position);
  if (retyping.isForwarded(use.node)) return true;
  const values = valuesOf(slot);
  const absent = slot.optional ? [project.checker.getUndefinedType()] : [];
  return (
    !values.some((value) => isOpen(project, value)) &&
    retyping.expression(use.node, [...values.map(({ type }) => type), ...absent])
  );
}

/** `super.member.apply(this, list)`. */
function appliesSuper(
  call: ts.CallExpression | ts.NewExpression,
  { name }: ts.SignatureDeclaration,
): boolean {
  const method = ownerOfAccess(call.expression, 'apply');
  const owner =
    method && name && ts.isIdentifier(name) ? ownerOfAccess(method, name.text) : undefined;
  const receiver = call.arguments?.[0];
  return owner !== undefined && isSuper(owner) && receiver !== undefined && isThis(receiver);
}
