// Exceptions that match nothing, and reports that comments hide.
import type { ESLint, Linter } from 'eslint';
import { expect, it } from 'vitest';
import { project } from '../integration/fresh-clone.js';
import { FAULT, NARROWED } from '../integration/user-project.js';
import { liskov } from '../support/command.js';

it('names each ignored base that matches nothing, on a run over the whole project', async () => {
  const folder = project({
    'package.json': JSON.stringify(
      { liskov: { ignoreBases: ['Scanner.read', 'Scanner.raed'] } },
      undefined,
      2,
    ),
    'src/a.ts': FAULT,
  });
  expect((await liskov(folder, '--ignore-base', 'Scaner,Scanner')).stderr).toBe(
    'liskov: an ignored base matches nothing: Scaner (--ignore-base) and Scanner.raed (package.json:5).\n',
  );
  expect((await liskov(folder, 'src')).stderr).toBe('');
});

it('names a tag without a parameter, and a comment that disables nothing', async () => {
  const code = `export class A {
    /** @covariant txet, rest - chosen by each subclass */
    show(text: string, ...rest: string[]) {}
    // eslint-disable-next-line ${NARROWED}, liskov/no-narrowed-properties, no-console
    hide() {}
  }`;
  expect((await liskov(project({ 'a.ts': code }))).stderr).toBe(
    `liskov: @covariant names no parameter, and exempts nothing: txet (a.ts:3).
liskov: a comment disables a rule that reports nothing there: ${NARROWED} (a.ts:4).\n`,
  );
});

it('counts the reports that a bare eslint-disable hides, and describes their rules to a formatter', async () => {
  const folder = project({
    'a.ts': `/* eslint-disable */\n${FAULT}`,
    'tools/format.cjs':
      'module.exports = (results, { rulesMeta }) => Object.keys(rulesMeta).join();',
  });
  expect((await liskov(folder, 'a.ts')).stdout).toBe(
    'No problems in the 1 file checked.\n1 report is disabled by comments.\n',
  );
  expect((await liskov(folder, 'a.ts', '-f', './tools/format.cjs')).stdout).toBe(`${NARROWED}\n`);
});

it('checks what parses of syntax that only TypeScript 7 knows', async () => {
  const folder = project({
    'package.json': {
      devDependencies: {
        '@typescript/native': 'npm:typescript@^7.1.2',
        typescript: 'npm:@typescript/typescript6@^6.0.2',
      },
    },
    'tsconfig.json': { compilerOptions: { strict: true, target: 'es2026', types: [] } },
    'a.ts': `import source module from './a.wasm';\n${FAULT}`,
  });
  const { stdout, stderr } = await liskov(folder);
  expect(stdout).toContain(`a.ts:3:46  error  ${NARROWED}`);
  expect(stdout).toContain('1 error and');
  expect(stderr).toBe(
    'liskov: the compiler that liskov uses does not know the syntax at a.ts:1, so only what it could read there was checked.\n',
  );
});

it('gives a hidden report the suggestions that ESLint gives it', async () => {
  const folder = project({ 'a.ts': FAULT, 'b.ts': `/* eslint-disable */\n${FAULT}` });
  const [shown, hidden] = JSON.parse(
    (await liskov(folder, '-f', 'json')).stdout,
  ) as ESLint.LintResult[];
  const textsOf = (messages: readonly Linter.LintMessage[] = []) =>
    messages.flatMap(({ suggestions = [] }) => suggestions.map(({ desc }) => desc));
  expect(textsOf(shown?.messages)).not.toEqual([]);
  expect(textsOf(hidden?.suppressedMessages)).toEqual(textsOf(shown?.messages));
});
