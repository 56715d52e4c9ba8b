import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { missingTemplate } from '../core/errors/notes.js';
import type { NotesWriter } from '../core/notes/markdown.js';
import { type WrittenNotes, writeMarkdown } from '../core/notes/markdown.js';
import { collectNotes, compileNotesRules, type ReleaseNotes } from '../core/notes/release-notes.js';
import { sharingOf } from '../core/version/sharing.js';
import { readConfigText } from '../io/config/data-file.js';
import { findPages } from '../io/forge/site.js';
import type { Project } from './open.js';

/** Reads what all notes share: the remote to link to, the .mailmap, and the user's template. */
export async function openNotes({ repository, config, files, remote }: Project): Promise<NotesWriter> {
  const pages = findPages(remote()?.address, config.forge, process.env);
  const rules = compileNotesRules(config.changelog, pages, files.read('.mailmap')?.toString());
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
    const isShared = sharingOf(config, subject.package) !== undefined;
    const source = file === undefined ? { subject, rules, isShared } : undefined;
    return { ...write(data), data, source };
  };
}
