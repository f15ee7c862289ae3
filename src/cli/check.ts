import { existsSync } from 'node:fs';
import path from 'node:path';
import { setFlagsFromString } from 'node:v8';
import type { SavedSettings } from '../eslint/saved-settings.js';
import { cached, getOrCreate } from '../support/collections.js';
import { isStackOverflow } from '../support/limits.js';
import { type Project, projectOf } from '../support/project.js';
import { blindSpotsIn, notesOnUnit } from './blind-spots.js';
import { listedBases, matchedBases, notesOnTags } from './dead-exceptions.js';
import { underDirectives } from './directives.js';
import { enabledRules } from './enabled-rules.js';
import {
  entriesOfKind,
  type Entry,
  type Job,
  type LeftOut,
  type Note,
  noteAt,
  type Reason,
  type Send,
} from './journal.js';
import { parsingErrorIn, resultOf } from './messages.js';
import { foldersUpFrom, isWithin, shownPath, SOURCE } from './paths.js';
import type { Unit } from './projects/plan.js';
import { bind, NestingError } from './projects/programs.js';
import { DEFAULT_NAMES } from './projects/tsconfig.js';
import { OWN_MAJOR, typescriptMajorAt } from './projects/typescript-version.js';
import type { Workspaces } from './projects/workspaces.js';
import { underBothEmits } from './rival-configs.js';
import { changesOf } from './sources/changes.js';
import type { Inventory } from './sources/inventory.js';
import { firstLineOf } from './usage-error.js';

// Goes through the programs one at a time, and accounts for each file.

/** The working directory, or the nearest folder above it that holds every file. */
function rootOf(files: readonly string[]): string {
  return (
    foldersUpFrom(process.cwd()).find((folder) => files.every((file) => isWithin(file, folder))) ??
    path.parse(files[0] ?? '').root
  );
}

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
  const rulesUnder = cached((saved: SavedSettings | undefined) => enabledRules(flags, saved));
  rulesUnder(undefined);
  const { inventory, plan, programs } = workspaces.open(
    flags.affected ? { ...flags, paths: [] } : flags,
    job,
  );
  const changes =
    flags.affected || flags.since !== undefined ? changesOf(flags, inventory) : undefined;
  const changed = changes?.files;
  const isRestricted = flags.projects.length > 0;
  const settled = [...entriesOfKind(journal, 'checked'), ...entriesOfKind(journal, 'left out')];
  const pending = new Set(inventory.wanted);
  for (const { file } of settled) pending.delete(file);
  const root = rootOf([...inventory.wanted]);
  // A wrong setting stops the run before anything is checked.
  const settings = [...new Set([...pending].map(inventory.savedFor))];
  settings.forEach(rulesUnder);
  const projects = new Set<Project>();

  const isOwed = (file: string): boolean =>
    inventory.named.has(file) ||
    (inventory.wanted.has(file) && plan.configIncluding(file) !== undefined);
  const failed = (file: string, reason: Reason): LeftOut => ({
    kind: 'left out',
    file,
    reason,
    isFailure: isOwed(file) || reason === 'memory',
  });

  const checkFile = async (file: string, unit: Unit): Promise<Entry[]> => {
    try {
      const source = programs.current.getSourceFile(file);
      if (!source) return [failed(file, 'unreadable')];
      const saved = inventory.savedFor(file);
      const rules = rulesUnder(saved);
      const project = projectOf(
        programs.current,
        [...(saved?.ignoreBases ?? []), ...flags.ignoreBases],
        root,
      );
      projects.add(project);
      const error = parsingErrorIn(project, source);
      // The project's own compiler may know syntax that ours does not.
      const isNewer = !!error && isOwed(file) && typescriptMajorAt(path.dirname(file)) > OWN_MAJOR;
      const fatal = isNewer ? undefined : error;
      // Outside every project lie templates, fixtures and other dialects.
      if (fatal && !isOwed(file)) return [failed(file, 'unparsed')];
      const { imports, ...blindSpots } = blindSpotsIn(project, source);
      const { problems, unused } = await underDirectives(source, rules, (enabled) =>
        fatal ? [] : underBothEmits(project, source, () => plan.configsListing(file), enabled),
      );
      const result = resultOf(
        project,
        source,
        problems,
        fatal,
        !['github', 'pretty'].includes(flags.format),
      );
      return [
        {
          kind: 'checked',
          file,
          unit: unit.name,
          rules: Object.keys(rules),
          ...result,
          ...blindSpots,
        },
        ...imports,
        ...notesOnTags(project, source),
        ...(fatal || blindSpots.isInDoubt ? [] : unused).map(({ ruleId, line }) =>
          noteAt('comment', ruleId, file, line),
        ),
        ...(isNewer ? [noteAt('syntax', '', file, error.line)] : []),
      ];
    } catch (error) {
      if (isStackOverflow(error)) return [failed(file, 'nested')];
      const subject = firstLineOf(error);
      return [
        failed(file, 'crashed'),
        { kind: 'note', topic: 'crash', subject, place: shownPath(file) },
      ];
    }
  };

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
      await send(lost.map((file) => failed(file, failure.reason)));
      continue;
    }
    await send([{ kind: 'opened', unit: unit.name }]);
    let files: string[];
    try {
      programs.open(unit);
      files = candidates.filter((file) => programs.current.getSourceFile(file));
      const affected = changed && programs.dependentsOf([...changed], changes.unknown);
      for (const file of files) if (affected?.has(file) === false) pending.delete(file);
      files = files.filter((file) => pending.has(file));
      if (files.length > 0) bind(programs.current);
    } catch (error) {
      if (!(error instanceof NestingError)) throw error;
      await send([failed(error.file, 'nested')]);
      return 'restart';
    }
    for (const { fileName } of programs.current.getSourceFiles()) held.add(path.resolve(fileName));
    if (files.length > 0) await send(notesOnUnit(unit, files));
    for (const file of files) {
      pending.delete(file);
      await send(await checkFile(file, unit));
    }
    await send([{ kind: 'matched', names: [...projects].flatMap(matchedBases) }]);
    projects.clear();
  }
  await send(
    [...pending]
      .filter((file) => changed?.has(file) ?? true)
      .map((file) =>
        isRestricted && !plan.configIncluding(file)
          ? { kind: 'left out', file, reason: 'outside' }
          : failed(file, 'unreadable'),
      ),
  );
  return 'finished';
}
