// What only the installed command shows: its processes, its pages and ESLint's formats.
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import liskov from '../../src/index.js';
import { FAULT, NARROWED, WARNING, userProject } from './user-project.js';

it('colours its output when asked to', () => {
  const env = { FORCE_COLOR: '1', NO_COLOR: undefined };
  expect(userProject({ 'a.ts': FAULT }, undefined, env).liskov().stdout).toContain(
    '\u001B[31merror',
  );
});

it('loads the compiler only in the process that checks', () => {
  const probe = `process.on('exit', () => {
    const isLoaded = Object.keys(require.cache).some((file) => file.endsWith('typescript.js'));
    console.error(process.send ? 'checking' : 'printing', isLoaded);
  });`;
  const { stderr } = userProject({ 'a.ts': FAULT, 'probe.cjs': probe }, undefined, {
    NODE_OPTIONS: '--require ./probe.cjs',
  }).liskov('a.ts');
  expect(stderr).toBe('checking true\nprinting false\n');
});

it("prints a rule's page", () => {
  const { stdout, status } = userProject({}).liskov('--explain', NARROWED);
  expect(stdout).toContain('## When not to use it');
  expect(stdout).not.toContain('<!--');
  expect(status).toBe(0);
});

it('gives its help and its version', () => {
  const project = userProject({ 'tsconfig.json': undefined });
  expect(project.liskov('--version').stdout).toBe(`${liskov.meta.version}\n`);
  const manual = readFileSync('docs/command.md', 'utf8');
  const flags = project.liskov('--help').stdout.match(/--[a-z-]+/g) ?? [];
  expect(flags).toContain('--ignore-base');
  expect(flags.filter((flag) => !manual.includes(flag))).toEqual([]);
});

describe('--format', () => {
  it("gives ESLint's own JSON, with keys added", () => {
    const project = userProject({ 'a.ts': FAULT, 'b.ts': WARNING });
    expect(JSON.parse(project.liskov('--format', 'json', 'a.ts', 'b.ts').stdout)).toMatchObject(
      project.results('*.ts'),
    );
  });

  it('escapes annotations for GitHub', () => {
    const code = "class A { m(x: '100%' | 'b') {} }\nexport class B extends A { m(x: 'b') {} }";
    const project = userProject({ 'a,b: c.ts': code }, undefined, { GITHUB_WORKSPACE: undefined });
    expect(project.liskov('--format', 'github').stdout).toBe(
      `::error file=a%2Cb%3A c.ts,line=2,endLine=2,col=30,endColumn=36,title=${NARROWED}::a,b: c.ts:2:30: \`x\` takes only \`"b"\`, but callers of \`A.m\` may pass \`"100%25"\`. (${NARROWED})\n1 error and 0 warnings in the 2 files checked.\n`,
    );
  });

  it.each([
    ['stylish', '1 problem'],
    ['./count.mjs', 'liskov/no-narrowed-parameters problem'],
  ])('takes the formatter %s', (name, text) => {
    const formatter = `export default (_, { rulesMeta }) => Object.entries(rulesMeta).map(([id, { type }]) => id + ' ' + type).join();`;
    expect(
      userProject({ 'a.ts': FAULT, 'count.mjs': formatter }).liskov('-f', name).stdout,
    ).toContain(text);
  });
});
