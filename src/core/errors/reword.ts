import { gitCommand, ownCommand } from '../text/hints.js';
import { counted, shortHash } from '../text/printable.js';
import { defineError } from './error.js';

export const unknownBranch = defineError('unknown-branch', 2, (name: string) => ({
  message: `There is no local branch "${name}".`,
  hint: 'List the branches with: git branch',
}));

export const commitPushed = defineError('commit-pushed', 1, (commit: string, remoteBranch: string) => ({
  message: `${shortHash(commit)} is on ${remoteBranch} already, so others may have it, and it is not reworded.`,
  hint: `Leave it, and give the message that should count in the settings: "corrections": { "${commit.slice(0, 12)}": "MESSAGE" }`,
}));

export const commitTagged = defineError('commit-tagged', 1, (commit: string, tag: string) => ({
  message: `${shortHash(commit)} is not reworded, as the tag ${tag} would be left on the old commits.`,
  hint: `If that is your last release, first undo it with: ${ownCommand('release', '--undo')}\nOtherwise, if nobody else has the tag, delete it with: ${gitCommand('tag', '--delete', tag)}`,
}));

export const noObviousRepair = defineError('no-obvious-repair', 2, (count: number, args: readonly string[]) => ({
  message: `${counted(count, 'message has', 'messages have')} no obvious correction, and there is no terminal to ask on.`,
  hint: `In a terminal, run: ${ownCommand('reword', ...args)}\nOr use "git commit --amend" for the last commit, and "git rebase -i" for an earlier one.`,
}));

export const rewordUnsigned = defineError('reword-unsigned', 1, (output: string) => ({
  message: `Git could not sign a reworded commit, so nothing was changed: ${output.trim()}`,
  hint: 'Name a key that you hold with: git config user.signingKey KEY',
}));
