import type { Config } from '../settings/config.js';

export type ForgeKind = NonNullable<Config['forge']['kind']>;

/** Where a repository is on the web. No part holds a user name, a password or a token. */
export interface Remote {
  /** Undefined where neither the address nor the `forge.kind` setting tells. */
  readonly kind?: ForgeKind;
  /** `https://example.com:8443`, and the folder that the forge is served from, where that is known. */
  readonly origin: string;
  /** `example.com:8443` */
  readonly host: string;
  /** `group/subgroup/project`, encoded as in a URL. */
  readonly path: string;
  /** The repository's page: the origin, then the path. */
  readonly url: string;
}

// Git takes `host:path` for SSH where no slash comes before the colon. One letter is a Windows drive.
const SCP_LIKE = /^((?:[^/]*@)?(?:\[[^\]/]+\]|[^:/@\\]{2,})):(?!\/\/)\/?(.+)$/;
const PROTOCOL = /^(?:git\+)?(https?|ssh|git)(?:\+git)?:\/\//i;

// The hosts that serve SSH in a forge's place, and the `github.com-work` aliases that pick an SSH key.
const SSH_HOST = /^(?:ssh\.|altssh\.)?(github\.com|gitlab\.com|bitbucket\.org|dev\.azure\.com)(?:[-_][\w-]+)?$/;

const KINDS: readonly (readonly [ForgeKind, RegExp])[] = [
  ['github', /(?:^|\.)github[.-]|\.ghe\.com$/],
  ['gitlab', /(?:^|\.)gitlab[.-]/],
  ['bitbucket', /(?:^|\.)bitbucket[.-]/],
  ['gitea', /(?:^|\.)(?:gitea|forgejo)[.-]|^codeberg\.org$/],
  ['azure', /^dev\.azure\.com$|\.visualstudio\.com$/],
];

/** Reads a remote's address in any spelling that Git takes. A folder on disk is not on the web, and gives nothing. */
export function parseRemote(address: string, configuredKind?: ForgeKind): Remote | undefined {
  const url = asUrl(address.trim());
  // An @ in the path is the end of a password that has a slash in it.
  if (!url || url.pathname.includes('@')) return undefined;
  const segments = url.pathname.split('/').filter(Boolean);
  const written = segments.join('/').replace(/\.git$/, '');
  if (!url.hostname || !written) return undefined;

  const overHttp = url.protocol.startsWith('http');
  const name = overHttp ? url.hostname : sshWebHost(url.hostname.toLowerCase());
  const kind = configuredKind ?? (segments.includes('_git') ? 'azure' : KINDS.find(([, is]) => is.test(name))?.[0]);
  // The port of SSH says nothing of the web server's.
  const host = overHttp ? url.host : name;
  const origin = `${overHttp ? url.protocol : 'https:'}//${host}`;
  const path = webPath(written, kind, name);
  return { kind, origin, host, path, url: `${origin}/${path}` };
}

/** The same repository on a forge whose home page is `root`. An SSH address has no folder, and a web address has. */
export function servedFrom(remote: Remote, root: string): Remote {
  const { origin: server, host, pathname } = new URL(root);
  const folder = pathname.replace(/\/+$/, '');
  const path = `/${remote.path}`.startsWith(`${folder}/`) ? remote.path.slice(folder.length) : remote.path;
  // On its own, a name is no project: the folder was an owner of the same name.
  const project = path.includes('/') ? path : remote.path;
  return { ...remote, origin: `${server}${folder}`, host, path: project, url: `${server}${folder}/${project}` };
}

function asUrl(address: string): URL | undefined {
  const url = PROTOCOL.test(address) ? address.replace(PROTOCOL, '$1://') : address.replace(SCP_LIKE, 'ssh://$1/$2');
  return PROTOCOL.test(url) && URL.canParse(url) ? new URL(url) : undefined;
}

function sshWebHost(name: string): string {
  return name === 'vs-ssh.visualstudio.com' ? 'dev.azure.com' : name.replace(SSH_HOST, '$1');
}

/** Azure and Bitbucket Data Center show a repository at another path than they serve it from. */
function webPath(path: string, kind: ForgeKind | undefined, hostName: string): string {
  if (kind === 'azure') return path.replace(/^v3\/([^/]+\/[^/]+)\/([^/]+)$/, '$1/_git/$2');
  if (kind !== 'bitbucket' || hostName === 'bitbucket.org') return path;
  const [, context = '', owner = '', name] = /^(?:(.*\/)?scm\/)?([^/]+)\/([^/]+)$/.exec(path) ?? [];
  if (!name) return path;
  return `${context}${owner.startsWith('~') ? `users/${owner.slice(1)}` : `projects/${owner.toUpperCase()}`}/repos/${name}`;
}
