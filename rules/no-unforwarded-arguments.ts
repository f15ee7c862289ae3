import { unforwardedArguments } from '../src/checks/members/unforwarded-arguments.js';
import { lineOfBase } from '../src/conventions/causes.js';
import { asBase } from '../src/hierarchy/shapes.js';
import { declareAndForward } from '../src/repairs/plans/forward.js';
import { createRule } from '../src/reporting/create-rule.js';
import { CHECK_CONVENTIONS, optionsSchema } from '../src/reporting/options.js';
import { codeList, overridesTask, parameterName, slotName } from '../src/reporting/wording.js';
import { parametersOf } from '../src/syntax/declarations.js';
import { slotAt } from '../src/types/forms.js';

export default createRule({
  name: 'no-unforwarded-arguments',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an override that calls `super` without an argument that its callers pass',
      recommended: 'error',
      strictOptions: { checkConventions: true },
    },
    hasSuggestions: true,
    schema: optionsSchema({ checkConventions: CHECK_CONVENTIONS }),
    defaultOptions: [{ checkConventions: false }],
    messages: {
      unforwarded:
        'This override calls `{{base}}` without {{names}}, so what a caller passes there is lost.',
      reused:
        'This override takes {{names}} of `{{base}}` as {{own}} and calls `super` without it, so what a caller means by it is lost.',
      forward: 'Pass {{names}} on to `super`{{remaining}}.',
    },
  },
  checks: () => ({
    override(project, override, report) {
      const finding = unforwardedArguments(project, override);
      if (!finding) return;
      const { reused, positions } = finding;
      const own = parametersOf(finding.declaration);
      const slots = (reused.length > 0 ? reused : positions).flatMap(
        (position) => slotAt(finding.base, position) ?? [],
      );
      report({
        node: override.head,
        base: asBase(finding.overridden.member),
        messageId: reused.length > 0 ? 'reused' : 'unforwarded',
        data: {
          names: codeList(slots.map(slotName)),
          own: codeList(reused.flatMap((position) => own[position] ?? []).map(parameterName)),
        },
        causes: () => lineOfBase(finding.overridden.member.declarations[0], positions.at(-1)),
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
