import { compileBumpRules } from '../../../core/message/bump-rules.js';
import { highest } from '../../../core/message/level.js';
import type { BumpSettings } from '../../../core/settings/bump.js';
import { BUMPS } from '../../../core/settings/spelling.js';
import type { Commit } from '../../../core/version/history.js';
import type { Forge } from '../forge.js';
import { giteaListing } from './gitea.js';
import { githubLandings } from './github.js';
import { gitlabListing } from './gitlab.js';
import { assignPullRequests, type Landing } from './landing.js';
import { listedLandings } from './listing.js';

/** The commits, each with the merged pull request that brought it in. Whatever the forge can't answer throws. */
export async function readPullRequests(
  forge: Forge,
  commits: readonly Commit[],
  bump: BumpSettings,
): Promise<Commit[]> {
  const landings =
    forge.kind === 'github'
      ? await githubLandings(forge, commits)
      : await listedLandings(forge, forge.kind === 'gitlab' ? gitlabListing : giteaListing, commits);
  const { labels: rules } = compileBumpRules(bump);
  const rank = ({ pullRequest }: Landing): number =>
    BUMPS.indexOf(highest(rules.filter(({ test }) => pullRequest.labels.some(test)))?.bump ?? 'none');
  // Stacked requests, and those that fast-forward from branch to branch, land as one commit. The highest label wins.
  landings.sort((a, b) => rank(b) - rank(a) || a.pullRequest.number - b.pullRequest.number);
  return assignPullRequests(commits, landings);
}
