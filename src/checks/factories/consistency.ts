import { parentOf, superclassLinks } from '../../hierarchy/ancestors.js';
import type { Shape } from '../../hierarchy/shapes.js';
import type { Project } from '../../project/project.js';
import { runningFormOf } from '../../signatures/callables.js';
import { compareCallables, type Fault } from '../../signatures/comparison.js';
import { routesTo } from '../../subclasses/forwarding.js';
import {
  baseConstructorOf,
  subclassOfShape,
  takenByClass,
  type Subclass,
} from '../../subclasses/subclasses.js';
import type { Form } from '../../types/forms.js';
import { describeCall, describeTypes } from '../../types/printing/descriptions.js';
import { compose, type Scope, type ScopedType } from '../../types/scope.js';
import { merelyDrops } from '../super-arguments/required-arguments.js';
import { shifted, type ConstructorFault } from './constructor-faults.js';

/** The holder's constructor signatures, in the terms of a subclass. */
function contractFor(project: Project, subclass: Subclass, holder: Shape): Form[] {
  const scopes: Scope[] = [];
  let heir: Subclass | undefined = subclass;
  while (heir && superclassLinks(heir.shape).every(({ base }) => base !== holder)) {
    const link = superclassLinks(heir.shape).at(-1);
    if (link) scopes.unshift(link.scope);
    heir = link && subclassOfShape(project, link.base);
  }
  const rebase = ({ type, scope }: ScopedType): ScopedType => ({
    type,
    scope: scopes.reduce(compose, scope),
  });
  return (heir ? baseConstructorOf(project, heir).callable.forms : []).map((form) => ({
    ...form,
    slots: form.slots.map((slot) => ({ ...slot, type: rebase(slot.type) })),
    rest: form.rest && { ...form.rest, type: rebase(form.rest.type) },
  }));
}

function faultsOf(
  project: Project,
  subclass: Subclass,
  contract: readonly Form[],
): ConstructorFault[] {
  const own = takenByClass(project, subclass.node);
  const running = runningFormOf(own);
  const toFault = (fault: Fault): ConstructorFault => {
    if (fault.kind === 'uncovered') {
      return {
        kind: 'narrowed',
        position: 0,
        slot: undefined,
        type: describeCall(project, fault.values),
      };
    }
    const type = fault.kind === 'narrowed' ? describeTypes(project, fault.values) : undefined;
    return { kind: fault.kind, position: fault.position, slot: fault.slot, type };
  };
  return compareCallables(project, running ? { forms: [running] } : own, contract).map(toFault);
}

/** How a constructor falls short of the whole signature of a `@consistentConstructor` base. */
export function consistencyFaults(
  project: Project,
  subclass: Subclass,
  holder: Shape,
): { faults: ConstructorFault[]; reach: number } {
  const contract = contractFor(project, subclass, holder);
  const reach = Math.max(0, ...contract.map(({ slots, rest }) => (rest ? Infinity : slots.length)));
  if (merelyDrops(project, subclass)) return { faults: [], reach };
  const found = faultsAgainst(project, subclass, holder, contract);
  const base = parentOf(subclass.shape);
  const parent = found.length > 0 && base && base !== holder && subclassOfShape(project, base);
  const earlier = parent
    ? faultsAgainst(project, parent, holder, contractFor(project, parent, holder))
    : [];
  return {
    faults: found.filter(({ position }) => earlier.every((other) => other.position !== position)),
    reach,
  };
}

function faultsAgainst(
  project: Project,
  subclass: Subclass,
  holder: Shape,
  contract: readonly Form[],
): ConstructorFault[] {
  const byType = faultsOf(project, subclass, contract);
  const own = runningFormOf(takenByClass(project, subclass.node));
  const [base, ...overloads] = contract;
  if (byType.length > 0 || !own || !base || overloads.length > 0) return byType;
  return shifted(own, base.slots, routesTo(project, subclass.shape, holder));
}
