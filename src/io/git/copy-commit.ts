import { gitFailed } from '../../core/errors/repository.js';
import { rewordUnsigned } from '../../core/errors/reword.js';
import { readObjects } from './objects.js';
import type { Repository } from './repository.js';
import { git, tryGit } from './run.js';

/** What differs in the copy. Without a message, it has the original's. */
export interface Changes {
  readonly parents: readonly string[];
  readonly message?: string;
  /** Whether to sign it even though the original is not signed. */
  readonly signs: boolean;
}

const PEOPLE = {
  GIT_AUTHOR_NAME: '%an',
  GIT_AUTHOR_EMAIL: '%ae',
  GIT_AUTHOR_DATE: '@%ad',
  GIT_COMMITTER_NAME: '%cn',
  GIT_COMMITTER_EMAIL: '%ce',
  GIT_COMMITTER_DATE: '@%cd',
};

/** Writes a commit with the tree, the people and the dates of another. No ref moves, and no hook runs. */
export function copyCommit(repository: Repository, hash: string, { parents, message, signs }: Changes): string {
  const format = `--format=format:${Object.values(PEOPLE).join('%x00')}%x00%B`;
  const plain = ['--date=raw', '--encoding=UTF-8', '--no-show-signature', '--no-notes', '--no-walk'];
  const read = tryGit(repository.root, ['log', format, ...plain, hash, '--']);
  if (!read.ok) throw gitFailed('log', read.stderr);
  const values = read.stdout.toString().split('\0');
  const env = Object.fromEntries(Object.keys(PEOPLE).map((name, at) => [name, values[at]]));
  const input = message === undefined ? read.stdout.subarray(read.stdout.lastIndexOf(0) + 1) : `${message}\n`;

  const [headers = ''] = readObjects(repository, [hash]).get(hash)?.bytes.toString().split('\n\n', 1) ?? [];
  const signing = signs || /^gpgsig/m.test(headers) ? ['--gpg-sign'] : [];
  const args = ['commit-tree', ...signing, ...parents.flatMap((parent) => ['-p', parent]), `${hash}^{tree}`];
  const { ok, stdout, stderr } = tryGit(repository.root, ['-c', 'i18n.commitEncoding=UTF-8', ...args], { input, env });
  if (!ok) throw signing.length > 0 ? rewordUnsigned(stderr) : gitFailed('commit-tree', stderr);
  return stdout.toString().trim();
}

/** Moves a ref, if it still points at `from`. The copies get the originals' notes, where a rebase would give them. */
export function replaceCommits(
  { root }: Repository,
  ref: string,
  from: string,
  copies: ReadonlyMap<string, string>,
): void {
  git(root, ['update-ref', '-m', 'tagwright reword', ref, copies.get(from) ?? from, from]);
  const input = [...copies].map(([original, copy]) => `${original} ${copy}\n`).join('');
  tryGit(root, ['notes', 'copy', '--for-rewrite=rebase'], { input });
}
