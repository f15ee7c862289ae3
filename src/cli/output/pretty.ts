import { codeFrameColumns } from '@babel/code-frame';
import type { Linter } from 'eslint';
import picocolors from 'picocolors';
import { groupBy } from '../../project/collections.js';
import type { BaseNotice, Checked } from '../journal.js';
import { shownPath } from '../paths.js';
import { wordTotal } from './account.js';
import { visible } from './text.js';

const TOP_BASES = 5;
/** A longer line is generated code, and would fill the screen. */
const LONGEST_LINE = 400;

/** The library's own guess also colours a pipe in CI. */
const { FORCE_COLOR = '0' } = process.env;
const hasColors = process.stdout.isTTY
  ? process.stdout.hasColors()
  : !['0', 'false'].includes(FORCE_COLOR);
const { bold, cyan, dim, green, red, yellow } = picocolors.createColors(hasColors);

function placeOf(file: string, line: number, column: number): string {
  return [visible(shownPath(file)), line, column].join(':');
}

function whereIs({ place }: BaseNotice): string {
  return place ? cyan(placeOf(place.file, place.line, place.column)) : 'the standard library';
}

function frameOf(
  lines: readonly string[],
  { line, column, endLine = line, endColumn }: Linter.LintMessage,
): string[] {
  const text = lines[line - 1];
  if (text === undefined || text.length > LONGEST_LINE) return [];
  const shown = (at: number): number => visible(text.slice(0, at - 1)).length + 1;
  const end = { line, column: shown(endLine === line ? (endColumn ?? column) : text.length + 1) };
  // Only this line, at its own number: the library would highlight the whole file for each report.
  const source = '\n'.repeat(line - 1) + visible(text);
  const options = { linesAbove: 0, linesBelow: 0, forceColor: hasColors };
  return [
    codeFrameColumns(source, { start: { line, column: shown(Math.max(column, 1)) }, end }, options),
  ];
}

function reportsOf({
  result: { filePath, messages, output, source = '' },
  bases,
}: Checked): string[] {
  const lines = (output ?? source).replace(/^\uFEFF/, '').split(/\r\n|[\r\n\u2028\u2029]/);
  return messages.map((message, index) => {
    const base = bases[index];
    const severity = message.severity === 2 ? red('error') : yellow('warning');
    return [
      [
        cyan(placeOf(filePath, message.line || 1, message.column || 1)),
        severity,
        dim(message.ruleId ?? ''),
      ]
        .join('  ')
        .trimEnd(),
      `  ${visible(message.message)}`,
      ...frameOf(lines, message),
      ...(base ? [`  ${dim('Base:')} ${visible(base.label)} in ${whereIs(base)}`] : []),
      ...(base?.others.length ? [`  ${dim('The same at:')}`] : []),
      ...(base?.others ?? []).map(
        ({ file, line, column }) => `    ${cyan(placeOf(file, line, column))}`,
      ),
    ].join('\n');
  });
}

function totalsOf(checked: readonly Checked[], fixed: string | undefined): string {
  const messages = checked.flatMap(({ result }) => result.messages);
  const fixable = messages.filter(({ fix }) => fix).length;
  const total = wordTotal(checked);
  const hasErrors = messages.some(({ severity }) => severity === 2);
  return [
    fixed,
    messages.length === 0 ? green(total) : bold((hasErrors ? red : yellow)(total)),
    fixable > 0 && `--fix repairs ${String(fixable)} of them.`,
  ]
    .filter(Boolean)
    .join(' ');
}

function summaryOf(notices: readonly BaseNotice[]): string[] {
  const top = [...groupBy(notices, ({ label, place }) => [label, place?.file].join()).values()]
    .map((all) => ({ base: all[0], count: all.length }))
    .sort((a, b) => b.count - a.count)
    .slice(0, TOP_BASES);
  const digits = String(top[0]?.count).length;
  const width = Math.max(...top.map(({ base }) => base.label.length));
  const rows = top.map(
    ({ base, count }) =>
      `  ${String(count).padStart(digits)}  ${visible(base.label).padEnd(width)}  ${whereIs(base)}`,
  );
  return rows.length > 0
    ? [['Bases with the most reports, which one change there may settle:', ...rows].join('\n')]
    : [];
}

export function formatForPeople(
  checked: readonly Checked[],
  account: readonly string[],
  fixed: string | undefined,
): string {
  return [
    ...checked.flatMap(reportsOf),
    [totalsOf(checked, fixed), ...account].join('\n'),
    ...summaryOf(checked.flatMap(({ bases }) => bases.filter((base) => base !== undefined))),
  ].join('\n\n');
}
