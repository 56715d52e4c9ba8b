import { readObjects } from './objects.js';
import type { Repository } from './repository.js';
import { askGit, lines } from './run.js';

const OFFLINE = { env: { GIT_NO_LAZY_FETCH: '1' } };
const PLAIN = ['--no-show-signature', '--no-color', '--no-follow'];

/** The text of each file at its commit, in two git processes. Undefined where there is none. */
export function readFilesAt(
  repository: Repository,
  places: readonly { readonly commit: string; readonly path: string }[],
): (string | undefined)[] {
  if (places.length === 0) return [];
  const input = places.map(({ commit, path }) => `${commit}:${path.replaceAll('\n', ' ')}\n`).join('');
  const answers = askGit(repository.root, ['cat-file', '--batch-check=%(objectname)'], { ...OFFLINE, input });
  const hashes = lines(answers ?? '');
  const objects = readObjects(repository, [...new Set(hashes.filter((hash) => /^\w+$/.test(hash)))]);
  return hashes.map((hash) => objects.get(hash)?.bytes.toString());
}

/** The last commit that added a file. */
export function addingCommit(repository: Repository, head: string, path: string): string | undefined {
  return lastCommit(repository, head, path, '--diff-filter=A');
}

/** The last commit that deleted a file, or one in a folder. */
export function deletingCommit(repository: Repository, head: string, path: string): string | undefined {
  return lastCommit(repository, head, path, '--diff-filter=D');
}

function lastCommit({ root }: Repository, head: string, path: string, filter: string): string | undefined {
  const args = ['log', ...PLAIN, '-1', '--format=%H', '--no-renames', filter, head, '--', `:(literal)${path}`];
  return askGit(root, args, OFFLINE) || undefined;
}

/** For a folder that a commit made, the one that most of its files were moved from. The root is the empty string. */
export function formerFolders({ root }: Repository, commit: string): (folder: string) => string | undefined {
  const args = ['diff-tree', '-r', '-t', '-z', '-M', '--name-status', `${commit}^`, commit];
  const records = [...(askGit(root, args, OFFLINE) ?? '').matchAll(/(?:R\d+\0([^\0]+)|(\w))\0([^\0]+)\0?/gy)];
  return (folder) => {
    // A folder that was there before only took in some files.
    if (records.some(([, , status, path]) => status === 'M' && path === folder)) return undefined;
    const counts = new Map<string, number>();
    for (const [, from = '', , to = ''] of records) {
      const rest = to.slice(folder.length);
      const former = from.slice(0, Math.max(from.length - rest.length, 0));
      if (from && `${to}/`.startsWith(`${folder}/`) && `/${from}`.endsWith(rest))
        counts.set(former, (counts.get(former) ?? 0) + 1);
    }
    return [...counts].sort(([, a], [, b]) => b - a)[0]?.[0];
  };
}
