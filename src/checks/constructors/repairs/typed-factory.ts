import * as ts from 'typescript';
import { type Repair, suggestion } from '../../../edits/repair.js';
import { memberText, parametersLike } from '../../../edits/signature/declaration.js';
import { gapLike, insertAt, quoted } from '../../../edits/text/edits.js';
import { TypeWriter } from '../../../edits/types/writer.js';
import { factoryCallsIn } from '../../../model/factory-calls.js';
import { memberNameOf } from '../../../model/member-uses.js';
import { takenByClass } from '../../../model/subclasses.js';
import { sole } from '../../../support/collections.js';
import type { Project } from '../../../support/project.js';
import { isInJavaScript, isPublic, isStatic, parametersOf } from '../../../syntax/declarations.js';
import { accessedName, thisAccessesIn } from '../../../syntax/nodes.js';
import { isOwnSource } from '../../../syntax/source-files.js';
import type { Incompatibility } from '../factories/incompatibility.js';

//   static unit() { return new this(1); }    becomes    static unit(this: new (length: number) => Line) { … }
// so that the compiler refuses `ColoredLine.unit()`, and no call that works.

export function typeFactory(
  project: Project,
  { cause, faults }: Incompatibility,
): Repair | undefined {
  const source = 'factory' in cause && cause.factory.isStatic ? cause.factory.source : undefined;
  const member = source?.member;
  if (
    !member ||
    !ts.isMethodDeclaration(member) ||
    !isOwnSource(project, member) ||
    isInJavaScript(member)
  )
    return undefined;
  const owner = member.parent;
  if (!ts.isClassDeclaration(owner) || !owner.name || owner.typeParameters || !isPublic(member))
    return undefined;
  const isSole =
    owner.members.filter((other) => isStatic(other) && memberNameOf(other) === memberNameOf(member))
      .length === 1;
  // Types say nothing of an argument that is ignored, or taken for another of its type.
  const isByType = faults.some(({ kind }) => kind === 'required' || kind === 'narrowed');
  const form = sole(takenByClass(project, owner).forms);
  if (!isSole || !isByType || !form || parametersOf(member).length < member.parameters.length)
    return undefined;

  const lengths = factoryCallsIn(project, owner)
    .filter((call) => call.member === member)
    .map(({ passed }) => (passed.some(ts.isSpreadElement) ? Infinity : passed.length));
  const writer = new TypeWriter(project, member);
  const slots = form.slots.map((slot, position) => ({
    ...slot,
    optional: slot.optional && lengths.some((count) => count <= position || count === Infinity),
  }));
  const parameters = parametersLike(writer, { ...form, slots }, [0, Math.max(...lengths)], {
    nameAt: (slot) => ({ name: slot.name ?? 'options' }),
    reference: undefined,
    followsOptional: false,
  });
  if (!parameters) return undefined;
  const constructor = `new (${parameters.map(memberText).join(', ')}) => ${owner.name.text}`;
  const statics = [
    ...new Set(thisAccessesIn(member).flatMap((access) => accessedName(access) ?? [])),
  ].filter((name) => name !== 'name');
  const keys = statics.map((name) => quoted(name, member)).join(' | ');
  const receiver = `this: ${keys ? `Pick<typeof ${owner.name.text}, ${keys}> & (${constructor})` : constructor}`;
  const [first] = member.parameters;
  const edit = first
    ? insertAt(first.getStart(), `${receiver},${gapLike(first)}`)
    : insertAt(member.parameters.pos, receiver);
  return { ...suggestion([edit, ...writer.importEdits()]), base: member };
}
