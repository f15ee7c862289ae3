import type * as ts from 'typescript';
import type { Guidance } from '../eslint/create-rule.js';
import type { Reported } from '../eslint/group-messages.js';
import { NAMESPACE, rules } from '../presets.js';
import type { Project } from '../support/project.js';
import type { EnabledRules } from './enabled-rules.js';

// Most files have no report. Converting one for ESLint costs more than asking the rules first.

export type Found = Reported &
  Guidance & {
    readonly ruleId: string;
    readonly messages: Readonly<Record<string, string>>;
  };

export function problemsIn(project: Project, file: ts.SourceFile, enabled: EnabledRules): Found[] {
  const running = Object.keys(enabled).map((id) => id.slice(NAMESPACE.length + 1));
  return Object.entries(rules).flatMap(([name, rule]) => {
    const ruleId = `${NAMESPACE}/${name}`;
    const options = enabled[ruleId]?.options;
    const problems = options ? rule.problemsIn(project, file, options, running) : [];
    const { help, canFail, meta } = rule;
    return problems.map((problem) => ({
      ...problem,
      ruleId,
      help,
      canFail,
      messages: meta.messages,
    }));
  });
}

/** Whether ESLint may have something to say where the rules have not. */
export function needsLinting({ program }: Project, file: ts.SourceFile): boolean {
  // A comment may turn on a rule or an option.
  return file.text.includes(`${NAMESPACE}/`) || program.getSyntacticDiagnostics(file).length > 0;
}
