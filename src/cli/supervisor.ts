// Nothing inside a process can catch its running out of memory, so the checking has its own.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import module from 'node:module';
import { text } from 'node:stream/consumers';
import { counted } from '../support/words.js';
import { entriesOfKind, type Entry, type Job, type Runner } from './journal.js';
import { MEMORY_REMEDY } from './output/account.js';
import type { Progress } from './output/progress.js';
import { visible } from './output/text.js';
import { UsageError } from './usage-error.js';

/** A run is short and makes much garbage: collect less often, and optimize only what is very hot. */
const ENGINE_FLAGS = [
  '--min-semi-space-size=32',
  '--max-semi-space-size=64',
  // Later engines decide otherwise, and refuse the flag.
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=600000'] : []),
];

interface Worker {
  readonly child: ChildProcess;
  /** What it wrote to standard error, once it has ended. */
  readonly ended: Promise<string>;
}

function startWorker(): Worker {
  // Node 22 keeps what it has compiled of the compiler, for the next run.
  const { enableCompileCache } = module as { enableCompileCache?: () => { directory?: string } };
  const child = fork(new URL('worker.js', import.meta.url), {
    env: { NODE_COMPILE_CACHE: enableCompileCache?.().directory, ...process.env },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
    serialization: 'advanced',
    execArgv: [...ENGINE_FLAGS, ...process.execArgv],
  });
  const ended = Promise.all([child.stderr ? text(child.stderr) : '', once(child, 'close')]);
  return { child, ended: ended.then(([stderr]) => stderr) };
}

/** Keeps the process from one job to the next, with the files that it has parsed. */
export class Supervisor implements Runner {
  readonly #progress: Progress;
  #worker: Worker | undefined;

  constructor(progress: Progress) {
    this.#progress = progress;
  }

  async run(job: Job): Promise<Entry[]> {
    const journal = [...job.journal];
    let [total, done] = [
      entriesOfKind(journal, 'started')[0]?.files ?? 0,
      entriesOfKind(journal, 'checked').length,
    ];
    for (;;) {
      const start = journal.length;
      let unit = '';
      const death = await this.#attempt({ ...job, journal }, (entry) => {
        journal.push(entry);
        if (entry.kind === 'started') total = entry.files;
        if (entry.kind === 'opened') unit = entry.unit;
        if (entry.kind === 'checked') done++;
        const work = job.trial
          ? 'compiling the repairs'
          : `${String(done)} of ${counted(total, 'file')} so far`;
        if (unit) this.#progress.show(visible(`Still working: ${work}, now under ${unit}...`));
      });
      this.#progress.clear();
      const last = journal.slice(start).at(-1);
      if (last?.kind === 'refused') throw new UsageError(last.message);
      if (!death) return journal;
      if (last?.kind === 'restart') continue;
      // The system kills a process that takes more memory than the machine has.
      const isMemory = death.wasKilled || /out of memory|allocation failed/i.test(death.stderr);
      const cause = /^\w*Error\b.*/m.exec(death.stderr)?.[0] ?? 'The process ended.';
      if (!unit)
        throw new UsageError(
          isMemory ? `ran out of memory. ${MEMORY_REMEDY}` : `could not start. ${cause}`,
        );
      journal.push({ kind: 'abandoned', unit, reason: isMemory ? 'memory' : 'crashed' });
      if (!isMemory) journal.push({ kind: 'note', topic: 'crash', subject: cause, place: unit });
    }
  }

  async close(): Promise<void> {
    const worker = this.#worker;
    this.#worker = undefined;
    if (worker?.child.connected) worker.child.send('close');
    const stderr = await worker?.ended;
    if (stderr) process.stderr.write(stderr);
  }

  /** Gives how the process ended, if it did before the job was finished. */
  async #attempt(
    job: Job,
    record: (entry: Entry) => void,
  ): Promise<{ stderr: string; wasKilled: boolean } | undefined> {
    const { child, ended } = (this.#worker ??= startWorker());
    const finished = new Promise<undefined>((resolve) => {
      child.removeAllListeners('message').on('message', (entries: Entry[]) => {
        entries.forEach(record);
        if (entries.at(-1)?.kind === 'finished') resolve(undefined);
      });
    });
    // If it has died meanwhile, `ended` says so.
    child.send(job, () => undefined);
    const stderr = await Promise.race([finished, ended]);
    if (stderr === undefined) return undefined;
    this.#worker = undefined;
    return { stderr, wasKilled: child.signalCode === 'SIGKILL' };
  }
}
