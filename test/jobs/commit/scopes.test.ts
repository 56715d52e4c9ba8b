import { expect, it } from 'vitest';
import { rankScopes, type ScopeSources } from '../../../src/jobs/commit/scopes.js';
import { gatherSuggestions } from '../../../src/jobs/commit/suggestions.js';
import { openProject } from '../../../src/project/open.js';
import { releasedRepository } from '../../support/repository.js';

function ranked(sources: Partial<ScopeSources>) {
  return rankScopes({ staged: [], packages: [], used: [], allowed: [], tickets: [], ...sources }).map(
    ({ value }) => value,
  );
}

const packages = [
  { name: '@shop/core', folder: 'packages/core' },
  { name: '@shop/web', folder: 'packages/site' },
];

it('puts first the package that holds every staged file', () => {
  expect(ranked({ packages, staged: ['packages/site/src/a.ts'] })).toEqual(['web', '', 'core']);
});

it("spells a package as the project's commits do", () => {
  expect(ranked({ packages, staged: ['packages/core/a.ts'], used: ['@shop/core'] })[0]).toBe('@shop/core');
});

it('puts "none" first when the staged files are in several places, or in a folder that was never a scope', () => {
  expect(ranked({ packages, staged: ['packages/site/a.ts', 'README.md'] })).toEqual(['', 'web', 'core']);
  expect(ranked({ staged: ['src/search/deep/a.ts'] })).toEqual(['', 'search']);
});

it('finds a known scope anywhere in a path, and lists the others by use', () => {
  expect(ranked({ staged: ['src/a/lexer.test.ts'], used: ['ui', 'lexer', 'db', 'db'] })).toEqual([
    'lexer',
    '',
    'db',
    'ui',
  ]);
});

it("puts the branch's ticket first only where tickets are scopes", () => {
  expect(ranked({ tickets: ['PROJ-7'], used: ['PROJ-3'] })[0]).toBe('PROJ-7');
  expect(ranked({ tickets: ['PROJ-7'], used: ['ui'] })[0]).toBe('');
});

it.each([{}, { message: 'build(ship): {tag}' }])('takes no scope from a release commit, under %j', async (release) => {
  const repository = releasedRepository('v1.0.0');
  repository.commit('fix(ui): trim', { '.tagwrightrc.json': JSON.stringify({ release }), VERSION: '1.0.0' });
  expect(repository.tagwright('release').status).toBe(0);
  expect(repository.git('log', '-1', '--format=%s')).toMatch(/^\w+\(\w+\): v?1\.0\.1$/);
  const { scopes } = await gatherSuggestions(await openProject(repository.dir), { staged: [], allowed: [] });
  expect(scopes.map(({ value }) => value)).toEqual(['', 'ui']);
});
