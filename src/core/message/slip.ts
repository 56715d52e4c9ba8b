import type { Span } from '../text/splice.js';

/** A near miss: text that was meant to bump the version, and that would not. */
export interface Slip extends Span {
  readonly rule: 'header-format' | 'type-enum' | 'semver-marker' | 'breaking-footer' | 'release-as';
  /** A sentence that names the slip. */
  readonly message: string;
  /** What should stand in its place. */
  readonly replacement?: string;
  /** Whether the replacement only spells out what the author wrote. Otherwise it is a guess. */
  readonly certain: boolean;
}
