import { existsSync, statSync } from 'node:fs';
import { check } from './check.js';
import { tryRepairs } from './fixing/verify.js';
import { type Flags, widestFlags } from './flags.js';
import type { Job, Send } from './journal.js';
import type { Workspaces } from './projects/workspaces.js';
import { takeInventory } from './sources/inventory.js';

function stampsOf(flags: Flags): Map<string, string> {
  const files = widestFlags(
    flags,
    [...flags.paths, ...flags.projects].filter((one) => existsSync(one)),
  )
    .map(takeInventory)
    .flatMap(({ source, components, configs }) => [
      ...source,
      ...components,
      ...configs.map(({ file }) => file),
    ]);
  return new Map(
    files.map((file) => {
      const stats = statSync(file, { throwIfNoEntry: false });
      return [file, [stats?.mtimeMs, stats?.size].join()];
    }),
  );
}

/** `restart` means that the compiler's state is damaged, and a new process has to go on. */
export async function doJob(
  job: Job,
  workspaces: Workspaces,
  send: Send,
): Promise<'finished' | 'restart'> {
  if (job.trial) return tryRepairs(job, job.trial, workspaces, send);
  if (!job.isStamping) return check(job, workspaces, send);
  await send([{ kind: 'stamped', stamps: stampsOf(job.flags) }]);
  return 'finished';
}
