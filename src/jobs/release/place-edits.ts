import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { conflictingEdits, inSubmodule, markedFiles, notCheckedOut } from '../../core/errors/release.js';
import type { PlannedEdit } from '../../core/release/plan.js';
import type { FileEdit } from '../../core/stamp/edit.js';
import { isOutside, pathToWrite } from '../../io/disk/real-path.js';
import type { Unseen } from '../../io/git/index-entries.js';
import type { Repository } from '../../io/git/repository.js';
import { isEnabled, readGitSettings } from '../../io/git/settings.js';
import { ignoredPaths, trackedFiles } from '../../io/git/work-tree.js';

/** Gives each edit the path that Git knows, which is past any symbolic link, and says whether Git takes it. */
export function placeEdits(repository: Repository, edits: readonly FileEdit[], index: () => Unseen): PlannedEdit[] {
  const placed = new Map<string, FileEdit>();
  const inGitsCase = spellingOfGit(repository);
  for (const edit of edits) {
    const path = inGitsCase(edit.removed ? edit.path : pathToWrite(repository.root, edit.path));
    if (placed.get(path)?.after.equals(edit.after) === false) throw conflictingEdits(path);
    placed.set(path, { ...edit, path });
  }
  const inside = [...placed.keys()].filter((path) => !isOutside(path));
  if (inside.length > 0) checkCommittable(repository, inside, index());
  const ignored = ignoredPaths(
    repository,
    inside.filter((path) => !index().isTracked(path)),
  );
  return Array.from(placed.values(), (edit) => ({
    ...edit,
    committed: !isOutside(edit.path) && !ignored.has(edit.path),
  }));
}

/** Where the disk ignores letter case, a file that was renamed in nothing else keeps its old name in Git. */
function spellingOfGit(repository: Repository): (path: string) => string {
  const { root } = repository;
  let tracked: readonly string[] | undefined;
  return (path) => {
    if (!existsSync(join(root, '.GIT'))) return path;
    tracked ??= trackedFiles(repository);
    if (tracked.includes(path)) return path;
    const lower = path.toLowerCase();
    return tracked.find((known) => known.toLowerCase() === lower && pathToWrite(root, known) === path) ?? path;
  };
}

/** Git would leave these files out of the commit without a word. */
export function checkCommittable(
  repository: Repository,
  paths: readonly string[],
  { marked, submodules }: Unseen,
): void {
  const { root } = repository;
  for (const path of paths) {
    const submodule = submodules.find((folder) => path.startsWith(`${folder}/`));
    if (submodule) throw inSubmodule(path, submodule);
  }
  const unseen = paths.filter((path) => marked.has(path));
  const [mark] = unseen.flatMap((path) => marked.get(path) ?? []);
  if (!mark) return;
  const absent = unseen.filter((path) => !existsSync(join(root, path)));
  const settings = readGitSettings(root);
  if (absent.length === 0 || !isEnabled(settings, 'core.sparsecheckout')) {
    throw markedFiles(
      unseen.filter((path) => marked.get(path) === mark),
      mark,
    );
  }
  const isCone = isEnabled(settings, 'core.sparsecheckoutcone');
  throw notCheckedOut(absent, [...new Set(absent.map((path) => (isCone ? posix.dirname(path) : `/${path}`)))]);
}
