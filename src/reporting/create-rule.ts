import type { TSESLint } from '@typescript-eslint/utils';
import {
  RuleCreator,
  getParserServices,
  type RuleWithMetaAndName,
} from '@typescript-eslint/utils/eslint-utils';
import type * as ts from 'typescript';
import { projectOf, type Project } from '../project/project.js';
import { checkFile, type Checks } from './check-file.js';
import { docsUrl } from './manifest.js';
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

export interface Rule<Options, MessageId extends string> extends TSESLint.RuleModule<
  MessageId | 'unchecked',
  [Partial<Options>],
  RuleDocs<Options>
> {
  /** Answers without ESLint, so that the command converts only the files that have a report. */
  readonly problemsIn: (
    project: Project,
    file: ts.SourceFile,
    isStrict: boolean,
  ) => Problem<MessageId>[];
}

/** A rule that runs only where the parser gives it the real project. */
export function createRule<Options extends object, MessageId extends string>({
  name,
  meta,
  checks,
}: Definition<Options, MessageId>): Rule<Options, MessageId> {
  const rule = RuleCreator<RuleDocs<Options>>(docsUrl)<[Partial<Options>], MessageId | 'unchecked'>(
    {
      name,
      meta: {
        ...meta,
        docs: { ...meta.docs, requiresTypeChecking: true },
        messages: { ...meta.messages, unchecked: UNCHECKED },
      },
      create(context, [options]) {
        const standIn = listenWithoutProject(context);
        if (standIn) return standIn;
        const { ignoreBases, autofix } = readSettings(context.settings.liskov);
        const services = getParserServices(context);
        const chosen = checks(options);
        return {
          Program(node) {
            const project = projectOf(services.program, ignoreBases, context.cwd);
            const file = services.esTreeNodeToTSNodeMap.get(node);
            checkFile(project, file, chosen, reporterFor(context, services, autofix));
          },
        };
      },
    },
  );
  const problemsIn: Rule<Options, MessageId>['problemsIn'] = (project, file, isStrict) => {
    const options: Partial<Options> = {};
    Object.assign(options, meta.defaultOptions?.[0], isStrict && meta.docs.strictOptions);
    const problems: Problem<MessageId>[] = [];
    checkFile(project, file, checks(options), (problem) => problems.push(problem));
    return problems;
  };
  return { ...rule, problemsIn };
}
