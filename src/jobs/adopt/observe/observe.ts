import { versionEdits } from '../../../core/release/version-edits.js';
import { remembered } from '../../../core/text/remembered.js';
import type { Commit } from '../../../core/version/history.js';
import { isStable } from '../../../core/version/tag-format.js';
import { type ChangedFile, readChangedFiles, readTexts } from '../../../io/git/changed-files.js';
import { readCommits } from '../../../io/git/log.js';
import { findCommit } from '../../../io/git/refs.js';
import type { Project } from '../../../project/open.js';
import { type Family, isChangelog, isLockfile, type Observed, type SeenRelease, type SeenTag } from './observed.js';
import { joinSittings, likelySteps, seenRelease } from './release-commits.js';
import { familiesOf, hasShortTags } from './short-tags.js';

type Tags = SeenRelease['tags'];

const MOST_COMMITS = 20_000;
const LAST_OF_ALL = 30;
const LAST_OF_FAMILY = 3;
const MOST_RELEASES = 100;
const MOST_FILES = 600;
/** Enough to tell a release's own commit from work. */
const FEW_FILES = 12;
const LAST_IN_FULL = 5;
const MOST_BYTES = 256 * 1024;

/** Reads the last releases that the project's commit reaches, with five git processes however many there are. */
export function observe({ repository, head, tags }: Project, history?: readonly Commit[]): Observed {
  const tip = findCommit(repository, head);
  const known = history
    ?.slice(0, MOST_COMMITS)
    .map(({ hash, parents, author, time, message }) => ({ hash, parents, author, time, message }));
  const commits =
    tip && tags().length > 0 ? (known ?? readCommits(repository, { include: [tip], limit: MOST_COMMITS })) : [];
  const positions = new Map(commits.map(({ hash }, position) => [hash, position]));
  const commitAt = (hash = ''): Commit | undefined => commits[positions.get(hash) ?? -1];
  const reached = tags().flatMap((tag) => {
    const commit = commitAt(tag.commit);
    return commit ? [{ ...tag, time: commit.time, position: positions.get(tag.commit) ?? 0 }] : [];
  });
  const families = familiesOf(reached.sort((a, b) => a.position - b.position));
  const isTagged = new Set(families.flatMap((family) => family.tags.map(({ commit }) => commit)));

  const sample = lastReleases(families).map((made) => {
    const tagged = commitAt(made[0].commit) as Commit;
    return {
      made,
      tagged,
      steps: likelySteps(tagged, (hash = '') => (isTagged.has(hash) ? undefined : commitAt(hash))),
    };
  });
  // A shallow clone's oldest commit has no parent here.
  const changes = readChangedFiles(
    repository,
    sample.flatMap(({ tagged, steps }) => [tagged, ...steps]),
  );
  const telling = tellingCommits(families);
  const inFull = new Set(
    sample.flatMap(({ tagged, steps }) => (telling.has(tagged.hash) ? [tagged, ...steps].map(({ hash }) => hash) : [])),
  );
  const comparable = remembered((hash: string) =>
    (changes.get(hash) ?? []).filter(mayHoldVersion).slice(0, inFull.has(hash) ? MOST_FILES : FEW_FILES),
  );
  const blobs = [...changes.keys()].flatMap(comparable).flatMap(({ before = '', after }) => [before, after]);
  const texts = readTexts(repository, blobs, MOST_BYTES);

  const releases = sample.map(({ made, tagged, steps }, age) => {
    const versions = made.map(({ version }) => version.version);
    const writtenBy = remembered(({ hash }: Commit) => ({
      changed: changes.get(hash) ?? [],
      edits: comparable(hash)
        .flatMap(({ path, before = '', after }) =>
          versionEdits(path, texts.get(before) ?? '', texts.get(after) ?? '', versions),
        )
        .map((edit) => (edit.isShort && hasShortTags(made[0]) ? { ...edit, isShort: false } : edit)),
    }));
    return { ...seenRelease(made, tagged, steps, writtenBy), isRecent: age < LAST_OF_ALL };
  });
  return { commits, families, releases: joinSittings(releases) };
}

/** The commits whose every file is asked about: of each family's first release, and of its last few. */
function tellingCommits(families: readonly Family[]): Set<string> {
  const tags = families
    .map(countedTags)
    .flatMap((counted) => [...counted.slice(0, LAST_IN_FULL), ...counted.slice(-1)]);
  return new Set(tags.map(({ commit }) => commit));
}

/** Pre-releases count only where a family has nothing else. */
function countedTags({ tags }: Family): readonly Family['tags'][0][] {
  const stable = tags.filter(isStable);
  return stable.length > 0 ? stable : tags;
}

/** A lockfile only follows its manifests, and is large. */
function mayHoldVersion({ path, before }: ChangedFile): boolean {
  return before !== undefined && !isChangelog(path) && !isLockfile(path);
}

/** The tags of each release to look at, newest first. */
function lastReleases(families: readonly Family[]): Tags[] {
  const byCommit = new Map<number, [SeenTag, ...SeenTag[]]>();
  const wanted = new Set<number>();
  for (const family of families) {
    const [{ format }, counted] = [family, countedTags(family)];
    for (const [index, tag] of counted.entries()) {
      const seen = { ...tag, format, previous: counted[index + 1]?.version.version };
      if (!byCommit.get(tag.position)?.push(seen)) byCommit.set(tag.position, [seen]);
    }
    const positions = counted.map(({ position }) => position).sort((a, b) => a - b);
    for (const position of positions.slice(0, LAST_OF_FAMILY)) wanted.add(position);
  }
  return [...byCommit]
    .sort(([a], [b]) => a - b)
    .filter(([position], age) => age < LAST_OF_ALL || wanted.has(position))
    .slice(0, MOST_RELEASES)
    .map(([, tags]) => tags);
}
