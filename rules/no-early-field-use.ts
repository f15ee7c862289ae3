import { earlyFieldUses } from '../src/checks/initialization/early-uses.js';
import { isBranded } from '../src/interpreter/fields.js';
import { createRule } from '../src/reporting/create-rule.js';
import { CHECK_CONVENTIONS, optionsSchema } from '../src/reporting/options.js';
import { wordChain } from '../src/reporting/wording.js';
import { headOf } from '../src/syntax/declarations.js';

export default createRule({
  name: 'no-early-field-use',
  meta: {
    type: 'problem',
    docs: {
      description:
        "Disallow an override that uses a field while an ancestor's constructor is still running",
      recommended: 'warn',
      strictOptions: { checkConventions: true },
    },
    schema: optionsSchema({ checkConventions: CHECK_CONVENTIONS }),
    defaultOptions: [{ checkConventions: false }],
    messages: {
      missing: '`{{field}}` is still `undefined` when construction uses it: {{chain}}.',
      private: '`{{field}}` does not exist yet when construction uses it, which throws: {{chain}}.',
    },
  },
  checks: () => ({
    includesTestDoubles: true,
    subclass(project, subclass, report) {
      for (const { node, base, field, chain } of earlyFieldUses(project, subclass)) {
        report({
          node,
          base,
          messageId: isBranded(field) ? 'private' : 'missing',
          data: { field: headOf(field).getText(), chain: wordChain(chain) },
        });
      }
    },
  }),
});
