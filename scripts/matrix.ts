// Runs the packed plugin on every supported toolchain, and on the native TypeScript 7 backend.
// Usage: npm run matrix -- [toolchain...]
import { cpSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { BUILT_INS, observationsOf } from '../tests/support/built-ins.js';
import { cases, reportedLines } from '../tests/support/cases.js';
import {
  DEVELOPMENT,
  agree,
  binaryOf,
  fingerprints,
  lintProject,
  resultsOf,
  runLinter,
  type Toolchain,
} from './support/eslint.js';
import { LIBRARIES, checkOut } from './support/libraries.js';
import { CACHE, REPOSITORY, run, verdict, writeFiles } from './support/shell.js';
import { NEWEST, installToolchain, type Versions } from './support/toolchains.js';

const MATRIX: readonly Versions[] = [
  { id: 'oldest', eslint: '9.15.0', typescript: '5.4', typescriptEslint: '8.0.0', node: '20.19.0' },
  { id: 'middle', eslint: '9', typescript: '5.9', typescriptEslint: '8.46', node: '22' },
  { id: 'old-typescript', eslint: '10', typescript: '5.4', typescriptEslint: '8', node: '22' },
  { id: 'old-eslint', eslint: '9.15.0', typescript: '6.0', typescriptEslint: '8', node: '24' },
  { id: 'node-24', eslint: '10', typescript: '6.0', typescriptEslint: '8', node: '24' },
  NEWEST,
];

function casesProject(): string {
  const folder = path.join(CACHE, 'cases');
  rmSync(folder, { recursive: true, force: true });
  cpSync(path.join(REPOSITORY, 'tests/cases'), path.join(folder, 'src'), { recursive: true });
  const compilerOptions = {
    strict: true,
    target: 'es2022',
    lib: ['es2023'],
    module: 'preserve',
    moduleDetection: 'force',
    types: [],
  };
  writeFiles(folder, { 'tsconfig.json': { compilerOptions } });
  return folder;
}

function describeInstalled({ folder, node = process.execPath }: Toolchain): string {
  const versions = ['eslint', 'typescript', '@typescript-eslint/parser'].map((name) => {
    const manifest = JSON.parse(readFileSync(binaryOf(folder, name, 'package.json'), 'utf8')) as {
      version: string;
    };
    return `${name} ${manifest.version}`;
  });
  return [...versions, `node ${run(node, ['--version']).trim()}`].join(', ');
}

const project = casesProject();
const reference = fingerprints(lintProject(DEVELOPMENT, 'strict', project));
const expected = cases
  .filter(({ needsLostState }) => !needsLostState)
  .flatMap(({ name, expected: lines }) => lines.map((line) => `src/${name} ${line}`));

function checkCases(toolchain: Toolchain): void {
  const reported = lintProject(toolchain, 'defaults', project).flatMap(({ filePath, messages }) =>
    reportedLines(messages).map((line) => `${filePath} ${line}`),
  );
  verdict(
    agree(expected, reported),
    `${String(cases.length)} cases get their ${String(expected.length)} reports`,
  );
  verdict(
    agree(reference, fingerprints(lintProject(toolchain, 'strict', project))),
    'same messages and repairs under strict',
  );
}

function checkCommand(toolchain: Toolchain): void {
  const command = binaryOf(toolchain.folder, 'eslint-plugin-liskov', 'dist/cli/bin.js');
  const results = resultsOf(runLinter(toolchain, project, [command, '--strict']), project);
  verdict(agree(reference, fingerprints(results)), 'the same from the command');
}

/** The engine itself shows what each listed method passes, the newest statics included. */
function checkBuiltIns({ node = process.execPath }: Toolchain): void {
  const all = BUILT_INS.flatMap(observationsOf);
  const script = `console.log(JSON.stringify(await Promise.all([${all.map(({ code }) => `(${code})()`).join()}])))`;
  verdict(
    run(node, ['--input-type=module', '--eval', script]).trim() ===
      JSON.stringify(all.map((call) => call.expected)),
    `${String(all.length)} methods of built-ins construct a subclass as listed`,
  );
}

const wanted = process.argv.slice(2);
for (const versions of MATRIX.filter(({ id }) => wanted.length === 0 || wanted.includes(id))) {
  const toolchain = installToolchain(versions);
  console.log(`\n${versions.id}: ${describeInstalled(toolchain)}`);
  checkCases(toolchain);
  checkCommand(toolchain);
  if (versions.node === '24') checkBuiltIns(toolchain);
  if (!versions.native) continue;
  const native = { ...toolchain, isNative: true };
  console.log(`\nnative backend: typescript ${versions.native}`);
  checkCases(native);
  for (const library of LIBRARIES) {
    const folder = checkOut(library, '-native');
    const classic = fingerprints(lintProject(toolchain, 'strict', folder));
    verdict(
      agree(classic, fingerprints(lintProject(native, 'strict', folder))),
      `${library.id}: same ${String(classic.length)} reports and repairs as the classic backend`,
    );
  }
}
