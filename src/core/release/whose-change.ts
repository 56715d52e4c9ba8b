import { appendedBy, mayWrite, mentions, overwrittenBy } from './command-text.js';

/** What is known of the commands that ran while a file changed. */
export interface Suspects {
  /** Matches the release's versions. */
  readonly version: RegExp;
  /** The commands, with their scripts. */
  readonly text: string;
  /** The same of the one that has just ended well. One that failed may not have got as far as its writes. */
  readonly finished?: string;
}

/** A file's text, which is empty where there is no file. */
export interface Change {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

/**
 * Tells a change that the commands account for in full. A user who works meanwhile leaves no other trace than they do,
 * so a single line that is not accounted for makes the whole file the user's.
 */
export function accountedFor({ version, text, finished = '' }: Suspects): (change: Change) => boolean {
  const [isReplaced, mayBeReplaced] = [coveredBy(overwrittenBy(finished)), coveredBy(overwrittenBy(text))];
  const appended = appendedBy(finished);
  const [isSpelt, isWritten] = [speltIn(text), mayWrite(text)];
  return ({ path, before, after }) => {
    const [old, now] = [linesOf(before), linesOf(after)];
    const isNamed = mentions(text, path) || isWritten(path, false);
    const isExplained = (line: string): boolean => version.test(line) || (isNamed && isSpelt(line));
    const added = missingFrom(old, now);
    const appends = appended.filter((name) => name === path).length;
    if (appends > 0 && added.length <= appends && after.startsWith(before)) return true;
    if (!added.some(isExplained)) return isReplaced(path);
    if (!added.every(isExplained)) return false;
    // A line that is only added may be the user's word about the coming version.
    if (!isNamed) return old.length === now.length && now.every((line, at) => line === old[at] || version.test(line));
    return missingFrom(now, old).length <= added.length || mayBeReplaced(path);
  };
}

/** Whether the new version has come in, and lines of the user's have gone, as when a command writes a file anew. */
export function isWrittenOver({ before, after }: Change, version: RegExp): boolean {
  const [old, now] = [linesOf(before), linesOf(after)];
  return missingFrom(old, now).some((line) => version.test(line)) && missingFrom(now, old).length > 0;
}

/** A file's text without the lines that a command spells out. */
export function withoutSpelt(after: string, text: string): string {
  const isSpelt = speltIn(text);
  return linesOf(after)
    .filter((line) => !isSpelt(line))
    .join('\n');
}

function coveredBy(targets: readonly string[]): (path: string) => boolean {
  return (path) => targets.some((target) => (target.endsWith('/') ? path.startsWith(target) : path === target));
}

function speltIn(text: string): (line: string) => boolean {
  const wordsOf = (line: string): string[] => line.replaceAll('\\n', ' ').match(/\w+/g) ?? [];
  const words = new Set(wordsOf(text));
  return (line) => text.includes(line.trim()) && wordsOf(line).every((word) => words.has(word));
}

function linesOf(text: string): string[] {
  return text.split(/\r?\n/).filter((line) => line.trim());
}

/** Those of `lines` that `others` lack, or have less often. */
function missingFrom(others: readonly string[], lines: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const line of others) counts.set(line, (counts.get(line) ?? 0) + 1);
  return lines.filter((line) => {
    const count = counts.get(line) ?? 0;
    counts.set(line, count - 1);
    return count <= 0;
  });
}
