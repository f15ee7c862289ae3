import ts from '../compiler/typescript.cjs';
import type { Project } from '../project.js';
import { valuesOf } from '../signatures/arguments.js';
import type { HiddenSignature } from '../signatures/hidden.js';
import type { ListUse } from '../signatures/rest-uses.js';
import { compareForms } from '../signatures/comparison.js';
import { isOptional } from '../syntax/declarations.js';
import { unwrap } from '../syntax/nodes.js';
import { argumentsUses } from '../syntax/references.js';
import type { Form, Slot } from '../types/forms.js';
import { isOpen } from '../types/openness.js';
import { allDefined, asOperand } from '../types/printing.js';
import { gapLike, replace, type Edit, type Repair } from './edits.js';
import { Names, appendParameters, declareLike, retype } from './parameters.js';
import { Retyping } from './retyping.js';
import { TypeWriter } from './type-writer.js';
import { unusedChecksOf } from './unused-checks.js';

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
  const { rest, start, uses, declaration } = hidden;
  const { forms } = hidden.base.callable;
  const covers = (form: Form, others: readonly Form[]): boolean =>
    others.every(
      (other) =>
        other.slots.length <= form.slots.length && compareForms(project, form, other).length === 0,
    );
  const base = forms.find((form) => covers(form, forms));
  if (!base || (rest && !ts.isIdentifier(rest.name))) return undefined;
  const slots = base.slots.slice(start);
  const offset = rest ? 0 : start;
  const isNamed = (use: ListUse): boolean =>
    use.kind === 'index'
      ? !rest || use.index < slots.length
      : !rest ||
        (use.kind === 'forward' &&
          ts.isSpreadElement(use.node) &&
          !slots.some(({ optional }) => optional));
  const keepsList =
    !uses.every(isNamed) ||
    (!!rest &&
      base.signature.typeParameters !== undefined &&
      uses.some(({ kind }) => kind === 'forward'));
  const writer = new TypeWriter(project, rest ?? declaration, around.own);
  const names = new Names(declaration, rest ? [rest.name.getText()] : []);
  const given = slots.map((slot) => names.like(slot));
  const restName = base.rest && (rest?.name.getText() ?? names.like(base.rest));
  const isUsed = (index: number): boolean =>
    uses.some((use) =>
      use.kind === 'index' ? use.index - offset === index : rest && use.kind === 'forward',
    );
  const mindsUnused = !keepsList && unusedChecksOf(project).noUnusedParameters;
  const followsOptional = declaration.parameters.some(isOptional);
  const typeOf = (slot: Slot, index: number): string | undefined =>
    writer.slot(slot) ?? (around.reference && `${around.reference}[${String(start + index)}]`);
  const declare = (): string[] | undefined => {
    const named = slots.map((slot, index) => {
      const type = typeOf(slot, index);
      const name = `${mindsUnused && !isUsed(index) ? '_' : ''}${given[index] ?? ''}`;
      const isLast = slots.slice(index).every(({ optional }) => optional);
      if (type && slot.optional && !isLast)
        return declareLike(name, `${asOperand(type, '|')} | undefined`, 'required');
      return (
        type &&
        declareLike(
          name,
          type,
          slot.optional || (followsOptional && !keepsList) ? 'optional' : 'required',
        )
      );
    });
    const tail =
      base.rest && (keepsList || uses.some(({ kind }) => kind === 'forward'))
        ? base.rest
        : undefined;
    const element = tail && writer.slot(tail);
    const more = tail
      ? [element && restName && declareLike(restName, `${asOperand(element, 'tighter')}[]`, 'rest')]
      : [];
    return allDefined([...named, ...(rest ? more : [])]);
  };

  let edits: Edit[] | undefined;
  if (rest && keepsList) {
    const tuple = (): string | undefined => declare()?.join(', ').replace(/^.*$/s, '[$&]');
    const type = (start === 0 && forms.length === 1 ? around.reference : undefined) ?? tuple();
    edits = type === undefined ? undefined : [retype(rest, type), ...uses.flatMap(withoutCast)];
  } else {
    const texts = declare();
    const forwarded = [...given, ...(restName ? [`...${restName}`] : [])].join(', ');
    edits = texts && [
      ...(rest
        ? [replace(rest, texts.join(`,${gapLike(rest)}`))]
        : appendParameters(declaration, texts)),
      ...uses.flatMap((use) => {
        const name = use.kind === 'index' ? given[use.index - offset] : rest && forwarded;
        return name ? replace(use.node, name) : [];
      }),
    ];
  }
  if (!edits) return undefined;
  const isSafe =
    !followsOptional &&
    !base.signature.typeParameters &&
    !(rest && argumentsUses(declaration).length > 0) &&
    covers(base, around.inherited) &&
    uses.every((use) => holds(project, use, hidden, base, around)) &&
    around.canChangeUnseen();
  return { edits: [...edits, ...writer.importEdits()], keepsList, isSafe };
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
  { start, rest }: HiddenSignature,
  base: Form,
  { forwarding }: Surroundings,
): boolean {
  const isSuperCall = (call: ts.Node): boolean =>
    forwarding?.form === base && forwarding.calls.includes(call);
  // `arguments` stays as it is wherever no index is rewritten.
  if (!rest && (use.kind !== 'index' || use.index < start)) return true;
  if (use.kind === 'forward') {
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
