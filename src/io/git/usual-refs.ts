import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REF_FOLDERS } from './graph-log.js';
import type { Repository } from './repository.js';

const PACKED = /(?<= )refs\/(?:heads|tags|remotes)\/.+/g;

/**
 * The full name of every branch and tag, which Git's files tell without starting git. A name may come twice, and a
 * stray file counts too. Undefined where they cannot be read, as in the reftable format.
 */
export function usualRefNames({ commonDir }: Repository): string[] | undefined {
  const filesIn = (folder: string): string[] =>
    readdirSync(join(commonDir, folder), { withFileTypes: true }).flatMap((entry) =>
      entry.isDirectory() ? filesIn(`${folder}/${entry.name}`) : `${folder}/${entry.name}`,
    );
  const has = (name: string): boolean => existsSync(join(commonDir, name));
  try {
    // Git packs a ref before it deletes its file, so in this order none slips through.
    const loose = REF_FOLDERS.filter(has).flatMap(filesIn);
    const packed = has('packed-refs') ? readFileSync(join(commonDir, 'packed-refs'), 'utf8').match(PACKED) : [];
    return has('reftable') ? undefined : [...loose, ...(packed ?? [])];
  } catch {
    return undefined;
  }
}
