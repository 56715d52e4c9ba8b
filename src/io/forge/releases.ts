import * as v from 'valibot';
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
  readonly url: string;
  /** Set while it is a draft. */
  readonly draftId?: number;
}

const gitlabRelease = v.pipe(
  v.object({ _links: v.object({ self: v.string() }) }),
  v.transform(({ _links }) => ({ url: _links.self })),
);

// Gitea's releases are modelled on GitHub's.
const githubRelease = v.pipe(
  v.object({ id: v.number(), tag_name: v.string(), html_url: v.string(), draft: v.boolean() }),
  v.transform(({ id, tag_name, html_url, draft }) => ({
    tag: tag_name,
    url: html_url,
    draftId: draft ? id : undefined,
  })),
);

export async function findRelease(forge: Forge, tag: string): Promise<HostedRelease | undefined> {
  if (forge.kind === 'gitlab') return lookUp(forge, `releases/${encodeURIComponent(tag)}`, gitlabRelease);
  const published = await lookUp(forge, `releases/tags/${encodeURIComponent(tag)}`, githubRelease);
  if (published) return published;
  // A draft is not found by its tag, and GitHub would take a second one.
  for await (const page of pages(forge, forge.kind === 'gitea' ? 'releases?draft=true' : 'releases', githubRelease)) {
    const draft = page.find((release) => release.tag === tag);
    if (draft) return draft;
  }
  return undefined;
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

/** Its notes stay, as someone may have edited them. */
export function publishDraft(forge: Forge, id: number, release: NewRelease): Promise<HostedRelease> {
  const body = { tag_name: release.tag, draft: false, ...latestMark(forge, release) };
  return ask(forge, { url: projectUrl(forge, `releases/${id}`), method: 'PATCH', body }, githubRelease);
}

function latestMark({ kind }: Forge, { latest, draft, prerelease }: NewRelease): { make_latest?: string } {
  return kind === 'github' ? { make_latest: String(latest && !draft && !prerelease) } : {};
}
