import { crossedArguments } from '../src/checks/parameters/crossed-arguments.js';
import { takesMoreWithoutTypes } from '../src/checks/parameters/harmless.js';
import { takeBaseOrder, uncross } from '../src/checks/parameters/repairs/swap.js';
import { misplacedName } from '../src/checks/parameters/swapped-parameters.js';
import { PRECEDENCE, yields } from '../src/checks/precedence.js';
import { slotAt } from '../src/compare/signatures/forms.js';
import { createRule } from '../src/eslint/create-rule.js';
import { CHECK_CONVENTIONS, optionsSchema } from '../src/eslint/options.js';
import { slotName } from '../src/eslint/wording.js';
import { asBase } from '../src/model/bases/shapes.js';
import { hasNothingToFail } from '../src/model/own-function.js';
import { baseConstructorOf, hasIgnoredBase } from '../src/model/subclasses.js';

export default createRule({
  name: 'no-swapped-parameters',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow an override that takes the base's parameters in another order",
      recommended: 'error',
      strictOptions: { checkConventions: true },
    },
    hasSuggestions: true,
    schema: optionsSchema({ checkConventions: CHECK_CONVENTIONS }),
    defaultOptions: [{ checkConventions: false }],
    messages: {
      swapped:
        '`{{name}}` is parameter {{actual}} here, but callers of `{{base}}` pass it as argument {{expected}}.',
      clash:
        'Callers of `{{base}}` pass `{{name}}` as argument {{expected}}, which this override takes as `{{taker}}`. Its own `{{name}}` means something else.',
      crossed:
        '`{{base}}` gets `{{first}}` as its `{{second}}`, and `{{second}}` as its `{{first}}`.',
      uncross: 'Swap the two arguments{{remaining}}.',
      reorder: 'Take the order of `{{base}}`{{remaining}}.',
    },
  },
  help: "Keep the parameters in the base's order.",
  canFail: ['swapped', 'clash', 'crossed'],
  checks: ({ checkConventions }, running) => ({
    followsConventions: !checkConventions,
    alsoIn: { interfaces: true, literals: true },
    subclass(project, subclass, report) {
      const crossing = crossedArguments(project, subclass);
      if (
        !crossing ||
        hasIgnoredBase(subclass) ||
        yields(running, PRECEDENCE.crossedArguments, project, subclass)
      )
        return;
      const { first, second } = crossing;

      report({
        node: first,
        base: baseConstructorOf(project, subclass),
        messageId: 'crossed',
        data: { first: first.text, second: second.text },
        offers: () => [{ messageId: 'uncross', repair: uncross(first, second) }],
      });
    },
    override(project, override, report) {
      const swap = misplacedName(project, override);
      const slot = swap?.own.slots[swap.position];
      if (!swap || !slot || yields(running, PRECEDENCE.swappedParameter, project, override)) return;
      if (!checkConventions && (hasNothingToFail(project, override) || takesMoreWithoutTypes(swap)))
        return;
      report({
        node: swap.parameter,
        base: asBase(swap.overridden.member),
        messageId: swap.kind === 'clash' ? 'clash' : 'swapped',
        data: {
          name: slotName(slot),
          taker: slotName(slotAt(swap.own, swap.expected) ?? slot),
          actual: swap.position + 1,
          expected: swap.expected + 1,
        },
        cause: () => ({ name: slotName(slot) }),
        offers: () => [
          {
            messageId: 'reorder',
            repair: takeBaseOrder(project, swap),
          },
        ],
      });
    },
  }),
});
