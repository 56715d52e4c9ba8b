import { expect, it } from 'vitest';
import { auditProject } from '../../../src/jobs/audit/audit.js';
import { explainAudit } from '../../../src/jobs/audit/report.js';
import { openProject } from '../../../src/project/open.js';
import { createRepository, releasedRepository, type TestRepository } from '../../support/repository.js';

const audit = async (repository: TestRepository, from?: string) =>
  auditProject(await openProject(repository.dir), { from });

function release(repository: TestRepository, message: string, ...tags: string[]) {
  const hash = repository.commit(message);
  for (const tag of tags) repository.tag(tag);
  return hash;
}

it('lists the tags that disagree with their commits, and the share of messages that comply', () => {
  const repository = releasedRepository();
  const hash = release(repository, 'feat!: drop XML', 'v1.1.0');
  release(repository, 'fix: trim', 'v1.1.1');
  repository.commit("Merge branch 'help'");
  release(repository, 'docs: Explain.', 'v1.2.0');
  expect(repository.tagwright('audit')).toMatchObject({
    status: 0,
    stdout: `Releases  1 of 3 (33%) have the version that their commits call for
  v1.2.0  would not be released: no commit since v1.1.1 bumps
  v1.1.0  would be 2.0.0, a major since v1.0.0  ${hash.slice(0, 7)} feat!: drop XML
  1 release not counted: the first, and any made with --as

Plans     1 of 3 (33%) recent releases come out with the same tags and files

Messages  3 of 4 (75%) comply
  1 refused by subject-case
  1 refused by subject-full-stop
  1 message not counted: written by Git or a forge, or exempt
`,
  });
});

it('judges a stable release by all since the last one, whatever its pre-releases were called', async () => {
  const repository = releasedRepository('v0.3.0');
  release(repository, 'feat!: drop XML', 'v0.4.0-rc.1');
  release(repository, 'fix: trim', 'v0.4.0');
  release(repository, 'fix: round', 'v0.5.0-rc.1', 'v0.5.0');
  expect((await audit(repository)).releases).toMatchObject({
    checked: 2,
    disagreements: [{ tag: 'v0.5.0', previousTag: 'v0.4.0', bump: 'minor', expected: '0.4.1', expectedBump: 'patch' }],
  });
});

it('passes over a version that was chosen with --as, also for its pre-release', async () => {
  const repository = releasedRepository();
  repository.commit('fix: trim');
  repository.git('tag', '--message', 'v2.0.0-rc.1\n\nRelease-As: major', 'v2.0.0-rc.1');
  repository.tag('v2.0.0');
  expect((await audit(repository)).releases).toEqual({ checked: 0, skipped: 2, disagreements: [] });
});

it('follows the configuration, and starts after --from', async () => {
  const repository = releasedRepository();
  release(repository, 'stuff', 'v3.0.0');
  const exempt = repository.commit('more stuff');
  release(repository, 'docs: explain', 'v3.0.1');
  repository.configure({ bump: { types: { docs: 'patch' } }, lint: { exempt: { commits: [exempt] } } });
  expect(await audit(repository, 'v3.0.0')).toEqual({
    releases: { checked: 1, skipped: 0, disagreements: [] },
    plans: { checked: 1, differences: [] },
    messages: { checked: 1, complying: 1, skipped: 1, rules: [] },
  });
});

it('reads tags and patterns as a GitVersion.yml does', async () => {
  const repository = releasedRepository('app-1.0.0', {
    'GitVersion.yml': "tag-prefix: app-\nminor-version-bump-message: '#minor'\n",
  });
  release(repository, 'Add search #minor', 'app-1.1.0');
  expect((await audit(repository)).releases).toEqual({ checked: 1, skipped: 1, disagreements: [] });
});

it('lets a package follow its dependency, and counts a shared tag once', async () => {
  const repository = createRepository();
  const packages = { core: { paths: ['core'] }, web: { paths: ['web'], dependsOn: ['core'] } };
  release(repository, 'chore: begin', 'core@1.0.0', 'web@1.0.0', 'v1.0.0');
  repository.commit('feat: search', { 'core/a': '1' });
  for (const tag of ['core@1.1.0', 'web@1.0.1', 'v1.1.0']) repository.tag(tag);
  repository.configure({ packages });
  expect((await audit(repository)).releases).toEqual({ checked: 2, skipped: 2, disagreements: [] });
  repository.configure({ packages, versioning: 'fixed', tagFormat: 'v{version}' });
  expect((await audit(repository)).releases).toEqual({ checked: 1, skipped: 1, disagreements: [] });
});

it('names the files that a release wrote, and that its plan leaves behind', async () => {
  const repository = releasedRepository('v1.0.0', { 'INSTALL.txt': 'get shop 1.0.0' });
  repository.commit('fix: trim');
  repository.commit('chore(release): 1.0.1', { 'INSTALL.txt': 'get shop 1.0.1' });
  repository.tag('v1.0.1');
  const found = await audit(repository);
  expect(found.plans.differences).toMatchObject([{ tags: ['v1.0.1'], planned: ['v1.0.1'], missing: ['INSTALL.txt'] }]);
  expect(explainAudit(found)).toContain('v1.0.1: INSTALL.txt would be left behind');
});
