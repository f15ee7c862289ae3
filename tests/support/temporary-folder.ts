import { chmodSync, mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { TestProject } from 'vitest/node';

declare module 'vitest' {
  interface ProvidedContext {
    /** A folder with nothing installed in it or above it. */
    apart: string;
  }
}

export default function setup(project: TestProject) {
  const apart = mkdtempSync(path.join(os.tmpdir(), 'liskov command '));
  // One test runs the command as another user.
  chmodSync(apart, 0o755);
  project.provide('apart', apart);
  return () => {
    rmSync(apart, { recursive: true, force: true });
  };
}
