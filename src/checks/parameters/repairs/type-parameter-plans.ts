import * as ts from 'typescript';
import { Sameness } from '../../../compare/assignability/sameness.js';
import {
  compose,
  declarationOfTypeParameter,
  NO_SCOPE,
  resolve,
  type Scope,
} from '../../../compare/types/scope.js';
import { type NewParameter, tupleOf } from '../../../edits/signature/declaration.js';
import { canMarkOptional } from '../../../edits/signature/parameters.js';
import { Names } from '../../../edits/text/names.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { withAncestors } from '../../../model/bases/ancestors.js';
import type { Link, Member, Shape } from '../../../model/bases/shapes.js';
import { overrideAt } from '../../../model/own-function.js';
import { type Subtype, subtypesOf } from '../../../model/references/subtypes.js';
import { allDefined, cached, sole } from '../../../support/collections.js';
import { memoize, type Project } from '../../../support/project.js';
import { copyOf } from '../../../syntax/copying.js';
import {
  annotationOf,
  bodyOf,
  functionOf,
  isClassOrInterface,
  isInJavaScript,
  isOptional,
  isRest,
  parametersOf,
  plainName,
} from '../../../syntax/declarations.js';
import { contains } from '../../../syntax/nodes.js';
import { referencesIn } from '../../../syntax/references.js';
import { isOwnSource } from '../../../syntax/source-files.js';
import { overrideFaultsOf } from '../override-faults.js';
import { counterpartOf, isBoundToMember, isInput, narrowedPartsOf } from './narrowed-parts.js';

// Which annotations of a base one type parameter would stand for, and what each subtype would put for it.

const MANY_USES = 5;

/** A part of an annotation in a member of the base. */
export interface Use {
  readonly member: Member;
  /** Finds the whole annotation in the base's function, and in that of a subtype. */
  readonly annotationIn: (declaration: ts.SignatureDeclaration) => ts.TypeNode | undefined;
  readonly part: ts.TypeNode;
}

interface TypeArgument {
  readonly type: ts.Type | undefined;
  readonly text: string;
}

export interface TypeParameterPlan {
  /** Set where the base has it already. */
  readonly existing: ts.TypeParameterDeclaration | undefined;
  readonly uses: Use[];
  readonly typeArguments: Map<Shape, TypeArgument>;
}

/** An interface that merges with a class may leave out a type parameter that has a default. */
export function editableNodeOf(
  project: Project,
  { type, node: declared }: Shape,
): ts.ClassLikeDeclaration | ts.InterfaceDeclaration | undefined {
  const node = declared ?? sole(type.getSymbol()?.declarations?.filter(ts.isInterfaceDeclaration));
  const isWhole =
    type.isClassOrInterface() &&
    (type.localTypeParameters?.length ?? 0) === (node?.typeParameters?.length ?? 0);
  return isWhole && node?.name && isOwnSource(project, node) && !isInJavaScript(node)
    ? node
    : undefined;
}

/** The one signature of a member that is no overload set. */
export function signatureOf(member: Member | undefined): ts.SignatureDeclaration | undefined {
  const declaration = sole(member?.declarations);
  const type = declaration && annotationOf(declaration);
  return type && ts.isFunctionTypeNode(type) ? type : declaration && functionOf(declaration);
}

/** The base's type parameters in the terms of a subtype. */
function scopeOf(shape: Shape, base: Shape): Scope {
  const link = shape === base ? undefined : linksToward(shape, base)[0];
  return link ? compose(scopeOf(link.base, base), link.scope) : NO_SCOPE;
}

export function linksToward(shape: Shape, base: Shape): Link[] {
  return shape.links.filter((link) => withAncestors(link.base).includes(base));
}

/** The type parameter of a class or interface that an annotation is. */
export function typeParameterAt(
  node: ts.TypeNode | undefined,
): ts.TypeParameterDeclaration | undefined {
  const owner = node && ts.isTypeReferenceNode(node) && ts.findAncestor(node, isClassOrInterface);
  return (owner || undefined)?.typeParameters?.find(({ name }) => name.text === node?.getText());
}

/** `f(x: number, covar: number, ...args: number[])` has `[covar: number, ...args: number[]]` for the base's rest parameter. */
function tupleArgument(
  project: Project,
  own: ts.SignatureDeclaration,
  start: number,
): TypeArgument | undefined {
  const override = overrideAt(project, own);
  if (
    !override ||
    !overrideFaultsOf(project, override).some(
      (fault) => fault.kind !== 'uncovered' && fault.position >= start,
    )
  )
    return undefined;
  const [writer, names] = [new TypeWriter(project, own), new Names(own)];
  const elements = allDefined(
    parametersOf(own)
      .slice(start)
      .map((parameter): NewParameter | undefined => {
        const { type } = parameter;
        const text = type
          ? !isBoundToMember(type) && copyOf(type, () => undefined)
          : writer.inferred(parameter);
        const kind = isRest(parameter)
          ? 'rest'
          : isOptional(parameter) && canMarkOptional(parameter)
            ? 'optional'
            : 'required';
        return text
          ? { name: plainName(parameter) ?? names.fresh('options'), type: text, kind }
          : undefined;
      }),
  );
  const list = sole(elements);
  const text = list?.kind === 'rest' ? list.type : elements && tupleOf(elements);
  return text && writer.importEdits().length === 0 ? { type: undefined, text } : undefined;
}

/** A plan for each part of one annotation that some subtype narrows. */
function plansAt(
  project: Project,
  subtypes: readonly Subtype[],
  member: Member,
  annotationIn: Use['annotationIn'],
): TypeParameterPlan[] {
  const declaration = signatureOf(member);
  const whole = declaration && annotationIn(declaration);
  if (!declaration || !whole) return [];
  const owners = subtypes.flatMap(({ shape }) => {
    const own = signatureOf(shape.members.get(member.key));
    return own && !isInJavaScript(own) ? { shape, own } : [];
  });
  const planFor = (
    part: ts.TypeNode,
    argumentOf: (owner: (typeof owners)[number]) => TypeArgument | undefined,
  ): TypeParameterPlan => ({
    existing: typeParameterAt(part),
    uses: [{ member, annotationIn, part }],
    typeArguments: new Map(
      owners.flatMap((owner) => {
        const argument = argumentOf(owner);
        return argument ? [[owner.shape, argument] as const] : [];
      }),
    ),
  });
  if (ts.isParameter(whole.parent) && isRest(whole.parent))
    return [
      planFor(whole, ({ own }) =>
        tupleArgument(project, own, parametersOf(declaration).length - 1),
      ),
    ];

  const narrowedBy = cached(
    ({ shape, own }: (typeof owners)[number]) =>
      narrowedPartsOf(project, scopeOf(shape, member.owner), whole, annotationIn(own)) ?? [],
  );
  const parts = [...new Set(owners.flatMap(narrowedBy).map(({ wide }) => wide))];
  // One subtype may narrow the element of an array, and another the whole.
  return parts
    .filter((part) => !parts.some((other) => other !== part && contains(other, part)))
    .map((part) =>
      planFor(part, (owner) => {
        const isNarrowed = narrowedBy(owner).some(({ wide }) => contains(part, wide));
        const node = isNarrowed
          ? counterpartOf(project, part, whole, annotationIn(owner.own))
          : undefined;
        return (
          node && {
            type: project.checker.getTypeFromTypeNode(node),
            text: copyOf(node, () => undefined),
          }
        );
      }),
    );
}

/** Whether one type parameter can serve both: no subtype narrows them differently, and some narrow them alike. */
function canJoin(project: Project, plan: TypeParameterPlan, other: TypeParameterPlan): boolean {
  const [wide, use] = [plan.existing?.default ?? plan.uses[0]?.part, other.uses[0]];
  if (other.existing) return plan.existing === other.existing;
  if (!wide || !use || !new Sameness(project).ofNodes(wide, NO_SCOPE, use.part, NO_SCOPE))
    return false;
  const shared = [...other.typeArguments].flatMap(([shape, { type, text }]) => {
    const known = plan.typeArguments.get(shape);
    return known ? !!type && (known.type === type || known.text === text) : [];
  });
  if (shared.length === 0 || shared.includes(false)) return false;
  // What flows from a subtype must be narrow in each one that gets an argument, and in no code of the base.
  const base = signatureOf(use.member);
  return (
    isInput(use.part) ||
    (!!base &&
      !bodyOf(base) &&
      [...plan.typeArguments.keys()].every(
        (shape) => other.typeArguments.has(shape) || !shape.members.has(use.member.key),
      ))
  );
}

export const plansOf = memoize((project, within: ts.SourceFile | undefined) =>
  cached((base: Shape): TypeParameterPlan[] => {
    const node = editableNodeOf(project, base);
    const subtypes = subtypesOf(project, base, within);
    const single = [...base.members.values()].flatMap((member) => {
      const declaration = member.declarations[0]?.parent === node ? signatureOf(member) : undefined;
      if (!declaration) return [];
      const finders: Use['annotationIn'][] = [
        ...parametersOf(declaration).map(
          (_, position): Use['annotationIn'] =>
            (own) =>
              parametersOf(own)[position]?.type,
        ),
        ({ type }) => type,
      ];
      return finders.flatMap((annotationIn) => plansAt(project, subtypes, member, annotationIn));
    });
    // A type parameter that an earlier repair has added takes further members too.
    const declared = (
      base.type.isClassOrInterface() ? (base.type.localTypeParameters ?? []) : []
    ).map((type): TypeParameterPlan => {
      const existing = declarationOfTypeParameter(type);
      const given = subtypes.flatMap(({ shape }) => {
        const { node: written, type: argument } = resolve({ type, scope: scopeOf(shape, base) });
        const isOwn =
          written &&
          !typeParameterAt(written) &&
          ts.findAncestor(written, isClassOrInterface) === shape.node;
        return isOwn ? [[shape, { type: argument, text: written.getText() }] as const] : [];
      });
      return { existing, uses: [], typeArguments: new Map(given) };
    });
    const plans = [...declared];
    const flowsIn = ({ uses }: TypeParameterPlan): boolean =>
      uses.some(({ part }) => isInput(part));
    for (const next of [
      ...single.filter(flowsIn),
      ...single.filter((one) => !flowsIn(one) && !one.existing),
    ]) {
      const plan = plans.find((known) => canJoin(project, known, next));
      if (!plan && flowsIn(next)) plans.push(next);
      plan?.uses.push(...next.uses);
      for (const [shape, argument] of next.typeArguments) plan?.typeArguments.set(shape, argument);
    }
    // Beside a type parameter that runs through the base, one for a single odd annotation is clutter.
    const sizeOf = ({ existing, uses }: TypeParameterPlan): number =>
      existing?.default && node
        ? referencesIn(node).filter(({ text }) => text === existing.name.text).length
        : uses.length;
    const isOdd = ({ existing, uses, typeArguments }: TypeParameterPlan): boolean =>
      !existing &&
      uses.length === 1 &&
      new Set([...typeArguments.values()].map(({ text }) => text)).size === 1;
    return plans.some((plan) => sizeOf(plan) >= MANY_USES)
      ? plans.filter((plan) => !isOdd(plan))
      : plans;
  }),
);
