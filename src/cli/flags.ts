import { parseArgs } from 'node:util';
import type { TypeOrValueSpecifier } from '@typescript-eslint/type-utils';
import { readSpecifiers } from '../reporting/settings.js';
import { UsageError, firstLineOf } from './usage-error.js';

export const HELP = `Usage: liskov [options] [path...]

Checks that the subclasses of a TypeScript or JavaScript project can stand in for their bases.
It reads the source in this folder, or in the paths, each file under its own tsconfig.

Options:
  -p, --project <path>    Check only this tsconfig, or the one in this folder. Repeatable
      --strict            Use the strict preset, not the recommended one
      --fix               Apply the safe repairs
      --ignore-base <name>
                          Add to ignoreBases: Base, Base.member, or a type
                          specifier in JSON. Repeatable
      --max-warnings <n>  Fail on more than n warnings
  -f, --format <name>     pretty (the default), json, github, or an ESLint formatter
      --verbose           List each file with its tsconfig, or why it is left out
  -h, --help              Show this text
  -v, --version           Show the version

Exit codes: 0 no errors, 1 errors, too many warnings or a failure to check a
project's file, 2 wrong flags or nothing could be checked.`;

const OPTIONS = {
  project: { type: 'string', short: 'p', multiple: true },
  strict: { type: 'boolean', default: false },
  fix: { type: 'boolean', default: false },
  'ignore-base': { type: 'string', multiple: true },
  'max-warnings': { type: 'string', default: '-1' },
  format: { type: 'string', short: 'f', default: 'pretty' },
  verbose: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h', default: false },
  version: { type: 'boolean', short: 'v', default: false },
} as const;

export interface Flags {
  readonly paths: readonly string[];
  readonly projects: readonly string[];
  readonly strict: boolean;
  readonly fix: boolean;
  readonly ignoreBases: readonly TypeOrValueSpecifier[];
  readonly maxWarnings: number;
  readonly format: string;
  readonly verbose: boolean;
  readonly help: boolean;
  readonly version: boolean;
}

function specifiersOf(text: string): TypeOrValueSpecifier[] {
  if (!/^\s*[{[]/.test(text)) return text.split(',').map((name) => name.trim());
  try {
    return readSpecifiers('--ignore-base', [JSON.parse(text)].flat());
  } catch {
    throw new UsageError(
      '--ignore-base takes a name, or JSON such as {"from":"package","name":"Base","package":"library"}.',
    );
  }
}

function limitOf(text: string): number {
  if (!/^(-1|\d+)$/.test(text))
    throw new UsageError(`--max-warnings takes a whole number, not "${text}".`);
  // As in ESLint.
  return text === '-1' ? Infinity : Number(text);
}

function parse(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const [sentence] = firstLineOf(error).split(/\.(?: |$)/);
    throw new UsageError(`${sentence ?? ''}. See liskov --help.`);
  }
}

export function parseFlags(args: string[]): Flags {
  const { values, positionals } = parse(args);
  const { project = [], 'ignore-base': bases = [], 'max-warnings': limit, ...plain } = values;
  return {
    ...plain,
    paths: positionals,
    projects: project,
    ignoreBases: bases.flatMap(specifiersOf),
    maxWarnings: limitOf(limit),
  };
}
