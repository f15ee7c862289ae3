import { applyEdits } from '../../src/edits/text/apply.js';
import { offersOf } from '../../src/eslint/reporter.js';
import { rules } from '../../src/presets.js';
import { projectOf } from '../../src/support/project.js';
import { ROOT, createProgram, type LintSetup } from './workspace.js';

/** The repairs of each report in a file as the command gets them: the best first. */
export function repairsIn(code: string, { filename = 'file.ts', ...setup }: LintSetup = {}) {
  const program = createProgram({ ...setup, files: { ...setup.files, [filename]: code } });
  const project = projectOf(program, [], ROOT);
  const file = program.getSourceFile(`${ROOT}/${filename}`);
  return Object.entries(rules)
    .filter(([name]) =>
      setup.rules ? `liskov/${name}` in setup.rules : name !== 'prefer-options-object',
    )
    .flatMap(([, rule]) => (file ? rule.problemsIn(project, file, {}, Object.keys(rules)) : []))
    .flatMap(({ places }) => places)
    .map((place) =>
      offersOf(project, place, file).map(({ messageId, name, repair }) => ({
        messageId,
        name,
        kind: repair.kind,
        proof: repair.proof,
        tasks: repair.tasks ?? [],
        output: applyEdits(code, repair.edits),
      })),
    );
}
