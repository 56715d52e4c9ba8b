import { readVersion } from '../stamp/held-version.js';
import { coreOf } from '../version/arithmetic.js';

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

const VERSIONS =
  /(?<!\d|\d\.)\d+\.\d+\.\d+(?:[-.]?(?:a|b|rc|alpha|beta|dev|pre|next|snapshot)(?![a-z])(?:[-.]?\d+)?|-[a-z]+\.\d+)?/gi;
const CHANGELOG = /(?:^|\/)(?:change|history|news|release)[^/]*$/i;
const DATA = /\.(?:json|ya?ml|toml)$/;

/**
 * What the last release put into a file, and the planned one does not: its version in place of an earlier one, or its
 * notes. `planned` is the text that the file is going to have.
 */
export function leftBehindIn(revision: Revision, planned: string, step: Step): 'version' | 'notes' | undefined {
  const { path, before, after } = revision;
  const added = mentions(after, step.version)
    ? linesOnlyIn(after, before).filter((line) => mentions(line, step.version))
    : [];
  if (added.length === 0) return undefined;
  if (CHANGELOG.test(path) && !DATA.test(path) && !mentions(before, step.version))
    return mentions(planned, step.next) ? undefined : 'notes';
  const moved = replacements(added, linesOnlyIn(before, after), step);
  const stays = linesOnlyIn(moved.join('\n'), planned).length < moved.length;
  // Some files spell a pre-release in their own way, or leave it out.
  const hasNext = planned.includes(coreOf(step.next));
  return moved.length > 0 && (!hasNext || stays) ? 'version' : undefined;
}

/** The added lines that took the place of one with an earlier version. */
function replacements(added: readonly string[], removed: readonly string[], { version, earlier }: Step): string[] {
  // A date beside the version changes with it, and a snapshot stands for the version to come.
  const shapeOf = (line: string): string => line.replace(VERSIONS, '0').replace(/\d+/g, '0').trim();
  const isOlder = (held: string): boolean =>
    earlier.has(held) || (held !== version && coreOf(held) === coreOf(version));
  const shapes = new Set(removed.filter((line) => versionsIn(line).some(isOlder)).map(shapeOf));
  return added.filter((line) => shapes.has(shapeOf(line)));
}

function mentions(text: string, version: string): boolean {
  return text.includes(coreOf(version)) && versionsIn(text).includes(version);
}

function versionsIn(text: string): string[] {
  return (text.match(VERSIONS) ?? []).flatMap((written) => readVersion(written) ?? []);
}

function linesOnlyIn(text: string, other: string): string[] {
  const known = new Set(other.split('\n'));
  return text.split('\n').filter((line) => !known.has(line));
}
