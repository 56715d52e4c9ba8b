import { kindOf } from '../../../core/stamp/kinds.js';
import { firstLine } from '../../../core/text/splice.js';
import type { Commit } from '../../../core/version/history.js';
import type { ChangedFile } from '../../../io/git/changed-files.js';
import { isChangelog, type SeenRelease } from './observed.js';
import { writtenVersion } from './short-tags.js';

type Written = Pick<SeenRelease, 'changed' | 'edits'>;

const RELEASE_WORDS = /\b(?:releas|bump|publish|version|prepar|changelog)|\d\.\d+\.\d/i;
const WORK = /^(?:feat|fix|perf|deps|refactor)\b/i;
const MOST_STEPS = 3;
const SAME_SITTING = 3600;

/**
 * The commits that may have been made for a release, newest first: the tagged one, or the tip of the branch that it
 * merged, and those right below it that talk of a release.
 */
export function likelySteps(tagged: Commit, untagged: (hash?: string) => Commit | undefined): Commit[] {
  const talks = (commit?: Commit): commit is Commit =>
    commit?.parents.length === 1 && RELEASE_WORDS.test(headerOf(commit));
  const steps = tagged.parents.length === 1 ? [tagged] : [];
  let next = untagged(tagged.parents.at(-1));
  for (; talks(next) && steps.length < MOST_STEPS; next = untagged(next.parents[0])) steps.push(next);
  return steps;
}

/** Tells the commits that only made the release from the work that it released. */
export function seenRelease(
  tags: SeenRelease['tags'],
  tagged: Commit,
  steps: readonly Commit[],
  writtenBy: (commit: Commit) => Written,
): Omit<SeenRelease, 'isRecent'> {
  const isOwn = (commit: Commit): boolean => {
    const [header, { changed, edits }] = [headerOf(commit), writtenBy(commit)];
    const namesVersion = tags.some((tag) => header.includes(writtenVersion(tag)));
    const stamped = new Set(edits.map(({ path }) => path));
    const isWritten = ({ path }: ChangedFile): boolean => stamped.has(path) || isChangelog(path);
    if (!changed.some(isWritten)) return namesVersion && commit === tagged && !WORK.test(header);
    // A fix that brings its own line for the changelog is still a fix.
    if (WORK.test(header)) return namesVersion && edits.length > 0;
    return RELEASE_WORDS.test(header) || changed.every((file) => isWritten(file) || kindOf(file.path));
  };
  const stamps = (commit: Commit): boolean => writtenBy(commit).edits.length > 0;
  // A tag that is set by hand may land on a chore after the commits that made the release.
  const isLate =
    steps[0] === tagged && !WORK.test(headerOf(tagged)) && !isOwn(tagged) && !stamps(tagged) && steps.some(stamps);
  const made = isLate ? steps.slice(1) : steps;
  const work = made.findIndex((commit) => !isOwn(commit));
  const own = work < 0 ? made : made.slice(0, work);
  const written = (own.length > 0 ? own : [tagged]).map(writtenBy);
  return { tags, own, start: own.at(-1)?.parents[0] ?? tagged.hash, ...together(written) };
}

/** Some tools release several packages in one go with a commit for each. */
export function joinSittings(releases: readonly SeenRelease[]): SeenRelease[] {
  const joined: SeenRelease[] = [];
  for (const older of releases) {
    const newer = joined.at(-1);
    const [tag] = older.tags;
    const isSame =
      newer?.start === tag.commit &&
      newer.tags[0].time - tag.time < SAME_SITTING &&
      older.own.length > 0 &&
      !older.tags.some(({ format }) => newer.tags.some((other) => other.format === format));
    if (!isSame) joined.push(older);
    else {
      const both = { own: [...newer.own, ...older.own], start: older.start, ...together([newer, older]) };
      joined.splice(-1, 1, { ...newer, ...both, tags: [...newer.tags, ...older.tags] });
    }
  }
  return joined;
}

export function headerOf({ message }: Commit): string {
  return firstLine(message).trim();
}

/** `steps` are newest first. */
function together(steps: readonly Written[]): Written {
  const files = new Map<string, ChangedFile>();
  for (const file of steps.flatMap(({ changed }) => changed)) {
    files.set(file.path, { ...file, after: files.get(file.path)?.after ?? file.after });
  }
  return { changed: [...files.values()], edits: steps.flatMap(({ edits }) => edits) };
}
