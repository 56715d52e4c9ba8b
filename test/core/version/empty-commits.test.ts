import { expect, test } from 'vitest';
import { passedOverWarnings } from '../../../src/core/version/cautions.js';
import { monorepo } from '../packages/monorepo.js';

test.each([
  [{}, 'fix(jar): rebuild', '@shop/jar@1.0.1', 0],
  [{}, 'chore(lid): settle\n\nRelease-As: 2.0.0', 'lid@2.0.0', 0],
  [{}, 'feat: rebuild', '', 1],
  [{ versioning: 'fixed' }, 'feat: rebuild', '@shop/jar@1.1.0 lid@1.1.0', 0],
  [{ versioning: 'fixed', bump: { default: 'patch' } }, 'ci: run again', '', 0],
])('under %j, the empty commit "%s" releases "%s", with %i warnings', async (settings, message, tags, warnings) => {
  const history = monorepo({ jar: { name: '@shop/jar' }, lid: {} }, '@shop/jar@1.0.0 lid@1.0.0', settings);
  history.commit(message, {});
  expect([await history.nextTags(), passedOverWarnings(await history.decisions()).length]).toEqual([tags, warnings]);
});
