import { createRequire } from 'node:module';
import { UsageError } from './usage-error.js';

/** The major version of a package, as a file would resolve it. */
export function majorVersionOf(name: string, from: string): number | undefined {
  try {
    const { version } = createRequire(from)(`${name}/package.json`) as { version: string };
    return Number.parseInt(version);
  } catch {
    return undefined;
  }
}

/** Some settings of a package manager leave peers out, or force in a TypeScript that has no API. */
export function checkPeers(): void {
  const [eslint, parser, typescript] = ['eslint', '@typescript-eslint/parser', 'typescript'].map(
    (name) => majorVersionOf(name, import.meta.url),
  );
  if (!eslint || eslint < 9 || !parser || !typescript || typescript >= 7) {
    throw new UsageError(
      'it was installed without its peers: ESLint 9 or later, @typescript-eslint/parser, and TypeScript before 7. Run it through npx --legacy-peer-deps=false.',
    );
  }
}
