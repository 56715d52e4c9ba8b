import { unknownForge, unsupportedByForge } from '../../core/errors/forge.js';
import { parseRemote, type Remote } from '../../core/notes/remote.js';
import type { Config } from '../../core/settings/config.js';
import type { Site } from './forge.js';

/** The project that a CI job runs for, and its API where the job names it. */
interface Job {
  readonly remote: Remote;
  readonly api?: string;
}

/** Finds the project from the remote's address. A CI job's variables fill in what that leaves open. */
export function findSite(address: string | undefined, settings: Config['forge'], env: NodeJS.ProcessEnv): Site {
  const own = address === undefined ? undefined : parseRemote(address, settings.kind);
  const job = [currentJob(env)].find((found) => found && (!own || isSameForge(own, found.remote)));
  const remote = own ?? job?.remote;
  const kind = settings.kind ?? job?.remote.kind ?? remote?.kind;
  if (!remote || !kind) throw unknownForge(remote?.host);
  if (kind === 'azure' || kind === 'bitbucket') {
    throw unsupportedByForge(
      `Labels and releases need GitHub, GitLab, Gitea or Forgejo, and ${remote.host} is none of them.`,
      'Leave out --publish and "bump.labels".',
    );
  }
  const api = (settings.apiUrl ?? job?.api ?? usualApi(kind, remote)).replace(/\/$/, '');
  return { kind, api, project: projectOf(kind, remote, api) };
}

function currentJob(env: NodeJS.ProcessEnv): Job | undefined {
  const job = (kind: Site['kind'], server?: string, project?: string, api = ''): Job | undefined => {
    const remote = server && project ? parseRemote(`${server}/${project}`, kind) : undefined;
    return remote && { remote, api: URL.canParse(api) ? api : undefined };
  };
  // The Actions of Gitea and Forgejo set GitHub's variables too.
  const isGitea = env.GITEA_ACTIONS || env.FORGEJO_ACTIONS || env.GITHUB_API_URL?.endsWith('/api/v1');
  return (
    job('gitlab', env.CI_SERVER_URL, env.CI_PROJECT_PATH, env.CI_API_V4_URL) ??
    job(isGitea ? 'gitea' : 'github', env.GITHUB_SERVER_URL, env.GITHUB_REPOSITORY, env.GITHUB_API_URL)
  );
}

/** A job may check out a project of another forge, and a runner may clone its own from an internal address. */
function isSameForge(own: Remote, job: Remote): boolean {
  return new URL(own.origin).hostname === new URL(job.origin).hostname || (!own.kind && own.path === job.path);
}

function usualApi(kind: Site['kind'], { origin, host, path }: Remote): string {
  if (kind === 'gitlab') return `${origin}/api/v4`;
  if (kind === 'gitea') return [origin, ...path.split('/').slice(0, -2), 'api/v1'].join('/');
  return host === 'github.com' || host.endsWith('.ghe.com') ? `https://api.${host}` : `${origin}/api/v3`;
}

/** A forge may be served from a folder of its host, which is no part of the project's name. */
function projectOf(kind: Site['kind'], { path }: Remote, api: string): string {
  if (kind !== 'gitlab') return path.split('/').slice(-2).join('/');
  const folder = new URL(api).pathname.slice(1).replace(/api\/v4$/, '');
  return path.startsWith(folder) ? path.slice(folder.length) : path;
}
