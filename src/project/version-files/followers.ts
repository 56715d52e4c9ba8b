import type { Ecosystem, FileKind, Move } from '../../core/stamp/kind.js';
import { foldersUp } from '../../core/stamp/paths.js';
import type { Reader, ReadFile } from './reader.js';

/** A manifest or lockfile that may refer to a project whose version moves. */
export interface Follower {
  readonly file: ReadFile;
  readonly kind: FileKind;
}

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

/** `moves`, and those of the projects that take their version from one of them, however far down. */
export function withInherited(moves: readonly Move[], followers: readonly Follower[]): readonly Move[] {
  const inherited = followers.map(({ file, kind }) => kind.inherit?.(file, moves));
  const added = inherited.filter((move) => move !== undefined);
  const rest = followers.filter((_, index) => !inherited[index]);
  return added.length > 0 ? withInherited([...moves, ...added], rest) : moves;
}
