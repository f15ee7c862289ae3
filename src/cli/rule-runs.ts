import type { Linter } from 'eslint';
import type * as ts from 'typescript';
import type { Guidance } from '../eslint/create-rule.js';
import type { Reported } from '../eslint/group-messages.js';
import { NAMESPACE, rules } from '../presets.js';
import type { Project } from '../support/project.js';
import type { EnabledRules } from './enabled-rules.js';
// Runs the rules on a file of the compiler's, without converting it for ESLint.

export interface Found extends Reported, Guidance {
  readonly ruleId: string;
  readonly severity: 1 | 2;
  readonly messages: Readonly<Record<string, string>>;
  /** Set where a comment turns it off. */
  readonly suppressions?: Linter.LintSuppression[];
}

export function problemsIn(project: Project, file: ts.SourceFile, enabled: EnabledRules): Found[] {
  const running = Object.keys(enabled).map((id) => id.slice(NAMESPACE.length + 1));
  return Object.entries(rules).flatMap(([name, { problemsIn: run, help, canFail, meta }]) => {
    const ruleId = `${NAMESPACE}/${name}`;
    const setting = enabled[ruleId];
    const severity = setting?.level === 'error' ? 2 : 1;
    return (setting ? run(project, file, setting.options, running) : []).map((problem): Found => ({
      ...problem,
      ruleId,
      severity,
      help,
      canFail,
      messages: meta.messages,
    }));
  });
}
