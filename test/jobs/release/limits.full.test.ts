import { expect, test } from 'vitest';
import { run } from '../../support/cli.js';
import { releasedRepository } from '../../support/repository.js';

test('megabytes of messages and thousands of tags hit no limit', () => {
  const repository = releasedRepository('v1.0.0', { 'CHANGELOG.md': '# Changelog\n' });
  const tags = Array.from({ length: 3000 }, (_, at) => `create refs/tags/v0.${at}.0 HEAD\n`);
  run(repository.dir, 'git', ['update-ref', '--stdin'], { input: tags.join('') });
  for (const name of ['a', 'b'])
    repository.commit(`feat: drop ${name}\n\nBREAKING CHANGE: ${'long story\n'.repeat(200_000)}`);
  expect(repository.tagwright('release', '--dry-run').status).toBe(0);
  expect(repository.tagwright('release').status).toBe(0);
  expect(repository.git('describe')).toBe('v2.0.0');
});
