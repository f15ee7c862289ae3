import * as ts from 'typescript';
import { RECEIVER } from '../compare/signatures/comparison.js';
import type { Form } from '../compare/signatures/forms.js';
import { NO_SCOPE, unscoped } from '../compare/types/scope.js';
import { memoize, type Project } from '../support/project.js';
import { functionOf, isRest, parametersOf, plainName } from '../syntax/declarations.js';
import { tagTexts } from '../syntax/tags.js';
import { withAncestors } from './bases/ancestors.js';
import type { Member } from './bases/shapes.js';
import { promisedBy } from './callables.js';

/** What `@covariant` lets the subtypes of a member narrow. */
export interface Covariance {
  readonly isWhole: boolean;
  readonly positions: ReadonlySet<number>;
  /** Where a tagged rest parameter starts, which a tuple may spell out at any length. */
  readonly restStart: number;
}

/** The names that start the text of a tag. A description follows a dash. */
function namesIn(text: string): string[] {
  const list = /^(?!-)[^\s,]+(?:\s*,\s*[^\s,]+)*/.exec(text)?.[0];
  return list?.split(',').map((name) => name.trim().replace(/^\.{3}|`/g, '')) ?? [];
}

function positionsOf(project: Project, member: Member, names: readonly string[]): number[] {
  const view = { member, scope: NO_SCOPE };
  const setter = member.declarations.find(ts.isSetAccessor)?.parameters[0];
  if (setter && names.includes(plainName(setter) ?? '')) return [0];
  return (promisedBy(project, view)?.forms ?? []).flatMap(({ slots, rest, receiver }) => [
    ...[...slots, rest].flatMap((slot, position) => {
      const written = slot?.declaration && plainName(slot.declaration);
      return names.some((name) => name === slot?.name || name === written) ? position : [];
    }),
    ...(receiver && names.includes('this') ? [RECEIVER] : []),
  ]);
}

/** A tag holds for every subtype, so one on a member's own ancestor counts too. */
export const covarianceOf = memoize((project, { owner, key }: Member): Covariance | undefined => {
  const tags = withAncestors(owner).flatMap(({ members }) => {
    const member = members.get(key);
    if (!member) return [];
    return member.declarations
      .flatMap((declaration) => tagTexts(declaration, 'covariant'))
      .map((text) => ({ member, names: namesIn(text) }));
  });
  if (tags.length === 0) return undefined;
  const restStarts = tags.flatMap(({ member, names }) =>
    member.declarations.flatMap((declaration) => {
      const own = functionOf(declaration);
      const start = own
        ? parametersOf(own).findIndex((one) => isRest(one) && names.includes(plainName(one) ?? ''))
        : -1;
      return start < 0 ? [] : start;
    }),
  );
  return {
    restStart: Math.min(...restStarts),
    isWhole: tags.some(({ names }) => names.length === 0),
    positions: new Set(tags.flatMap(({ member, names }) => positionsOf(project, member, names))),
  };
});

export function mayNarrowAt(covariance: Covariance | undefined, position: number): boolean {
  return (
    covariance !== undefined &&
    (covariance.isWhole || covariance.positions.has(position) || position >= covariance.restStart)
  );
}

/** The form with `any` wherever subtypes choose the type. What may be omitted stays so. */
export function loosen({ checker }: Project, form: Form, covariance: Covariance): Form {
  const type = unscoped(checker.getAnyType());
  const { slots, rest } = form;
  return {
    ...form,
    slots: slots.map((slot, position) =>
      mayNarrowAt(covariance, position) ? { ...slot, type } : slot,
    ),
    rest:
      rest && mayNarrowAt(covariance, slots.length)
        ? { ...rest, type, list: type, isOpaque: true }
        : rest,
  };
}

/** The names in a member's own tags that are no parameter of it, and so exempt nothing. */
export function unknownTagNames(
  project: Project,
  member: Member,
): { name: string; declaration: ts.Declaration }[] {
  return member.declarations.flatMap((declaration) => {
    const written = functionOf(declaration)?.parameters.map(plainName) ?? [];
    return tagTexts(declaration, 'covariant')
      .flatMap(namesIn)
      .filter(
        (name) => !written.includes(name) && positionsOf(project, member, [name]).length === 0,
      )
      .map((name) => ({ name, declaration }));
  });
}
