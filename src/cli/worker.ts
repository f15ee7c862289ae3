// The entry of the checking process.
import { check } from './check.js';
import { tryFixes } from './fixing/trial.js';
import type { Entry, Job } from './journal.js';
import { muteESLintWarnings } from './peers.js';
import { UsageError } from './usage-error.js';

/** Waits until the entries have left, since the process may not live to send them later. */
function send(entries: readonly Entry[]): Promise<void> {
  return new Promise((resolve) => {
    process.send?.(entries, undefined, undefined, (error) => {
      if (error) process.exit(2);
      resolve();
    });
  });
}

async function work(job: Job): Promise<void> {
  try {
    await send([{ kind: await (job.trial ? tryFixes(job, job.trial, send) : check(job, send)) }]);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    await send([{ kind: 'refused', message: error.message }]);
  }
  process.exit();
}

muteESLintWarnings();
process.once('message', (job: Job) => void work(job));
