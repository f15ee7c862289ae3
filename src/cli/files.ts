import {
  chmodSync,
  chownSync,
  existsSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { firstLineOf } from './usage-error.js';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

export interface WriteFailure {
  readonly file: string;
  readonly reason: string;
}

/** Gives the draft the owner of the file. Only root may give a file away. */
function takesOwner(draft: string, { uid, gid }: { uid: number; gid: number }): boolean {
  try {
    chownSync(draft, uid, gid);
    return true;
  } catch {
    return false;
  }
}

export function draftOf(file: string, pid: number): string {
  return `${file}.${String(pid)}.tmp`;
}

/** Writes beside the file and then renames, so that a full disk or a crash leaves it whole. */
export function replaceFile(given: string, content: string | Buffer): void {
  const stats = statSync(given, { throwIfNoEntry: false });
  const file = stats ? realpathSync(given) : given;
  const draft = draftOf(file, process.pid);
  try {
    writeFileSync(draft, content);
    if (!stats || takesOwner(draft, stats)) {
      if (stats) chmodSync(draft, stats.mode);
      renameSync(draft, file);
    } else {
      // The draft has shown that there is room, and frees it.
      rmSync(draft);
      writeFileSync(file, content);
    }
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

function replaceAll(texts: ReadonlyMap<string, string>): WriteFailure | undefined {
  const written = new Map<string, Buffer>();
  for (const [file, text] of texts) {
    try {
      const before = existsSync(file) && readFileSync(file);
      replaceFile(file, text);
      if (before) written.set(file, before);
    } catch (error) {
      for (const [other, before] of written) replaceFile(other, before);
      return { file, reason: firstLineOf(error) };
    }
  }
  return undefined;
}

/** Writes all of the files or none. Ctrl-C waits for that, and so leaves no draft behind. */
export async function writeTogether(
  texts: ReadonlyMap<string, string>,
  cleanUp?: () => void,
): Promise<WriteFailure | undefined> {
  const received: NodeJS.Signals[] = [];
  const defer = (signal: NodeJS.Signals): void => void received.push(signal);
  for (const signal of SIGNALS) process.on(signal, defer);
  try {
    const failure = replaceAll(texts);
    cleanUp?.();
    return failure;
  } finally {
    // A signal's listener runs in the next full turn of the event loop.
    await setImmediate().then(() => setImmediate());
    for (const signal of SIGNALS) process.off(signal, defer);
    if (received[0]) process.kill(process.pid, received[0]);
  }
}
