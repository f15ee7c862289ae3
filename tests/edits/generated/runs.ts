// Runs the command on a generated project, once for each flag that has something to apply.
import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { compileFunction } from 'node:vm';
import ts from 'typescript';
import { project, read } from '../../integration/fresh-clone.js';
import { tsconfig } from '../../integration/user-project.js';
import { liskov } from '../../support/command.js';
import { javaScriptOf, load, outcomeOf } from '../../support/outcomes.js';
import { ROOT, createProgram } from '../../support/workspace.js';
import { CHANGE_CALLS, MISHANDLED, missingFrom } from './policy.js';
import type { GeneratedProject } from './projects.js';

type Files = GeneratedProject['files'];

const OF_THE_BASE = ['generic-base', 'tighten-base', 'covariant', 'typed-factory'];
const MOVING = ['extras-last', 'options-object'];

function writeProject({ files, compilerOptions, isPrivate }: GeneratedProject): string {
  const folder = project({
    ...files,
    'package.json': { private: isPrivate },
    'tsconfig.json': tsconfig({ ...compilerOptions, lib: ['es2015'] }, { include: ['*.ts'] }),
  });
  if (files['user.ts']?.includes('./link/')) symlinkSync('.', path.join(folder, 'link'));
  return folder;
}

/** For the compiler in memory, which has no links. */
function withoutLink(files: Files): Files {
  return { ...files, 'user.ts': files['user.ts']?.replace('./link/', './') ?? '' };
}

function errorsOf(files: Files, compilerOptions: ts.CompilerOptions): string[] {
  const program = createProgram({ files: withoutLink(files), compilerOptions });
  return [...program.getSyntacticDiagnostics(), ...program.getSemanticDiagnostics()].map(
    ({ file, code }) => `${path.basename(file?.fileName ?? '')} TS${String(code)}`,
  );
}

/** What each call gives, and whether it ran the subclass's code. */
async function outcomesIn(folder: string, { viaBase }: GeneratedProject) {
  const loaded = new Map<string, object>();
  const [base = {}, main, user] = ['base', 'main', 'user'].map((name) =>
    load(path.join(folder, name), loaded),
  );
  const scope = { ...base, SUB: main?.Sub };
  const throughBase = viaBase.map(
    (call) => (): unknown =>
      Reflect.apply(
        compileFunction(`return ${call}`, Object.keys(scope)),
        null,
        Object.values(scope),
      ),
  );
  const visits = base.visits as unknown[];
  const outcomes = [];
  for (const run of [...(user?.calls as unknown[]), ...throughBase]) {
    visits.length = 0;
    const result = await outcomeOf(run);
    const isOwn = !throughBase.some((other) => other === run);
    outcomes.push({ result, isOwn, isVisited: visits.length > 0 });
  }
  return outcomes;
}

/** The argument lists of the calls of `Sub`'s member, as the language service finds them. */
function referencedCalls(given: Files): string[] {
  const files = withoutLink(given);
  const textOf = (name: string) => files[path.relative(ROOT, name)];
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ noLib: true, types: [], module: ts.ModuleKind.Preserve }),
    getScriptFileNames: () => Object.keys(files).map((name) => `${ROOT}/${name}`),
    getScriptVersion: () => '',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(textOf(name) ?? ''),
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: () => 'lib.d.ts',
    readFile: textOf,
    fileExists: (name) => textOf(name) !== undefined,
  });
  const position = files['main.ts']?.search(/constructor\(|(?<=override )m\(/) ?? 0;
  const text = files['user.ts'] ?? '';
  return (service.findReferences(`${ROOT}/main.ts`, position) ?? [])
    .flatMap(({ references }) => references)
    .filter(({ fileName }) => fileName.endsWith('/user.ts'))
    .flatMap(({ textSpan }) => /^\(.*\)/.exec(text.slice(textSpan.start + textSpan.length)) ?? []);
}

interface Message {
  repairs?: { name: string; kind: string; proof: string }[];
}

async function messagesIn(folder: string, ...flags: string[]): Promise<Message[]> {
  const { stdout } = await liskov(folder, '--strict', '-f', 'json', ...flags);
  return (JSON.parse(stdout) as { messages: Message[] }[]).flatMap(({ messages }) => messages);
}

/** The flags that changed something, the calls that `findReferences` checked, and each fault. */
export async function judgeRuns(generated: GeneratedProject, alsoInBulk: readonly string[] = []) {
  const { files, compilerOptions } = generated;
  const start = writeProject(generated);
  const messages = await messagesIn(start);
  const offers = messages
    .flatMap(({ repairs = [] }) => repairs)
    .filter(({ proof }) => proof !== 'unfinished');
  const runs = new Set(offers.map(({ kind, name }) => (kind === 'choice' ? name : kind)));
  const [errors, before] = [errorsOf(files, compilerOptions), await outcomesIn(start, generated)];
  const verdict = { applied: [] as string[], references: 0, faults: [] as string[] };

  for (const run of runs) {
    const bulk = { fix: '--fix', refactoring: '--fix-suggestions' }[run];
    const folder = writeProject(generated);
    const left = await messagesIn(folder, ...(bulk ? [bulk] : ['--repair', run]));
    const edited = Object.keys(files).filter((name) => read(folder, name) !== files[name]);
    if (edited.length === 0) continue;
    const repaired = Object.fromEntries(
      Object.keys(files).map((name) => [name, read(folder, name)]),
    );
    const fail = (policy: string, found: readonly string[]) => {
      const texts = Object.values(repaired)
        .join('\n')
        .replace(/^[^]*?(?=export class Base)/, '');
      if (found.length > 0) verdict.faults.push(`${run} ${policy}: ${found.join()}\n${texts}`);
    };
    verdict.applied.push(run);
    fail('adds a compiler error', missingFrom(errors, errorsOf(repaired, compilerOptions)));

    const now = await outcomesIn(folder, generated);
    const changed = before.flatMap(({ result, isOwn }, index) =>
      !isOwn || MISHANDLED.test(result) || result === now[index]?.result ? [] : result,
    );
    fail('changes a call that worked', CHANGE_CALLS.includes(run) ? [] : changed);
    const skips = before.filter(({ isVisited }, index) => isVisited && !now[index]?.isVisited);
    if (bulk ?? alsoInBulk.includes(run))
      fail(
        "skips the override's code",
        skips.map(({ result }) => result),
      );

    if (OF_THE_BASE.includes(run)) {
      const emitOf = (all: Files, name: string) => javaScriptOf(all[name] ?? '');
      fail(
        'changes the emit',
        edited.filter((name) => emitOf(files, name) !== emitOf(repaired, name)),
      );
      const again = left.flatMap(({ repairs = [] }) => repairs).filter(({ name }) => name === run);
      fail(
        'leaves its reports',
        left.length < messages.length ? again.map(({ name }) => name) : [run],
      );
    }
    if (
      offers.some(({ name }) => MOVING.includes(name)) &&
      repaired['user.ts'] !== files['user.ts']
    ) {
      const calls = referencedCalls(files).filter((call) => call.includes(','));
      const kept = referencedCalls(repaired);
      verdict.references += calls.length;
      fail(
        'misses a reference',
        calls.filter((call) => kept.includes(call)),
      );
    }
  }
  return verdict;
}
