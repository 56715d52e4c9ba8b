import { setTimeout } from 'node:timers/promises';
import { causeOf, TagwrightError } from '../../core/errors/error.js';
import { rollbackFailed, stalePlan, tagExists } from '../../core/errors/release.js';
import { cancelled, systemFailure } from '../../core/errors/usage.js';
import type { Plan } from '../../core/release/plan.js';
import { digest } from '../../io/disk/digest.js';
import { checkedOutBranch, listTags, resolveCommit } from '../../io/git/refs.js';
import { type Repository, requireIdentity } from '../../io/git/repository.js';
import { uncommittedPaths } from '../../io/git/work-tree.js';
import { checkNothingInProgress } from './checks.js';
import { closeJournal, type Journal, removeJournal, withPulse, writeJournal } from './journal.js';
import { withLock } from './lock.js';
import { observe } from './observe.js';
import { readIfThere, rollBack } from './roll-back.js';
import { type ApplyOptions, stepsOf } from './steps.js';

export interface Applied {
  /** The release commit, or undefined where there are only tags. */
  readonly commit?: string;
}

/** Ctrl-C reaches a child and this process at once, and the child's end may be heard of first. */
const SIGNAL_MS = 20;

/** Carries out a plan, whole or not at all. */
export async function applyPlan(repository: Repository, plan: Plan, options: ApplyOptions = {}): Promise<Applied> {
  if (plan.tags.length === 0) return {};
  requireIdentity(repository);
  return withLock(repository, async () => {
    checkNothingInProgress(repository);
    checkStillHolds(repository, plan);
    let journal = openJournal(repository, plan);
    let isUnobserved = false;
    try {
      writeJournal(repository, 'running', journal);
      for (const { run, runsUserCode } of stepsOf(repository, plan, options)) {
        options.signal?.throwIfAborted();
        if (runsUserCode) {
          isUnobserved = true;
          await withPulse(repository, () => run(journal));
          journal = observe(repository, journal);
          isUnobserved = false;
          writeJournal(repository, 'running', journal);
        } else {
          await run(journal);
        }
      }
      options.signal?.throwIfAborted();
      closeJournal(repository);
    } catch (failure) {
      await setTimeout(SIGNAL_MS);
      const latest = (): Journal => (isUnobserved ? observe(repository, journal) : journal);
      throw takeBack(repository, latest, options.signal?.aborted ? cancelled('') : failure);
    }
    return { commit: journal.tip === journal.from ? undefined : journal.tip };
  });
}

function checkStillHolds(repository: Repository, { head, edits, tags }: Plan): void {
  if (resolveCommit(repository, 'HEAD') !== head) throw stalePlan('HEAD');
  for (const { path, before } of edits) {
    const now = readIfThere(repository, path);
    if (now && before ? !now.equals(before) : now !== before) throw stalePlan(path);
  }
  const existing = new Set(listTags(repository).map(({ name }) => name));
  const taken = tags.find(({ name }) => existing.has(name));
  if (taken) throw tagExists(taken.name);
}

function openJournal(repository: Repository, { head, message, tags, edits }: Plan): Journal {
  const branch = checkedOutBranch(repository);
  return {
    format: 1,
    ref: branch === undefined ? 'HEAD' : `refs/heads/${branch}`,
    from: head,
    tip: head,
    header: message?.split('\n', 1)[0],
    tags: tags.map(({ name }) => name),
    files: edits.map(({ path, before, after }) => ({
      path,
      before: before?.toString('base64') ?? null,
      after: digest(after),
    })),
    uncommitted: [...uncommittedPaths(repository)],
    touched: [],
  };
}

/** Rolls back, and returns the error to throw. */
function takeBack(repository: Repository, latest: () => Journal, failure: unknown): unknown {
  let outcome: string;
  try {
    outcome = `The release was taken back whole.${rollBack(repository, latest())}`;
    removeJournal(repository, 'running');
  } catch (error) {
    return rollbackFailed(causeOf(failure), causeOf(error));
  }
  const error = failure instanceof Error && 'syscall' in failure ? systemFailure(failure.message) : failure;
  if (!(error instanceof TagwrightError)) return error;
  return new TagwrightError(error.code, error.status, {
    message: error.message,
    hint: `${outcome} ${error.hint}`.trim(),
  });
}
