// Gitea handles a pushed tag in the background. If the tag has a release by then, that clears its draft mark.
import { setTimeout as sleep } from 'node:timers/promises';
import * as v from 'valibot';
import { TagwrightError } from '../../core/errors/error.js';
import { draftPublished } from '../../core/errors/forge.js';
import { ask } from './ask.js';
import { type Forge, projectUrl } from './forge.js';
import { editRelease, type HostedRelease, type NewRelease, releaseFinder } from './releases.js';

/** How often a draft is looked at, where Gitea gave no sign. */
const LOOKS = 10;

const moment = v.pipe(v.string(), v.transform(Date.parse));
const activities = v.array(v.object({ op_type: v.string(), ref_name: v.string(), created: moment }));
const repository = v.object({ updated_at: moment });

/** Waits until Gitea has handled the push of `tags`. False where it gives no sign of that. */
export async function awaitTags(forge: Forge, tags: readonly string[]): Promise<boolean> {
  const { reply, retry } = forge.patience;
  try {
    for (const end = Date.now() + reply; Date.now() < end; ) {
      const isDone = await hasHandled(forge, tags);
      // Also after the sign, as its times are in whole seconds, and may be those of a push just before.
      await sleep(retry / 2);
      if (isDone) return true;
    }
  } catch (error) {
    // Before 1.20 there is no feed.
    if (!(error instanceof TagwrightError)) throw error;
  }
  return false;
}

/** Its first step puts the tag in the activity feed, and its last sets the repository's time of change. */
async function hasHandled(forge: Forge, tags: readonly string[]): Promise<boolean> {
  const feed = await ask(forge, { url: projectUrl(forge, 'activities/feeds?limit=50') }, activities);
  const pushed = feed.find(
    ({ op_type, ref_name }) => op_type === 'push_tag' && tags.includes(ref_name.replace(/^refs\/tags\//, '')),
  );
  return (
    pushed !== undefined && (await ask(forge, { url: projectUrl(forge) }, repository)).updated_at >= pushed.created
  );
}

/** Checks that a new draft is still one, and puts the mark back if it is not. */
export async function keepDraft(
  forge: Forge,
  release: NewRelease,
  made: HostedRelease,
  isSettled: boolean,
): Promise<HostedRelease | undefined> {
  const { reply, retry } = forge.patience;
  // A draft that came too soon all the same has a target, and is yet to lose its mark.
  const looks = made.target ? reply / retry : isSettled ? 1 : LOOKS;
  for (let look = 1; ; look++) {
    const found = await releaseFinder(forge)(release.tag);
    if (found && !found.draft) {
      const restored = await editRelease(forge, found, release);
      if (!restored.draft) throw draftPublished(restored.url);
      return restored;
    }
    if (look >= looks) return found;
    await sleep(retry);
  }
}
