import type { Repository } from './repository.js';
import { git, lines, tryGit } from './run.js';

/** What every ref and every worktree's HEAD points at. */
export function listTips({ root }: Repository): string[] {
  return lines(git(root, ['rev-list', '--no-walk=unsorted', '--all']));
}

/** Whether `tip` is `commit`, or descends from it. */
export function reaches({ root }: Repository, tip: string, commit: string): boolean {
  return tip === commit || tryGit(root, ['merge-base', '--is-ancestor', commit, tip]).ok;
}

/** Those of `commits` that one of `tips` reaches. A tip that Git has since collected is passed over. */
export function reachedBy({ root }: Repository, tips: readonly string[], commits: readonly string[]): Set<string> {
  if (tips.length === 0 || commits.length === 0) return new Set();
  const input = `${[...commits, ...tips.map((tip) => `^${tip}`)].join('\n')}\n`;
  const beyond = new Set(lines(git(root, ['rev-list', '--ignore-missing', '--stdin'], { input })));
  return new Set(commits.filter((commit) => !beyond.has(commit)));
}

/** Those of `commits` that none of the others reaches. */
export function newestOf({ root }: Repository, commits: readonly string[]): string[] {
  return commits.length < 2 ? [...commits] : lines(git(root, ['merge-base', '--independent', ...commits]));
}

/** Those of `commits` that a rebase has made from a commit which `tips` reach, and no local branch does any more. */
export function rebasedFrom({ root }: Repository, tips: readonly string[], commits: readonly string[]): string[] {
  if (tips.length === 0 || commits.length === 0) return [];
  // A rebase keeps the author, the author's date and the message.
  const read = (revisions: readonly string[], ...flags: string[]): [string, string][] => {
    const args = ['log', '-z', '--format=%H %at %ae %B', '--no-show-signature', '--ignore-missing', '--stdin'];
    const entries = git(root, [...args, ...flags, '--'], { input: `${revisions.join('\n')}\n` }).split('\0');
    return entries
      .filter(Boolean)
      .map((entry) => [entry.slice(0, entry.indexOf(' ')), entry.slice(entry.indexOf(' '))]);
  };
  const originals = new Set(read(tips, '--not', '--branches').map(([, identity]) => identity));
  return read(commits, '--no-walk').flatMap(([hash, identity]) => (originals.has(identity) ? [hash] : []));
}

/** The parents of the oldest commit that wrote `text` into a file matching `glob`. This walks the whole history. */
export function parentsOfFirstMention(
  { root }: Repository,
  tips: readonly string[],
  { text, glob }: { readonly text: string; readonly glob: string },
): string[] {
  if (tips.length === 0) return [];
  const args = ['log', '--format=%P', '--topo-order', '--no-show-signature', `-S${text}`, '--stdin'];
  const output = git(root, [...args, '--', `:(glob)${glob}`], { input: `${tips.join('\n')}\n` });
  return lines(output).at(-1)?.match(/\w+/g) ?? [];
}

/** The commits made on `head`'s own branch, newest first: those that merges brought in are left out. */
export function firstParents({ root }: Repository, head: string, limit?: number): string[] {
  return lines(git(root, ['rev-list', '--first-parent', ...(limit ? [`--max-count=${limit}`] : []), head, '--']));
}

/** The commits that `head` reaches and `since` does not. */
export function hashesSince({ root }: Repository, head: string, since: string | undefined): string[] {
  return lines(git(root, ['rev-list', head, ...(since ? [`^${since}`] : []), '--']));
}
