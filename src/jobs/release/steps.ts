import { resolve } from 'node:path';
import { editsInTheWay } from '../../core/errors/release.js';
import type { Plan } from '../../core/release/plan.js';
import { removeFile } from '../../io/disk/in-use.js';
import { replaceFile } from '../../io/disk/replace-file.js';
import { commitPaths, createTag } from '../../io/git/record.js';
import { moveRefs, readTagRefs } from '../../io/git/ref-moves.js';
import type { Repository } from '../../io/git/repository.js';
import { uncommittedPaths } from '../../io/git/work-tree.js';
import { runCommand } from './commands.js';
import { type Journal, withPulse, writeJournal } from './journal.js';
import { observe } from './observe.js';
import { AS_THE_RELEASE, REASON, TAGS } from './own-refs.js';
import { checkCommitHolds, checkUnmoved } from './verify.js';
import type { Watch } from './watch.js';

export interface ApplyOptions {
  /** Stops the release, and takes it back. */
  readonly signal?: AbortSignal;
  /** Gets what Git's hooks printed. */
  readonly onOutput?: (text: string) => void;
}

/** A release that is being made. Whatever step fails, its journal has all that a rollback needs. */
export class Steps {
  /** Notes what the last command or hook did, until that has been done. */
  private pending?: () => Journal;
  private rewritten: readonly string[] = [];

  constructor(
    private readonly repository: Repository,
    private readonly plan: Plan,
    private readonly options: ApplyOptions,
    private readonly watch: Watch,
    private noted: Journal,
  ) {}

  journal(): Journal {
    this.noted = this.pending?.() ?? this.noted;
    this.pending = undefined;
    return this.noted;
  }

  async run(): Promise<void> {
    const { repository, plan } = this;
    const { signal } = this.options;
    this.note({});
    for (const { path, after, removed } of plan.edits) {
      if (removed) removeFile(resolve(repository.root, path));
      else replaceFile(resolve(repository.root, path), after);
    }
    for (const command of plan.before) {
      await this.runTheirs(() => runCommand('before', command, plan, { cwd: repository.root, signal }), this.watch);
      checkUnmoved(repository, this.noted);
      if (this.rewritten.length > 0) throw editsInTheWay(this.rewritten);
    }
    if (plan.message) await this.commit(plan.message);
    checkUnmoved(repository, this.noted);
    checkCommitHolds(repository, plan, this.noted);
    moveRefs(repository, this.noted.cleared ?? [], REASON);
    if (plan.tags.length > 0) await this.tag();
    for (const command of plan.after) {
      await this.runTheirs(() => runCommand('after', command, plan, { cwd: repository.root, signal }));
    }
    signal?.throwIfAborted();
  }

  private async commit(message: string): Promise<void> {
    const { repository, plan, noted } = this;
    const { signal, onOutput } = this.options;
    const changed = uncommittedPaths(repository);
    const paths = [...noted.files.map(({ path }) => path), ...noted.touched].filter((path) => changed.has(path));
    if (paths.length === 0) return;
    await this.runTheirs(async () => {
      const output = await commitPaths(repository, paths, {
        message,
        verify: plan.verify,
        signal,
        env: AS_THE_RELEASE,
      });
      if (output) onOutput?.(output);
    });
  }

  /** The version tags come last, as a release that has all of those stands. */
  private async tag(): Promise<void> {
    const { repository, plan } = this;
    const commit = plan.target ?? this.noted.tip;
    const earlier = readTagRefs(repository, plan.floating);
    const floating = plan.floating.map((name) => ({ ref: TAGS + name, from: earlier.get(name)?.object, to: commit }));
    this.note({ tagged: commit, floating });
    moveRefs(repository, floating, REASON);
    for (const tag of plan.tags)
      await createTag(repository, tag, { commit, sign: plan.sign, signal: this.options.signal });
    const made = readTagRefs(repository, this.noted.tags);
    this.note({ objects: Array.from(made, ([name, { object }]) => [name, object]) });
  }

  /** Runs a command, or Git with its hooks. Those may change what the plan does not know of. */
  private async runTheirs(work: () => Promise<void>, watch?: Watch): Promise<void> {
    this.options.signal?.throwIfAborted();
    let hasBuilt = false;
    this.pending = () => {
      const { journal = this.noted, rewritten = [] } = watch?.look(this.noted) ?? {};
      this.rewritten = rewritten;
      return observe(this.repository, journal, { hasBuilt });
    };
    await withPulse(this.repository, work);
    hasBuilt = watch !== undefined;
    this.note({});
  }

  private note(news: Partial<Journal>): void {
    this.noted = { ...this.journal(), ...news };
    writeJournal(this.repository, 'running', this.noted);
  }
}
