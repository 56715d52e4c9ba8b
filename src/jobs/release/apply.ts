import { setTimeout } from 'node:timers/promises';
import { causeOf, TagwrightError } from '../../core/errors/error.js';
import { rollbackFailed, stalePlan, tagExists } from '../../core/errors/release.js';
import { cancelled, systemFailure } from '../../core/errors/usage.js';
import { type Plan, tagsOf } from '../../core/release/plan.js';
import { ownCommand } from '../../core/text/hints.js';
import { firstFew, indented } from '../../core/text/printable.js';
import { digest } from '../../io/disk/digest.js';
import { pathToWrite } from '../../io/disk/real-path.js';
import { readTagRefs } from '../../io/git/ref-moves.js';
import { resolveCommit } from '../../io/git/refs.js';
import { type Repository, requireIdentity } from '../../io/git/repository.js';
import { remoteBranchesWith } from '../../io/git/upstream.js';
import { pathsBetween, readUncommitted, type Uncommitted } from '../../io/git/work-tree.js';
import { checkNothingInProgress } from './checks.js';
import { readIfThere, wordsDigest } from './fingerprint.js';
import { closeJournal, type Journal, removeJournal, writeJournal } from './journal.js';
import { withLock } from './lock.js';
import { currentRef, hasAllTags, ownTags } from './own-refs.js';
import { rollBack } from './roll-back.js';
import { type ApplyOptions, Steps } from './steps.js';
import { findStranded, inherit, strandedError } from './stranded.js';
import { noteMade } from './unsent.js';
import { startWatch } from './watch.js';

export interface Applied {
  /** The release commit that was made. Undefined where there are only tags. */
  readonly commit?: string;
  /** On what happened beside the plan. */
  readonly warnings: readonly string[];
}

/** Ctrl-C reaches a child and this process at once, and the child's end may be heard of first. */
const SIGNAL_MS = 20;

/** Carries out a plan, whole or not at all. */
export async function applyPlan(repository: Repository, plan: Plan, options: ApplyOptions = {}): Promise<Applied> {
  if (plan.tags.length === 0 && plan.message === undefined) return { warnings: [] };
  requireIdentity(repository);
  return withLock(repository, async () => {
    checkNothingInProgress(repository);
    const uncommitted = readUncommitted(repository);
    const journal = openJournal(repository, plan, uncommitted);
    checkStillHolds(repository, plan, journal);
    const watch = plan.before.length > 0 ? startWatch(repository, uncommitted) : undefined;
    const steps = new Steps(repository, plan, options, { ...journal, saved: watch?.saved }, watch);
    try {
      await steps.run();
      closeJournal(repository);
    } catch (failure) {
      await setTimeout(SIGNAL_MS);
      throw takeBack(repository, steps, options.signal?.aborted ? cancelled('') : failure);
    }
    noteMade(repository, ownTags(repository, steps.journal()));
    return { commit: steps.journal().commit, warnings: surprises(repository, plan, steps.journal()) };
  });
}

function surprises(repository: Repository, { after }: Plan, { from, commit, doubted = [] }: Journal): string[] {
  const committed = new Set(commit && doubted.length > 0 ? pathsBetween(repository, from, commit) : []);
  const names = firstFew(doubted.filter((path) => committed.has(path)));
  const changes = `The release commit has the changes made to ${names} while "release.before" ran.`;
  const stranded = after.length > 0 && findStranded(repository);
  const rewritten = stranded && strandedError(stranded);
  return [
    ...(names ? [`${changes}\n  If any are yours, get them back with: ${ownCommand('release', '--undo')}`] : []),
    ...(rewritten ? [`${rewritten.message}\n  ${indented(rewritten.hint)}`] : []),
  ];
}

function checkStillHolds(repository: Repository, { head, ref, edits, tags }: Plan, journal: Journal): void {
  if (resolveCommit(repository, 'HEAD') !== head || journal.ref !== ref) throw stalePlan('HEAD');
  for (const { path, before } of edits) {
    const now = readIfThere(repository, path);
    const isSame = now && before ? now.equals(before) : now === before;
    const isInPlace = pathToWrite(repository.root, path).toLowerCase() === path.toLowerCase();
    if (!isSame || !isInPlace) throw stalePlan(path);
  }
  const existing = readTagRefs(
    repository,
    tags.map(({ name }) => name),
  );
  const taken = [...existing].find(([, { object }]) => !journal.cleared?.some(({ from }) => from === object));
  if (taken) throw tagExists(taken[0]);
}

function openJournal(repository: Repository, plan: Plan, { tracked, untracked }: Uncommitted): Journal {
  const { head, message, tags, releases, edits, stale, particulars } = plan;
  return {
    format: 1,
    ref: currentRef(repository),
    from: head,
    tip: head,
    header: message?.split('\n', 1)[0],
    particulars,
    tags: tagsOf(releases.map(({ decision }) => decision)),
    noTag: tags.length === 0 || undefined,
    objects: [],
    ...inherit(repository, stale),
    files: edits.map((edit) => ({
      path: edit.path,
      before: edit.before?.toString('base64') ?? null,
      after: edit.removed ? '' : digest(edit.after),
      words: wordsDigest(edit.after),
    })),
    uncommitted: [...tracked, ...untracked],
    touched: [],
    seen: [],
  };
}

/** Rolls back, and returns the error to throw. */
function takeBack(repository: Repository, steps: Steps, failure: unknown): unknown {
  let outcome: string[];
  try {
    outcome = settle(repository, steps.journal());
  } catch (error) {
    return rollbackFailed(causeOf(failure), causeOf(error));
  }
  const error = failure instanceof Error && 'syscall' in failure ? systemFailure(failure.message) : failure;
  if (!(error instanceof TagwrightError)) return error;
  const hint = [...outcome, error.hint].join(outcome.length > 1 ? '\n' : ' ').trim();
  return new TagwrightError(error.code, error.status, { message: error.message, hint });
}

function settle(repository: Repository, journal: Journal): string[] {
  // An `after` command may have pushed it.
  const [remote] = journal.commit && journal.tagged ? remoteBranchesWith(repository, journal.commit) : [];
  if (remote && hasAllTags(repository, journal)) {
    writeJournal(repository, 'running', journal);
    closeJournal(repository);
    return [`The release stands, as ${remote} has it already.`];
  }
  const { isWhole, notes } = rollBack(repository, journal);
  removeJournal(repository, 'running');
  return [`The release was taken back ${isWhole ? 'whole' : 'in part'}.`, ...notes];
}
