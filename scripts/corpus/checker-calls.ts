// Counts what the rules ask the checker. Unlike a timing, the count is the same on every run.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { REPOSITORY, verdict, writeFiles, type Outcome } from '../support/shell.js';

const RECORD = 'scripts/baselines/checker-calls.json';
const MOST_GROWTH = 1.1;

export function checkCheckerCalls(library: string, { stderr }: Outcome, updates: boolean): void {
  const count = Number(/CHECKER CALLS (\d+)/.exec(stderr)?.[1]);
  const file = path.join(REPOSITORY, RECORD);
  const record = JSON.parse(existsSync(file) ? readFileSync(file, 'utf8') : '{}') as Record<
    string,
    number
  >;
  if (updates)
    writeFiles(REPOSITORY, {
      [RECORD]: `${JSON.stringify({ ...record, [library]: count }, null, 2)}\n`,
    });
  const recorded = updates ? count : (record[library] ?? 0);
  verdict(
    count > 0 && count < recorded * MOST_GROWTH,
    `${String(count)} calls of the checker, where ${String(recorded)} are recorded`,
  );
}
