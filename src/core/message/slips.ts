import { breakingSlips } from './breaking-slips.js';
import { headerSlip, typeSlip } from './header-slips.js';
import { markerSlips } from './marker-slips.js';
import type { Message } from './parse.js';
import { releaseAsSlips } from './release-as.js';
import type { Slip } from './slip.js';

export const USUAL_TYPES = 'feat fix perf revert build chore ci docs refactor style test'.split(' ');

/** The near misses in a message, with their offsets in its `text`. `types` are in lower case. */
export function findSlips(message: Message, types: readonly string[] = USUAL_TYPES): Slip[] {
  const { header, text, conventional, generated } = message;
  if (generated) return [];
  const inHeader = conventional ? typeSlip(header, conventional.type, types) : headerSlip(header, types);
  const slips = inHeader ? [inHeader] : [];
  return slips.concat(markerSlips(text), breakingSlips(text), releaseAsSlips(text));
}
