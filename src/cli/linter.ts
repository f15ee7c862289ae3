import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { parseForESLint, type ParserOptions } from '@typescript-eslint/parser';
import { ESLint } from 'eslint';
import liskov from '../index.js';
import type { Flags } from './flags.js';
import type { Checked, Note } from './journal.js';
import { shownPath } from './paths.js';
import type { Programs } from './projects/programs.js';

export interface Linted extends Pick<Checked, 'result'> {
  readonly notes: readonly Note[];
}

function isOurs(ruleId: string | null): boolean {
  return ruleId?.startsWith(`${liskov.meta.namespace}/`) === true;
}

/** Drops what ESLint says about comments that were written for another config. */
function withOwnMessages(result: ESLint.LintResult): ESLint.LintResult {
  const messages = result.messages.filter(
    ({ ruleId, message }) => isOurs(ruleId) || message.startsWith('Parsing error:'),
  );
  return {
    ...result,
    messages,
    suppressedMessages: result.suppressedMessages.filter(({ ruleId }) => isOurs(ruleId)),
    errorCount: messages.filter(({ severity }) => severity === 2).length,
    warningCount: messages.filter(({ severity }) => severity === 1).length,
    fatalErrorCount: messages.filter(({ fatal }) => fatal).length,
  };
}

/** Lints a file of the open program. `root` must hold every file, since ESLint ignores those outside its working directory. */
export function createLinter(
  flags: Flags,
  programs: Programs,
  root: string,
): (file: string) => Promise<Linted> {
  let mayFix = false;

  const parser = {
    meta: { name: 'liskov', version: liskov.meta.version },
    parseForESLint(text: string, options: ParserOptions & { filePath: string }) {
      programs.update(options.filePath, text);
      // No rule reads the global scope, which `lib` would fill anew for each file.
      return parseForESLint(text, {
        ...options,
        programs: [programs.current],
        lib: [],
        tsconfigRootDir: root,
      });
    },
  };
  const { plugins, rules } = liskov.configs[flags.strict ? 'strict' : 'recommended'];
  const eslint = new ESLint({
    cwd: root,
    overrideConfigFile: true,
    overrideConfig: [
      { ignores: ['!**/node_modules/'] },
      {
        files: ['**/*.{ts,tsx,mts,cts,js,jsx,mjs,cjs}'],
        plugins,
        rules,
        settings: { liskov: { ignoreBases: flags.ignoreBases } },
        languageOptions: { parser },
        linterOptions: { reportUnusedDisableDirectives: 'off' },
      },
    ],
    ruleFilter: ({ ruleId }) => isOurs(ruleId),
    fix: flags.fix && (() => mayFix),
  });

  const lintText = async (filePath: string, text: string, fixes: boolean): Promise<Linted> => {
    mayFix = fixes;
    const [result] = (await eslint.lintText(text, { filePath })).map(withOwnMessages);
    if (!result) throw new Error('ESLint gave no result.');
    return { result, notes: [] };
  };

  return async (file) => {
    const bytes = readFileSync(file);
    const unfixed = async (text: string, topic: Note['topic']): Promise<Linted> => {
      const linted = await lintText(file, text, false);
      const isMissed = flags.fix && linted.result.messages.some(({ fix }) => fix);
      return isMissed
        ? { ...linted, notes: [{ kind: 'note', topic, subject: shownPath(file) }] }
        : linted;
    };
    // Written back as UTF-8, a file in another encoding would lose characters.
    if (!isUtf8(bytes))
      return unfixed(programs.current.getSourceFile(file)?.text ?? '', 'encoding');
    const linted = await lintText(file, bytes.toString(), true);
    try {
      if (linted.result.fatalErrorCount === 0) await ESLint.outputFixes([linted.result]);
      return linted;
    } catch {
      return unfixed(bytes.toString(), 'unwritable');
    }
  };
}
