import { labelOf } from '../src/hierarchy/shapes.js';
import { declareAndForward } from '../src/repairs/plans/forward.js';
import { createRule } from '../src/reporting/create-rule.js';
import { listen } from '../src/reporting/listeners.js';
import { codeList, overridesTask, slotName } from '../src/reporting/wording.js';
import { unforwardedArguments } from '../src/signatures/unforwarded.js';
import { slotAt } from '../src/types/forms.js';

export default createRule<[], 'forward' | 'unforwarded'>({
  name: 'no-unforwarded-arguments',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an override that calls `super` without the arguments that it leaves out',
      recommended: 'error',
      requiresTypeChecking: true,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      unforwarded:
        'This override calls `{{base}}` without {{names}}, so what a caller passes there is lost.',
      forward: 'Declare and forward {{names}} to `super`{{remaining}}.',
    },
  },
  create: (context) =>
    listen(context, {
      override(project, override, report) {
        const finding = unforwardedArguments(project, override);
        if (!finding) return;
        const slots = finding.positions.flatMap((position) => slotAt(finding.base, position) ?? []);
        report({
          node: override.head,
          messageId: 'unforwarded',
          data: { base: labelOf(finding.overridden.member), names: codeList(slots.map(slotName)) },
          offers: () => [
            {
              messageId: 'forward',
              data: { remaining: overridesTask(project, override, ', then') },
              repair: declareAndForward(project, finding),
            },
          ],
        });
      },
    }),
});
