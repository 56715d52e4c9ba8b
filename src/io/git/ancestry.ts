import { withoutOverreach } from './overreach.js';
import type { Repository } from './repository.js';
import { git, lines, tryGit } from './run.js';

/** What every ref and every worktree's HEAD points at. */
export function listTips({ root }: Repository): string[] {
  return lines(git(root, ['rev-list', '--no-walk=unsorted', '--all']));
}

/** What the branches and tags point at. */
export function listBranchAndTagTips({ root }: Repository): string[] {
  return lines(git(root, ['rev-list', '--no-walk=unsorted', '--branches', '--tags']));
}

/** Makes every git that this process starts see the commits as they are, past any replacement or graft. */
export function ignoreReplacements(): void {
  Object.assign(process.env, { GIT_NO_REPLACE_OBJECTS: '1', GIT_GRAFT_FILE: '' });
}

/** Whether `tip` is `commit`, or descends from it. */
export function reaches({ root }: Repository, tip: string, commit: string): boolean {
  return tip === commit || tryGit(root, ['merge-base', '--is-ancestor', commit, tip]).ok;
}

/** Those of `commits` that one of `tips` reaches. A tip that Git has since collected is passed over. */
export function reachedBy(repository: Repository, tips: readonly string[], commits: readonly string[]): Set<string> {
  if (tips.length === 0 || commits.length === 0) return new Set();
  const beyond = new Set(listRange(repository, commits, tips, '--ignore-missing'));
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

/** The commits since `since` that changed how often one of `paths` matches a POSIX pattern. */
export function commitsMentioning(
  { root }: Repository,
  since: string,
  pattern: string,
  paths: readonly string[],
): string[] {
  const args = ['log', '--format=%H', '--no-show-signature', '--ignore-missing', '--pickaxe-regex', `-S${pattern}`];
  const input = ['HEAD', `^${since}`, '--', ...paths.map((path) => `:(literal)${path}`), ''].join('\n');
  return lines(
    tryGit(root, [...args, '--stdin'], { input })
      .stdout.toString()
      .trimEnd(),
  );
}

/** The commits made on `head`'s own branch, newest first: those that merges brought in are left out. */
export function firstParents({ root }: Repository, head: string, limit?: number): string[] {
  return lines(git(root, ['rev-list', '--first-parent', ...(limit ? [`--max-count=${limit}`] : []), head, '--']));
}

/** The commits that `head` reaches and `since` does not. */
export function hashesSince(repository: Repository, head: string, since?: string): string[] {
  return listRange(repository, [head], since ? [since] : []);
}

function listRange(
  repository: Repository,
  include: readonly string[],
  exclude: readonly string[],
  ...flags: string[]
): string[] {
  const input = `${[...include, ...exclude.map((tip) => `^${tip}`)].join('\n')}\n`;
  const listed = lines(git(repository.root, ['rev-list', '--parents', ...flags, '--stdin'], { input })).map((line) => {
    const [hash = '', ...parents] = line.split(' ');
    return { hash, parents };
  });
  return withoutOverreach(repository, listed, exclude).map(({ hash }) => hash);
}
