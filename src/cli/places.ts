import path from 'node:path';
import * as ts from 'typescript';
import { formatMessage } from '../eslint/group-messages.js';
import type { Problem } from '../eslint/reporter.js';
import { parameterName } from '../eslint/wording.js';
import type { Base } from '../model/bases/shapes.js';
import { memberNameOf } from '../model/member-uses.js';
import type { Project } from '../support/project.js';
import {
  annotationOf,
  functionOf,
  headOf,
  isClassOrInterface,
  isMemberOrStatement,
  isStatic,
} from '../syntax/declarations.js';
import { isBuiltInSource, isOwnSource } from '../syntax/source-files.js';
import { repairsOf } from './fixing/planned.js';
import type { Excerpt, Place, Span } from './journal.js';
import type { Found } from './rule-runs.js';

// A problem as plain data, with the source that shows it.

/** A long list of parameters is cut off. */
const MOST_LINES = 6;

/** With a line on either side, or else with the lines up to `end`. */
function spanOf(node: ts.Node, end?: number): Span {
  const file = node.getSourceFile();
  const starts = file.getLineStarts();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  const textOf = (index: number): string =>
    file.text.slice(starts[index], starts[index + 1]).trimEnd();
  const count = end === undefined ? 0 : file.getLineAndCharacterOfPosition(end).line - line + 1;
  const wanted =
    count > 0
      ? Array.from({ length: Math.min(count, MOST_LINES) }, (_, index) => line + index)
      : [line - 1, line, line + 1];
  const around = wanted.filter((index) => index >= 0 && index < starts.length);
  return {
    file: path.resolve(file.fileName),
    line: line + 1,
    column: character + 1,
    endColumn: Math.min(character + node.getWidth(), textOf(line).length) + 1,
    lines: new Map(around.map((index) => [index + 1, textOf(index)])),
  };
}

function excerptOf(project: Project, { label, declaration }: Base): Excerpt {
  if (!declaration || isBuiltInSource(project, declaration)) return { label, span: undefined };
  const head = ts.isParameter(declaration) ? declaration : headOf(declaration);
  const type = annotationOf(declaration);
  const signature =
    functionOf(declaration) ?? (type && ts.isFunctionTypeNode(type) ? type : undefined);
  return { label, span: spanOf(head, Math.max(head.end, signature?.parameters.end ?? 0)) };
}

/** The class, member and parameter of a fault. One outside any member goes by the base that it breaks. */
function subjectOf({ node, base }: Problem<string>, detail: string | undefined): string {
  const nameOf = (named: ts.Node): string => {
    if (ts.isClassElement(named) || ts.isTypeElement(named))
      return (isStatic(named) ? 'static ' : '') + memberNameOf(named);
    const isNamed =
      isClassOrInterface(named) ||
      ts.isFunctionDeclaration(named) ||
      ts.isModuleDeclaration(named) ||
      ts.isVariableDeclaration(named) ||
      ts.isObjectLiteralElement(named);
    return (
      (isNamed &&
        named.name &&
        !ts.isObjectBindingPattern(named.name) &&
        !ts.isArrayBindingPattern(named.name) &&
        named.name.getText()) ||
      ''
    );
  };
  const names: string[] = [];
  for (let around = node; !ts.isSourceFile(around); around = around.parent)
    names.unshift(nameOf(around));
  const member = ts.findAncestor(node, isMemberOrStatement);
  const isOnMember = member && !ts.isStatement(member);
  const parameter = ts.isParameter(node) ? parameterName(node) : detail;
  const subject = [...names, isOnMember ? '' : `as ${base.label}`]
    .filter(Boolean)
    .join('.')
    .replace('.as ', ' as ');
  return (parameter ? `${subject}(${parameter})` : subject).replaceAll(/\s+/g, ' ');
}

export function placesOf(
  project: Project,
  { ruleId, messages, places, help, canFail, suppressions }: Found,
): Place[] {
  return places.map((problem) => {
    const { base = problem.base, name, remedy, inherited } = problem.cause?.() ?? {};
    const data = { ...problem.data, base: problem.base.label };
    return {
      ruleId,
      span: spanOf(problem.node),
      subject: subjectOf(problem, name),
      messageId: problem.messageId,
      message: formatMessage(messages, problem.messageId, data),
      base: excerptOf(project, base),
      name,
      inherited:
        inherited && isOwnSource(project, inherited.declaration)
          ? excerptOf(project, inherited)
          : undefined,
      isBaseOwn: isOwnSource(project, base.declaration),
      remedy: isOwnSource(project, base.declaration) ? remedy : undefined,
      help: problem.ownHelp ?? help,
      canFail: canFail.includes(problem.messageId) && !problem.mayBeMeant,
      patterns: problem.patterns?.() ?? [],
      repairs: suppressions ? [] : repairsOf(project, problem, messages),
    };
  });
}
