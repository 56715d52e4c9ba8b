import { unknownForge, unsupportedByForge } from '../../core/errors/forge.js';
import { parseRemote, type Remote, servedFrom } from '../../core/notes/remote.js';
import type { Config } from '../../core/settings/config.js';
import type { Site } from './forge.js';

type Settings = Config['forge'];

/** The project that a CI job runs for, and its API where the job names it. */
interface Job {
  readonly remote: Remote;
  readonly api?: string;
}

const API_FOLDER = /\/api\/v\d\/?$/;

/** Where the repository's pages are. The settings and a CI job's variables fill in what its address leaves open. */
export function findPages(address: string | undefined, settings: Settings, env: NodeJS.ProcessEnv): Remote | undefined {
  const own = address === undefined ? undefined : parseRemote(address, settings.kind);
  const job = jobOf(own, env)?.remote;
  const found = own ?? job;
  if (!found) return undefined;
  const remote = { ...found, kind: settings.kind ?? job?.kind ?? found.kind };
  const { apiUrl = '' } = settings;
  const isWebAddress = /^(?:git\+)?https?:/i.test(address ?? '');
  // A web address is the forge's own, even where its API is reached another way.
  const isBesideApi = API_FOLDER.test(apiUrl) && (!isWebAddress || new URL(apiUrl).origin === remote.origin);
  if (isBesideApi) return servedFrom(remote, apiUrl.replace(API_FOLDER, ''));
  if (job) return servedFrom(remote, job.origin);
  // Gitea has no subgroups, so whatever stands before the owner is its folder.
  const folders = remote.kind === 'gitea' ? remote.path.split('/').slice(0, -2) : [];
  return servedFrom(remote, [remote.origin, ...folders].join('/'));
}

/** Finds the project and its API. */
export function findSite(address: string | undefined, settings: Settings, env: NodeJS.ProcessEnv): Site {
  const remote = findPages(address, settings, env);
  const kind = remote?.kind;
  if (!remote || !kind) throw unknownForge(remote?.host);
  if (kind === 'azure' || kind === 'bitbucket') {
    throw unsupportedByForge(
      `Labels and releases need GitHub, GitLab, Gitea or Forgejo, and ${remote.host} is none of them.`,
      'Leave out --publish and "bump.labels".',
    );
  }
  const api = (settings.apiUrl ?? jobOf(remote, env)?.api ?? usualApi(kind, remote)).replace(/\/$/, '');
  // A forge may be served from a folder of its host, which is no part of the project's name.
  const project =
    kind === 'gitlab'
      ? servedFrom(remote, api.replace(API_FOLDER, '')).path
      : remote.path.split('/').slice(-2).join('/');
  return { kind, api, project };
}

/** A job may check out a project of another forge, and a runner may clone its own from an internal address. */
function jobOf(own: Remote | undefined, env: NodeJS.ProcessEnv): Job | undefined {
  const job = currentJob(env);
  if (!job || !own) return job;
  const isSameHost = new URL(own.origin).hostname === new URL(job.remote.origin).hostname;
  return isSameHost || (!own.kind && own.path === job.remote.path) ? job : undefined;
}

function currentJob(env: NodeJS.ProcessEnv): Job | undefined {
  const job = (kind: Site['kind'], server?: string, project?: string, api = ''): Job | undefined => {
    if (!server || !project || !URL.canParse(server)) return undefined;
    const remote = parseRemote(`${server}/${project}`, kind);
    return remote && { remote: servedFrom(remote, server), api: URL.canParse(api) ? api : undefined };
  };
  // The Actions of Gitea and Forgejo set GitHub's variables too.
  const isGitea = env.GITEA_ACTIONS || env.FORGEJO_ACTIONS || env.GITHUB_API_URL?.endsWith('/api/v1');
  return (
    job('gitlab', env.CI_SERVER_URL, env.CI_PROJECT_PATH, env.CI_API_V4_URL) ??
    job(isGitea ? 'gitea' : 'github', env.GITHUB_SERVER_URL, env.GITHUB_REPOSITORY, env.GITHUB_API_URL)
  );
}

function usualApi(kind: Site['kind'], { origin, host }: Remote): string {
  if (kind !== 'github') return `${origin}/api/${kind === 'gitlab' ? 'v4' : 'v1'}`;
  return host === 'github.com' || host.endsWith('.ghe.com') ? `https://api.${host}` : `${origin}/api/v3`;
}
