import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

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

/** The files of test/core are short, so they go last, and no worker ends long after the others. */
class CoreLast extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ moduleId }: TestSpecification) => Number(moduleId.includes('/test/core/'));
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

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
    sequence: { sequencer: CoreLast },
    // Modules are compiled once for their content, and not once for each run.
    experimental: { fsModuleCache: true },
    // These only end a hang. Tests start real processes, and a busy machine must not fail them.
    testTimeout: 120_000,
    hookTimeout: 300_000,
    expect: { poll: { timeout: 60_000 } },
  },
}));
