import * as v from 'valibot';
import { failedWith } from '../../core/errors/error.js';
import { forgeDenied } from '../../core/errors/forge.js';
import { once } from '../../core/text/remembered.js';
import { ask, lookUp, pages } from './ask.js';
import { type Forge, projectUrl } from './forge.js';

export interface NewRelease {
  /** A tag that the forge already has. */
  readonly tag: string;
  readonly notes: string;
  readonly prerelease: boolean;
  readonly draft: boolean;
  /** Whether GitHub shows it as the latest release. The other forges decide that themselves. */
  readonly latest: boolean;
}

export interface HostedRelease {
  /** GitLab's have none. */
  readonly id?: number;
  readonly tag: string;
  readonly url: string;
  readonly draft: boolean;
  /** The branch that its tag would be made from. Gitea fills that in only where it has no record of the tag. */
  readonly target?: string | null;
}

/** GitHub links to the page after the 1,000th release, and refuses it. It lists drafts before the others. */
const GITHUB_LISTS = 1000;

const gitlabRelease = v.pipe(
  v.object({ tag_name: v.string(), _links: v.object({ self: v.string() }) }),
  v.transform(({ tag_name, _links }) => ({ tag: tag_name, url: _links.self, draft: false })),
);

// Gitea's releases are modelled on GitHub's.
const githubRelease = v.pipe(
  v.object({
    id: v.number(),
    tag_name: v.string(),
    html_url: v.string(),
    draft: v.boolean(),
    target_commitish: v.nullish(v.string()),
  }),
  v.transform(({ id, tag_name, html_url, draft, target_commitish: target }) => ({
    id,
    tag: tag_name,
    url: html_url,
    draft,
    target,
  })),
);

/** Finds the releases of several tags, and reads the list of drafts only once. */
export function releaseFinder(forge: Forge): (tag: string) => Promise<HostedRelease | undefined> {
  if (forge.kind === 'gitlab') return (tag) => findOnGitLab(forge, tag);
  const listed = once(() => listDrafts(forge));
  // A draft is not found by its tag, and GitHub would take a second one.
  return async (tag) =>
    (await lookUp(forge, `releases/tags/${encodeURIComponent(tag)}`, githubRelease)) ??
    (await listed()).find((release) => release.tag === tag);
}

function findOnGitLab(forge: Forge, tag: string): Promise<HostedRelease | undefined> {
  return lookUp(forge, `releases/${encodeURIComponent(tag)}`, gitlabRelease).catch((error: unknown) => {
    // Older servers answer 403 for a release that is missing. A token that is at fault shows in the next request.
    if (failedWith(error, forgeDenied)) return undefined;
    throw error;
  });
}

async function listDrafts(forge: Forge): Promise<HostedRelease[]> {
  const listed: HostedRelease[] = [];
  for await (const page of pages(forge, forge.kind === 'gitea' ? 'releases?draft=true' : 'releases', githubRelease)) {
    if (listed.push(...page) >= GITHUB_LISTS && forge.kind === 'github') break;
  }
  return listed;
}

export function createRelease(forge: Forge, release: NewRelease): Promise<HostedRelease> {
  const { tag, notes, prerelease, draft } = release;
  const request = { url: projectUrl(forge, 'releases'), method: 'POST', once: true } as const;
  const names = { tag_name: tag, name: tag };
  return forge.kind === 'gitlab'
    ? ask(forge, { ...request, body: { ...names, description: notes } }, gitlabRelease)
    : ask(
        forge,
        { ...request, body: { ...names, body: notes, prerelease, draft, ...latestMark(forge, release) } },
        githubRelease,
      );
}

/** Sets or clears the draft mark. The notes stay, as someone may have edited them. */
export function editRelease(forge: Forge, { id }: HostedRelease, release: NewRelease): Promise<HostedRelease> {
  const body = { tag_name: release.tag, draft: release.draft, ...latestMark(forge, release) };
  return ask(forge, { url: projectUrl(forge, `releases/${id}`), method: 'PATCH', body }, githubRelease);
}

function latestMark({ kind }: Forge, { latest, draft, prerelease }: NewRelease): { make_latest?: string } {
  return kind === 'github' ? { make_latest: String(latest && !draft && !prerelease) } : {};
}
