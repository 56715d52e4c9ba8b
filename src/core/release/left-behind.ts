import { readVersion } from '../stamp/held-version.js';
import { coreOf } from '../version/arithmetic.js';

/** A file as a release found it, and as it left it. */
export interface Revision {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/** A version that was released, and those that came before it. */
export interface Step {
  readonly version: string;
  readonly earlier: ReadonlySet<string>;
}

const VERSIONS =
  /(?<!\d|\d\.)\d+\.\d+\.\d+(?:[-.]?(?:a|b|rc|alpha|beta|dev|pre|next|snapshot)(?![a-z])(?:[-.]?\d+)?|-[a-z]+\.\d+)?/gi;
const CHANGELOG = /(?:^|\/)(?:change|history|news|release)[^/]*$/i;

/** What a release did to a file: it took a line from an earlier version to its own, or added its notes. */
export function updateIn(
  { path, before, after }: Revision,
  { version, earlier }: Step,
): 'version' | 'notes' | undefined {
  if (!after.includes(coreOf(version))) return undefined;
  const added = linesOnlyIn(after, before).filter((line) => mentions(line, version));
  if (added.length === 0) return undefined;
  if (CHANGELOG.test(path) && !/\.(?:json|ya?ml|toml)$/.test(path) && !mentions(before, version)) return 'notes';
  // A date beside the version changes with it, and a snapshot stands for the version to come.
  const shapeOf = (line: string): string => line.replace(VERSIONS, '0').replace(/\d+/g, '0').trim();
  const isOlder = (held: string): boolean =>
    earlier.has(held) || (held !== version && coreOf(held) === coreOf(version));
  const replaced = new Set(
    linesOnlyIn(before, after)
      .filter((line) => versionsIn(line).some(isOlder))
      .map(shapeOf),
  );
  return added.some((line) => replaced.has(shapeOf(line))) ? 'version' : undefined;
}

export function mentions(text: string, version: string): boolean {
  return text.includes(coreOf(version)) && versionsIn(text).includes(version);
}

function versionsIn(text: string): string[] {
  return (text.match(VERSIONS) ?? []).flatMap((written) => readVersion(written) ?? []);
}

/** Counted, as two entries of a lockfile may have the same line. */
function linesOnlyIn(text: string, other: string): string[] {
  const counts = new Map<string, number>();
  for (const line of other.split('\n')) counts.set(line, (counts.get(line) ?? 0) + 1);
  return text.split('\n').filter((line) => {
    const left = counts.get(line) ?? 0;
    counts.set(line, left - 1);
    return left <= 0;
  });
}
