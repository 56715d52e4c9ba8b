import { shellWord, windowsWord } from './shell.js';

/** What decides how a command has to be typed. Each is asked only when a hint is built. */
export interface Surroundings {
  /** The words that start tagwright in the user's shell, such as `pnpm exec tagwright`. */
  readonly launcher: () => readonly string[];
  /** The remote that the user pushes to and fetches from, if there is one. */
  readonly remote: () => string | undefined;
  /** The way from the user's folder up to the repository's root, such as `../..`. Empty at the root. */
  readonly toRoot?: () => string;
}

let surroundings: Surroundings = { launcher: () => ['tagwright'], remote: () => 'origin' };

let isWindows = false;

/** The command line calls this once, as it starts, so that no decision has to carry these facts to its errors. */
export function hintFor(actual: Surroundings, platform: string): void {
  surroundings = actual;
  isWindows = platform === 'win32';
}

/** A command line that the user can paste into a shell of this system. */
export function anyCommand(...words: readonly string[]): string {
  return words.map(isWindows ? windowsWord : shellWord).join(' ');
}

/** Commands to run one after the other. Windows PowerShell has no `&&`, and cmd has no `;`, so there each gets a line. */
export function inTurn(...commands: readonly string[]): string {
  return commands.join(isWindows ? '\nThen run: ' : ' && ');
}

/** A command of ours, as the user has to type it here. Call it as the hint is built, and never while a module loads. */
export function ownCommand(...words: readonly string[]): string {
  return anyCommand(...surroundings.launcher(), ...words);
}

export function gitCommand(...words: readonly string[]): string {
  return anyCommand('git', ...words);
}

/** A Git command whose paths start at the repository's root, wherever the user is. */
export function gitCommandAtRoot(...words: readonly string[]): string {
  const root = surroundings.toRoot?.();
  return gitCommand(...(root ? ['-C', root] : []), ...words);
}

/** A path from the repository's root, as it has to be typed in the user's folder. */
export function fromHere(path: string): string {
  return [surroundings.toRoot?.(), path].filter(Boolean).join('/');
}

/** Advice that needs a remote, built with its real name. With no remote, the advice is `otherwise`. */
export function withRemote(advise: (remote: string) => string, otherwise = ''): string {
  const remote = surroundings.remote();
  return remote === undefined ? otherwise : advise(remote);
}

/** Fetches every branch, also into a clone that was made of one. */
export function fetchBranches(remote: string, ...flags: readonly string[]): string {
  return gitCommand('fetch', ...flags, remote, `+refs/heads/*:refs/remotes/${remote}/*`);
}
