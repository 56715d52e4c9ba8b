import { writeHook } from '../support/hooks.js';
import type { TestRepository } from '../support/repository.js';
import { type Build, emptyRepository, MANIFEST, runBuild, shop } from './build.js';
import configuration from './every-setting.json';

export const DEPENDENT = '{\n  "name": "shop",\n  "devDependencies": {\n    "tagwright": "*"\n  }\n}\n';
export const EARLIER_HOOK = 'echo ran > .git/earlier-hook';
export const REFUSED = 'feet(basket): hold more\n\nNow it holds twenty: ü.';

/** Each has a build store something in a repository. promises.test.ts says what a later build has to do with it. */
export const SAMPLES: Record<string, (build: Build) => TestRepository> = {
  'plain-hooks': (build) => after(build, shop(build), 'init'),
  'husky-hooks'(build) {
    const repository = shop(build, { 'package.json': DEPENDENT });
    writeHook(repository, '.git/hooks/post-commit', EARLIER_HOOK);
    return after(build, repository, 'init');
  },
  'server-hook'(build) {
    const server = emptyRepository(build, '--bare');
    shop(build).git('push', '--quiet', server.dir, 'main');
    return after(build, server, 'init --server');
  },
  draft(build) {
    const repository = shop(build);
    repository.write('.git/COMMIT_EDITMSG', REFUSED);
    return after(build, repository, 'hook commit-msg .git/COMMIT_EDITMSG', 1);
  },
  'last-release': (build) => after(build, shop(build, { 'package.json': MANIFEST }), 'release --changelog'),
  'running-release'(build) {
    const repository = shop(build, { 'package.json': MANIFEST });
    // The release is killed once it has committed, before it tags.
    writeHook(
      repository,
      '.git/hooks/post-commit',
      `rm "$0"; kill -9 "$(cut -d ' ' -f 2 .git/tagwright/release.lock)"`,
    );
    return after(build, repository, 'release --changelog', null);
  },
  'unsent-tag'(build) {
    const repository = shop(build, { 'package.json': MANIFEST });
    repository.git('remote', 'add', 'origin', '../origin.git');
    return after(build, repository, 'release');
  },
  'failed-release'(build) {
    const files = {
      'package.json': MANIFEST,
      '.tagwrightrc.json': JSON.stringify({ release: { before: ['sh build.sh'] } }),
      // Nothing shows that the script writes this file, so the rollback has to leave it.
      'build.sh': 'name=built; echo whole > $name.txt; test -e .git/mended\n',
      'built.txt': '',
    };
    return after(build, shop(build, files), 'release', 1);
  },
  configuration: (build) =>
    after(build, shop(build, { '.tagwrightrc.json': `${JSON.stringify(configuration)}\n` }), 'config'),
};

function after(build: Build, repository: TestRepository, line: string, expected: number | null = 0) {
  const { status, stderr } = runBuild(build, repository, line);
  if (status !== expected) throw new Error(`tagwright ${line} ended with ${status}: ${stderr}`);
  return repository;
}
