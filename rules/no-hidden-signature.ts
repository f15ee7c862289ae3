import { elementsOf } from '../src/checks/rest-parameters/elements.js';
import type { HiddenSignature } from '../src/checks/rest-parameters/hidden-signatures.js';
import { shortenedListOf } from '../src/checks/rest-parameters/mixin-arguments.js';
import {
  liftExtras,
  liftExtrasAsOptions,
} from '../src/checks/rest-parameters/repairs/name-extras.js';
import { restoreSignature } from '../src/checks/rest-parameters/repairs/restore-signature.js';
import type { SignatureOwner } from '../src/checks/rest-parameters/repairs/restoring.js';
import {
  constructorAsOwner,
  memberAsOwner,
} from '../src/checks/rest-parameters/repairs/signature-owner.js';
import {
  replacedConstructor,
  replacedMember,
  type Replacement,
} from '../src/checks/rest-parameters/replacements.js';
import { createRule } from '../src/eslint/create-rule.js';
import type { Offer } from '../src/eslint/offers.js';
import { CHECK_CONVENTIONS, flag, optionsSchema } from '../src/eslint/options.js';
import type { Problem } from '../src/eslint/reporter.js';
import {
  codeList,
  OPTIONS_OBJECT_MESSAGE,
  optionsObjectOffer,
  parameterName,
  slotName,
} from '../src/eslint/wording.js';
import { hasNothingToFail } from '../src/model/own-function.js';
import type { Project } from '../src/support/project.js';
import { extendsNodeOf } from '../src/syntax/declarations.js';
import { declarationAt } from '../src/syntax/references.js';
import { isAmbient } from '../src/syntax/source-files.js';

type MessageId =
  | 'extras'
  | 'lift'
  | 'mixin'
  | 'moveIntoOptions'
  | 'openOptions'
  | 'openOptionsRead'
  | 'replaced'
  | 'restoreNames'
  | 'restoreType';

function problemsOf(
  project: Project,
  { hidden, bags, nearest }: Replacement,
  ownerOf: (hidden: HiddenSignature) => SignatureOwner,
): Problem<MessageId>[] {
  const open = bags.map(({ parameter, base, key }): Problem<MessageId> => ({
    node: parameter,
    base: base ?? nearest,
    messageId: base ? 'openOptions' : 'openOptionsRead',
    data: { name: parameterName(parameter), key },
  }));
  if (!hidden) return open;
  const { rest, base, start, head, kind } = hidden;
  const isExtra = kind === 'extras';
  const lift = (): Offer<MessageId>[] => {
    const owner = ownerOf(hidden);
    const repair = liftExtras(project, hidden, owner);
    const names = repair?.names ?? [];
    const change = repair?.contains ? ", and give the shorter calls the base's behaviour" : '';
    const byPosition = {
      messageId: 'lift',
      data: { names: codeList(names), change },
      repair,
    } as const;
    const keywords = optionsObjectOffer(liftExtrasAsOptions(project, hidden, owner));
    return names.length > 1 ? [keywords, byPosition] : [byPosition, keywords];
  };
  const restore = (): Offer<MessageId> => {
    const repair = restoreSignature(project, hidden, ownerOf(hidden));
    return {
      messageId: repair?.keepsList ? 'restoreType' : 'restoreNames',
      repair,
    };
  };
  const names = codeList(
    base.callable.forms.flatMap(({ slots }) => slots.slice(start)).map(slotName),
  );
  const named =
    elementsOf(project, hidden)?.elements.flatMap((element) => element?.variable?.text ?? []) ?? [];
  const extras = named.length > 0 ? codeList(named) : 'parameters';
  const data = { extras, list: rest ? `...${parameterName(rest)}` : 'arguments', names };
  const offers = (): Offer<MessageId>[] => (isExtra ? lift() : [restore()]);
  return [{ node: head, base, messageId: isExtra ? 'extras' : 'replaced', data, offers }, ...open];
}

export default createRule({
  name: 'no-hidden-signature',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an override that hides its parameters in a rest parameter or `arguments`',
      recommended: 'error',
      strictOptions: { checkConventions: true, checkOpenOptions: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: optionsSchema({
      checkConventions: CHECK_CONVENTIONS,
      checkOpenOptions: flag('Also report `Record<string, any>` in place of named options.'),
    }),
    defaultOptions: [{ checkConventions: false, checkOpenOptions: false }],
    messages: {
      replaced: '`{{list}}` hides {{names}} of `{{base}}`, so calls are no longer checked.',
      extras:
        '`{{list}}` hides {{extras}}, which the body reads by position and callers of `{{base}}` may omit.',
      mixin:
        'This mixin takes an argument of its own off `{{list}}`, but its type says that it takes only those of `{{base}}`.',
      openOptions:
        '`{{name}}` takes any key in place of the named options of `{{base}}`, so a typo goes unseen.',
      openOptionsRead: '`{{name}}` takes any key but is read as `{{key}}`, so a typo goes unseen.',
      restoreNames: 'Restore the parameters of `{{base}}`{{remaining}}.',
      restoreType: 'Type `{{list}}` as the parameters of `{{base}}`{{remaining}}.',
      moveIntoOptions: OPTIONS_OBJECT_MESSAGE,
      lift: 'Declare {{names}} as optional{{change}}{{remaining}}.',
    },
  },
  help: 'Name the parameters, so that calls are checked.',
  canFail: ['mixin'],
  checks: ({ checkConventions, checkOpenOptions = false }) => ({
    followsConventions: !checkConventions,
    alsoIn: { interfaces: true },
    override(project, override, report) {
      const found = replacedMember(project, override, checkOpenOptions);
      if (!found || (!checkConventions && hasNothingToFail(project, override))) return;
      problemsOf(project, found, (hidden) =>
        memberAsOwner(project, override, found.own, hidden),
      ).forEach(report);
    },
    anyClass(project, node, report) {
      const [rest, heritage] = [shortenedListOf(project, node), extendsNodeOf(node)];
      if (!rest || !heritage) return;
      const base = {
        label: heritage.getText(),
        declaration: declarationAt(project, heritage.expression),
      };
      report({ node: rest, base, messageId: 'mixin', data: { list: `...${parameterName(rest)}` } });
    },
    subclass(project, subclass, report) {
      const found = replacedConstructor(project, subclass, checkOpenOptions);
      if (!found || (!checkConventions && isAmbient(subclass.node))) return;
      problemsOf(project, found, ({ declaration }) =>
        constructorAsOwner(project, subclass, found.own, declaration),
      ).forEach(report);
    },
  }),
});
