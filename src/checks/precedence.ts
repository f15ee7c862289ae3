// One fault gets one report. Each row is a finding, with the rules that own it in its place, and when.
import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import type { Fault } from '../compare/signatures/comparison.js';
import type { Slot } from '../compare/signatures/forms.js';
import type { RunningRules } from '../eslint/check-file.js';
import type { Override } from '../model/overrides.js';
import type { Subclass } from '../model/subclasses.js';
import type { Project } from '../support/project.js';
import { dropsUnderConsistency } from './constructors/factories/consistency.js';
import type { ConstructorFault } from './constructors/factories/constructor-faults.js';
import {
  type Incompatibility,
  incompatibilityOf,
} from './constructors/factories/incompatibility.js';
import { fixesAgainstContract } from './constructors/super-arguments/fixed-arguments.js';
import { unusedParameters } from './constructors/super-arguments/unused-parameters.js';
import type { FieldSource } from './fields/declarations.js';
import { earlyFieldUses } from './fields/early-uses.js';
import { overrideFaultsOf } from './parameters/override-faults.js';
import { misplacedName } from './parameters/swapped-parameters.js';
import { droppedAccessor } from './properties/dropped-accessors.js';

function hasFault(project: Project, override: Override, ...kinds: Fault['kind'][]): boolean {
  return overrideFaultsOf(project, override).some(({ kind }) => kinds.includes(kind));
}

function isSwapped(project: Project, override: Override, running: RunningRules): boolean {
  return (
    !!misplacedName(project, override) &&
    !yields(running, PRECEDENCE.swappedParameter, project, override)
  );
}

type Owners<Subject> = Readonly<
  Record<string, (project: Project, subject: Subject, running: RunningRules) => boolean>
>;

interface InSubclass<Subject> {
  readonly subclass: Subclass;
  readonly subject: Subject;
}

export const PRECEDENCE: {
  readonly requiredParameter: Owners<{ override: Override; slot: Slot }>;
  readonly swappedParameter: Owners<Override>;
  readonly crossedArguments: Owners<Subclass>;
  readonly addedPositional: Owners<Override>;
  readonly unforwardedArgument: Owners<Override>;
  readonly narrowedProperty: Owners<Override>;
  readonly erasedField: Owners<InSubclass<FieldSource>>;
  readonly constructorFault: Owners<InSubclass<ConstructorFault>>;
  readonly fixedArgument: Owners<InSubclass<TypeOrValueSpecifier[]>>;
  readonly constructorType: Owners<Subclass>;
} = {
  requiredParameter: {
    // Its repair makes the parameter optional too.
    'no-narrowed-parameters': (project, { override, slot }) =>
      overrideFaultsOf(project, override).some(
        (fault) => fault.kind === 'narrowed' && fault.slot === slot,
      ),
  },
  // The names are compared only where the types line up.
  swappedParameter: {
    'no-narrowed-parameters': (project, override) =>
      hasFault(project, override, 'narrowed', 'uncovered'),
    'no-added-required-parameters': (project, override) => hasFault(project, override, 'required'),
  },
  crossedArguments: {
    // Where inherited code constructs the class, that report names the call that goes wrong.
    'no-incompatible-constructor': (project, subclass, running) =>
      reportedIncompatibility(project, subclass, [], running)?.faults[0].kind === 'shifted',
  },
  addedPositional: {
    // It offers the same options object.
    'no-added-required-parameters': (project, override) => hasFault(project, override, 'required'),
    'no-swapped-parameters': isSwapped,
  },
  // A shifted list of parameters loses its last argument too.
  unforwardedArgument: { 'no-swapped-parameters': isSwapped },
  narrowedProperty: {
    'no-dropped-accessor': (project, override) => !!droppedAccessor(project, override),
  },
  erasedField: {
    'no-early-field-use': (project, { subclass, subject }) =>
      earlyFieldUses(project, subclass).some(({ field }) => field === subject),
  },
  constructorFault: {
    // The constructor only fixes an argument of a consistent base, or declares one and loses it.
    'no-dropped-constructor-args': (project, { subclass, subject: { kind, slot } }) =>
      dropsUnderConsistency(project, subclass) ||
      (kind === 'ignored' &&
        unusedParameters(project, subclass).some(({ node }) => node === slot?.declaration)),
  },
  fixedArgument: {
    // Where inherited code really passes the argument, that report says more.
    'no-incompatible-constructor': (project, { subclass, subject }, running) =>
      !!reportedIncompatibility(project, subclass, subject, running),
  },
  constructorType: {
    'no-incompatible-constructor': (project, subclass, running) =>
      !!reportedIncompatibility(project, subclass, [], running),
    'no-dropped-constructor-args': fixesAgainstContract,
  },
};

/** Whether another report stands for a finding. */
export function yields<Subject>(
  running: RunningRules,
  owners: Owners<Subject>,
  project: Project,
  subject: Subject,
): boolean {
  return Object.entries(owners).some(
    ([rule, owns]) => running.includes(rule) && owns(project, subject, running),
  );
}

/** The first call that a constructor fails in a way that no other rule owns. */
export function reportedIncompatibility(
  project: Project,
  subclass: Subclass,
  consistentBases: TypeOrValueSpecifier[],
  running: RunningRules,
): Incompatibility | undefined {
  return incompatibilityOf(
    project,
    subclass,
    consistentBases,
    (subject) => !yields(running, PRECEDENCE.constructorFault, project, { subclass, subject }),
  );
}
