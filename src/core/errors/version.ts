import { ownCommand } from '../text/hints.js';
import { suggest } from '../text/nearest.js';
import { shortHash } from '../text/printable.js';
import { defineError } from './error.js';

interface OutOfRange {
  readonly version: string;
  readonly line: string;
  readonly branch: string;
  readonly base?: string;
  readonly cause?: { readonly hash: string; readonly subject: string };
}

export const outOfRange = defineError('out-of-range', 1, ({ version, line, branch, base, cause }: OutOfRange) => {
  const origin = [base && `after ${base}`, cause && `"${cause.subject}"`].filter(Boolean).join(', ');
  return {
    message: `The branch ${branch} releases ${line} only, but the next version is ${version}${origin && ` (${origin})`}.`,
    hint: `Release that change from another branch and revert it here, or choose a version in the line with: ${ownCommand('release', '--as', 'VERSION')}`,
  };
});

export const versionTaken = defineError(
  'version-taken',
  1,
  (version: string, tag: { name: string; commit: string }) => ({
    message: `The next version is ${version}, but ${tag.name} already marks ${shortHash(tag.commit)}, which this branch does not contain.`,
    hint: `Merge ${tag.name} into this branch, or choose a free version with: ${ownCommand('release', '--as', 'VERSION')}\nIf it is a release of yours that a rebase left behind, take it back with: ${ownCommand('release', '--undo')}`,
  }),
);

export const versionNotHigher = defineError('version-not-higher', 1, (version: string, base: string) => ({
  message: `${version} is not above the last release, ${base}.`,
  hint: 'Name a higher version, or use --as major, minor or patch.',
}));

export const unknownPackage = defineError('unknown-package', 2, (name: string, known: readonly string[]) => ({
  message: `There is no package named "${name}".`,
  hint:
    known.length > 0 ? suggest(name, known) : 'Name the packages in the "packages" setting, or leave out --package.',
}));

export const noWorkspaces = defineError('no-workspaces', 2, () => ({
  message: '"packages" is "workspaces", but neither package.json nor pnpm-workspace.yaml leads to a named package.',
  hint: 'Declare the workspaces there, or name each package and its paths in "packages".',
}));
