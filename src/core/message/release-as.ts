import { STABLE_VERSION } from '../settings/spelling.js';
import type { Span } from '../text/splice.js';
import { maskQuoted } from './quoted.js';
import type { Slip } from './slip.js';

/** A `Release-As:` footer, and where it stands in the message. */
export interface ReleaseAs extends Span {
  readonly written: string;
  /** Undefined where what is written is no version. */
  readonly version?: string;
}

const FOOTER = /(?<=\n)release-as:.*/gi;

/** Like a break, it counts at the start of any line below the header. Of several, the last one counts. */
export function findReleaseAs(text: string): ReleaseAs | undefined {
  if (!/\nrelease-as:/i.test(text)) return undefined;
  const last = Array.from(maskQuoted(text).matchAll(FOOTER)).at(-1);
  if (!last) return undefined;
  const [start, end] = [last.index, last.index + last[0].trimEnd().length];
  const written = text.slice(start, end).replace(/^.*?:/, '').trim();
  return { start, end, written, version: STABLE_VERSION.test(written) ? written : undefined };
}

export function releaseAsSlips(text: string): Slip[] {
  const found = findReleaseAs(text);
  if (!found || found.version) return [];
  const { start, end, written } = found;
  const [, major, minor, patch] = /^v?(\d+)(?:\.(\d+))?(?:\.(\d+))?$/i.exec(written) ?? [];
  const meant = `${major}.${minor ?? 0}.${patch ?? 0}`;
  const replacement = STABLE_VERSION.test(meant) ? `Release-As: ${meant}` : undefined;
  const message = `"Release-As: ${written.slice(0, 40)}" does not name a version such as 2.0.0, so it would choose none`;
  return [{ rule: 'release-as', message, start, end, replacement, certain: patch !== undefined }];
}
