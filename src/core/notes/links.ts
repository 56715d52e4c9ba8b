import type { ForgeKind, Remote } from './remote.js';

/** A tag, or a commit by its hash. */
export interface Revision {
  readonly kind: 'tag' | 'commit';
  readonly name: string;
}

/** The addresses of a repository's pages on its forge. */
export interface Links {
  readonly commit: (hash: string) => string;
  readonly compare: (from: Revision, to: Revision) => string;
  readonly pullRequest: (number: string) => string;
  /** Undefined where the forge tracks no issues. */
  readonly issue?: (number: string) => string;
  /** The links of `owner/name` on the same forge, where a message can write `owner/name#12`. */
  readonly sibling?: (path: string) => Links | undefined;
  /** What stands before a pull request's number. */
  readonly pullRequestSign: '#' | '!';
}

const FORGES: Readonly<Record<ForgeKind, (remote: Remote) => Links>> = {
  github: (remote) => likeGitHub(remote, remote.url, 'pull'),
  gitea: (remote) => likeGitHub(remote, remote.url, 'pulls'),
  gitlab: (remote) => ({ ...likeGitHub(remote, `${remote.url}/-`, 'merge_requests'), pullRequestSign: '!' }),
  bitbucket: (remote) => (remote.host === 'bitbucket.org' ? bitbucketCloud(remote) : bitbucketDataCenter(remote)),
  azure,
};

/** Undefined for an unknown forge: no link is better than a dead one. */
export function linksOf(remote: Remote | undefined): Links | undefined {
  return remote?.kind && FORGES[remote.kind](remote);
}

function likeGitHub(remote: Remote, pages: string, pullRequests: string): Links {
  const inPath = ({ name }: Revision): string => name.split('/').map(encodeURIComponent).join('/');
  return {
    commit: (hash) => `${pages}/commit/${hash}`,
    compare: (from, to) => `${pages}/compare/${inPath(from)}...${inPath(to)}`,
    pullRequest: (number) => `${pages}/${pullRequests}/${number}`,
    issue: (number) => `${pages}/issues/${number}`,
    sibling: (path) => linksOf({ ...remote, path, url: `${remote.origin}/${path}` }),
    pullRequestSign: '#',
  };
}

function bitbucketCloud({ url }: Remote): Links {
  return {
    commit: (hash) => `${url}/commits/${hash}`,
    // The newer comes first, and a carriage return parts the two.
    compare: (from, to) => `${url}/branches/compare/${encodeURIComponent(`${to.name}\r${from.name}`)}`,
    pullRequest: (number) => `${url}/pull-requests/${number}`,
    issue: (number) => `${url}/issues/${number}`,
    pullRequestSign: '#',
  };
}

function bitbucketDataCenter({ url }: Remote): Links {
  const ref = ({ kind, name }: Revision): string => encodeURIComponent(kind === 'tag' ? `refs/tags/${name}` : name);
  return {
    commit: (hash) => `${url}/commits/${hash}`,
    compare: (from, to) => `${url}/compare/commits?sourceBranch=${ref(to)}&targetBranch=${ref(from)}`,
    pullRequest: (number) => `${url}/pull-requests/${number}`,
    pullRequestSign: '#',
  };
}

function azure({ url }: Remote): Links {
  const version = ({ kind, name }: Revision): string => `${kind === 'tag' ? 'GT' : 'GC'}${encodeURIComponent(name)}`;
  return {
    commit: (hash) => `${url}/commit/${hash}`,
    compare: (from, to) => `${url}/branchCompare?baseVersion=${version(from)}&targetVersion=${version(to)}`,
    pullRequest: (number) => `${url}/pullrequest/${number}`,
    // Work items belong to the project, not to the repository.
    issue: (number) => `${url.replace(/\/_git\/.*/, '')}/_workitems/edit/${number}`,
    pullRequestSign: '!',
  };
}
