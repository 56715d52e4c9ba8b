import { expect, it } from 'vitest';
import { checkedBy, push } from '../../support/checked.js';
import { run } from '../../support/cli.js';
import { createRepository } from '../../support/repository.js';

const ONLY_TASKS = JSON.stringify({
  extends: ['@commitlint/config-conventional'],
  rules: { 'type-enum': [2, 'always', ['task']] },
});

function served(files = {}) {
  const repository = createRepository();
  const server = repository.addRemote();
  repository.commit('Older than the hook', files);
  repository.git('push', '--quiet', '--set-upstream', 'origin', 'main');
  return { repository, server: checkedBy(server, 'pre-receive') };
}

it('refuses new commits that do not comply, and fixups on a release branch', () => {
  const { repository } = served();
  repository.commit('fixup! fix: trim');
  expect(push(repository, 'origin', 'main:topic').status).toBe(0);
  expect(push(repository).stderr).toContain('autosquash');
  repository.commit('fix:trim');
  expect(push(repository, 'origin', 'main:topic')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Write: fix: trim'),
  });
  expect(push(repository, '--delete', 'origin', 'topic').status).toBe(0);
});

it('names the setting that lets old history into an empty server', () => {
  const repository = createRepository();
  checkedBy(repository.addRemote(), 'pre-receive');
  const env = { GIT_AUTHOR_DATE: '2020-01-01T12:00Z', GIT_COMMITTER_DATE: '2020-01-01T12:00Z' };
  run(repository.dir, 'git', ['commit', '--allow-empty', '--message', 'Older than the hook'], { env });
  expect(push(repository, 'origin', 'main').stderr).toContain('"lint.exempt.before"');
  repository.commit('chore: spare it', { '.tagwrightrc.json': '{"lint": {"exempt": {"before": "2021-01-01"}}}' });
  expect(push(repository, 'origin', 'main').status).toBe(0);
});

it('takes its rules from the default branch, and not from the push', () => {
  const { repository } = served({ '.commitlintrc.json': ONLY_TASKS });
  repository.commit('task: trim');
  expect(push(repository).status).toBe(0);
  repository.commit('Allow anything', { '.tagwrightrc.json': '{ "style": "any" }' });
  expect(push(repository).stderr).toContain('type-empty');
});

it('lets a push mend a broken configuration', () => {
  const { repository } = served({ '.commitlintrc.json': '{ "rules": ' });
  repository.commit('task: trim');
  expect(push(repository).stderr).toContain('.commitlintrc.json cannot be read');
  repository.commit('task: mend the rules', { '.commitlintrc.json': ONLY_TASKS });
  expect(push(repository).status).toBe(0);
});

it.each([
  ['commitlint.config.cjs', 'module.exports = {};'],
  ['.commitlintrc.json', '{ "extends": ["./rules.js"] }'],
])("asks for the server's own configuration where %s needs code", (file, content) => {
  const { repository, server } = served({ [file]: content });
  repository.commit('task: trim');
  expect(push(repository).stderr).toContain('config-runs-code');
  server.write('commitlint.config.cjs', `module.exports = ${ONLY_TASKS};`);
  expect(push(repository).status).toBe(0);
});
