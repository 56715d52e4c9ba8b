import type { Tag } from '../../core/version/history.js';
import type { Repository } from './repository.js';
import { askGit, lines } from './run.js';

/** The last commit that put a text into a file, under whichever name that had. */
export function writingCommit({ root }: Repository, head: string, path: string, text: string): string | undefined {
  const plain = ['--no-show-signature', '--no-color', '--no-textconv', '--no-patch'];
  const args = ['log', ...plain, '-1', '--format=%H', '--follow', `-S${text}`, head, '--', `:(literal)${path}`];
  return askGit(root, args) || undefined;
}

/** Whether one of the tags is on a commit that lies between `commit` and `head`, and is not `commit`. */
export function hasTagAfter({ root }: Repository, commit: string, head: string, tags: readonly Tag[]): boolean {
  const later = new Set(lines(askGit(root, ['rev-list', '--ancestry-path', `${commit}..${head}`, '--'])));
  return tags.some((tag) => later.has(tag.commit) && /\d\.\d+\.\d/.test(tag.name));
}
