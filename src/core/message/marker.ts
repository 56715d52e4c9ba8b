import type { Span } from '../text/splice.js';
import type { Bump } from './level.js';
import { maskQuoted } from './quoted.js';

export const MARKER_LEVELS: Readonly<Record<string, Bump>> = {
  major: 'major',
  breaking: 'major',
  minor: 'minor',
  feature: 'minor',
  patch: 'patch',
  fix: 'patch',
  none: 'none',
  skip: 'none',
};

/** A well-formed `+semver:` marker, and where it stands in the message. */
export interface Marker extends Span {
  readonly bump: Bump;
}

const MARKER = new RegExp(`\\+semver: ?(${Object.keys(MARKER_LEVELS).join('|')})\\b`, 'gi');

export function findMarkers(text: string): Marker[] {
  if (text.search(MARKER) < 0) return [];
  return Array.from(maskQuoted(text).matchAll(MARKER), ({ 0: whole, 1: word = '', index: start }) => ({
    bump: MARKER_LEVELS[word.toLowerCase()] ?? 'none',
    start,
    end: start + whole.length,
  }));
}

export function withoutMarkers(text: string): string {
  const markers = findMarkers(text);
  if (markers.length === 0) return text.trim();
  const kept = markers.map(({ start }, index) => text.slice(markers[index - 1]?.end ?? 0, start).trimEnd());
  return [...kept, text.slice(markers.at(-1)?.end ?? 0)].join('').trim();
}
