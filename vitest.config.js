import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    isolate: false,
    unstubEnvs: true,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: '100%',
    // Each test builds a real program, and some install packages.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['tests/**/*.test.ts'],
          exclude: ['tests/integration', 'tests/samples'],
          globalSetup: 'tests/support/temporary-folder.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'integration',
          include: ['tests/integration/*.test.ts'],
          globalSetup: ['tests/support/temporary-folder.ts', 'tests/integration/install.ts'],
        },
      },
    ],
  },
});
