import type { Commit, Graph } from './graph.js';

/** Which of a walk's two commits reach a commit. */
const TIP = 1;
const OTHER = 2;
const BOTH = TIP | OTHER;

/** Questions of ancestry about one graph. Every walk is a loop over ranks, so no history is too deep for it. */
export class Ancestry {
  readonly #commits: readonly Commit[];
  readonly #reached = new Map<Commit, Uint8Array>();
  #laterChildren: Map<Commit, Commit[]> | undefined;

  constructor(graph: Graph) {
    this.#commits = graph.commits;
  }

  /** A test for "is this commit `tip` or an ancestor of it?", for a tip that is asked about often. */
  reachedFrom(tip: Commit): (commit: Commit) => boolean {
    const marks = this.#reached.get(tip) ?? this.#markAncestors([tip]);
    this.#reached.set(tip, marks);
    return (commit) => marks[commit.rank] === 1;
  }

  reachedFromAny(tips: readonly Commit[]): (commit: Commit) => boolean {
    const marks = this.#markAncestors(tips);
    return (commit) => marks[commit.rank] === 1;
  }

  /** A test for "is this commit `root` or a descendant of it?". */
  leadingTo(root: Commit): (commit: Commit) => boolean {
    const marks = new Uint8Array(this.#commits.length);
    marks[root.rank] = 1;
    for (const commit of this.#commits.slice(root.rank + 1)) {
      if (commit.parents.some((parent) => marks[parent.rank])) marks[commit.rank] = 1;
    }
    return (commit) => marks[commit.rank] === 1;
  }

  contains(tip: Commit, commit: Commit): boolean {
    if (commit.rank >= tip.rank) return commit === tip;
    const marks = this.#reached.get(tip);
    if (marks) return marks[commit.rank] === 1;
    const seen = new Set([tip]);
    for (const { parents } of seen) {
      for (const parent of parents) if (parent.rank >= commit.rank) seen.add(parent);
    }
    return seen.has(commit);
  }

  /** Git's `base..tip`, newest first. */
  between(base: Commit | undefined, tip: Commit): Commit[] {
    const found: Commit[] = [];
    this.#walk(tip, base, (commit, side) => {
      if (side === TIP) found.push(commit);
      return false;
    });
    return found;
  }

  /** The newest common ancestor. */
  mergeBase(one: Commit, other: Commit): Commit | undefined {
    const [older, newer] = one.rank < other.rank ? [one, other] : [other, one];
    const marks = this.#reached.get(newer);
    if (marks) return this.#walk(older, undefined, (commit) => marks[commit.rank] === 1);
    return this.#walk(older, newer, (_, side) => side === BOTH);
  }

  /** Newest first. */
  childrenOf(commit: Commit): readonly Commit[] {
    this.#laterChildren ??= findLaterChildren(this.#commits);
    const later = this.#laterChildren.get(commit) ?? [];
    const next = this.#commits[commit.rank + 1];
    return next?.parents.includes(commit) ? [...later, next] : later;
  }

  #markAncestors(tips: readonly Commit[]): Uint8Array {
    const marks = new Uint8Array(this.#commits.length);
    for (const tip of tips) marks[tip.rank] = 1;
    for (let rank = marks.lastIndexOf(1); rank > 0; rank--) {
      if (!marks[rank]) continue;
      // This runs once and cold, where an iterator for each commit costs more than the work.
      const { parents } = this.#commits[rank] as Commit;
      for (let index = 0; index < parents.length; index++) marks[(parents[index] as Commit).rank] = 1;
    }
    return marks;
  }

  /**
   * Visits the ancestors of two commits, newest first, with the side that reaches each, and returns the first that
   * `stop` accepts. It ends at the first shared commit after the last that only `tip` reaches, so it costs what the two
   * have not in common.
   */
  #walk(tip: Commit, other: Commit | undefined, stop: (commit: Commit, side: number) => boolean): Commit | undefined {
    const sides = new Map<number, number>();
    let tipOnly = 0;
    let [hasShared, hasVisitedShared] = [false, false];
    const mark = ({ rank }: Commit, side: number): void => {
      const before = sides.get(rank) ?? 0;
      const after = before | side;
      tipOnly += Number(after === TIP) - Number(before === TIP);
      hasShared ||= after === BOTH;
      sides.set(rank, after);
    };
    mark(tip, TIP);
    if (other) mark(other, OTHER);
    for (let rank = Math.max(tip.rank, other?.rank ?? 0); tipOnly > 0 || (hasShared && !hasVisitedShared); rank--) {
      const side = sides.get(rank);
      if (side === undefined) continue;
      const commit = this.#commits[rank] as Commit;
      if (stop(commit, side)) return commit;
      sides.delete(rank);
      if (side === TIP) tipOnly--;
      hasVisitedShared ||= side === BOTH;
      for (const parent of commit.parents) mark(parent, side);
    }
    return undefined;
  }
}

/** Most commits have only the next one for a child. This lists the other children, newest first. */
function findLaterChildren(commits: readonly Commit[]): Map<Commit, Commit[]> {
  const children = new Map<Commit, Commit[]>();
  for (const child of commits.toReversed()) {
    if (child.parents.length === 1 && child.parents[0]?.rank === child.rank - 1) continue;
    for (const parent of child.parents) {
      if (parent.rank < child.rank - 1) children.get(parent)?.push(child) ?? children.set(parent, [child]);
    }
  }
  return children;
}
