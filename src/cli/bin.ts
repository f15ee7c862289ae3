#!/usr/bin/env node
import { manifest } from '../reporting/manifest.js';
import { HELP, parseFlags } from './flags.js';
import { checkPeers } from './peers.js';
import { UsageError } from './usage-error.js';

async function main(): Promise<number> {
  const flags = parseFlags(process.argv.slice(2));
  if (flags.help || flags.version) {
    console.log(flags.help ? HELP : manifest.version);
    return 0;
  }
  checkPeers();
  // Loaded late, so that help and mistakes do not wait for the compiler.
  const { runCommand } = await import('./command.js');
  return runCommand(flags);
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error(error instanceof UsageError ? `liskov: ${error.message}` : error);
  process.exitCode = 2;
}
