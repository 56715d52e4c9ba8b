import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { editorFailed, unmergedFiles } from '../../core/errors/prompt.js';
import { gitFailed } from '../../core/errors/repository.js';
import { decodeText } from '../../core/text/encoding.js';
import { operationInProgress } from './operation.js';
import type { Repository } from './repository.js';
import { askGit, git, gitProgram, tryGit } from './run.js';
import { PATHS_FROM_INPUT, pathspecs } from './work-tree.js';

/** A `git commit` as the user asked for it. */
export interface CommitCall {
  readonly repository: Repository;
  /** Where the paths in `args` start from. */
  readonly cwd: string;
  readonly args: readonly string[];
}

export interface Contents {
  readonly paths: readonly string[];
  /** Whether Git would refuse, for want of anything to commit. */
  readonly isEmpty: boolean;
}

// Git's dry run ignores the first, and would start the dialogue of the others.
const MAY_START_EMPTY = ['--allow-empty', '--patch', '-p', '--interactive'];
const UNMERGED = /^(?:U.|.U|AA|DD) /;

/** Asks Git what it would commit. So `--all` and paths count, and arguments that it refuses fail here. */
export function contentsOf({ cwd, args }: CommitCall): Contents {
  const tried = args.filter((arg) => !MAY_START_EMPTY.includes(arg));
  const message = isFixup({ args }) ? [] : ['--file=-'];
  const dryRun = ['commit', '--dry-run', '--porcelain', '-z', '--untracked-files=no', ...message, ...tried];
  const { ok, stdout, stderr } = tryGit(cwd, ['-c', 'status.renames=false', ...dryRun], { input: '' });
  const complaint = /^(?:fatal|error): .*/m.exec(stderr)?.[0];
  if (!ok && complaint) throw gitFailed('commit', complaint);
  const entries = stdout.toString().split('\0');
  const pathsOf = (status: RegExp): string[] =>
    entries.filter((entry) => status.test(entry)).map((entry) => entry.slice(3));
  if (pathsOf(UNMERGED).length > 0) throw unmergedFiles(pathsOf(UNMERGED));
  const mayBeEmpty = tried.length < args.length || args.some((arg) => /^--fixup=(?:amend|reword):/.test(arg));
  return { paths: pathsOf(/^[A-Z]/), isEmpty: !ok && !mayBeEmpty };
}

/** Commits on the user's own terminal, where hooks print and a signing key may ask for its passphrase. */
export function commitWith({ repository, cwd, args }: CommitCall, message: string): boolean {
  // As settings, these reach the commit-msg hook too, which then keeps a line such as "#12 is related".
  // "scissors" is "whitespace", but with --edit it still drops the help that Git adds.
  const settings = ['-c', 'commit.cleanup=scissors', '-c', 'i18n.commitEncoding=UTF-8'];
  return runAttached(cwd, [...settings, 'commit', `--file=${writeMessage(repository, message)}`, ...args]);
}

export function isFixup({ args }: Pick<CommitCall, 'args'>): boolean {
  return args.some((arg) => /^--fixup\b/.test(arg));
}

/** Commits in the same way with `--fixup`, whose message is Git's own. */
export function commitFixup({ cwd, args }: CommitCall, flags: readonly string[]): boolean {
  return runAttached(cwd, ['commit', ...flags, ...args]);
}

/** Lets the user pick hunks, in Git's own dialogue. */
export function stageHunks(cwd: string, paths: readonly string[]): void {
  if (!runAttached(cwd, ['add', '--patch', '--', ...paths])) throw gitFailed('add', 'see above');
}

export function stageFiles({ root }: Repository, paths: readonly string[]): void {
  git(root, ['add', ...PATHS_FROM_INPUT], { input: pathspecs(paths) });
}

/** What a merge, a cherry-pick or a revert that has stopped would commit with. Empty where none has. */
export function preparedMessage(repository: Repository): string {
  const file = join(repository.gitDir, 'MERGE_MSG');
  if (!existsSync(file) || !operationInProgress(repository)) return '';
  return git(repository.root, ['stripspace', '--strip-comments'], { input: readFileSync(file) });
}

/** The trailer that `--signoff` adds. */
export function signOff({ root }: Repository): string {
  return `Signed-off-by: ${git(root, ['var', 'GIT_COMMITTER_IDENT']).replace(/ \d+ [+-]\d+$/, '')}`;
}

/** Opens `text` in Git's editor, and returns what was saved. */
export function editText(repository: Repository, text: string, name?: string): string {
  const editor = askGit(repository.root, ['var', 'GIT_EDITOR']);
  const file = writeMessage(repository, text, name);
  // The setting is a line for Git's shell, and an alias is the way to that shell on every system.
  const edited = editor && runAttached(repository.root, ['-c', `alias.edit-text=!${editor}`, 'edit-text', file]);
  if (!edited) throw editorFailed(editor, process.env.GIT_EDITOR !== undefined);
  return decodeText(readFileSync(file)).text.replace(/\r\n?/g, '\n').trimEnd();
}

/** Editors know a commit message by this name. */
function writeMessage({ gitDir }: Repository, text: string, name = 'COMMIT_EDITMSG'): string {
  const file = join(gitDir, name);
  writeFileSync(file, `${text}\n`);
  return file;
}

function runAttached(cwd: string, args: readonly string[]): boolean {
  const { error, status } = spawnSync(gitProgram(), args, { cwd, stdio: 'inherit' });
  if (error) throw error;
  return status === 0;
}
