import path from 'node:path';
import type { ESLint } from 'eslint';
import { vi } from 'vitest';
import { doJob } from '../../src/cli/jobs.js';
import type { Job, Runner } from '../../src/cli/journal.js';
import { main } from '../../src/cli/main.js';
import { Workspaces } from '../../src/cli/projects/workspaces.js';
import { reportsOf } from '../integration/user-project.js';

/** Does the jobs in this process. `before` may change the disk between two of them. */
export function inProcess(before?: (job: Job) => void): Runner {
  let workspaces = new Workspaces();
  return {
    async run(job) {
      before?.(job);
      const journal = [...job.journal];
      const send = (entries: typeof job.journal) => Promise.resolve(void journal.push(...entries));
      while ((await doJob({ ...job, journal: [...journal] }, workspaces, send)) === 'restart')
        workspaces = new Workspaces();
      return journal;
    },
    close() {
      workspaces = new Workspaces();
      return Promise.resolve();
    },
  };
}

export async function liskovWith(runner: Runner, cwd: string, ...args: string[]) {
  const output = { stdout: '', stderr: '' };
  const start = process.cwd();
  const spies = [
    vi.spyOn(process.stdout, 'write').mockImplementation((text, done: unknown) => {
      output.stdout += String(text);
      if (typeof done === 'function') (done as () => void)();
      return true;
    }),
    vi.spyOn(process.stdout, 'once').mockReturnThis(),
    vi.spyOn(console, 'error').mockImplementation((text: string) => {
      output.stderr += `${text}\n`;
    }),
  ];
  process.chdir(cwd);
  try {
    const status = await main(args, runner);
    return { ...output, status };
  } finally {
    process.chdir(start);
    for (const spy of spies) spy.mockRestore();
  }
}

/** The command, as if it were started in a folder. */
export const liskov = (cwd: string, ...args: string[]) => liskovWith(inProcess(), cwd, ...args);

export async function check(cwd: string, ...args: string[]) {
  const { stdout, stderr } = await liskov(cwd, '-f', 'json', ...args);
  const results = JSON.parse(stdout || '[]') as ESLint.LintResult[];
  const files = results.map(({ filePath }) => path.relative(cwd, filePath));
  return { files, reports: reportsOf(results, cwd), stderr };
}
