import type { Config } from '../settings/config.js';
import type { FileEdit } from '../stamp/edit.js';
import type { VersionChoices } from '../version/choices.js';
import type { Decision, NextRelease } from '../version/decision.js';
import { dependsOn, followLinks } from '../version/package.js';
import { shareVersion } from '../version/sharing.js';
import { shareChangeset } from './changeset-files.js';
import { tagMessage } from './tag-message.js';

/** A package's decision, where a release is due. */
export type DueDecision = Decision & { readonly next: NextRelease };

export interface PlannedRelease {
  readonly decision: DueDecision;
  /** Markdown, without a heading for the version. */
  readonly notes: string;
}

export interface PlannedEdit extends FileEdit {
  /** False for a file that Git ignores or that lies outside the repository: it is written, but not committed. */
  readonly committed: boolean;
}

export interface NewTag {
  readonly name: string;
  readonly message: string;
}

/** The flags without which a rerun would make another release. */
export interface Particulars extends Omit<VersionChoices, 'branch'> {
  readonly anyBranch?: boolean;
}

/** All that a release does, as plain data. The preview prints it, and `apply` carries it out. */
export interface Plan {
  /** The commit that it was planned on. */
  readonly head: string;
  /** The ref that a commit goes on: a branch's full name, or HEAD where that is detached. */
  readonly ref: string;
  /** The release commit that is there already, and lacks only the tags. Otherwise they go on HEAD. */
  readonly target?: string;
  readonly particulars: Particulars;
  /** Every package that was considered, due or not. */
  readonly decisions: readonly Decision[];
  readonly releases: readonly PlannedRelease[];
  readonly edits: readonly PlannedEdit[];
  /** The release commit's message. Undefined where nothing can change a file, so that there is only the tag. */
  readonly message?: string;
  /** Whether the pre-commit and commit-msg hooks run. */
  readonly verify: boolean;
  /** Empty under `--no-tag`. */
  readonly tags: readonly NewTag[];
  /** The names of the tags that move to the release. */
  readonly floating: readonly string[];
  /** The names of the unsent tags that a rewritten branch has left behind. They are cleared away. */
  readonly stale: readonly string[];
  readonly sign: boolean;
  readonly before: readonly string[];
  readonly after: readonly string[];
  readonly warnings: readonly string[];
}

export function isDue(decision: Decision): decision is DueDecision {
  return decision.next !== undefined;
}

/** The names of the tags that these releases get, each once. */
export function tagsOf(due: readonly DueDecision[]): string[] {
  return [...new Set(due.flatMap(({ next }) => next.tag ?? []))];
}

/** A package that is named takes along the due packages that it is tied to, by a range, a group or a changeset. */
export function chosenDecisions(
  decisions: readonly Decision[],
  config: Config,
  name: string | undefined,
): readonly Decision[] {
  if (name === undefined || config.versioning !== 'independent') return decisions;
  const due = decisions.filter(isDue);
  const named = due.filter((decision) => decision.package.name === name);
  const isTied = ({ package: a }: Decision, { package: b }: Decision): boolean =>
    dependsOn(a, b) || dependsOn(b, a) || shareVersion(config, a, b);
  const tied = new Set<Decision>(followLinks(due, named, (a, b) => isTied(a, b) || shareChangeset(a, b)));
  return decisions.filter((decision) => decision.package.name === name || tied.has(decision));
}

/** A tag for each release. Packages with a fixed version may share one, which then holds the notes of all. */
export function planTags(releases: readonly PlannedRelease[], as: string | undefined): NewTag[] {
  return tagsOf(releases.map(({ decision }) => decision)).map((name) => {
    const sharing = releases.filter(({ decision }) => decision.next.tag === name);
    const sections = sharing.map(({ decision, notes }) =>
      sharing.length > 1 && notes.trim() ? `## ${decision.package.name}\n\n${notes.trim()}` : notes.trim(),
    );
    const isChosen = sharing.some(({ decision }) => decision.adjustments.some(({ rule }) => rule === 'as'));
    return { name, message: tagMessage(name, sections.filter(Boolean).join('\n\n'), isChosen ? as : undefined) };
  });
}
