import type { TSESLint } from '@typescript-eslint/utils';
import {
  RuleCreator,
  getParserServices,
  type RuleWithMetaAndName,
} from '@typescript-eslint/utils/eslint-utils';
import type * as ts from 'typescript';
import { getOrCreate } from '../project/collections.js';
import { perProject, projectOf, type Project } from '../project/project.js';
import { checkerFor, type Checks } from './check-file.js';
import { SHARED, groupReport } from './group-messages.js';
import { docsUrl } from './manifest.js';
import type { Grouped } from './one-cause.js';
import { reporterFor, type Problem } from './reporter.js';
import { readSettings } from './settings.js';
import { UNCHECKED, listenWithoutProject } from './unchecked.js';

interface RuleDocs<Options> {
  /** The severity in `recommended`. A rule without one is in `strict` alone. */
  readonly recommended: 'error' | 'warn' | false;
  /** The options that `strict` turns on. */
  readonly strictOptions?: Partial<NoInfer<Options>>;
  readonly requiresTypeChecking?: true;
}

interface Definition<Options, MessageId extends string> extends Pick<
  RuleWithMetaAndName<[Options], MessageId, RuleDocs<Options>>,
  'name' | 'meta'
> {
  readonly checks: (options: Partial<NoInfer<Options>>) => Checks<NoInfer<MessageId>>;
}

/** A problem, and the other places that its report stands for. */
export interface Reported extends Problem<string> {
  readonly others: readonly ts.Node[];
}

export interface Rule<Options, MessageId extends string> extends TSESLint.RuleModule<
  MessageId | 'shared' | 'unchecked',
  [Partial<Options>],
  RuleDocs<Options>
> {
  /** Answers without ESLint, so that the command converts only the files that have a report. */
  readonly problemsIn: (project: Project, file: ts.SourceFile, isStrict: boolean) => Reported[];
}

/** A rule that runs only where the parser gives it the real project. */
export function createRule<Options extends object, MessageId extends string>({
  name,
  meta,
  checks,
}: Definition<Options, MessageId>): Rule<Options, MessageId> {
  const checkers = perProject(
    () => new Map<string, (file: ts.SourceFile) => readonly Grouped<MessageId>[]>(),
  );
  const problemsAt = (
    project: Project,
    file: ts.SourceFile,
    options: Partial<Options> = {},
  ): Reported[] => {
    const checkConventions =
      'checkConventions' in options ? options.checkConventions === true : true;
    const check = getOrCreate(checkers(project), JSON.stringify(options), () =>
      checkerFor(project, checks(options), checkConventions),
    );
    return check(file).map((problem) => ({
      ...groupReport(project, problem, meta.messages),
      others: problem.group?.others ?? [],
    }));
  };
  const rule = RuleCreator<RuleDocs<Options>>(docsUrl)<
    [Partial<Options>],
    MessageId | 'shared' | 'unchecked'
  >({
    name,
    meta: {
      ...meta,
      docs: { ...meta.docs, requiresTypeChecking: true },
      messages: { ...meta.messages, shared: SHARED, unchecked: UNCHECKED },
    },
    create(context, [options]) {
      const standIn = listenWithoutProject(context);
      if (standIn) return standIn;
      const { ignoreBases, autofix } = readSettings(context.settings.liskov);
      const services = getParserServices(context);
      return {
        Program(node) {
          const project = projectOf(services.program, ignoreBases, context.cwd);
          const nodes = services.esTreeNodeToTSNodeMap;
          // Svelte's parser builds a root of its own around the script.
          const file = nodes.has(node)
            ? nodes.get(node)
            : services.program.getSourceFile(context.filename);
          if (!file) return;
          problemsAt(project, file, options).forEach(
            reporterFor<string>(context, services, autofix),
          );
        },
      };
    },
  });
  return {
    ...rule,
    problemsIn(project, file, isStrict) {
      const options: Partial<Options> = {};
      return problemsAt(
        project,
        file,
        Object.assign(options, meta.defaultOptions?.[0], isStrict && meta.docs.strictOptions),
      );
    },
  };
}
