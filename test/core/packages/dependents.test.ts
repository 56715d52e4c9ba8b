import { expect, test } from 'vitest';
import { changing, monorepo } from './monorepo.js';

const FIX = 'fix: seal';
const BREAK = 'fix!: widen the neck';

test.each([
  [undefined, 'dependencies', '^1.0.0', FIX, true],
  [undefined, 'devDependencies', '^1.0.0', BREAK, false],
  [undefined, 'peerDependencies', '1.x', FIX, false],
  [undefined, 'peerDependencies', '1.x', BREAK, true],
  [undefined, 'peerDependencies', 'workspace:^', FIX, false],
  [undefined, 'peerDependencies', 'workspace:*', FIX, true],
  [undefined, 'peerDependencies', '*', BREAK, false],
  [undefined, 'peerDependencies', '^0.4.0', BREAK, false],
  ['all', 'devDependencies', '^1.0.0', FIX, true],
  ['all', 'peerDependencies', '^1.0.0', FIX, false],
  ['out-of-range', 'dependencies', '^1.0.0', FIX, false],
  ['out-of-range', 'dependencies', '^1.0.0', BREAK, true],
  ['none', 'dependencies', '1.0.0', BREAK, false],
])('under %s, with %s on %s, "%s" releases the dependent: %s', async (dependents, section, range, message, follows) => {
  const history = monorepo({ jar: {}, lid: { [section]: { jar: range } } }, 'jar@1.0.0 lid@1.0.0', { dependents });
  const [, lid] = await changing(history, 'jar', message).decisions();
  expect(lid?.next?.tag).toBe(follows ? 'lid@1.0.1' : undefined);
});

test.each([
  ['dependencies', '^2.0.0', 'lid@1.0.1'],
  ['dependencies', 'workspace:*', 'lid@1.0.1'],
  ['dependencies', '*', undefined],
  ['dependencies', '^1.0.0', undefined],
  ['peerDependencies', '2.x', 'lid@2.0.0'],
])('where a release commit waits for its tags, with %s on %s, the dependent gets %s', async (section, range, tag) => {
  const settings = { dependents: 'out-of-range', bump: { peers: 'major' } };
  const manifests = { jar: { version: '2.0.0' }, lid: { [section]: { jar: range } } };
  const [, lid] = await changing(monorepo(manifests, 'jar@1.0.0 lid@1.0.0', settings), 'jar', BREAK).decisions();
  expect(lid?.next?.tag).toBe(tag);
});

test("a dependent's own patch may leave the next range, and a circle ends", async () => {
  const exact = (name: string) => ({ dependencies: { [name]: '1.0.0' } });
  const manifests = { box: exact('lid'), jar: exact('box'), lid: exact('jar') };
  const history = monorepo(manifests, 'box@1.0.0 jar@1.0.0 lid@1.0.0', { dependents: 'out-of-range' });
  expect(await changing(history, 'jar').nextTags()).toBe('box@1.0.1 jar@1.0.1 lid@1.0.1');
});

test('a workspace that is never released is a part of the packages that ship it', async () => {
  const manifests = {
    jar: { dependencies: { wax: '*' } },
    tin: { devDependencies: { wax: '*' } },
    wax: { private: true },
  };
  expect(await changing(monorepo(manifests, 'jar@1.0.0 tin@1.0.0'), 'wax').nextTags()).toBe('jar@1.0.1');
});
