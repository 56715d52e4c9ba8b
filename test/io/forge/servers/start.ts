import type { Forge } from '../../../../src/io/forge/forge.js';
import type { TestRepository } from '../../../support/repository.js';
import { gitea } from './gitea.js';
import { github } from './github.js';
import { gitlab } from './gitlab.js';
import { startServer } from './loopback.js';
import { type Hosted, type HostedPull, TOKEN } from './state.js';

export const KINDS = ['github', 'gitlab', 'gitea'] as const;

const SOFTWARE = {
  github: { serve: github, root: 'api/v3', variable: 'GH_ENTERPRISE_TOKEN' },
  gitlab: { serve: gitlab, root: 'api/v4', variable: 'GITLAB_TOKEN' },
  gitea: { serve: gitea, root: 'api/v1', variable: 'GITEA_TOKEN' },
};

/** A forge on the loopback address, which hosts team/app. */
export async function startForge(kind: (typeof KINDS)[number]) {
  const { serve, root, variable } = SOFTWARE[kind];
  const hosted: Hosted = { pulls: [], releases: [] };
  const server = await startServer(serve(hosted));
  const patience = { reply: 60_000, retry: 1, rateLimit: 5000 };
  const forge: Forge = { kind, api: `${server.origin}/${root}`, project: 'team/app', variable, token: TOKEN, patience };
  return {
    ...server,
    ...hosted,
    forge,
    env: { [variable]: TOKEN },
    addPull(labels: string[], landed: HostedPull['landed'], rest: Partial<HostedPull> = {}) {
      hosted.pulls.push({ number: hosted.pulls.length + 1, labels, landed, commits: [], updated: new Date(), ...rest });
    },
    /** Makes this the repository's forge. Pushes go to the bare repository that is returned. */
    host(repository: TestRepository, config: object = {}) {
      const bare = repository.addRemote();
      repository.git('remote', 'set-url', 'origin', `${server.origin}/team/app.git`);
      repository.git('remote', 'set-url', '--push', 'origin', bare.dir);
      repository.commit('chore: configure', { '.tagwrightrc.json': JSON.stringify({ forge: { kind }, ...config }) });
      return bare;
    },
  };
}
