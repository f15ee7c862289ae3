import type { TSESLint } from '@typescript-eslint/utils';
import {
  RuleCreator,
  getParserServices,
  type RuleWithMetaAndName,
} from '@typescript-eslint/utils/eslint-utils';
import { projectOf } from '../project.js';
import { checkFile, type Checks } from './checks.js';
import { docsUrl } from './manifest.js';
import { reporterFor } from './reporter.js';
import { readSettings } from './settings.js';
import { UNCHECKED, listenWithoutProject } from './unchecked.js';

export interface RuleDocs {
  /** The severity in `recommended`. A rule without one is in `strict` alone. */
  readonly recommended: 'error' | 'warn' | false;
  /** The options that `strict` turns on. */
  readonly strictOptions?: Readonly<Record<string, boolean>>;
  readonly requiresTypeChecking: true;
}

const withDocs = RuleCreator<RuleDocs>(docsUrl);

interface Definition<Options extends readonly unknown[], MessageId extends string> extends Pick<
  RuleWithMetaAndName<Options, MessageId, RuleDocs>,
  'name' | 'meta'
> {
  readonly checks: (options: Readonly<Options>) => Checks<MessageId>;
}

/** A rule that runs only where the parser gives it the real project. */
export function createRule<Options extends readonly unknown[], MessageId extends string>({
  name,
  meta,
  checks,
}: Definition<Options, MessageId>): TSESLint.RuleModule<
  MessageId | 'unchecked',
  Options,
  RuleDocs
> {
  return withDocs<Options, MessageId | 'unchecked'>({
    name,
    meta: { ...meta, messages: { ...meta.messages, unchecked: UNCHECKED } },
    create(context, options) {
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
  });
}
