import { gitFailed, noCommits, unknownRevision } from '../../core/errors/repository.js';
import type { Tag } from '../../core/version/history.js';
import type { Repository } from './repository.js';
import { askGit, git, lines, tryGit } from './run.js';
import { usualHead } from './usual-head.js';

const TAGS = 'refs/tags/';
// An annotated tag has a second line, for what it points at.
const SHOWN_TAG = /(\w+) refs\/tags\/([^\n]+)\n(?:(\w+) [^\n^]+\^\{\}\n)?/g;

export function findCommit(repository: Repository, revision: string): string | undefined {
  const known = revision === 'HEAD' ? usualHead(repository)?.commit : undefined;
  return (
    known ?? askGit(repository.root, ['rev-parse', '--verify', '--quiet', '--end-of-options', `${revision}^{commit}`])
  );
}

export function resolveCommit(repository: Repository, revision: string): string {
  const hash = findCommit(repository, revision);
  if (!hash) throw revision === 'HEAD' ? noCommits() : unknownRevision(revision);
  return hash;
}

/** The branch that is checked out, or undefined on a detached HEAD. */
export function checkedOutBranch(repository: Repository): string | undefined {
  const known = usualHead(repository)?.branch;
  // The short form would be "heads/NAME" where a tag has the same name.
  return known ?? askGit(repository.root, ['symbolic-ref', '--quiet', 'HEAD'])?.replace(/^refs\/heads\//, '');
}

/** The default branch of each remote, as last fetched. */
export function defaultBranches({ root }: Repository): string[] {
  return lines(git(root, ['for-each-ref', '--format=%(symref:lstrip=3)', 'refs/remotes/*/HEAD'])).filter(Boolean);
}

/** Every tag, with the commit that it finally points at. */
export function listTags({ root }: Repository): Tag[] {
  // show-ref takes the commits from packed-refs, where for-each-ref would open every tag. It fails quietly on no tags.
  const { ok, stdout, stderr } = tryGit(root, ['show-ref', '--tags', '--dereference']);
  if (!ok && stderr) throw gitFailed('show-ref', stderr);
  const matches = stdout.toString().matchAll(SHOWN_TAG);
  return Array.from(matches, ({ 1: object = '', 2: name = '', 3: commit = object }) => ({ name, commit }));
}

/** A commit that all of `commits` reach. */
export function commonAncestor({ root }: Repository, commits: readonly string[]): string | undefined {
  return commits.length === 1 ? commits[0] : askGit(root, ['merge-base', '--octopus', ...commits]);
}

/** The message of each annotated tag on `commit`. */
export function tagMessagesAt({ root }: Repository, commit: string): string[] {
  const format = '--format=%(if)%(tag)%(then)%(contents)%(end)%00';
  return git(root, ['for-each-ref', `--points-at=${commit}`, format, TAGS]).split('\0');
}

/** An annotated tag's message, less its first paragraph and any signature. */
export function tagBody({ root }: Repository, name: string): string {
  return git(root, ['for-each-ref', '--format=%(if)%(tag)%(then)%(contents:body)%(end)', `${TAGS}${name}`]);
}

// CI systems fetch a pull request to refs/remotes/pull/12/merge, where "pull" is no remote.
const PLACE = /^refs\/(?:heads\/|remotes\/(?:(?=pull\/\d+\/)|[^/]+\/))/;

/** The names of the branches, local or as last fetched, whose tip is `commit`. */
export function branchesAt({ root }: Repository, commit: string): string[] {
  const args = ['for-each-ref', `--points-at=${commit}`, '--format=%(refname)', 'refs/heads', 'refs/remotes'];
  const names = lines(git(root, args)).map((ref) => ref.replace(PLACE, ''));
  return [...new Set(names)].filter((name) => name !== 'HEAD');
}

/** The nearest commit along first parents that has a tag of any name, `commit` included. */
export function nearestTaggedCommit(repository: Repository, commit: string): string | undefined {
  const described = askGit(repository.root, ['describe', '--tags', '--first-parent', '--abbrev=0', commit]);
  return described && findCommit(repository, `refs/tags/${described}`);
}
