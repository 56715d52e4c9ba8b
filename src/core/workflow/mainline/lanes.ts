import { inherits, policyFor, ruleFor } from '../branch-rule.js';
import { forksOf } from '../forks.js';
import { type Commit, isMerge } from '../graph.js';
import { BEYOND_HORIZON } from '../horizon/checks.js';
import { labelFor } from '../label.js';
import { mergedBranch } from '../merge-message.js';
import type { Branch, Scene, VersionTag } from '../scene.js';
import { visibleTags } from '../tags.js';
import { fitsLabel } from '../version.js';
import type { Lane } from './legs.js';
import { mergedSide } from './merged-side.js';
import { outrankedTags } from './safeguards.js';

/** A lane being filled in. */
interface Cursor {
  readonly lane: Lane;
  /** Oldest first, so that the next one to visit is last. */
  readonly commits: Commit[];
  branch: string;
  forks: ReadonlyMap<Commit, Branch[]>;
  tags: ReadonlyMap<Commit, VersionTag[]>;
  /** A release was passed, but on a branch that inherits: go on until the increment is known. */
  released: boolean;
}

/**
 * Sorts the history since the last release into lanes: the current branch's first, and each merged branch's after the
 * one that merged it. `ancestor` is the branch that the current one inherits from.
 */
export function traceLanes(scene: Scene, ancestor: Branch, label: string | undefined): Lane[] {
  const { rules } = scene;
  const lanes: Lane[] = [];
  const cursors: Cursor[] = [];
  const visited = new Set<Commit>();
  const isOutranked = outrankedTags(scene);
  const tagsByBranch = new Map<Branch, Cursor['tags']>();
  const open = (branch: string, commits: readonly Commit[], tags: Cursor['tags']): Lane => {
    const lane = { branch, stops: [] };
    lanes.push(lane);
    cursors.push({
      lane,
      commits: commits.toReversed(),
      branch,
      forks: forksByCommit(scene, branch),
      tags,
      released: false,
    });
    return lane;
  };

  open(scene.branch.name, scene.history, tagsByCommit(scene, scene.branch));
  for (let cursor = cursors.at(-1); cursor; cursor = cursors.at(-1)) {
    const commit = cursor.commits.pop();
    if (!commit) cursors.pop();
    if (!commit || visited.has(commit)) continue;
    visited.add(commit);
    const source = crossFork(scene, cursor, commit, ancestor);
    if (source) {
      cursor.tags = tagsByBranch.get(source) ?? tagsByCommit(scene, source);
      tagsByBranch.set(source, cursor.tags);
    }

    const { branch } = cursor;
    const tags = cursor.tags.get(commit)?.filter((tag) => !isOutranked(tag)) ?? [];
    const isTagged = tags.some(({ version }) =>
      fitsLabel(version, label ?? labelFor(policyFor(rules, branch), branch)),
    );
    if (!isTagged && rules.isReleaseCommit(commit)) continue;
    cursor.released ||= isTagged;
    const isStart = cursor.released && !inherits(ruleFor(rules, branch));
    const merge = isMerge(commit) && !isStart ? readMerge(scene, cursor, commit) : undefined;
    cursor.lane.stops.push({ commit, branch, tags, merged: merge && open(merge.branch, merge.commits, cursor.tags) });
    if (isStart) break;
    if (commit.hash === scene.graph.horizon?.hash) throw BEYOND_HORIZON;
  }
  return lanes;
}

/**
 * Moves the cursor to the branch that its own started from, if that was at this commit. A main branch starts only from
 * another.
 */
function crossFork(scene: Scene, cursor: Cursor, commit: Commit, ancestor: Branch): Branch | undefined {
  const sources = cursor.forks.get(commit);
  const source = sources?.findLast(({ policy }) => policy.isMain) ?? sources?.[0];
  if (!source || (policyFor(scene.rules, cursor.branch).isMain && !source.policy.isMain)) return undefined;
  // Where several sources stand on one commit, GitVersion passes through those whose names sort before the main
  // branch's.
  if (ancestor.name < source.name && sources?.includes(ancestor)) {
    cursor.lane.stops.push({ commit: undefined, branch: ancestor.name, tags: [] });
  }
  cursor.forks = forksByCommit(scene, source.name, cursor.branch);
  cursor.branch = source.name;
  return source;
}

/** `heir` started from this branch, so it is no source of it. A branch that was deleted has no forks. */
function forksByCommit(scene: Scene, name: string, heir?: string): Cursor['forks'] {
  const branch = scene.branches.find((other) => other.name === name);
  const forks = branch ? forksOf(scene, branch, (other) => other.name === heir) : [];
  return byCommit(forks, ({ from }) => from);
}

function tagsByCommit(scene: Scene, { policy, commit }: Branch): Cursor['tags'] {
  return byCommit(visibleTags(scene, policy, commit), ({ tag }) => tag);
}

function byCommit<Item extends { at: Commit }, Value>(
  items: readonly Item[],
  pick: (item: Item) => Value,
): Map<Commit, Value[]> {
  const groups = new Map<Commit, Value[]>();
  for (const item of items) groups.set(item.at, [...(groups.get(item.at) ?? []), pick(item)]);
  return groups;
}

/**
 * What a merge brings in. When a main branch is merged into another kind, that branch's own commits are the side lane.
 */
function readMerge(
  { rules, ancestry }: Scene,
  cursor: Cursor,
  commit: Commit,
): { branch: string; commits: Commit[] } | undefined {
  const policy = policyFor(rules, cursor.branch);
  const name = policy.tracksMergeMessages ? mergedBranch(rules, commit) : undefined;
  // Main merged into itself, by a pull or by a branch that caught up and was taken in: the commits count as its own.
  if (!name || (policy.isMain && name === cursor.branch)) return undefined;
  const [target, merged] = commit.parents as [Commit, Commit];
  const catchesUp = policyFor(rules, name).isMain && !policy.isMain;
  const commits = catchesUp ? mergedSide(ancestry, merged, target) : mergedSide(ancestry, target, merged);
  return { branch: catchesUp ? cursor.lane.branch : name, commits: commits.filter((other) => !rules.ignores(other)) };
}
