import type { Span } from './splice.js';

/** What the group named `version`, or else the first group, holds in each match. `pattern` needs the flags d and g. */
export function matchesOf(text: string, pattern: RegExp): (Span & { readonly text: string })[] {
  return [...text.matchAll(pattern)].flatMap(({ indices }) => {
    const [start, end] = (indices?.groups && 'version' in indices.groups ? indices.groups.version : indices?.[1]) ?? [];
    return start === undefined || end === undefined ? [] : { text: text.slice(start, end), start, end };
  });
}

/** A text as a regular expression that matches nothing else. */
export function literalPattern(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** What `{version}` matches. It leaves out a full stop at its end, as in a sentence. */
const ANY_VERSION = String.raw`(?<version>(?<!\d\.?)\d+(?:\.\d+)+(?:(?:a|b|rc|\.dev|\.post)\d+)*(?:[-+][\w.+-]*\w)?)`;

const PRE_RELEASE = [
  String.raw`(?:(?:a|b|rc|\.dev|\.post)\d+)+`,
  String.raw`-[a-z][a-z-]*(?:\.\d+)+`,
  String.raw`[-.](?:alpha|beta|rc|pre|dev)(?:\.?\d+)?`,
  '-SNAPSHOT',
].join('|');

/** A version among other words. It ends where they begin, as in `shop-1.2.3-linux.zip`. */
export const VERSION_IN_TEXT = String.raw`(?<!\d\.?)\d+\.\d+\.\d+(?!\.?\d)(?:(?:${PRE_RELEASE})(?![A-Za-z\d]))?`;

/** A user's pattern, made ready for `matchesOf`. Undefined where it is not valid or marks no one place. */
export function versionPattern(pattern: string): RegExp | undefined {
  if (pattern.split(/\{(?:version|current)\}/).length > 2) return undefined;
  try {
    const source = pattern.replace('{version}', ANY_VERSION).replace('{current}', `(?<version>${VERSION_IN_TEXT})`);
    const hasGroup = (new RegExp(`${source}|`).exec('')?.length ?? 0) > 1;
    return hasGroup ? new RegExp(source, 'dgm') : undefined;
  } catch {
    return undefined;
  }
}
