import * as ts from 'typescript';
import { isProvedFix } from '../../edits/verdict.js';
import { once } from '../../support/collections.js';
import { projectOf, strictFlag } from '../../support/project.js';
import { isDeclarationFile } from '../../syntax/source-files.js';
import { type Flags, widestFlags } from '../flags.js';
import {
  entriesOfKind,
  type Entry,
  type Job,
  type Planned,
  type Send,
  type Verified,
} from '../journal.js';
import type { Unit } from '../projects/plan.js';
import type { Programs } from '../projects/programs.js';
import type { Workspace, Workspaces } from '../projects/workspaces.js';
import type { Inventory } from '../sources/inventory.js';
import { Claims } from './conflicts.js';
import { type Candidate, failingRepairs } from './new-errors.js';
import { completeRepair } from './obstacles.js';

// Compiles the repairs in every project that holds an edited file, with every file that imports one.

/** Without null checks, or in unchecked JavaScript, the compiler would pass a body that cannot cope. */
function failingWhenStrict(
  programs: Programs,
  unit: Unit,
  candidates: readonly Candidate[],
): Map<Candidate, string> {
  const isLax = (file: string): boolean =>
    !strictFlag(unit.options, 'strictNullChecks') ||
    (!unit.options.checkJs && /\.[cm]?jsx?$/.test(file));
  const doubted = candidates.filter(
    ({ planned }) =>
      !isProvedFix(planned) &&
      !planned.isOfBase &&
      isLax(planned.file) &&
      unit.mayTake(planned.file),
  );
  if (doubted.length === 0) return new Map();
  const options = {
    ...unit.options,
    strictNullChecks: true,
    noImplicitAny: false,
    checkJs: unit.options.allowJs,
    declaration: false,
    composite: false,
  };
  const strict = { ...unit, options };
  const homes = new Set(doubted.map(({ planned }) => planned.file));
  programs.open(strict);
  return failingRepairs(programs, strict, doubted, (edited) =>
    edited.filter((file) => homes.has(file)),
  );
}

/** The unit's program must be open. */
function verifyIn(
  { programs, inventory }: Workspace,
  unit: Unit,
  trial: ReadonlyMap<number, Planned>,
  flags: Flags,
): Verified {
  const program = programs.current;

  const components = once(() =>
    inventory.components.map((file) => [file, ts.sys.readFile(file) ?? ''] as const),
  );
  const claims = new Claims();
  const rejected = new Map<number, string | undefined>();
  let candidates = [...trial].flatMap(([index, planned]): Candidate[] => {
    const ignored = [
      ...(inventory.savedFor(planned.file)?.ignoreBases ?? []),
      ...flags.ignoreBases,
    ];
    const edits = completeRepair(projectOf(program, ignored, process.cwd()), planned, components);
    if (typeof edits !== 'string' && claims.take(planned, edits))
      return [{ index, planned, edits: edits.filter(([file]) => program.getSourceFile(file)) }];
    rejected.set(index, typeof edits === 'string' ? edits : undefined);
    return [];
  });
  const reject = (failing: ReadonlyMap<Candidate, string>): void => {
    for (const [{ index }, reason] of failing) rejected.set(index, reason);
    candidates = candidates.filter((one) => !failing.has(one));
  };
  const importersOf = (edited: string[]): string[] =>
    [...programs.dependentsOf(edited)].filter(
      (file) => !file.includes('node_modules') && unit.mayTake(file),
    );
  reject(failingWhenStrict(programs, unit, candidates));
  if (programs.current !== program) programs.open(unit);
  reject(failingRepairs(programs, unit, candidates, importersOf));

  const edited = [...new Set(candidates.flatMap(({ edits }) => edits.map(([file]) => file)))];
  return {
    kind: 'verified',
    unit: unit.name,
    rejected,
    accepted: new Map(candidates.map(({ index, edits }) => [index, edits])),
    sources: new Map(edited.map((file) => [file, program.getSourceFile(file)?.text ?? ''])),
    affected: importersOf(edited),
  };
}

/** Ignored and vendored source is not checked, but it is compiled. */
function withUncheckedRoots(unit: Unit, { leftOut }: Inventory): Unit {
  const unchecked = [...(unit.config?.files ?? [])].filter(
    (file) => ['ignored', 'vendored'].includes(leftOut.get(file) ?? '') && !isDeclarationFile(file),
  );
  return unchecked.length > 0 ? { ...unit, roots: [...unit.roots, ...unchecked] } : unit;
}

export async function tryRepairs(
  job: Job,
  trial: readonly Planned[],
  workspaces: Workspaces,
  send: Send,
): Promise<'finished'> {
  const { flags, journal } = job;
  const earlier = entriesOfKind(journal, 'verified');
  const done = new Set(
    [...entriesOfKind(journal, 'abandoned'), ...earlier].map(({ unit }) => unit),
  );
  const left = new Map(trial.entries());
  for (const { rejected } of earlier) for (const index of rejected.keys()) left.delete(index);
  const edited = [...new Set(trial.map(({ file }) => file))];
  const isHome = (unit: Unit): number => Number(edited.some(unit.mayTake));

  for (const wide of widestFlags(flags, edited)) {
    const workspace = workspaces.open(wide, job);
    const { inventory, plan, programs } = workspace;
    // Most repairs that fail do so in their own project.
    for (const listed of plan.units.toSorted((a, b) => isHome(b) - isHome(a))) {
      const unit = withUncheckedRoots(listed, inventory);
      const mayBreak = unit.roots.some(unit.mayTake) && programs.mayHold(unit, edited);
      if (left.size === 0 || done.has(unit.name) || !mayBreak) continue;
      done.add(unit.name);
      const touched = (some: ReadonlyMap<number, Planned>): Entry => ({
        kind: 'touched',
        unit: unit.name,
        indexes: [...some.keys()],
      });
      await send([{ kind: 'opened', unit: unit.name }, touched(left)]);
      programs.open(unit);
      const here = new Map(
        [...left].filter(([, { file }]) => programs.current.getSourceFile(file)),
      );
      if (here.size === 0) continue;
      await send([touched(here)]);
      const verified = verifyIn(workspace, unit, here, flags);
      for (const index of verified.rejected.keys()) left.delete(index);
      await send([verified]);
    }
  }
  return 'finished';
}
