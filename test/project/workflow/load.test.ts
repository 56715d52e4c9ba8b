import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openProject } from '../../../src/project/open.js';
import { loadWorkflow } from '../../../src/project/workflow/load.js';
import { type CalculateOptions, calculateWorkflow } from '../../../src/project/workflow/version.js';
import { createRepository, releasedRepository, scratchFolder, type TestRepository } from '../../support/repository.js';

async function build({ dir }: TestRepository, options?: CalculateOptions) {
  const project = await openProject(dir);
  return calculateWorkflow(project, await loadWorkflow(project, { useDefaults: true }), options);
}

function featureOnDevelop() {
  const repository = releasedRepository('v2.4.0');
  repository.branch('develop');
  repository.commit('Prepare');
  repository.branch('feature/cart');
  repository.commit('Add a cart');
  return repository;
}

describe('the workflow in force', () => {
  it('is none, a GitVersion.yml, or the setting before that', async () => {
    const repository = createRepository();
    const load = async () => loadWorkflow(await openProject(repository.dir));
    expect(await load()).toBeUndefined();
    repository.write('GitVersion.yml', "minor-version-bump-message: '^feat'");
    expect((await load())?.bumpPatterns?.find(({ test }) => test('feat: a'))?.bump).toBe('minor');
    repository.configure({ workflow: 'trunk' });
    expect(await load()).toMatchObject({ name: 'workflow: trunk', bumpPatterns: undefined });
  });
});

describe('a checkout in CI', () => {
  it('has its version with a detached HEAD and remote branches only, and stays as it is', async () => {
    const clone = featureOnDevelop().clone();
    clone.git('switch', '--quiet', '--detach');
    clone.git('branch', '--delete', '--force', 'feature/cart');
    const refs = clone.git('show-ref', '--head');
    expect((await build(clone)).variables().FullSemVer).toBe('2.5.0-cart.1+2');
    expect(clone.git('show-ref', '--head')).toBe(refs);
  });

  it.each(['refs/pull/31/merge', 'pull/31/merge'])('has a version for the pull request %s', async (branch) => {
    const clone = featureOnDevelop().clone();
    clone.git('switch', '--quiet', '--detach', 'origin/develop');
    clone.git('update-ref', 'refs/remotes/pull/31/merge', clone.merge('feature/cart', 'Merge 1a2b3c4 into 5d6e7f8'));
    expect((await build(clone, { branch })).version).toBe('2.5.0-PullRequest31.3');
  });

  it.each(['refs/heads/develop', 'origin/develop'])('takes %s for develop', async (branch) => {
    expect(await build(featureOnDevelop(), { branch, commit: 'develop' })).toMatchObject({
      branch: 'develop',
      version: '2.5.0-alpha.1',
    });
  });

  it('is refused when shallow, unless that is allowed', async () => {
    const repository = releasedRepository();
    repository.commit('Work');
    const clone = repository.clone('--depth=1');
    await expect(build(clone)).rejects.toMatchObject({ code: 'shallow-history' });
    expect((await build(clone, { allowShallow: true })).version).toBe('0.0.1-1');
  });
});

describe('reading the repository', () => {
  it('is not put off by a tag on a file, a tag named like the branch, or settings for the log', async () => {
    const repository = releasedRepository('v2.4.0', { 'key.txt': 'a' });
    repository.git('tag', 'v9.0.0', 'HEAD:key.txt');
    repository.tag('main');
    repository.commit('Größer +semver: minor');
    repository.git('config', 'color.ui', 'always');
    repository.git('config', 'i18n.logOutputEncoding', 'UTF-16');
    expect((await build(repository)).version).toBe('2.5.0-1');
  });

  it('works with SHA-256, and with an empty message', async () => {
    const repository = createRepository('--object-format=sha256');
    repository.git('commit', '--quiet', '--allow-empty', '--allow-empty-message', '--message=');
    repository.commit('Work');
    expect((await build(repository)).version).toBe('0.0.1-2');
  });

  it('reads the paths that "ignore" asks about, and counts uncommitted files', async () => {
    const repository = releasedRepository('v2.4.0', { 'GitVersion.yml': 'ignore: { paths: [^docs/] }' });
    repository.commit('Code', { 'src/a': 'a' });
    repository.commit('Words +semver: major', { 'docs/ü': 'a' });
    repository.write('notes.txt', 'a');
    expect((await build(repository)).variables()).toMatchObject({ FullSemVer: '2.4.1-1', UncommittedChanges: 1 });
  });

  it('reads a message that is longer than a pipe holds', async () => {
    const repository = releasedRepository('v2.4.0');
    repository.commit(`Begin\n\n${'größer '.repeat(100_000)}+semver: minor`);
    repository.commit('Work');
    expect((await build(repository)).version).toBe('2.5.0-2');
  });

  it('says so when there is no commit', async () => {
    await expect(build(createRepository())).rejects.toMatchObject({ code: 'no-commits' });
  });

  it.each(['gitflow', 'trunk'])(
    'starts as many git processes for a long history as for a short one: %s',
    async (workflow) => {
      const repository = releasedRepository();
      repository.configure({ workflow });
      onTestFinished(() => void vi.stubEnv('GIT_TRACE', undefined));
      const countProcesses = async () => {
        const trace = join(scratchFolder(), 'trace');
        vi.stubEnv('GIT_TRACE', trace);
        (await build(repository)).variables();
        vi.stubEnv('GIT_TRACE', undefined);
        return readFileSync(trace, 'utf8').match(/built-in: git/g)?.length;
      };
      const few = await countProcesses();
      for (let round = 1; round <= 5; round++) {
        repository.branch(`feature/${round}`);
        repository.commit('feat: more');
        repository.switch('main');
        repository.merge(`feature/${round}`);
        repository.tag(`v1.${round}.0`);
      }
      expect(few).toBeLessThanOrEqual(7);
      expect(await countProcesses()).toBe(few);
    },
  );
});
