import { chmodSync } from 'node:fs';
import { releasedRepository, type TestRepository } from '../../support/repository.js';
import { KEY, type TerminalOptions, tagwrightInTerminal } from '../../support/terminal.js';

/** A repository released as 1.4.2, with one file staged. */
export function staged(files: Record<string, string> = {}) {
  const repository = releasedRepository('v1.4.2', files);
  repository.stage({ 'src/search/a.ts': 'a' });
  return repository;
}

export function lastMessage(repository: TestRepository) {
  return repository.git('log', '-1', '--format=%B');
}

/** Starts `commit` in a terminal, and waits for its first question. */
export async function prompt(repository: TestRepository, args: string[] = [], options?: TerminalOptions) {
  const terminal = tagwrightInTerminal(repository.dir, ['commit', ...args], options);
  await terminal.sees(/^\? /m);
  return terminal;
}

/** Each answer, with Enter after it. */
export function entered(...answers: string[]) {
  return answers.map((answer) => answer + KEY.enter).join('');
}

export function pasted(text: string) {
  return `\x1b[200~${text}\x1b[201~`;
}

export function addHook(repository: TestRepository, name: string, script: string) {
  repository.write(`.git/hooks/${name}`, `#!/bin/sh\n${script}\n`);
  chmodSync(repository.path(`.git/hooks/${name}`), 0o755);
}
