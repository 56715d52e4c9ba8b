import { readVersion } from '../stamp/held-version.js';
import { VERSION_IN_TEXT } from '../text/version-pattern.js';
import { coreOf, isAbove } from '../version/arithmetic.js';
import { lineOf, versionEdits } from './version-edits.js';

/** A file as a release found it, and as it left it. */
export interface Revision {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** The last release's version, those that came before it, and the one that is planned. */
export interface Step {
  readonly version: string;
  readonly earlier: ReadonlySet<string>;
  readonly next: string;
}

const VERSIONS = new RegExp(VERSION_IN_TEXT, 'g');
const CHANGELOG = /(?:^|\/)(?:change|history|news|release)[^/]*$/i;
const DATA = /\.(?:json|ya?ml|toml)$/;

/**
 * What the last release put into a file, and the planned one does not: its version in place of an earlier one, or its
 * notes. `planned` is the text that the file is going to have.
 */
export function leftBehindIn(revision: Revision, planned: string, step: Step): 'version' | 'notes' | undefined {
  const { path, before, after } = revision;
  const { version, earlier, next } = step;
  if (!mentions(after, version)) return undefined;
  if (CHANGELOG.test(path) && !DATA.test(path) && !mentions(before, version))
    return mentions(planned, next) ? undefined : 'notes';
  // A snapshot stands for the version to come.
  const moved = versionEdits(path, before, after, [version]).filter(
    ({ from, isShort }) => !isShort && (earlier.has(from) || coreOf(from) === coreOf(version)),
  );
  if (moved.length === 0) return undefined;
  const lines = new Set(planned.split('\n'));
  // Some files spell a pre-release in their own way, or leave it out.
  return !planned.includes(coreOf(next)) || moved.some((edit) => lines.has(lineOf(edit))) ? 'version' : undefined;
}

/** The release, higher than `next`, that a planned edit takes out of a file. */
export function setBackIn({ path, before, after }: Revision, next: readonly string[]): string | undefined {
  return versionEdits(path, before, after, next).find(
    ({ from, to }) => !from.includes('-') && isAbove(from, coreOf(to)),
  )?.from;
}

function mentions(text: string, version: string): boolean {
  return text.includes(coreOf(version)) && (text.match(VERSIONS) ?? []).some((found) => readVersion(found) === version);
}
