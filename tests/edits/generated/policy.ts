import type { ESLint, Linter } from 'eslint';
import ts from 'typescript';
import { execute } from '../../support/execute.js';
import { repairsIn } from '../../support/repairs.js';
import { ROOT, apply, createProgram, lint } from '../../support/workspace.js';
import type { Program } from './programs.js';

/** What a body gives for a value that it was not written for. */
export const MISHANDLED = /throws|WRONG|undefined|NaN|\[object Object\]|^null$/;

/** The choices that say that they change calls which worked. */
export const CHANGE_CALLS = ['forward', 'swap'];

/** The compiler's errors, as `file code`, and whether each is in the override's own signature. */
function errorsOf({ files, compilerOptions }: Program, main: string) {
  const program = createProgram({ files: { ...files, 'main.ts': main }, compilerOptions });
  return Object.keys(files).flatMap((name) => {
    const file = program.getSourceFile(`${ROOT}/${name}`);
    const member = file?.statements
      .filter(ts.isClassDeclaration)
      .find((node) => node.name?.text === 'Sub')
      ?.members.find(ts.isMethodDeclaration);
    const isInHead = (start = 0) =>
      start >= (member?.pos ?? Infinity) && start < (member?.body?.pos ?? 0);
    return [
      ...program.getSyntacticDiagnostics(file).map(({ code }) => ({ code, isInvalid: true })),
      ...program.getSemanticDiagnostics(file).map(({ code, start }) => ({
        code,
        // A parameter that is not used yet is work left to do.
        isInvalid: isInHead(start) && code !== 6133,
      })),
    ].map(({ code, isInvalid }) => ({ id: `${name} TS${String(code)}`, isInvalid }));
  });
}

/** What each call gives, with the real arguments left visible. Without any, the calls in the file itself. */
function resultsOf({ files }: Program, main: string, calls?: readonly string[]): string[] {
  const declaration = /export class Sub[^]*?^\}/m.exec(main)?.[0] ?? '';
  const runs = calls
    ? `[${calls.map((call) => `() => new Sub().m(${call})`).join()}]`
    : /export const followed = ([^]*);/.exec(main)?.[1];
  const { results } = execute(`${files['base.ts'] ?? ''}\n${declaration}
    export const results = () => ${String(runs)}.map((run) => {
      try { return String(run()); } catch { return 'throws'; }
    });`);
  return results?.() as string[];
}

/** The emitted JavaScript, less a literal default of `x`. */
function emitOf({ compilerOptions }: Program, main: string): string {
  return ts
    .transpile(main, {
      ...compilerOptions,
      target: ts.ScriptTarget.ES2023,
      module: ts.ModuleKind.ESNext,
      removeComments: true,
    })
    .replace(/m\(x = (?:\d+|'\w*')\)/, 'm(x)');
}

export function missingFrom(before: readonly string[], after: readonly string[]): string[] {
  const left = [...before];
  return after.filter(
    (item) => !left.includes(item) || left.splice(left.indexOf(item), 1).length === 0,
  );
}

export interface Verdict {
  fixes: number;
  suggestions: number;
  /** The suggestions that name no work that is left. */
  complete: number;
  /** Each way in which a repair breaks the policy of `docs/repairs.md`. */
  faults: string[];
}

/** Applies each repair of a plugin to a program, compiles it, runs it, and lints it again. */
export function judge(
  program: Program,
  plugin: ESLint.Plugin,
  rules: Linter.Config['rules'],
): Verdict {
  const { files, compilerOptions, kept, lost } = program;
  const main = files['main.ts'] ?? '';
  const setup = {
    files,
    compilerOptions,
    filename: 'main.ts',
    plugins: { liskov: plugin },
  };
  const messages = lint(main, { ...setup, rules });
  const repairs = messages.flatMap((message) => [
    ...(message.fix ? [{ message, fix: message.fix, desc: undefined }] : []),
    ...(message.suggestions ?? []).map(({ fix, desc }) => ({ message, fix, desc })),
  ]);
  const verdict: Verdict = { fixes: 0, suggestions: 0, complete: 0, faults: [] };
  if (repairs.length === 0) return verdict;
  const offers = repairsIn(main, { ...setup, rules }).flat();
  const errors = errorsOf(program, main);
  const results = resultsOf(program, main, [...kept, ...lost]);
  const idsOf = (found: readonly { id: string }[]) => found.map(({ id }) => id);
  const reportsOf = (code: string, all: Linter.Config['rules']) =>
    lint(code, { ...setup, rules: all }).map(
      ({ ruleId, messageId }) => `${String(ruleId)} ${String(messageId)}`,
    );
  const commentsOf = (code: string): string[] => code.match(/\/\/[^\r\n]*|\/\*.*?\*\//g) ?? [];

  for (const { message, fix, desc } of repairs) {
    const repaired = apply(main, fix);
    const fail = (policy: string, found: readonly string[]) => {
      if (found.length > 0)
        verdict.faults.push(`${desc ?? 'The fix'} ${policy}: ${found.join()}\n${repaired}`);
    };
    const offer = desc ? offers.find(({ output }) => output === repaired) : undefined;
    fail('is not among the planned repairs', desc && !offer ? [desc] : []);
    const isComplete = !offer || (offer.proof !== 'unfinished' && offer.tasks.length === 0);
    verdict[desc ? 'suggestions' : 'fixes']++;
    if (desc && isComplete) verdict.complete++;
    const after = errorsOf(program, repaired);
    const invalid = (found: typeof errors) => idsOf(found.filter(({ isInvalid }) => isInvalid));
    fail('writes an invalid declaration', missingFrom(invalid(errors), invalid(after)));
    if (missingFrom(invalid(errors), invalid(after)).length > 0) continue;
    fail('loses a comment', missingFrom(commentsOf(repaired), commentsOf(main)));
    fail('mixes line ends', main.includes('\r') && /[^\r]\n/.test(repaired) ? ['\\n'] : []);
    const isStale =
      /@param (\w+)/.test(repaired) &&
      !new RegExp(`override m\\([^)]*\\b${/@param (\w+)/.exec(repaired)?.[1] ?? ''}\\b`).test(
        repaired,
      );
    fail(
      'outdates a @param line',
      isStale && !offer?.tasks.join().includes('@param') ? ['@param'] : [],
    );

    const now = resultsOf(program, repaired, [...kept, ...lost]);
    const changed = (from: number, to: number) =>
      results
        .slice(from, to)
        .flatMap((result, index) =>
          MISHANDLED.test(result) || result === now[from + index]
            ? []
            : `${result} to ${String(now[from + index])}`,
        );
    fail(
      'changes a call that worked',
      offer?.kind === 'choice' && CHANGE_CALLS.includes(offer.name) ? [] : changed(0, kept.length),
    );
    if (isComplete) {
      // An editor's suggestion sees one file. The command compiles the others: see `runs.ts`.
      const isSeen = (id: string) => offer?.proof !== 'compiler' || id.startsWith('main.ts');
      fail('adds a compiler error', missingFrom(idsOf(errors), idsOf(after)).filter(isSeen));
      fail(
        'changes a call that follows it',
        missingFrom(resultsOf(program, main), resultsOf(program, repaired)),
      );
    }
    const ours = reportsOf(repaired, rules);
    const id = `${String(message.ruleId)} ${String(message.messageId)}`;
    const count = (all: readonly string[]) => all.filter((other) => other === id).length;
    const isLeft =
      count(ours) >= count(messages.map((one) => `${String(one.ruleId)} ${String(one.messageId)}`));
    // A further override that repeated the fault is now where it starts.
    const hasMoved = main.includes('class Again') && (!offer || !isComplete || 'user.ts' in files);
    fail('leaves its report', isLeft && !hasMoved ? [id] : []);
    const isSettled = isComplete && ours.length === 0 && compilerOptions.strict !== false;
    fail(
      'leaves the fault',
      isSettled
        ? now
            .slice(kept.length)
            .filter((result) => /throws|WRONG|undefined|NaN|\[object/.test(result))
        : [],
    );
    if (desc) continue;

    const restoresNames =
      message.ruleId === 'liskov/no-hidden-signature' && !repaired.includes('...args');
    const emitted = emitOf(program, repaired);
    fail('changes the emit', restoresNames || emitted === emitOf(program, main) ? [] : [emitted]);
    const isCheck = (error: string) => /TS(2345|2353|2561)/.test(error);
    const own = (found: typeof errors) => idsOf(found).filter(isCheck);
    fail(
      "takes away a caller's check",
      files['user.ts']?.includes('typo') || main.includes('typo')
        ? missingFrom(own(after), own(errors))
        : [],
    );
    fail('leaves a report', hasMoved ? [] : missingFrom(reportsOf(main, rules), ours));
  }
  return verdict;
}
