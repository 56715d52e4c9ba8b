import * as v from 'valibot';
import { writeMarkdown } from '../../../src/core/notes/markdown.js';
import { collectNotes, compileNotesRules, type NotesSubject } from '../../../src/core/notes/release-notes.js';
import { parseRemote } from '../../../src/core/notes/remote.js';
import { configSchema, type UserConfig } from '../../../src/core/settings/config.js';
import { compileChangeRules, weighCommits } from '../../../src/core/version/changes.js';
import type { Commit } from '../../../src/core/version/history.js';

/** The hash of the Nth commit: 1111111… */
export const hashOf = (number: number) => number.toString(16).repeat(40).slice(0, 40);

/** The notes of 1.1.0, which has these commits, oldest first. */
export function notesOf(
  made: (string | Partial<Commit>)[],
  { remote = '', ...settings }: UserConfig & { remote?: string } = {},
  about: Partial<NotesSubject> = {},
) {
  const config = v.parse(configSchema, settings);
  const commits = made.map((commit, index) => ({
    hash: hashOf(index + 1),
    parents: [hashOf(index)],
    author: { name: 'Test Author', email: 'author@example.com' },
    time: index,
    message: '',
    ...(typeof commit === 'string' ? { message: commit } : commit),
  }));
  const { changes } = weighCommits(commits.reverse(), compileChangeRules(config));
  const rules = compileNotesRules(config.changelog, parseRemote(remote, config.forge.kind));
  const release = { version: '1.1.0', tag: 'v1.1.0', previousTag: 'v1.0.0', date: new Date('2024-03-05T12:00Z') };
  const subject = { ...release, package: {}, changes, ...about };
  const data = collectNotes(subject, rules);
  const source = { subject, rules, isShared: config.versioning === 'fixed' };
  return { data, rules, source, version: subject.version, ...writeMarkdown(data, rules.findReferences) };
}
