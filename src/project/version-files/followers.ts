import type { Ecosystem } from '../../core/stamp/kind.js';
import { foldersUp } from '../../core/stamp/paths.js';
import type { Follower } from '../../core/stamp/version-files.js';
import type { Reader } from './reader.js';

/** The ecosystem's files in `folders`, in the folders above them, and in the workspaces that any of those declare. */
export async function findFollowers(
  reader: Reader,
  ecosystem: Ecosystem,
  folders: readonly string[],
): Promise<Follower[]> {
  const kinds = ecosystem.filter(({ follow, members }) => follow ?? members);
  const queue = new Set(folders.flatMap(foldersUp));
  const followers: Follower[] = [];
  for (const folder of queue) {
    for (const { path, kind } of reader.filesIn(folder, kinds)) {
      const file = await reader.read(path, kind);
      followers.push({ file, kind });
      for (const member of await reader.expand(folder, kind.members?.(file) ?? [], 'folders')) queue.add(member);
    }
  }
  return followers;
}
