import { decodeText, encodeText } from '../text/encoding.js';
import type { Files } from '../text/files.js';
import type { Commit } from '../version/history.js';
import type { Package } from '../version/package.js';
import type { Contents } from './contents.js';
import { covers, keepOwnWords } from './entries.js';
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
    const versions = versionsIn(path, written);
    if (!bytes || versions.length === 0) return bytes;
    const saved = decodeText(bytes);
    return encodeText({ ...saved, text: versions.reduce(withoutSection, { path, text: saved.text }).text });
  };
  return { ...files, read };
}

/** Whether the sections are still there, and no later release commit has taken their place. */
export function hasSections(files: Files, written: readonly Written[]): boolean {
  return written.every(({ version, changelogs }) =>
    changelogs.every((path) => sectionOf(changelogIn(files, path), version)),
  );
}

/** Whether `files` hold all that a release would write, where that was planned without their sections. */
export function holdsRelease(files: Files, written: readonly Written[], { edits }: Contents): boolean {
  return edits.every(({ path, after }) => {
    const versions = versionsIn(path, written);
    const isCovered = (version: string): boolean =>
      covers(entriesOf(changelogIn(files, path), version), entriesOf({ path, text: decodeText(after).text }, version));
    return versions.length > 0 && versions.every(isCovered);
  });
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
      const old = versionsIn(edit.path, own).flatMap((version) => entriesOf(changelogIn(files, edit.path), version));
      if (old.length === 0) continue;
      const { changelog, dropped } = keepOwnWords({ path: edit.path, text }, decision.next.version, old);
      text = changelog.text;
      warnings.push(...dropped.map((entry) => `${edit.path} loses an entry whose commit is gone: ${entry}`));
    }
    const after = text === saved.text ? edit.after : encodeText({ ...saved, text });
    return before?.equals(after) ? [] : [{ ...edit, before, after }];
  });
  return { ...contents, edits, warnings: [...new Set(warnings)] };
}

function versionsIn(path: string, written: readonly Written[]): string[] {
  return [...new Set(written.flatMap(({ version, changelogs }) => (changelogs.includes(path) ? [version] : [])))];
}

export function changelogIn(files: Files, path: string): Changelog {
  return { path, text: decodeText(files.read(path) ?? Buffer.alloc(0)).text };
}
