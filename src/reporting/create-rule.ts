import type { TSESLint } from '@typescript-eslint/utils';
import { RuleCreator, type RuleWithMetaAndName } from '@typescript-eslint/utils/eslint-utils';
import { docsUrl } from './manifest.js';
import { UNCHECKED, listenWithoutProject } from './unchecked.js';

export interface RuleDocs {
  /** The severity in `recommended`. A rule without one is in `strict` alone. */
  readonly recommended: 'error' | 'warn' | false;
  /** The options that `strict` turns on. */
  readonly strictOptions?: Readonly<Record<string, boolean>>;
  readonly requiresTypeChecking: true;
}

const withDocs = RuleCreator<RuleDocs>(docsUrl);

/** A rule that runs only where the parser gives it the real project. */
export function createRule<Options extends readonly unknown[], MessageId extends string>({
  name,
  meta,
  create,
}: RuleWithMetaAndName<Options, MessageId, RuleDocs>): TSESLint.RuleModule<
  MessageId | 'unchecked',
  Options,
  RuleDocs
> {
  return withDocs<Options, MessageId | 'unchecked'>({
    name,
    meta: { ...meta, messages: { ...meta.messages, unchecked: UNCHECKED } },
    create: (context, options) => listenWithoutProject(context) ?? create(context, options),
  });
}
