import { type LoadedConfig, loadConfig } from '../io/config/load.js';
import { openRepository, type Repository } from '../io/git/repository.js';

/** A repository and its configuration: what every command starts from. */
export interface Project extends LoadedConfig {
  readonly repository: Repository;
}

export async function openProject(cwd: string): Promise<Project> {
  return loadProject(openRepository(cwd));
}

export async function loadProject(repository: Repository): Promise<Project> {
  return { repository, ...(await loadConfig(repository.root)) };
}
