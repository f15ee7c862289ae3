import path from 'node:path';
import * as tsutils from 'ts-api-utils';
import * as ts from 'typescript';
import { oneLine } from '../../compare/types/descriptions.js';
import { followChange } from '../../edits/signature/change.js';
import { withBrokenLines } from '../../edits/text/long-lines.js';
import { isProvedFix } from '../../edits/verdict.js';
import { overrideAt } from '../../model/own-function.js';
import { groupBy } from '../../support/collections.js';
import { perNode, type Project } from '../../support/project.js';
import { functionOf, isInJavaScript, isMemberOrStatement } from '../../syntax/declarations.js';
import { findAll, isAssignment } from '../../syntax/nodes.js';
import { boundNames, referencesTo } from '../../syntax/references.js';
import type { FileEdits, Planned } from '../journal.js';
import { shownPath } from '../paths.js';
import { editsByFile } from './conflicts.js';

// Completes a repair in one program, or says what the compiler could not judge about it.

const membersIn = perNode((file: ts.SourceFile) =>
  groupBy(
    findAll(file, (node): node is ts.Node => node !== file && isMemberOrStatement(node)),
    (node) => node.getStart(),
  ),
);

/** A type or a callee that did not resolve takes any value, so the compiler would pass any edit. */
function unresolvedIn(project: Project, member: ts.Node, { edits }: Planned): ts.Node | undefined {
  const declaration = functionOf(member);
  if (!declaration) return undefined;
  const isEdited = (node: ts.Node): boolean =>
    edits.some(({ start, end }) => start <= node.end && node.getStart() <= end);
  const parameters = declaration.parameters.filter(isEdited);
  const statements = parameters
    .flatMap(({ name }) => boundNames(name))
    .flatMap((name) => referencesTo(project, name))
    .map(
      (use) =>
        ts.findAncestor(
          use,
          (node) => ts.isStatement(node.parent) || node.parent === declaration,
        ) ?? use,
    );
  const isRelied = (node: ts.Node): node is ts.Node =>
    ts.isTypeReferenceNode(node) ||
    (ts.isCallOrNewExpression(node.parent) && node.parent.expression === node) ||
    (isAssignment(node.parent) && node.parent.left === node && !isInJavaScript(node));
  return [...(declaration.type ? [declaration.type] : []), ...parameters, ...statements]
    .flatMap((node) => findAll(node, isRelied))
    .find((node) => {
      const type = project.checker.getTypeAtLocation(node);
      // What does not resolve is an `any` of another name, `error` or `unresolved`.
      return tsutils.isIntrinsicType(type) && ['error', 'unresolved'].includes(type.intrinsicName);
    });
}

/** The repair's edits in this program, or else why it cannot be made. */
export function completeRepair(
  project: Project,
  planned: Planned,
  components: () => readonly (readonly [file: string, text: string])[],
): FileEdits[] | string {
  const { file, edits, change, subtypeEdits, isOfBase } = planned;
  const source = project.program.getSourceFile(file);
  const member = source && membersIn(source).get(planned.member.start)?.[0];
  const unresolved =
    member && !isOfBase && !isProvedFix(planned) && unresolvedIn(project, member, planned);
  if (unresolved) return `the type of \`${oneLine(unresolved.getText())}\` does not resolve`;
  if (!change || !member) return [...editsByFile([[file, edits], ...subtypeEdits])];

  const declaration = findAll(member, ts.isFunctionLike).find(
    (node) => node.getStart() === change.start,
  );
  const found = declaration && followChange(project, declaration, change);
  // No program holds a component, so the name is all there is to go by.
  const name = ts.isConstructorDeclaration(member)
    ? member.parent.name
    : declaration && overrideAt(project, declaration)?.head;
  const obstacle = found
    ? (found.obstacle?.getSourceFile().fileName ??
      components().find(([, text]) => name && text.includes(name.getText()))?.[0])
    : file;
  if (obstacle !== undefined) return `a use in ${shownPath(obstacle)} cannot follow`;
  const elsewhere = [...(found?.edits ?? [])].filter(
    ([other, own]) => other !== source && own.length > 0,
  );
  return [
    [file, edits],
    ...elsewhere.map(([other, own]): FileEdits => [
      path.resolve(other.fileName),
      withBrokenLines(other, own),
    ]),
  ];
}
