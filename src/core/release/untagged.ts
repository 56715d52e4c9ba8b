import type { TagPrefixes } from '../changelog/shared-file.js';
import { decodeText, encodeText } from '../text/encoding.js';
import type { Files } from '../text/files.js';
import { ownCommand } from '../text/hints.js';
import { shortHash } from '../text/printable.js';
import { isAbove, NO_VERSION } from '../version/arithmetic.js';
import type { Commit } from '../version/history.js';
import type { Package } from '../version/package.js';
import type { Contents } from './contents.js';
import { covers, hasOldHashes, keepOwnWords } from './entries.js';
import type { DueDecision } from './plan.js';
import { type Changelog, entriesOf, sectionOf, withoutSection } from './written-section.js';

/** A release commit that has no tag, as a pull request, a rebase or a tag that was never sent leaves it. */
export interface Untagged {
  readonly commit: Commit;
  readonly written: readonly Written[];
}

/** The version that such a commit gave one package. */
export interface Written {
  readonly package: Package;
  readonly version: string;
  /** The changelogs in which it wrote a section that no release stands for. */
  readonly changelogs: readonly string[];
  readonly prefixes?: TagPrefixes;
}

const FORGE_PREFIX = /^(?:[*-] |Merged PR \d+: )/;
const FORGE_SUFFIX = / \([#!]\d+\)$/;
const MOST_LINES = 500;

/** The lines of a message that may be a release commit's header: a squash lists that, and adds the request's number. */
export function possibleHeaders(message: string): string[] {
  return message.split('\n', MOST_LINES).map((line) => line.trim().replace(FORGE_PREFIX, '').replace(FORGE_SUFFIX, ''));
}

/** The files as they would be without the sections that were written. */
export function withoutSections(files: Files, written: readonly Written[]): Files {
  const read: Files['read'] = (path) => {
    const bytes = files.read(path);
    const sections = sectionsIn(path, written);
    if (!bytes || sections.length === 0) return bytes;
    const saved = decodeText(bytes);
    const without = (text: string, { version, prefixes }: Written): string =>
      withoutSection({ path, text, prefixes }, version).text;
    return encodeText({ ...saved, text: sections.reduce(without, saved.text) });
  };
  return { ...files, read };
}

/** Whether the sections are still there, and no later release commit has taken their place. */
export function hasSections(files: Files, written: readonly Written[]): boolean {
  return written.every(({ version, changelogs, prefixes }) =>
    changelogs.every((path) => sectionOf(changelogIn(files, path, prefixes), version)),
  );
}

/** Where `files` hold all that was planned without their sections, the same contents with nothing left to write. */
export function asAlreadyWritten(files: Files, written: readonly Written[], contents: Contents): Contents | undefined {
  const warnings = [...contents.warnings];
  for (const { path, after } of contents.edits) {
    const { text } = decodeText(after);
    const sections = sectionsIn(path, written).map(
      ({ version, prefixes }) =>
        [entriesOf(changelogIn(files, path, prefixes), version), entriesOf({ path, text, prefixes }, version)] as const,
    );
    if (sections.length === 0 || !sections.every((entries) => covers(...entries))) return undefined;
    if (sections.some((entries) => hasOldHashes(...entries))) {
      warnings.push(oldHashesWarning(path, written, contents));
    }
  }
  return { ...contents, edits: [], warnings };
}

function oldHashesWarning(path: string, written: readonly Written[], { releases }: Contents): string {
  const names = written.filter(({ changelogs }) => changelogs.includes(path)).map((item) => item.package.name);
  const tags = releases.flatMap(({ decision }) =>
    names.includes(decision.package.name) ? (decision.next.tag ?? []) : [],
  );
  const remedies = [...new Set(tags)].map(
    (tag) =>
      `\n  Once ${tag} is made, print the notes to paste over them with: ${ownCommand('changelog', '--to', tag)}`,
  );
  return `${path} names commits by the hashes that they had before a rebase.${remedies.join('')}`;
}

/** Fits contents that were planned without the sections to the real `files`. What a person wrote in those is kept. */
export function inPlaceOf(files: Files, written: readonly Written[], contents: Contents): Contents {
  const warnings = [...contents.warnings];
  const edits = contents.edits.flatMap((edit) => {
    const before = files.read(edit.path);
    const saved = decodeText(edit.after);
    let { text } = saved;
    for (const { decision } of contents.releases) {
      const own = written.filter((item) => item.package.name === decision.package.name);
      const prefixes = own[0]?.prefixes;
      const old = sectionsIn(edit.path, own).flatMap(({ version }) =>
        entriesOf(changelogIn(files, edit.path, prefixes), version),
      );
      if (old.length === 0) continue;
      const { changelog, dropped } = keepOwnWords({ path: edit.path, text, prefixes }, decision.next.version, old);
      text = changelog.text;
      warnings.push(...dropped.map((entry) => `${edit.path} loses an entry whose commit is gone: ${entry}`));
    }
    const after = text === saved.text ? edit.after : encodeText({ ...saved, text });
    return before?.equals(after) ? [] : [{ ...edit, before, after }];
  });
  return { ...contents, edits, warnings: [...new Set(warnings)] };
}

/** One for each section that was written to the file. Packages with one version have one section in the root's. */
function sectionsIn(path: string, written: readonly Written[]): Written[] {
  const there = written.filter(({ changelogs }) => changelogs.includes(path));
  return [...new Map(there.map((item) => [`${item.prefixes?.own} ${item.version}`, item])).values()];
}

export function changelogIn(files: Files, path: string, prefixes?: TagPrefixes): Changelog {
  return { path, text: decodeText(files.read(path) ?? Buffer.alloc(0)).text, prefixes };
}

/** What becomes of release commits that do not get their tag. */
export function untaggedWarnings(
  untagged: readonly Untagged[],
  due: readonly DueDecision[],
  writes: boolean,
): string[] {
  return untagged.map(({ commit, written }) => {
    const nextOf = (item: Written): string | undefined =>
      due.find((decision) => decision.package.name === item.package.name)?.next.version;
    const isReplaced = writes && written.some(nextOf);
    const fact = `The release commit ${shortHash(commit.hash)} has no tag, and ${isReplaced ? 'this release takes its place' : 'gets none'}.`;
    // `--as` may have chosen it, and a squash have dropped the line that says so.
    const higher = written.find(
      (item) => !item.version.includes('-') && isAbove(item.version, nextOf(item) ?? NO_VERSION),
    );
    if (!higher) return fact;
    const { name } = higher.package;
    const command = ownCommand('release', '--as', higher.version, ...(name ? ['--package', name] : []));
    return `${fact} Its commits do not call for ${higher.version}. To choose that version, use: ${command}`;
  });
}
