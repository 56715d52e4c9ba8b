import { anyCommand, fromHere, gitCommand, ownCommand } from '../text/hints.js';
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
    hint: `Release that change from another branch and revert it here, or choose a version in ${line} with: ${ownCommand('release', '--as', 'VERSION')}`,
  };
});

export const versionTaken = defineError(
  'version-taken',
  1,
  (version: string, tag: { name: string; commit: string }) => ({
    message: `The next version is ${version}, but ${tag.name} already points to ${shortHash(tag.commit)}, which this branch does not contain.`,
    hint: `Merge that release with: ${gitCommand('merge', tag.name)}\nOr choose a free version with: ${ownCommand('release', '--as', 'VERSION')}\nIf it is yours, and was never pushed, delete it with: ${gitCommand('tag', '--delete', tag.name)}`,
  }),
);

export const versionNotHigher = defineError('version-not-higher', 1, (version: string, base: string) => ({
  message: `${version} is not above the last release, ${base}.`,
  hint: 'Name a higher version, or use --as major, minor or patch.',
}));

export const unknownPackage = defineError('unknown-package', 2, (name: string, known: readonly string[]) => ({
  message: `There is no package named "${name}".`,
  hint:
    known.length > 0
      ? `${suggest(name, known)}\nA private workspace that has no tag counts once "packages" names it, as in { "${name}": {} }.`
      : 'Name the packages in the "packages" setting, or leave out --package.',
}));

export const noWorkspaces = defineError('no-workspaces', 2, () => ({
  message: '"packages" asks for the workspaces, but there are none of npm, pnpm, Yarn, Cargo, uv, Maven, pub or Go.',
  hint: 'Declare the workspaces at the root, or name each package and its paths in "packages".',
}));

interface GoModulePath {
  readonly file: string;
  readonly path: string;
  readonly tag: string;
  /** The path that the tag needs, or the major that the path does. */
  readonly fix: { readonly wanted: string } | { readonly major: number; readonly name?: string };
}

export const goModulePath = defineError('go-module-path', 1, ({ file, path, tag, fix }: GoModulePath) => ({
  message: `Go would not take ${tag}, as ${file} names the module ${path}.`,
  hint:
    'wanted' in fix
      ? `Change the path there and in the module's own imports, and commit that. Start with: ${anyCommand('go', 'mod', 'edit', '-module', fix.wanted, fromHere(file))}`
      : `Release the version that the path is for: ${ownCommand('release', '--as', `${fix.major}.0.0`, ...(fix.name ? ['--package', fix.name] : []))}`,
}));

interface OtherTags {
  readonly next: string;
  readonly last?: string;
  /** The highest tag of the other format. */
  readonly other: string;
  /** The settings that would read it, if any can, and those that say to go on as now. */
  readonly reading?: object;
  readonly keeping: object;
  /** The tag that would bring `other` into the format in force. */
  readonly carried?: { readonly tag: string; readonly commit: string };
  readonly isConfigured: boolean;
}

export const otherTags = defineError('other-tags', 1, (found: OtherTags) => {
  const { next, last, other, reading, keeping, carried, isConfigured } = found;
  const set = (settings: object): string =>
    `set ${JSON.stringify(settings, null, 1).replace(/\s+/g, ' ').slice(2, -2)}`;
  const ways = [
    reading && !isConfigured && `To learn the settings from the history, run: ${ownCommand('init')}`,
    reading && `To go on with such tags, ${set(reading)}.`,
    carried && `To go on from it under new tags, run: ${gitCommand('tag', carried.tag, shortHash(carried.commit))}`,
    `To ignore it, ${set(keeping)}.`,
  ];
  return {
    message: last
      ? `${next} follows ${last}, but ${other} was released since, in another format.`
      : `${next} would be the first release, but ${other} was released before, in another format.`,
    hint: ways.filter(Boolean).join('\n'),
  };
});
