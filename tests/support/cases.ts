import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';

const CASES_FOLDER = path.resolve(import.meta.dirname, '../cases');

export interface Case {
  name: string;
  code: string;
  /** `line: rule` for each `// expect: rule` marker. */
  expected: string[];
  /** Its faults are only reported with `checkLostState`. */
  needsLostState: boolean;
}

export function expectationsIn(code: string): string[] {
  return code.split('\n').flatMap((line, index) => {
    const rule = /\/\/ expect: ([\w-]+)/.exec(line)?.[1];
    return rule ? `${String(index + 1)}: liskov/${rule}` : [];
  });
}

export function reportedLines(
  messages: readonly { line: number; ruleId: string | null }[],
): string[] {
  return messages.map(({ line, ruleId }) => `${String(line)}: ${String(ruleId)}`);
}

export const cases: Case[] = readdirSync(CASES_FOLDER, { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.ts'))
  .sort()
  .map((name) => {
    const code = readFileSync(path.join(CASES_FOLDER, name), 'utf8');
    return {
      name,
      code,
      expected: expectationsIn(code),
      needsLostState: code.includes('Needs `checkLostState`'),
    };
  });
