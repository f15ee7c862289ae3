import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import { headOfField } from '../src/checks/fields/declarations.js';
import { declareField } from '../src/checks/fields/repairs/declare.js';
import { erasedFields } from '../src/checks/fields/erased-fields.js';
import { wordChain } from '../src/checks/fields/wording.js';
import { PRECEDENCE, yields } from '../src/checks/precedence.js';
import { createRule } from '../src/eslint/create-rule.js';
import { CHECK_CONVENTIONS, optionsSchema, specifiers } from '../src/eslint/options.js';
import { lineOfBase } from '../src/eslint/patterns.js';
import { readSpecifiers } from '../src/eslint/settings.js';
import { initializerOf } from '../src/syntax/declarations.js';

const FILLING_BASES: TypeOrValueSpecifier[] = ['sequelize', '@sequelize/core'].map((name) => ({
  from: 'package',
  package: name,
  name: 'Model',
}));

export default createRule({
  name: 'no-erased-fields',
  meta: {
    type: 'problem',
    docs: {
      description: "Disallow a field that overwrites a value which the base's constructor has set",
      recommended: 'warn',
      strictOptions: { checkConventions: true },
    },
    hasSuggestions: true,
    schema: optionsSchema({
      checkConventions: CHECK_CONVENTIONS,
      fillingBases: specifiers('Bases in dependencies that fill properties by computed name.'),
    }),
    defaultOptions: [{ checkConventions: false, fillingBases: FILLING_BASES }],
    messages: {
      written: 'This resets `{{name}}`, which construction has just set: {{chain}}.',
      inherited: 'This declaration covers `{{base}}` with `undefined`.',
      filled:
        '`{{base}}` fills in `{{name}}`, which this declaration then covers with `undefined`.',
      overwritten:
        '`{{base}}` takes `{{name}}` from its arguments, which this declaration then overwrites.',
      declare: 'Mark `{{name}}` as `declare`{{dropped}}{{remaining}}.',
    },
  },
  help: 'Fields are set after `super()` returns. Declare the field in the base, or set it later.',
  canFail: ['written', 'inherited', 'filled', 'overwritten'],
  checks({ checkConventions, fillingBases: listed }, running) {
    const fillingBases = readSpecifiers('fillingBases', listed);
    return {
      followsConventions: !checkConventions,
      includesTestDoubles: true,
      subclass(project, subclass, report) {
        for (const finding of erasedFields(project, subclass, fillingBases)) {
          const { field, name, kind, base, line, chain = [] } = finding;
          if (yields(running, PRECEDENCE.erasedField, project, { subclass, subject: field }))
            continue;
          report({
            node: headOfField(field),
            base,
            messageId: kind,
            data: {
              name,
              chain: wordChain(chain),
              dropped: initializerOf(field) ? ' and drop its initializer' : '',
            },
            cause: () => ({ name }),
            patterns: () => lineOfBase(line, name),
            offers: () => [{ messageId: 'declare', repair: declareField(project, finding) }],
          });
        }
      },
    };
  },
});
