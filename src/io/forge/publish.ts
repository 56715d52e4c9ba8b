import { setTimeout as sleep } from 'node:timers/promises';
import { failedWith } from '../../core/errors/error.js';
import { forgeRejected, forgeUnavailable } from '../../core/errors/forge.js';
import { once } from '../../core/text/remembered.js';
import type { Forge, Site } from './forge.js';
import { awaitTags, keepDraft } from './gitea-drafts.js';
import { createRelease, editRelease, type HostedRelease, type NewRelease, releaseFinder } from './releases.js';

export interface WantedRelease extends NewRelease {
  /** Leaves a draft as it is, where it would otherwise be published. */
  readonly onlyIfMissing?: boolean;
  /** The release is skipped unless this tag has one. */
  readonly follows?: string;
}

export interface Published extends Pick<HostedRelease, 'tag' | 'url' | 'draft'> {
  /** False where the forge already had a release for the tag. */
  readonly created: boolean;
}

// GitHub and GitLab refuse longer notes. Gitea on MySQL keeps them in a column of 64 KiB.
const MAX_NOTES_BYTES: Readonly<Record<Site['kind'], number>> = { github: 125_000, gitlab: 1_000_000, gitea: 65_535 };
const GITEA_ATTEMPTS = 3;
const CUT_SHORT = "\n\nThese notes are cut short. The tag's message has them all.";

/** Sees to it that each tag has one release on the forge. One that is there stays as it is, but a draft is published. */
export async function publishReleases(forge: Forge, wanted: readonly WantedRelease[]): Promise<Published[]> {
  const find = releaseFinder(forge);
  const hosted = new Map<string, HostedRelease | undefined>();
  for (const { tag } of wanted) hosted.set(tag, await find(tag));
  // An earlier tag came with another push, so its sign says nothing of the last one.
  const missing = wanted.filter(({ tag }) => !hosted.get(tag));
  const fresh = missing.filter(({ onlyIfMissing }) => !onlyIfMissing);
  const tags = (fresh.length > 0 ? fresh : missing).map(({ tag }) => tag);
  const settle = once(() => awaitTags(forge, tags));
  const published: Published[] = [];
  for (const release of wanted) {
    const existing = hosted.get(release.tag);
    if (!existing && release.follows && !(await find(release.follows))) continue;
    const publishesDraft = existing?.draft && !release.draft && !release.onlyIfMissing;
    const found = publishesDraft ? await editRelease(forge, existing, release) : existing;
    const { url, draft, created } = found ? { ...found, created: false } : await create(forge, release, settle);
    published.push({ tag: release.tag, url, draft, created });
  }
  return published;
}

type Made = HostedRelease & Pick<Published, 'created'>;

async function create(forge: Forge, release: NewRelease, settle: () => Promise<boolean>): Promise<Made> {
  if (forge.kind !== 'gitea') return createOnce(forge, release);
  if (release.draft) {
    const isSettled = await settle();
    const made = await createOnce(forge, release);
    return made.created ? { ...made, ...(await keepDraft(forge, release, made, isSettled)) } : made;
  }
  return createOnce(forge, release).catch(async (error: unknown) => {
    // Until it has handled the push, Gitea may call the repository empty, or run into its own record of the tag.
    if (failedWith(error, forgeRejected) && (await settle())) return createOnce(forge, release);
    throw error;
  });
}

async function createOnce(forge: Forge, release: NewRelease, attempt = 1): Promise<Made> {
  try {
    const notes = fitted(release.notes, MAX_NOTES_BYTES[forge.kind]);
    return { ...(await createRelease(forge, { ...release, notes })), created: true };
  } catch (error) {
    if (!failedWith(error, forgeUnavailable, forgeRejected)) throw error;
    // The reply may have been lost after the release was made, or another job may have made it meanwhile.
    const made = await releaseFinder(forge)(release.tag).catch(() => Promise.reject(error));
    const isLost = failedWith(error, forgeUnavailable);
    if (made) return { ...made, created: isLost };
    // A busy Gitea fails now and then. It has one record for each tag, so another try cannot make a second release.
    if (!isLost || forge.kind !== 'gitea' || attempt === GITEA_ATTEMPTS) throw error;
    await sleep(forge.patience.retry * attempt);
    return createOnce(forge, release, attempt + 1);
  }
}

function fitted(notes: string, maxBytes: number): string {
  const bytes = Buffer.from(notes);
  if (bytes.length <= maxBytes) return notes;
  const lastWholeLine = bytes.lastIndexOf('\n', maxBytes - CUT_SHORT.length);
  return `${bytes.toString('utf8', 0, Math.max(lastWholeLine, 0))}${CUT_SHORT}`.trimStart();
}
