import { existsSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { diskFiles } from './files.js';

/** Folders that a package manager or husky puts on the PATH for one command. The user's shell lacks them. */
const PASSING = /node_modules[\\/]\.bin[\\/]?$|[\\/](?:xfs-[\da-f]+|yarn--[\d.-]+)[\\/]?$/;

const RUNNERS = {
  pnpm: { lockfiles: ['pnpm-lock.yaml'], words: ['pnpm', 'exec'] },
  yarn: { lockfiles: ['yarn.lock'], words: ['yarn'] },
  bun: { lockfiles: ['bun.lock', 'bun.lockb'], words: ['bunx'] },
  npm: { lockfiles: ['package-lock.json'], words: ['npx'] },
};

/** Where a package manager keeps what it fetched for one run, and the words that fetch it again. */
const FETCHED: readonly (readonly [RegExp, readonly string[]])[] = [
  [/[\\/]_npx[\\/]/, ['npx']],
  [/[\\/]pnpm[\\/]dlx[\\/]/, ['pnpm', 'dlx']],
  [/[\\/]bunx-[^\\/]+[\\/]/, ['bunx']],
];

/**
 * The words that start tagwright from a shell in `folder`: the project's own copy, else the one on the PATH, else
 * `entry`, which is the file that runs now.
 */
export function findLauncher(folder: string, entry: string, path: string): string[] {
  const runner = projectRunner(folder);
  if (runner) return [...runner, 'tagwright'];
  if (path.split(delimiter).some((each) => each && !PASSING.test(each) && holdsCommand(each))) return ['tagwright'];
  const fetcher = FETCHED.find(([cache]) => cache.test(entry));
  if (fetcher) return [...fetcher[1], 'tagwright'];
  // Node adds the extension itself. Windows' shells take forward slashes, which need no quotes.
  const file = process.platform === 'win32' ? entry.replaceAll('\\', '/') : entry;
  return file.endsWith('.js') ? ['node', file.slice(0, -'.js'.length)] : [file];
}

function projectRunner(folder: string): readonly string[] | undefined {
  const above = foldersUpFrom(folder);
  const isUnderPnp = above.some((each) => existsSync(join(each, '.pnp.cjs')));
  const owner = above.find((each) =>
    isUnderPnp ? /"tagwright"\s*:\s*"/.test(manifestIn(each)) : holdsCommand(join(each, 'node_modules/.bin')),
  );
  if (owner === undefined) return undefined;
  const words = isUnderPnp ? RUNNERS.yarn.words : runnerOf(owner);
  if (above.find((each) => manifestIn(each)) === owner) return words;
  // Of all the runners, only npx looks in every folder above a nested package.
  return isUnderPnp ? ['yarn', 'run', '--top-level'] : RUNNERS.npm.words;
}

function runnerOf(owner: string): readonly string[] {
  for (const folder of foldersUpFrom(owner)) {
    const named = /"packageManager"\s*:\s*"(\w+)@/.exec(manifestIn(folder))?.[1];
    const found = Object.entries(RUNNERS).find(([name, { lockfiles }]) =>
      named ? name === named : lockfiles.some((file) => existsSync(join(folder, file))),
    );
    if (found) return found[1].words;
    if (existsSync(join(folder, '.git'))) break;
  }
  return RUNNERS.npm.words;
}

function foldersUpFrom(folder: string): string[] {
  return basename(folder) ? [folder, ...foldersUpFrom(dirname(folder))] : [folder];
}

function manifestIn(folder: string): string {
  return diskFiles(folder).read('package.json')?.toString() ?? '';
}

function holdsCommand(folder: string): boolean {
  return ['tagwright', 'tagwright.cmd', 'tagwright.exe'].some((name) => existsSync(join(folder, name)));
}
