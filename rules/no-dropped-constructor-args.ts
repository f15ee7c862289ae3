import { forwardUnused, takeAsParameters } from '../src/checks/constructors/repairs/forward.js';
import { assertedKeysOf } from '../src/checks/constructors/super-arguments/asserted-keys.js';
import {
  type Contract,
  type DroppedArgument,
  unsuppliedArguments,
} from '../src/checks/constructors/super-arguments/contracts.js';
import { isFixedByConvention } from '../src/checks/constructors/super-arguments/fixed-arguments.js';
import {
  neededArgument,
  swallowedArgument,
} from '../src/checks/constructors/super-arguments/miscounted.js';
import { superArgumentsOf } from '../src/checks/constructors/super-arguments/required-arguments.js';
import { unusedParameters } from '../src/checks/constructors/super-arguments/unused-parameters.js';
import { PRECEDENCE, yields } from '../src/checks/precedence.js';
import { oneLine } from '../src/compare/types/descriptions.js';
import { createRule } from '../src/eslint/create-rule.js';
import {
  CHECK_CONVENTIONS,
  CONSISTENT_BASES,
  flag,
  NO_BASES,
  optionsSchema,
} from '../src/eslint/options.js';
import { readSpecifiers } from '../src/eslint/settings.js';
import { codeList, parameterName, slotName } from '../src/eslint/wording.js';
import { type Shape, shapeAsBase } from '../src/model/bases/shapes.js';
import { baseConstructorOf, hasIgnoredBase } from '../src/model/subclasses.js';
import type { Project } from '../src/support/project.js';
import { headOf, isInJavaScript } from '../src/syntax/declarations.js';
import { unwrap } from '../src/syntax/nodes.js';
import { isOwnSource } from '../src/syntax/source-files.js';

function wordHiding({ name, node }: Shape): string {
  const constructor = `the constructor of \`${name}\``;
  return node && isInJavaScript(node)
    ? `tag ${constructor} \`@protected\``
    : `make ${constructor} \`protected\``;
}

/** Only its authors can change a base. */
function adviceFor(project: Project, { ancestor, reason }: Contract): string {
  const name = `\`${ancestor.name}\``;
  const isEditable = isOwnSource(project, ancestor.node);
  if (reason === 'minimum') return '';
  const [ownWay, otherWay] =
    reason === 'consistent'
      ? [
          `stop marking ${name} as consistent and ${wordHiding(ancestor)}`,
          `list ${name} in \`ignoreBases\` and not in \`consistentBases\``,
        ]
      : [wordHiding(ancestor), `list \`${ancestor.name}.constructor\` in \`ignoreBases\``];
  return ` If subclasses may choose the value, ${isEditable ? ownWay : otherWay}.`;
}

export default createRule({
  name: 'no-dropped-constructor-args',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow a constructor that does not pass on an argument which its base takes',
      recommended: 'warn',
      strictOptions: { checkAllBases: true, checkConventions: true },
    },
    hasSuggestions: true,
    schema: optionsSchema({
      checkAllBases: flag('Treat every public constructor as a contract.'),
      checkConventions: CHECK_CONVENTIONS,
      consistentBases: CONSISTENT_BASES,
    }),
    defaultOptions: [{ checkAllBases: false, checkConventions: false, consistentBases: NO_BASES }],
    messages: {
      fixed:
        'Callers of `{{base}}` choose {{names}}, but this constructor passes a fixed value.{{advice}}',
      fixedConsistent:
        'Every subclass of `{{base}}` must take {{names}}, but this constructor passes a fixed value.{{advice}}',
      faked: '`{{base}}` requires {{names}}, but gets `{{value}}`, which a type assertion hides.',
      fakedKeys:
        '`{{base}}` requires {{names}} in `{{name}}`, which this object leaves out behind a type assertion.',
      omitted: '`{{base}}` requires {{names}}, which `super()` leaves out.',
      unused: '`{{name}}` is accepted, but neither used nor passed on to `{{base}}`.',
      withheld: '`{{base}}` takes `{{name}}` too, but `super()` leaves it out.',
      swallowed: '`{{base}}` takes no argument in this place, so this one never reaches `Error`.',
      needed:
        '`super()` leaves out `{{name}}` of `{{base}}`, so `this.{{field}}` is `undefined` where this constructor uses it.',
      unusedKeys:
        '`{{name}}` accepts {{names}}, which this constructor neither uses nor passes on to `{{base}}`.',
      takeAsOptional:
        'Take {{names}} as optional, with the fixed value as the default{{remaining}}.',
      takeAsParameter: 'Take {{names}} from the caller{{remaining}}.',
      forward: 'Pass {{names}} on to `super()`{{instead}}{{remaining}}.',
    },
  },
  help: 'Pass each argument of the base on to `super()`.',
  canFail: [
    'faked',
    'fakedKeys',
    'omitted',
    'unused',
    'unusedKeys',
    'withheld',
    'swallowed',
    'needed',
  ],
  checks({ checkAllBases = false, checkConventions, consistentBases: listed }, running) {
    const consistentBases = readSpecifiers('consistentBases', listed);
    return {
      followsConventions: !checkConventions,
      subclass(project, subclass, report) {
        const { declaration } = subclass;
        if (!declaration || hasIgnoredBase(subclass)) return;
        const options = { checkAllBases, consistentBases };
        const isReported = (argument: DroppedArgument): boolean =>
          !yields(running, PRECEDENCE.fixedArgument, project, {
            subclass,
            subject: consistentBases,
          }) &&
          (checkConventions === true || !isFixedByConvention(project, subclass, argument, options));
        for (const found of unsuppliedArguments(project, subclass, options, isReported)) {
          const [first] = found;
          const contract = 'ancestor' in first ? first : undefined;
          report({
            node: (first.kind === 'faked' ? first.value : undefined) ?? headOf(declaration),
            base: contract ? shapeAsBase(contract.ancestor) : baseConstructorOf(project, subclass),
            messageId: contract && contract.reason !== 'public' ? 'fixedConsistent' : first.kind,
            data: {
              names: codeList(found.map(({ slot }) => slotName(slot))),
              value: first.value ? oneLine(unwrap(first.value).getText()) : '',
              advice: contract ? adviceFor(project, contract) : '',
            },
            cause: () => ({
              name: slotName(first.slot),
              remedy: contract?.reason === 'public' ? wordHiding(contract.ancestor) : undefined,
            }),
            offers: () => [
              {
                messageId: contract ? 'takeAsOptional' : 'takeAsParameter',
                repair: takeAsParameters(project, declaration, found),
              },
            ],
          });
        }
        const swallowed = swallowedArgument(project, subclass);
        if (swallowed)
          report({
            node: swallowed,
            base: baseConstructorOf(project, subclass),
            messageId: 'swallowed',
          });
        const needed = neededArgument(project, subclass);
        if (needed && superArgumentsOf(project, subclass).every(({ kind }) => kind !== 'omitted')) {
          const { call: node, ...data } = needed;
          report({ node, base: baseConstructorOf(project, subclass), messageId: 'needed', data });
        }
        const unused = unusedParameters(project, subclass);
        // A key that is accepted and then lost is reported on its parameter.
        const lost = unused.flatMap(({ keys }) => keys);
        for (const { value, slot, keys } of assertedKeysOf(project, subclass)) {
          if (keys.every((key) => lost.includes(key))) continue;
          const name = slotName(slot);
          report({
            node: value,
            base: baseConstructorOf(project, subclass),
            messageId: 'fakedKeys',
            data: { name, names: codeList(keys) },
            cause: () => ({ name }),
          });
        }
        for (const finding of unused) {
          const name = parameterName(finding.node);
          const isWhole = finding.keys.length === 0;
          report({
            node: finding.node,
            base: baseConstructorOf(project, subclass),
            messageId: finding.isUsed ? 'withheld' : isWhole ? 'unused' : 'unusedKeys',
            data: {
              name,
              names: codeList(isWhole ? [name] : finding.keys),
            },
            cause: () => ({ name }),
            offers() {
              const repair = forwardUnused(project, finding);
              const instead = repair?.replaces ? `, in place of \`${repair.replaces}\`` : '';
              return [{ messageId: 'forward', data: { instead }, repair }];
            },
          });
        }
      },
    };
  },
});
