import { PRECEDENCE, yields } from '../src/checks/precedence.js';
import { narrowedProperty } from '../src/checks/properties/narrowed-properties.js';
import { makeWritable } from '../src/checks/properties/repairs/make-writable.js';
import { describeTypes } from '../src/compare/types/descriptions.js';
import { createRule } from '../src/eslint/create-rule.js';
import { flag, optionsSchema } from '../src/eslint/options.js';
import { asBase, labelOf } from '../src/model/bases/shapes.js';

export default createRule({
  name: 'no-narrowed-properties',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow narrowing a property that is writable in the base, or making it read-only',
      recommended: false,
    },
    hasSuggestions: true,
    schema: optionsSchema({
      checkInterfaces: flag('Also check interfaces that extend another type.'),
    }),
    defaultOptions: [{ checkInterfaces: false }],
    messages: {
      narrowed:
        '`{{member}}` cannot hold `{{lost}}`, but that may be written to it through `{{base}}`.',
      readonly: '`{{member}}` is readonly, but may still be written through `{{base}}`.',
      getterOnly: '`{{member}}` has only a getter, so a write to `{{base}}` throws.',
      takeBaseType: 'Declare it writable with the type of `{{base}}`{{remaining}}.',
    },
  },
  help: "Keep the base's type, or make the property read-only in the base.",
  canFail: ['getterOnly'],
  checks: ({ checkInterfaces }, running) => ({
    alsoIn: { interfaces: checkInterfaces },
    override(project, override, report) {
      const finding = narrowedProperty(project, override);
      if (!finding || yields(running, PRECEDENCE.narrowedProperty, project, override)) return;
      report({
        node: override.head,
        base: asBase(finding.overridden.member),
        messageId: finding.kind,
        data: {
          member: labelOf(override.overriding.member),
          lost: describeTypes(project, finding.values, finding.target),
        },
        cause: () => ({
          remedy: `make \`${labelOf(finding.overridden.member)}\` \`readonly\`, if nothing writes to it`,
        }),
        offers: () => [{ messageId: 'takeBaseType', repair: makeWritable(project, finding) }],
      });
    },
  }),
});
