// The command counts places, since one message of ESLint may stand for several.
import type { Linter } from 'eslint';
import type { Checked, Place } from './journal.js';

export interface Tallied {
  readonly message: Linter.LintMessage;
  readonly places: readonly Place[];
  /** The number of its places. A parsing error has none, and counts once. */
  readonly count: number;
}

export function messagesOf({ result, places: all }: Checked): Tallied[] {
  return result.messages.map((message, index) => {
    const places = all[index] ?? [];
    return { message, places, count: Math.max(1, places.length) };
  });
}

function totalOf(messages: readonly Tallied[]): number {
  return messages.reduce((total, { count }) => total + count, 0);
}

export function totalsOf(checked: readonly Checked[]): { errors: number; warnings: number } {
  const all = checked.flatMap(messagesOf);
  const errors = totalOf(all.filter(({ message }) => message.severity === 2));
  return { errors, warnings: totalOf(all) - errors };
}

/** The places of one rule in a file. */
export function countIn(checked: Checked, rule: string): number {
  return totalOf(messagesOf(checked).filter(({ message }) => message.ruleId === rule));
}
