import { resolve } from 'node:path';
import type { Plan } from '../../core/release/plan.js';
import { removeFile } from '../../io/disk/in-use.js';
import { replaceFile } from '../../io/disk/replace-file.js';
import { commitPaths, createTag } from '../../io/git/record.js';
import { moveRefs, readTagRefs } from '../../io/git/ref-moves.js';
import type { Repository } from '../../io/git/repository.js';
import { pathsBetween, uncommittedPaths, unstage } from '../../io/git/work-tree.js';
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
  /** Whether nobody else works in this checkout, as in a CI job. Every change is then the release's. */
  readonly isAlone?: boolean;
}

/** A release that is being made. Whatever step fails, its journal has all that a rollback needs. */
export class Steps {
  /** Notes what the last command or hook did, until that has been done. */
  private pending?: () => Journal;

  constructor(
    private readonly repository: Repository,
    private readonly plan: Plan,
    private readonly options: ApplyOptions,
    private noted: Journal,
    private readonly watch?: Watch,
  ) {}

  journal(): Journal {
    this.noted = this.pending?.() ?? this.noted;
    this.pending = undefined;
    return this.noted;
  }

  async run(): Promise<void> {
    const { repository, plan } = this;
    this.note({});
    for (const { path, after, removed } of plan.edits) {
      if (removed) removeFile(resolve(repository.root, path));
      else replaceFile(resolve(repository.root, path), after);
    }
    for (const command of plan.before) {
      await this.command('before', command);
      checkUnmoved(repository, this.noted);
      this.watch?.check();
    }
    if (this.watch) this.note({ saved: [] });
    if (plan.message) await this.commit(plan.message);
    checkUnmoved(repository, this.noted);
    checkCommitHolds(repository, plan, this.noted);
    moveRefs(repository, this.noted.cleared ?? [], REASON);
    if (plan.tags.length > 0) await this.tag();
    for (const command of plan.after) await this.command('after', command);
    this.options.signal?.throwIfAborted();
  }

  private async command(when: 'before' | 'after', command: string): Promise<void> {
    const shell = { cwd: this.repository.root, signal: this.options.signal };
    this.note({ commands: [...(this.noted.commands ?? []), command] });
    const watch = when === 'before' ? this.watch : undefined;
    await this.runTheirs(() => runCommand(when, command, this.plan, shell), command, watch);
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
      // A hook adds its files to a temporary index, and by the real one the next commit would take them out again.
      unstage(
        repository,
        pathsBetween(repository, noted.from, 'HEAD').filter((path) => !changed.has(path)),
      );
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
  private async runTheirs(work: () => Promise<void>, command?: string, watch?: Watch): Promise<void> {
    const { signal, isAlone } = this.options;
    signal?.throwIfAborted();
    let finished: string | undefined;
    this.pending = () => observe(this.repository, watch?.takeOver(this.noted) ?? this.noted, { finished, isAlone });
    await withPulse(this.repository, work);
    finished = command;
    this.note({});
  }

  private note(news: Partial<Journal>): void {
    this.noted = { ...this.journal(), ...news };
    writeJournal(this.repository, 'running', this.noted);
  }
}
