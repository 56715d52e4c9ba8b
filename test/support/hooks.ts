import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect } from 'vitest';
import { command } from './call.js';
import { type RunOptions, run } from './cli.js';
import { createRepository, type TestRepository } from './repository.js';

export const MANIFEST = '{\n  "name": "shop",\n  "devDependencies": {\n    "tagwright": "*"\n  }\n}\n';

/** A repository whose first commit holds a package.json, and `files`. */
export function packageRepository(files: Record<string, string | Buffer> = {}) {
  const repo = createRepository();
  repo.commit('chore: begin', { 'package.json': MANIFEST, ...files });
  return repo;
}

export function plainRepository(files: Record<string, string> = {}) {
  const repo = createRepository();
  repo.commit('chore: begin', files);
  return repo;
}

export const KINDS = [
  ['husky', packageRepository],
  ['plain hooks', plainRepository],
] as const;

/** Runs `init`, which has to succeed, and returns all that it printed. */
export async function init({ dir }: { dir: string }, ...flags: string[]) {
  const { status, stdout, stderr } = await command(dir, ['init', ...flags]);
  expect(status, stderr).toBe(0);
  return stdout + stderr;
}

/** Commits through the hooks. */
export function tryCommit({ dir }: { dir: string }, message: string, options?: RunOptions) {
  return run(dir, 'git', ['commit', '--allow-empty', '--message', message], options);
}

export function tryPush({ dir }: { dir: string }, ...refs: string[]) {
  return run(dir, 'git', ['push', 'origin', ...(refs.length > 0 ? refs : ['HEAD'])]);
}

/** The commit-msg hook refuses by tagwright's rules, and not because it is broken. */
export function expectChecked(repo: { dir: string }, options?: RunOptions) {
  const refused = tryCommit(repo, 'feet: walk', options);
  expect(refused.stderr).toContain('feat: walk');
  expect(refused.status).toBe(1);
  const accepted = tryCommit(repo, 'feat: walk', options);
  expect(accepted.status, accepted.stderr).toBe(0);
}

export function writeHook(repo: TestRepository, path: string, script: string) {
  repo.write(path, `#!/bin/sh\n${script}\n`);
  chmodSync(repo.path(path), 0o755);
}

/** Every file, folder and mode that `init` might touch. */
export function snapshot({ dir }: { dir: string }) {
  const entries = readdirSync(dir, { recursive: true, withFileTypes: true }).flatMap((entry) => {
    const path = join(entry.parentPath, entry.name);
    const name = relative(dir, path);
    if (/^(\.git.)?(objects|logs|refs|index|COMMIT_EDITMSG)/.test(name)) return [];
    return [[name, entry.isFile() ? `${statSync(path).mode} ${readFileSync(path, 'latin1')}` : 'folder']];
  });
  return Object.fromEntries(entries);
}
