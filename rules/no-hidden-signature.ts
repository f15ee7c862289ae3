import type * as ts from 'typescript';
import { forwardedTo } from '../src/constructors/forwarding.js';
import { baseConstructorOf, hasIgnoredBase, takenByClass } from '../src/constructors/subclasses.js';
import { hasNothingToFail } from '../src/conventions/harmless.js';
import { isMixinClass } from '../src/hierarchy/lineage.js';
import type { Project } from '../src/project.js';
import { aroundConstructor, aroundMember } from '../src/repairs/plans/hidden.js';
import { liftExtras } from '../src/repairs/plans/lift-extras.js';
import { restoreSignature, type Surroundings } from '../src/repairs/plans/restore-signature.js';
import { createRule } from '../src/reporting/create-rule.js';
import { CHECK_CONVENTIONS, flag, optionsSchema } from '../src/reporting/options.js';
import type { Report } from '../src/reporting/reporter.js';
import { codeList, overridesTask, parameterName, slotName } from '../src/reporting/wording.js';
import { takenBy, type Callable } from '../src/signatures/callables.js';
import {
  hiddenSignature,
  mayHideSignature,
  namesMoreThan,
  openBags,
  type HiddenSignature,
  type Inherited,
} from '../src/signatures/hidden.js';
import { inheritedSignatures, ownFunctionOf } from '../src/signatures/own-function.js';
import { headOf } from '../src/syntax/declarations.js';
import { isAmbient } from '../src/syntax/sources.js';
import { isDocumented } from '../src/syntax/tags.js';
import type { Form } from '../src/types/forms.js';

interface Options {
  checkConventions?: boolean;
  checkOpenOptions?: boolean;
}
type MessageId =
  | 'extras'
  | 'lift'
  | 'openOptions'
  | 'openOptionsRead'
  | 'replaced'
  | 'restoreNames'
  | 'restoreType';

/** A member or constructor, as far as this rule cares. */
interface Subject<Source extends Inherited> {
  readonly declaration: ts.SignatureDeclaration;
  readonly head: ts.Node;
  readonly own: () => Callable | undefined;
  readonly bases: () => readonly Source[];
  readonly counterpart: (parameter: ts.ParameterDeclaration, position: number) => number;
  /** The end of a suggestion's text. */
  readonly remaining: () => string;
  readonly around: (own: Form, hidden: HiddenSignature<Source>) => Surroundings;
}

function check<Source extends Inherited>(
  project: Project,
  subject: Subject<Source>,
  checkOpenOptions: boolean,
  report: Report<MessageId>,
): void {
  const mayHide = mayHideSignature(subject.declaration);
  if (!mayHide && !checkOpenOptions) return;
  const callable = subject.own();
  const [own, ...overloads] = callable?.forms ?? [];
  // Behind explicit overloads, callers never see the implementation's signature.
  if (
    !own ||
    overloads.length > 0 ||
    callable?.implementation ||
    own.declaration !== subject.declaration
  )
    return;
  const bases = subject.bases();
  const [nearest = { label: '', declaration: undefined }] = bases;
  const hidden = mayHide ? hiddenSignature(project, own, bases) : undefined;
  if (hidden) {
    const hiddenSlots = hidden.base.callable.forms.flatMap(({ slots }) =>
      slots.slice(hidden.start),
    );
    const isExtra = hidden.kind === 'extras' && !namesMoreThan(hidden.base.callable, hidden.start);
    report({
      node: hidden.rest ?? subject.head,
      base: hidden.base,
      messageId: isExtra ? 'extras' : 'replaced',
      data: {
        list: hidden.rest ? `...${parameterName(hidden.rest)}` : 'arguments',
        names: codeList(hiddenSlots.map(slotName)),
      },
      offers() {
        if (isExtra) {
          const repair = liftExtras(project, hidden, own);
          return [
            {
              messageId: 'lift',
              data: {
                names: codeList(repair?.names ?? []),
                remaining:
                  subject.remaining() +
                  (isDocumented(hidden.declaration) ? ' and update the `@param` lines' : ''),
              },
              repair,
            },
          ];
        }
        const repair = restoreSignature(project, hidden, subject.around(own, hidden));
        return [
          {
            messageId: repair?.keepsList ? 'restoreType' : 'restoreNames',
            data: { remaining: subject.remaining() },
            repair,
          },
        ];
      },
    });
  }
  for (const { parameter, base, key } of checkOpenOptions
    ? openBags(project, own, bases, subject.counterpart)
    : []) {
    report({
      node: parameter,
      base: base ?? nearest,
      messageId: base ? 'openOptions' : 'openOptionsRead',
      data: { name: parameterName(parameter), key },
    });
  }
}

export default createRule<Options, MessageId>({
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
        '`{{list}}` is read by position, which hides parameters that callers of `{{base}}` may omit.',
      openOptions:
        '`{{name}}` takes any key in place of the named options of `{{base}}`, so a typo goes unseen.',
      openOptionsRead: '`{{name}}` takes any key but is read as `{{key}}`, so a typo goes unseen.',
      restoreNames:
        'Restore the parameters of `{{base}}`, then check their uses and the callers{{remaining}}.',
      restoreType:
        'Type `{{list}}` as the parameters of `{{base}}`, then check its uses and the callers{{remaining}}.',
      lift: 'Declare {{names}} as optional, then handle `undefined`{{remaining}}.',
    },
  },
  checks: ({ checkConventions, checkOpenOptions = false }) => ({
    alsoIn: { interfaces: true },
    override(project, override, report) {
      const declaration = ownFunctionOf(override);
      if (!declaration) return;
      check(
        project,
        {
          declaration,
          head: override.head,
          own: () =>
            checkConventions || !hasNothingToFail(project, override)
              ? takenBy(project, override.subject)
              : undefined,
          bases: () => inheritedSignatures(project, override),
          counterpart: (_, position) => position,
          remaining: () => overridesTask(project, override),
          around: (own, hidden) => aroundMember(project, override, own, hidden),
        },
        checkOpenOptions,
        report,
      );
    },
    subclass(project, subclass, report) {
      const { declaration } = subclass;
      if (!declaration) return;
      const bases = (): Inherited[] => {
        return [{ ...baseConstructorOf(project, subclass), answeredBy: [] }];
      };
      check(
        project,
        {
          declaration,
          head: headOf(declaration),
          own: () =>
            isMixinClass(subclass.shape) ||
            hasIgnoredBase(subclass) ||
            (!checkConventions && isAmbient(declaration))
              ? undefined
              : takenByClass(project, subclass.node),
          bases,
          counterpart: (parameter) => forwardedTo(parameter)[0] ?? -1,
          remaining: () => '',
          around: (own) => aroundConstructor(project, subclass, own, declaration),
        },
        checkOpenOptions,
        report,
      );
    },
  }),
});
