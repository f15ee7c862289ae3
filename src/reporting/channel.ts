import { channel } from 'node:diagnostics_channel';

/** ESLint's messages have no second location, so the command listens here for each report's base. */
export const BASE_CHANNEL = channel('eslint-plugin-liskov:base');

export interface BaseNotice {
  /** Which report it belongs to, as `keyOfReport` gives it. */
  readonly report: string;
  readonly label: string;
  /** Missing for a built-in. */
  readonly place?: { readonly file: string; readonly line: number; readonly column: number };
}

export function keyOfReport(file: string, ruleId: string, line: number, column: number): string {
  return [file, ruleId, line, column].join('\0');
}
