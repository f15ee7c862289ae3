import { describe, expect, it } from 'vitest';
import { writeFiles } from '../../scripts/support/shell.js';
import { BAD_INPUT } from '../support/bad-input.js';
import { BASE, FAULT, HEIR, NARROWED, STANDALONE, WARNING, userProject } from './user-project.js';

describe('exit codes', () => {
  it.each([
    ['sound code', BASE, [], 0],
    ['an error', FAULT, [], 1],
    ['a warning', WARNING, [], 0],
    ['a warning with --max-warnings', WARNING, ['--max-warnings', '0'], 1],
    [
      'a wrong option',
      BASE,
      ['--rule', '{"liskov/no-narrowed-parameters": [2, {"typo": true}]}'],
      2,
    ],
  ])('for %s', (_, code, args, status) => {
    expect(userProject({ 'a.ts': code }).eslint('a.ts', ...args).status).toBe(status);
  });
});

it('gives positions and suggestions to the JSON formatter', () => {
  const [result] = userProject({ 'a.ts': FAULT }).results('a.ts');
  expect(result?.messages).toMatchObject([
    {
      ruleId: NARROWED,
      messageId: 'narrowed',
      line: 2,
      column: 46,
      endColumn: 58,
      suggestions: ['genericBase', 'covariant', 'fallBack', 'widen'].map((messageId) => ({
        messageId,
      })),
    },
  ]);
});

it('obeys a disable comment', () => {
  const project = userProject({
    'a.ts': `${BASE}\n// eslint-disable-next-line ${NARROWED} -- only text arrives\n${HEIR}`,
  });
  expect(project.reports('--report-unused-disable-directives')).toEqual([]);
});

it('can be adopted with bulk suppressions, which let new faults through', () => {
  const project = userProject({ 'old.ts': FAULT });
  project.eslint('--suppress-all');
  expect(project.read('eslint-suppressions.json')).toContain(NARROWED);
  expect(project.eslint().status).toBe(0);
  writeFiles(project.folder, { 'new.ts': FAULT });
  expect(project.reports()).toEqual([`new.ts:2 ${NARROWED}`]);
});

it("misses a change in a base's file under --cache, as the docs warn", () => {
  const project = userProject({
    'base.ts': BASE.replace(' | number', ''),
    'heir.ts': `import { Scanner } from './base';\n${HEIR}`,
  });
  expect(project.reports('--cache')).toEqual([]);
  writeFiles(project.folder, { 'base.ts': BASE });
  expect(project.reports('--cache')).toEqual([]);
  expect(project.reports()).toEqual([`heir.ts:2 ${NARROWED}`]);
});

// The child process is capped in memory and time, so a blow-up fails the test and does not hang it.
it('survives bad input, and reports only what is true in it', () => {
  const files = Object.fromEntries(
    Object.entries(BAD_INPUT).map(([name, [code]]) => [`${name}.ts`, `${code}\nexport {};`]),
  );
  const reports = userProject({
    ...files,
    'eslint.config.js': STANDALONE.replace('standalone', 'standalone, liskov.configs.strict'),
  }).reports();
  const counts = Object.keys(BAD_INPUT).map((name) => [
    name,
    reports.filter((line) => line.startsWith(`${name}.ts:`)).length,
  ]);
  expect(counts).toEqual(Object.entries(BAD_INPUT).map(([name, [, count]]) => [name, count]));
});
