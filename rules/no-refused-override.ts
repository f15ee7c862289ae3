import { refusedMember } from '../src/checks/refusals/refused-overrides.js';
import { createRule } from '../src/eslint/create-rule.js';
import { asBase } from '../src/model/bases/shapes.js';

export default createRule({
  name: 'no-refused-override',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an override that only throws, where the member of the base works',
      recommended: false,
    },
    schema: [],
    messages: { refused: '`{{base}}` works, but this override refuses every call.' },
  },
  help: 'Move the member to a subclass of the base, or wrap the base in place of extending it.',
  canFail: [],
  checks: () => ({
    // A fake may refuse what its test must not call.
    followsConventions: true,
    override(project, override, report) {
      const member = refusedMember(project, override);
      if (member) report({ node: override.head, base: asBase(member), messageId: 'refused' });
    },
  }),
});
