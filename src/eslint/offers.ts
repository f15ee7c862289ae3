import * as ts from 'typescript';
import { isAlwaysChoice, NAME_OF_MESSAGE, type RepairName, riskOf } from '../edits/repair-names.js';
import type { Repair } from '../edits/repair.js';
import { withOwnReferences } from '../edits/signature/change.js';
import { type Edit, overlap } from '../edits/text/apply.js';
import { withBrokenLines } from '../edits/text/long-lines.js';
import { CHOICE, isUnfinished, weakest } from '../edits/verdict.js';
import type { Project } from '../support/project.js';
import { sentenceList } from '../support/words.js';
import { isDecorated } from '../syntax/declarations.js';

// The repairs that come with a report, as an editor and the command both get them.

export type Data = Readonly<Record<string, string | number>>;

/** A repair, and the message that offers it. Left out of the report where there is no repair. */
export interface Offer<MessageId extends string> {
  readonly messageId: MessageId & keyof typeof NAME_OF_MESSAGE;
  readonly data?: Data;
  readonly repair: Repair | undefined;
}

export interface Usable<MessageId extends string> extends Offer<MessageId> {
  readonly name: RepairName;
  readonly repair: Repair;
}

/** The last line of defence: edits must not overlap, and must lose no comment. */
function areIntact({ text }: ts.SourceFile, edits: readonly Edit[]): boolean {
  const written = edits.map((edit) => edit.text).join('');
  const commentsIn = ({ start, end }: Edit): string[] =>
    (text.slice(start, end).match(/\/\*[^]*?\*\/|\/\/.*|(['"`])(?:\\.|(?!\1).)*\1/g) ?? []).filter(
      (found) => found.startsWith('/'),
    );
  return !overlap(edits) && edits.flatMap(commentsIn).every((comment) => written.includes(comment));
}

/** A container builds a decorated class from its constructor's parameter list. */
function editsInjectedList(node: ts.Node, { edits, base }: Repair): boolean {
  const owner = base ? undefined : ts.findAncestor(node, ts.isClassLike);
  return !!owner?.members
    .filter(ts.isConstructorDeclaration)
    .some(
      ({ parent, parameters }) =>
        [parent, ...parameters].some(isDecorated) &&
        edits.some(({ start }) => parameters.pos <= start && start <= parameters.end),
    );
}

/** The offers that have a sound repair. */
export function usableOffers(
  project: Project,
  node: ts.Node,
  offers: readonly Offer<string>[],
): Usable<string>[] {
  return offers.flatMap(({ repair: given, ...offer }) => {
    const repair = given && withOwnReferences(project, given);
    const file = (repair?.base ?? node).getSourceFile();
    const all = [[file, repair?.edits ?? []] as const, ...(repair?.subtypeEdits ?? [])];
    const isSound =
      all.some(([, edits]) => edits.length > 0) &&
      all.every(([edited, edits]) => areIntact(edited, edits));
    if (!repair || !isSound || editsInjectedList(node, repair)) return [];
    const name = repair.contains ?? NAME_OF_MESSAGE[offer.messageId];
    const verdict = isAlwaysChoice(name) ? weakest(repair, CHOICE) : repair;
    return {
      ...offer,
      name,
      repair: { ...repair, ...verdict, edits: withBrokenLines(file, repair.edits) },
    };
  });
}

/** The end of an offer's text: the work that is left, and what a choice risks. */
export function wordRemaining(
  { name, repair }: Usable<string>,
  tasks = repair.tasks ?? [],
): string {
  const work = tasks.length > 0 ? `, then ${sentenceList(tasks)}` : '';
  return repair.kind === 'choice' && (isAlwaysChoice(name) || !isUnfinished(repair))
    ? `${work}. ${riskOf(name)}`
    : work;
}
