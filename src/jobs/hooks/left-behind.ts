import type { Commit } from '../../core/version/history.js';
import { tagFormatOf, versionTags } from '../../core/version/tag-format.js';
import { reachedBy } from '../../io/git/ancestry.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { nameUnder, type Receiver, type Update } from './updates.js';

/** The release tags that are not in a push, though their commits are. The remote lacks those, so it lacks the tags. */
export async function tagsLeftBehind(
  project: Project,
  updates: readonly Update[],
  sent: readonly Commit[],
  receiver: Receiver,
): Promise<string[]> {
  if (sent.length === 0) return [];
  const pushed = new Set(updates.map((update) => nameUnder('refs/tags/', update)));
  const hashes = new Set(sent.map(({ hash }) => hash));
  const tags = project.tags().filter(({ name, commit }) => hashes.has(commit) && !pushed.has(name));
  const packages = tags.length > 0 ? await listPackages(project) : [];
  const releases = packages.flatMap((item) => versionTags(tagFormatOf(project.config, item), tags));
  const known = reachedBy(project.repository, receiver.tips, [...new Set(releases.map(({ commit }) => commit))]);
  return [...new Set(releases.flatMap(({ name, commit }) => (known.has(commit) ? [] : name)))];
}
