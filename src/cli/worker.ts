import { doJob } from './jobs.js';
import type { Entry, Job } from './journal.js';
import { muteESLintWarnings } from './peers.js';
import { Workspaces } from './projects/workspaces.js';
import { UsageError } from './usage-error.js';

// The entry of the checking process.

/** Waits until the entries have left, since the process may not live to send them later. */
function send(entries: readonly Entry[]): Promise<void> {
  return new Promise((resolve) => {
    process.send?.(entries, undefined, undefined, (error) => {
      if (error) process.exit(2);
      resolve();
    });
  });
}

const workspaces = new Workspaces();

async function work(job: Job): Promise<void> {
  try {
    const kind = await doJob(job, workspaces, send);
    await send([{ kind }]);
    if (kind === 'finished') return;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    await send([{ kind: 'refused', message: error.message }]);
  }
  process.exit();
}

muteESLintWarnings();
process.on('message', (job: Job | 'close') => {
  if (job === 'close') process.exit();
  void work(job);
});
