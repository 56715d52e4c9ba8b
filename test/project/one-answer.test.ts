import fc from 'fast-check';
import semver from 'semver';
import { expect, it } from 'vitest';
import { TagwrightError } from '../../src/core/errors/error.js';
import { coreOf } from '../../src/core/version/arithmetic.js';
import { describeHead } from '../../src/jobs/describe/describe.js';
import { decideVersions } from '../../src/project/facts.js';
import { openProject, type Project } from '../../src/project/open.js';
import { histories, repositoryOf } from '../support/random-history.js';

const RUNS = { seed: Number(process.env.PROPERTY_SEED ?? 6), numRuns: Number(process.env.PROPERTY_RUNS ?? 8) };

/** Undefined where no release is due, or where another branch has taken the version. */
async function nextVersion(project: Project) {
  try {
    return (await decideVersions(project))[0]?.next?.version;
  } catch (error) {
    if (error instanceof TagwrightError && error.code === 'version-taken') return undefined;
    throw error;
  }
}

it.each([
  { name: 'with no workflow', config: {}, names: ['main', 'beta', 'topic'] },
  { name: 'under GitFlow', config: { workflow: 'gitflow' }, names: ['main', 'develop', 'feature/x'] },
  { name: 'under trunk', config: { workflow: 'trunk' }, names: ['main', 'feature/x'] },
])(
  'on random histories $name, the next version is above every reachable release, is no tag, and agrees with describe',
  async ({ config, names }) => {
    let compared = 0;
    const property = fc.asyncProperty(histories(names), async (steps) => {
      const { repository, branches, tags } = repositoryOf(steps);
      repository.configure(config);
      const project = await openProject(repository.dir);
      const tagsOf = (...filter: string[]) => repository.git('tag', ...filter).match(/\d\S+/g) ?? [];
      for (const branch of branches) {
        repository.git('symbolic-ref', 'HEAD', `refs/heads/${branch}`);
        const next = await nextVersion(project);
        if (!next) continue;
        const releases = tagsOf('--merged').filter((version) => !semver.prerelease(version));
        expect(releases.filter((version) => semver.gte(version, next))).toEqual([]);
        expect(tags).not.toContain(`v${next}`);
        // A tagged commit is its tag, even one that was chosen against the commits.
        if (tagsOf('--points-at').length > 0) continue;
        const [build] = await describeHead(project);
        expect(build && coreOf(build.version)).toBe(coreOf(next));
        compared += 1;
      }
    });
    await fc.assert(property, RUNS);
    expect(compared).toBeGreaterThan(RUNS.numRuns / 2);
  },
);

it('on random histories, a build sorts above the earlier builds and the pre-releases of its version', async () => {
  // Tags on the branch itself would be choices that may go against the order. Those that it merges in may be anything.
  const untagged = histories(['main', 'topic']).map((steps) =>
    steps.map((step) => (step.branch === 'main' ? { ...step, tag: undefined } : step)),
  );
  const property = fc.asyncProperty(untagged, fc.constantFrom('topic', 'beta'), async (steps, branch) => {
    const { repository } = repositoryOf(steps);
    const project = await openProject(repository.dir);
    const line = repository.git('rev-list', '--first-parent', '--reverse', '--max-count=6', 'main');
    const builds: string[] = [];
    for (const commit of line.split('\n')) {
      repository.git('update-ref', '--no-deref', 'HEAD', commit);
      const version = (await describeHead(project, { branch }))[0]?.version ?? '';
      const earlier = [...builds, ...(repository.git('tag', '--merged').match(/\d\S+/g) ?? [])];
      const notBelow = earlier.filter((other) => coreOf(other) === coreOf(version) && semver.gte(other, version));
      expect(notBelow, version).toEqual([]);
      builds.push(version);
    }
  });
  await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 2) });
});
