import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { gitFailed, noIdentity, noRepository, noWorkTree } from '../../core/errors/repository.js';
import { remembered } from '../../core/text/remembered.js';
import { askGit, lines, tryGit } from './run.js';

export interface Repository {
  /** The top of the work tree, or the Git folder where there is none. Git runs here. */
  readonly root: string;
  /** This worktree's own Git folder. */
  readonly gitDir: string;
  /** The Git folder that all worktrees share. */
  readonly commonDir: string;
  readonly hasWorkTree: boolean;
}

export function findRepository(cwd: string): Repository | undefined {
  return usualRepository(cwd) ?? askForRepository(cwd);
}

const MOVES_THE_WORK_TREE = /^\s*(?:worktree\w*\s*=|bare\s*(?:$|=\s*(?!\s|false)))/im;

/**
 * The repository at `folder`, where that is the top of an ordinary clone of the user's own: it is known then without
 * starting git. Git starts a commit hook at the top, and sets GIT_DIR for any Git folder but the usual one.
 */
function usualRepository(folder: string): Repository | undefined {
  const { GIT_DIR, GIT_COMMON_DIR, GIT_WORK_TREE } = process.env;
  if (GIT_DIR || GIT_COMMON_DIR || GIT_WORK_TREE || !existsSync(join(folder, '.git/objects'))) return undefined;
  try {
    const root = realpathSync.native(folder);
    const gitDir = join(root, '.git');
    // Whether another user's repository may be used is for Git to say, by safe.directory.
    // Node knows no owners on Windows. In a commit hook, which gets GIT_INDEX_FILE, Git has already said yes.
    const { uid } = statSync(join(gitDir, 'HEAD'));
    const isOwn = process.getuid ? uid === process.getuid() : process.env.GIT_INDEX_FILE !== undefined;
    const isUsual = isOwn && !MOVES_THE_WORK_TREE.test(readFileSync(join(gitDir, 'config'), 'utf8'));
    return isUsual ? { root, gitDir, commonDir: gitDir, hasWorkTree: true } : undefined;
  } catch {
    return undefined;
  }
}

function askForRepository(cwd: string): Repository | undefined {
  const questions = ['--absolute-git-dir', '--git-common-dir', '--is-inside-work-tree', '--show-cdup'];
  const { ok, stdout, stderr } = tryGit(cwd, ['rev-parse', ...questions]);
  if (!ok && stderr.includes('not a git repository')) return undefined;
  if (!ok) throw gitFailed('rev-parse', stderr);
  const [gitDir = '', commonDir = '', inside, up = ''] = lines(stdout.toString());
  const here = realpathSync.native(cwd);
  const hasWorkTree = inside === 'true';
  return {
    root: hasWorkTree ? resolve(here, up) : resolve(gitDir),
    gitDir: resolve(gitDir),
    commonDir: resolve(here, commonDir),
    hasWorkTree,
  };
}

export function openRepository(cwd: string): Repository {
  const repository = findRepository(cwd);
  if (!repository) throw noRepository(cwd);
  return repository;
}

export function requireWorkTree({ root, hasWorkTree }: Repository): void {
  if (!hasWorkTree) throw noWorkTree(root);
}

export function requireIdentity({ root }: Repository): void {
  const isKnown = (name: string): boolean => askGit(root, ['var', name]) !== undefined;
  if (!['GIT_AUTHOR_IDENT', 'GIT_COMMITTER_IDENT'].every(isKnown)) throw noIdentity();
}

/** The commits whose parents a shallow clone lacks. A full clone has none. */
export function shallowCommits({ commonDir }: Repository): Set<string> {
  const file = join(commonDir, 'shallow');
  return new Set(existsSync(file) ? lines(readFileSync(file, 'utf8').trim()) : []);
}

/** Whether the clone lacks older files, as one made with `--filter` does, so that Git fetches them when they are read. */
export function isPartialClone(repository: Repository): boolean {
  const packs = join(repository.commonDir, 'objects/pack');
  const isMarked = existsSync(packs) && readdirSync(packs).some((name) => name.endsWith('.promisor'));
  return isMarked && mayLackObjects(repository);
}

/** A copy inherits the marks on its source's packs, but no remote that promises anything, and may be complete. */
const mayLackObjects = remembered(({ root }: Repository): boolean => {
  const promises = [
    'config',
    '--get-regexp',
    '^(remote\\..*\\.(promisor|partialclonefilter)|extensions\\.partialclone)$',
  ];
  return (
    askGit(root, promises) !== undefined || askGit(root, ['rev-list', '--objects', '--quiet', '--all']) === undefined
  );
}, new WeakMap());
