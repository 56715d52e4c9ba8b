import { noToken, unsupportedByForge } from '../core/errors/forge.js';
import { type Forge, hostOf, type Patience } from '../io/forge/forge.js';
import { findSite } from '../io/forge/site.js';
import { findAccess } from '../io/forge/token.js';
import type { Project } from './open.js';

export type ForgeJob = 'labels' | 'release' | 'draft';

const PATIENCE: Patience = { reply: 30_000, retry: 500, rateLimit: 60_000 };

/** Finds the host, the project and the token, and checks that they will do for the job. It asks no network. */
export function connectForge({ config, remote }: Project, job: ForgeJob = 'release', env = process.env): Forge {
  const site = findSite(remote()?.address, config.forge, env);
  if (job === 'draft' && site.kind === 'gitlab') {
    throw unsupportedByForge('GitLab has no draft releases.', 'Leave out --draft.');
  }
  const { elsewhere, ...access } = findAccess(site, env);
  // GitHub's GraphQL API, which labels come from, answers nobody without a token.
  const needsToken = job !== 'labels' || site.kind === 'github';
  if (needsToken && !access.token) throw noToken(hostOf(site), access.variable, elsewhere);
  return { ...site, ...access, patience: PATIENCE };
}
