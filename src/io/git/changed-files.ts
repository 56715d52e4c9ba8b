import { decodeText } from '../../core/text/encoding.js';
import type { Commit } from '../../core/version/history.js';
import { newestOf } from './ancestry.js';
import { PLAIN } from './log.js';
import { readObjects } from './objects.js';
import { isPartialClone, type Repository } from './repository.js';
import { git, lines } from './run.js';

/** A file that a commit added or edited, by the hashes of its content. */
export interface ChangedFile {
  readonly path: string;
  /** Undefined for a new file. */
  readonly before?: string;
  readonly after: string;
}

const PRESENT = ['rev-list', '--objects', '--no-object-names', '--missing=allow-any', '--ignore-missing', '--stdin'];
const RAW = ['-r', '-z', '--raw', '--no-abbrev', '--no-renames'];
/** A file's modes, hashes and path, or else a commit's hash and any parents. */
const RECORD = /\n?:(\d+) (\d+) (\w+) (\w+) (\w)\0([^\0]+)\0|([\w ]+)\0/gy;

/**
 * The plain files that each commit added or edited, against its first parent, in one git process. Only trees are
 * compared, so a partial clone fetches nothing. A commit without a parent has changed nothing.
 */
export function readChangedFiles(
  repository: Repository,
  commits: readonly Pick<Commit, 'hash' | 'parents'>[],
): Map<string, ChangedFile[]> {
  const changed = new Map(commits.map(({ hash }): [string, ChangedFile[]] => [hash, []]));
  const pairs = commits.flatMap(({ hash, parents: [parent] }) => (parent ? [`${hash} ${parent}\n`] : []));
  if (pairs.length === 0) return changed;
  for (const { hash, files } of readRaw(repository, ['diff-tree', '--stdin'], [...new Set(pairs)].join('')))
    changed.set(hash, files);
  return changed;
}

/** The same for each of `commits` and then for the commit before it, which is the newest parent that no other reaches. */
export function readLastChanges(repository: Repository, commits: readonly string[]): Map<string, ChangedFile[]> {
  if (commits.length === 0) return new Map();
  // This lists them newest first. To ask `git log` for two commits in order would walk the whole history.
  const input = commits.map((hash) => `${hash}\n${hash}^@\n`).join('');
  const log = [
    'log',
    '--no-walk',
    '--stdin',
    '--format=%H %P',
    '--diff-merges=first-parent',
    '--no-relative',
    ...PLAIN,
  ];
  const listed = readRaw(repository, log, input);
  const changed = new Map(listed.map(({ hash, parents, files }) => [hash, parents.length > 0 ? files : []]));
  return new Map(
    commits.map((commit) => {
      const parents = newestOf(repository, listed.find(({ hash }) => hash === commit)?.parents ?? []);
      const previous = listed.find(({ hash }) => parents.includes(hash))?.hash ?? '';
      return [commit, [commit, previous].flatMap((hash) => changed.get(hash) ?? [])];
    }),
  );
}

function readRaw(
  { root }: Repository,
  args: readonly string[],
  input: string,
): { hash: string; parents: string[]; files: ChangedFile[] }[] {
  const output = git(root, [...args, ...RAW], { input, env: { GIT_NO_LAZY_FETCH: '1' } });
  const commits: ReturnType<typeof readRaw> = [];
  for (const [, oldMode = '', mode = '', before, after = '', status, path = '', hashes] of output.matchAll(RECORD)) {
    if (hashes) {
      const [hash = '', ...parents] = hashes.trim().split(' ');
      commits.push({ hash, parents, files: [] });
    } else if (mode.startsWith('100') && status !== 'T') {
      commits.at(-1)?.files.push({ path, before: oldMode.startsWith('100') ? before : undefined, after });
    }
  }
  return commits;
}

/** The content of those of the blobs that are text, and no larger than `mostBytes`. */
export function readTexts(repository: Repository, hashes: readonly string[], mostBytes: number): Map<string, string> {
  if (hashes.length === 0) return new Map();
  const ask = (args: readonly string[], about: readonly string[]): string[] =>
    lines(git(repository.root, args, { input: about.map((hash) => `${hash}\n`).join('') }));
  const wanted = [...new Set(hashes)];
  // cat-file would fetch what a partial clone lacks, or fail where it may not.
  const present = isPartialClone(repository) ? ask(PRESENT, wanted) : wanted;
  const small = ask(['cat-file', '--batch-check', '--buffer'], present)
    .map((line) => line.split(' '))
    .flatMap(([hash = '', , size]) => (Number(size) <= mostBytes ? [hash] : []));
  const texts = Array.from(
    readObjects(repository, small),
    ([hash, { bytes }]) => [hash, decodeText(bytes).text] as const,
  );
  return new Map(texts.filter(([, text]) => !text.includes('\0')));
}

/** Whether two commits add and remove the same lines in the same files, as a commit and its rebased copy do. */
export function haveSameChanges({ root }: Repository, first: string, second: string): boolean {
  const [a, b] = [first, second].map((commit) => {
    const patch = git(root, ['diff-tree', '-p', '-U0', '--binary', '--no-renames', '--no-commit-id', commit]);
    return patch.replace(/^(?:index|@@) .*/gm, '');
  });
  return a === b;
}

/** The subjects of the last commits that have changed each of `paths`. The one that added it is left out. */
export function subjectsByPath({ root }: Repository, head: string, paths: readonly string[]): Map<string, string[]> {
  const subjects = new Map<string, string[]>();
  if (paths.length === 0) return subjects;
  const flags = ['-z', '--format=%x00%s', '--name-only', '--no-renames', '--diff-filter=M', '--no-show-signature'];
  const input = [head, '--', ...paths.map((path) => `:(literal)${path}`), ''].join('\n');
  const log = git(root, ['log', ...flags, '--max-count=200', '--stdin'], { input });
  for (const entry of `\0${log}`.split('\0\0').slice(1)) {
    const [subject = '', ...changed] = entry.replace('\0\n', '\0').split('\0');
    for (const path of changed) subjects.set(path, [...(subjects.get(path) ?? []), subject]);
  }
  return subjects;
}
