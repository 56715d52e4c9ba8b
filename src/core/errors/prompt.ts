import { ownCommand } from '../text/hints.js';
import { defineError } from './error.js';

export const noDraft = defineError('no-draft', 1, () => ({
  message: 'There is no saved message to retry.',
  hint: `A message is saved when its commit fails. Compose a new one with: ${ownCommand('commit')}`,
}));

export const unreadableDraft = defineError('unreadable-draft', 1, (path: string) => ({
  message: `${path} is damaged, or a newer tagwright wrote it.`,
  hint: `Copy your message out of that file, and start again with: ${ownCommand('commit')}`,
}));

export const noTerminal = defineError('no-terminal', 2, (missing: string, style: string) => ({
  message: `The message needs ${missing}, and there is no terminal to ask on.`,
  hint: `Give the answers as flags: ${ownCommand('commit')} ${style === 'semver' ? '--semver LEVEL' : '--type TYPE'} --message SUBJECT\nThere are also --scope, --body, --breaking and --issues${style === 'either' ? ', and --semver LEVEL in place of a type' : ''}.`,
}));

interface Changes {
  readonly tracked: readonly string[];
  readonly untracked: readonly string[];
}

export const nothingStaged = defineError('nothing-staged', 1, (command: readonly string[], changes: Changes) => {
  const changed = [...changes.tracked, ...changes.untracked];
  const take =
    changes.untracked.length > 0 ? `git add --all && ${ownCommand(...command)}` : ownCommand(...command, '--all');
  return changed.length === 0
    ? {
        message: 'Nothing is staged, and no file has changed.',
        hint: `To change the last commit's message, run: ${ownCommand('commit', '--amend')}`,
      }
    : {
        message: `Nothing is staged. There are changes in ${firstFew(changed)}.`,
        hint: `Stage some with git add, or take them all with: ${take}`,
      };
});

export const unmergedFiles = defineError('unmerged-files', 1, (paths: readonly string[]) => ({
  message: `Conflicts are not resolved in ${firstFew(paths)}.`,
  hint: 'Resolve them, and mark each file with git add.',
}));

export const messageRefused = defineError('message-refused', 1, (hint: string) => ({
  message: 'The rules refuse this message.',
  hint,
}));

export const commitFailed = defineError('commit-failed', 1, (hint: string) => ({
  message: 'Git did not make the commit.',
  hint,
}));

export const editorFailed = defineError('editor-failed', 1, (editor: string | undefined) => ({
  message: editor ? `The editor "${editor}" failed, so the text is as it was.` : 'Git knows of no editor.',
  hint: 'Choose an editor with: git config --global core.editor COMMAND',
}));

function firstFew(names: readonly string[]): string {
  return names.slice(0, 5).join(', ') + (names.length > 5 ? ` and ${names.length - 5} more` : '');
}
