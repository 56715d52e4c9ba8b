import { mkdirSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, run } from '../support/cli.js';
import { createRepository, releasedRepository, scratchFolder, type TestRepository } from '../support/repository.js';
import { blocks, PAGES, pathOf } from './pages.js';

const manifest = (version: string) => JSON.stringify({ name: 'shop', version, devDependencies: { tagwright: '*' } });

/** Gives a project this build as a dev dependency, and a remote. */
function installed(repository: TestRepository) {
  mkdirSync(repository.path('node_modules/.bin'), { recursive: true });
  symlinkSync(pathOf(''), repository.path('node_modules/tagwright'), 'junction');
  symlinkSync(BIN, repository.path('node_modules/.bin/tagwright'));
  repository.write('.git/info/exclude', 'node_modules\n');
  repository.addRemote();
  return repository.dir;
}

function releasedByHand() {
  const repository = createRepository();
  let sections = '';
  for (const version of ['1.3.0', '1.4.0', '1.4.1', '1.4.2']) {
    repository.commit(`${version.endsWith('.0') ? 'feat' : 'fix'}: change the cart`, {
      'cart.js': '//'.repeat(sections.length),
    });
    sections = `\n## ${version}\n\n- change the cart\n${sections}`;
    repository.commit(`Release ${version}`, {
      'package.json': manifest(version),
      'README.md': `npm install shop@${version}\n`,
      'CHANGELOG.md': `# Changelog\n${sections}`,
    });
    repository.tag(`v${version}`);
  }
  repository.commit('feat: match on labels', { 'search.js': '' });
  return installed(repository);
}

/** Each page that shows a session, with the folder that its reader starts in. */
const STARTS: Record<string, () => string> = {
  'README.md': () => installed(releasedRepository('v1.4.2', { 'package.json': manifest('1.4.2') })),
  'docs/start/new-project.md': scratchFolder,
  'docs/start/existing-project.md': releasedByHand,
  'docs/guides/pre-releases.md': () => {
    const repository = releasedRepository('v1.4.2');
    repository.commit('feat: match on labels');
    return repository.dir;
  },
  'docs/troubleshooting.md': () => {
    const repository = releasedRepository('v1.4.2');
    repository.addRemote();
    repository.tagwright('init');
    repository.commit('fix:round the total');
    return repository.dir;
  },
};

const ENV = {
  npm_config_offline: 'true',
  // npx may warn of the user's own npm settings.
  npm_config_loglevel: 'error',
  GIT_AUTHOR_NAME: 'Test',
  GIT_COMMITTER_NAME: 'Test',
  EMAIL: 'test@example.com',
};

/** Matches the whole output. A line "…" stands for lines that the page leaves out, and a short hash for any other. */
function patternOf(shown: string[]) {
  const literal = (line: string) =>
    line.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replace(/\b[\da-f]{7}\b/g, '[\\da-f]{7}');
  return new RegExp(`^${shown.map((line) => (line === '…' ? '(.*\\n)+' : `${literal(line)}\\n`)).join('')}$`);
}

test.each(Object.entries(STARTS))('the commands of %s run, and print what the page shows', (page, start) => {
  const folder = start();
  const steps = blocks(page, 'console').join('').split(/^\$ /m).slice(1);
  expect(steps).not.toEqual([]);
  for (const step of steps) {
    const [line = '', ...shown] = step.trimEnd().split('\n');
    const { status, stdout } = run(folder, 'sh', ['-c', `exec 2>&1; ${line}`], { env: ENV });
    if (shown.length > 0) expect(stdout, line).toMatch(patternOf(shown));
    expect(status, `${line}\n${stdout}`).toBe(step.includes('✖') ? 1 : 0);
  }
});

test('no other page shows a session, which would go untested', () => {
  expect(PAGES.filter((page) => blocks(page, 'console').length > 0).sort()).toEqual(Object.keys(STARTS).sort());
});
