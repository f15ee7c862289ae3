import { missingSuperCalls } from '../src/checks/super-calls/missing-super-calls.js';
import { addSuperCall } from '../src/checks/super-calls/repairs/call-super.js';
import { createRule } from '../src/eslint/create-rule.js';
import { optionsSchema } from '../src/eslint/options.js';
import { headOf } from '../src/syntax/declarations.js';

const NO_MEMBERS: string[] = [];

export default createRule({
  name: 'no-missing-super-call',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an override of `dispose()` or a similar method that never calls `super`',
      recommended: 'warn',
    },
    hasSuggestions: true,
    schema: optionsSchema({
      mustCallSuper: {
        type: 'array',
        items: { type: 'string' },
        description: 'Members to treat as if tagged `@mustCallSuper`, as `name` or `Base.name`.',
      },
    }),
    defaultOptions: [{ mustCallSuper: NO_MEMBERS }],
    messages: {
      lifecycle: 'This override never calls `{{base}}`, so its {{work}} is skipped.',
      marked: 'This override never calls `{{base}}`, which every override must.',
      addCall: 'Call `{{base}}` through `super`{{remaining}}.',
    },
  },
  help: 'Call the same method on `super`.',
  canFail: ['lifecycle', 'marked'],
  checks: ({ mustCallSuper = [] }) => ({
    subclass(project, subclass, report) {
      for (const finding of missingSuperCalls(project, subclass, mustCallSuper)) {
        report({
          node: headOf(finding.member),
          base: finding.base,
          messageId: finding.reason,
          data: { work: finding.work },
          cause: () => ({
            remedy: `keep the work in \`${finding.base.label}\`, and let it call a hook that subclasses override`,
          }),
          offers: () => [{ messageId: 'addCall', repair: addSuperCall(project, finding) }],
        });
      }
    },
  }),
});
