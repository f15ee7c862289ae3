import type * as ts from 'typescript';
import { definesFields, definesFieldsUnder } from '../checks/fields/declarations.js';
import { memoize, type Project } from '../support/project.js';
import type { EnabledRules } from './enabled-rules.js';
import type { Tsconfig } from './projects/tsconfig.js';
import { type Found, problemsIn } from './rule-runs.js';

// Two configs may hold one file and emit its fields differently. Either may be the one that builds it.

const FIELD_RULES = ['liskov/no-early-field-use', 'liskov/no-erased-fields'];

const withOtherEmit = memoize((project, definesFields: boolean): Project => ({
  ...project,
  definesFields,
}));

/** Leaves out the problems with fields that hold only under the emit of the open program. */
export function underBothEmits(
  project: Project,
  file: ts.SourceFile,
  rivals: () => readonly Tsconfig[],
  enabled: EnabledRules,
): Found[] {
  const problems = problemsIn(project, file, enabled);
  if (!problems.some(({ ruleId }) => FIELD_RULES.includes(ruleId))) return problems;
  const own = definesFields(project, file);
  if (rivals().every(({ parsed }) => definesFieldsUnder(parsed.options, file) === own))
    return problems;
  const rules = Object.fromEntries(
    Object.entries(enabled).filter(([id]) => FIELD_RULES.includes(id)),
  );
  const holding = problemsIn(withOtherEmit(project, !own), file, rules);
  return problems.filter(
    ({ ruleId, node }) =>
      !FIELD_RULES.includes(ruleId) ||
      holding.some(
        (other) => other.ruleId === ruleId && other.places.some((place) => place.node === node),
      ),
  );
}
