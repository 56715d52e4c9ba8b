import { remembered } from '../core/text/remembered.js';
import type { Commit } from '../core/version/history.js';
import type { Package } from '../core/version/package.js';
import { formerFolders } from '../io/git/moves.js';
import type { Repository } from '../io/git/repository.js';
import type { Project } from './open.js';

/** A job that plans several releases meets the same commits each time. */
const movesIn = remembered(
  (repository: Repository) => remembered((hash: string) => formerFolders(repository, hash)),
  new WeakMap(),
);

/** `commits`, with the paths that a package had before it was moved changed to those that it has now. */
export function followMoves(
  project: Project,
  commits: readonly Commit[],
  packages: readonly Package[],
): readonly Commit[] {
  const folders = packages.flatMap(({ folder, paths }) => (folder && paths ? folder : []));
  const moves = folders.length > 0 ? findMoves(project, commits, folders) : undefined;
  if (!moves) return commits;
  const today = remembered((path: string): string => {
    let from = folderOf(path);
    while (from && !moves.has(from)) from = folderOf(from);
    return from ? moves.get(from) + path.slice(from.length) : path;
  });
  return commits.map((commit) => ({ ...commit, paths: commit.paths?.map(today) }));
}

/** Each folder, former or not, with today's, if any was moved. Git is asked only about a commit that looks like a move. */
function findMoves(
  { repository, files }: Project,
  commits: readonly Commit[],
  folders: readonly string[],
): Map<string, string> | undefined {
  const newest = new Map<string, Commit>();
  const oldest = new Map<string, Commit>();
  for (const commit of commits) {
    // A merge repeats what its branch did.
    for (const path of commit.parents.length === 1 ? (commit.paths ?? []) : []) {
      if (!newest.has(path)) newest.set(path, commit);
      oldest.set(folderOf(path), commit);
    }
  }
  // A move is the first commit in the new folder, and the last to touch a file of the same name in the old one.
  const looksLikeMove = (commit: Commit, folder: string): boolean => {
    const { paths = [] } = commit;
    const names = new Set(paths.filter((path) => folderOf(path) === folder).map(nameOf));
    return paths.some(
      (path) =>
        names.has(nameOf(path)) &&
        folderOf(path) !== folder &&
        newest.get(path) === commit &&
        files.sizeOf(path) === undefined,
    );
  };
  const movedBy = movesIn(repository);
  const today = new Map(folders.map((folder) => [folder, folder]));
  for (const [folder, to] of today) {
    const first = oldest.get(folder);
    const from = first && looksLikeMove(first, folder) ? movedBy(first.hash)(folder) : undefined;
    if (from && !today.has(from)) today.set(from, to);
  }
  return today.size > new Set(folders).size ? today : undefined;
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
