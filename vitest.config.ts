import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: mode === 'quick' ? ['**/*.full.test.ts'] : [],
    globalSetup: ['test/support/isolate.ts'],
    // A worker loads the source once for all its files, so a test has to undo what it changes in the process.
    isolate: false,
    unstubEnvs: true,
    restoreMocks: true,
    // Much of a test's time is spent waiting for a process, so one worker a core leaves the machine idle.
    maxWorkers: availableParallelism() + 1,
    // These only end a hang. Tests start real processes, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
}));
