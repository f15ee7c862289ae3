import { isUnderAny } from '../../compare/signatures/comparison.js';
import type { Group } from '../../eslint/patterns.js';
import type { GroupMessage, Problem } from '../../eslint/reporter.js';
import { slotName } from '../../eslint/wording.js';
import { asBase, labelOf, type Member, ownerNameOf } from '../../model/bases/shapes.js';
import { groupBy, once } from '../../support/collections.js';
import type { Project } from '../../support/project.js';
import { capitalize, counted } from '../../support/words.js';
import { isInJavaScript } from '../../syntax/declarations.js';
import { isOwnSource } from '../../syntax/source-files.js';
import { baseParameterOf, type ParameterFinding, patternsOf } from './families.js';
import { losesNullish, losesOnlyNullish } from './harmless.js';

// What the two rules about a parameter's type say of a cause that several overrides share.

/** How the base's authors could settle every override that has this fault. */
function remedyOf({ faults }: ParameterFinding, base: Member, name: string | undefined): string {
  const [fault] = faults;
  const label = `\`${labelOf(base)}\``;
  const parameter = name ? `\`${name}\`` : 'the parameter';
  if (isUnderAny(fault) || !faults.some(losesNullish)) {
    const tag = ['@covariant', name ?? ''].join(' ').trim();
    const kind = base.declarations.some(isInJavaScript) ? '`@template`' : 'type parameter';
    return `give \`${ownerNameOf(base)}\` a ${kind} for ${parameter}, or tag ${label} \`${tag}\``;
  }
  if (fault.kind === 'narrowed') {
    return faults.every(losesOnlyNullish)
      ? `take \`null\` or \`undefined\` out of the type of ${parameter} in ${label}, if no caller passes it`
      : `narrow the type of ${parameter} in ${label}, if no caller passes what is refused`;
  }
  return fault.source
    ? `make ${parameter} required in ${label}, if every caller passes it`
    : `add \`${slotName(fault.slot)}\` to ${label}, and pass it in every call`;
}

function wordFamily(
  project: Project,
  finding: ParameterFinding,
  { kind, places }: Group<Problem<string>>,
): string {
  const { base, slot } = baseParameterOf(project, finding);
  const families = places.flatMap(
    ({ patterns }) => patterns?.().find((pattern) => pattern.kind === kind)?.family ?? [],
  );
  const members = groupBy(families, (family) => family.base);
  const [first = []] = members.values();
  const count = new Set(first.map(({ override }) => override)).size;
  const subtypes = count === 1 ? 'Subtypes' : `${String(count)} subtypes`;
  const more = members.size > 1 ? ` and of ${counted(members.size - 1, 'other member')}` : '';
  const where = `${slot?.name ? `\`${slot.name}\`` : 'a parameter'} of \`${labelOf(base)}\`${more}`;
  const isRequired = finding.faults[0].kind === 'required';
  const claim =
    kind === 'nullish'
      ? isRequired
        ? `require ${where}, which its callers may omit`
        : `refuse the \`null\` or \`undefined\` that ${where} allows`
      : isRequired
        ? `each require their own arguments in ${where}`
        : `each narrow ${where} to their own kind`;
  // Only its authors can change a base.
  const advice = isOwnSource(project, base.declarations[0])
    ? capitalize(remedyOf(finding, base, slot?.name))
    : `If that is meant, list \`${more ? ownerNameOf(base) : labelOf(base)}\` in \`ignoreBases\``;
  return `${subtypes} ${claim}. ${advice}.`;
}

function wordGroup(
  project: Project,
  finding: ParameterFinding,
  group: Group<Problem<string>>,
): GroupMessage | undefined {
  if (group.kind === 'sameFunction') return undefined;
  if (group.kind !== 'setters')
    return { messageId: 'family', data: { message: wordFamily(project, finding, group) } };
  const { member } = finding.faults[0].overridden;
  const advice = isOwnSource(project, member.declarations[0])
    ? member.declarations.some(isInJavaScript)
      ? 'tag its properties `@readonly`'
      : 'make its properties `readonly`'
    : 'list it in `ignoreBases`';
  return {
    messageId: 'setters',
    data: { count: group.places.length, owner: ownerNameOf(member), advice },
  };
}

export function parameterCause(
  project: Project,
  finding: ParameterFinding,
): Pick<Problem<never>, 'cause' | 'patterns' | 'wordGroup'> {
  const { isInherited, overriding } = finding.override;
  const [fault] = finding.faults;
  return {
    cause() {
      const { base, slot } = baseParameterOf(project, finding);
      const method = asBase(overriding.member);
      return {
        base: asBase(base),
        name: slotName(slot ?? fault.slot),
        remedy: remedyOf(finding, base, slot?.name),
        inherited: isInherited
          ? { label: method.label, declaration: fault.slot.declaration ?? method.declaration }
          : undefined,
      };
    },
    patterns: once(() => patternsOf(project, finding)),
    wordGroup: (group) => wordGroup(project, finding, group),
  };
}
