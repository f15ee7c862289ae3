import { isUtf8 } from 'node:buffer';
import { subscribe } from 'node:diagnostics_channel';
import { readFileSync } from 'node:fs';
import { parseForESLint, type ParserOptions } from '@typescript-eslint/parser';
import { ESLint, type Linter } from 'eslint';
import liskov from '../index.js';
import { BASE_CHANNEL, keyOfReport, type BaseNotice } from '../reporting/channel.js';
import type { Flags } from './flags.js';
import type { Programs } from './projects/programs.js';

export interface FileLinter {
  readonly eslint: ESLint;
  /** Lints a file of the open program, and writes its fixes. */
  readonly lint: (file: string) => Promise<ESLint.LintResult[]>;
  readonly bases: WeakMap<Linter.LintMessage, BaseNotice>;
  /** The files whose encoding kept their fixes from being written. */
  readonly unfixed: readonly string[];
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

/** `root` must hold every file, since ESLint ignores those outside its working directory. */
export function createLinter(flags: Flags, programs: Programs, root: string): FileLinter {
  const bases = new WeakMap<Linter.LintMessage, BaseNotice>();
  /** Those of the latest pass over a file. */
  let notices: BaseNotice[] = [];
  subscribe(BASE_CHANNEL.name, (notice) => notices.push(notice as BaseNotice));
  let isWritable = false;
  const unfixed: string[] = [];

  const parser = {
    meta: { name: 'liskov', version: liskov.meta.version },
    parseForESLint(text: string, options: ParserOptions & { filePath: string }) {
      notices = [];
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
    fix: flags.fix && (() => isWritable),
  });

  const lint = async (filePath: string): Promise<ESLint.LintResult[]> => {
    const bytes = readFileSync(filePath);
    // Written back as UTF-8, a file in another encoding would lose characters.
    isWritable = isUtf8(bytes);
    // The compiler also decodes UTF-16, and drops the byte order mark that a fix must keep.
    const text = isWritable
      ? bytes.toString()
      : (programs.current.getSourceFile(filePath)?.text ?? '');
    const results = (await eslint.lintText(text, { filePath })).map(withOwnMessages);
    for (const message of results.flatMap(({ messages }) => messages)) {
      const key = keyOfReport(filePath, message.ruleId ?? '', message.line, message.column);
      const index = notices.findIndex(({ report }) => report === key);
      for (const notice of index < 0 ? [] : notices.splice(index, 1)) bases.set(message, notice);
    }
    if (flags.fix && !isWritable && results.some(({ messages }) => messages.some(({ fix }) => fix)))
      unfixed.push(filePath);
    await ESLint.outputFixes(results.filter(({ fatalErrorCount }) => fatalErrorCount === 0));
    return results;
  };
  return { eslint, lint, bases, unfixed };
}
