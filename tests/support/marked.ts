import { lint, type LintSetup } from './workspace.js';

/** The ranges that `«` and `»` enclose in the code, and those that are reported. */
export function reportsIn(marked: string, setup: LintSetup = {}) {
  const code = marked.replaceAll(/[«»]/g, '');
  const lines = code.split('\n');
  const offsetOf = (line = 1, column = 1) =>
    lines.slice(0, line - 1).reduce((total, text) => total + text.length + 1, column - 1);
  const messages = lint(code, setup);
  return {
    messages,
    expected: [...marked.matchAll(/«([^»]*)»/g)].map(
      ({ index, 1: text = '' }, count) => `${String(index - count * 2)}: ${text}`,
    ),
    actual: messages.map(({ line, column, endLine, endColumn }) => {
      const start = offsetOf(line, column);
      return `${String(start)}: ${code.slice(start, offsetOf(endLine, endColumn))}`;
    }),
  };
}
