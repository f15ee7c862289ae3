import { isHarmless } from '../src/checks/parameters/harmless.js';
import { parameterCause } from '../src/checks/parameters/parameter-causes.js';
import {
  type Finding,
  narrowedParameters,
  uncoveredCalls,
} from '../src/checks/parameters/parameter-findings.js';
import { relaxAddedKeys } from '../src/checks/parameters/repairs/added-keys.js';
import { BASE_MESSAGES, baseOffersFor } from '../src/checks/parameters/repairs/base-offers.js';
import { fallBackForNarrowed } from '../src/checks/parameters/repairs/fall-back.js';
import { widen } from '../src/checks/parameters/repairs/widen.js';
import { uncoveredProblem, wordLoss, wordMember } from '../src/checks/parameters/wording.js';
import type { NarrowedSlot } from '../src/compare/signatures/comparison.js';
import { describeTypes, isShort } from '../src/compare/types/descriptions.js';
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
import { codeList, slotName } from '../src/eslint/wording.js';
import { asBase, labelOf } from '../src/model/bases/shapes.js';
import type { Project } from '../src/support/project.js';

type SuggestionId = 'addAbsence' | 'fallBack' | 'fallBackForKeys' | 'relaxKeys' | 'widen';

function offersFor(project: Project, finding: Finding<NarrowedSlot>): Offer<SuggestionId>[] {
  const keys = relaxAddedKeys(project, finding);
  if (keys) {
    const data = { keys: codeList(keys.names) };
    return [
      { messageId: 'fallBackForKeys', data, repair: keys.guarded },
      { messageId: 'relaxKeys', data, repair: keys.relaxed },
    ];
  }
  const repair = widen(project, finding);
  if (!repair) return [];
  const isPlain = isShort(repair.type) && !repair.type.includes('\n');
  const data = { type: isPlain ? repair.type : describeTypes(project, finding.faults[0].values) };
  const fallback = isUnfinished(repair.body) ? fallBackForNarrowed(project, finding) : undefined;
  return [
    { messageId: 'fallBack', data, repair: fallback },
    { messageId: repair.addsNullish ? 'addAbsence' : 'widen', data, repair },
  ];
}

export default createRule({
  name: 'no-narrowed-parameters',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow an override whose parameter takes fewer values than the base allows',
      recommended: 'error',
      strictOptions: { checkAssignments: true, checkConventions: true },
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: optionsSchema({
      checkAssignments: CHECK_ASSIGNMENTS,
      checkConventions: CHECK_CONVENTIONS,
      ignoreStatic: flag('Skip static members.'),
    }),
    defaultOptions: [{ checkAssignments: false, checkConventions: false, ignoreStatic: false }],
    messages: {
      narrowed: '{{loss}}, but callers of `{{base}}` may {{action}}.',
      inherited: '{{loss}}, but callers of `{{base}}` may {{action}}.',
      uncovered:
        'No signature of `{{member}}` accepts `{{call}}`, which callers of `{{base}}` may pass.',
      family: SHARED,
      setters:
        '{{count}} setters refuse the `null` or `undefined` that may be written to a `{{owner}}`. If that only describes data, {{advice}}.{{others}}',
      widen: 'Widen `{{name}}` to take `{{type}}`{{remaining}}.',
      addAbsence: 'Add `{{type}}` to the type of `{{name}}`{{remaining}}.',
      fallBack: "Widen `{{name}}`, and give the other calls the base's behaviour{{remaining}}.",
      ...BASE_MESSAGES,
      relaxKeys: 'Make {{keys}} optional{{remaining}}.',
      fallBackForKeys:
        "Make {{keys}} optional, and give the other calls the base's behaviour{{remaining}}.",
      addOverload: 'Add the signature of `{{base}}` as an overload{{remaining}}.',
    },
  },
  help: 'Take every value that the base takes, or let each subclass choose its type in the base.',
  canFail: [],
  checks: ({ checkAssignments, checkConventions, ignoreStatic }) => ({
    followsConventions: !checkConventions,
    alsoIn: { interfaces: true, literals: true, expressions: true, values: checkAssignments },
    override(project, override, report) {
      if (ignoreStatic && override.isStatic) return;
      for (const finding of narrowedParameters(project, override)) {
        if (!checkConventions && isHarmless(project, finding)) continue;
        const [fault] = finding.faults;
        const { slot, overridden } = fault;
        report({
          node: finding.node,
          base: asBase(overridden.member),
          messageId: override.isInherited ? 'inherited' : 'narrowed',
          data: {
            name: slotName(slot),
            ...wordLoss(project, fault, override.isInherited ? ` of ${wordMember(override)}` : ''),
            member: labelOf(override.overriding.member),
          },
          ...parameterCause(project, finding),
          offers: () => offersFor(project, finding),
          baseOffers: (within) => baseOffersFor(project, finding, within),
        });
      }
      const finding = uncoveredCalls(project, override);
      if (!finding || finding.faults[0].isTooShort) return;
      if (checkConventions || !isHarmless(project, finding))
        report(uncoveredProblem(project, finding));
    },
  }),
});
