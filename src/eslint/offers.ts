import type * as ts from 'typescript';
import { isAlwaysChoice, NAME_OF_MESSAGE, riskOf, type RepairName } from '../edits/repair-names.js';
import type { Repair } from '../edits/repair.js';
import { overlap, type Edit } from '../edits/text/apply.js';
import { withBrokenLines } from '../edits/text/long-lines.js';
import { byTrust, CHOICE, isUnfinished, weakest } from '../edits/verdict.js';
import { sentenceList } from '../support/words.js';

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
  return (
    edits.length > 0 &&
    !overlap(edits) &&
    edits.flatMap(commentsIn).every((comment) => written.includes(comment))
  );
}

/** The offers that have a sound repair, the most trusted first. */
export function usableOffers<MessageId extends string>(
  node: ts.Node,
  offers: readonly Offer<MessageId>[],
): Usable<MessageId>[] {
  return offers
    .flatMap(({ repair, ...offer }) => {
      const file = (repair?.base ?? node).getSourceFile();
      if (!repair || !areIntact(file, repair.edits)) return [];
      const name = repair.contains ?? NAME_OF_MESSAGE[offer.messageId];
      const verdict = isAlwaysChoice(name) ? weakest(repair, CHOICE) : repair;
      return {
        ...offer,
        name,
        repair: { ...repair, ...verdict, edits: withBrokenLines(file, repair.edits) },
      };
    })
    .sort((a, b) => byTrust(a.repair, b.repair));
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
