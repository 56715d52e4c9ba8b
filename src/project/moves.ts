import { remembered } from '../core/text/remembered.js';
import { type Commit, commitsSince } from '../core/version/history.js';
import type { Package } from '../core/version/package.js';
import { formerFolders } from '../io/git/moves.js';
import type { Repository } from '../io/git/repository.js';
import type { Project } from './open.js';

interface Moves {
  /** Each folder, former or not, with today's. */
  readonly today: ReadonlyMap<string, string>;
  /** The move of the package that used to be the root. */
  readonly ofRoot?: { readonly commit: Commit; readonly to: string };
}

/** A job that plans several releases meets the same commits each time. */
const movesIn = remembered(
  (repository: Repository) => remembered((hash: string) => formerFolders(repository, hash)),
  new WeakMap(),
);

const foldersOf = remembered((commit: Commit) => [...new Set(commit.paths?.map(folderOf))], new WeakMap());

/** `commits`, with the paths that a package had before it was moved changed to those that it has now. */
export function followMoves(
  project: Project,
  commits: readonly Commit[],
  packages: readonly Package[],
): readonly Commit[] {
  const folders = packages.flatMap(({ folder, paths }) => (folder && paths ? folder : []));
  const moves = folders.length > 0 ? findMoves(project, commits, folders) : undefined;
  if (!moves) return commits;
  const { today, ofRoot } = moves;
  const moved = remembered((path: string): string | undefined => {
    let from = folderOf(path);
    while (from && !today.has(from)) from = folderOf(from);
    return from ? today.get(from) + path.slice(from.length) : undefined;
  });
  // The root goes on as that of all packages, so it was one package's only until the move.
  const later = ofRoot && new Set(commitsSince(commits, ofRoot.commit.parents));
  return commits.map((commit) => {
    const root = later && !later.has(commit) ? `${ofRoot.to}/` : '';
    const paths = commit.paths?.map((path) => moved(path) ?? root + path);
    return paths?.some((path, index) => path !== commit.paths?.[index]) ? { ...commit, paths } : commit;
  });
}

/** Undefined where no package was moved. Git is asked only about a commit that looks like a move. */
function findMoves(
  { repository, files }: Project,
  commits: readonly Commit[],
  folders: readonly string[],
): Moves | undefined {
  const oldest = new Map<string, Commit>();
  // A merge repeats what its branch did.
  for (const commit of commits)
    for (const folder of commit.parents.length === 1 ? foldersOf(commit) : []) oldest.set(folder, commit);
  // A move is the first commit in the new folder, and a file of the same name that it touched elsewhere is gone.
  const looksLikeMove = ({ paths = [] }: Commit, folder: string): boolean => {
    const isInside = (path: string): boolean => path.startsWith(`${folder}/`);
    const names = new Set(paths.filter(isInside).map(nameOf));
    return paths.some(
      (path) => !isInside(path) && names.has(nameOf(path)) && !files.namesIn(folderOf(path)).includes(nameOf(path)),
    );
  };
  const movedBy = movesIn(repository);
  const today = new Map(folders.map((folder) => [folder, folder]));
  let ofRoot: Moves['ofRoot'];
  for (const [folder, to] of today) {
    const commit = oldest.get(folder);
    const from = commit && looksLikeMove(commit, folder) ? movedBy(commit.hash)(folder) : undefined;
    if (from === '' && commit) ofRoot ??= { commit, to };
    else if (from && !today.has(from)) today.set(from, to);
  }
  return ofRoot || today.size > new Set(folders).size ? { today, ofRoot } : undefined;
}

function folderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('/'), 0));
}

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}
