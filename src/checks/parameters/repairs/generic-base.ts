import * as ts from 'typescript';
import { lostValues } from '../../../compare/signatures/arguments.js';
import { type Slot, slotAt } from '../../../compare/signatures/forms.js';
import { isAny, mayBe, NO_SCOPE, resolve } from '../../../compare/types/scope.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { orphansOf } from '../../../edits/safety/unused-names.js';
import type { Edit } from '../../../edits/text/apply.js';
import { appendTo, insertAt, replace } from '../../../edits/text/edits.js';
import { Names } from '../../../edits/text/names.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { type MemberView, overriddenBy } from '../../../model/bases/inherited-members.js';
import type { Link, Member, Shape } from '../../../model/bases/shapes.js';
import { promisedBy } from '../../../model/callables.js';
import { allDefined, cached, groupBy, sole, uniqueBy } from '../../../support/collections.js';
import { LIMITS } from '../../../support/limits.js';
import { memoize, type Project } from '../../../support/project.js';
import { capitalize } from '../../../support/words.js';
import { copyOf } from '../../../syntax/copying.js';
import {
  bareName,
  isInJavaScript,
  isRest,
  parametersOf,
  plainName,
} from '../../../syntax/declarations.js';
import { namedBaseOf } from '../../../syntax/heritage-clauses.js';
import { contains, findAll } from '../../../syntax/nodes.js';
import { occurrencesIn } from '../../../syntax/references.js';
import type { ParameterFinding } from '../families.js';
import { losesNullish } from '../harmless.js';
import { counterpartOf } from './narrowed-parts.js';
import {
  editableNodeOf,
  linksToward,
  plansOf,
  signatureOf,
  typeParameterAt,
  type TypeParameterPlan,
} from './type-parameter-plans.js';

//   class Handler { handle(signal: Signal) {} }              class Handler<TSignal extends Signal = Signal> { handle(signal: TSignal) {} }
//   class Keys extends Handler { handle(signal: Key) {} }    class Keys extends Handler<Key> { handle(signal: Key) {} }

type FileEdit = readonly [ts.SourceFile, Edit];

/** A type parameter of the base or of a class in between, and the edits that give it that. */
interface Passing {
  readonly index: number;
  readonly name: string;
  readonly edits: readonly FileEdit[];
}

export interface GenericBase extends Repair {
  /** What follows "Give". */
  readonly wording: string;
}

/** After the value: `Txn` for `txn`, or `TTxn` where that is the file's habit or the name is taken. */
function nameFor(project: Project, node: ts.Node, { uses, existing }: TypeParameterPlan): string {
  const constraint = [...uses.map(({ part }) => part), ...(existing ? [existing] : [])];
  const [first] = uses.map(({ part }) => part);
  const whole = uses
    .map(({ part }) => (ts.isUnionTypeNode(part.parent) ? part.parent : part).parent)
    .find(ts.isParameter);
  const typeName =
    first && ts.isTypeReferenceNode(first) && /\w+$/.exec(first.typeName.getText())?.[0];
  // An element of `sessions` is a session.
  const around = ts.findAncestor(first, ts.isParameter);
  const written =
    (whole && plainName(whole)) ??
    (typeName || (around && plainName(around)?.replace(/(?<=[^s])s$/, '')));
  const word = capitalize(bareName(written).replaceAll('$', '')) || 'Value';
  const file = node.getSourceFile();
  const others = findAll(file, ts.isTypeParameterDeclaration).map(({ name }) => name.text);
  const hasPrefixes =
    others.filter((name) => /^T[A-Z]/.test(name)).length * 2 >
    others.filter((name) => name.length > 1).length;
  const isFree = (name: string): boolean =>
    // A class in between may have to import the constraint.
    [node, ...constraint].every((around) => !occurrencesIn(around).has(name)) &&
    !findAll(node, ts.isTypeParameterDeclaration).some((one) => one.name.text === name) &&
    !project.checker.resolveName(
      name,
      node,
      ts.SymbolFlags.Type | ts.SymbolFlags.Value | ts.SymbolFlags.Alias,
      false,
    );
  return (
    [...(hasPrefixes ? [] : [word]), `T${word}`, `${word}Type`].find(isFree) ??
    new Names(file).fresh(`T${word}`)
  );
}

/** Puts an argument into a heritage clause, after the defaults of those that it leaves out. */
function giveArgument(
  project: Project,
  { node, base, scope }: Link,
  { index }: Passing,
  text: string,
): FileEdit[] | undefined {
  if (
    !ts.isExpressionWithTypeArguments(node) ||
    !namedBaseOf(project, node) ||
    isInJavaScript(node)
  )
    return undefined;
  const { typeArguments: given } = node;
  const writer = new TypeWriter(project, node);
  const skipped =
    editableNodeOf(project, base)?.typeParameters?.slice(given?.length ?? 0, index) ?? [];
  const texts = allDefined([
    ...skipped.map((one) => one.default && writer.annotation({ node: one.default, scope })),
    text,
  ]);
  const old = given?.[index];
  if (!texts) return undefined;
  if (old) writer.release(orphansOf([old], text));
  const edits = old
    ? old.getText() === text
      ? []
      : [replace(old, text)]
    : given
      ? appendTo(given, texts)
      : [insertAt(node.end, `<${texts.join(', ')}>`)];
  return [...edits, ...writer.importEdits()].map((edit) => [node.getSourceFile(), edit]);
}

/** Hands a subtype's argument, or its own type parameter, to each base on the way up. */
function passUp(
  project: Project,
  plan: TypeParameterPlan,
  base: Shape,
  shape: Shape,
  text: string,
): FileEdit[] | undefined {
  const edits = linksToward(shape, base).map((link) => {
    const above = plan.typeArguments.get(link.base);
    // A parent that narrows alike gives the argument itself.
    if (above)
      return above.text === text ? passUp(project, plan, base, link.base, text) : undefined;
    const passing = passingOf(project, plan)(base)(link.base);
    const own = passing && giveArgument(project, link, passing, text);
    return own && [...passing.edits, ...own];
  });
  return allDefined(edits)?.flat();
}

const passingOf = memoize((project, plan: TypeParameterPlan) =>
  cached((base: Shape) =>
    cached((shape: Shape): Passing | undefined => {
      const node = editableNodeOf(project, shape);
      const wide = plan.existing
        ? (plan.existing.default ?? plan.existing.constraint)
        : plan.uses[0]?.part;
      if (!node?.name) return undefined;
      const [link] = shape === base ? [] : linksToward(shape, base);
      const above = link && passingOf(project, plan)(base)(link.base);
      if (link && !above) return undefined;
      const given =
        above && ts.isExpressionWithTypeArguments(link.node)
          ? link.node.typeArguments?.[above.index]
          : undefined;
      const existing = link ? typeParameterAt(given) : plan.existing;
      const name = existing?.name.text ?? nameFor(project, node, plan);

      const writer = new TypeWriter(project, node);
      const old = given ?? wide;
      const type =
        old &&
        (contains(node, old)
          ? copyOf(old, () => undefined)
          : writer.annotation({ node: old, scope: link?.scope ?? NO_SCOPE }));
      if (!existing && !type) return undefined;
      // Nothing but `[]` is a `never[]`.
      const constraint =
        type === 'unknown' ? '' : ` extends ${type === 'never[]' ? 'unknown[]' : (type ?? '')}`;
      const declared = `${name}${constraint} = ${type ?? ''}`;
      const added = existing
        ? []
        : node.typeParameters
          ? appendTo(node.typeParameters, [declared])
          : [insertAt(node.name.end, `<${declared}>`)];
      const retyped = plan.uses.flatMap(({ member, annotationIn, part }) => {
        const [theirs, own] = [signatureOf(member), signatureOf(shape.members.get(member.key))];
        const whole = theirs && annotationIn(theirs);
        const found = whole && own && counterpartOf(project, part, whole, annotationIn(own));
        return found &&
          contains(node, found) &&
          found.getText() !== name &&
          !isAny(project.checker.getTypeFromTypeNode(found))
          ? replace(found, name)
          : [];
      });
      const passed = link ? passUp(project, plan, base, shape, name) : [];
      const edits = [...added, ...retyped, ...(existing ? [] : writer.importEdits())].map(
        (edit): FileEdit => [node.getSourceFile(), edit],
      );
      const index = existing
        ? (node.typeParameters?.indexOf(existing) ?? 0)
        : (node.typeParameters?.length ?? 0);
      return passed && { index, name, edits: [...passed, ...edits] };
    }),
  ),
);

/** The topmost member that takes the very type which the override narrows. */
function widestOf(project: Project, member: Member, position: number): Member {
  const slotIn = (view: MemberView): Slot | undefined => {
    const form = sole(promisedBy(project, view)?.forms);
    return form && slotAt(form, position);
  };
  const own = slotIn({ member, scope: NO_SCOPE });
  const above = overriddenBy(project, member.owner, member.key).find((other) => {
    const theirs = slotIn(other);
    return (
      own &&
      theirs &&
      !other.isIgnored &&
      !isAny(resolve(theirs.type).type) &&
      lostValues(project, own, theirs).length === 0
    );
  });
  return above ? widestOf(project, above.member, position) : member;
}

/** In an editor it settles the family in the file at once. The command takes each subtype on its own. */
export function makeBaseGeneric(
  project: Project,
  { override, faults }: ParameterFinding,
  within: ts.SourceFile | undefined,
): GenericBase | undefined {
  const [{ overridden, position, slot }] = faults;
  // No argument makes up for a `null` or an omitted value that callers may pass.
  if (faults.some(losesNullish) || override.isInherited || mayBe(slot.type, ts.TypeFlags.Never))
    return undefined;
  const member = widestOf(project, overridden.member, position);
  const base = member.owner;
  const node = editableNodeOf(project, base);
  const theirs = signatureOf(member);
  const parameter = theirs && (parametersOf(theirs)[position] ?? parametersOf(theirs).find(isRest));
  if (!node || !parameter) return undefined;
  const plan = plansOf(
    project,
    within,
  )(base).find(
    ({ uses, typeArguments }) =>
      typeArguments.has(override.shape) && uses.some(({ part }) => contains(parameter, part)),
  );
  if (within && plan && plan.uses.length + plan.typeArguments.size > LIMITS.familyEdits)
    return undefined;
  const passing = plan && passingOf(project, plan)(base)(base);
  if (!plan || !passing) return undefined;
  const editsOf = (shape: Shape): FileEdit[] | undefined =>
    passUp(project, plan, base, shape, plan.typeArguments.get(shape)?.text ?? '');
  const own = editsOf(override.shape);
  if (!own) return undefined;
  const all = [
    ...new Set([
      ...own,
      ...(within ? [...plan.typeArguments.keys()].flatMap((shape) => editsOf(shape) ?? []) : []),
    ]),
  ];
  const unique = (edits: readonly FileEdit[]): Edit[] =>
    uniqueBy(
      edits.map(([, edit]) => edit),
      (edit) => JSON.stringify(edit),
    );
  if (within && all.some(([file]) => file !== within)) return undefined;
  const [inBase, below] = within
    ? [all, []]
    : [passing.edits, all.filter((edit) => !passing.edits.includes(edit))];
  return {
    ...suggestion(unique(inBase)),
    base: node,
    subtypeEdits: new Map(
      [...groupBy(below, ([file]) => file)].map(([file, edits]) => [file, unique(edits)]),
    ),
    wording: plan.existing
      ? `each subtype its argument for \`${passing.name}\` of \`${base.name}\``
      : `\`${base.name}\` the type parameter \`${passing.name}\`, and each subtype its argument`,
  };
}
