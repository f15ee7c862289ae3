import { createRequire } from 'node:module';
import { defineConfig } from 'vitest/config';

const require = createRequire(import.meta.url);

export default defineConfig({
  // Vite cannot load the two CommonJS files, which only hand these packages on.
  resolve: {
    alias: ['typescript', 'ts-api-utils'].map((name) => ({
      find: new RegExp(`^.*/compiler/${name}\\.cjs$`),
      replacement: require.resolve(name),
    })),
  },
  test: {
    isolate: false,
    // Each test builds a real program, and some install packages.
    testTimeout: 120_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: { name: 'unit', include: ['tests/**/*.test.ts'], exclude: ['tests/integration'] },
      },
      {
        extends: true,
        test: {
          name: 'integration',
          include: ['tests/integration/*.test.ts'],
          globalSetup: 'tests/integration/install.ts',
        },
      },
    ],
  },
});
