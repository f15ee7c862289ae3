import * as ts from 'typescript';
import { lostValues, rejectsValue, takesUndefined } from '../../../compare/signatures/arguments.js';
import { slotAt } from '../../../compare/signatures/forms.js';
import { alternativesOf, mayBe, NO_SCOPE, unscoped } from '../../../compare/types/scope.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { judgeBody } from '../../../edits/safety/body.js';
import { orphansOf } from '../../../edits/safety/unused-names.js';
import { retype } from '../../../edits/signature/parameters.js';
import { replace } from '../../../edits/text/edits.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { isProvedFix } from '../../../edits/verdict.js';
import { overriddenBy } from '../../../model/bases/inherited-members.js';
import type { Member } from '../../../model/bases/shapes.js';
import { promisedBy, takenBy } from '../../../model/callables.js';
import { overridesIn } from '../../../model/overrides.js';
import { callsOfMember } from '../../../model/references/members.js';
import { subtypesOf } from '../../../model/references/subtypes.js';
import { asSuperCall } from '../../../model/super-calls.js';
import { allDefined, cached, sole } from '../../../support/collections.js';
import { memoize, type Project } from '../../../support/project.js';
import { hasWorkingBody, isStub } from '../../../syntax/bodies.js';
import { bodyOf, isInJavaScript, isOptional, parametersOf } from '../../../syntax/declarations.js';
import { type Invocation, isUndefined } from '../../../syntax/nodes.js';
import { isOwnSource } from '../../../syntax/source-files.js';
import type { ParameterFinding } from '../families.js';

//   interface Store { drop(key?: string | number): void }    becomes    drop(key: string): void
// where every implementation takes only that, and every call passes it.

/** What each override of a member has in a position. One that leaves the parameter out takes anything. */
function implementationsOf(
  project: Project,
  member: Member,
  position: number,
  within: ts.SourceFile | undefined,
) {
  return subtypesOf(project, member.owner, within)
    .flatMap(({ node }) => {
      const override = overridesIn(project, node).find(
        ({ overriding }) => overriding.member.key === member.key,
      );
      const forms = override && takenBy(project, override.overriding)?.forms;
      return (
        (override && forms?.flatMap((form) => ({ override, slot: slotAt(form, position) }))) ?? []
      );
    })
    .flatMap(({ override, slot }) => (slot ? { override, slot } : []));
}

/** What the base's parameter is to become, if its implementations agree. */
function tightening(
  project: Project,
  member: Member,
  position: number,
  within: ts.SourceFile | undefined,
) {
  const source = sole(promisedBy(project, { member, scope: NO_SCOPE })?.forms)?.slots[position];
  const all = implementationsOf(project, member, position, within);
  const first = all[0]?.slot;
  if (!source?.declaration || !first) return undefined;
  const isRequired = source.optional && all.every(({ slot }) => !takesUndefined(project, slot));
  const lost = lostValues(project, first, source);
  const isAlike = ({ slot }: (typeof all)[number]): boolean =>
    lostValues(project, first, slot).length + lostValues(project, slot, first).length === 0;
  // A body of the base is an implementation too, and `never` only switches a member off.
  const isNarrowed =
    lost.length > 0 &&
    !hasWorkingBody(project, member.declarations) &&
    !mayBe(first.type, ts.TypeFlags.Never) &&
    all.every(isAlike) &&
    lostValues(project, source, first).length === 0;
  // A body that copes shows that the override is stale, and not the base.
  const copes = ({ override, slot: { declaration } }: (typeof all)[number]): boolean =>
    !!declaration &&
    !!bodyOf(declaration.parent) &&
    !isStub(project, [declaration.parent]) &&
    isProvedFix(
      judgeBody(
        project,
        override,
        declaration,
        isNarrowed ? lost.flatMap(alternativesOf) : [],
        isRequired ? [] : undefined,
      ),
    );
  return (isNarrowed || (isRequired && lost.length === 0)) && !all.some(copes)
    ? { parameter: source.declaration, isRequired, slot: isNarrowed ? first : undefined }
    : undefined;
}

const repairOf = memoize((project, within: ts.SourceFile | undefined) =>
  cached((member: Member) =>
    cached((key: string): Repair | undefined => {
      const positions = key.split(',').map(Number);
      const all = allDefined(
        positions.map((position) => tightening(project, member, position, within)),
      );
      const declaration = all?.[0]?.parameter.parent;
      if (!all || !declaration) return undefined;
      // A required parameter may not follow an optional one.
      const count = Math.max(
        0,
        ...all.map(({ isRequired }, at) => (isRequired ? (positions[at] ?? 0) + 1 : 0)),
      );
      const marks = allDefined(
        parametersOf(declaration)
          .slice(0, count)
          .filter(isOptional)
          .map(({ questionToken }) => questionToken),
      );
      const fits = ({ arguments: passed }: Invocation): boolean =>
        !!passed &&
        passed.length >= count &&
        !passed.some(ts.isSpreadElement) &&
        !passed.slice(0, count).some(isUndefined) &&
        all.every(({ slot }, at) => {
          const value = passed[positions[at] ?? 0];
          return (
            !slot ||
            !value ||
            !rejectsValue(project, slot, unscoped(project.checker.getTypeAtLocation(value)))
          );
        });
      const calls = callsOfMember(project, member, within);
      // A base that works, and that nothing here calls, is there for others.
      if (
        !marks ||
        !calls.every(fits) ||
        (calls.every(asSuperCall) && hasWorkingBody(project, member.declarations))
      )
        return undefined;

      const writer = new TypeWriter(project, declaration);
      const retyped = allDefined(
        all.map(({ parameter, slot }) => {
          if (!slot) return [];
          const text = parameter.type && writer.slot(slot);
          if (!text) return undefined;
          writer.release(orphansOf([parameter.type], text));
          return [retype(parameter, text)];
        }),
      );
      const edits = retyped && [
        ...marks.map((mark) => replace(mark, '')),
        ...retyped.flat(),
        ...writer.importEdits(),
      ];
      return edits && { ...suggestion(edits), base: member.declarations[0] };
    }),
  ),
);

export function tightenBase(
  project: Project,
  { faults }: ParameterFinding,
  within: ts.SourceFile | undefined,
): Repair | undefined {
  const member = sole([...new Set(faults.map(({ overridden }) => overridden.member))]);
  const declaration = sole(member?.declarations);
  if (!member || !declaration || !isOwnSource(project, declaration) || isInJavaScript(declaration))
    return undefined;
  // Below another declaration of the member, the fault would only move up.
  if (overriddenBy(project, member.owner, member.key).length > 0) return undefined;
  return repairOf(project, within)(member)(faults.map(({ position }) => position).join());
}
