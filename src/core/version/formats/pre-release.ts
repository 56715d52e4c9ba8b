import SemVer from 'semver/classes/semver.js';
import { coreOf } from '../arithmetic.js';

type Stage = 'alpha' | 'beta' | 'rc';

/** A pre-release taken apart, for the ecosystems that know only a few words and sort by numbers. */
export interface PreRelease {
  readonly stage?: Stage;
  /** What it sorts by, the weightiest first: `rc.1.main.5` has 1 and 5. */
  readonly numbers: readonly [number, ...number[]];
  /** The words that are no stage, such as a branch's label. */
  readonly label: string;
}

const STAGES: Readonly<Record<string, Stage>> = { a: 'alpha', alpha: 'alpha', b: 'beta', beta: 'beta', rc: 'rc' };
const STAGE = /^(a|alpha|b|beta|rc)-?(\d{1,9})?$/i;

export function splitVersion(version: string): { readonly core: string; readonly pre?: PreRelease } {
  const parsed = new SemVer(version, { loose: true });
  const parts = parsed.prerelease;
  if (parts.length === 0) return { core: coreOf(parsed) };
  const [, word = '', attached] = STAGE.exec(String(parts[0])) ?? [];
  const stage = STAGES[word.toLowerCase()];
  const rest = stage ? [...(attached ? [Number(attached)] : []), ...parts.slice(1)] : parts;
  // Without a stage all words sort alike, so a number that belongs to an earlier word must not outweigh the last one.
  const counted = stage ? rest : rest.slice(rest.findLastIndex((part) => typeof part === 'string') + 1);
  const [first = 0, ...others] = counted.filter((part) => typeof part === 'number');
  const label = rest.filter((part) => typeof part === 'string').join('-');
  return { core: coreOf(parsed), pre: { stage, numbers: [first, ...others], label } };
}
