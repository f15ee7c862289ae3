import { existsSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import path from 'node:path';
import { asObject, type JsonObject } from '../../support/records.js';
import { sentenceList } from '../../support/words.js';
import { draftOf, replaceFile, type WriteFailure, writeTogether } from '../files.js';
import type { Flags } from '../flags.js';
import { foldersUpFrom, isWithin, shownPath, SOURCE } from '../paths.js';
import { repositoryAround } from '../sources/git.js';
import { UsageError } from '../usage-error.js';

// A repair may span files, and a run may be killed between two. So the texts are first put on
// record, and the next run writes what is missing.

const NAME = '.liskov-unfinished.json';

export type FileChanges = ReadonlyMap<string, { readonly before: string; readonly after: string }>;

/** The folder from which the record and a patch name the files: the repository's, if there is one. */
export function rootOfChanges(changes: FileChanges): string {
  const files = [...changes.keys()];
  const holdsAll = (folder: string): boolean => files.every((file) => isWithin(file, folder));
  const common = holdsAll(process.cwd())
    ? process.cwd()
    : (foldersUpFrom(files[0] ?? '')
        .slice(1)
        .find(holdsAll) ?? process.cwd());
  return repositoryAround(common) ?? common;
}

export async function writeChanges(changes: FileChanges): Promise<WriteFailure | undefined> {
  const root = rootOfChanges(changes);
  const record = path.join(root, NAME);
  const files = [...changes].map(([file, texts]) => ({ file: shownPath(file, root), ...texts }));
  try {
    if (changes.size > 1) replaceFile(record, JSON.stringify({ pid: process.pid, files }));
  } catch {
    // The root may be read-only where the source is not. Each file is still written whole.
  }
  return writeTogether(new Map([...changes].map(([file, { after }]) => [file, after])), () => {
    if (existsSync(record)) rmSync(record);
  });
}

function parse(record: string): JsonObject {
  try {
    return asObject(JSON.parse(readFileSync(record, 'utf8')));
  } catch {
    return {};
  }
}

function finish(record: string): string {
  const root = realpathSync(path.dirname(record));
  const { pid, files } = parse(record);
  const changes = (Array.isArray(files) ? files : [])
    .map(asObject)
    .map(({ file: name, before, after }) => {
      const file = path.resolve(root, String(name));
      // A record that came with a clone must not reach out of its folder, or into git's.
      const isInside =
        existsSync(file) && isWithin(realpathSync(file), root) && SOURCE.test(realpathSync(file));
      const text = isInside ? readFileSync(file, 'utf8') : undefined;
      if (isInside) rmSync(draftOf(realpathSync(file), Number(pid)), { force: true });
      return {
        file,
        after,
        isWritten: isInside && text === after,
        isWaiting: isInside && text === before,
      };
    });
  const hasStarted = changes.some(({ isWritten }) => isWritten);
  for (const { file, after, isWaiting } of hasStarted ? changes : [])
    if (isWaiting && typeof after === 'string') replaceFile(file, after);
  rmSync(record);
  if (!hasStarted)
    return 'an earlier run was stopped before it wrote its repairs, so they were dropped.';
  const lost = changes
    .filter(({ isWritten, isWaiting }) => !isWritten && !isWaiting)
    .map(({ file }) => shownPath(file));
  const rest =
    lost.length > 0
      ? `, except in ${sentenceList(lost, 5)}, which changed since. Check the calls there`
      : '';
  return `an earlier run was stopped while it wrote its repairs. They are now finished${rest}.`;
}

/** Gives a note on each record that it found. */
export function finishInterrupted({ paths, projects, fix }: Flags): string[] {
  const folders = new Set(
    ['.', ...paths, ...projects].flatMap((one) => foldersUpFrom(path.resolve(one))),
  );
  return [...folders]
    .map((folder) => path.join(folder, NAME))
    .filter((record) => existsSync(record))
    .map((record) => {
      if (fix === 'show')
        throw new UsageError(
          'an earlier run was stopped while it wrote its repairs. Run without --fix-dry-run to finish them.',
        );
      return finish(record);
    });
}
