import { firstExtraPosition } from '../src/checks/parameters/added-positional.js';
import { isHarmless } from '../src/checks/parameters/harmless.js';
import { parameterCause } from '../src/checks/parameters/parameter-causes.js';
import {
  type Finding,
  parameterIn,
  requiredParameters,
  uncoveredCalls,
} from '../src/checks/parameters/parameter-findings.js';
import { BASE_MESSAGES, baseOffersFor } from '../src/checks/parameters/repairs/base-offers.js';
import { fallBackForRequired } from '../src/checks/parameters/repairs/fall-back.js';
import { relax } from '../src/checks/parameters/repairs/make-optional.js';
import { uncoveredProblem, wordMember, wordOmission } from '../src/checks/parameters/wording.js';
import { PRECEDENCE, yields } from '../src/checks/precedence.js';
import { endsInAnyRest } from '../src/compare/signatures/arguments.js';
import type { RequiredSlot } from '../src/compare/signatures/comparison.js';
import { moveIntoOptions } from '../src/edits/signature/options-object.js';
import { isUnfinished } from '../src/edits/verdict.js';
import { createRule } from '../src/eslint/create-rule.js';
import { SHARED } from '../src/eslint/group-messages.js';
import type { Offer } from '../src/eslint/offers.js';
import {
  CHECK_ASSIGNMENTS,
  CHECK_CONVENTIONS,
  flag,
  optionsSchema,
} from '../src/eslint/options.js';
import {
  codeList,
  OPTIONS_OBJECT_MESSAGE,
  optionsObjectOffer,
  slotName,
} from '../src/eslint/wording.js';
import { asBase } from '../src/model/bases/shapes.js';
import type { Project } from '../src/support/project.js';
import { capitalize } from '../src/support/words.js';
import { parametersOf } from '../src/syntax/declarations.js';

type SuggestionId = 'copyDefault' | 'fallBack' | 'makeOptional' | 'moveIntoOptions';

function offersFor(project: Project, finding: Finding<RequiredSlot>): Offer<SuggestionId>[] {
  const { override, faults } = finding;
  const [{ slot, position }] = faults;
  const repair = relax(project, finding);
  const declaration = parameterIn(override, slot)?.parent;
  const start = firstExtraPosition(project, override);
  const keywords = optionsObjectOffer(
    declaration && start <= position ? moveIntoOptions(project, declaration, start) : undefined,
  );
  const fallback =
    repair?.copiesDefaults && !isUnfinished(repair)
      ? undefined
      : fallBackForRequired(project, finding);
  const optional = {
    messageId: repair?.copiesDefaults ? 'copyDefault' : 'makeOptional',
    repair,
  } as const;
  const byPosition = [{ messageId: 'fallBack', repair: fallback } as const, optional];
  const hasSeveral = declaration !== undefined && parametersOf(declaration).length > start + 1;
  return hasSeveral ? [keywords, ...byPosition] : [...byPosition, keywords];
}

export default createRule({
  name: 'no-added-required-parameters',
  meta: {
    type: 'problem',
    docs: {
      description:
        'Disallow an override that requires an argument which callers of the base may leave out',
      recommended: 'error',
      strictOptions: { checkAssignments: true, checkConventions: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: optionsSchema({
      allowAnyRest: flag('Allow required parameters where the base has `...args: any[]`.'),
      checkAssignments: CHECK_ASSIGNMENTS,
      checkConventions: CHECK_CONVENTIONS,
    }),
    defaultOptions: [{ allowAnyRest: false, checkAssignments: false, checkConventions: false }],
    messages: {
      required: 'This override requires {{names}}, but {{omission}}.',
      inherited: '{{subject}} requires {{names}}, but {{omission}}.',
      uncovered:
        'Every signature of `{{member}}` needs more than `{{call}}`, which callers of `{{base}}` may pass.',
      family: SHARED,
      copyDefault: 'Give {{names}} the default from `{{base}}`{{remaining}}.',
      makeOptional: 'Make {{names}} optional{{remaining}}.',
      fallBack:
        "Make {{names}} optional, and give the shorter calls the base's behaviour{{remaining}}.",

      moveIntoOptions: OPTIONS_OBJECT_MESSAGE,
      ...BASE_MESSAGES,
      addOverload: 'Add the signature of `{{base}}` as an overload{{remaining}}.',
    },
  },
  help: "Let the override work without the argument, or make it part of the base's signature.",
  canFail: ['required', 'inherited', 'uncovered'],
  checks: ({ allowAnyRest = false, checkAssignments, checkConventions }, running) => ({
    followsConventions: !checkConventions,
    alsoIn: { interfaces: true, literals: true, expressions: true, values: checkAssignments },
    override(project, override, report) {
      const finding = requiredParameters(
        project,
        override,
        ({ slot, isUnderAnyRest }) =>
          !(allowAnyRest && isUnderAnyRest) &&
          !yields(running, PRECEDENCE.requiredParameter, project, { override, slot }),
      );
      if (finding && (checkConventions || !isHarmless(project, finding))) {
        const [{ overridden, isUnderRest }] = finding.faults;
        report({
          node: finding.node,
          base: asBase(overridden.member),
          messageId: override.isInherited ? 'inherited' : 'required',
          data: {
            names: codeList(finding.faults.map((fault) => slotName(fault.slot))),
            omission: wordOmission(finding),
            subject: capitalize(wordMember(override)),
          },
          ownHelp: isUnderRest
            ? "Make the base's rest parameter a tuple type parameter, so that each subtype names its own."
            : undefined,
          ...parameterCause(project, finding),
          offers: () => offersFor(project, finding),
          baseOffers: (within) => baseOffersFor(project, finding, within),
        });
      }
      const short = uncoveredCalls(project, override);
      if (!short?.faults[0].isTooShort) return;
      if (allowAnyRest && endsInAnyRest(short.faults[0].base)) return;
      if (checkConventions || !isHarmless(project, short)) report(uncoveredProblem(project, short));
    },
  }),
});
