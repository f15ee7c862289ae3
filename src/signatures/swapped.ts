import type * as ts from 'typescript';
import type { Overridden } from '../hierarchy/overridden.js';
import type { Override } from '../hierarchy/overrides.js';
import { memoize, type Project } from '../project.js';
import { bareName } from '../syntax/declarations.js';
import type { Form, Slot } from '../types/forms.js';
import { lostValues } from './arguments.js';
import { takenBy } from './callables.js';
import { parameterIn } from './findings.js';
import { doubtedBases, overrideFaultsOf } from './override-faults.js';
import { inheritedSignatures } from './own-function.js';

export interface Swap {
  readonly override: Override;
  readonly overridden: Overridden;
  readonly own: Form;
  readonly base: Form;
  readonly parameter: ts.ParameterDeclaration;
  readonly position: number;
  /** Where the base has the name. */
  readonly expected: number;
}

function nameOf(slot: Slot | undefined): string {
  return bareName(slot?.name);
}

/** The first parameter that has one of the base's names in the wrong place. */
export const swappedParameter = memoize((project, override: Override): Swap | undefined => {
  if (override.isInherited || doubtedBases(project, override).length === 0) return undefined;
  const bases = inheritedSignatures(project, override);
  const forms = bases.length > 0 ? (takenBy(project, override.subject)?.forms ?? []) : [];
  for (const own of forms) {
    for (const [position, slot] of own.slots.entries()) {
      const parameter = parameterIn(override, slot);
      const name = nameOf(slot);
      const agrees = ({ slots }: Form): boolean => nameOf(slots[position]) === name;
      // Where ancestors or overloads disagree among themselves, following any one is fine.
      if (!parameter || !name || bases.some(({ callable }) => callable.forms.some(agrees)))
        continue;
      for (const { overridden, callable } of bases) {
        for (const base of callable.forms) {
          const expected = base.slots.findIndex((other) => nameOf(other) === name);
          if (!isSameThing(project, slot, base.slots[expected])) continue;
          if (callable.forms.length > 1 && base.slots.length !== own.slots.length) continue;
          // An added overload may move a name, as long as another one keeps it in place.
          if (forms.some(({ slots }) => nameOf(slots[expected]) === name)) continue;
          // Where the types do not line up, the rules about types own the fault.
          if (overrideFaultsOf(project, override).length > 0) return undefined;
          return { override, overridden, own, base, parameter, position, expected };
        }
      }
    }
  }
  return undefined;
});

/** A name that is reused for a value of another type is a rename. */
function isSameThing(project: Project, own: Slot, base: Slot | undefined): boolean {
  return base !== undefined && lostValues(project, own, base).length === 0;
}
