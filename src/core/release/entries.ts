import { packagesListedIn } from '../changelog/dependencies.js';
import { NO_CHANGES } from '../changelog/frame.js';
import { FOLLOWER_LINE } from '../changelog/section.js';
import { groupBy } from '../text/group-by.js';
import { splice } from '../text/splice.js';
import { type Changelog, type Entry, entriesOf, sectionOf, withEntries, withoutSection } from './written-section.js';

export interface Rewritten {
  readonly changelog: Changelog;
  /** The old entries whose commits the release does not have. */
  readonly dropped: readonly string[];
}

const HASH = /(?<=[([`]|\/commits?\/|, |^[-*+] )[\da-f]{7,64}(?=[)\]`:,])/g;
// What a rebase, a forge, another clone or a formatter changes in an entry.
const INCIDENTAL = /\]\([^()\s]*\)|\w+:\/\/\S+|[#!]\d+|\d+\.\d+\.\d[\w.-]*|[^\p{L}\p{N}]/gu;

/** Whether `written` has an entry for each of `wanted`: in the same words, or reworded with the same commit's hash. */
export function covers(written: readonly Entry[], wanted: readonly Entry[]): boolean {
  return pair(written, wanted).size === wanted.length;
}

/** Whether `written` has commits by other hashes than they have now. */
export function hasOldHashes(written: readonly Entry[], wanted: readonly Entry[]): boolean {
  return [...pair(written, wanted)].some(([old, now]) => hashesIn(old).some((hash) => !now.text.includes(hash)));
}

/** Carries what a person wrote in the `old` entries over into a version's new section. */
export function keepOwnWords(changelog: Changelog, version: string, old: readonly Entry[]): Rewritten {
  const pairs = pair(old, entriesOf(changelog, version));
  const reworded = [...pairs].flatMap(([{ text }, { start, end, text: generated }]) =>
    gist(text) === gist(generated) ? [] : [{ start, end, text }],
  );
  const edited = { ...changelog, text: splice(changelog.text, reworded) };
  const rest = old.filter((entry) => !pairs.has(entry) && !isOutdated(entry, changelog, version));
  const own = sectionOf(edited, version) ? rest.filter((entry) => hashesIn(entry).length === 0) : [];
  return {
    changelog: withEntries(edited, version, own),
    dropped: rest.filter((entry) => !own.includes(entry)).map(({ text }) => text),
  };
}

/** Whether it is a line that a release writes of itself, which the new section has put otherwise or has no more use for. */
function isOutdated({ text }: Entry, changelog: Changelog, version: string): boolean {
  const listed = packagesListedIn(text);
  if (listed.length > 0) {
    const now = entriesOf(changelog, version).flatMap((entry) => packagesListedIn(entry.text));
    return listed.every((name) => now.includes(name));
  }
  // A file's own way to say "no changes" was copied from one of its other sections.
  return (
    FOLLOWER_LINE.test(text) || (NO_CHANGES.test(text) && withoutSection(changelog, version).text.includes(`\n${text}`))
  );
}

/** The wanted entry that each written one stands for. */
function pair(written: readonly Entry[], wanted: readonly Entry[]): Map<Entry, Entry> {
  const pairs = new Map<Entry, Entry>();
  const open = new Set(wanted);
  for (const keyOf of [(entry: Entry) => gist(entry.text), (entry: Entry) => hashesIn(entry).join() || undefined]) {
    const byKey = groupBy(open, keyOf);
    byKey.delete(undefined);
    for (const entry of written) {
      const match = pairs.has(entry) ? undefined : byKey.get(keyOf(entry))?.shift();
      if (match && open.delete(match)) pairs.set(entry, match);
    }
  }
  return pairs;
}

function hashesIn({ text }: Entry): string[] {
  return [...new Set(text.match(HASH)?.map((hash) => hash.slice(0, 7)))];
}

function gist(text: string): string {
  return text.replace(HASH, '').replace(INCIDENTAL, '').toLowerCase();
}
