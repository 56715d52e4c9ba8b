import { TagwrightError } from '../../core/errors/error.js';
import { forgeRejected, forgeUnavailable } from '../../core/errors/forge.js';
import type { Forge, Site } from './forge.js';
import { createRelease, findRelease, type NewRelease, publishDraft } from './releases.js';

export interface Published {
  readonly url: string;
  /** False where the forge already had a release for the tag. */
  readonly created: boolean;
}

// GitHub and GitLab refuse longer notes. Gitea on MySQL keeps them in a column of 64 KiB.
const MAX_NOTES_BYTES: Readonly<Record<Site['kind'], number>> = { github: 125_000, gitlab: 1_000_000, gitea: 65_535 };
const CUT_SHORT = "\n\nThese notes are cut short. The tag's message has them all.";

/** Sees to it that the tag has one release on the forge. One that is there stays as it is, but a draft is published. */
export async function publishRelease(forge: Forge, release: NewRelease): Promise<Published> {
  const existing = await findRelease(forge, release.tag);
  if (existing) {
    const { draftId } = existing;
    const { url } = draftId === undefined || release.draft ? existing : await publishDraft(forge, draftId, release);
    return { url, created: false };
  }
  try {
    const { url } = await createRelease(forge, {
      ...release,
      notes: fitted(release.notes, MAX_NOTES_BYTES[forge.kind]),
    });
    return { url, created: true };
  } catch (error) {
    // The reply may have been lost after the release was made, or another job may have made it meanwhile.
    const code = error instanceof TagwrightError ? error.code : undefined;
    const mayExist = code === forgeUnavailable.code || code === forgeRejected.code;
    const made = mayExist && (await findRelease(forge, release.tag).catch(() => undefined));
    if (!made) throw error;
    return { url: made.url, created: code === forgeUnavailable.code };
  }
}

function fitted(notes: string, maxBytes: number): string {
  const bytes = Buffer.from(notes);
  if (bytes.length <= maxBytes) return notes;
  const lastWholeLine = bytes.lastIndexOf('\n', maxBytes - CUT_SHORT.length);
  return `${bytes.toString('utf8', 0, Math.max(lastWholeLine, 0))}${CUT_SHORT}`.trimStart();
}
