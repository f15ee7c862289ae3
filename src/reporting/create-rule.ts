import { RuleCreator } from '@typescript-eslint/utils/eslint-utils';
import { docsUrl } from './manifest.js';

export interface RuleDocs {
  /** The severity in `recommended`. A rule without one is in `strict` alone. */
  readonly recommended: 'error' | 'warn' | false;
  /** The options that `strict` turns on. */
  readonly strictOptions?: Readonly<Record<string, boolean>>;
  readonly requiresTypeChecking: true;
}

export const createRule = RuleCreator<RuleDocs>(docsUrl);
