import { droppedResult } from '../src/checks/super-calls/dropped-results.js';
import { asBase } from '../src/model/bases/shapes.js';
import { returnResult } from '../src/checks/super-calls/repairs/return-result.js';
import { createRule } from '../src/eslint/create-rule.js';

export default createRule({
  name: 'no-dropped-result',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an override that calls `super` and does not return its result',
      recommended: 'warn',
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      dropped: '`{{base}}` returns a value, but this override drops it and returns nothing.',
      returnResult: 'Return the result of `super`{{remaining}}.',
    },
  },
  help: 'Return what `super` returns.',
  canFail: ['dropped'],
  checks: () => ({
    override(project, override, report) {
      const finding = droppedResult(project, override);
      if (!finding) return;
      report({
        node: finding.statement.expression,
        base: asBase(finding.overridden.member),
        messageId: 'dropped',
        offers: () => [{ messageId: 'returnResult', repair: returnResult(finding) }],
      });
    },
  }),
});
