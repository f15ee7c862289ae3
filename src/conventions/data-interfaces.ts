import * as ts from 'typescript';
import { narrowedParameters, type Finding } from '../checks/members/parameter-findings.js';
import type { Shape } from '../hierarchy/shapes.js';
import { overridesIn, type Site } from '../overrides/overrides.js';
import { getOrCreate } from '../project/collections.js';
import { memoize, type Project } from '../project/project.js';
import type { NarrowedSlot } from '../signatures/comparison.js';
import { isNullish } from '../types/scope.js';

const FEWEST = 3;

/** The interface of plain properties whose nullish values a setter refuses. */
function describedBy({ override, faults }: Finding<NarrowedSlot>): Shape | undefined {
  const [{ overridden }] = faults;
  const isNullishOnly = faults.every(({ values }) => values.every(({ type }) => isNullish(type)));
  const isSetter = override.subject.member.declarations.some(ts.isSetAccessor);
  return isNullishOnly && isSetter && isData(overridden.member.owner)
    ? overridden.member.owner
    : undefined;
}

function isData({ members }: Shape): boolean {
  return [...members.values()].every(({ declarations }) =>
    declarations.every(ts.isPropertySignature),
  );
}

const settersIn = memoize((project, container: Site) => {
  const byInterface = new Map<Shape, Finding<NarrowedSlot>[]>();
  for (const override of overridesIn(project, container)) {
    for (const finding of narrowedParameters(project, override)) {
      const data = describedBy(finding);
      if (data) getOrCreate(byInterface, data, () => []).push(finding);
    }
  }
  return byInterface;
});

/**
 * A class may implement an interface only to be read as one. If so, all of its setters fall short
 * of it in one way, and these are they.
 */
export function settersLike(
  project: Project,
  finding: Finding<NarrowedSlot>,
): readonly Finding<NarrowedSlot>[] | undefined {
  const data = describedBy(finding);
  const setters = data && settersIn(project, finding.override.container).get(data);
  return setters && setters.length >= FEWEST ? setters : undefined;
}
