/**
 * A version as branch workflows see it: the pre-release is a label and a number, either of which may be missing
 * (`1.2.0-beta.3`, `1.2.0-beta`, `1.2.0-3`). Labels compare without regard to case, so SemVer's own order does not
 * apply.
 */
export interface Version {
  readonly major: number;
  readonly minor: number;
  readonly patch: number;
  readonly label: string;
  readonly number: number | undefined;
}

export type Increment = 'none' | 'patch' | 'minor' | 'major';

/** `loose` also takes `1`, `1.2`, `01.2.3` and `1.2.3.4`. */
export type Spelling = 'strict' | 'loose';

export const ZERO: Version = { major: 0, minor: 0, patch: 0, label: '', number: undefined };

const INCREMENTS: readonly Increment[] = ['none', 'patch', 'minor', 'major'];

const SPELLINGS: Record<Spelling, RegExp> = {
  strict:
    /^(0|[1-9]\d*)\.(0|[1-9]\d*)\.(0|[1-9]\d*)(?:-((?!0\d+(?:[.+]|$))[\da-z-]+(?:\.(?!0\d+(?:[.+]|$))[\da-z-]+)*))?(?:\+[\da-z-]+(?:\.[\da-z-]+)*)?$/i,
  loose: /^(\d+)(?:\.(\d+))?(?:\.(\d+))?(?:\.\d+)?(?:-([^+]*))?(?:\+.*)?$/,
};

export function parseVersion(text: string, spelling: Spelling): Version | undefined {
  const match = SPELLINGS[spelling].exec(text);
  if (!match) return undefined;
  const [major, minor, patch] = [Number(match[1]), Number(match[2] ?? 0), Number(match[3] ?? 0)];
  if (![major, minor, patch].every(Number.isSafeInteger)) return undefined;
  return { major, minor, patch, ...parsePreRelease(match[4] ?? '') };
}

/** Trailing digits are the number, with or without a dot, but not after a hyphen: `issue-12` is all label. */
function parsePreRelease(text: string): Pick<Version, 'label' | 'number'> {
  const digits = /(?<!\d)\d+$/.exec(text)?.[0] ?? '';
  const label = text.slice(0, text.length - digits.length);
  if (!digits || label.endsWith('-') || !Number.isSafeInteger(Number(digits)))
    return { label: text, number: undefined };
  return { label: label.replace(/\.$/, ''), number: Number(digits) };
}

export function isPreRelease(version: Version): boolean {
  return version.label !== '' || version.number !== undefined;
}

export function stable(version: Version): Version {
  return { ...version, label: '', number: undefined };
}

/**
 * A branch counts every stable version, and the pre-releases with its own label. A branch with no label counts them
 * all.
 */
export function fitsLabel(version: Version, label: string | undefined): boolean {
  return label === undefined || !isPreRelease(version) || version.label.toLowerCase() === label.toLowerCase();
}

export function compareCores(one: Version, other: Version): number {
  return one.major - other.major || one.minor - other.minor || one.patch - other.patch;
}

export function compareVersions(one: Version, other: Version): number {
  return (
    compareCores(one, other) ||
    Number(isPreRelease(other)) - Number(isPreRelease(one)) ||
    compareLabels(one.label, other.label) ||
    (one.number ?? -1) - (other.number ?? -1)
  );
}

function compareLabels(one: string, other: string): number {
  const [left, right] = [one.toLowerCase(), other.toLowerCase()];
  return Number(left > right) - Number(left < right);
}

export function highest(versions: readonly (Version | undefined)[]): Version | undefined {
  return versions.reduce((best, next) => (next && (!best || compareVersions(next, best) > 0) ? next : best), undefined);
}

export function larger(...increments: readonly (Increment | undefined)[]): Increment {
  return INCREMENTS.findLast((increment) => increments.includes(increment)) ?? 'none';
}

/** The next stable version after `version`'s major.minor.patch. */
export function bumpCore(version: Version, increment: Increment): Version {
  const { major, minor, patch } = version;
  if (increment === 'major') return { ...ZERO, major: major + 1 };
  if (increment === 'minor') return { ...ZERO, major, minor: minor + 1 };
  return { ...ZERO, major, minor, patch: increment === 'patch' ? patch + 1 : patch };
}

export interface Advance {
  readonly increment: Increment;
  /** The label to give the result; with none it keeps the one it has. */
  readonly label: string | undefined;
  /** Bump a pre-release too. Otherwise it stands for a bump already made, and only its number goes up. */
  readonly force?: boolean;
  /** The result's major.minor.patch is at least this. */
  readonly floor?: Version | undefined;
}

/** The pre-release that follows `version`. */
export function advance(version: Version, { increment, label, force, floor }: Advance): Version {
  const bumps = increment !== 'none' && (force || !isPreRelease(version));
  const bumped = bumps ? bumpCore(version, increment) : version;
  const lifted = floor !== undefined && compareCores(bumped, floor) < 0;
  const core = lifted ? floor : bumped;
  if (!isPreRelease(version) || (label ?? version.label) !== version.label)
    return { ...core, label: label ?? '', number: 1 };
  if (lifted && increment === 'none') return { ...core, label: version.label, number: 1 };
  return {
    ...core,
    label: version.label,
    number: version.number === undefined ? undefined : bumps ? 1 : version.number + 1,
  };
}

export function formatCore({ major, minor, patch }: Version): string {
  return `${major}.${minor}.${patch}`;
}

export function formatPreRelease({ label, number }: Version): string {
  return [label, number ?? ''].filter((part) => part !== '').join('.');
}

export function formatVersion(version: Version): string {
  return isPreRelease(version) ? `${formatCore(version)}-${formatPreRelease(version)}` : formatCore(version);
}
