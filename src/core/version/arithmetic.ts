import SemVer from 'semver/classes/semver.js';
import type { Bump } from '../message/level.js';

export const NO_VERSION = '0.0.0';

export function bumped(version: string, bump: Bump): string {
  return bump === 'none' ? version : new SemVer(version).inc(bump).version;
}

/** The major.minor.patch of a version. */
export function coreOf(version: string | SemVer): string {
  const { major, minor, patch } = new SemVer(version);
  return `${major}.${minor}.${patch}`;
}

export function isAbove(version: string, other: string): boolean {
  return new SemVer(version).compare(other) > 0;
}

/** The highest part in which two versions differ. */
export function bumpBetween(from: string, to: string): Bump {
  const [a, b] = [new SemVer(from), new SemVer(to)];
  return (['major', 'minor', 'patch'] as const).find((part) => a[part] !== b[part]) ?? 'none';
}

export function highestVersion(versions: readonly (string | undefined)[]): string | undefined {
  return versions.reduce((top, version) => (version && (!top || isAbove(version, top)) ? version : top), undefined);
}

/** Whether one bump leads from a version to another. */
export function isNextTo(from: string, to: string): boolean {
  return bumped(from, bumpBetween(from, to)) === to;
}
