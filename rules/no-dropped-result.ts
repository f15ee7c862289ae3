import { discardedResult, droppedResult } from '../src/checks/super-calls/dropped-results.js';
import { returnResult } from '../src/checks/super-calls/repairs/return-result.js';
import { createRule } from '../src/eslint/create-rule.js';
import { asBase } from '../src/model/bases/shapes.js';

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
      discarded: '`{{base}}` does nothing but compute its result, which this call throws away.',
      returnResult: 'Return the result of `super`{{remaining}}.',
    },
  },
  help: 'Return what `super` returns.',
  canFail: ['dropped', 'discarded'],
  checks: () => ({
    override(project, override, report) {
      const dropped = droppedResult(project, override);
      const finding = dropped ?? discardedResult(project, override);
      if (!finding) return;
      report({
        node: finding.statement.expression,
        base: asBase(finding.overridden.member),
        messageId: dropped ? 'dropped' : 'discarded',
        offers: () => [{ messageId: 'returnResult', repair: dropped && returnResult(dropped) }],
      });
    },
  }),
});
