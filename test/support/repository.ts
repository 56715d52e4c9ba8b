import {
  appendFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { command } from './call.js';
import { run, tagwright } from './cli.js';

type Files = Record<string, string | Buffer>;

/** A folder that is removed when the test ends. */
export function scratchFolder() {
  const dir = mkdtempSync(join(realpathSync(tmpdir()), 'tagwright-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true, maxRetries: 3 }));
  return dir;
}

/** A real repository to build a history in. */
export class TestRepository {
  constructor(readonly dir: string) {}

  /** Makes the folder an empty repository on `main`. `flags` go to `git init`. */
  init(...flags: string[]) {
    this.git('init', '--quiet', '--initial-branch=main', ...flags);
    return identify(this);
  }

  /** Runs git, and returns what it printed. A failure throws. */
  git(...args: string[]) {
    const { status, stdout, stderr } = run(this.dir, 'git', args);
    if (status !== 0) throw new Error(`git ${args.join(' ')}: ${stderr}`);
    return stdout.trimEnd();
  }

  /** Writes and commits `files`, past any hooks, and returns the commit's hash. */
  commit(message: string, files: Files = {}) {
    this.stage(files);
    const args = ['commit', '--quiet', '--allow-empty', '--no-verify', '--cleanup=whitespace', '--file=-'];
    const { status, stderr } = run(this.dir, 'git', args, { input: message });
    if (status !== 0) throw new Error(`git commit: ${stderr}`);
    return this.head();
  }

  /** The hash of HEAD. Where Git's plain files hold it, no process is started. */
  head() {
    const loose = (name: string) => (this.has(`.git/${name}`) ? this.read(`.git/${name}`).trim() : '');
    const hash = loose('HEAD').replace(/^ref: (.*)/, (_, branch) => loose(branch));
    return /^[0-9a-f]{40,}$/.test(hash) ? hash : this.git('rev-parse', 'HEAD');
  }

  stage(files: Files) {
    for (const [path, content] of Object.entries(files)) this.write(path, content);
    if (Object.keys(files).length > 0) this.git('add', '--', ...Object.keys(files));
  }

  tag(name: string) {
    this.git('tag', '--annotate', '--message', name, name);
  }

  /** Starts a branch at HEAD, and switches to it. */
  branch(name: string) {
    this.git('switch', '--quiet', '--create', name);
  }

  switch(name: string) {
    this.git('switch', '--quiet', name);
  }

  merge(branch: string, message = `Merge branch '${branch}'`) {
    this.git('merge', '--quiet', '--no-ff', '--no-verify', '--message', message, branch);
    return this.head();
  }

  /** Adds a new bare repository as `origin`, and returns it. */
  addRemote() {
    const remote = new TestRepository(scratchFolder());
    remote.git('init', '--quiet', '--bare', '--initial-branch=main');
    this.git('remote', 'add', 'origin', remote.dir);
    return remote;
  }

  /** Clones this repository, with flags such as `--depth=1`. */
  clone(...flags: string[]) {
    const clone = new TestRepository(scratchFolder());
    clone.git('clone', '--quiet', '--no-local', ...flags, this.dir, '.');
    return identify(clone);
  }

  configure(config: object) {
    this.write('.tagwrightrc.json', JSON.stringify(config));
  }

  write(path: string, content: string | Buffer) {
    mkdirSync(dirname(this.path(path)), { recursive: true });
    writeFileSync(this.path(path), content);
  }

  read(path: string) {
    return readFileSync(this.path(path), 'utf8');
  }

  has(path: string) {
    return existsSync(this.path(path));
  }

  path(path: string) {
    return join(this.dir, path);
  }

  /** Runs a command here, in this process or as the executable. */
  command(...args: string[]) {
    return command(this.dir, args);
  }

  /** Runs the built command here. */
  tagwright(...args: string[]) {
    return tagwright(this.dir, args);
  }
}

function identify(repository: TestRepository) {
  const folder = repository.has('.git/config') ? '.git' : repository.git('rev-parse', '--git-dir');
  appendFileSync(resolve(repository.dir, folder, 'config'), '[user]\n\tname = Test\n\temail = test@example.com\n');
  return repository;
}

/** An empty repository on `main`. `flags` go to `git init`. */
export function createRepository(...flags: string[]) {
  return new TestRepository(scratchFolder()).init(...flags);
}

/** A repository whose only commit is released as `tag`. */
export function releasedRepository(tag = 'v1.0.0', files: Files = {}) {
  const repository = createRepository();
  repository.commit('chore: begin', files);
  repository.tag(tag);
  return repository;
}
