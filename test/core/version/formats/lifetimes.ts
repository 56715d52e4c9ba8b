import { expect } from 'vitest';
import { branchLabel } from '../../../../src/core/version/formats/label.js';
import { namedFormats } from '../../../../src/core/version/formats/named.js';

const commit = { hash: '3f9a7c1d00112233445566778899aabbccddeeff', time: Date.UTC(2025, 6, 30, 19, 6, 41) / 1000 };
export const formatsOf = (version: string, branch = 'main') => namedFormats({ version, branch, commit });

const BRANCHES = ['main', 'feature/ABC-12_x', '007', 'ü/ß', '-x', 'a$(x)', 'final', 'sp', 'fix/2', 'x'.repeat(90)];

/** Each is what one branch builds and releases, oldest first. */
const LIFETIMES = [
  ...BRANCHES.map(branchLabel).map((label) => ['1.4.2', ...[1, 9, 10, 100].map((n) => `1.4.3-${label}.${n}`), '1.4.3']),
  ['1.5.0-main.3', '1.5.0-rc.1', '1.5.0-rc.1.main.9', '1.5.0-rc.1.main.10', '1.5.0-rc.2', '1.5.0-rc.10', '1.5.0'],
  ...['alpha', 'beta', 'rc', 'next'].map((channel) => [
    '1.9.0',
    ...['0.2', '0.10', '1', '1.11', '1.100', '2', '10'].map((numbers) => `1.10.0-${channel}.${numbers}`),
    '1.10.0',
  ]),
  ['2.0.0-alpha.7', '2.0.0-beta.1', '2.0.0-rc.1', '2.0.0'],
  // What a branch workflow gives.
  ['2.0.0', '2.0.1-1', '2.0.1-2', '2.0.1-10', '2.0.1'],
  ['2.0.0', '2.0.1-PullRequest12.9', '2.0.1-PullRequest12.10', '2.0.1'],
];

/** Asks an ecosystem's own parser whether the first of each pair is below the second, and then the other way round. */
export function expectAscending(format: string, areBelow: (pairs: string[][]) => boolean[]) {
  const pairs = LIFETIMES.flatMap((versions) => {
    const spelt = versions.map((version) => formatsOf(version)[format] ?? '');
    return spelt.slice(1).map((later, index) => [spelt[index] ?? '', later]);
  });
  const asked = [...pairs, ...pairs.map((pair) => pair.toReversed())];
  const answers = areBelow(asked);
  expect(asked.filter((_, index) => answers[index])).toEqual(pairs);
}
