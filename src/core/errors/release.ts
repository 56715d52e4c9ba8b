import { gitCommand, gitCommandAtRoot, inTurn, ownCommand } from '../text/hints.js';
import { counted, firstFew, shortHash } from '../text/printable.js';
import { aroundClash, type Clash } from './clash.js';
import { defineError } from './error.js';

const MOST_PATHS = 10;

/** Stashes these files' edits, or all edits where the command would not fit a screen. */
function stash(paths: readonly string[]): string {
  const fromTop = paths.length > MOST_PATHS ? [] : ['--', ...paths.map((path) => `:/${path}`)];
  return gitCommand('stash', 'push', '--include-untracked', ...fromTop);
}

export const operationInProgress = defineError('operation-in-progress', 1, (operation: string, release?: string) =>
  release
    ? {
        message: `A rebase has stopped at the release commit ${shortHash(release)}, which was never pushed.`,
        hint: 'Leave that commit out with: git rebase --skip\nThen release again, which writes the version and notes anew.',
      }
    : {
        message: `${operation === 'am' ? 'An am session' : `A ${operation}`} is in progress.`,
        hint: `Finish it with: git ${operation} --continue\nOr abort it with: git ${operation} --abort`,
      },
);

export const notReleaseBranch = defineError('not-release-branch', 1, (branch: string | undefined) =>
  branch === undefined
    ? {
        message: 'HEAD is detached, so it is not clear whether this is a release branch.',
        hint: 'Switch to a release branch, name one with --branch, or use --pre CHANNEL or --any-branch.',
      }
    : {
        message: `${branch} is not a release branch.`,
        hint: 'Switch to one, add this one to the "branches" setting, or use --pre CHANNEL or --any-branch.',
      },
);

export const behindUpstream = defineError(
  'behind-upstream',
  1,
  (upstream: string, commits: number, head: 'behind' | 'diverged' | 'detached', clash?: Clash) => {
    // Where both sides have commits, a bare `git pull` asks how to join them. On a detached HEAD it knows no branch.
    const pull =
      head === 'detached'
        ? gitCommand('rebase', '--autostash', upstream)
        : `git pull${head === 'diverged' ? ' --rebase --autostash' : ''}`;
    return {
      message: `HEAD is ${counted(commits, 'commit')} behind ${upstream}, as last fetched.`,
      hint: clash ? aroundClash(clash, pull) : `Get those commits first, with: ${pull}`,
    };
  },
);

export const uncommittedFiles = defineError('uncommitted-files', 1, (paths: readonly string[]) => ({
  message: `Files that have to change have uncommitted edits: ${firstFew(paths)}.`,
  hint: `Stash those edits with: ${stash(paths)}\nBefore a release, you may commit them instead.`,
}));

export const sweptEdits = defineError('edits-swept', 1, (paths: readonly string[]) => ({
  message: `A hook added uncommitted edits to the release commit: ${firstFew(paths)}.`,
  hint: `Commit those edits, or stash them with: ${stash(paths)}`,
}));

export const editsInTheWay = defineError(
  'edits-in-the-way',
  1,
  (paths: readonly string[], how: 'foreseen' | 'seen') => ({
    message:
      how === 'foreseen'
        ? `Files that "release.before" may change have uncommitted edits: ${firstFew(paths)}.`
        : `Files with uncommitted edits changed while "release.before" ran, so the release would lack that change: ${firstFew(paths)}.`,
    hint: `Commit those edits, or stash them with: ${stash(paths)}`,
  }),
);

export const markedFiles = defineError('marked-files', 1, (paths: readonly string[], mark: string) => ({
  message: `Files that have to change are marked ${mark}, so Git would not commit them: ${firstFew(paths)}.`,
  hint: `Clear that flag with: ${gitCommandAtRoot('update-index', `--no-${mark}`, '--', ...paths)}`,
}));

export const notCheckedOut = defineError(
  'not-checked-out',
  1,
  (paths: readonly string[], patterns: readonly string[]) => ({
    message: `Files that have to change are outside the sparse checkout: ${firstFew(paths)}.`,
    hint: `Check them out with: ${gitCommandAtRoot('sparse-checkout', 'add', '--', ...patterns)}`,
  }),
);

export const inSubmodule = defineError('in-submodule', 1, (path: string, submodule: string) => ({
  message: `${path} has to change, but it is in the submodule ${submodule}, where this release cannot commit.`,
  hint: `Release that in its own repository. Here, write no file with: ${ownCommand('release', '--tag-only')}`,
}));

export const unsafeLink = defineError('unsafe-link', 1, (path: string, target: string) => ({
  message: `${path} leads to ${target}, which is in .git or outside the repository, so it is not written.`,
  hint: 'Put a plain file in place of the link, or point the link at a file of the repository.',
}));

export const branchMoved = defineError('branch-moved', 1, (branch: string) => ({
  message: `${branch} was moved, or another branch was checked out, while the release ran.`,
  hint: 'Run this again, and leave the branch alone meanwhile. Of your commands, only those in "release.after" may commit.',
}));

export const releaseIncomplete = defineError('release-incomplete', 1, (paths: readonly string[]) => ({
  message: `The release commit lacks what was planned for ${firstFew(paths)}, so it is not tagged.`,
  hint: 'A "release.before" command or a Git hook has undone that change. Fix it, and run this again.',
}));

export const conflictingEdits = defineError('conflicting-edits', 2, (path: string) => ({
  message: `More than one package or setting would write ${path}.`,
  hint: 'Take it out of "files" if it is a changelog. Otherwise give each package a folder of its own, as the first of its "paths".',
}));

export const releaseMessageRefused = defineError('release-message', 2, (header: string, problem: string) => ({
  message: `This repository's rules refuse the release commit's message, "${header}": ${problem}`,
  hint: 'Set "release.message" to one that they accept, with {version} or {tag} in it.',
}));

export const tagExists = defineError('tag-exists', 1, (tag: string) => ({
  message: `The tag ${tag} exists already.`,
  hint: `Fetch, and plan the release again. If the tag is a mistake, delete it with: ${gitCommand('tag', '--delete', tag)}`,
}));

export const stalePlan = defineError('stale-plan', 1, (what: string) => ({
  message: `${what} changed after the release was planned.`,
  hint: 'Plan the release again.',
}));

export const releaseLocked = defineError('release-locked', 1, (owner: string, file: string) => ({
  message: `Another release is running in this repository (${owner}).`,
  hint: `Wait for it to end. If nothing is running, delete ${file}`,
}));

export const releaseInterrupted = defineError('release-interrupted', 1, (tags: readonly string[]) => ({
  message: `The release of ${firstFew(tags)} was interrupted, and is not cleaned up yet.`,
  hint: `Clean up and release with: ${ownCommand('release')}\nOr undo it with: ${ownCommand('release', '--undo')}`,
}));

export const releaseStranded = defineError(
  'release-stranded',
  1,
  (tags: readonly string[], ref: string, rerun: string) => ({
    message: `${ref.replace('refs/heads/', '')} was rewritten after the release of ${firstFew(tags)} here, and no longer has that release.`,
    hint: `Make the release again with: ${rerun}\nOr undo it with: ${ownCommand('release', '--undo')}`,
  }),
);

export const unreadableJournal = defineError('journal-unreadable', 1, (file: string, cause: string) => ({
  message: `The release journal ${file} cannot be read: ${cause}`,
  hint: 'Upgrade tagwright if a newer one wrote it. Otherwise check git status and git tag, and delete the file.',
}));

export const commandFailed = defineError('command-failed', 1, (setting: string, command: string, end: string) => ({
  message: `The "${setting}" command ended with ${end}: ${command}`,
  hint: 'Fix it, and run this again.',
}));

export const commandNotPortable = defineError(
  'command-not-portable',
  1,
  (command: string, written: string, name: string) => ({
    message: `Windows' shell cannot be given ${written} as text, in the command: ${command}`,
    hint: `Move the command to a script that reads the environment variable ${name}, and run this again.`,
  }),
);

export const signingFailed = defineError('signing-failed', 1, (output: string) => ({
  message: `Git could not sign the release: ${output.trim()}`,
  hint: 'Name a key that you hold with: git config user.signingKey KEY\nFor an SSH key, also run: git config gpg.format ssh',
}));

export const rollbackFailed = defineError('rollback-failed', 1, (failure: string, cause: string) => ({
  message: `${failure}\nThe release could not be taken back either: ${cause}`,
  hint: 'Fix that, and run this again. The next run starts by taking the release back.',
}));

export const nothingToUndo = defineError('nothing-to-undo', 1, () => ({
  message: 'There is no release to undo.',
  hint: 'Only the last release that tagwright made in this checkout can be undone, and only while its tags exist.',
}));

export const alreadyPushed = defineError('already-pushed', 1, (what: string, remote: string) => ({
  message: `${what} is on ${remote} already, so others may have it.`,
  hint: 'Leave it, commit the correction, and release again.',
}));

export const builtUpon = defineError('undo-blocked', 1, (branch: string, commit: string, isCheckedOut: boolean) => ({
  message: `The release commit ${commit} is no longer what is checked out on ${branch}.`,
  hint: isCheckedOut
    ? `Move what came later to a branch of its own with: ${inTurn(gitCommand('branch', `after-${commit}`), gitCommand('reset', '--keep', commit))}`
    : `Switch back with: ${gitCommand('switch', ...(branch === 'HEAD' ? ['--detach', commit] : [branch]))}`,
}));

export const remoteSilent = defineError('remote-unreachable', 1, (remote: string, cause: string) => ({
  message: `${remote} did not say whether it has the release: ${cause}`,
  hint: 'If you know that it was not pushed, add --force.',
}));
