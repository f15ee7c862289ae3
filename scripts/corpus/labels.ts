// Scores reports against `scripts/labels.tsv`, whose labels are model-labelled.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { ESLint, Linter } from 'eslint';
import type { Location } from '../../src/cli/journal.js';
import { REPOSITORY, verdict } from '../support/shell.js';

/** From the most to the least worth a report. */
const LABELS = ['bug', 'hole', 'drift', 'idiom', 'false'] as const;
const IDIOMS_GONE = 0.8;

export interface Row {
  readonly label: string;
  readonly key: string;
  readonly isReported: boolean;
  /** The report for its cause lists it. */
  readonly isNamed?: boolean;
  readonly hasFix?: boolean;
}

function placesOf(
  results: readonly ESLint.LintResult[],
  linesOf: (
    message: Linter.LintMessage & { others?: Location[] },
    file: string,
  ) => Pick<Location, 'file' | 'line'>[],
): string[] {
  return results.flatMap(({ filePath, messages }) =>
    messages.flatMap((message) =>
      linesOf(message, filePath).map(
        ({ file, line }) =>
          `${file.replace(/^(.*\/corpus\/[^/]+\/)?src\//, '')}:${String(line)} ${String(message.ruleId).replace('liskov/', '')}`,
      ),
    ),
  );
}

/** Each labelled place of a library, and any report that has no label. */
export function labelReports(
  library: string,
  {
    recommended,
    strict,
    command,
  }: Record<'command' | 'recommended' | 'strict', readonly ESLint.LintResult[]>,
): Row[] {
  const reports = placesOf(recommended, ({ line }, file) => [{ file, line }]);
  const named = placesOf(command, ({ others = [] }) => others);
  const fixed = placesOf(strict, ({ line, fix }, file) => (fix ? [{ file, line }] : []));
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
      const fix = fixed.indexOf(key);
      if (fix >= 0) fixed.splice(fix, 1);
      return { label, key, isReported: index >= 0, isNamed: named.includes(key), hasFix: fix >= 0 };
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
    'every bug and hole is reported or named': keysOf(
      rows.filter(({ isNamed }) => !isNamed),
      false,
      'bug',
      'hole',
    ),
    'no bug or hole has a fix': rows
      .filter(({ label, hasFix }) => hasFix && ['bug', 'hole'].includes(label))
      .map(({ key }) => key),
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

export function checkDrift(rows: readonly Row[]): void {
  const stale = rows.filter(({ label }) => label === 'drift');
  const fixed = stale.filter(({ hasFix }) => hasFix).length;
  verdict(
    fixed >= stale.length / 3,
    `${String(fixed)} of ${String(stale.length)} stale signatures have a fix`,
  );
}
