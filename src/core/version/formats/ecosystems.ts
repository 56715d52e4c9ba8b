import { type PreRelease, splitVersion } from './pre-release.js';

/** nuget.org takes 64 characters. */
export function toNuGet(version: string): string {
  return withShortWords(version, 32);
}

/** Maven sorts a word that it does not know after the release, so the label goes behind a stage and the numbers. */
export function toMaven(version: string): string {
  const { core, pre } = splitVersion(version);
  return pre ? `${core}-${staged(pre)}${pre.label && `-${pre.label}`}` : core;
}

/** Composer refuses a word that it does not know, except in build metadata. */
export function toComposer(version: string): string {
  const { core, pre } = splitVersion(version);
  return pre ? `${core}-${staged(pre)}${pre.label && `+${pre.label}`}` : core;
}

/** A tag has at most 128 characters, and no plus. */
export function toDocker(version: string): string {
  return withShortWords(version, 96);
}

/** A tilde sorts before the release. A hyphen would start the package's revision. */
export function toDebian(version: string): string {
  return withoutMetadata(version).replace('-', '~').replaceAll('-', '.');
}

/** What has no stage comes before the first alpha. */
function staged({ stage, numbers }: PreRelease): string {
  return [stage ?? 'alpha.0', ...numbers].join('.');
}

/** Words are cut at a fixed length, so that the count stays, and a longer count does not change them. */
function withShortWords(version: string, longest: number): string {
  const [core, ...pre] = withoutMetadata(version).split('-');
  const words = pre.join('-').split('.');
  return pre.length > 0 ? `${core}-${words.map((word) => word.slice(0, longest)).join('.')}` : `${core}`;
}

export function withoutMetadata(version: string): string {
  return version.replace(/\+.*/, '');
}
