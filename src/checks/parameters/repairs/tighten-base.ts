import * as ts from 'typescript';
import type { RequiredSlot } from '../../../compare/signatures/comparison.js';
import { callsOfMember } from '../../../model/references/members.js';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { replace } from '../../../edits/text/edits.js';
import { allDefined, sole } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { isInJavaScript, isOptional, parametersOf } from '../../../syntax/declarations.js';
import { contains, type Invocation, isUndefined } from '../../../syntax/nodes.js';
import { isOwnSource } from '../../../syntax/source-files.js';
import type { Finding } from '../parameter-findings.js';

/**
 * Takes the `?` off the parameters of the project's own base, where each call passes
 * them. That edits another file, so only the command can offer it.
 */
export function requireInBase(
  project: Project,
  { faults }: Finding<RequiredSlot>,
  within: ts.SourceFile | undefined,
): Repair | undefined {
  const sources = allDefined(faults.map(({ source }) => source?.declaration));
  const declaration = sole([...new Set(sources?.map(({ parent }) => parent))]);
  const [{ overridden }] = faults;
  const { member } = overridden;
  if (!sources || !declaration || !isOwnSource(project, declaration) || isInJavaScript(declaration))
    return undefined;
  const isSole =
    member.declarations.length === 1 &&
    member.declarations.every((found) => contains(found, declaration));
  if (!isSole) return undefined;
  // A required parameter may not follow an optional one.
  const count = Math.max(...sources.map((source) => parametersOf(declaration).indexOf(source))) + 1;
  const marks = allDefined(
    parametersOf(declaration)
      .slice(0, count)
      .filter(isOptional)
      .map(({ questionToken }) => questionToken),
  );
  const calls = callsOfMember(project, member, within);
  const passesAll = ({ arguments: passed }: Invocation): boolean =>
    passed !== undefined &&
    passed.length >= count &&
    !passed.slice(0, count).some((one) => isUndefined(one) || ts.isSpreadElement(one));
  if (
    !marks?.length ||
    sources.some(({ questionToken }) => !questionToken) ||
    calls.length === 0 ||
    !calls.every(passesAll)
  )
    return undefined;
  return { ...suggestion(marks.map((mark) => replace(mark, ''))), base: declaration };
}
