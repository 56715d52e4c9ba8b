import type { Files } from '../core/text/files.js';
import { once } from '../core/text/remembered.js';
import type { Tag } from '../core/version/history.js';
import { type LoadedConfig, loadConfig } from '../io/config/load.js';
import { listTags } from '../io/git/refs.js';
import { findRemote, type GitRemote } from '../io/git/remotes.js';
import { openRepository, type Repository } from '../io/git/repository.js';
import { treeFiles } from '../io/git/tree.js';
import { workTreeFiles } from '../io/git/work-tree-files.js';

/**
 * A repository at one commit, and its configuration: what every job starts from. Each fact is read when it is first
 * asked for, and then kept, so a job that has changed the repository opens it anew.
 */
export interface Project extends LoadedConfig {
  readonly repository: Repository;
  /** `HEAD`, or the hash of another commit. */
  readonly head: string;
  readonly files: Files;
  /** Every tag, whether `head` reaches it or not. */
  readonly tags: () => readonly Tag[];
  readonly remote: () => GitRemote | undefined;
}

export async function openProject(cwd: string): Promise<Project> {
  return loadProject(openRepository(cwd));
}

export async function loadProject(repository: Repository): Promise<Project> {
  return projectOf(repository, await loadConfig(repository.root));
}

/** The project at HEAD, with the files of the work tree. */
export function projectOf(repository: Repository, { config, source }: LoadedConfig): Project {
  const tags = once(() => listTags(repository));
  const remote = once(() => findRemote(repository));
  return { repository, config, source, head: 'HEAD', files: workTreeFiles(repository), tags, remote };
}

/** The project at another commit, with the files of that commit's tree. The configuration stays. */
export function projectAt(project: Project, commit: string): Project {
  return { ...project, head: commit, files: treeFiles(project.repository, commit) };
}
