// Most files have no report. Converting one for ESLint costs more than asking the rules first.
import type { ESLint } from 'eslint';
import type * as ts from 'typescript';
import { NAMESPACE, rules } from '../presets.js';
import type { Project } from '../project/project.js';
import type { Reported } from '../reporting/create-rule.js';
import { headOf } from '../syntax/declarations.js';
import { isBuiltInSource } from '../syntax/source-files.js';
import { enabledRules } from './enabled-rules.js';
import type { Flags } from './flags.js';
import type { Checked, Location } from './journal.js';

function problemsIn(
  project: Project,
  file: ts.SourceFile,
  flags: Flags,
): [ruleId: string, Reported][] {
  const enabled = enabledRules(flags);
  return Object.entries(rules).flatMap(([name, rule]) => {
    const ruleId = `${NAMESPACE}/${name}`;
    const problems: Reported[] =
      ruleId in enabled ? rule.problemsIn(project, file, flags.strict) : [];
    return problems.map((problem): [string, Reported] => [ruleId, problem]);
  });
}

export function needsLinting(project: Project, file: ts.SourceFile, flags: Flags): boolean {
  return (
    // A comment may turn on a rule or an option.
    file.text.includes(`${NAMESPACE}/`) ||
    project.program.getSyntacticDiagnostics(file).length > 0 ||
    problemsIn(project, file, flags).length > 0
  );
}

function locationOf(node: ts.Node): Location {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return { file: file.fileName, line: line + 1, column: character + 1 };
}

/** ESLint's messages have no second location, so each is matched with the problem that it came from. */
export function describeBases(
  project: Project,
  file: ts.SourceFile,
  flags: Flags,
  { messages }: ESLint.LintResult,
): Checked['bases'] {
  const problems = messages.length > 0 ? problemsIn(project, file, flags) : [];
  return messages.map(({ ruleId, messageId, line, column }) => {
    const index = problems.findIndex(([id, problem]) => {
      const at = locationOf(problem.node);
      return (
        id === ruleId && problem.messageId === messageId && at.line === line && at.column === column
      );
    });
    const [, problem] = (index < 0 ? undefined : problems.splice(index, 1)[0]) ?? [];
    if (!problem) return undefined;
    const { label, declaration } = problem.base;
    const isShown = declaration && !isBuiltInSource(project, declaration);
    return {
      label,
      place: isShown ? locationOf(headOf(declaration)) : undefined,
      others: problem.others.map(locationOf),
    };
  });
}
