import { existsSync } from 'node:fs';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import { getOrCreate } from '../support/collections.js';
import { Cache } from './cache/cache.js';
import { type Outcome, ProgramChecker } from './check-program.js';
import { listedBases } from './dead-exceptions.js';
import { enabledRules } from './enabled-rules.js';
import {
  entriesOfKind,
  type Job,
  type LeftOut,
  type Note,
  type Send,
  tooDeepIn,
} from './journal.js';
import { foldersUpFrom, SOURCE } from './paths.js';
import { NestingError } from './projects/programs.js';
import { DEFAULT_NAMES } from './projects/tsconfig.js';
import type { Workspaces } from './projects/workspaces.js';
import { changesOf } from './sources/changes.js';
import type { Inventory } from './sources/inventory.js';

// Goes through the programs one at a time, and accounts for each file.

function notesOnSetup({ configs, wanted, leftOut, gitFailures }: Inventory): Note[] {
  const files = [...wanted];
  const folders = new Set(files.flatMap((file) => foldersUpFrom(path.dirname(file))));
  const hasPnp =
    !process.versions.pnp &&
    [...folders].some((folder) => existsSync(path.join(folder, '.pnp.cjs')));
  return [
    ...(hasPnp ? [{ kind: 'note', topic: 'pnp', subject: '' } as const] : []),
    ...([...leftOut.values()].includes('ignored') ? gitFailures : []).map((subject): Note => ({
      kind: 'note',
      topic: 'git',
      subject,
    })),
    // One with another name is of no concern until it is used.
    ...configs
      .filter(
        ({ file, folder }) => folders.has(folder) && DEFAULT_NAMES.includes(path.basename(file)),
      )
      .flatMap(({ problems }) => problems),
  ];
}

export async function check(
  job: Job,
  workspaces: Workspaces,
  send: Send,
): Promise<'finished' | 'restart'> {
  const { flags, journal } = job;
  // An unknown rule stops the run before anything is read.
  enabledRules(flags, undefined);
  const workspace = workspaces.open(flags.affected ? { ...flags, paths: [] } : flags, job);
  const { inventory, plan } = workspace;
  const changes =
    flags.affected || flags.since !== undefined ? changesOf(flags, inventory) : undefined;
  const changed = changes?.files;
  const isRestricted = flags.projects.length > 0;
  const settled = [...entriesOfKind(journal, 'checked'), ...entriesOfKind(journal, 'left out')];
  const pending = new Set(inventory.wanted);
  for (const { file } of settled) pending.delete(file);
  const checker = new ProgramChecker(flags, workspace, changes);
  // A wrong setting stops the run before anything is checked.
  const settings = [...new Set([...pending].map(inventory.savedFor))];
  settings.forEach(checker.rulesUnder);

  if (journal.length === 0) {
    await send([
      { kind: 'started', files: pending.size, listed: listedBases(flags, settings) },
      ...[...inventory.leftOut]
        .map(([file, reason]): LeftOut => ({
          kind: 'left out',
          file,
          reason,
          isFailure: reason === 'oversized' && !!plan.configIncluding(file),
        }))
        .filter(({ file, isFailure }) => !changed || (isFailure && changed.has(file))),
      ...notesOnSetup(inventory),
      ...(changes?.notes ?? []),
    ]);
  }
  if (
    changed &&
    ![...changed, ...changes.unknown].some((file) => SOURCE.test(file) || file.endsWith('.json'))
  )
    return 'finished';
  // V8 would let the heap grow fourfold before it collects the programs that are done.
  if (plan.units.length > 2) setFlagsFromString('--heap-growing-percent=60');
  const abandoned = entriesOfKind(journal, 'abandoned');
  // Repairs need the programs anyway.
  const cache =
    flags.cache && !flags.fix
      ? new Cache(flags, [inventory.describe(), settings, changes, tooDeepIn(journal)])
      : undefined;
  /** For each folder, the files that its configs' programs have held. */
  const seen = new Map<string | undefined, Set<string>>();
  for (const unit of plan.units) {
    const candidates = [...pending].filter(unit.mayTake);
    const roots = new Set(unit.roots);
    const held = getOrCreate(seen, unit.config?.folder, () => new Set());
    // `tsconfig.esm.json` imports nothing that `tsconfig.json` beside it has not.
    const mayImportMore = candidates.length > 0 && unit.roots.some((file) => !held.has(file));
    if (!mayImportMore && !candidates.some((file) => roots.has(file))) continue;
    const failure = abandoned.find((entry) => entry.unit === unit.name);
    if (failure) {
      const lost = candidates.filter((file) => roots.has(file));
      for (const file of lost) pending.delete(file);
      await send(lost.map((file) => checker.failed(file, failure.reason)));
      continue;
    }
    try {
      const checkProgram = (): Promise<Outcome> => checker.check(unit, candidates, send);
      const outcome = await (cache?.replay(unit, candidates, send, checkProgram) ?? checkProgram());
      for (const file of outcome.taken) pending.delete(file);
      for (const file of outcome.held) held.add(path.resolve(file));
    } catch (error) {
      if (!(error instanceof NestingError)) throw error;
      await send([checker.failed(error.file, 'nested')]);
      return 'restart';
    }
  }
  await send(
    [...pending]
      .filter((file) => changed?.has(file) ?? true)
      .map((file) =>
        isRestricted && !plan.configIncluding(file)
          ? { kind: 'left out', file, reason: 'outside' }
          : checker.failed(file, 'unreadable'),
      ),
  );
  return 'finished';
}
