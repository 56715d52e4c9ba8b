import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { type Platform, programName } from './platforms.js';

const VERSION = '1.4.5';

/** The path of Bun for a platform. */
export function bunFor(platform: Platform): string {
  return join(fetched(`@oven/bun-${platform.bun}`), 'bin', programName(platform, 'bun'));
}

/** Bun's licence, and those of what it links. Its makers ship that page only with its types. */
export function bunNotice(): string {
  const page = readFileSync(join(fetched('bun-types'), 'docs/project/license.mdx'), 'utf8');
  const text = page.replace(/^---\n.*?\n---\n/s, '').replace(/([ -])\1{3,}/g, '$1');
  return `The executable holds Bun ${VERSION}: https://github.com/oven-sh/bun/tree/bun-v${VERSION}\n${text}`;
}

/** Each is 100 MB, so these are no devDependencies: npm fetches one when a build first needs it. */
function fetched(name: string): string {
  const folder = resolve('build/bun', `${name.replace('@oven/', '')}-${VERSION}`);
  if (!existsSync(folder)) {
    const draft = `${folder}.draft`;
    rmSync(draft, { recursive: true, force: true });
    mkdirSync(draft, { recursive: true });
    // Without --force, npm refuses the package of another platform.
    const flags = '--prefix . --no-save --force --ignore-scripts --no-audit --no-fund --loglevel error';
    execSync(`npm install ${flags} ${name}@${VERSION}`, { cwd: draft, stdio: ['ignore', 'ignore', 'inherit'] });
    renameSync(draft, folder);
  }
  return join(folder, 'node_modules', name);
}
