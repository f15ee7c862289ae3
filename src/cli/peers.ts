import { createRequire } from 'node:module';
import { UsageError } from './usage-error.js';

function majorVersionOf(name: string): number | undefined {
  try {
    const { version } = createRequire(import.meta.url)(`${name}/package.json`) as {
      version: string;
    };
    return Number.parseInt(version);
  } catch {
    return undefined;
  }
}

/** Some settings of a package manager leave peers out, or force in a TypeScript that has no API. */
export function checkPeers(): void {
  const [eslint, parser, typescript] = ['eslint', '@typescript-eslint/parser', 'typescript'].map(
    majorVersionOf,
  );
  if (!eslint || eslint < 9 || !parser || !typescript || typescript >= 7) {
    throw new UsageError(
      'it was installed without its peers: ESLint 9 or later, @typescript-eslint/parser, and TypeScript before 7. Run it through npx --legacy-peer-deps=false.',
    );
  }
}

/** They advise on an ESLint setup, such as `.eslintignore`, that the command does not read. */
export function muteESLintWarnings(): void {
  const printers = process.listeners('warning');
  process.removeAllListeners('warning').on('warning', (warning) => {
    if (!warning.name.startsWith('ESLint')) for (const print of printers) print(warning);
  });
}
