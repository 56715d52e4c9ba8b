import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

/** The tests that start the built command, less those that are about Node or the npm package. */
const OF_THE_COMMAND = [
  'cli/{describe,gitversion,lint,next,program}',
  'io/forge/{labels,release-command}',
  'jobs/commit/{flags,git-flags,interview,keys}',
  'jobs/doctor/doctor',
  'jobs/hooks/{commit-msg,pre-push,pre-receive}',
  'jobs/install/{earlier-hooks,husky,init}',
  'jobs/release/{push,release}',
].map((files) => `test/${files}.test.ts`);

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'standalone' ? OF_THE_COMMAND : ['test/**/*.test.ts'],
    exclude: mode === 'quick' ? ['**/*.full.test.ts'] : [],
    globalSetup: ['test/support/isolate.ts'],
    setupFiles: ['test/support/worker.ts'],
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
