import { coreOf, isAbove, NO_VERSION } from '../version/arithmetic.js';
import type { Slot } from './kind.js';

/** The versions that count as the current one. With `any`, a file may hold whatever version it likes. */
export type Current = readonly string[] | 'any';

const WRITTEN =
  /^v?(\d{1,15})(?:\.(\d{1,15}))?(?:\.(\d{1,15}))?((?:\.\d+)?)((?:[-_.]?[a-z]|-\d)[\w.-]*)?(?:\+[\w.-]*)?$/i;
const MAX_LENGTH = 200;
const LABELS = new Map(Object.entries({ a: 'alpha', b: 'beta' }));

/** Reads a version in any ecosystem's spelling as SemVer: `v1.2`, `1.2.0.0`, `1.2.0rc1`, `1.2-SNAPSHOT`. */
export function readVersion(text: string): string | undefined {
  const [, major, minor = 0, patch = 0, , label = ''] = (text.length < MAX_LENGTH && WRITTEN.exec(text)) || [];
  if (major === undefined) return undefined;
  const words = (label.toLowerCase().match(/[a-z]+|\d+/g) ?? []).map(
    (word) => LABELS.get(word) ?? word.replace(/^0+(?=\d)/, ''),
  );
  return [[major, minor, patch].map(Number).join('.'), ...(label ? [words.join('.')] : [])].join('-');
}

/** Such as `0.0.0-development`, which says that the real version is never committed. */
export function isPlaceholder(version: string): boolean {
  return coreOf(version) === NO_VERSION;
}

export function heldText({ value, holds }: Slot): string {
  return holds ?? value.text;
}

/**
 * Whether a slot holds the current version, or one that was set on the way to `next`: by hand, or as the
 * `-SNAPSHOT` or `.dev0` that some projects commit after each release.
 */
export function isInStep(slot: Slot, current: Current, next: string): boolean {
  const held = readVersion(heldText(slot));
  if (held === undefined) return false;
  if (current === 'any') return true;
  if (current.some((version) => held === readVersion(version) || held === spelt(slot, version))) return true;
  if (isPlaceholder(held)) return false;
  const isAhead = current.every((version) => isAbove(held, version));
  return coreOf(held) === coreOf(next) || (held.includes('-') && isAhead && isAbove(next, held));
}

/** Whether a slot holds one of these versions, or a pre-release on the way from them to `next`. */
export function isCopyOf(slot: Slot, versions: readonly string[], next: string): boolean {
  const held = readVersion(heldText(slot));
  if (held === undefined || versions.length === 0) return false;
  if (held.includes('-')) return isInStep(slot, versions, next);
  return versions.some((version) => held === readVersion(version) || held === spelt(slot, version));
}

function spelt({ spell, holds }: Slot, version: string): string | undefined {
  return spell && holds === undefined ? readVersion(spell(version)) : undefined;
}
