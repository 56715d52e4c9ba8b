import type { VersionEdit } from '../../../core/release/version-edits.js';
import { kindOf } from '../../../core/stamp/kinds.js';
import type { TagFamily } from '../../../core/version/families.js';
import type { Commit } from '../../../core/version/history.js';
import type { VersionTag } from '../../../core/version/tag-format.js';
import type { ChangedFile } from '../../../io/git/changed-files.js';

/** What a project's history shows of its releases, as plain data. */
export interface Observed {
  /** Children before their parents. */
  readonly commits: readonly Commit[];
  /** Of the tags on those commits, the most recent first. */
  readonly families: readonly Family[];
  /** Newest first: the last releases of all, and then the last few of each family that those leave out. */
  readonly releases: readonly SeenRelease[];
}

export type Family = TagFamily<Omit<SeenTag, 'version' | 'format' | 'previous'>>;

export interface SeenTag extends VersionTag {
  /** Its family's. */
  readonly format: string;
  /** The version of its family's release before it. */
  readonly previous?: string;
  /** The place of its commit in `commits`: the higher, the older. */
  readonly position: number;
  readonly time: number;
}

/** The tags that were made together, and what was written for them. */
export interface SeenRelease {
  readonly tags: readonly [SeenTag, ...SeenTag[]];
  /** Whether it is among the last of all, which follow one another without a gap. */
  readonly isRecent: boolean;
  /** The commits that were made only for the release, newest first. There are none where it only tagged. */
  readonly own: readonly Commit[];
  /** The commit that it was planned on. */
  readonly start: string;
  /** What its own commits changed, or else the commit that was tagged. */
  readonly changed: readonly ChangedFile[];
  readonly edits: readonly VersionEdit[];
}

const CHANGELOG =
  /(?:^|\/)(?:change[-_]?log|changes|history|news|releases|release[-_]?notes)(?:(?:[-_.][\w.-]+)?\.(?:mdx?|markdown|rst|txt))?$/i;

export function isChangelog(path: string): boolean {
  return CHANGELOG.test(path);
}

export function isLockfile(path: string): boolean {
  const kind = kindOf(path);
  return kind?.follow !== undefined && !kind.slots;
}

/** The releases with only their tags of these formats. */
export function releasesOf(releases: readonly SeenRelease[], formats: readonly string[]): SeenRelease[] {
  return releases.flatMap((release): SeenRelease[] => {
    const [first, ...others] = release.tags.filter(({ format }) => formats.includes(format));
    return first ? [{ ...release, tags: [first, ...others] }] : [];
  });
}
