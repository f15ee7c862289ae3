// Most files have no report. Converting one for ESLint costs more than asking the rules first.
import type * as ts from 'typescript';
import { NAMESPACE, presetRules, rules } from '../presets.js';
import type { Project } from '../project.js';
import type { Flags } from './flags.js';
import type { Linted } from './linter.js';

export function needsLinting(project: Project, file: ts.SourceFile, { strict }: Flags): boolean {
  const enabled = presetRules(strict);
  return (
    // A comment may turn on a rule or an option.
    file.text.includes(`${NAMESPACE}/`) ||
    project.program.getSyntacticDiagnostics(file).length > 0 ||
    Object.entries(rules).some(
      ([name, rule]) => `${NAMESPACE}/${name}` in enabled && rule.reportsIn(project, file, strict),
    )
  );
}

/** What ESLint gives for a file without reports. */
export function cleanResult(filePath: string): Linted {
  const counts = {
    errorCount: 0,
    fatalErrorCount: 0,
    warningCount: 0,
    fixableErrorCount: 0,
    fixableWarningCount: 0,
  };
  const result = {
    filePath,
    messages: [],
    suppressedMessages: [],
    ...counts,
    usedDeprecatedRules: [],
  };
  return { result, bases: [], notes: [] };
}
