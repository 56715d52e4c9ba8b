import { splitVersion } from './pre-release.js';

const SPELLING = { alpha: 'a', beta: 'b', rc: 'rc' };

/** A semantic version as Python spells it: `1.2.0-rc.1` is `1.2.0rc1`, and `1.2.0-main.3` is `1.2.0.dev3`. */
export function toPep440(version: string): string {
  const { core, pre } = splitVersion(version);
  if (!pre) return core;
  const [number, ...later] = pre.numbers;
  // Only a local version fits between two development releases.
  if (!pre.stage) return `${core}.dev${number}${later.length > 0 ? `+${later.join('.')}` : ''}`;
  const stage = `${core}${SPELLING[pre.stage]}`;
  // A build after rc1 is on its way to rc2.
  return later.length > 0 ? `${stage}${number + 1}.dev${later.at(-1)}` : `${stage}${number}`;
}

/** The semantic version of a pre-release in Python's spelling: `1.2.0rc1` is `1.2.0-rc.1`. */
export function fromPep440(text: string): string | undefined {
  const match = /^(\d+\.\d+\.\d+)(a|b|rc|\.dev)(\d{1,9})$/.exec(text);
  if (!match) return undefined;
  const [, core, word, number] = match;
  const stage = Object.entries(SPELLING).find(([, spelt]) => spelt === word)?.[0] ?? 'dev';
  return `${core}-${stage}.${Number(number)}`;
}
