import type { Replacement } from '../text/splice.js';
import type { Example } from './blocks.js';
import { type Particulars, retell } from './particulars.js';

/** In Keep a Changelog, the heading's address is at the end of the file, and "Unreleased" compares with the last release. */
export function linkEdits(
  text: string,
  newest: Example,
  release: Particulars,
  definitions: ReadonlyMap<string, string>,
): Replacement[] {
  const edits: Replacement[] = [];
  const label = /\[([^[\]]+)\](?![(])/.exec(newest.heading)?.[1] ?? '';
  const model = definitions.get(label);
  const definition = model && retell(model, newest.version, release);
  if (model && definition && definition !== model && !text.includes(definition)) {
    // After its bracket, so that the new section can start at the very same place.
    const start = text.lastIndexOf(model) + 1;
    edits.push({ start, end: start, text: `${definition.slice(1)}\n${model.charAt(0)}` });
  }
  const unreleased = /^(#* ?\[unreleased\](?:: |\()\S{1,300}\/compare\/)(\S{1,200}?)\.{2,3}[a-z]/im.exec(text);
  const [, before = '', from = ''] = unreleased ?? [];
  // After a pre-release, the last tag is not the one that a stable release's notes start from.
  const isLast = from === release.previousTag || (newest.version !== undefined && from.endsWith(newest.version));
  if (unreleased && release.tag && isLast) {
    const start = unreleased.index + before.length;
    edits.push({ start, end: start + from.length, text: release.tag });
  }
  return edits;
}
