import { nearest } from '../text/nearest.js';
import { MARKER_LEVELS } from './marker.js';
import { maskQuoted } from './quoted.js';
import type { Slip } from './slip.js';

const LEVELS = Object.keys(MARKER_LEVELS);
const LOOSE =
  /(?:\+(?<gap> {0,3})|^)(?<key>s[a-z_-]{4,6})\b(?<colon> {0,3}[:=\uff1a])?(?<space>[ \t]{0,8})(?<word>\w*)/gim;
const NO_BUMP = 'so it would not bump the version';

/** What was meant as a `+semver:` marker and is none. Prose about semver is left alone. */
export function markerSlips(text: string): Slip[] {
  if (!/\+|^s\S{4,6} ?:/im.test(text)) return [];
  const masked = maskQuoted(text);
  return Array.from(masked.matchAll(LOOSE)).flatMap((match) => judge(match, masked) ?? []);
}

function judge({ 0: whole, index: start, groups = {} }: RegExpExecArray, text: string): Slip | undefined {
  const { gap, key = '', colon, space = '', word = '' } = groups;
  const written = whole.trimEnd();
  const end = start + written.length;
  const isLevel = LEVELS.includes(word.toLowerCase());
  const isKey = key.toLowerCase() === 'semver';
  const slip = (why: string, level: string | undefined, certain: boolean): Slip => {
    const replacement = level && `+semver: ${level}`;
    return { rule: 'semver-marker', message: `"${written}" ${why}, ${NO_BUMP}`, start, end, replacement, certain };
  };

  if (!isKey) {
    const isMisspelt = gap === '' && colon && isLevel && nearest(key, ['semver']);
    return isMisspelt ? slip('misspells "semver"', word, true) : undefined;
  }
  if (gap === undefined) {
    const endsLine = /^[ \t.]*(?:\n|$)/.test(text.slice(end, end + 8));
    return colon && isLevel && endsLine ? slip('lacks its plus sign', word, true) : undefined;
  }
  if (!isLevel) {
    // "+semver markers" and "yargs + semver: 7.6" are prose.
    if (gap || !colon) return undefined;
    const guess = word.toLowerCase() === 'broken' ? 'breaking' : nearest(word, LEVELS);
    return slip(`names no level${guess ? '' : ' (major, minor, patch or none)'}`, guess, false);
  }
  if (gap) return colon || text[start - 1] === '\n' ? slip('has a space after its plus sign', word, true) : undefined;
  if (!colon) return slip('lacks its colon', word, true);
  return colon === ':' && (space === '' || space === ' ')
    ? undefined
    : slip('is not punctuated as a marker', word, true);
}
