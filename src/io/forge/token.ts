import { malformedToken } from '../../core/errors/forge.js';
import type { Access, Site } from './forge.js';

interface TokenSource {
  readonly variables: readonly [string, ...string[]];
  /** The variables that name the token's host. */
  readonly hosts: readonly string[];
  /** The hosts that it may be for where none of those is set. */
  readonly otherwise?: RegExp;
}

export interface FoundAccess extends Access {
  /** A variable that holds a token of another host. */
  readonly elsewhere?: string;
}

const ANY_HOST = /./;
const ACTIONS = ['GITHUB_SERVER_URL', 'GITHUB_API_URL'];
const GITLAB_CI = ['CI_SERVER_URL', 'CI_API_V4_URL'];

// The names are those of the forges' own command-line tools and CI systems. The first that fits is used.
const SOURCES: Readonly<Record<Site['kind'], readonly [TokenSource, ...TokenSource[]]>> = {
  github: [
    {
      variables: ['GH_ENTERPRISE_TOKEN', 'GITHUB_ENTERPRISE_TOKEN'],
      hosts: ['GH_HOST'],
      otherwise: /^(?!github\.com$|.*\.ghe\.com$)/,
    },
    { variables: ['GH_TOKEN', 'GITHUB_TOKEN'], hosts: ACTIONS, otherwise: /^github\.com$|\.ghe\.com$/ },
  ],
  gitlab: [
    { variables: ['GITLAB_TOKEN', 'GL_TOKEN'], hosts: ['GITLAB_HOST'], otherwise: ANY_HOST },
    { variables: ['CI_JOB_TOKEN'], hosts: GITLAB_CI },
  ],
  gitea: [
    {
      variables: ['GITEA_TOKEN', 'FORGEJO_TOKEN'],
      hosts: ['GITEA_SERVER_URL', 'FORGEJO_SERVER_URL', 'FORGEJO_API_URL'],
      otherwise: ANY_HOST,
    },
    { variables: ['GITHUB_TOKEN'], hosts: ACTIONS },
  ],
};

/** The token that belongs to the site's host, if there is one. */
export function findAccess({ kind, api }: Site, env: NodeJS.ProcessEnv): FoundAccess {
  const host = forgeName(api);
  const isSet = (variable: string): boolean => Boolean(env[variable]?.trim());
  const fits = ({ hosts, otherwise }: TokenSource): boolean => {
    const named = hosts.filter(isSet).map((variable) => forgeName(env[variable] ?? ''));
    return named.length > 0 ? named.includes(host) : otherwise?.test(host) === true;
  };
  const sources = SOURCES[kind];
  const own = sources.filter(fits).flatMap(({ variables }) => variables);
  const variable = own.find(isSet);
  if (!variable) {
    const [{ variables, hosts }] = sources;
    const elsewhere = sources.flatMap((source) => source.variables).find(isSet);
    return { variable: own[0] ?? `${hosts[0]} to that host, and ${variables[0]}`, elsewhere };
  }
  const token = env[variable]?.trim() ?? '';
  // fetch would refuse such a header in an error that quotes it.
  if (/[^!-~]/.test(token)) throw malformedToken(variable);
  return { variable, token };
}

/** The host in an address or a bare name. GitHub's own API is on a subdomain of the forge. */
function forgeName(address: string): string {
  const url = address.includes('://') ? address : `https://${address}`;
  return URL.canParse(url) ? new URL(url).host.replace(/^api\.(?=github\.com$|.*\.ghe\.com$)/, '') : address;
}
