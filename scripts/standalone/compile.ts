import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';
import { bunFor } from './bun.js';
import type { Bundle } from './bundle.js';
import { type Platform, platformNamed } from './platforms.js';

const FLAGS = [
  '--compile',
  '--bytecode',
  '--minify-whitespace',
  '--minify-syntax',
  // Compiling to machine code would take a quarter of a hook's time, and not pay. start.standalone.ts undoes this.
  '--compile-jit-policy=8',
  // What is left is the `import()` that the quick pass is meant to fail at.
  '--external=node:not-in-this-bundle',
  // The current folder is a user's project, and its settings for Bun are not meant for us.
  '--no-compile-autoload-dotenv',
  '--no-compile-autoload-bunfig',
  '--no-compile-autoload-tsconfig',
  // A configuration may import a package, whose package.json names the file. One that is missing is never fetched.
  '--compile-autoload-package-json',
  '--compile-exec-argv=--no-install',
];

/** Writes the executable for a platform to `path`. Given that platform's Bun, Bun downloads nothing itself. */
export function compile({ folder, entry, assets }: Bundle, platform: Platform, path: string): void {
  const target = [`--target=bun-${platform.bun}`, `--compile-executable-path=${bunFor(platform)}`];
  const files = [...assets.map((asset) => `--asset=${asset}`), `--outfile=${resolve(path)}`, entry];
  execFileSync(bunFor(platformNamed()), ['build', ...FLAGS, ...target, ...files], {
    cwd: folder,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
}
