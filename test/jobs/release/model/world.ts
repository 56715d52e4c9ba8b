import { appendFileSync, cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { call } from '../../../support/call.js';
import { run } from '../../../support/cli.js';
import { releasedRepository, scratchFolder, TestRepository } from '../../../support/repository.js';
import { MANIFEST } from '../scene.js';

/** A clone at 1.0.0 with its remote inside `.git`, so that one copy makes a new world. */
export function template() {
  const files = { 'package.json': MANIFEST, 'CHANGELOG.md': '# Changelog\n', 'work.txt': '', 'notes.txt': '' };
  const clone = releasedRepository('v1.0.0', files);
  clone.git('init', '--quiet', '--bare', '--initial-branch=main', '.git/remote');
  clone.git('remote', 'add', 'origin', '.git/remote');
  clone.git('push', '--quiet', '--set-upstream', '--tags', 'origin', 'main');
  clone.git('pack-refs');
  for (const folder of ['.', '.git/remote']) clone.git('-C', folder, 'repack', '-adnq');
  return clone;
}

/** A user's clone, and what the user and a teammate have put into it. */
export class World {
  readonly clone = new TestRepository(scratchFolder());
  readonly story: string[] = [];
  branch = 'main';
  /** The lines that the user has committed, by branch. */
  private readonly work = new Map([['main', '']]);
  private edits = '';
  private count = 0;
  private readonly checked = new Set<string>();

  constructor({ dir }: TestRepository) {
    cpSync(dir, this.clone.dir, { recursive: true });
  }

  /** Runs a command of the user's, which Git may refuse. */
  git(...args: string[]) {
    const { status } = run(this.clone.dir, 'git', args);
    this.story.push(`git ${args.join(' ')} → ${status}`);
    return status === 0;
  }

  async tagwright(...args: string[]) {
    const result = await call(this.clone.dir, args);
    this.story.push(`tagwright ${args.join(' ')} → ${result.status}\n${result.stdout}${result.stderr}`);
    return result;
  }

  commit(...flags: string[]) {
    const line = `${this.name()}\n`;
    appendFileSync(this.clone.path('work.txt'), line);
    this.expect(this.git('commit', '--quiet', ...flags, 'work.txt')).toBe(true);
    this.work.set(this.branch, this.work.get(this.branch) + line);
  }

  edit() {
    this.edits += `${this.name()}\n`;
    this.clone.write('notes.txt', this.edits);
  }

  switch() {
    const next = this.branch === 'main' ? this.name() : 'main';
    if (!this.git('switch', '--quiet', ...(next === 'main' ? [] : ['--create']), next)) return;
    if (next !== 'main') this.work.set(next, this.work.get('main') ?? '');
    this.branch = next;
  }

  teammatePushes(type: string) {
    const name = this.name();
    const message = `${type}: ${name}`;
    const commit = `commit refs/heads/main\ncommitter Mate <mate@example.com> now\ndata ${message.length}\n${message}`;
    const input = `${commit}\nfrom refs/heads/main^0\nM 644 inline ${name}\ndata 0\n`;
    const { status } = run(join(this.clone.dir, '.git/remote'), 'git', ['fast-import', '--date-format=now'], { input });
    this.story.push(`a teammate pushes "${message}"`);
    this.expect(status).toBe(0);
  }

  name() {
    this.count += 1;
    return `item${this.count}x`;
  }

  expect<Value>(value: Value) {
    return expect(value, this.story.join('\n'));
  }

  /** Nothing of the user's is gone, and each tag agrees with its manifest and its notes. */
  check() {
    const { clone } = this;
    this.expect([clone.read('notes.txt'), clone.read('work.txt')]).toEqual([this.edits, this.work.get(this.branch)]);
    const refs = clone.git('for-each-ref', '--format=%(objectname) %(refname:lstrip=2)', 'refs/heads', 'refs/tags');
    for (const ref of refs.split('\n')) {
      const name = ref.slice(ref.indexOf(' ') + 1);
      const work = this.work.get(name);
      const key = `${ref} ${work}`;
      if (this.checked.has(key) || name === 'v1.0.0') continue;
      if (work === undefined) this.checkTag(name);
      else this.expect(clone.git('show', `refs/heads/${name}:work.txt`)).toBe(work.trimEnd());
      this.checked.add(key);
    }
  }

  private checkTag(tag: string) {
    const files = this.clone.git('show', `${tag}:package.json`, `${tag}:CHANGELOG.md`);
    const [manifest, newest] = files.split(/^## /m);
    this.expect([manifest, newest]).toEqual([
      expect.stringContaining(`"${tag.slice(1)}"`),
      expect.stringContaining(tag.slice(1)),
    ]);
    const noted = this.clone.git('log', '--format=%s', tag).match(/(?<=^(?:feat|fix): )\w+/gm) ?? [];
    this.expect(files.match(/item\d+x/g)?.sort()).toEqual(noted.sort());
  }
}
