import type { Finding } from '../checks/members/parameter-findings.js';
import { settersLike } from '../conventions/data-interfaces.js';
import { familiesOf, type Family } from '../conventions/families.js';
import { isHarmless } from '../conventions/harmless.js';
import { asBase, labelOf, shapeAsBase } from '../hierarchy/shapes.js';
import type { Project } from '../project/project.js';
import type { NarrowedSlot, RequiredSlot } from '../signatures/comparison.js';
import { isOwnSource } from '../syntax/source-files.js';
import type { Report } from './reporter.js';

/** Only its authors can change a base. */
function adviceFor(project: Project, { base, parameter }: Family, isMany: boolean): string {
  const owner = `\`${base.owner.name}\``;
  if (!isOwnSource(project, base.declarations[0])) {
    return `If that is meant, list ${isMany ? owner : `\`${labelOf(base)}\``} in \`ignoreBases\`.`;
  }
  const tag = `\`${['@covariant', isMany ? '' : parameter].join(' ').trim()}\``;
  return `Give ${owner} a type parameter for it, or tag ${isMany ? 'those members' : 'the member'} ${tag}.`;
}

/** Whether a convention accounts for a finding. The first finding of a family reports it. */
export function settleByConvention(
  project: Project,
  finding: Finding<NarrowedSlot | RequiredSlot>,
  report: Report<'family'>,
): boolean {
  if (isHarmless(project, finding)) return true;
  const [family, ...others] = familiesOf(project, finding);
  if (family?.leader.node !== finding.node) return family !== undefined;
  report({
    node: finding.node,
    base: asBase(family.base),
    messageId: 'family',
    data: {
      count: family.size,
      parameter: family.parameter ? `\`${family.parameter}\`` : 'a parameter',
      others: others.length > 0 ? ` and of ${String(others.length)} other members` : '',
      advice: adviceFor(project, family, others.length > 0),
    },
  });
  return true;
}

/** As `settleByConvention`, for the setters of a class that implements an interface of data. */
export function settleSetters(
  project: Project,
  finding: Finding<NarrowedSlot>,
  report: Report<'setters'>,
): boolean {
  const setters = settersLike(project, finding);
  if (setters?.[0]?.node !== finding.node) return setters !== undefined;
  const { member } = finding.faults[0].overridden;
  report({
    node: finding.node,
    base: shapeAsBase(member.owner),
    messageId: 'setters',
    data: {
      count: setters.length,
      owner: finding.override.shape.name,
      advice: isOwnSource(project, member.declarations[0])
        ? 'make its properties `readonly`'
        : 'list it in `ignoreBases`',
    },
  });
  return true;
}
