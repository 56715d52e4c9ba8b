import { invalidConfig } from '../core/errors/config.js';
import { shallowCommits } from '../io/git/repository.js';
import { askGit, git, lines } from '../io/git/run.js';
import type { Project } from './open.js';

/** What in the settings has no effect, though they are valid. */
export function configWarnings(project: Project): string[] {
  return [...(project.source?.warnings ?? []), ...checkCorrections(project)];
}

/**
 * A warning for each hash under `corrections` that names no commit, as after a rebase. One that names several is
 * refused, since it would reword them all.
 */
export function checkCorrections({
  repository,
  config,
  source,
}: Pick<Project, 'repository' | 'config' | 'source'>): string[] {
  const hashes = Object.keys(config.corrections ?? {});
  if (hashes.length === 0) return [];
  const { root } = repository;
  const objects = askGit(root, ['rev-parse', ...hashes.map((hash) => `--disambiguate=${hash}`)]);
  const typed = objects
    ? git(root, ['cat-file', '--batch-check=%(objecttype) %(objectname)'], { input: `${objects}\n` })
    : '';
  const commits = [...new Set(lines(typed))].flatMap((line) => (line.startsWith('commit ') ? line.slice(7) : []));
  return hashes.flatMap((hash) => {
    const named = commits.filter((commit) => commit.startsWith(hash.toLowerCase()));
    if (named.length > 1) {
      const problem = `"${hash}" under "corrections" is ambiguous: it names ${named.join(' and ')}.`;
      throw invalidConfig(
        source?.file ?? 'The configuration',
        problem,
        'Write the whole hash of the one that you mean.',
      );
    }
    // A shallow clone lacks most of the commits that were ever corrected.
    if (named.length === 1 || shallowCommits(repository).size > 0) return [];
    return `"corrections" names ${hash}, which is no commit of this repository. Fix the hash, or remove it.`;
  });
}
