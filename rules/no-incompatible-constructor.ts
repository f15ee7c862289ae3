import type * as ts from 'typescript';
import { lostState } from '../src/checks/constructors/copies/lost-state.js';
import { droppedByType } from '../src/checks/constructors/factories/constructor-types.js';
import {
  causeOf,
  type Incompatibility,
  parameterOf,
} from '../src/checks/constructors/factories/incompatibility.js';
import { factoryAsBase } from '../src/checks/constructors/factories/inherited-factories.js';
import { putExtrasLast } from '../src/checks/constructors/repairs/extras-last.js';
import {
  copyMethodOf,
  makeExtrasOptional,
  moveExtrasIntoOptions,
} from '../src/checks/constructors/repairs/extras.js';
import { takeIgnored } from '../src/checks/constructors/repairs/forward.js';
import { resetSpecies } from '../src/checks/constructors/repairs/reset-species.js';
import { typeFactory } from '../src/checks/constructors/repairs/typed-factory.js';
import { PRECEDENCE, reportedIncompatibility, yields } from '../src/checks/precedence.js';
import { valuesOf } from '../src/compare/signatures/arguments.js';
import { describeTypes, isShort } from '../src/compare/types/descriptions.js';
import type { RunningRules } from '../src/eslint/check-file.js';
import { createRule } from '../src/eslint/create-rule.js';
import {
  CHECK_ASSIGNMENTS,
  CHECK_CONVENTIONS,
  CONSISTENT_BASES,
  flag,
  NO_BASES,
  optionsSchema,
} from '../src/eslint/options.js';
import { lineOfBase } from '../src/eslint/patterns.js';
import type { Report } from '../src/eslint/reporter.js';
import { readSpecifiers } from '../src/eslint/settings.js';
import {
  codeList,
  OPTIONS_OBJECT_MESSAGE,
  optionsObjectOffer,
  slotName,
} from '../src/eslint/wording.js';
import type { Project } from '../src/support/project.js';
import { headOf } from '../src/syntax/declarations.js';
import { isAmbient } from '../src/syntax/source-files.js';

/** The call itself where it is short enough to read, and else the part of it that matters. */
function wordCause(
  { cause, faults }: Incompatibility,
  subclass: string,
  names: string,
): { cause: string; required: string } {
  const plain = (text: string): ReturnType<typeof wordCause> => ({ cause: text, required: names });
  if ('ancestor' in cause) {
    return plain(`\`${cause.ancestor.name}\` lets callers construct any subclass like itself`);
  }
  const factory = `\`${factoryAsBase(cause.factory).label}\``;
  const call = cause.factory.text(subclass);
  if (isShort(call)) return plain(`${factory} calls \`${call}\``);
  return faults[0].kind === 'required'
    ? { cause: `${factory} passes no ${names}`, required: faults.length > 1 ? 'them' : 'it' }
    : plain(`${factory} calls \`new ${subclass}\` with the arguments of its base`);
}

function checkConstructorType(
  project: Project,
  value: ts.Expression,
  report: Report<'dropped'>,
  running: RunningRules,
): void {
  const finding = droppedByType(project, value);
  if (!finding || yields(running, PRECEDENCE.constructorType, project, finding.subclass)) return;
  const { slots, subclass, base } = finding;
  report({
    node: value,
    base,
    messageId: 'dropped',
    data: {
      names: codeList(slots.map(slotName)),
      subclass: subclass.shape.name,
    },
  });
}

export default createRule({
  name: 'no-incompatible-constructor',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a constructor that breaks an inherited `create()` or `clone()`',
      recommended: 'error',
      strictOptions: { checkAssignments: true, checkConventions: true, checkLostState: true },
    },
    hasSuggestions: true,
    schema: optionsSchema({
      checkAssignments: CHECK_ASSIGNMENTS,
      checkConventions: CHECK_CONVENTIONS,

      checkLostState: flag(
        'Also report inherited copy methods that lose the state of the subclass.',
      ),
      consistentBases: CONSISTENT_BASES,
    }),
    defaultOptions: [
      {
        checkAssignments: false,
        checkConventions: false,
        checkLostState: false,
        consistentBases: NO_BASES,
      },
    ],
    messages: {
      required: '{{cause}}, but this constructor requires {{required}}.{{advice}}',
      narrowed: '{{cause}}, but `{{name}}` takes only `{{taken}}`, not `{{type}}`.{{advice}}',
      shifted:
        '{{cause}}, but this constructor takes `{{name}}` in another position than its base.{{advice}}',
      ignored:
        '{{cause}}, but this constructor ignores argument {{ordinal}}, which its base would use.',
      misread: '{{cause}}, but this constructor fills the new array with elements.',
      dropped:
        'Callers of this constructor type pass {{names}}, which `{{subclass}}` drops and `{{base}}` would use.',
      reset: '`{{base}}` copies the instance without {{names}}, so the copy loses {{value}}.',
      sliced:
        '`{{base}}` builds a plain `{{built}}` and casts it to `this`, so a copy of this class loses its own members.',
      makeOptional: 'Make {{names}} optional{{remaining}}.',
      moveIntoOptions: OPTIONS_OBJECT_MESSAGE,
      reorder: 'Take the parameters of the base first, and the others as optional{{remaining}}.',
      takeAsOptional:
        'Take the ignored argument as optional, with the fixed value as the default{{remaining}}.',
      typedFactory:
        'Give `{{base}}` a `this` parameter, so that the compiler checks each call of it{{remaining}}.',
      resetSpecies: 'Reset `Symbol.species` to `{{builtIn}}`{{remaining}}.',
    },
  },
  help: "Take the base's parameters first and any others as optional, or override the method that constructs.",
  canFail: ['required', 'narrowed', 'shifted', 'ignored', 'misread', 'dropped', 'reset', 'sliced'],
  checks({ checkAssignments, checkConventions, checkLostState, consistentBases: listed }, running) {
    const consistentBases = readSpecifiers('consistentBases', listed);
    return {
      followsConventions: !checkConventions,
      value: checkAssignments
        ? (...given) => {
            checkConstructorType(...given, running);
          }
        : undefined,
      subclass(project, subclass, report) {
        if (!checkConventions && isAmbient(subclass.node)) return;
        const finding = reportedIncompatibility(project, subclass, consistentBases, running);
        if (finding) {
          const { faults } = finding;
          const [{ kind, slot, position, type = '' }] = faults;
          const { declaration, heritage, shape } = subclass;
          const copy = copyMethodOf(project, finding);
          const names = codeList(
            faults.flatMap((fault) =>
              fault.kind === kind && fault.slot ? slotName(fault.slot) : [],
            ),
          );
          report({
            node: parameterOf(finding) ?? (declaration ? headOf(declaration) : heritage),
            base: causeOf(finding),
            messageId: kind,
            data: {
              ...wordCause(finding, shape.name, names),
              name: slot ? slotName(slot) : 'constructor',
              names,
              ordinal: position + 1,
              type,
              taken: slot ? describeTypes(project, valuesOf(slot)) : '',
              advice: copy ? ` Override \`${copy}\` in this class.` : '',
            },
            cause: () => ({
              remedy:
                'factory' in finding.cause
                  ? 'let the base construct through a method that each subclass overrides'
                  : undefined,
            }),
            patterns: () =>
              lineOfBase(
                'factory' in finding.cause ? finding.cause.factory.source?.node : undefined,
                kind,
              ),
            baseOffers: () => [
              { messageId: 'typedFactory', repair: typeFactory(project, finding) },
            ],
            offers() {
              const reset = resetSpecies(project, finding);
              const optional = {
                messageId: 'makeOptional',
                repair: makeExtrasOptional(project, finding),
              } as const;
              const keywords = optionsObjectOffer(moveExtrasIntoOptions(project, finding));
              const reorder = {
                messageId: 'reorder',
                repair: putExtrasLast(project, finding),
              } as const;
              const hasSeveral = (declaration?.parameters.length ?? 0) > finding.reach + 1;
              const relaxing = hasSeveral
                ? [keywords, optional, reorder]
                : [optional, reorder, keywords];
              return [
                ...(copy ? [] : relaxing),
                { messageId: 'takeAsOptional', repair: takeIgnored(project, finding) },
                {
                  messageId: 'resetSpecies',
                  data: { builtIn: reset?.builtIn ?? '' },
                  repair: reset,
                },
              ];
            },
          });
          return;
        }
        const lost = checkLostState ? lostState(project, subclass) : undefined;
        if (lost?.kind === 'reset') {
          const value = new Set(lost.names).size > 1 ? 'their values' : 'its value';
          report({
            node: lost.node,
            base: lost.base,
            messageId: 'reset',
            data: { names: codeList(lost.names), value },
          });
        } else if (lost) {
          report({
            node: subclass.heritage,
            base: lost.base,
            messageId: 'sliced',
            data: { built: lost.built },
          });
        }
      },
    };
  },
});
