import { existsSync, readFileSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { missingTemplate } from '../core/errors/notes.js';
import { type ChangelogSection, insertSection, NEW_CHANGELOG } from '../core/notes/changelog.js';
import { type WrittenNotes, writeMarkdown } from '../core/notes/markdown.js';
import { collectNotes, compileNotesRules, type NotesSubject, type ReleaseNotes } from '../core/notes/release-notes.js';
import { parseRemote } from '../core/notes/remote.js';
import type { FileEdit } from '../core/stamp/edit.js';
import { decodeText, encodeText } from '../core/text/encoding.js';
import type { Package } from '../core/version/package.js';
import { readConfigText } from '../io/config/data-file.js';
import { findRemote } from '../io/git/remotes.js';
import type { Project } from './open.js';

export type NotesWriter = (subject: NotesSubject) => WrittenNotes & { readonly data: ReleaseNotes };

/** Reads what all notes share: the remote to link to, and the user's template. */
export async function openNotes({ repository, config }: Project): Promise<NotesWriter> {
  const remote = findRemote(repository);
  const rules = compileNotesRules(config.changelog, remote && parseRemote(remote.address, config.forge.kind));
  const { template: file } = config.changelog;
  let write = (data: ReleaseNotes): WrittenNotes => writeMarkdown(data, rules.findReferences);
  if (file !== undefined) {
    const path = resolve(repository.root, file);
    if (!existsSync(path)) throw missingTemplate(path);
    const source = readConfigText(path, file);
    write = (await import('../core/notes/template.js')).templateWriter({ file, source }, rules.findReferences);
  }
  return (subject) => {
    const data = collectNotes(subject, rules);
    return { ...write(data), data };
  };
}

/** The edit that adds a release to a package's changelog. There is none where the file is absent, or has the release. */
export function planChangelog(
  { repository, config }: Project,
  { folder }: Pick<Package, 'folder'>,
  { version, section }: ChangelogSection,
  { create }: { readonly create: boolean },
): FileEdit | undefined {
  const path = posix.join(folder, config.changelog.file);
  const file = join(repository.root, path);
  const before = existsSync(file) ? readFileSync(file) : undefined;
  if (!before && !create) return undefined;
  const saved = decodeText(before ?? Buffer.alloc(0));
  const fitted = saved.encoding === 'latin1' ? inAscii(section) : section;
  const text = insertSection(saved.text || NEW_CHANGELOG, { version, section: fitted });
  return text === saved.text ? undefined : { path, before, after: encodeText({ ...saved, text }) };
}

/** A file does not say which code page it is in. Character references read the same in all of them. */
function inAscii(markdown: string): string {
  return markdown.replace(/\P{ASCII}/gu, (character) => `&#${character.codePointAt(0)};`);
}
