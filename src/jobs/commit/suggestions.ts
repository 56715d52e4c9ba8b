import { TagwrightError } from '../../core/errors/error.js';
import { parseMessage } from '../../core/message/parse.js';
import { referencesInBranch } from '../../core/message/references.js';
import { releaseCommitMatcher } from '../../core/version/release-message.js';
import { recentMessages } from '../../io/git/log.js';
import { checkedOutBranch } from '../../io/git/refs.js';
import type { Choice } from '../../io/prompt/search-field.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { findWorkspaces } from '../../project/workspaces.js';
import { rankScopes, type ScopeSources } from './scopes.js';

export interface Suggestions {
  /** Best first, with "none" in its place among them. */
  readonly scopes: readonly Choice[];
  readonly issues: readonly string[];
}

const RECENT_COMMITS = 200;

export async function gatherSuggestions(
  project: Project,
  { staged, allowed }: Pick<ScopeSources, 'staged' | 'allowed'>,
): Promise<Suggestions> {
  const { repository } = project;
  const issues = referencesInBranch(checkedOutBranch(repository) ?? '');
  const isRelease = releaseCommitMatcher(project.config.release.message);
  const used = recentMessages(repository, RECENT_COMMITS)
    .filter((text) => !isRelease(text))
    .flatMap((text) => parseMessage(text).conventional?.scope ?? []);
  const tickets = issues.filter((issue) => !issue.startsWith('#'));
  return { scopes: rankScopes({ staged, allowed, used, tickets, packages: await packagesOf(project) }), issues };
}

async function packagesOf(project: Project): Promise<ScopeSources['packages']> {
  try {
    const found = project.config.packages ? await listPackages(project) : await findWorkspaces(project.files);
    return found.flatMap(({ name, folder }) => (name ? [{ name, folder }] : []));
  } catch (thrown) {
    // The commit may be the very one that fixes a manifest.
    if (thrown instanceof TagwrightError) return [];
    throw thrown;
  }
}
