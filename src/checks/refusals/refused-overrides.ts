import * as ts from 'typescript';
import type { Member } from '../../model/bases/shapes.js';
import { type Override, superMemberOf } from '../../model/overrides.js';
import type { Project } from '../../support/project.js';
import { isStub } from '../../syntax/bodies.js';
import { bodyOf, functionOf, isAbstract, isMethod } from '../../syntax/declarations.js';
import { isAmbient } from '../../syntax/source-files.js';

/** The member of a superclass that works, where its override does nothing but throw. */
export function refusedMember(
  project: Project,
  { overriding, allOverridden, isInherited }: Override,
): Member | undefined {
  const member = superMemberOf(allOverridden)?.member;
  if (!member || isInherited || !isStub(project, overriding.member.declarations)) return undefined;
  const { declarations } = member;
  const hasCode = (found: ts.Declaration): boolean => {
    const own = functionOf(found);
    return isAmbient(found)
      ? isMethod(found) && !isAbstract(found) && !found.questionToken
      : !!own && !!bodyOf(own);
  };
  // A setter that throws refuses nothing where the base has only a getter.
  const isSetter = overriding.member.declarations.some(ts.isSetAccessor);
  const works =
    declarations.some(hasCode) &&
    !isStub(project, declarations) &&
    (!isSetter || declarations.some(ts.isSetAccessor));
  return works ? member : undefined;
}
