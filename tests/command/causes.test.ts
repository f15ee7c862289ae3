// How the command shows places that have one cause.
import path from 'node:path';
import type { ESLint } from 'eslint';
import { expect, it } from 'vitest';
import { heirOf, project } from '../integration/fresh-clone.js';
import { check, liskov } from '../support/command.js';
import { BASE, HEIR, NARROWED, WARNING, tsconfig } from '../integration/user-project.js';

const names = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h'];
const packages = {
  'base.ts': BASE,
  ...Object.fromEntries(
    names.flatMap((name): [string, string | object][] => [
      [`${name}/tsconfig.json`, tsconfig()],
      [`${name}/index.ts`, heirOf('../base')],
    ]),
  ),
};

it('shows one cause once across projects, and counts every place', async () => {
  const folder = project(packages);
  const { stdout } = await liskov(folder);
  expect(stdout.split(NARROWED)).toHaveLength(2);
  expect(stdout).toContain('8 places have this cause');
  expect(stdout).toContain('and 2 more, which --verbose lists');
  expect(stdout).toContain('$ liskov --repair covariant --base Scanner.read  # 8 places');
  expect(stdout).toContain('8 errors and 0 warnings');
  const { stdout: verbose } = await liskov(folder, '--verbose');
  for (const name of names) expect(verbose).toContain(`${name}/index.ts:2:46`);
});

it('folds what is left after suppressions and paths, and gives machines every report', async () => {
  const folder = project(packages);
  expect((await check(folder)).reports).toHaveLength(8);
  expect((await liskov(folder, '-f', 'github')).stdout.match(/^::error/gm)).toHaveLength(8);
  await liskov(folder, '--suppress-all', 'a', 'b');
  const { stdout } = await liskov(folder, 'b', 'c', 'd');
  expect(stdout).toMatch(/^c\/index.ts:2:46/m);
  expect(stdout).toContain('2 places have this cause');
});

it('gives each message its cause, and the other places of its file', async () => {
  const base = 'export class A { m(kind: 1 | 2 | 3) {} }';
  const heirs = [1, 2, 3].map((n) => `class B${String(n)} extends A { m(x: ${String(n)}) {} }`);
  const folder = project({ 'a.ts': [base, ...heirs].join('\n') });
  const [result] = JSON.parse((await liskov(folder, '-f', 'json')).stdout) as ESLint.LintResult[];
  const file = path.join(folder, 'a.ts');
  expect(result?.messages).toMatchObject([
    {
      cause: {
        ruleId: NARROWED,
        base: 'A.m',
        declaration: { file, line: 1, column: 18 },
        name: 'kind',
      },
      others: [
        { file, line: 3 },
        { file, line: 4 },
      ],
    },
  ]);
});

it('shows the method that many classes inherit', async () => {
  const user =
    "import { Own, Scanner } from './own';\nexport class User extends Own implements Scanner {}";
  const own = `${BASE}\n${HEIR.replace('Trimming extends Scanner', 'Own')}`;
  const { stdout } = await liskov(project({ 'own.ts': own, 'a.ts': user, 'b.ts': user }));
  expect(stdout).toMatch(/^own.ts:2:25 {2}error/m);
  expect(stdout).toContain('Repair `Own.read`');
});

it('takes --max-warnings -1 for no limit', async () => {
  expect((await liskov(project({ 'a.ts': WARNING }), '--max-warnings', '-1')).status).toBe(0);
});
