import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

// What depends on being an npm package. In the executable, own-package.standalone.ts takes the place of this file.

export interface OwnProgram {
  /** The file to start. */
  readonly entry: string;
  /** The Node that runs it, where it needs one. */
  readonly node?: string;
}

/** The path of a file that ships in this package, such as `hooks/commit-msg`. This code runs from dist/ or from src/. */
export function ownFile(path: string): string {
  return fileURLToPath(new URL(path, import.meta.url.replace(/(?:dist|src\/io\/disk)\/[^/]*$/, '')));
}

export function ownProgram(): OwnProgram {
  return { entry: ownFile('bin/tagwright.js'), node: process.execPath };
}

/**
 * Lets husky write its scripts for `folder`, and gives the cause if it fails. husky is our dependency, not the
 * project's, so only a path from here finds it under pnpm and Plug'n'Play.
 */
export function runOwnHusky(root: string, folder: string, git: string): string | undefined {
  const program = join(dirname(createRequire(ownFile('package.json')).resolve('husky')), 'bin.js');
  // husky starts `git` by that name, which on Windows may be a program in `root`.
  const redirect = `import c from 'node:child_process'; c.spawnSync = ((run) => (_, args) => run(${JSON.stringify(git)}, args))(c.spawnSync);`;
  const preload = git === 'git' ? [] : [`--import=data:text/javascript,${encodeURIComponent(redirect)}`];
  const { error, status, stdout, stderr } = spawnSync(process.execPath, [...preload, program, folder], {
    cwd: root,
    env: { ...process.env, HUSKY: undefined },
    encoding: 'utf8',
    windowsHide: true,
  });
  if (error) throw error;
  // husky prints its failures, and exits 0 all the same.
  return status !== 0 || stdout ? (stdout || (/^\w*Error.*/m.exec(stderr)?.[0] ?? stderr)).trim() : undefined;
}
