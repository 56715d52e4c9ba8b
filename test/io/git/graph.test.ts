import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { formatVersion } from '../../../src/core/workflow/version.js';
import { openProject } from '../../../src/project/open.js';
import { loadWorkflow } from '../../../src/project/workflow/load.js';
import { runWorkflow } from '../../../src/project/workflow/outcome.js';
import { tagwright } from '../../support/cli.js';
import { repositoryOf } from '../../support/random-history.js';
import { scratchFolder, type TestRepository } from '../../support/repository.js';

const MAINLINE = 'strategies: [Mainline]';

/** 401 commits on main, with v1.1.0 to v1.7.0 on every fiftieth. `early` is the message of the third. */
function longHistory(yaml = '', early = 'Work', length = 400) {
  const steps = Array.from({ length }, (_, index) => ({
    branch: 'main',
    message: index === 1 ? early : `Work\n\nÄrger ${'é'.repeat(index)}`,
    merges: undefined,
    tag: index > 0 && index % 50 === 0 ? `v1.${index / 50}.0` : undefined,
  }));
  const { repository } = repositoryOf(steps);
  repository.write('GitVersion.yml', yaml);
  return repository;
}

async function calculated(repository: TestRepository) {
  const project = await openProject(repository.dir);
  const workflow = await loadWorkflow(project, { useDefaults: true });
  const head = repository.git('rev-parse', 'HEAD');
  const { graph, outcome } = await runWorkflow(project, workflow, { head, asker: 'gitversion' });
  return { version: formatVersion(outcome.version), isWhole: graph.commits.length > 400 };
}

describe.each([
  { yaml: '', version: '1.7.1-49' },
  { yaml: MAINLINE, version: '1.7.49-1' },
])('a long history under $yaml', ({ yaml, version }) => {
  it('is read back to a release, whether refs are loose or packed, and whatever the log settings', async () => {
    const repository = longHistory(yaml);
    expect(await calculated(repository)).toEqual({ version, isWhole: false });
    repository.git('pack-refs', '--all');
    repository.git('branch', 'odd,(name)');
    repository.git('config', 'log.excludeDecoration', 'refs/tags/*');
    repository.git('config', 'color.ui', 'always');
    expect(await calculated(repository)).toEqual({ version, isWhole: false });
  });

  it.each(['refs/heads/stale', 'refs/remotes/origin/stale'])('is read whole where %s stands early', async (ref) => {
    const repository = longHistory(yaml);
    repository.git('update-ref', ref, 'HEAD~399');
    expect(await calculated(repository)).toEqual({ version, isWhole: true });
  });

  it('takes as many git processes as a short one', () => {
    const [few, many] = [60, 2000].map((length) => {
      const trace = join(scratchFolder(), 'trace');
      tagwright(longHistory(yaml, 'Work', length).dir, ['gitversion'], { env: { GIT_TRACE: trace } });
      return readFileSync(trace, 'utf8').match(/built-in: git/g)?.length;
    });
    expect(few).toBeGreaterThan(0);
    expect(many).toBe(few);
  });
});

describe('what lies far back', () => {
  it('counts where it is a higher tag', async () => {
    const repository = longHistory();
    repository.git('tag', '--annotate', '--message', 'Early', 'v5.0.0', 'HEAD~399');
    expect((await calculated(repository)).version).toBe('5.0.1-399');
  });

  it('counts where it is the merge of a higher release branch', async () => {
    expect((await calculated(longHistory('', "Merge branch 'release/9.0.0'"))).version).toMatch(/^9\.0\.0-/);
  });

  it('counts where it is such a merge in a wording of your own', async () => {
    const yaml = "merge-message-formats: { ours: '^Took in (?<SourceBranch>\\S+)' }";
    expect((await calculated(longHistory(yaml, 'Took in release/9.0.0'))).version).toMatch(/^9\.0\.0-/);
  });
});

it('names the failure of a git that has already begun to answer', () => {
  const repository = longHistory();
  const broken = `tree ${repository.git('rev-parse', 'HEAD^{tree}')}\nparent ${'1'.repeat(40)}\n`;
  const person = 'Test <test@example.com> 1 +0000';
  repository.write('broken', `${broken}author ${person}\ncommitter ${person}\n\nBroken\n`);
  repository.git('replace', 'HEAD~399', repository.git('hash-object', '-t', 'commit', '-w', 'broken'));
  const { status, stdout, stderr } = repository.tagwright('gitversion');
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain('1'.repeat(40));
});

it('says so where git is not installed', () => {
  const { status, stderr } = tagwright(longHistory().dir, ['gitversion'], { env: { PATH: '' } });
  expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringMatching(/^✖ .+ {2}no-git\n.+\n$/) });
});
