import { defineConfig } from 'vitest/config';

/** A file that calls `vi.mock` needs modules of its own. */
const MOCKING = ['tests/unit/stages/compare/bytes.test.ts'];

export default defineConfig({
  test: {
    setupFiles: ['tests/support/setup.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // One more than two cores, since a test often waits: for the disk, a retry or a stand-in.
    maxWorkers: 3,
    projects: [
      {
        extends: true,
        // Loading the product and its libraries again for each file would cost more than its tests.
        test: {
          name: 'shared',
          include: ['tests/{unit,e2e}/**/*.test.ts'],
          exclude: MOCKING,
          isolate: false,
        },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING } },
    ],
  },
});
