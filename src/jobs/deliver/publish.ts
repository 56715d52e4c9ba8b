import { failedWith } from '../../core/errors/error.js';
import { shallowHistory } from '../../core/errors/repository.js';
import { inOrder } from '../../core/release/outgoing.js';
import { notesInBody } from '../../core/release/tag-message.js';
import { isStable } from '../../core/version/tag-format.js';
import { type Published, publishReleases, type WantedRelease } from '../../io/forge/publish.js';
import { tagBody } from '../../io/git/refs.js';
import { openNotes } from '../../project/notes.js';
import type { Project } from '../../project/open.js';
import { findSubjects } from '../changelog/subjects.js';
import type { Delivery, DeliveryChoices } from './delivery.js';

/** Sees to it that the forge has each release. Earlier ones that it had already are not listed. */
export async function publish(
  { project, forge, releases }: Delivery,
  { draft = false }: DeliveryChoices,
): Promise<Published[]> {
  if (!forge) return [];
  const wanted: WantedRelease[] = [];
  for (const release of inOrder(releases)) {
    const { name: tag, latest, follows, isEarlier: onlyIfMissing } = release;
    const notes = await notesOf(project, tag);
    wanted.push({ tag, notes, prerelease: !isStable(release), draft, latest, follows, onlyIfMissing });
  }
  const earlier = releases.filter(({ isEarlier }) => isEarlier).map(({ name }) => name);
  return (await publishReleases(forge, wanted)).filter(({ tag, created }) => created || !earlier.includes(tag));
}

/** The notes in the tag. One that was made by hand may have none, and gets those of its commits. */
async function notesOf(project: Project, tag: string): Promise<string> {
  const body = tagBody(project.repository, tag);
  // A tag that this run made is not among the project's, and has what notes there are.
  if (body.trim() || !project.tags().some(({ name }) => name === tag)) return notesInBody(body);
  try {
    const writeNotes = await openNotes(project);
    const subjects = await findSubjects(project, { to: tag });
    return Array.from(subjects, (subject) => writeNotes(subject).body.trim()).join('\n\n');
  } catch (error) {
    if (failedWith(error, shallowHistory)) return '';
    throw error;
  }
}
