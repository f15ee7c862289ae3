import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { compareForms } from '../../../compare/signatures/comparison.js';
import type { Form } from '../../../compare/signatures/forms.js';
import { mayBe } from '../../../compare/types/scope.js';
import { dueTasks, type Repair } from '../../../edits/repair.js';
import { claimImports, dropsCleanly, orphansOf } from '../../../edits/safety/unused-names.js';
import {
  asArgument,
  declareParameters,
  documentParameters,
  isAnnotated,
  parametersLike,
  tupleOf,
} from '../../../edits/signature/declaration.js';
import { tagOf } from '../../../edits/signature/param-tags.js';
import { retype } from '../../../edits/signature/parameters.js';
import type { Edit } from '../../../edits/text/apply.js';
import { removeStatement, replace } from '../../../edits/text/edits.js';
import { Names } from '../../../edits/text/names.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { isProvedFix, PROVED_FIX, REFACTORING, weakest } from '../../../edits/verdict.js';
import { asSuperCall } from '../../../model/super-calls.js';
import type { Project } from '../../../support/project.js';
import { isInJavaScript, isOptional, parametersOf } from '../../../syntax/declarations.js';
import {
  contains,
  findAll,
  isFallback,
  isSuper,
  isThis,
  isWritten,
  unwrap,
  wrapped,
  type Invocation,
} from '../../../syntax/nodes.js';
import { argumentsUses, referencesTo } from '../../../syntax/references.js';
import { isBuiltInSource } from '../../../syntax/source-files.js';
import { isDocumented } from '../../../syntax/tags.js';
import { elementsOf, type ListElement, type ListElements } from '../elements.js';
import type { HiddenSignature } from '../hidden-signatures.js';
import type { ListUse } from '../list-uses.js';
import {
  covers,
  judgeRestoration,
  statesType,
  type Restoring,
  type SignatureOwner,
} from './restoring.js';

export interface Restoration extends Repair {
  /** The list stays, with a type that follows the base. */
  readonly keepsList: boolean;
}

export function restoreSignature(
  project: Project,
  hidden: HiddenSignature,
  owner: SignatureOwner,
): Restoration | undefined {
  const { rest, declaration } = hidden;
  const { forms } = hidden.base.callable;
  const base = forms.find((form) => covers(project, form, forms));
  if (!base) return undefined;
  // The compiler would refuse the result against the class's other interface.
  const isUnrelated = (other: Form): boolean =>
    [compareForms(project, base, other), compareForms(project, other, base)].every((faults) =>
      faults.some(({ kind }) => kind === 'narrowed'),
    );
  if (owner.inherited.some((other) => !forms.includes(other) && isUnrelated(other)))
    return undefined;
  const restoring = { project, hidden, base, owner };
  const listed = elementsOf(project, hidden);
  const named = listed && canBeNamed(restoring, listed) ? nameEach(restoring, listed) : undefined;
  const isTyped = isInJavaScript(declaration) ? isAnnotated(project, declaration) : true;
  if (!rest || !isTyped || !ts.isIdentifier(rest.name)) return named;
  // A fix must not bring about unused parameters, nor rewrite the documentation of TypeScript.
  const prefersNames =
    listed &&
    (listed.statements.length > 0 ||
      isInJavaScript(rest) ||
      (readsLast(restoring) && !isDocumented(declaration)));
  if (named && prefersNames) return named;
  const typed = typeList(restoring, rest);
  const needsList = isDocumented(declaration) || hidden.uses.some(({ kind }) => kind === 'forward');
  return typed && (isProvedFix(typed) || needsList || !named)
    ? typed
    : named && { ...named, ...weakest(named, REFACTORING) };
}

function readsLast({ hidden: { uses, start }, base }: Restoring): boolean {
  const last = base.slots.length - 1 - start;
  const hasOptional = base.slots.slice(start).some(({ optional }) => optional);
  return uses.some((use) =>
    use.kind === 'index'
      ? use.index === last && !base.rest
      : use.kind === 'forward' && !hasOptional,
  );
}

/** Whether names can stand in for the list: passing them on would fill in omitted arguments. */
function canBeNamed(
  { project, hidden, base }: Restoring,
  { elements, tail }: ListElements,
): boolean {
  const { uses, start, rest, declaration } = hidden;
  const slots = base.slots.slice(start);
  const hasOptional = slots.some(({ optional }) => optional);
  const seesCount =
    base.declaration !== undefined &&
    (argumentsUses(base.declaration).length > 0 ||
      (hasOptional && isBuiltInSource(project, base.declaration)));
  // `arguments` holds what was passed, whatever the parameters hold by now.
  const arePlain = parametersOf(declaration).every(
    ({ name, initializer }) =>
      ts.isIdentifier(name) && !initializer && !referencesTo(project, name).some(isWritten),
  );
  const isExact = (call: Invocation): boolean =>
    !seesCount &&
    !base.signature.typeParameters &&
    (!hasOptional || !!asSuperCall(call)) &&
    (!!rest || arePlain);
  return (
    elements.length <= slots.length &&
    !tail &&
    uses.every((use) =>
      use.kind === 'forward'
        ? isExact(use.call) && !uses.some(({ kind }) => kind === 'shift')
        : use.kind === 'index' || use.kind === 'pattern' || use.kind === 'shift',
    )
  );
}

function finish(
  restoring: Restoring,
  writer: TypeWriter,
  edits: readonly Edit[],
  removed: readonly ts.Node[],
  listed?: ListElements,
): Restoration {
  const { project, hidden } = restoring;
  const dropped = removed.flatMap((node) =>
    findAll(node, ts.isTypeNode, (inner) => !ts.isTypeNode(inner)),
  );
  const written = edits.map(({ text }) => text).join();
  writer.release(orphansOf(dropped, written));

  const isClean = dropsCleanly(project, dropped);
  const leavesError = !isClean && project.program.getCompilerOptions().noUnusedLocals === true;
  const isTypeOnly =
    hidden.rest !== undefined &&
    !listed?.statements.length &&
    isClean &&
    // A list with a type of its own may be wider than the base's, and its reads rely on that type.
    hidden.kind === 'replaced';
  const { tasks = [], ...verdict } = judgeRestoration(restoring, listed, isTypeOnly);
  return {
    edits: [...edits, ...claimImports(dropped, written), ...writer.importEdits()],
    keepsList: !listed,
    ...weakest(verdict, isTypeOnly ? PROVED_FIX : REFACTORING),
    tasks: [...tasks, ...dueTasks({ 'remove what is no longer used': leavesError })],
  };
}

/** The casts that only made the untyped list, or an element of it, acceptable. Outermost first. */
function castsOf(
  { project, hidden, base, owner }: Restoring,
  use: ListUse,
): ts.AssertionExpression[] {
  if (use.kind !== 'forward' && use.kind !== 'index') return [];
  const value = ts.isSpreadElement(use.node) ? use.node.expression : wrapped(use.node);
  const casts = findAll(value, ts.isAssertionExpression).filter(
    (cast) => unwrap(cast) === unwrap(value),
  );
  if (use.kind === 'forward' || owner.forwarding?.calls.some(({ node }) => node === value.parent))
    return casts;
  const slot = base.slots[use.index + (hidden.rest ? hidden.start : 0)];
  return slot && casts[0] && statesType(project, casts[0].type, slot) ? casts : [];
}

function typeList(restoring: Restoring, list: ts.ParameterDeclaration): Restoration | undefined {
  const { project, hidden, base, owner } = restoring;
  const { start, uses, declaration } = hidden;
  const { reference } = owner;
  const writer = new TypeWriter(project, list, owner.own);
  const names = new Names(declaration, [list.name.getText()]);
  const isWhole = start === 0 && hidden.base.callable.forms.length === 1 && reference !== undefined;
  const elements = isWhole
    ? undefined
    : parametersLike(writer, base, [start, Infinity], {
        nameAt: (slot) => ({ name: names.like(slot) }),
        reference,
        followsOptional: false,
      });
  const type = isWhole ? reference : elements && tupleOf(elements);
  if (type === undefined) return undefined;
  const casts = uses.flatMap((use) => castsOf(restoring, use).slice(0, 1));
  const description = tagOf(list)?.description;
  const typed = isInJavaScript(list)
    ? documentParameters(
        project,
        declaration,
        [{ name: list.name.getText(), kind: 'rest', type, description }],
        list,
      )
    : [retype(list, type)];
  const uncast = casts.map((cast) => replace(wrapped(cast), unwrap(cast).getText()));
  return finish(restoring, writer, [...typed, ...uncast], [list, ...casts]);
}

/** `run(...args)` and `super.run.apply(this, args)` become `run(a, b)` and `super.run(a, b)`. */
function passNames(
  { node, call }: ListUse & { kind: 'forward' },
  values: readonly string[],
): Edit[] {
  const callee = unwrap(call.expression);
  if (ts.isSpreadElement(node) || !tsutils.isAccessExpression(callee))
    return [replace(node, values.join(', '))];
  const [receiver] = call.arguments ?? [];
  const isDirect =
    receiver &&
    isThis(receiver) &&
    tsutils.isAccessExpression(callee.expression) &&
    (isSuper(callee.expression.expression) || isThis(callee.expression.expression));
  const passed = isDirect || !receiver ? values : [receiver.getText(), ...values];
  return [
    {
      start: callee.expression.end,
      end: call.end,
      text: `${isDirect ? '' : '.call'}(${passed.join(', ')})`,
    },
  ];
}

function nameEach(restoring: Restoring, listed: ListElements): Restoration | undefined {
  const { project, hidden, base, owner } = restoring;
  const { rest, start, uses, declaration } = hidden;
  const { elements, statements } = listed;
  const writer = new TypeWriter(project, rest ?? declaration, owner.own);
  const names = new Names(declaration, rest ? [rest.name.getText()] : []);
  const forwards = uses.filter((use) => use.kind === 'forward');
  const declared = parametersLike(
    writer,
    base,
    [start, rest || forwards.length > 0 ? Infinity : base.slots.length],
    {
      nameAt(slot, position) {
        const element = elements[position - start];
        const isRead = element !== undefined || forwards.length > 0;
        const name = element?.variable?.text ?? (isRead ? '' : '_') + names.like(slot);
        return { name, initializer: element?.fallback?.getText() };
      },
      reference: owner.reference,
      followsOptional: declaration.parameters.some(isOptional),
    },
  );
  // A default does not cover `null`.
  const losesNull = (element: ListElement | undefined, index: number): boolean => {
    const slot = base.slots[start + index];
    return (
      !!element?.fallback &&
      isFallback(element.fallback.parent) &&
      !!slot &&
      mayBe(slot.type, ts.TypeFlags.Null)
    );
  };
  if (!declared || elements.some(losesNull)) return undefined;
  const before = rest ? [] : parametersOf(declaration).map(({ name }) => name.getText());
  const values = [...before, ...declared.map(asArgument)];
  const casts = uses.flatMap((use) => castsOf(restoring, use).slice(0, 1));
  const reads = elements.flatMap((element, index) =>
    (element?.reads ?? []).map((read) => {
      const cast = casts.find((found) => contains(found, read));
      return replace(cast ? wrapped(cast) : read, declared[index]?.name ?? '');
    }),
  );
  const edits = [
    ...declareParameters(project, declaration, declared, rest),
    ...statements.map(removeStatement),
    ...reads,
    ...forwards.flatMap((use) => passNames(use, values)),
  ];
  const unnamed = casts.filter(
    (cast) => !statements.some((statement) => contains(statement, cast)),
  );
  return finish(
    restoring,
    writer,
    edits,
    [...(rest ? [rest] : []), ...statements, ...unnamed],
    listed,
  );
}
