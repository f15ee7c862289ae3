import { addedPositional } from '../src/checks/parameters/added-positional.js';
import { PRECEDENCE, yields } from '../src/checks/precedence.js';
import { moveIntoOptions } from '../src/edits/signature/options-object.js';
import { createRule } from '../src/eslint/create-rule.js';
import {
  codeList,
  OPTIONS_OBJECT_MESSAGE,
  optionsObjectOffer,
  parameterName,
} from '../src/eslint/wording.js';

export default createRule({
  name: 'prefer-options-object',
  meta: {
    type: 'suggestion',
    docs: {
      description:
        'Require an override to take its extra parameters in one trailing options object',
      recommended: false,
    },
    hasSuggestions: true,
    schema: [],
    messages: {
      positional:
        'This override adds {{names}} by position, where a stray argument or a later parameter of `{{base}}` would land. Use an options object.',
      moveIntoOptions: OPTIONS_OBJECT_MESSAGE,
    },
  },
  help: 'Take the extra parameters as keys of one trailing object.',
  canFail: [],
  checks: (_, running) => ({
    alsoIn: { interfaces: true },
    override(project, override, report) {
      const finding = addedPositional(project, override);
      if (!finding || yields(running, PRECEDENCE.addedPositional, project, override)) return;
      const { base, declaration, start, parameters } = finding;
      const names = parameters.map((parameter) => parameterName(parameter));
      report({
        node: parameters[0],
        base,
        messageId: 'positional',
        data: { names: codeList(names) },
        offers: () => [optionsObjectOffer(moveIntoOptions(project, declaration, start))],
      });
    },
  }),
});
