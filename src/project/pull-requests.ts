import type { Commit } from '../core/version/history.js';
import { withProgress } from '../io/terminal/progress.js';
import type { Project } from './open.js';

/**
 * Under `bump.labels`, asks the forge for the merged pull request of each commit. Otherwise nothing is loaded or asked.
 * `commits` has children before their parents.
 */
export async function withPullRequests(project: Project, commits: readonly Commit[]): Promise<readonly Commit[]> {
  const { bump } = project.config;
  if (!bump.labels || commits.length === 0) return commits;
  const [{ connectForge }, { readPullRequests }] = await Promise.all([
    import('./forge.js'),
    import('../io/forge/pulls/read.js'),
  ]);
  const forge = connectForge(project, 'labels');
  return withProgress('Reading pull requests', () => readPullRequests(forge, commits, bump));
}
