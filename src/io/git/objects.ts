import { gitFailed } from '../../core/errors/repository.js';
import type { Repository } from './repository.js';
import { git, lines, tryGit } from './run.js';

export interface GitObject {
  readonly type: string;
  readonly bytes: Buffer;
}

/** The hash of the object that each revision names, in one git process. Undefined where it names none. */
export function findObjects({ root }: Repository, revisions: readonly string[]): (string | undefined)[] {
  if (revisions.length === 0) return [];
  const input = revisions.map((revision) => `${revision.replaceAll('\n', ' ')}\n`).join('');
  // To warn of an ambiguous name, Git would look each one up in five more places.
  const args = ['-c', 'core.warnAmbiguousRefs=false', 'cat-file', '--batch-check=%(objectname)', '--buffer'];
  return lines(git(root, args, { input })).map((answer) => (answer.includes(' ') ? undefined : answer));
}

/** The objects of these hashes, in one git process. One that this clone lacks is left out, and never fetched. */
export function readObjects({ root }: Repository, hashes: readonly string[]): Map<string, GitObject> {
  const objects = new Map<string, GitObject>();
  if (hashes.length === 0) return objects;
  const options = { input: `${hashes.join('\n')}\n`, env: { GIT_NO_LAZY_FETCH: '1' } };
  const { ok, stdout, stderr } = tryGit(root, ['cat-file', '--batch', '--buffer'], options);
  if (!ok) throw gitFailed('cat-file', stderr);
  for (let start = 0; start < stdout.length; ) {
    const end = stdout.indexOf('\n', start);
    const [hash = '', type = '', size] = stdout.toString('latin1', start, end).split(' ');
    start = end + 1;
    if (size === undefined) continue;
    objects.set(hash, { type, bytes: stdout.subarray(start, start + Number(size)) });
    start += Number(size) + 1;
  }
  return objects;
}
