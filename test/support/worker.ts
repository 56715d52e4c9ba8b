import { beforeEach, vi } from 'vitest';
import './git-through-shell.js';

// This runs anew before each test file, while what it imports runs once in a worker.

// A command or a peer that is called in this process may set variables, as `release --ci` and semantic-release do.
beforeEach(({ onTestFinished }) => {
  const before = { ...process.env };
  onTestFinished(() => {
    vi.unstubAllEnvs();
    for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
    Object.assign(process.env, before);
  });
});
