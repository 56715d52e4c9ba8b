import { createHash } from 'node:crypto';

/** What a record keeps of a file's bytes, to tell later whether someone has edited it. */
export function digest(bytes: Buffer): string {
  return createHash('sha256').update(bytes).digest('hex');
}
