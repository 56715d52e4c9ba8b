import type { Repository } from './repository.js';
import { askGit } from './run.js';

/** The messages of the last commits, HEAD's first. Git does not sort them, so a long history costs nothing. */
export function recentMessages({ root }: Repository, count: number): string[] {
  const plain = ['-z', '--format=%B', '--encoding=UTF-8', '--no-show-signature', '--no-notes'];
  const messages = askGit(root, ['log', ...plain, `--max-count=${count}`, 'HEAD', '--'])?.split('\0') ?? [];
  return messages.slice(0, -1).map((message) => message.trimEnd());
}
