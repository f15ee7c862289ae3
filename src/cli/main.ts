import { manifest } from '../eslint/manifest.js';
import { runCommand } from './command.js';
import { explain } from './explain.js';
import { type Flags, HELP, parseFlags } from './flags.js';
import type { Runner } from './journal.js';
import { print, printNote } from './output/streams.js';
import { checkPeers, muteESLintWarnings } from './peers.js';
import { firstLineOf, UsageError } from './usage-error.js';

async function dispatch(flags: Flags, runner: Runner): Promise<number> {
  if (flags.help || flags.version) {
    await print(flags.help ? HELP : manifest.version);
    return 0;
  }
  if (flags.explain !== undefined) {
    await print(explain(flags.explain));
    return 0;
  }
  checkPeers();
  muteESLintWarnings();
  return runCommand(flags, runner);
}

/** The whole command, which gives its exit code. Tests pass a runner that stays in their process. */
export async function main(args: string[], runner: Runner): Promise<number> {
  try {
    return await dispatch(parseFlags(args), runner);
  } catch (error) {
    printNote(error instanceof UsageError ? error.message : firstLineOf(error));
    return 2;
  } finally {
    await runner.close();
  }
}
