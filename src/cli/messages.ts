import path from 'node:path';
import type { Linter, Rule } from 'eslint';
import * as ts from 'typescript';
import { applyEdits, type Edit } from '../edits/text/apply.js';
import { formatMessage } from '../eslint/group-messages.js';
import { editorRepairsOf } from '../eslint/reporter.js';
import type { Project } from '../support/project.js';
import { locationOf } from './directives.js';
import type { Checked } from './journal.js';
import { placesOf } from './places.js';
import { withMessages } from './results.js';
import type { Found } from './rule-runs.js';
// The reports of a file, in the shape of ESLint's result.

function asFix(file: ts.SourceFile, edits: readonly Edit[]): Rule.Fix {
  const [start, end] = [
    Math.min(...edits.map((edit) => edit.start)),
    Math.max(...edits.map((edit) => edit.end)),
  ];
  return { range: [start, end], text: applyEdits(file.text.slice(start, end), edits, start) };
}

function messageOf(project: Project, found: Found, hasRepairs: boolean): Linter.LintMessage {
  const { node, ruleId, severity, messageId, messages, base } = found;
  const file = node.getSourceFile();
  const { start, end } = locationOf(file, node.getStart(), node.end);
  const { fix, suggestions = [] } = hasRepairs ? editorRepairsOf(project, found, true) : {};
  return {
    ruleId,
    severity,
    message: formatMessage(messages, messageId, { ...found.data, base: base.label }),
    line: start.line,
    column: start.column + 1,
    messageId,
    endLine: end.line,
    endColumn: end.column + 1,
    ...(fix && { fix: asFix(file, fix) }),
    ...(suggestions.length > 0 && {
      suggestions: suggestions.map(({ edits, ...offer }) => ({
        ...offer,
        fix: asFix(file, edits),
        desc: formatMessage(messages, offer.messageId, offer.data),
      })),
    }),
  };
}

/** The compiler's first complaint about the grammar. Types in JavaScript, as Flow has them, do parse. */
export function parsingErrorIn(
  { program }: Project,
  file: ts.SourceFile,
): Linter.LintMessage | undefined {
  const isOfJavaScript = (code: number): boolean => code === 1206 || Math.floor(code / 1000) === 8;
  const error = program.getSyntacticDiagnostics(file).find(({ code }) => !isOfJavaScript(code));
  const message =
    error && `Parsing error: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`;
  return message
    ? {
        ruleId: null,
        fatal: true,
        severity: 2,
        message,
        ...locationOf(file, error.start, error.start).start,
      }
    : undefined;
}

/** `hasRepairs` adds what an editor would get, which only some formats show. */
export function resultOf(
  project: Project,
  file: ts.SourceFile,
  problems: readonly Found[],
  fatal: Linter.LintMessage | undefined,
  hasRepairs: boolean,
): Pick<Checked, 'disabled' | 'places' | 'result'> {
  const sorted = problems.toSorted((a, b) => a.node.getStart() - b.node.getStart());
  const shown = sorted.filter(({ suppressions }) => !suppressions);
  const hidden = sorted.filter(({ suppressions }) => suppressions);
  const messages = fatal ? [fatal] : shown.map((found) => messageOf(project, found, hasRepairs));
  const result = withMessages(
    { filePath: path.resolve(file.fileName), usedDeprecatedRules: [] },
    messages,
    hidden.map((found) => ({
      ...messageOf(project, found, hasRepairs),
      suppressions: found.suppressions ?? [],
    })),
  );
  return {
    result: messages.length > 0 ? { ...result, source: file.text } : result,
    places: shown.map((found) => placesOf(project, found)),
    disabled: hidden.flatMap((found) => placesOf(project, found)),
  };
}
