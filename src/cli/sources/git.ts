import { spawnSync } from 'node:child_process';
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { foldersUpFrom } from '../paths.js';
import { firstLineOf, UsageError } from '../usage-error.js';

const SUBMODULE_MODE = '160000';

/** A hook is given these for its own repository, and they would mislead git in any other. */
const OF_ONE_REPOSITORY =
  /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES)$/;

export function repositoryAround(folder: string): string | undefined {
  return foldersUpFrom(folder).find((around) => existsSync(path.join(around, '.git')));
}

/** The output in its parts, which `-z` separates. `failure` is git's own reason. */
function git(cwd: string, ...args: string[]): { parts: string[]; failure?: string } {
  // The repository's config could name a monitor, which is a program to run.
  const { error, status, stdout, stderr } = spawnSync('git', ['-c', 'core.fsmonitor=', ...args], {
    cwd,
    env: Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !OF_ONE_REPOSITORY.test(name)),
    ),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (status === 0) return { parts: stdout.split('\0').filter(Boolean) };
  const reason = firstLineOf(error ?? stderr).replace(/^fatal: /, '');
  return { parts: [], failure: error ? `git did not run (${reason})` : reason };
}

/** In a linked worktree or a submodule, `.git` is a file that points elsewhere. */
export function excludeFileOf(folder: string): string {
  const isLinked = statSync(path.join(folder, '.git'), { throwIfNoEntry: false })?.isFile();
  const [asked] = isLinked ? git(folder, 'rev-parse', '--git-path', 'info/exclude').parts : [];
  return path.resolve(folder, asked?.trim() ?? '.git/info/exclude');
}

/** Those of some files that may have declared or loaded globals at a commit, which no import shows today. */
export function withGlobalsAt(commit: string, files: readonly string[]): string[] {
  const repository = repositoryAround(process.cwd());
  if (!repository || files.length === 0) return [];
  const grep = (flag: string, pattern: string): string[] =>
    git(
      repository,
      'grep',
      '-z',
      flag,
      '-E',
      pattern,
      commit,
      '--',
      '*.ts',
      '*.tsx',
      '*.mts',
      '*.cts',
    ).parts.map((name) => name.slice(commit.length + 1));
  const declaring = new Set(
    grep('-l', '(class|const|enum|function|interface|let|namespace|type|var) '),
  );
  const found = [
    ...grep('-l', 'declare (global|module)|export as namespace'),
    ...grep('-L', '^[[:space:]]*(import|export)[^[:alnum:]_(]').filter((name) =>
      declaring.has(name),
    ),
    ...git(repository, 'diff', '--name-only', '-z', `-G^import ['"]|^/// *<reference`, commit, '--')
      .parts,
  ];
  const paths = new Set(found.map((name) => path.resolve(repository, name)));
  return files.filter((file) => paths.has(file));
}

/** Git ignores no file that it tracks, whatever the rules say. A submodule tracks its own. */
export function trackedFilesIn(repository: string): { files: string[]; failures: string[] } {
  const { parts, failure } = git(repository, 'ls-files', '--stage', '-z');
  const pathOf = (line: string): string =>
    path.join(repository, line.slice(line.indexOf('\t') + 1));
  const submodules = parts
    .filter((line) => line.startsWith(SUBMODULE_MODE))
    .map(pathOf)
    .filter((folder) => repositoryAround(folder) === folder)
    .map(trackedFilesIn);
  return {
    files: [...parts.map(pathOf), ...submodules.flatMap(({ files }) => files)],
    failures: [
      ...(failure === undefined ? [] : [failure]),
      ...submodules.flatMap(({ failures }) => failures),
    ],
  };
}

/** What the work tree has changed, added or deleted since it parted from a ref. */
export function changesSince(ref: string): { base: string; files: string[] } {
  const refuse = (reason: string): never => {
    throw new UsageError(`--since ${ref}: ${reason}`);
  };
  const repository = repositoryAround(process.cwd()) ?? refuse('this is no git repository.');
  const ask = (...args: string[]): string[] => {
    const { parts, failure } = git(repository, ...args);
    return failure === undefined ? parts : refuse(`${failure}.`);
  };
  const isShallow = ask('rev-parse', '--is-shallow-repository').join().trim() === 'true';
  const [commit] = git(
    repository,
    'rev-parse',
    '--verify',
    '--end-of-options',
    `${ref}^{commit}`,
  ).parts;
  if (!commit)
    return refuse(
      `git knows no such ref. Fetch it first${isShallow ? ', with its history: this clone is shallow' : ''}.`,
    );
  const [base] = git(repository, 'merge-base', commit.trim(), 'HEAD').parts;
  if (!base)
    return refuse(
      isShallow
        ? 'the history is too shallow to hold the merge base. Run git fetch --unshallow, or check out with fetch-depth: 0.'
        : 'it has no commit in common with HEAD.',
    );
  const files = [
    ...ask(
      'diff',
      '--name-only',
      '--no-renames',
      '--ignore-submodules=none',
      '-z',
      base.trim(),
      '--',
    ),
    ...ask('ls-files', '--others', '--exclude-standard', '-z'),
  ].map((name) => path.resolve(repository, name));
  return { base: base.trim(), files };
}
