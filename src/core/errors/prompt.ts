import { inTurn, ownCommand } from '../text/hints.js';
import { firstFew } from '../text/printable.js';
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

/** The same commit again: our own flags, and those for Git. */
interface SecondTry {
  readonly flags: readonly string[];
  readonly args: readonly string[];
}

export const nothingStaged = defineError('nothing-staged', 1, ({ tracked, untracked }: Changes, again?: SecondTry) => {
  const changed = [...tracked, ...untracked];
  if (changed.length === 0) {
    return {
      message: 'Nothing is staged, and no file has changed.',
      hint: 'To commit anyway, add --allow-empty. To change the last message, add --amend.',
    };
  }
  const changes = `There are changes in ${firstFew(changed)}.`;
  if (!again) return { message: `What was chosen has no changes. ${changes}`, hint: 'See them with: git status' };
  const command = (...more: string[]): string =>
    ownCommand('commit', ...again.flags, ...more, ...(again.args.length > 0 ? ['--', ...again.args] : []));
  const take = untracked.length > 0 ? inTurn('git add --all', command()) : command('--all');
  return {
    message: `Nothing is staged. ${changes}`,
    hint: `Stage some with git add, or commit them all with: ${take}`,
  };
});

export const unmergedFiles = defineError('unmerged-files', 1, (paths: readonly string[]) => ({
  message: `Conflicts are not resolved in ${firstFew(paths)}.`,
  hint: 'Resolve them, and then mark them with: git add --update',
}));

export const messageRefused = defineError('message-refused', 1, (hint: string) => ({
  message: 'The rules refuse this message.',
  hint,
}));

export const commitFailed = defineError('commit-failed', 1, (hint: string) => ({
  message: 'Git did not make the commit.',
  hint,
}));

export const editorFailed = defineError('editor-failed', 1, (editor: string | undefined, isByVariable: boolean) => ({
  message: editor ? `The editor "${editor}" failed, so the text is as it was.` : 'Git knows of no editor.',
  hint: isByVariable
    ? 'Set GIT_EDITOR to another editor, or unset it.'
    : 'Choose an editor with: git config core.editor COMMAND',
}));
