import { gitCommand } from '../../core/text/hints.js';
import { shortHash } from '../../core/text/printable.js';
import { commitsMentioning } from '../../io/git/ancestry.js';
import { readTagRefs } from '../../io/git/ref-moves.js';
import type { Repository } from '../../io/git/repository.js';
import { localBranchesWith, remoteBranchesWith } from '../../io/git/upstream.js';
import { ignoredPaths, uncommittedPaths } from '../../io/git/work-tree.js';
import { rerunOf } from './choices.js';
import { fingerprint, readIfThere } from './fingerprint.js';
import { type Journal, readJournal, writeJournal } from './journal.js';
import { withSeen } from './observe.js';
import { versionPattern } from './signs.js';

/** Checks what a rollback has left of a release. It gives a line on each thing, and notes them for the next release. */
export function noteLeftOver(repository: Repository, journal: Journal): string[] {
  const { files, touched, from, tip, commit = tip } = journal;
  const holders =
    tip === from ? [] : [...localBranchesWith(repository, commit), ...remoteBranchesWith(repository, commit)];
  const stamped = files.filter((file) => hasGainedVersion(repository, journal, file)).map(({ path }) => path);
  const dirty = files.length + touched.length > 0 ? uncommittedPaths(repository) : new Set<string>();
  const ignored = ignoredPaths(repository, stamped);
  const edited = [...files.map(({ path }) => path), ...touched].filter((path) => dirty.has(path));
  const committed = holders.length > 0 ? [] : stamped.filter((path) => !dirty.has(path) && !ignored.has(path));
  const tags = [...readTagRefs(repository, journal.noTag || !journal.tagged ? [] : journal.tags)].flatMap(
    ([name, tag]) => (tag.commit === journal.tagged ? [name] : []),
  );

  if (edited.length + committed.length > 0) {
    const left = touched.filter((path) => dirty.has(path));
    writeJournal(repository, 'failed', withSeen(repository, { ...journal, touched: left, seen: [] }, left));
  }
  // Git takes no path of a file whose removal is staged.
  const named = edited.every((path) => fingerprint(repository, path)) ? ['--', ...edited] : [];
  const finish = `Finish the release with: ${rerunOf(journal)}`;
  return [
    tags.length > 0 &&
      `${tags.join(', ')} was made anew by someone else. Delete it with: ${gitCommand('tag', '--delete', ...tags)}`,
    holders.length > 0 && `Its commit ${shortHash(commit)} stays, as part of ${holders.join(', ')}. ${finish}`,
    committed.length > 0 && `Its edits to ${committed.join(', ')} were committed since, so they stay. ${finish}`,
    edited.length > 0 &&
      `The changes in ${edited.join(', ')} may be yours, so they stay. Set them aside with: ${gitCommand('stash', 'push', '--include-untracked', ...named)}`,
    ignored.size > 0 && `Git ignores ${[...ignored].join(', ')}, where the new version stays among other changes.`,
  ].filter((line) => line !== false);
}

/** The files that are as a failed release's commands may have left them. The same commands may write them again. */
export function leftByCommands(repository: Repository): Set<string> {
  const seen = readJournal(repository, 'failed')?.seen ?? [];
  return new Set(seen.flatMap(([path, print]) => (fingerprint(repository, path) === print ? [path] : [])));
}

/** The commits in which the user may have committed the edits of a release that failed. */
export function sweptCommits(repository: Repository): string[] {
  const failed = readJournal(repository, 'failed');
  if (!failed || failed.files.length === 0) return [];
  const paths = failed.files.map(({ path }) => path);
  return commitsMentioning(repository, failed.from, versionPattern(failed), paths);
}

function hasGainedVersion(
  repository: Repository,
  journal: Journal,
  { path, before, after }: Journal['files'][number],
): boolean {
  const pattern = new RegExp(versionPattern(journal), 'g');
  const count = (bytes?: Buffer): number => bytes?.toString('latin1').match(pattern)?.length ?? 0;
  return (
    fingerprint(repository, path) === after ||
    count(readIfThere(repository, path)) > count(Buffer.from(before ?? '', 'base64'))
  );
}
