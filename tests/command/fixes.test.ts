// Repairs that the compiler has seen.
import { chmodSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { PROJECTS, builtWorkspace, project, read } from '../integration/fresh-clone.js';
import { liskov } from '../support/command.js';
import { BASE, tsconfig } from '../integration/user-project.js';

describe('--fix', () => {
  const library = (
    mark: string,
  ) => `export class Store { save(key: string) { return key; } find(id?: string) { return id; } }
export class Logged extends Store {
  override save(...args: any[]) { return super.save(args[0]); }
  override find(id${mark}: string) { return super.find(id); }
}
`;
  const files = {
    ...PROJECTS,
    'lib/src/index.ts': library(''),
    'app/src/main.ts':
      "import { Logged } from '../../lib/src/index.js';\nnew Logged().save(42, { durable: true });",
  };

  it.each([[[]], [['-p', 'lib']]])(
    'holds back the one edit that breaks another project, given %j',
    async (args) => {
      const folder = project(files);
      chmodSync(path.join(folder, 'lib/src/index.ts'), 0o750);
      const { stdout, stderr, status } = await liskov(folder, '--fix', ...args);
      expect(read(folder, 'lib/src/index.ts')).toBe(library('?'));
      expect(stdout).toContain('lib/src/index.ts:3:17  error  liskov/no-hidden-signature');
      expect(stdout).toContain('Fixed 1 report in 1 file. Held back 1 fix. 1 error');
      expect(stderr).toContain(
        'liskov: held back the fix at lib/src/index.ts:3 (it would add TS2554 in app/src/main.ts:2).\n',
      );
      expect(status).toBe(1);
      expect(readdirSync(path.join(folder, 'lib/src'))).toEqual(['index.ts']);
      expect(statSync(path.join(folder, 'lib/src/index.ts')).mode & 0o777).toBe(0o750);
    },
  );

  it('prints the diff in a dry run, and writes nothing', async () => {
    const folder = project(files);
    const { stdout } = await liskov(folder, '--fix-dry-run');
    expect(stdout).toMatch(/^--- a\/lib\/src\/index.ts\n\+\+\+ b\/lib\/src\/index.ts\n/);
    expect(stdout).toContain('\n+  override find(id?: string)');
    expect(stdout).toContain('Would fix 1 report in 1 file.');
    expect(read(folder, 'lib/src/index.ts')).toBe(library(''));
  });
});

const forwarding = (type: string) =>
  `${BASE}\nexport class Logged extends Scanner { read(code: ${type}) { return super.read(code); } }`;
const dependent = (module: string) =>
  `import type { Logged } from '${module}';\nexport const trim = (code: Parameters<Logged['read']>[0]) => code.trim();`;

it('sees a dependent that imports a built package', async () => {
  const folder = builtWorkspace({
    'core/src/index.ts': forwarding('string'),
    'app/a.ts': dependent('core'),
  });
  expect((await liskov(folder, '--fix')).stderr).toContain('it would add TS2339 in app/a.ts');
  expect(read(folder, 'core/src/index.ts')).toBe(forwarding('string'));
});

it('checks types though the config has noCheck', async () => {
  const folder = project({
    'a/tsconfig.json': tsconfig({ noCheck: true }),
    'a/index.ts': forwarding('string'),
    'b/tsconfig.json': tsconfig({ noCheck: true }),
    'b/index.ts': dependent('../a'),
  });
  expect((await liskov(folder, '--fix')).stderr).toContain('it would add TS2339 in b/index.ts');
});

it('fixes the other files where one cannot be written', async () => {
  // Its draft's name is too long for the file system.
  const long = `${'b'.repeat(250)}.ts`;
  const folder = project({ 'a.ts': forwarding('string'), [long]: forwarding('string') });
  const { stderr, status } = await liskov(folder, '--fix');
  expect(read(folder, 'a.ts')).toBe(forwarding('string | number'));
  expect(stderr).toContain(`${long} could not be written, so it was not fixed.`);
  expect([status, readdirSync(folder).length]).toEqual([1, 2]);
});

it('applies a type-only edit that only the compiler can vouch for', async () => {
  const code = (mark: string) =>
    `export class A { m(n?: string) { return n; } }\nexport class B extends A { m(n${mark}: string) { n ??= ''; return n.trim(); } }`;
  const folder = project({ 'a.ts': code('') });
  expect((await liskov(folder, '--fix')).status).toBe(0);
  expect(read(folder, 'a.ts')).toBe(code('?'));
});

it('judges a body with null checks, though the project has none', async () => {
  const code =
    'export class A { m(n?: string) { return n; } }\nexport class B extends A { m(n: string) { const copy = n; return copy.trim(); } }';
  const folder = project({ 'tsconfig.json': tsconfig({ strict: false }), 'a.ts': code });
  expect((await liskov(folder, '--fix')).stderr).toContain('it would add TS18048 in a.ts');
  expect(read(folder, 'a.ts')).toBe(code);
});

it.each([
  [
    'an alias that spells neither the member nor its class',
    {
      'types.ts':
        "import type { Logged } from './a';\nexport type Code = Parameters<Logged[keyof Logged]>[0];",
      'user.ts':
        "import type { Code } from './types';\nexport const trim = (code: Code) => code.trim();",
    },
  ],
  [
    'a comparison with a type that only looks alike',
    {
      'types.ts':
        "import { Logged } from './a';\nexport class Holder { held = new Logged(); }\nexport interface Like { read(code: string | boolean): string }",
      'user.ts':
        "import { Holder, type Like } from './types';\nexport const like: Like = new Holder().held;",
    },
  ],
])('sees %s', async (_, others) => {
  const folder = project({ 'a.ts': forwarding('string'), ...others });
  expect((await liskov(folder, '--fix')).stderr).toMatch(/it would add TS\d+ in user.ts/);
});
