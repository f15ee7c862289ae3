import type { ESLint, Linter } from 'eslint';
import type { Checked, Place } from './journal.js';
import { messagesOf, type Tallied } from './tally.js';

/** A result with other messages, and the counts that go with them. */
export function withMessages(
  result: Pick<ESLint.LintResult, 'filePath' | 'usedDeprecatedRules'>,
  messages: Linter.LintMessage[],
  suppressedMessages: Linter.SuppressedLintMessage[],
): ESLint.LintResult {
  const errors = messages.filter(({ severity }) => severity === 2);
  const warnings = messages.filter(({ severity }) => severity === 1);
  return {
    ...result,
    messages,
    suppressedMessages,
    errorCount: errors.length,
    fatalErrorCount: errors.filter(({ fatal }) => fatal).length,
    warningCount: warnings.length,
    fixableErrorCount: errors.filter(({ fix }) => fix).length,
    fixableWarningCount: warnings.filter(({ fix }) => fix).length,
  };
}

export function isOwnRule(ruleId: string | null): boolean {
  return ruleId?.startsWith('liskov/') === true;
}

/** Only some places of a file. Where a message stood for others too, each that is kept gets its own. */
export function keepPlaces(
  checked: Checked,
  isKept: (place: Place) => boolean,
): { kept: Checked; dropped: Linter.LintMessage[] } {
  const all = messagesOf(checked).flatMap(({ message, places }): Omit<Tallied, 'count'>[] => {
    if (places.every(isKept) || !places.some(isKept)) return [{ message, places }];
    return places.map((place) => {
      const {
        ruleId,
        messageId,
        span: { line, column, endColumn },
      } = place;
      const own = {
        ruleId,
        severity: message.severity,
        message: place.message,
        line,
        column,
        messageId,
        endLine: line,
        endColumn,
      };
      return { message: own, places: [place] };
    });
  });
  const shown = all.filter(({ places }) => places.every(isKept));
  const { result } = checked;
  return {
    kept: {
      ...checked,
      result: withMessages(
        result,
        shown.map(({ message }) => message),
        result.suppressedMessages,
      ),
      places: shown.map(({ places }) => places),
    },
    dropped: all.filter((one) => !shown.includes(one)).map(({ message }) => message),
  };
}
