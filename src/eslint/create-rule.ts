import path from 'node:path';
import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import type { TSESLint } from '@typescript-eslint/utils';
import {
  getParserServices,
  RuleCreator,
  type RuleWithMetaAndName,
} from '@typescript-eslint/utils/eslint-utils';
import type * as ts from 'typescript';
import { getOrCreate } from '../support/collections.js';
import { type Project, projectOf } from '../support/project.js';
import { checkFile, type Checks, type RunningRules } from './check-file.js';
import { reportEach, type Reported, reportGroups, SHARED } from './group-messages.js';
import { docsUrl } from './manifest.js';
import { reporterFor } from './reporter.js';
import { settingsFinder } from './saved-settings.js';
import { readSettings } from './settings.js';
import { listenWithoutProject, UNCHECKED } from './unchecked.js';

interface RuleDocs<Options> {
  /** The severity in `recommended`. A rule without one is in `strict` alone. */
  readonly recommended: 'error' | 'warn' | false;
  /** The options that `strict` turns on. */
  readonly strictOptions?: Partial<NoInfer<Options>>;
  readonly requiresTypeChecking?: true;
}

/** What the command says of a rule's reports, beside their messages. */
export interface Guidance<MessageId extends string = string> {
  /** How to put it right, in one sentence. */
  readonly help: string;
  /** The messages whose faults tend to fail at run time, unless a fix shows that the body copes. */
  readonly canFail: readonly MessageId[];
}

interface Definition<Options, MessageId extends string>
  extends
    Pick<RuleWithMetaAndName<[Options], MessageId, RuleDocs<Options>>, 'name' | 'meta'>,
    Guidance<NoInfer<MessageId>> {
  readonly checks: (
    options: Partial<NoInfer<Options>>,
    running: RunningRules,
  ) => Checks<NoInfer<MessageId>>;
}

export interface Rule<Options, MessageId extends string>
  extends
    TSESLint.RuleModule<MessageId | 'shared' | 'unchecked', [Partial<Options>], RuleDocs<Options>>,
    Guidance {
  /** Answers without ESLint, for the command. */
  readonly problemsIn: (
    project: Project,
    file: ts.SourceFile,
    options: object,
    running: RunningRules,
  ) => Reported[];
}

/**
 * What the rules share in one pass over a file. ESLint creates all that are on before it calls a
 * listener, and package.json is read anew, so that an editor sees a change there.
 */
const passes = new WeakMap<
  object,
  { running: Set<string>; savedBases: readonly TypeOrValueSpecifier[] }
>();

/** A rule that runs only where the parser gives it the real project. */
export function createRule<Options extends object, MessageId extends string>({
  name,
  meta,
  help,
  canFail,
  checks,
}: Definition<Options, MessageId>): Rule<Options, MessageId> {
  const problemsAt = (
    project: Project,
    file: ts.SourceFile,
    options: Partial<Options> | undefined,
    running: RunningRules,
  ): Reported[] => {
    const configured = checks(options ?? {}, running);
    const problems = checkFile(project, file, configured);
    return configured.followsConventions
      ? reportGroups(project, problems, meta.messages)
      : problems.map(reportEach);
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
      const { running, savedBases } = getOrCreate(passes, context.sourceCode, () => ({
        running: new Set<string>(),
        savedBases:
          settingsFinder()(path.dirname(path.resolve(context.cwd, context.physicalFilename)))
            ?.ignoreBases ?? [],
      }));
      running.add(name);
      return {
        Program(node) {
          const project = projectOf(services.program, [...ignoreBases, ...savedBases], context.cwd);
          const nodes = services.esTreeNodeToTSNodeMap;
          // Svelte's parser builds a root of its own around the script.
          const file = nodes.has(node)
            ? nodes.get(node)
            : services.program.getSourceFile(context.filename);
          if (!file) return;
          problemsAt(project, file, options, [...running]).forEach(
            reporterFor(context, services, project, autofix),
          );
        },
      };
    },
  });
  return {
    ...rule,
    help,
    canFail,
    problemsIn: (project, file, options, running) =>
      problemsAt(project, file, { ...meta.defaultOptions?.[0], ...options }, running),
  };
}
