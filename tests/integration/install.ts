import { chmodSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { REPOSITORY, install, pack, run } from '../../scripts/support/shell.js';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder outside the repository, with the packed plugin and a user's tools installed. */
    sandbox: string;
    tarball: string;
  }
}

export default function setup(project: TestProject) {
  const sandbox = realpathSync(mkdtempSync(path.join(os.tmpdir(), 'liskov-')));
  run('npm', ['run', 'build'], { cwd: REPOSITORY });
  const tarball = pack(sandbox);
  install(sandbox, {
    '@eslint/markdown': '7',
    '@types/node': '20',
    '@types/react': '19',
    'astro-eslint-parser': '1.4',
    eslint: '10',
    'eslint-formatter-gitlab': '7',
    'eslint-plugin-jsdoc': '62',
    'eslint-plugin-liskov': `file:${tarball}`,
    'eslint-plugin-tsdoc': '0.5',
    jiti: '2',
    rxjs: '7.8.2',
    svelte: '5',
    'svelte-eslint-parser': '1',
    typescript: '6.0',
    'typescript-eslint': '8',
    'vue-eslint-parser': '10',
  });
  project.provide('sandbox', sandbox);
  project.provide('tarball', tarball);
  // One test runs the command as another user.
  chmodSync(sandbox, 0o755);
  return () => {
    rmSync(sandbox, { recursive: true, force: true });
  };
}
