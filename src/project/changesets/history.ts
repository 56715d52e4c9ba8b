import { posix } from 'node:path';
import { TagwrightError } from '../../core/errors/error.js';
import { parseMessage } from '../../core/message/parse.js';
import { mergedPullRequest } from '../../core/notes/references.js';
import type { Changeset, CommittedChangeset } from '../../core/version/changeset.js';
import type { Commit } from '../../core/version/history.js';
import { changelogPath } from '../../core/version/package.js';
import { anyReleaseCommitMatcher } from '../../core/version/release-commits.js';
import { readWithPaths } from '../../io/git/log.js';
import { addingCommit, readFilesAt } from '../../io/git/moves.js';
import type { Project } from '../open.js';
import { listPackages } from '../packages.js';
import { isChangesetPath } from './folder.js';
import { changesetParser, readPending } from './pending.js';

/** A changeset as a release commit found it, and deleted it. */
interface Deletion {
  readonly commit: Commit;
  readonly path: string;
  readonly text: string;
}

type Origin = Pick<CommittedChangeset, 'commit' | 'request'>;

/** The changesets that `commits` have consumed, and with `head` those that are pending there. The newest come first. */
export async function readChangesets(
  project: Project,
  commits: readonly Commit[],
  head?: string,
): Promise<CommittedChangeset[]> {
  const deletions = await findDeletions(project, commits);
  const originOf = originFinder(project, commits, deletions);
  const pending = head ? (await readPending(project)).changesets : [];
  // Changesets moves the files of a pre-release to a folder, where they are pending still.
  const keyOf = ({ path, summary }: Changeset): string => `${posix.basename(path)}\n${summary}`;
  const moved = new Set(pending.filter(({ isPreReleased }) => isPreReleased).map(keyOf));
  const parseFile = await changesetParser(project);
  const consumed = deletions.flatMap(({ commit, path, text }) => {
    const changeset = unlessBroken(() => parseFile(path, text));
    return changeset && !moved.has(keyOf(changeset))
      ? { ...changeset, ...originOf(path, commit.hash), consumedBy: commit.hash }
      : [];
  });
  return [...pending.map((changeset) => ({ ...changeset, ...originOf(changeset.path, head ?? '') })), ...consumed]
    .reverse()
    .sort((a, b) => b.commit.time - a.commit.time);
}

/** A changeset that any other commit deletes is withdrawn. A merge only repeats what its branch did. */
async function findDeletions(project: Project, commits: readonly Commit[]): Promise<Deletion[]> {
  const { config, repository } = project;
  const isRelease = anyReleaseCommitMatcher(config.release.message);
  const changelogs = new Set((await listPackages(project)).map((item) => changelogPath(config, item)));
  const touched = commits.flatMap((commit) => {
    const { parents, message, paths = [] } = commit;
    const own = parents.length === 1 ? paths.filter(isChangesetPath) : [];
    const consumes = own.length > 0 && (isRelease(message) || paths.some((path) => changelogs.has(path)));
    return consumes ? own.map((path) => ({ commit, path })) : [];
  });
  const texts = readFilesAt(
    repository,
    touched.flatMap(({ commit, path }) => [...commit.parents, commit.hash].map((at) => ({ commit: at, path }))),
  );
  return touched.flatMap((item, index) => {
    const [text, after] = texts.slice(2 * index, 2 * index + 2);
    return text !== undefined && after === undefined ? { ...item, text } : [];
  });
}

/** Tells where a changeset came from, as seen from the commit `at`. Its name may have been used before. */
function originFinder(
  { repository }: Project,
  commits: readonly Commit[],
  deletions: readonly Deletion[],
): (path: string, at: string) => Origin {
  const touches = new Map<string, Commit[]>();
  for (const commit of commits) {
    for (const name of new Set(commit.paths?.filter(isChangesetPath).map((path) => posix.basename(path)))) {
      if (!touches.get(name)?.push(commit)) touches.set(name, [commit]);
    }
  }
  const deleted = new Set(deletions.map(({ commit, path }) => `${commit.hash} ${posix.basename(path)}`));
  return (path, at) => {
    const name = posix.basename(path);
    const deletes = ({ hash }: Commit): boolean => deleted.has(`${hash} ${name}`);
    const all = touches.get(name) ?? [];
    const older = all.slice(
      Math.max(
        all.findIndex(({ hash }) => hash === at),
        0,
      ),
    );
    const start = older.findIndex((commit) => !deletes(commit));
    const end = older.findIndex((commit, index) => index > start && deletes(commit));
    const life = start < 0 ? [] : older.slice(start, end < 0 ? undefined : end);
    const added = life.findLastIndex(({ parents }) => parents.length < 2);
    // It is older than the commits that were read, or is not committed yet.
    const commit = life[added] ?? (readWithPaths(repository, [addingCommit(repository, at, path) ?? at])[0] as Commit);
    const request = [commit, ...life.slice(0, Math.max(added, 0)).reverse()].map(requestOf).find(Boolean);
    return { commit, request };
  };
}

function requestOf({ message }: Commit): number | undefined {
  const parsed = parseMessage(message);
  return mergedPullRequest(parsed) ?? (Number(/ \([#!](\d{1,10})\)$/.exec(parsed.header)?.[1]) || undefined);
}

/** Nobody can fix a file in an old commit. */
function unlessBroken(read: () => Changeset): Changeset | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof TagwrightError) return undefined;
    throw error;
  }
}
