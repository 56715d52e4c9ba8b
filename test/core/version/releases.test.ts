import fc from 'fast-check';
import { expect, it } from 'vitest';
import { type Commit, commitsSince } from '../../../src/core/version/history.js';
import { pastReleases } from '../../../src/core/version/releases.js';
import { tagFormatOf, versionTags } from '../../../src/core/version/tag-format.js';

/** Each commit is `[hash, parents, ...tags]`, oldest first. */
function cut(history: [string, string[], ...string[]][]) {
  const author = { name: '', email: '' };
  const commits: Commit[] = history
    .map(([hash, parents]) => ({ hash, parents, author, time: 0, message: '' }))
    .reverse();
  const tags = versionTags(
    tagFormatOf({}),
    history.flatMap(([commit, , ...names]) => names.map((name) => ({ name, commit }))),
  );
  return { commits, tags, releases: pastReleases(commits, tags) };
}

const outline = (history: Parameters<typeof cut>[0]) =>
  cut(history).releases.map(({ tag, previous, commits }) => [
    tag.name,
    previous?.name,
    commits.map(({ hash }) => hash).join(''),
  ]);

it('gives a stable release all since the last stable one, and a pre-release all since the last of its channel', () => {
  expect(
    outline([
      ['a', [], 'v1.0.0'],
      ['b', ['a'], 'v1.1.0-beta.1'],
      ['c', ['b'], 'v1.1.0-beta.2'],
      ['d', ['c'], 'v1.1.0-rc.1', 'v1.1.0'],
    ]),
  ).toEqual([
    ['v1.1.0', 'v1.0.0', 'dcb'],
    ['v1.1.0-rc.1', 'v1.0.0', 'dcb'],
    ['v1.1.0-beta.2', 'v1.1.0-beta.1', 'c'],
    ['v1.1.0-beta.1', 'v1.0.0', 'b'],
    ['v1.0.0', undefined, 'a'],
  ]);
});

it('goes by ancestry where a release line was merged back', () => {
  expect(
    outline([
      ['a', [], 'v1.0.0'],
      ['b', ['a'], 'v1.0.1'],
      ['c', ['a'], 'v1.1.0'],
      ['d', ['c', 'b'], 'v1.1.1'],
    ]).slice(0, 3),
  ).toEqual([
    ['v1.1.1', 'v1.1.0', 'db'],
    ['v1.1.0', 'v1.0.0', 'c'],
    ['v1.0.1', 'v1.0.0', 'b'],
  ]);
});

it('lists a version once, however many tags spell it', () => {
  expect(outline([['a', [], '1.0.0', 'v1.0.0']])).toEqual([['v1.0.0', undefined, 'a']]);
});

it('agrees with a walk from each tag on random histories', () => {
  const step = fc.tuple(fc.array(fc.nat(5), { maxLength: 3 }), fc.option(fc.nat(9), { freq: 2 }));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const { commits, tags, releases } = cut(
        steps.map(([back, minor], at) => [
          `c${at}`,
          back.filter((distance) => distance < at).map((distance) => `c${at - 1 - distance}`),
          ...(minor === null ? [] : [`v1.${minor}.${at}`]),
        ]),
      );
      const expected = tags.map((tag, index) => {
        const later = new Set(commitsSince(commits, [tag.commit]));
        const reached = commits.filter((commit) => !later.has(commit));
        const previous = tags.slice(index + 1).find(({ commit }) => reached.some(({ hash }) => hash === commit));
        return { tag, previous, commits: commitsSince(reached, previous ? [previous.commit] : []) };
      });
      expect(releases).toEqual(expected);
    }),
    { seed: 5, numRuns: 200 },
  );
});
