import { createHash } from 'node:crypto';
import * as ts from 'typescript';

// While a program is built and checked, the disk is only read through `ts.sys`. A result therefore
// holds for as long as each of those calls gives the same answer, also those that found nothing.

const METHODS = [
  'readFile',
  'fileExists',
  'directoryExists',
  'getDirectories',
  'realpath',
  'getFileSize',
] as const;
type Method = (typeof METHODS)[number];

/** For each method, the paths that it was called with, and a digest of each answer. */
export type Reads = ReadonlyMap<Method, ReadonlyMap<string, string>>;

/** In the place of a digest, for a file that changed during the run. No answer matches it. */
const UNSTABLE = '';

export function digestOf(data: Buffer | string): string {
  return createHash('sha256').update(data).digest('base64url');
}

function shortened(answer: unknown): string {
  return typeof answer === 'string' ? digestOf(answer) : JSON.stringify([answer]);
}

/** What one run has seen of the disk. */
export class DiskReads {
  readonly #answers = new Map<string, string>();

  holds(reads: Reads): boolean {
    return [...reads].every(([method, answers]) =>
      [...answers].every(
        ([name, answer]) => answer !== UNSTABLE && answer === this.#answerTo(method, name),
      ),
    );
  }

  /** `filesOf` names the files that the work has used. A program takes over those that an earlier one has read. */
  async record<Result>(
    work: () => Promise<Result>,
    filesOf: (result: Result) => readonly string[],
  ): Promise<{ result: Result; reads: Reads }> {
    const asked = new Map(METHODS.map((method) => [method, new Set<string>()]));
    const system = { ...ts.sys };
    for (const [method, names] of asked)
      Object.assign(ts.sys, {
        [method]: (name: string): unknown => {
          const answer = system[method]?.(name);
          names.add(name);
          this.#note(method, name, answer);
          return answer;
        },
      });
    const result = await work().finally(() => Object.assign(ts.sys, system));
    for (const file of filesOf(result)) asked.get('readFile')?.add(file);
    const reads = [...asked].map(
      ([method, names]) =>
        [method, new Map([...names].map((name) => [name, this.#answerTo(method, name)]))] as const,
    );
    return { result, reads: new Map(reads) };
  }

  #answerTo(method: Method, name: string): string {
    return (
      this.#answers.get(`${method} ${name}`) ?? this.#note(method, name, ts.sys[method]?.(name))
    );
  }

  #note(method: Method, name: string, answer: unknown): string {
    const [key, digest] = [`${method} ${name}`, shortened(answer)];
    const isStable = (this.#answers.get(key) ?? digest) === digest;
    this.#answers.set(key, isStable ? digest : UNSTABLE);
    return digest;
  }
}
