import { createHash } from 'node:crypto';
import { validateConfig } from '../../src/core/settings/validate.js';
import { listedFiles } from '../../src/core/text/files.js';
import { type Commit, commitsSince, type Tag } from '../../src/core/version/history.js';
import { decideNext, type NextChoices, type VersionFacts } from '../../src/core/version/next.js';
import type { Project } from '../../src/project/open.js';
import { listPackages } from '../../src/project/packages.js';
import { manifestVersions } from '../../src/project/version-files/open.js';

type Choices = NextChoices & { readonly branch?: string };

/** A history as plain facts, built like a `TestRepository` and with no Git. All branches share one set of files. */
export class PlainHistory {
  private readonly commits: Commit[] = [];
  private tags: readonly Tag[] = [];
  private readonly tips = new Map<string, string>();
  private readonly texts = new Map<string, string>();
  private current = 'main';
  private settings: object = {};

  commit(message: string, files: Record<string, string> = {}, merged: string[] = []) {
    const hash = createHash('sha1').update(String(this.commits.length)).digest('hex');
    const tip = this.tips.get(this.current);
    const parents = [...(tip ? [tip] : []), ...merged];
    const [author, time] = [{ name: 'Test', email: 'test@example.com' }, 1_700_000_000 + this.commits.length];
    this.commits.unshift({ hash, parents, author, time, message, paths: Object.keys(files) });
    this.tips.set(this.current, hash);
    for (const [path, text] of Object.entries(files)) this.texts.set(path, text);
    return hash;
  }

  /** Reverts the last commit, in Git's words. */
  revert() {
    const { hash, message, parents } = this.commits[0] as Commit;
    const ending = parents.length > 1 ? `, reversing\nchanges made to ${parents[0]}.` : '.';
    return this.commit(`Revert "${message.split('\n')[0]}"\n\nThis reverts commit ${hash}${ending}`);
  }

  tag(name: string, branch = this.current) {
    this.tags = [...this.tags, { name, commit: this.tips.get(branch) as string }];
  }

  /** Starts a branch at HEAD, and switches to it. */
  branch(name: string) {
    this.tips.set(name, this.tips.get(this.current) as string);
    this.switch(name);
  }

  switch(name: string) {
    this.current = name;
  }

  merge(branch: string, message = `Merge branch '${branch}'`) {
    return this.commit(message, {}, [this.tips.get(branch) as string]);
  }

  configure(settings: object) {
    this.settings = settings;
  }

  /** Enough of a project for what reads only its settings, files and tags. */
  project() {
    const files = listedFiles([...this.texts.keys()], (path) => {
      const text = this.texts.get(path);
      return text === undefined ? undefined : Buffer.from(text);
    });
    const config = validateConfig(this.settings, '.tagwrightrc.json');
    return { config, files, head: 'HEAD', tags: () => this.tags } as unknown as Project;
  }

  async facts(branch = this.current): Promise<VersionFacts> {
    const project = this.project();
    const head = this.tips.get(this.current) as string;
    const elsewhere = new Set(commitsSince(this.commits, [head]));
    const commits = this.commits.filter((commit) => !elsewhere.has(commit));
    const packages = await listPackages(project);
    return {
      config: project.config,
      packages,
      branch,
      history: { head, commits, tags: this.tags, shallow: new Set() },
      manifestVersions: await manifestVersions(project.files, packages),
    };
  }

  async decisions({ branch, ...choices }: Choices = {}) {
    return decideNext(await this.facts(branch), choices);
  }

  /** The tags that are due, or the code of the refusal. */
  async nextTags(choices?: Choices) {
    try {
      return [...new Set((await this.decisions(choices)).flatMap(({ next }) => next?.tag ?? []))].join(' ');
    } catch (error) {
      return (error as { code?: string }).code ?? Promise.reject(error);
    }
  }
}

/** A history released as `tag`, with `messages` committed since. */
export function after(tag: string, messages: string[], settings: object = {}) {
  const history = new PlainHistory();
  history.commit('chore: begin');
  history.tag(tag);
  for (const message of messages) history.commit(message);
  history.configure(settings);
  return history;
}
