import path from 'node:path';
import * as ts from 'typescript';
import { applyEdits, type Edit } from '../../edits/text/apply.js';
import { isUnfinished } from '../../edits/verdict.js';
import { formatMessage } from '../../eslint/group-messages.js';
import { wordRemaining } from '../../eslint/offers.js';
import { offersOf, type Problem } from '../../eslint/reporter.js';
import type { Project } from '../../support/project.js';
import { isMemberOrStatement } from '../../syntax/declarations.js';
import type { Hunk, Planned } from '../journal.js';

// Turns the repairs of a problem into data that outlives its program.

/** The whole lines that some edits change, those that touch joined. */
function hunksOf(file: ts.SourceFile, edits: readonly Edit[]): Hunk[] {
  const { text } = file;
  const groups: { start: number; end: number; edits: Edit[] }[] = [];
  for (const edit of edits.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (edit.start === edit.end && !edit.text) continue;
    const start = edit.start === 0 ? 0 : text.lastIndexOf('\n', edit.start - 1) + 1;
    const end = text.includes('\n', edit.end) ? text.indexOf('\n', edit.end) : text.length;
    const last = groups.at(-1);
    if (last && start <= last.end + 1) Object.assign(last, { end, edits: [...last.edits, edit] });
    else groups.push({ start, end, edits: [edit] });
  }
  return groups.map(({ start, end, edits: own }) => ({
    line: file.getLineAndCharacterOfPosition(start).line + 1,
    before: text.slice(start, end),
    after: applyEdits(text.slice(start, end), own, start),
  }));
}

export function repairsOf(
  project: Project,
  problem: Problem<string>,
  messages: Readonly<Record<string, string>>,
): Planned[] {
  return offersOf(project, problem).map((offer) => {
    const { messageId, name, data, repair } = offer;
    const { kind, proof, edits, declaration, change, base } = repair;
    const node = base ?? problem.node;
    const file = node.getSourceFile();
    const member = base ?? ts.findAncestor(node, isMemberOrStatement) ?? node;
    // The compiler does the checking that an editor's text leaves to its reader.
    const remaining = wordRemaining(offer, isUnfinished(repair) ? repair.tasks : []);
    return {
      name,
      kind,
      proof,
      description: formatMessage(messages, messageId, {
        ...problem.data,
        ...data,
        base: problem.base.label,
        remaining,
      }),
      file: path.resolve(file.fileName),
      edits,
      member: { start: member.getStart(), end: member.end },
      isOfBase: base !== undefined,
      subtypeEdits: [...(repair.subtypeEdits ?? [])].map(([other, own]) => [
        path.resolve(other.fileName),
        own,
      ]),
      change: declaration && change && { ...change, start: declaration.getStart() },
      // A base that has its type parameter already stays as it is.
      hunks:
        edits.length > 0
          ? hunksOf(file, edits)
          : [...(repair.subtypeEdits ?? [])].flatMap(([other, own]) => hunksOf(other, own)),
    };
  });
}
