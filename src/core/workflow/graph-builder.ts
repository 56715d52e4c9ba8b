import type { Commit as LoggedCommit, Tag } from '../version/history.js';
import type { Commit, Graph, Ref } from './graph.js';

/** A commit as Git lists it. */
export type LogEntry = Pick<LoggedCommit, 'hash' | 'parents' | 'time' | 'message' | 'paths'>;

interface Node extends Commit {
  rank: number;
  parents: Node[];
  time: number;
  message: string;
  paths: Commit['paths'];
}

const NO_PARENTS: Node[] = [];
const UNLISTED = -2;
const UNRANKED = -1;

/** Links commits as they arrive, newest first, so that little is left to do when the last has come. */
export class GraphBuilder {
  readonly #byHash = new Map<string, Node>();
  readonly #listed: Node[] = [];

  add({ hash, parents, time, message, paths }: LogEntry): void {
    const node = this.#nodeOf(hash);
    node.rank = UNRANKED;
    node.parents = parents.map(this.#nodeOf);
    node.time = time;
    node.message = message;
    node.paths = paths;
    this.#listed.push(node);
  }

  /** In the order given. Their ranks are not set yet. */
  get listed(): readonly Commit[] {
    return this.#listed;
  }

  has(hash: string): boolean {
    return (this.#byHash.get(hash)?.rank ?? UNLISTED) !== UNLISTED;
  }

  /** Whether every parent so far has been listed, except for this commit, which is still to come. */
  awaitsOnly(hash: string): boolean {
    return this.#byHash.size - this.#listed.length === Number(this.#byHash.has(hash));
  }

  /** Parents and refs that were not listed are left out. */
  finish(branches: readonly Tag[], tags: readonly Tag[]): Graph {
    if (this.#byHash.size > this.#listed.length) {
      for (const node of this.#listed) node.parents = node.parents.filter(({ rank }) => rank !== UNLISTED);
    }
    const commits = rankParentsFirst(this.#listed);
    const link = (refs: readonly Tag[]): Ref[] =>
      refs.flatMap(({ name, commit: hash }) => {
        const commit = this.#byHash.get(hash);
        return commit && commit.rank !== UNLISTED ? [{ name, commit }] : [];
      });
    return { commits, branches: link(branches), tags: link(tags) };
  }

  readonly #nodeOf = (hash: string): Node => {
    let node = this.#byHash.get(hash);
    if (!node) {
      node = { hash, rank: UNLISTED, parents: NO_PARENTS, time: 0, message: '', paths: undefined };
      this.#byHash.set(hash, node);
    }
    return node;
  };
}

/** Git lists by date, and a wrong clock or a shared second can put a parent before its child. This corrects that. */
function rankParentsFirst(listed: readonly Node[]): Node[] {
  const ranked: Node[] = [];
  const waiting = [...listed];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    if (node.rank !== UNRANKED) continue;
    const parent = node.parents.find(isUnranked);
    if (parent) waiting.push(node, parent);
    else node.rank = ranked.push(node) - 1;
  }
  return ranked;
}

function isUnranked({ rank }: Node): boolean {
  return rank === UNRANKED;
}
