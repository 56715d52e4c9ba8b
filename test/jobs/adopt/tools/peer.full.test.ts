// Compares with the real semantic-release. SEMANTIC_RELEASE names a folder in which this was run:
//   npm install semantic-release@24 conventional-changelog-conventionalcommits@8
// HISTORIES sets how many histories each configuration gets.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { pathToFileURL } from 'node:url';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { importSettings } from '../../../../src/jobs/adopt/tools/find.js';
import { decideVersions } from '../../../../src/project/facts.js';
import { openProject } from '../../../../src/project/open.js';
import { createRepository } from '../../../support/repository.js';
import { moveOver } from './moved.js';

const { SEMANTIC_RELEASE = '', HISTORIES = '1' } = process.env;

const BRANCHES = ['main', { name: 'develop', prerelease: 'dev' }, { name: 'lts', range: '1.x' }];
const RULES = [
  { breaking: true, release: 'major' },
  { type: 'docs', scope: 'readme', release: 'patch' },
  { type: 'refactor', scope: 'core-*', release: 'minor' },
  { type: 'refactor', release: 'patch' },
  { type: 'perf', release: false },
  { scope: 'no-release', release: false },
];
const CONFIGURATIONS: [string, Analyzer, string?][] = [
  ['the defaults', {}],
  ['conventionalcommits and a tag format', { preset: 'conventionalcommits' }, 'app@${version}'],
  ['release rules', { preset: 'conventionalcommits', releaseRules: RULES }, '${version}'],
];

type Analyzer = { preset?: string; releaseRules?: object[] };

const header = fc.tuple(
  fc.constantFrom('feat', 'fix', 'perf', 'docs', 'refactor', 'chore', 'test'),
  fc.constantFrom('', '(ui)', '(readme)', '(core-io)', '(no-release)'),
);
const step = fc.record({
  branch: fc.constantFrom('main', 'main', 'develop'),
  headers: fc.array(header, { minLength: 1, maxLength: 3 }),
  shape: fc.constantFrom('plain', 'plain', 'merged', 'merged', 'footer', 'bang', 'revert', 'promote'),
  release: fc.constantFrom(true, true, false),
});

function loadPeer(name: string) {
  return createRequire(join(SEMANTIC_RELEASE, 'package.json'))(name);
}

async function start(analyzer: Analyzer, tagFormat = 'v${version}') {
  const repository = createRepository();
  const remote = repository.addRemote();
  const plugins = [['@semantic-release/commit-analyzer', analyzer]];
  repository.commit('chore: begin', { '.releaserc': JSON.stringify({ branches: BRANCHES, tagFormat, plugins }) });
  repository.commit('chore: move over', {
    '.tagwrightrc.json': JSON.stringify((await importSettings(repository.dir))?.settings),
  });
  const peer = loadPeer('semantic-release');
  return {
    repository,
    /** Both tools' next tags. */
    async ask() {
      repository.git('push', '--quiet', 'origin', 'refs/*:refs/*');
      const silence = new Writable({ write: (_chunk, _encoding, done) => done() });
      const options = { dryRun: true, ci: false, repositoryUrl: pathToFileURL(remote.dir).href };
      const result = await peer.default(options, { cwd: repository.dir, stdout: silence, stderr: silence });
      const [decision] = await decideVersions(await openProject(repository.dir));
      return { theirs: result.nextRelease?.gitTag as string | undefined, ours: decision?.next?.tag };
    },
    /** Releases as semantic-release does, with the channel in a Git note. */
    release(tag: string, branch: string) {
      const note = JSON.stringify({ channels: [branch === 'main' ? null : branch] });
      repository.git('tag', tag);
      repository.git('notes', `--ref=semantic-release-${tag}`, 'add', '--message', note);
    },
  };
}

describe.skipIf(!SEMANTIC_RELEASE)("beside semantic-release's dry run", () => {
  const histories = CONFIGURATIONS.flatMap((configuration, index) =>
    Array.from({ length: Number(HISTORIES) }, (_, count) => [count * 10 + index, ...configuration] as const),
  );

  it.each(histories)(
    'history %i has the same versions, with %s',
    async (seed, _name, analyzer, tagFormat = undefined) => {
      const { repository, ask, release } = await start(analyzer, tagFormat);
      const compare = async (branch: string, releases: boolean) => {
        const { theirs, ours } = await ask();
        expect(ours, repository.git('log', '--graph', '--oneline', '--decorate', '-20')).toBe(theirs);
        if (releases && theirs) release(theirs, branch);
      };
      repository.commit('feat: first');
      await compare('main', true);
      repository.git('branch', 'develop');

      for (const [at, { branch, headers, shape, release: releases }] of fc
        .sample(step, { seed, numRuns: 6 })
        .entries()) {
        repository.switch(branch);
        if (branch === 'develop') repository.merge('main');
        if (branch === 'main' && shape === 'promote') repository.merge('develop');
        if (shape === 'merged') repository.branch(`topic-${at}`);
        // Under the angular preset "!" is one of the documented differences.
        const bang = shape === 'bang' && analyzer.preset ? '!' : '';
        const footer = shape === 'footer' ? '\n\nBREAKING CHANGE: it is gone' : '';
        for (const [index, [type, scope]] of headers.entries()) {
          repository.commit(`${type}${scope}${bang}: change ${at}.${index}${footer}`, { [`${at}.${index}`]: 'text' });
        }
        if (shape === 'revert') repository.git('revert', '--no-edit', 'HEAD');
        repository.switch(branch);
        if (shape === 'merged') repository.merge(`topic-${at}`);
        await compare(branch, releases);
      }
    },
  );

  it.each([
    ['v1.0.0', 'feat!: drop it', undefined, 'v2.0.0'],
    ['v1.0.0', 'fix: a\n\nBREAKING-CHANGE: b', 'v1.0.1', 'v2.0.0'],
    ['v1.0.0', 'Fix: in capitals', undefined, 'v1.0.1'],
    ['v1.0.0', 'revert: with no hash', undefined, 'v1.0.1'],
    ['v1.0.0', 'Tidy +semver: minor', undefined, 'v1.1.0'],
    ['v1.0.0', 'Merge pull request #3 from team/topic\n\nfeat: in the title', undefined, 'v1.1.0'],
    ['v0.3.0', 'fix: a\n\nBREAKING CHANGE: b', 'v1.0.0', 'v0.4.0'],
  ])('differs as documented: after %s, %j gives %s there and %s here', async (base, message, theirs, ours) => {
    const { repository, ask, release } = await start({});
    release(base, 'main');
    repository.commit(message);
    expect(await ask()).toEqual({ theirs, ours });
  });

  it('gives each header the same bump under generated release rules', async () => {
    const { analyzeCommits } = loadPeer('@semantic-release/commit-analyzer');
    const rule = fc.record(
      {
        type: fc.constantFrom('feat', 'fix', 'docs', 'refactor', '{fix,chore}', 'f*'),
        scope: fc.constantFrom('ui', 'core-*', 'no-release', '*'),
        subject: fc.constantFrom('bump *', '*it'),
        release: fc.constantFrom('major', 'minor', 'patch', false),
      },
      { requiredKeys: ['release'], noNullPrototype: true },
    );
    const messages = fc
      .sample(header, { seed: 1, numRuns: 25 })
      .flatMap((parts) => ['bump a', 'do it'].map((subject) => `${parts.join('')}: ${subject}`));
    for (const releaseRules of fc.sample(fc.array(rule, { maxLength: 5 }), {
      seed: 1,
      numRuns: 40 * Number(HISTORIES),
    })) {
      const { bumpOf } = await moveOver({ '.releaserc': { releaseRules } });
      for (const message of messages) {
        const context = { cwd: SEMANTIC_RELEASE, commits: [{ message, hash: 'a' }], logger: { log() {} } };
        const theirs = (await analyzeCommits({ releaseRules }, context)) ?? 'none';
        expect(bumpOf(message), `${message} under ${JSON.stringify(releaseRules)}`).toBe(theirs);
      }
    }
  });

  it('differs as documented on a break that a release rule matches', async () => {
    const { repository, ask, release } = await start({ releaseRules: [{ type: 'docs', release: 'patch' }] });
    release('v1.0.0', 'main');
    repository.commit('docs: a\n\nBREAKING CHANGE: b');
    expect(await ask()).toEqual({ theirs: 'v1.0.1', ours: 'v2.0.0' });
  });

  it('agrees on a maintenance branch', async () => {
    const { repository, ask, release } = await start({});
    release('v1.2.0', 'main');
    repository.git('branch', 'lts');
    repository.commit('feat: a\n\nBREAKING CHANGE: b');
    release('v2.0.0', 'main');
    repository.switch('lts');
    repository.commit('feat: backport');
    expect(await ask()).toEqual({ theirs: 'v1.3.0', ours: 'v1.3.0' });
  });
});
