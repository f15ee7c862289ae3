import type * as ts from 'typescript';
import { PRECEDENCE, yields } from '../src/checks/precedence.js';
import { countedArguments } from '../src/checks/super-calls/counted-arguments.js';
import { declareAndForward } from '../src/checks/super-calls/repairs/forward.js';
import { spreadList } from '../src/checks/super-calls/repairs/spread.js';
import {
  isTypedViewOfList,
  unforwardedArguments,
} from '../src/checks/super-calls/unforwarded-arguments.js';
import { listsPassedWhole } from '../src/checks/super-calls/whole-lists.js';
import { type Form, slotAt } from '../src/compare/signatures/forms.js';
import { createRule } from '../src/eslint/create-rule.js';
import { CHECK_CONVENTIONS, optionsSchema } from '../src/eslint/options.js';
import { lineOfBase } from '../src/eslint/patterns.js';
import type { Problem } from '../src/eslint/reporter.js';
import { codeList, parameterName, slotName } from '../src/eslint/wording.js';
import { asBase, type Base } from '../src/model/bases/shapes.js';
import { promisedBy } from '../src/model/callables.js';
import { delegationOf, wrappingOf } from '../src/model/own-function.js';
import { baseConstructorOf, hasIgnoredBase } from '../src/model/subclasses.js';
import { superCallsOf } from '../src/model/super-calls.js';
import { parametersOf } from '../src/syntax/declarations.js';

function wholeList(list: ts.Identifier, base: Base): Problem<'spread' | 'wholeList'> {
  return {
    node: list,
    base,
    messageId: 'wholeList',
    data: { list: list.text },
    offers: () => [{ messageId: 'spread', repair: spreadList(list) }],
  };
}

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
        'This override reads {{own}} but calls `super` without it, so `{{base}}` never gets its {{names}}.',
      wholeList: '`{{base}}` gets all of `{{list}}` as one argument.',
      counted:
        '`{{base}}` counts its arguments, but always gets `{{name}}`, so a call without it does something else here.',
      spread: 'Spread `{{list}}`{{remaining}}.',
      forward: 'Pass {{names}} on to {{receiver}}{{remaining}}.',
    },
  },
  help: 'Take each argument of the base, and pass it on to `super`.',
  canFail: ['unforwarded', 'reused', 'wholeList', 'counted'],
  checks: ({ checkConventions }, running) => ({
    followsConventions: !checkConventions,
    subclass(project, subclass, report) {
      const { declaration } = subclass;
      if (!declaration || hasIgnoredBase(subclass)) return;
      const base = (): ReturnType<typeof baseConstructorOf> => baseConstructorOf(project, subclass);
      const calls = superCallsOf(declaration);
      for (const list of listsPassedWhole(project, declaration, calls, () => base().callable.forms))
        report(wholeList(list, base()));
    },
    override(project, override, report) {
      const toSuper = delegationOf(project, override);
      const delegation = toSuper ?? wrappingOf(project, override);
      if (!delegation) return;
      const { declaration, overridden, calls } = delegation;
      const forms = (): readonly Form[] => promisedBy(project, overridden)?.forms ?? [];
      const lists = listsPassedWhole(project, declaration, calls, forms);
      for (const list of lists) report(wholeList(list, asBase(overridden.member)));
      for (const node of toSuper ? countedArguments(project, toSuper) : [])
        report({
          node,
          base: asBase(overridden.member),
          messageId: 'counted',
          data: { name: node.text },
        });
      const finding = lists.length === 0 && unforwardedArguments(project, override);
      if (!finding || yields(running, PRECEDENCE.unforwardedArgument, project, override)) return;
      if (!checkConventions && isTypedViewOfList(project, finding)) return;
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
        mayBeMeant: finding.isHelper,
        cause: () => ({ name: slots.map(slotName).at(-1) }),
        patterns: () =>
          lineOfBase(finding.overridden.member.declarations[0], String(positions.at(-1))),
        offers: () => [
          {
            messageId: 'forward',
            data: { receiver: finding.isWrapper ? 'the wrapped object' : '`super`' },
            repair: declareAndForward(project, finding),
          },
        ],
      });
    },
  }),
});
