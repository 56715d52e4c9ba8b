import { inOrder } from '../../core/release/outgoing.js';
import { notesInBody } from '../../core/release/tag-message.js';
import { isStable } from '../../core/version/tag-format.js';
import { type Published, publishReleases } from '../../io/forge/publish.js';
import { tagBody } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import type { Delivery, DeliveryChoices } from './delivery.js';

/** Sees to it that the forge has each release, with its tag's notes. Earlier ones that it had already are not listed. */
export async function publish(
  repository: Repository,
  { forge, releases }: Delivery,
  { draft = false }: DeliveryChoices,
): Promise<Published[]> {
  if (!forge) return [];
  const wanted = inOrder(releases).map((tag) => ({
    tag: tag.name,
    notes: notesInBody(tagBody(repository, tag.name)),
    prerelease: !isStable(tag),
    draft,
    latest: tag.latest,
    onlyIfMissing: tag.isEarlier,
  }));
  return (await publishReleases(forge, wanted)).filter(
    ({ created }, index) => created || !wanted[index]?.onlyIfMissing,
  );
}
