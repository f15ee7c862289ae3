import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';

export const REPOSITORY = path.resolve(import.meta.dirname, '../..');
/** Ignored by git. Everything that the scripts install or generate goes here. */
export const CACHE = path.join(REPOSITORY, '.cache');

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export function attempt(
  command: string,
  args: readonly string[],
  options: SpawnSyncOptions = {},
): Outcome {
  const result = spawnSync(command, args, { maxBuffer: 2 ** 30, ...options, encoding: 'utf8' });
  if (result.error) throw result.error;
  return result;
}

export function run(
  command: string,
  args: readonly string[],
  options: SpawnSyncOptions = {},
): string {
  const { status, stdout, stderr } = attempt(command, args, options);
  if (status !== 0) throw new Error(`${command} ${args.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout;
}

export function writeFiles(folder: string, files: Readonly<Record<string, string | object>>): void {
  for (const [name, content] of Object.entries(files)) {
    const file = path.join(folder, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content, null, 2));
  }
}

export function install(
  folder: string,
  dependencies: Readonly<Record<string, string>>,
  flags: readonly string[] = [],
): void {
  writeFiles(folder, { 'package.json': { private: true, type: 'module', dependencies } });
  run('npm', ['install', '--ignore-scripts', '--no-audit', '--no-fund', ...flags], { cwd: folder });
}

/** Packs the current build. */
export function pack(folder: string): string {
  mkdirSync(folder, { recursive: true });
  const output = run(
    'npm',
    ['pack', '--ignore-scripts', '--silent', '--pack-destination', folder],
    { cwd: REPOSITORY },
  );
  return path.join(folder, output.trim().split('\n').at(-1) ?? '');
}

/** Prints a verdict, and makes the process fail if it is a bad one. */
export function verdict(holds: boolean, claim: string): void {
  console.log(`${holds ? 'ok  ' : 'FAIL'} ${claim}`);
  if (!holds) process.exitCode = 1;
}
