import { labelOf } from '../src/hierarchy/shapes.js';
import { takeBaseOrder } from '../src/repairs/reorder.js';
import { createRule } from '../src/reporting/create-rule.js';
import { listen } from '../src/reporting/listeners.js';
import { swappedParameter } from '../src/signatures/swapped.js';

export default createRule<[], 'reorder' | 'swapped'>({
  name: 'no-swapped-parameters',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow an override that has an ancestor's parameter names at other positions",
      recommended: 'error',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      swapped:
        '`{{name}}` is parameter {{actual}} here, but callers of `{{base}}` pass it as argument {{expected}}.',
      reorder: 'Take the order of `{{base}}`, then update the callers that follow this one.',
    },
  },
  create: (context) =>
    listen(context, {
      alsoIn: { interfaces: true, literals: true },
      override(project, override, report) {
        const swap = swappedParameter(project, override);
        if (!swap) return;
        report({
          node: swap.parameter,
          messageId: 'swapped',
          data: {
            name: swap.own.slots[swap.position]?.name ?? '',
            base: labelOf(swap.overridden.member),
            actual: swap.position + 1,
            expected: swap.expected + 1,
          },
          offers: () => [{ messageId: 'reorder', repair: takeBaseOrder(project, swap) }],
        });
      },
    }),
});
