import { expect, test } from 'vitest';
import { createRepository } from '../../support/repository.js';
import { after, nextTags } from './next.js';

test('the base is the highest version that HEAD reaches, not the newest or the nearest', async () => {
  const repository = after('v1.10.0', ['feat: take cards']);
  repository.tag('v1.9.0');
  expect(await nextTags(repository)).toBe('v1.11.0');
});

test('tags that HEAD does not reach, or of another format, are passed over', async () => {
  const repository = after('v1.0.0', []);
  repository.branch('rewrite');
  repository.commit('feat!: start again');
  repository.tag('v2.0.0');
  repository.switch('main');
  repository.commit('fix: count coins');
  for (const name of ['site-v8.0.0', 'v3', 'v04.0.0']) repository.tag(name);
  expect(await nextTags(repository)).toBe('v1.0.1');

  repository.commit('fix!: count in cents');
  expect(await nextTags(repository)).toBe('version-taken');
  expect(await nextTags(repository, { purpose: 'build' })).toBe('v2.0.1');
});

test('a commit from before the tag counts when it is merged after it', async () => {
  const repository = after('v0.9.0', []);
  repository.branch('cards');
  repository.commit('feat: take cards');
  repository.switch('main');
  repository.commit('fix: count coins');
  repository.tag('v1.0.0');
  repository.merge('cards');
  expect(await nextTags(repository)).toBe('v1.1.0');
});

test('a new tag is spelt like the base, or as `tagFormat` says', async () => {
  expect(await nextTags(after('4.0.0', ['fix: count coins']))).toBe('4.0.1');
  const repository = after('till/4.0.0-final', ['fix: count coins'], { tagFormat: 'till/{version}-final' });
  repository.tag('v9.0.0');
  expect(await nextTags(repository)).toBe('till/4.0.1-final');
});

test('a shallow clone answers when it holds the base and all since, and never guesses', async () => {
  const origin = createRepository();
  for (const message of ['chore: begin', 'feat: open the shop']) origin.commit(message);
  origin.tag('v1.0.0');
  for (const message of ['feat: take cards', 'fix: count coins']) origin.commit(message);
  expect(await nextTags(origin.clone('--depth=3'))).toBe('v1.1.0');
  const short = origin.clone('--depth=1');
  expect(await nextTags(short)).toBe('shallow-history');
  short.git('fetch', '--quiet', '--depth=1', 'origin', 'tag', 'v1.0.0');
  expect(await nextTags(short)).toBe('shallow-history');
});

test('a commit that is yet to be made counts, and replaces the one that it amends', async () => {
  const repository = after('v1.0.0', ['feat: take cards']);
  expect(await nextTags(repository, { pending: { message: 'fix: count coins' } })).toBe('v1.1.0');
  expect(await nextTags(repository, { pending: { message: 'fix: count coins', amend: true } })).toBe('v1.0.1');
});
