import { check } from './check.js';
import { tryRepairs } from './fixing/verify.js';
import type { Job, Send } from './journal.js';
import type { Workspaces } from './projects/workspaces.js';

/** `restart` means that the compiler's state is damaged, and a new process has to go on. */
export function doJob(
  job: Job,
  workspaces: Workspaces,
  send: Send,
): Promise<'finished' | 'restart'> {
  return job.trial ? tryRepairs(job, job.trial, workspaces, send) : check(job, workspaces, send);
}
