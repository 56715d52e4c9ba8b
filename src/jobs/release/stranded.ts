import type { TagwrightError } from '../../core/errors/error.js';
import { releaseStranded } from '../../core/errors/release.js';
import { possibleHeaders } from '../../core/release/untagged.js';
import { remembered } from '../../core/text/remembered.js';
import { classifyBranch } from '../../core/version/branch.js';
import type { Commit } from '../../core/version/history.js';
import { reaches } from '../../io/git/ancestry.js';
import { readCommits } from '../../io/git/log.js';
import { branchesUnder } from '../../io/git/push.js';
import { readTagRefs } from '../../io/git/ref-moves.js';
import { defaultBranches, findCommit } from '../../io/git/refs.js';
import type { Repository } from '../../io/git/repository.js';
import { remoteBranchesWith } from '../../io/git/upstream.js';
import type { Project } from '../../project/open.js';
import { rerunOf } from './choices.js';
import { type Journal, readJournal, writeJournal } from './journal.js';
import { branchOf, currentRef, type OwnTag, ownTags, TAGS } from './own-refs.js';
import { noteArrived } from './unsent.js';

/** Tags that were made here and never sent, and that a rebase, an amend or a reset has left behind. */
export interface Stranded {
  readonly journal: Journal;
  readonly tags: readonly OwnTag[];
  /** What has become of the last release commit, if the branch still has it in some form. */
  readonly copy?: Commit;
}

const PRE_RELEASE = /\d\.\d+(?:-|[a-z]+\d)/;

/** The tags of the last releases that were made here, while they stand and are not known to be pushed. */
export function unsentTags(repository: Repository, last: Journal | undefined): OwnTag[] {
  if (!last || last.pushed) return [];
  const given = new Map(last.earlier);
  const earlier = [...readTagRefs(repository, [...given.keys()])].flatMap(([name, { object, commit }]) =>
    given.get(name) === object ? [{ name, ref: TAGS + name, from: object, commit, isFloating: false }] : [],
  );
  return [...earlier, ...ownTags(repository, last)];
}

/** What the last release's branch has left behind. */
export function findStranded(repository: Repository): Stranded | undefined {
  const journal = readJournal(repository, 'last');
  // A detached HEAD moves freely.
  return journal && journal.ref !== 'HEAD' ? strandedFrom(repository, journal, journal.ref) : undefined;
}

/**
 * What a release on HEAD has to clear away. Where HEAD has a copy of another branch's release commit, that includes its
 * tags, if that branch has left them behind or is one for a pull request.
 */
export function findStale({ repository, config }: Project): Stranded | undefined {
  const journal = readJournal(repository, 'last');
  if (!journal || journal.ref === 'HEAD') return undefined;
  const ref = currentRef(repository);
  if (journal.ref === ref) return strandedFrom(repository, journal, ref);
  const { releases } = classifyBranch(branchOf(journal), config.branches, defaultBranches(repository));
  const isProposal = !releases && !journal.tags.some((tag) => PRE_RELEASE.test(tag));
  if (!isProposal && !strandedFrom(repository, journal, journal.ref)) return undefined;
  const stranded = strandedFrom(repository, { ...journal, earlier: [] }, ref);
  return stranded?.copy && stranded;
}

function strandedFrom(repository: Repository, journal: Journal, ref: string): Stranded | undefined {
  const unsent = unsentTags(repository, journal);
  // The branch may have been merged and deleted.
  const tip = unsent.length > 0 ? findCommit(repository, ref) : undefined;
  if (tip === undefined) return undefined;
  const isOff = remembered((commit: string) => !reaches(repository, tip, commit));
  const off = unsent.filter(({ commit }) => isOff(commit));
  if (off.length === 0) return undefined;

  const copy = findCopy(repository, journal, tip);
  // A remote may have the commit on the branch of a pull request, without the release having gone out.
  const isOut = remembered((commit: string) =>
    remoteBranchesWith(repository, commit).some((name) => !copy || name.endsWith(`/${branchOf({ ref })}`)),
  );
  const tags = off.filter(({ commit }) => !isOut(commit));
  return tags.some(({ isFloating }) => !isFloating) ? { journal, tags, copy } : undefined;
}

/** What a rebase has made of the last release commit, while that is not pushed. */
export function findUnpushedCopy(repository: Repository): Commit | undefined {
  const journal = readJournal(repository, 'last');
  const tip = journal?.ref === currentRef(repository) && !journal.pushed && findCommit(repository, 'HEAD');
  const copy = journal && tip ? findCopy(repository, journal, tip) : undefined;
  return copy && remoteBranchesWith(repository, copy.hash).length === 0 ? copy : undefined;
}

function findCopy(repository: Repository, { commit: made, header }: Journal, tip: string): Commit | undefined {
  // With no tag on it, Git prunes the commit in time.
  if (!made || !header || !findCommit(repository, made) || reaches(repository, tip, made)) return undefined;
  const since = readCommits(repository, { include: [tip], exclude: [made] });
  return since.find(({ message, parents }) => parents.length === 1 && possibleHeaders(message).includes(header));
}

export function versionNames(tags: readonly OwnTag[]): string[] {
  return tags.flatMap(({ name, isFloating }) => (isFloating ? [] : [name]));
}

export function strandedError({ journal, tags }: Stranded): TagwrightError {
  return releaseStranded(versionNames(tags), journal.ref, rerunOf(journal));
}

/** What a new journal takes over from the last: the `stale` tags to clear away, and the others that are yet to be sent. */
export function inherit(repository: Repository, stale: readonly string[]): Pick<Journal, 'cleared' | 'earlier'> {
  const last = readJournal(repository, 'last');
  const unsent = unsentTags(repository, last);
  const cleared = unsent.filter(({ name }) => stale.includes(name)).map(({ ref, from, to }) => ({ ref, from, to }));
  const others = unsent.filter(({ name, isFloating }) => !isFloating && !stale.includes(name));
  // With no remote branch to compare with, every release ever made would count as unsent.
  const isKnown =
    others.length > 0 &&
    last?.ref === currentRef(repository) &&
    branchesUnder(repository, 'refs/remotes/', ['--count=1']).length > 0;
  const isUnsent = remembered((commit: string) => remoteBranchesWith(repository, commit).length === 0);
  return {
    cleared,
    earlier: others.flatMap(({ name, from, commit }) => (isKnown && isUnsent(commit) ? [[name, from]] : [])),
  };
}

/** Notes that a remote has these tags, so that they are never cleared away. */
export function markSent(repository: Repository, names: readonly string[]): void {
  noteArrived(repository, names);
  const last = readJournal(repository, 'last');
  if (!last) return;
  const earlier = last.earlier?.filter(([name]) => !names.includes(name));
  writeJournal(repository, 'last', {
    ...last,
    earlier,
    pushed: last.pushed || last.tags.some((tag) => names.includes(tag)),
  });
}
