import { droppedAccessor } from '../src/checks/properties/dropped-accessors.js';
import { asBase } from '../src/model/bases/shapes.js';
import { addOtherHalf } from '../src/checks/properties/repairs/accessor.js';
import { createRule } from '../src/eslint/create-rule.js';
import { CHECK_CONVENTIONS, optionsSchema } from '../src/eslint/options.js';

export default createRule({
  name: 'no-dropped-accessor',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow overriding only half of an inherited getter and setter pair',
      recommended: 'error',
      strictOptions: { checkConventions: true },
    },
    hasSuggestions: true,
    schema: optionsSchema({ checkConventions: CHECK_CONVENTIONS }),
    defaultOptions: [{ checkConventions: false }],
    messages: {
      droppedGetter:
        'This setter has no getter beside it, so reads of `{{base}}` give `undefined`.',
      droppedSetter: 'This getter has no setter beside it, so writes to `{{base}}` throw.',
      addOtherHalf: 'Add a {{missing}} that delegates to `super`{{remaining}}.',
    },
  },
  help: 'Define both the getter and the setter, or neither.',
  canFail: ['droppedGetter', 'droppedSetter'],
  checks: ({ checkConventions }) => ({
    followsConventions: !checkConventions,
    override(project, override, report) {
      const finding = droppedAccessor(project, override);
      if (!finding) return;
      const { missing, overridden } = finding;
      report({
        node: override.head,
        base: asBase(overridden.member),
        messageId: missing === 'getter' ? 'droppedGetter' : 'droppedSetter',
        data: { missing },
        offers: () => [{ messageId: 'addOtherHalf', repair: addOtherHalf(project, finding) }],
      });
    },
  }),
});
