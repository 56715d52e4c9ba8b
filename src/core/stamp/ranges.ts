import satisfies from 'semver/functions/satisfies.js';
import { coreOf } from '../version/arithmetic.js';
import { withoutMetadata } from '../version/formats/ecosystems.js';
import { readVersion } from './held-version.js';
import type { Move } from './kind.js';

/** How an ecosystem writes the versions that a dependent accepts. */
export interface Dialect {
  /** The same range in npm's words. */
  readonly toNpm: (range: string) => string;
  /** The range that is written where the old one cannot be kept. */
  readonly compatible: (version: string) => string;
  /** Whether a range takes in pre-releases that it does not name. */
  readonly takesPreReleases?: boolean;
}

/** One lower bound or one version: `^1.2.3`, `>= 1.2.3`, `==1.2.0rc1`. */
const SIMPLE = /^((?:\^|~[=>]?|>=|={1,3})? {0,9}v?)\d+\.\d+\.\d+(?:[-+.]?[a-z][\w.+-]*|[-+]\d[\w.+-]*)?$/i;
const BOUND = /([<>=!^~]*) *v?(\d[\w.+-]*)/g;
const NUMBERS = /([<>=!^~]* *)(?<![\w.+-])(\d+(?:\.\d+)*)/g;
const MAX_LENGTH = 200;

/** Whether a range was written for this project as it stood, and not for an older, published version. */
export function accepts(range: string, version: string, { toNpm }: Dialect): boolean {
  const held = readVersion(version);
  return range.length < MAX_LENGTH && held !== undefined && satisfies(held, toNpm(range), { includePrerelease: true });
}

/** A simple range of the project in `folder` keeps its operator and takes the new version. Any other changes when it has to. */
export function followRange(range: string, move: Move, dialect: Dialect, folder?: string): string {
  const isRaised = folder === undefined || (move.raisedIn?.has(folder) ?? true);
  return (isRaised && raised(range, move)) || widenRange(range, move, dialect);
}

function raised(range: string, { to }: Move): string | undefined {
  const operator = SIMPLE.exec(range)?.[1];
  return operator === undefined ? undefined : operator + withoutMetadata(to);
}

/** The range as it is while the new version fits it, but for a pre-release that is over. */
export function widenRange(written: string, move: Move, dialect: Dialect): string {
  const range = pastPreRelease(written, move);
  const options = { includePrerelease: dialect.takesPreReleases };
  if (!/\d/.test(range) || satisfies(readVersion(move.to) ?? '', dialect.toNpm(range), options)) return range;
  const to = withoutMetadata(move.to);
  if (range.includes('||')) return `${range} || ${dialect.compatible(to)}`;
  const moved = raised(range, move) ?? (/^[\d.]+$/.test(to) ? movedTo(range, to.split('.').map(Number)) : range);
  return satisfies(readVersion(to) ?? '', dialect.toNpm(moved), options) ? moved : dialect.compatible(to);
}

/** Each bound keeps its operator and its number of parts: `1.x` becomes `2.x`, and `>=1.2,<2` becomes `>=2.0,<3`. */
function movedTo(range: string, to: readonly number[]): string {
  return range.replace(NUMBERS, (bound, lead: string, written: string) => {
    if (/^(?:!|>(?!=))/.test(lead)) return bound;
    const parts = written.split('.').map(Number);
    const level = /^<(?!=)/.test(lead) ? parts.findLastIndex(Boolean) : parts.length;
    return lead + parts.map((_, at) => (at > level ? 0 : (to[at] ?? 0) + Number(at === level))).join('.');
  });
}

/** A bound on a pre-release, as in `^2.0.0-beta.1`, goes on to the version that ends those pre-releases. */
function pastPreRelease(range: string, { from, to }: Move): string {
  const ended = preReleasedBy(from);
  if (ended === undefined || ended === preReleasedBy(to)) return range;
  return range.replace(BOUND, (bound, operator: string, version: string) => {
    // `-0` is no release: it is how a range asks for every pre-release on purpose.
    const moves = preReleasedBy(version) === ended && !version.endsWith('-0') && !/^(?:<|>$|!)/.test(operator);
    return moves ? bound.slice(0, -version.length) + withoutMetadata(to) : bound;
  });
}

/** The version that `text` is a pre-release of. */
function preReleasedBy(text: string): string | undefined {
  const version = readVersion(text);
  return version?.includes('-') ? coreOf(version) : undefined;
}

/** Puts each version in a range into SemVer, but leaves `1.2` and `1.x`, which are ranges themselves. */
export function withSemVer(range: string): string {
  return range.replace(/\d[\w.+-]*/g, (version) =>
    /^\d+(\.\d+)?(\.[x.]*)?$/i.test(version) ? version : (readVersion(version) ?? version),
  );
}
