import path from 'node:path';
import type { SavedSettings } from '../eslint/saved-settings.js';
import { cached } from '../support/collections.js';
import { isStackOverflow } from '../support/limits.js';
import { type Project, projectOf } from '../support/project.js';
import { blindSpotsIn, notesOnUnit } from './blind-spots.js';
import { matchedBases, notesOnTags } from './dead-exceptions.js';
import { underDirectives } from './directives.js';
import { enabledRules } from './enabled-rules.js';
import type { Flags } from './flags.js';
import { type Entry, type LeftOut, noteAt, type Reason, type Send } from './journal.js';
import { parsingErrorIn, resultOf } from './messages.js';
import { foldersUpFrom, isWithin, shownPath } from './paths.js';
import type { Unit } from './projects/plan.js';
import { bind } from './projects/programs.js';
import { OWN_MAJOR, typescriptMajorAt } from './projects/typescript-version.js';
import type { Workspace } from './projects/workspaces.js';
import { underBothEmits } from './rival-configs.js';
import type { Changes } from './sources/changes.js';
import { firstLineOf } from './usage-error.js';

/** What is left of a program once it is checked. */
export interface Outcome {
  /** The candidates that it turned out to hold, for which no other program has to answer. */
  readonly taken: readonly string[];
  /** All of its files, as the compiler names them. */
  readonly held: readonly string[];
  readonly entries: readonly Entry[];
}

/** The working directory, or the nearest folder above it that holds every file. */
function rootOf(files: readonly string[]): string {
  return (
    foldersUpFrom(process.cwd()).find((folder) => files.every((file) => isWithin(file, folder))) ??
    path.parse(files[0] ?? '').root
  );
}

export class ProgramChecker {
  readonly #flags: Flags;
  readonly #workspace: Workspace;
  readonly #changes: Changes | undefined;
  readonly #root: string;
  readonly rulesUnder = cached((saved: SavedSettings | undefined) =>
    enabledRules(this.#flags, saved),
  );

  constructor(flags: Flags, workspace: Workspace, changes: Changes | undefined) {
    this.#flags = flags;
    this.#workspace = workspace;
    this.#changes = changes;
    this.#root = rootOf([...workspace.inventory.wanted]);
  }

  /** Sends each file's entries as soon as it has them, since the process may run out of memory. */
  async check(unit: Unit, candidates: readonly string[], send: Send): Promise<Outcome> {
    const { programs } = this.#workspace;
    const changes = this.#changes;
    await send([{ kind: 'opened', unit: unit.name }]);
    programs.open(unit);
    const taken = candidates.filter((file) => programs.current.getSourceFile(file));
    const affected = changes && programs.dependentsOf([...changes.files], changes.unknown);
    const files = taken.filter((file) => affected?.has(file) ?? true);
    const entries: Entry[] = [];
    const add = (added: readonly Entry[]): Promise<void> => {
      entries.push(...added);
      return send(added);
    };
    if (files.length > 0) {
      bind(programs.current);
      const projects = new Set<Project>();
      await add(notesOnUnit(unit, files));
      for (const file of files) await add(await this.#checkFile(file, unit, projects));
      await add([{ kind: 'matched', names: [...projects].flatMap(matchedBases) }]);
    }
    const held = programs.current.getSourceFiles().map(({ fileName }) => fileName);
    return { taken, held, entries };
  }

  failed(file: string, reason: Reason): LeftOut {
    return { kind: 'left out', file, reason, isFailure: this.#isOwed(file) || reason === 'memory' };
  }

  /** A file that is named, or that a project includes. */
  #isOwed(file: string): boolean {
    const { inventory, plan } = this.#workspace;
    return (
      inventory.named.has(file) ||
      (inventory.wanted.has(file) && plan.configIncluding(file) !== undefined)
    );
  }

  async #checkFile(file: string, unit: Unit, projects: Set<Project>): Promise<Entry[]> {
    const { inventory, plan, programs } = this.#workspace;
    try {
      const source = programs.current.getSourceFile(file);
      if (!source) return [this.failed(file, 'unreadable')];
      const saved = inventory.savedFor(file);
      const rules = this.rulesUnder(saved);
      const project = projectOf(
        programs.current,
        [...(saved?.ignoreBases ?? []), ...this.#flags.ignoreBases],
        this.#root,
      );
      projects.add(project);
      const error = parsingErrorIn(project, source);
      // The project's own compiler may know syntax that ours does not.
      const isNewer =
        !!error && this.#isOwed(file) && typescriptMajorAt(path.dirname(file)) > OWN_MAJOR;
      const fatal = isNewer ? undefined : error;
      // Outside every project lie templates, fixtures and other dialects.
      if (fatal && !this.#isOwed(file)) return [this.failed(file, 'unparsed')];
      const { imports, ...blindSpots } = blindSpotsIn(project, source);
      const { problems, unused } = await underDirectives(source, rules, (enabled) =>
        fatal ? [] : underBothEmits(project, source, () => plan.configsListing(file), enabled),
      );
      const result = resultOf(
        project,
        source,
        problems,
        fatal,
        !['github', 'pretty'].includes(this.#flags.format),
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
      if (isStackOverflow(error)) return [this.failed(file, 'nested')];
      const subject = firstLineOf(error);
      return [
        this.failed(file, 'crashed'),
        { kind: 'note', topic: 'crash', subject, place: shownPath(file) },
      ];
    }
  }
}
