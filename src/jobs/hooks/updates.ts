import { wrongUsage } from '../../core/errors/usage.js';
import { peelToCommits, type RemoteBranch } from '../../io/git/push.js';
import type { Repository } from '../../io/git/repository.js';

/** A ref that a push creates or moves. */
export interface Update {
  /** Its full name on the receiving side. */
  readonly ref: string;
  /** What it will point at: a commit, or a tag object. */
  readonly object: string;
  readonly commit: string;
  /** The commit that it has now. Undefined for a new ref, and for a commit that was never fetched. */
  readonly before?: string;
  /** Whether the receiving side has a ref of this name already. */
  readonly exists: boolean;
}

/** The side that takes a push. */
export interface Receiver {
  /** Commits that it has, with all that they reach. */
  readonly tips: readonly string[];
  readonly branches: readonly RemoteBranch[];
  readonly defaultBranches: readonly string[];
}

export interface Push {
  readonly updates: readonly Update[];
  /** What the listed refs point at now, those that the push deletes included. */
  readonly replaced: readonly string[];
}

const HASH = '[\\da-f]{40}|[\\da-f]{64}';
// pre-push starts a line with the source as it was typed, which may have spaces in it.
const LINES = {
  'pre-push': new RegExp(` (?<object>${HASH}) (?<ref>\\S+) (?<old>${HASH})$`),
  'pre-receive': new RegExp(`^(?<old>${HASH}) (?<object>${HASH}) (?<ref>\\S+)$`),
};
// The commits under these are Git's or a forge's own bookkeeping.
const BOOKKEEPING = /^refs\/(?:notes|meta|replace|stash)\b/;

/** Reads what Git gives a hook on stdin. A deletion is no update, and nor is a tag of something other than a commit. */
export function parsePush(repository: Repository, hook: keyof typeof LINES, input: string): Push {
  const listed = input
    .split(/\r?\n/)
    .filter(Boolean)
    .map((line) => {
      const { ref, object, old } = LINES[hook].exec(line)?.groups ?? {};
      if (ref && object && old) return { ref, object, old };
      throw wrongUsage(
        `${hook} cannot read this line: ${line.slice(0, 200)}`,
        "Pass Git's own input on to it unchanged.",
      );
    });
  const commits = peelToCommits(
    repository,
    listed.flatMap(({ object, old }) => [object, old]),
  );
  const updates = listed.flatMap(({ ref, object, old }, at) => {
    const commit = commits[at * 2];
    const exists = /[^0]/.test(old);
    return commit && !BOOKKEEPING.test(ref) ? [{ ref, object, commit, before: commits[at * 2 + 1], exists }] : [];
  });
  return { updates, replaced: listed.flatMap((_, at) => commits[at * 2 + 1] ?? []) };
}

export function nameUnder(prefix: 'refs/heads/' | 'refs/tags/', { ref }: Update): string | undefined {
  return ref.startsWith(prefix) ? ref.slice(prefix.length) : undefined;
}
