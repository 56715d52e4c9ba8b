import { DATA_FILES } from '../../io/config/load.js';
import { reachedBy } from '../../io/git/ancestry.js';
import { branchesUnder } from '../../io/git/push.js';
import type { Repository } from '../../io/git/repository.js';
import { git, lines } from '../../io/git/run.js';

/** What `init` writes into files that a team commits, and those files. */
const TRACES = String.raw`_/tagwright\.sh|tagwright/launcher\.sh|tagwright init --prepare`;
const HOLDERS = ['**/commit-msg', '**/commit-msg/*', '**/package.json'];

/**
 * Those of `commits` that were written after the project adopted tagwright, and that no remote has let in. A teammate
 * may commit before their own clone has its hooks. `tips` are where to look for the adoption.
 */
export function madeSinceAdoption(
  repository: Repository,
  tips: readonly string[],
  commits: readonly string[],
): string[] {
  const adoption = commits.length > 0 ? findAdoption(repository, tips) : undefined;
  if (!adoption) return [];
  const remotes = branchesUnder(repository, 'refs/remotes/').map(({ commit }) => commit);
  const letIn = reachedBy(repository, remotes, commits);
  // The author's date outlasts a rebase onto the adoption. Only within one second does ancestry have to tell.
  return dated(repository, commits, '%at', ['--no-walk'])
    .filter(({ hash, time }) => !letIn.has(hash) && time >= adoption.time)
    .filter(({ hash, time }) => time > adoption.time || reachedBy(repository, [hash], [adoption.hash]).size > 0)
    .map(({ hash }) => hash);
}

interface Dated {
  readonly hash: string;
  readonly time: number;
}

/** The first commit with tagwright's hooks or settings in it. This walks the whole history. */
function findAdoption(repository: Repository, tips: readonly string[]): Dated | undefined {
  const oldest = (filter: string, globs: readonly string[]): Dated[] =>
    dated(repository, tips, '%ct', [filter, '--topo-order', '--', ...globs.map((glob) => `:(glob)${glob}`)]).slice(-1);
  const found = [
    ...oldest(`-G${TRACES}`, HOLDERS),
    ...oldest('--diff-filter=A', [...DATA_FILES, 'tagwright.config.*']),
  ];
  return found.sort((a, b) => a.time - b.time)[0];
}

function dated({ root }: Repository, revisions: readonly string[], date: string, args: readonly string[]): Dated[] {
  if (revisions.length === 0) return [];
  const log = [
    'log',
    `--format=%H ${date}`,
    '--no-show-signature',
    '--no-follow',
    '--ignore-missing',
    '--stdin',
    ...args,
  ];
  return lines(git(root, log, { input: `${revisions.join('\n')}\n` })).map((line) => {
    const [hash = '', time] = line.split(' ');
    return { hash, time: Number(time) };
  });
}
