import type { ESLint } from 'eslint';
import { shownPath } from '../paths.js';
import { visible } from './text.js';

function escapeData(text: string): string {
  return visible(text.replaceAll(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replaceAll(/[:,]/g, encodeURIComponent);
}

/** Workflow commands, which GitHub shows as annotations. It reads paths from the checkout's root. */
export function formatForGitHub(results: readonly ESLint.LintResult[], root?: string): string {
  const lines = results.flatMap(({ filePath, messages }) =>
    messages.map(({ severity, ruleId, message, line, column, endLine, endColumn }) => {
      // Columns are allowed only within one line.
      const columns = (endLine ?? line) === line && { col: column || undefined, endColumn };
      const properties = Object.entries({
        file: shownPath(filePath, root),
        line,
        endLine,
        ...columns,
        title: ruleId ?? undefined,
      }).flatMap(([key, value]) =>
        value === undefined ? [] : `${key}=${escapeProperty(String(value))}`,
      );
      return `::${severity === 2 ? 'error' : 'warning'} ${properties.join()}::${escapeData(message)}`;
    }),
  );
  return lines.join('\n');
}
