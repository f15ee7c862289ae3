import type * as ts from 'typescript';
import { GRADES } from '../edits/verdict.js';
import type { Repair } from '../edits/repair.js';
import { type Edit, overlap } from '../edits/text/apply.js';
import { withBrokenLines } from '../edits/text/long-lines.js';
import { sentenceList } from '../support/words.js';

// The repairs that come with a report, as an editor and the command both get them.

export type Data = Readonly<Record<string, string | number>>;

/** A repair, and the message that offers it. Left out of the report where there is no repair. */
export interface Offer<MessageId extends string> {
  readonly messageId: MessageId;
  readonly data?: Data;
  readonly repair: Repair | undefined;
}

export interface Usable<MessageId extends string> extends Offer<MessageId> {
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
      return { ...offer, repair: { ...repair, edits: withBrokenLines(file, repair.edits) } };
    })
    .sort((a, b) => GRADES.indexOf(a.repair.grade) - GRADES.indexOf(b.repair.grade));
}

export function wordTasks({ tasks = [] }: Repair): string {
  return tasks.length > 0 ? `, then ${sentenceList(tasks)}` : '';
}
