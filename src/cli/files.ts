import {
  chmodSync,
  existsSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { shownPath } from './paths.js';
import { UsageError, firstLineOf } from './usage-error.js';

/** Writes each text beside its file and then renames it, so that an interruption leaves every file whole. */
export function writeWhole(texts: ReadonlyMap<string, string>): void {
  const drafts = [...texts].map(([given, text]) => {
    const file = existsSync(given) ? realpathSync(given) : given;
    return { file, text, draft: `${file}.${String(process.pid)}.tmp` };
  });
  let current = '';
  try {
    for (const { file, text, draft } of drafts) {
      current = file;
      writeFileSync(draft, text);
      if (existsSync(file)) chmodSync(draft, statSync(file).mode);
    }
    for (const { file, draft } of drafts) renameSync(draft, (current = file));
  } catch (error) {
    for (const { draft } of drafts) if (existsSync(draft)) rmSync(draft);
    throw new UsageError(`cannot write ${shownPath(current)}: ${firstLineOf(error)}`);
  }
}
