// Failures of the process, the disk and the output never cost the rest.
import { chmodSync, closeSync, cpSync, existsSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { attempt } from '../../scripts/support/shell.js';
import { check, command, liskov, project } from './fresh-clone.js';
import { FAULT, NARROWED, tsconfig } from './user-project.js';

const REPORT = `a.ts:2 ${NARROWED}`;

it.each([
  ['the parser', `export const deep = ${'['.repeat(20_000)}${']'.repeat(20_000)};`],
  ['the binder', `declare const a: any;\nexport const deep = a${'\n.b()'.repeat(20_000)};`],
])('names the file that overflows %s, and no other', (_, deep) => {
  const folder = project({ 'tsconfig.json': tsconfig(), 'a.ts': FAULT, 'deep.ts': deep });
  expect(check(folder)).toEqual({
    files: ['a.ts'],
    reports: [REPORT],
    stderr:
      'liskov: Left out 1 file: 1 too deeply nested.\nliskov: not checked, too deeply nested: deep.ts.\n',
  });
});

it('keeps the other results when a project runs out of memory', () => {
  const functions = Array.from(
    { length: 600 },
    (_, index) => `export function f${String(index)}(a: number) { return { a, b: [a, a] }; }`,
  ).join('\n');
  const large = Array.from({ length: 400 }, (_, index): [string, string] => [
    `m/f${String(index)}.ts`,
    functions,
  ]);
  const cwd = project({
    ...Object.fromEntries(large),
    ...Object.fromEntries(['a', 'm', 'z'].map((name) => [`${name}/tsconfig.json`, tsconfig()])),
    'a/a.ts': FAULT,
    'z/a.ts': FAULT,
  });
  const env = { ...process.env, NODE_OPTIONS: '--max-old-space-size=200' };
  const { stdout, stderr, status } = attempt(process.execPath, [command()], { cwd, env });
  expect(stdout).toContain('2 errors and 0 warnings in the 2 files checked.');
  expect(stdout).toContain('Left out 400 files: 400 out of memory.');
  expect(stderr).toMatch(
    /^(\d+ of .*\n)*liskov: ran out of memory under m\/tsconfig.json.*max-old-space-size.*\n$/,
  );
  expect(status).toBe(1);
});

it('goes on past a file that cannot be read, and one that cannot be written', () => {
  const fixable = (mark: string) =>
    `export class A { m(x?: string) { void x; } }\nexport class B extends A { m(x${mark}: string) { super.m(x); } }`;
  const cwd = project({
    'tsconfig.json': tsconfig(),
    'a.ts': fixable(''),
    'b.ts': fixable(''),
    'c.ts': fixable(''),
    'd.ts': FAULT,
  });
  const modes = { '.': 0o777, 'a.ts': 0o666, 'b.ts': 0o444, 'c.ts': 0o666, 'd.ts': 0 };
  for (const [name, mode] of Object.entries(modes)) chmodSync(path.join(cwd, name), mode);
  // Root may read and write anything, so the command runs as nobody, from a Node that nobody may run.
  const isRoot = process.getuid?.() === 0;
  const node = isRoot ? path.join(cwd, 'node') : process.execPath;
  if (isRoot) cpSync(process.execPath, node);
  const { stdout, stderr, status } = attempt(node, [command(), '--fix'], {
    cwd,
    ...(isRoot && { uid: 65534, gid: 65534 }),
  });
  expect(stderr).toBe(
    'liskov: b.ts could not be written, so it was not fixed.\nliskov: not checked, unreadable: d.ts.\n',
  );
  expect(stdout).toMatch(/^b\.ts:2:\d+ {2}error/m);
  expect(['a', 'b', 'c'].map((name) => readFileSync(path.join(cwd, `${name}.ts`), 'utf8'))).toEqual(
    ['?', '', '?'].map(fixable),
  );
  expect(status).toBe(1);
});

it.each(['pretty', 'stylish'])(
  'is silent about a legacy .eslintignore, with the format %s',
  (format) => {
    expect(
      liskov(project({ '.eslintignore': 'dist', 'a.ts': 'export {};' }), '-f', format).stderr,
    ).toBe('');
  },
);

it('resolves a formatter from the working directory, and says why one fails', () => {
  const folder = project({
    'shared/x.ts': 'export {};',
    'app/tsconfig.json': tsconfig({}, { include: ['.', '../shared'] }),
    'app/a.ts': FAULT,
    'app/tools/cwd.cjs': 'module.exports = (_, { cwd }) => cwd;',
    'app/tools/broken.cjs': 'throw new Error("no such colour");',
    'app/node_modules/eslint-formatter-count/index.js':
      'module.exports = ({ length }) => `${length} results`;',
  });
  const app = path.join(folder, 'app');
  expect(liskov(app, '-p', '.', '-f', 'tools/cwd.cjs').stdout).toBe(`${app}\n`);
  expect(liskov(app, '-p', '.', '-f', 'count').stdout).toBe('2 results\n');
  expect(liskov(app, '-f', 'tools/broken.cjs').stderr).toContain('no such colour');
});

it.runIf(existsSync('/dev/full'))('fails where the output cannot be written', () => {
  const full = openSync('/dev/full', 'w');
  const { stderr, status } = attempt(process.execPath, [command()], {
    cwd: project({ 'a.ts': 'export {};' }),
    stdio: ['ignore', full, 'pipe'],
  });
  closeSync(full);
  expect(stderr).toMatch(/^liskov: cannot write the output.*\n$/);
  expect(status).toBe(2);
});

it('gives the exit code of the check where the pipe is closed', () => {
  const script = `"${process.execPath}" "${command()}" -f json | true; echo "\${PIPESTATUS[0]}"`;
  expect(attempt('bash', ['-c', script], { cwd: project({ 'a.ts': 'export {};' }) })).toMatchObject(
    { stdout: '0\n', stderr: '' },
  );
});
