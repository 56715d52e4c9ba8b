import { findCommit } from './refs.js';
import type { Repository } from './repository.js';
import { askGit } from './run.js';

/** The nearest commit along first parents that has a tag of any name, `commit` included. */
export function nearestTaggedCommit(repository: Repository, commit: string): string | undefined {
  const described = askGit(repository.root, ['describe', '--tags', '--first-parent', '--abbrev=0', commit]);
  return described && findCommit(repository, `refs/tags/${described}`);
}
