import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { describe, expect, onTestFinished, test } from 'vitest';
import { surroundings } from '../../src/cli/surroundings.js';
import { TagwrightError } from '../../src/core/errors/error.js';
import { hintFor } from '../../src/core/text/hints.js';
import { call } from '../support/call.js';
import { run } from '../support/cli.js';
import { releasedRepository, scratchFolder, TestRepository } from '../support/repository.js';

/** What hints have to put in front, in these tests. */
const LAUNCHER = ['npx', 'tagwright'];
export const MANIFEST = '{ "name": "shop", "version": "1.0.0" }\n';

interface Ending {
  status: number | string | null | undefined;
  stderr: string;
}

/** The words after `tagwright`, or what no command line can do. */
type Attempt = string | (() => unknown);

/** For each code, the stories in which a user meets it and does as it says. */
export type Cases = Record<string, Story | Story[]>;
type Story = (user: User) => Promise<unknown>;

const OWN = `${LAUNCHER.join(' ')} `;
const COMMAND = /: ((?:npx tagwright|git|npm|go) .*)/g;
const MOST_ROWS = 20;

let dueFiles: [string, Buffer][] | undefined;

/** Git makes the first, and the others are copies of it. */
function dueRepository() {
  if (dueFiles) {
    const copy = new TestRepository(scratchFolder());
    for (const [path, bytes] of dueFiles) copy.write(path, bytes);
    return copy;
  }
  const first = releasedRepository('v1.0.0', { 'package.json': MANIFEST, 'notes.txt': '' });
  first.commit('feat: add a basket');
  const paths = readdirSync(first.dir, { recursive: true, encoding: 'utf8' });
  dueFiles = paths
    .filter((path) => statSync(first.path(path)).isFile())
    .map((path) => [path, readFileSync(first.path(path))]);
  return first;
}

/** Meets one error, and knows only what it prints. */
export class User {
  env: Record<string, string | undefined> = {};
  printed = '';
  private current?: TestRepository;
  private first?: Attempt;

  constructor(private readonly code: string) {}

  /** Unless a story brings its own: v1.0.0 is released, and a feature is due. */
  get repo() {
    this.current ??= dueRepository();
    return this.current;
  }

  set repo(repository: TestRepository) {
    this.current = repository;
  }

  /** A remote that has the branch and the tags. Its name is not the usual one. */
  addRemote() {
    const remote = this.repo.addRemote();
    this.repo.git('remote', 'rename', 'origin', 'hub');
    this.repo.git('push', '--quiet', '--set-upstream', '--tags', 'hub', 'main');
    return remote;
  }

  remove(path: string) {
    rmSync(this.repo.path(path), { recursive: true });
  }

  async does(attempt: Attempt) {
    const { status, stderr } = await this.tries(attempt);
    expect(status, stderr).toBe(0);
  }

  /** The error has to fit a screen, and each of its commands has to be fit to paste. */
  async meets(attempt: Attempt, advice: string | RegExp = '') {
    const { status, stderr } = await this.tries(attempt);
    this.first = attempt;
    this.printed = stderr.slice(Math.max(0, stderr.lastIndexOf('✖'))).trimEnd();
    expect(this.printed).toMatch(new RegExp(` {2}${this.code}\\n +\\S`));
    expect(status).not.toBe(0);
    expect(this.printed).toMatch(advice);
    const rows = this.printed.split('\n').reduce((sum, line) => sum + Math.ceil(line.length / 80), 0);
    expect(rows, this.printed).toBeLessThanOrEqual(MOST_ROWS);
    const hint = this.printed.slice(this.printed.indexOf(`  ${this.code}\n`));
    expect(hint).not.toMatch(/(?<!npx )\btagwright (?:init|commit|release|reword|next|lint|doctor)|(?<!add) origin\b/);
    for (const [, command] of hint.matchAll(COMMAND)) expect(command).not.toMatch(/\. [A-Z]|, (?:or|then) | \(|\.$/);
  }

  /** The printed command that has these words, with its placeholders filled in. */
  advice(words: string, fill: Record<string, string> = {}) {
    const found = Array.from(this.printed.matchAll(COMMAND), ([, line = '']) => line).find((line) =>
      line.includes(words),
    );
    expect(found, this.printed).toBeDefined();
    return Object.entries(fill).reduce((line, [name, value]) => line.replaceAll(name, value), found ?? '');
  }

  async follows(words: string, fill?: Record<string, string>) {
    for (const command of this.advice(words, fill).split(' && ')) {
      await this.does(command.startsWith(OWN) ? command.slice(OWN.length) : () => this.shell(command));
    }
  }

  /** For advice that is to change the command, or to run another in its place. */
  retypes(attempt: Attempt) {
    this.first = attempt;
  }

  async isOut() {
    expect(this.first, 'The story never met the error').toBeDefined();
    await this.does(this.first ?? '');
  }

  shell(line: string) {
    return run(this.repo.dir, 'sh', ['-c', line], { env: { GIT_EDITOR: ':', ...this.env } });
  }

  private async tries(attempt: Attempt): Promise<Ending> {
    if (typeof attempt === 'string') {
      const words = Array.from(attempt.matchAll(/'([^']*)'|\S+/g), ([word, quoted]) => quoted ?? word);
      return call(this.repo.dir, words, { env: this.env });
    }
    try {
      const ending = await attempt();
      return ending instanceof Object && 'stderr' in ending ? (ending as Ending) : { status: 0, stderr: '' };
    } catch (error) {
      if (!(error instanceof TagwrightError)) throw error;
      return { status: error.status, stderr: `✖ ${error.message}  ${error.code}\n  ${error.hint}` };
    }
  }
}

/** A story in which the advice is to correct the command. */
export function retyping(wrong: string, advice: string | RegExp, right: string): Story {
  return async (user) => {
    await user.meets(wrong, advice);
    user.retypes(right);
  };
}

/** A story in which the advice is to edit a file. An object is written as JSON. */
export function editing(file: string, wrong: unknown, command: string, advice: string | RegExp, right: unknown): Story {
  return async (user) => {
    const write = (content: unknown) =>
      user.repo.write(file, typeof content === 'string' ? content : JSON.stringify(content));
    write(wrong);
    await user.meets(command, advice);
    write(right);
  };
}

/** The same for the settings. */
export function setting(wrong: unknown, command: string, advice: string | RegExp, right: unknown): Story {
  return editing('.tagwrightrc.json', wrong, command, advice, right);
}

/** Plays each story, after which the command that failed has to succeed. */
export function play(areas: Record<string, Cases>) {
  // The stories' hooks and commands are written for sh.
  describe.skipIf(process.platform === 'win32').each(Object.entries(areas))('%s', (_, cases) => {
    const stories = Object.entries(cases).flatMap(([code, all]) => [all].flat().map((story) => [code, story] as const));
    test.each(stories)('%s: its advice gets the user out', async (code, story) => {
      hintFor({ ...surroundings, launcher: () => LAUNCHER }, 'linux');
      onTestFinished(() => hintFor({ launcher: () => ['tagwright'], remote: () => 'origin' }, 'linux'));
      const user = new User(code);
      await story(user);
      await user.isOut();
    });
  });
}
