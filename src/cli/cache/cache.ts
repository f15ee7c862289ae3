import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { deserialize, serialize } from 'node:v8';
import * as ts from 'typescript';
import { manifest } from '../../eslint/manifest.js';
import type { Outcome } from '../check-program.js';
import { replaceFile } from '../files.js';
import type { Flags } from '../flags.js';
import type { Send } from '../journal.js';
import { foldersUpFrom } from '../paths.js';
import type { Unit } from '../projects/plan.js';
import { digestOf, DiskReads, type Reads } from './disk-reads.js';

// `--cache`: one file for each program, which holds its last result and all that led to it.

interface Stored {
  readonly key: string;
  readonly reads: Reads;
  readonly outcome: Outcome;
}

const DIGEST_LENGTH = digestOf('').length;

function keyOf(inputs: unknown): string {
  return digestOf(
    JSON.stringify(inputs, (_, value: unknown) =>
      value instanceof Set || value instanceof Map ? [...(value as Iterable<unknown>)] : value,
    ),
  );
}

function defaultFolder(): string {
  const home = foldersUpFrom(process.cwd()).find((folder) =>
    existsSync(path.join(folder, 'package.json')),
  );
  return path.join(home ?? '.', 'node_modules/.cache/liskov');
}

/** A cache that cannot be read or written costs only time. */
function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function load(file: string): Stored | undefined {
  const content = readFileSync(file);
  const data = content.subarray(DIGEST_LENGTH);
  const isWhole = content.toString('utf8', 0, DIGEST_LENGTH) === digestOf(data);
  return isWhole ? (deserialize(data) as Stored) : undefined;
}

function store(file: string, stored: Stored): void {
  const data = serialize(stored);
  replaceFile(file, Buffer.concat([Buffer.from(digestOf(data)), data]));
}

export class Cache {
  readonly #folder: string;
  readonly #runKey: string;
  readonly #disk = new DiskReads();

  /** `inputs` is all that the run knew before it opened a program. */
  constructor(flags: Flags, inputs: unknown) {
    this.#folder = path.resolve(flags.cacheLocation ?? defaultFolder());
    this.#runKey = keyOf([
      manifest.version,
      ts.version,
      ts.getDefaultLibFilePath({}),
      flags,
      inputs,
    ]);
    // Made later, a new `node_modules` would change what the compiler has looked up.
    attempt(() => mkdirSync(this.#folder, { recursive: true }));
  }

  /** Sends the stored entries of a program if nothing has changed, and otherwise checks it. */
  async replay(
    unit: Unit,
    candidates: readonly string[],
    send: Send,
    check: () => Promise<Outcome>,
  ): Promise<Outcome> {
    const file = path.join(this.#folder, keyOf([process.cwd(), unit.name]));
    const key = keyOf([this.#runKey, unit.options, unit.roots, candidates]);
    const stored = attempt(() => load(file));
    if (stored?.key === key && this.#disk.holds(stored.reads)) {
      await send(stored.outcome.entries);
      return stored.outcome;
    }
    const { result: outcome, reads } = await this.#disk.record(check, ({ held }) => held);
    // A crash, or a stack that ran out, may not happen again.
    const hasFailed = outcome.entries.some(
      (entry) => entry.kind === 'left out' && entry.reason !== 'unparsed',
    );
    if (!hasFailed)
      attempt(() => {
        store(file, { key, reads, outcome });
      });
    return outcome;
  }
}
