import { gitCommand, ownCommand } from '../text/hints.js';
import { firstFew } from '../text/printable.js';
import { aroundClash, type Clash } from './clash.js';
import { defineError } from './error.js';

/** Where a release is pushed to. */
interface Place {
  readonly remote: string;
  readonly branch?: string;
}

const nameOf = ({ remote, branch }: Place): string => (branch === undefined ? remote : `${remote}/${branch}`);
const pull = ({ remote, branch }: Place): string =>
  gitCommand('pull', '--rebase', '--autostash', remote, ...(branch ? [branch] : []));
const routes = (): string =>
  [
    `Release with a tag and no commit: ${ownCommand('release', '--tag-only', '--push')}`,
    `Or make the release commit for a pull request, and release once that is merged: ${ownCommand('release', '--no-tag')}`,
  ].join('\n');

export const noRemote = defineError('no-remote', 1, () => ({
  message: 'There is no remote to push to.',
  hint: 'Leave out --push, or add one with: git remote add origin URL',
}));

export const fetchFailed = defineError('fetch-failed', 1, (remote: string, output: string) => ({
  message: `The releases on ${remote} could not be fetched: ${output.trim()}`,
  hint: "Check the network and Git's credentials, and run this again. No release was made.",
}));

export const tagsNotFetched = defineError('tags-not-fetched', 1, (remote: string, tag: string) => ({
  message: `${remote} has tags that this clone lacks, such as ${tag}, and a dry run fetches none.`,
  hint: `Fetch them with: ${gitCommand('fetch', '--tags', remote)}`,
}));

export const remoteMoved = defineError('remote-moved', 1, (place: Place, clash?: Clash) => ({
  message: `${nameOf(place)} has new commits, so nothing was released.`,
  hint: clash ? aroundClash(clash, pull(place)) : `Pull them, and then run this again: ${pull(place)}`,
}));

export const releasedElsewhere = defineError('released-elsewhere', 1, (place: Place, tags: readonly string[]) => ({
  message: `Another clone has already released ${firstFew(tags)} to ${place.remote}, so nothing was released from here.`,
  hint: `Pull that release with: ${pull(place)}`,
}));

export const tagDiffers = defineError('tag-differs', 1, (remote: string, tag: string, canUndo: boolean) => ({
  message: `${tag} points to another commit here than on ${remote}.`,
  hint: canUndo
    ? `Another clone made that release first. Undo yours with: ${ownCommand('release', '--undo')}`
    : `Replace yours with: ${gitCommand('fetch', '--force', remote, 'tag', tag)}`,
}));

export const commitsNotPushed = defineError('commits-not-pushed', 1, (place: Place) => ({
  message: `--tag-only pushes no commits, and the tag would point to one that ${nameOf(place)} lacks.`,
  hint: `Get your commits onto that branch first, by a pull request or with: ${gitCommand('push', place.remote, `HEAD:${place.branch}`)}`,
}));

/** Who refused a push: a rule that protects the branch, something else on the server, a hook here, or none. */
export type Obstacle = 'protection' | 'server' | 'hook' | 'other';

export const pushFailed = defineError(
  'push-failed',
  1,
  (place: Place, output: string, { obstacle, stays }: { readonly obstacle: Obstacle; readonly stays: boolean }) => {
    const refuser = obstacle === 'hook' ? 'the pre-push hook' : place.remote;
    const refusal = obstacle === 'protection' ? `${nameOf(place)} is protected` : `${refuser} rejected the push`;
    const undo = stays ? `, first undo the release: ${ownCommand('release', '--undo')}` : ':';
    const hints: Record<Obstacle, string> = {
      protection: `${stays ? `As it allows no direct push${undo}\n` : ''}${routes()}`,
      server: `Fix that, and run this again. If the branch is protected${undo}\n${routes()}`,
      hook: 'Fix that, and run this again.',
      other: 'Fix that, and run this again.',
    };
    const outcome = stays ? 'The release is made here, but' : 'The release was taken back, as';
    return { message: `${outcome} ${refusal}:\n${output.trim()}`, hint: hints[obstacle] };
  },
);
