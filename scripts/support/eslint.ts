import { createRequire } from 'node:module';
import path from 'node:path';
import type { ESLint } from 'eslint';
import { CACHE, REPOSITORY, attempt, writeFiles, type Outcome } from './shell.js';

/** A folder from which ESLint, the parser and the plugin resolve. */
export interface Toolchain {
  readonly folder: string;
  readonly node?: string;
  readonly isNative?: boolean;
}

/** The repository's own dependencies and its build. */
export const DEVELOPMENT: Toolchain = { folder: CACHE };

export const COMMAND = path.join(REPOSITORY, 'dist/cli/bin.js');

function rulesOf(preset: string): string {
  return `Object.assign({}, ...tseslint.configs.${preset}.map(({ rules }) => rules))`;
}

const RULES = {
  idle: "{ 'idle/nothing': 'error' }",
  recommended: 'liskov.configs.recommended.rules',
  counted: "{ 'counter/calls': 'error', ...liskov.configs.recommended.rules }",
  strict: 'liskov.configs.strict.rules',
  defaults: `Object.fromEntries(Object.entries(liskov.rules).filter(([name]) => !['prefer-options-object', 'no-refused-override'].includes(name))
    .map(([name, { meta }]) => ['liskov/' + name, 'checkAssignments' in Object(meta.defaultOptions?.[0]) ? ['error', { checkAssignments: true }] : 'error']))`,
  typed: rulesOf('recommendedTypeChecked'),
  added: `{ ...${rulesOf('recommendedTypeChecked')}, ...liskov.configs.recommended.rules }`,
};

export type Mode = keyof typeof RULES;

/** A rule that wraps each method of the checker in a counter. */
const COUNTER = `let calls = 0;
const wrapped = new WeakSet();
process.on('exit', () => console.error('CHECKER CALLS', String(calls)));
const counter = { rules: { calls: { create({ sourceCode }) {
  const checker = sourceCode.parserServices.program.getTypeChecker();
  if (!wrapped.has(checker)) for (const [name, method] of Object.entries(checker)) {
    if (typeof method === 'function') checker[name] = (...args) => (calls++, method(...args));
  }
  wrapped.add(checker);
  return {};
} } } };`;

const PLUGINS = [
  { use: 'counter/', entry: 'counter', statement: COUNTER },
  {
    use: 'idle/',
    entry: 'idle',
    statement: 'const idle = { rules: { nothing: { create: () => ({}) } } };',
  },
  {
    use: 'tseslint.',
    entry: "'@typescript-eslint': tseslint.plugin",
    statement: "import tseslint from 'typescript-eslint';",
  },
  { use: 'liskov.', entry: 'liskov', statement: "import liskov from 'eslint-plugin-liskov';" },
];

export function configFor({ folder, isNative }: Toolchain, mode: Mode): string {
  // Each mode loads only the plugins that it uses, so that loading counts against it.
  const plugins = PLUGINS.filter(({ use }) => RULES[mode].includes(use));
  const file = `${mode}${isNative ? '.native' : ''}.config.mjs`;
  writeFiles(folder, {
    [file]: `import parser from '@typescript-eslint/parser';
${plugins.map(({ statement }) => statement).join('\n')}
export default [{ ignores: ['**/*.js', '**/*.cjs', '**/*.mjs'] }, {
  files: ['**/*.ts', '**/*.tsx'],
  languageOptions: { parser, parserOptions: { projectService: ${isNative ? "{ EXPERIMENTAL_backend: 'tsgo' }" : 'true'} } },
  plugins: { ${plugins.map(({ entry }) => entry).join(', ')} },
  rules: ${RULES[mode]},
}];
`,
  });
  return path.join(folder, file);
}

export function binaryOf(folder: string, name: string, file: string): string {
  const manifest = createRequire(path.join(folder, 'index.js')).resolve(`${name}/package.json`);
  return path.join(path.dirname(manifest), file);
}

export function runESLint(
  toolchain: Toolchain,
  mode: Mode,
  project: string,
  args: readonly string[] = ['src'],
  nodeArgs: readonly string[] = [],
): Outcome {
  const eslint = binaryOf(toolchain.folder, 'eslint', 'bin/eslint.js');
  const config = ['--config', configFor(toolchain, mode), '--no-inline-config'];
  return runLinter(toolchain, project, [...nodeArgs, eslint, ...config, ...args]);
}

export function runLinter({ node }: Toolchain, project: string, args: readonly string[]): Outcome {
  const outcome = attempt(node ?? process.execPath, [...args, '--format', 'json'], {
    cwd: project,
  });
  if (outcome.status !== 0 && outcome.status !== 1)
    throw new Error(`The linter crashed in ${project}:\n${outcome.stderr}`);
  return outcome;
}

export function lintProject(
  toolchain: Toolchain,
  mode: Mode,
  project: string,
  args?: readonly string[],
): ESLint.LintResult[] {
  return resultsOf(runESLint(toolchain, mode, project, args), project);
}

export function resultsOf({ stdout }: Outcome, project: string): ESLint.LintResult[] {
  const results = JSON.parse(stdout) as ESLint.LintResult[];
  for (const { filePath, messages } of results) {
    const fatal = messages.find((message) => message.fatal);
    if (fatal) throw new Error(`${filePath}: ${fatal.message}`);
  }
  return results
    .map((result) => ({
      ...result,
      filePath: path.relative(project, result.filePath).replaceAll('\\', '/'),
    }))
    .sort((a, b) => (a.filePath < b.filePath ? -1 : 1));
}

/** Everything that a user sees of each report, its repairs included. */
export function fingerprints(results: readonly ESLint.LintResult[]): string[] {
  return results.flatMap(({ filePath, messages }) =>
    messages.map(({ line, column, endLine, endColumn, ruleId, message, fix, suggestions = [] }) =>
      JSON.stringify([
        filePath,
        line,
        column,
        endLine,
        endColumn,
        ruleId,
        message,
        fix,
        suggestions.map((offer) => [offer.desc, offer.fix]),
      ]),
    ),
  );
}

/** Prints what only one side has, and tells whether they are equal. */
export function agree(expected: readonly string[], actual: readonly string[]): boolean {
  const missing = expected.filter((line) => !actual.includes(line)).map((line) => `- ${line}`);
  const added = actual.filter((line) => !expected.includes(line)).map((line) => `+ ${line}`);
  for (const line of [...missing, ...added]) console.log(line);
  return missing.length + added.length === 0 && expected.length === actual.length;
}
