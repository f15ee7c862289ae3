// Most files have no report. Converting one for ESLint costs more than asking the rules first.
import type { ESLint, Linter } from 'eslint';
import type * as ts from 'typescript';
import { NAMESPACE, rules } from '../presets.js';
import { getOrCreate } from '../project/collections.js';
import type { Project } from '../project/project.js';
import type { Reported } from '../reporting/create-rule.js';
import { headOf } from '../syntax/declarations.js';
import { isBuiltInSource } from '../syntax/source-files.js';
import type { Checked, Location } from './journal.js';

type Found = Reported & { readonly ruleId: string };

export function problemsIn(
  project: Project,
  file: ts.SourceFile,
  enabled: readonly string[],
  isStrict: boolean,
): Found[] {
  return Object.entries(rules).flatMap(([name, rule]) => {
    const ruleId = `${NAMESPACE}/${name}`;
    const problems = enabled.includes(ruleId) ? rule.problemsIn(project, file, isStrict) : [];
    return problems.map((problem) => ({ ...problem, ruleId }));
  });
}

/** Whether ESLint may have something to say where the rules have not. */
export function needsLinting({ program }: Project, file: ts.SourceFile): boolean {
  // A comment may turn on a rule or an option.
  return file.text.includes(`${NAMESPACE}/`) || program.getSyntacticDiagnostics(file).length > 0;
}

function locationOf(node: ts.Node): Location {
  const file = node.getSourceFile();
  const { line, character } = file.getLineAndCharacterOfPosition(node.getStart());
  return { file: file.fileName, line: line + 1, column: character + 1 };
}

/** ESLint's messages have no second location, so each is matched with the problem that it came from. */
export function describeBases(
  project: Project,
  problems: readonly Found[],
  { messages }: ESLint.LintResult,
): Checked['bases'] {
  const keyOf = ({
    ruleId,
    messageId,
    line,
    column,
  }: Omit<Linter.LintMessage, 'message' | 'severity'>): string =>
    [ruleId, messageId, line, column].join();
  const pending = new Map<string, Found[]>();
  for (const problem of problems)
    getOrCreate(pending, keyOf({ ...problem, ...locationOf(problem.node) }), () => []).push(
      problem,
    );
  return messages.map((message) => {
    const problem = pending.get(keyOf(message))?.shift();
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
