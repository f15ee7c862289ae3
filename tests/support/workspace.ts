import path from 'node:path';
import tsParser from '@typescript-eslint/parser';
import { Linter } from 'eslint';
import ts from 'typescript';
import liskov from '../../src/index.js';

/** Inside the repository, so that imports of installed packages resolve. Nothing is written there. */
export const ROOT = path.resolve(import.meta.dirname, '../virtual').replaceAll('\\', '/');

export interface Setup {
  /** Other files of the project, by relative path. */
  files?: Record<string, string>;
  compilerOptions?: ts.CompilerOptions;
  /** The files that the tsconfig lists, where that is not all of them. */
  roots?: string[];
}

const DEFAULTS: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: [],
  skipLibCheck: true,
  noEmit: true,
};

const libraries = new Map<string, ts.SourceFile | undefined>();

/** A real program over files in memory. The standard library is parsed once. */
export function createProgram({ files = {}, compilerOptions, roots: listed }: Setup): ts.Program {
  const options = { ...DEFAULTS, ...compilerOptions };
  const texts = new Map(Object.entries(files).map(([name, text]) => [`${ROOT}/${name}`, text]));
  const disk = ts.createCompilerHost(options, true);
  const host: ts.CompilerHost = {
    ...disk,
    getCurrentDirectory: () => ROOT,
    fileExists: (name) => texts.has(name) || disk.fileExists(name),
    readFile: (name) => texts.get(name) ?? disk.readFile(name),
    directoryExists: (name) =>
      [...texts.keys()].some((file) => file.startsWith(`${name}/`)) || ts.sys.directoryExists(name),
    getSourceFile(name, version) {
      const text = texts.get(name);
      if (text !== undefined) return ts.createSourceFile(name, text, version, true);
      if (!libraries.has(name)) libraries.set(name, disk.getSourceFile(name, version));
      return libraries.get(name);
    },
  };
  const roots =
    listed?.map((name) => `${ROOT}/${name}`) ??
    [...texts.keys()].filter((name) => !/\/node_modules\/|\.json$/.test(name.slice(ROOT.length)));
  return ts.createProgram(roots, options, host);
}

/** typescript-eslint's parser, over a program that holds the text being linted. */
export const parser = {
  meta: { name: 'in-memory-project' },
  parseForESLint(code: string, given: unknown) {
    const options = given as { filePath: string; setup?: Setup };
    const { setup = {} } = options;
    const name = path.isAbsolute(options.filePath)
      ? path.relative(ROOT, options.filePath)
      : options.filePath;
    const program = createProgram({ ...setup, files: { ...setup.files, [name]: code } });
    return tsParser.parseForESLint(code, {
      ...options,
      filePath: `${ROOT}/${name}`,
      programs: [program],
    });
  },
};

export interface LintSetup extends Setup {
  filename?: string;
  /** ESLint may have something to say about the comments. */
  allowsOthers?: boolean;
  rules?: Linter.Config['rules'];
  settings?: Record<string, unknown>;
  plugins?: Linter.Config['plugins'];
}

/** Every rule at its default options, apart from two that only `strict` has, and with `checkAssignments`. */
const DEFAULT_RULES: Linter.RulesRecord = Object.fromEntries(
  Object.entries(liskov.rules)
    .filter(([name]) => !['prefer-options-object', 'no-refused-override'].includes(name))
    .map(([name, { meta }]) => [
      `liskov/${name}`,
      'checkAssignments' in Object(meta?.defaultOptions?.[0])
        ? ['error', { checkAssignments: true }]
        : 'error',
    ]),
);

function argumentsFor({
  filename = 'file.ts',
  rules = DEFAULT_RULES,
  settings = {},
  plugins,
  ...setup
}: LintSetup) {
  const config: Linter.Config = {
    files: ['**/*.{ts,tsx,mts,cts,js}'],
    plugins: { liskov, ...plugins },
    languageOptions: { parser, parserOptions: { setup } },
    rules,
    settings,
  };
  return [config, { filename: `${ROOT}/${filename}` }] as const;
}

export function lint(code: string, setup: LintSetup = {}): Linter.LintMessage[] {
  const messages = new Linter({ cwd: ROOT }).verify(code, ...argumentsFor(setup));
  const failure = messages.find(({ ruleId, fatal }) =>
    setup.allowsOthers ? fatal : ruleId === null,
  );
  if (failure) throw new Error(`${failure.message}\n${code}`);
  return messages;
}

export function fix(code: string, setup: LintSetup = {}): string {
  return new Linter({ cwd: ROOT }).verifyAndFix(code, ...argumentsFor(setup)).output;
}

export function apply(
  code: string,
  { range, text }: { range: [number, number]; text: string },
): string {
  return code.slice(0, range[0]) + text + code.slice(range[1]);
}

export function compilerErrors(
  code: string,
  { filename = 'file.ts', ...setup }: LintSetup = {},
): string[] {
  const program = createProgram({ ...setup, files: { ...setup.files, [filename]: code } });
  return program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(ROOT))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ])
    .map(
      ({ code: id, messageText }) =>
        `TS${String(id)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
}
