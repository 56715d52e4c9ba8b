import { gitFailed } from '../../core/errors/repository.js';
import type { Repository } from './repository.js';
import { git, tryGit } from './run.js';

/** Those of `names` that are plain files at the top of a commit's tree, with their content. */
export function readTopFiles({ root }: Repository, commit: string, names: readonly string[]): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  for (const entry of git(root, ['ls-tree', '-z', commit, '--', ...names]).split('\0')) {
    const [, object, name] = /^100\d+ blob (\w+)\t(.*)$/.exec(entry) ?? [];
    if (!object || !name) continue;
    const { ok, stdout, stderr } = tryGit(root, ['cat-file', 'blob', object]);
    if (!ok) throw gitFailed('cat-file', stderr);
    files.set(name, stdout);
  }
  return files;
}
