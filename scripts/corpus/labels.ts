// Scores reports against `scripts/labels.tsv`, whose labels are model-labelled.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { REPOSITORY, verdict } from '../support/shell.js';

/** From the most to the least worth a report. */
const LABELS = ['bug', 'hole', 'drift', 'idiom', 'false'] as const;
const IDIOMS_GONE = 0.8;

export interface Row {
  readonly label: string;
  readonly key: string;
  readonly isReported: boolean;
}

/** Each labelled place of a library, and any report that has no label. */
export function labelReports(library: string, results: readonly ESLint.LintResult[]): Row[] {
  const reports = results.flatMap(({ filePath, messages }) =>
    messages.map(
      ({ line, ruleId }) =>
        `${filePath.replace('src/', '')}:${String(line)} ${String(ruleId).replace('liskov/', '')}`,
    ),
  );
  const rank = (label = ''): number => LABELS.findIndex((other) => other === label);
  const rows = readFileSync(path.join(REPOSITORY, 'scripts/labels.tsv'), 'utf8')
    .split('\n')
    .map((line) => line.split('\t'))
    .filter(([id]) => id === library)
    // Where one line has several labels, a report counts for the gravest.
    .sort((a, b) => rank(a[3]) - rank(b[3]))
    .map(([, place = '', rule = '', label = '']) => {
      const key = `${place} ${rule}`;
      const index = reports.indexOf(key);
      if (index >= 0) reports.splice(index, 1);
      return { label, key, isReported: index >= 0 };
    });
  return [...rows, ...reports.map((key) => ({ label: 'none', key, isReported: true }))];
}

function keysOf(rows: readonly Row[], isReported: boolean, ...labels: string[]): string[] {
  return rows
    .filter((row) => row.isReported === isReported && labels.includes(row.label))
    .map(({ key }) => key);
}

export function checkLabels(rows: readonly Row[]): void {
  const counts = LABELS.map((label) => `${String(keysOf(rows, true, label).length)} ${label}`);
  console.log(`     reported: ${counts.join(', ')}`);
  const checks = {
    'every bug and hole is reported': keysOf(rows, false, 'bug', 'hole'),
    'every report has a label, and none is false': keysOf(rows, true, 'none', 'false'),
  };
  for (const [claim, exceptions] of Object.entries(checks)) {
    verdict(exceptions.length === 0, [claim, ...exceptions].join('\n     '));
  }
}

export function checkIdioms(group: string, rows: readonly Row[]): void {
  const gone = keysOf(rows, false, 'idiom').length;
  const all = gone + keysOf(rows, true, 'idiom').length;
  if (all === 0) return;
  verdict(
    gone / all >= IDIOMS_GONE,
    `${group}: ${String(gone)} of ${String(all)} idioms are silent`,
  );
}
