import path from 'node:path';
import * as ts from 'typescript';
import { followersOf } from '../../edits/signature/change.js';
import { withBrokenLines } from '../../edits/text/long-lines.js';
import { isProvedFix } from '../../edits/verdict.js';
import { cached } from '../../support/collections.js';
import { projectOf, strictFlag, type Project } from '../../support/project.js';
import { findAll } from '../../syntax/nodes.js';
import type { Flags } from '../flags.js';
import { entriesOfKind, type Entry, type Job, type Planned, type Send } from '../journal.js';
import { isWithin, shownPath } from '../paths.js';
import type { Unit } from '../projects/plan.js';
import type { Workspace, Workspaces } from '../projects/workspaces.js';
import { Claims, type FileEdits } from './conflicts.js';
import { failingRepairs, type Candidate } from './new-errors.js';
import { memberAt, reachOf, spellerOf, wordsOf } from './reach.js';

// Compiles the repairs in every project that they can affect, with the calls that follow them there.

/** A repair on trial, with the names by which other code may depend on it. */
interface Tried {
  readonly index: number;
  readonly planned: Planned;
  readonly words: Set<string>;
}

/** Its edits in the open program, or else why it cannot be made. */
function editsOf(
  project: Project,
  { planned }: Tried,
  source: ts.SourceFile,
): FileEdits[] | string {
  const { file, edits, move } = planned;
  if (!move) return [[file, edits]];
  const starts = (node: ts.Node): node is ts.SignatureDeclaration =>
    ts.isFunctionLike(node) && node.getStart() === move.start;
  const [declaration] = findAll(
    memberAt(source, planned) ?? source,
    starts,
    ({ pos, end }) => pos <= move.start && move.start < end,
  );
  const followers = declaration && followersOf(project, declaration, move);
  const [stuck] = followers?.stuck ?? [source];
  if (stuck) return `a use in ${shownPath(stuck.getSourceFile().fileName)} cannot follow`;
  const elsewhere = [...(followers?.edits ?? [])].filter(
    ([other, own]) => other !== source && own.length > 0,
  );
  return [
    [file, edits],
    ...elsewhere.map(([other, own]): FileEdits => [
      path.resolve(other.fileName),
      withBrokenLines(other, own),
    ]),
  ];
}

/** Without null checks, or in unchecked JavaScript, the compiler would pass a body that cannot cope. */
function stricter(
  unit: Unit,
  candidates: readonly Candidate[],
): { unit: Unit; doubted: Candidate[] } {
  const isLax = (file: string): boolean =>
    !strictFlag(unit.options, 'strictNullChecks') ||
    (!unit.options.checkJs && /\.[cm]?jsx?$/.test(file));
  const doubted = candidates
    .filter(
      ({ planned, affected }) =>
        !isProvedFix(planned) && isLax(planned.file) && affected.includes(planned.file),
    )
    .map((candidate) => ({ ...candidate, affected: [candidate.planned.file] }));
  const options = {
    ...unit.options,
    strictNullChecks: true,
    noImplicitAny: false,
    checkJs: unit.options.allowJs,
    declaration: false,
    composite: false,
  };
  return { unit: { ...unit, options }, doubted };
}

/** Gives the repairs that are out of this pass. */
async function tryInUnit(
  { programs }: Workspace,
  unit: Unit,
  all: readonly Tried[],
  flags: Flags,
  send: Send,
): Promise<Tried[]> {
  await send([
    { kind: 'opened', unit: unit.name },
    { kind: 'touched', unit: unit.name, indexes: all.map(({ index }) => index) },
  ]);
  programs.open(unit);
  const program = programs.current;
  const here = all.flatMap((tried) => {
    const source = program.getSourceFile(tried.planned.file);
    return source ? [{ tried, source }] : [];
  });
  await send([{ kind: 'touched', unit: unit.name, indexes: here.map(({ tried }) => tried.index) }]);
  const dependentsOf = cached((file: string) =>
    [...programs.dependentsOf([file])].flatMap((one) =>
      one.includes('node_modules') ? [] : (program.getSourceFile(one) ?? []),
    ),
  );
  const claims = new Claims();
  const entries: Entry[] = [];
  const candidates = here.flatMap(({ tried, source }): Candidate[] => {
    const { index, planned } = tried;
    const project = projectOf(program, [...flags.ignoreBases], process.cwd());
    const edits = editsOf(project, tried, source);
    if (typeof edits === 'string' || !claims.take(planned, edits)) {
      entries.push(
        typeof edits === 'string'
          ? { kind: 'held', index, reason: edits }
          : { kind: 'postponed', index },
      );
      return [];
    }
    const reached = reachOf(project, source, planned, dependentsOf(planned.file), tried.words).map(
      ({ fileName }) => path.resolve(fileName),
    );
    const affected = [...new Set([...reached, ...edits.map(([file]) => file)])].filter(
      unit.mayTake,
    );
    return [{ index, planned, edits: new Map(edits), affected }];
  });
  const judged = candidates.filter(({ affected }) => affected.length > 0);
  const failing = judged.length > 0 ? [...failingRepairs(programs, unit, judged)] : [];
  const strict = stricter(
    unit,
    judged.filter((candidate) => !failing.some(([other]) => other === candidate)),
  );
  if (strict.doubted.length > 0) {
    programs.open(strict.unit);
    failing.push(...failingRepairs(programs, strict.unit, strict.doubted));
  }
  entries.push(...failing.map(([{ index }, reason]): Entry => ({ kind: 'held', index, reason })));
  const out = new Set(entries.flatMap((entry) => ('index' in entry ? entry.index : [])));
  const passed = candidates.filter(({ index }) => !out.has(index));
  const files = new Set(passed.flatMap(({ edits }) => [...edits.keys()]));
  await send([
    ...entries,
    ...passed.flatMap(({ index, edits }) =>
      [...edits].map(([file, own]): Entry => ({ kind: 'edits', index, file, edits: own })),
    ),
    ...[...files].map((file): Entry => ({
      kind: 'source',
      file,
      text: program.getSourceFile(file)?.text ?? '',
    })),
    { kind: 'affected', files: [...new Set(passed.flatMap(({ affected }) => affected))] },
    { kind: 'compiled', unit: unit.name },
  ]);
  return all.filter(({ index }) => out.has(index));
}

export async function tryRepairs(
  job: Job,
  trial: readonly Planned[],
  workspaces: Workspaces,
  send: Send,
): Promise<'finished'> {
  const { flags, journal, texts } = job;
  const textOf = cached((file: string) => texts.get(file) ?? ts.sys.readFile(file) ?? '');
  const parse = cached((file: string) =>
    ts.createSourceFile(file, textOf(file), ts.ScriptTarget.Latest, true),
  );
  const left = new Set(
    trial.map((planned, index): Tried => ({
      index,
      planned,
      words: new Set(wordsOf(parse(planned.file), planned)),
    })),
  );
  const done = new Set(
    [...entriesOfKind(journal, 'abandoned'), ...entriesOfKind(journal, 'compiled')].map(
      ({ unit }) => unit,
    ),
  );
  const edited = [...new Set(trial.map(({ file }) => file))];
  // A project or a file that the flags leave out breaks all the same.
  const paths = edited.every((file) => isWithin(file, process.cwd())) ? [] : edited;
  for (const projects of flags.projects.length > 0 ? [flags.projects, []] : [[]]) {
    const workspace = workspaces.open(
      { ...flags, projects, paths, ignorePatterns: [], saved: undefined },
      job,
    );
    const { inventory, plan } = workspace;
    for (const tried of [...left].filter(({ planned }) => planned.move)) {
      const spells = spellerOf([...tried.words].slice(0, 1));
      const component = inventory.components.find((file) => spells(textOf(file)));
      if (!component) continue;
      left.delete(tried);
      await send([
        {
          kind: 'held',
          index: tried.index,
          reason: `a use in ${shownPath(component)} cannot follow`,
        },
      ]);
    }
    // Ignored and vendored source is not checked, but it is compiled.
    const unchecked = ({ config }: Unit): string[] =>
      [...(config?.files ?? [])].filter((file) =>
        ['ignored', 'vendored'].includes(inventory.leftOut.get(file) ?? ''),
      );
    const filesOf = cached((unit: Unit) =>
      unit.roots.some(unit.mayTake)
        ? [...new Set([...unit.roots, ...inventory.source, ...unchecked(unit)])].filter(
            unit.mayTake,
          )
        : [],
    );
    const touches = (unit: Unit, ofEdited: boolean): boolean => {
      const spells = spellerOf([...left].flatMap(({ words }) => [...words]));
      return (
        !done.has(unit.name) &&
        filesOf(unit).some((file) => (ofEdited ? edited.includes(file) : spells(textOf(file))))
      );
    };
    // The projects of the edited files come first, since they tell what else to look for.
    while (left.size > 0) {
      const unit =
        plan.units.find((one) => touches(one, true)) ??
        plan.units.find((one) => touches(one, false));
      if (!unit) break;
      done.add(unit.name);
      const concerns = (tried: Tried): boolean => {
        const spells = spellerOf(tried.words);
        return filesOf(unit).some((file) => file === tried.planned.file || spells(textOf(file)));
      };
      const spells = spellerOf([...left].flatMap(({ words }) => [...words]));
      const extra = unchecked(unit).filter((file) => edited.includes(file) || spells(textOf(file)));
      const whole = extra.length > 0 ? { ...unit, roots: [...unit.roots, ...extra] } : unit;
      for (const tried of await tryInUnit(
        workspace,
        whole,
        [...left].filter(concerns),
        flags,
        send,
      ))
        left.delete(tried);
    }
  }
  return 'finished';
}
