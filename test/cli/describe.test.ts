import { expect, it } from 'vitest';
import { call } from '../support/call.js';
import { ciAgent } from '../support/ci-agent.js';
import { hasTool, run, tagwrightAsync } from '../support/cli.js';
import { releasedRepository } from '../support/repository.js';

function afterFeature(files = {}) {
  const repository = releasedRepository('v1.4.2', files);
  repository.commit('feat: search');
  return repository;
}

it('prints the version, a variable, a format, a template, JSON or the reasons', async () => {
  const repository = afterFeature();
  const printed = async (...args: string[]) => (await call(repository.dir, ['describe', ...args])).stdout;
  expect(await printed()).toBe('1.5.0-main.1\n');
  expect(await printed('--variable', 'majorminorpatch')).toBe('1.5.0\n');
  expect(await printed('--format', 'debian')).toBe('1.5.0~main.1\n');
  expect(await printed('--format', '{Pep440}+{CommitsSinceVersionSource:000}')).toBe('1.5.0.dev1+001\n');
  expect(JSON.parse(await printed('--json'))).toMatchObject({
    Minor: 5,
    PreReleaseLabel: 'main',
    VersionSourceSemVer: '1.4.2',
  });
  expect(await printed('--explain')).toMatch(/^1\.5\.0-main\.1 .* 1 commit since v1\.4\.2\n.*feat: search/s);
});

it('gives the same dates in any time zone and locale', async () => {
  const repository = releasedRepository();
  const date = { GIT_COMMITTER_DATE: '2025-07-31T04:06:00+09:00' };
  run(repository.dir, 'git', ['commit', '--allow-empty', '--message', 'fix: late'], { env: date });
  const env = { TZ: 'Pacific/Auckland', LC_ALL: 'tr_TR.UTF-8' };
  const { stdout } = await call(
    repository.dir,
    ['describe', '--format', '{Source} {CommitDate:MMMM HH} {BranchName:u}'],
    { env },
  );
  expect(stdout).toBe(`main-202507301906-${repository.git('rev-parse', 'HEAD').slice(0, 8)} July 19 MAIN\n`);
});

it.each([
  [['--format', 'pep44'], 'Did you mean "pep440"?'],
  [['--variable', 'Semvar'], 'Did you mean "SemVer"?'],
  [['--format', '{env:TAGWRIGHT_UNSET}'], 'unset-variable'],
  [['--output', 'github'], 'GITHUB_OUTPUT is not set'],
  [['--json', '--explain'], 'cannot be used with'],
])('refuses %j before it writes anything', async (args, cause) => {
  const repository = afterFeature({ 'package.json': '{ "version": "1.4.2" }' });
  const { status, stdout, stderr } = await call(repository.dir, ['describe', '--write', ...args]);
  expect([status, stdout + stderr]).toEqual([2, expect.stringContaining(cause)]);
  expect(repository.git('status', '--porcelain')).toBe('');
});

it('stamps the version files in their own spellings, again and again, and commits nothing', async () => {
  const repository = afterFeature({
    'package.json': '{ "name": "app", "version": "1.4.2" }',
    'pyproject.toml': '[project]\nname = "app"\nversion = "1.4.2"\n',
  });
  expect(await call(repository.dir, ['describe', '--write'])).toMatchObject({ status: 0, stdout: '1.5.0-main.1\n' });
  const head = repository.commit('fix: trim');
  expect((await call(repository.dir, ['describe', '--write'])).stderr).toContain('Wrote package.json');
  expect(repository.read('package.json')).toBe('{ "name": "app", "version": "1.5.0-main.2" }');
  expect(repository.read('pyproject.toml')).toContain('version = "1.5.0.dev2"');
  expect([repository.git('rev-parse', 'HEAD'), repository.git('diff', '--cached')]).toEqual([head, '']);
});

it('names the packages of a monorepo, and wants one for an output', async () => {
  const repository = releasedRepository('api@1.0.0');
  repository.configure({ packages: { api: { paths: ['api'] }, web: { paths: ['web'] } } });
  expect((await call(repository.dir, ['describe'])).stdout).toBe('api 1.0.0\nweb 0.1.0-main.1\n');
  expect(JSON.parse((await call(repository.dir, ['describe', '--json'])).stdout).packages.web.SemVer).toBe(
    '0.1.0-main.1',
  );
  expect((await call(repository.dir, ['describe', '--package', 'api'])).stdout).toBe('1.0.0\n');
  expect((await call(repository.dir, ['describe', '--output', 'shell'])).stderr).toContain('Add --package NAME');
});

it.skipIf(!hasTool('sh', ['-c', 'true'])).each([
  ['a$(x)', '1.5.0-a-x.1'],
  ['-x', '1.5.0-x.1'],
  ["ü/ß'", expect.stringMatching(/^1\.5\.0-u-[\da-f]{6}\.1$/)],
])('keeps the branch %s as text', async (branch, version) => {
  const repository = afterFeature();
  repository.git('update-ref', `refs/heads/${branch}`, 'HEAD');
  repository.git('symbolic-ref', 'HEAD', `refs/heads/${branch}`);
  const script = `${(await call(repository.dir, ['describe', '--output', 'shell'])).stdout}printf '%s %s' "$TAGWRIGHT_BRANCHNAME" "$TAGWRIGHT_SEMVER"`;
  expect(run(repository.dir, 'sh', ['-c', script]).stdout.split(' ')).toEqual([branch, version]);
});

it("adds to GitHub's files, where a line break starts no variable", async () => {
  const repository = afterFeature();
  repository.write('.git/env', 'EARLIER=1\n');
  const env = { GITHUB_OUTPUT: repository.path('.git/out'), GITHUB_ENV: repository.path('.git/env') };
  await call(repository.dir, ['describe', '--output', 'github', '--branch', 'a\nB=c'], { env });
  expect(repository.read('.git/out')).toContain('\nBranchName<<END\na\nB=c\nEND\n');
  expect(repository.read('.git/env')).toMatch(/^EARLIER=1\n.*^TAGWRIGHT_SEMVER=1\.5\.0-a-b-c\.1$/ms);
});

it('gives GitLab no more variables than it takes', async () => {
  const { stdout } = await call(afterFeature().dir, ['describe', '--output', 'gitlab']);
  expect(stdout).toMatch(/^(TAGWRIGHT_\w+=.*\n){20}$/);
});

it("hands the variables to AppVeyor's agent, and reports its refusal", async () => {
  const { dir } = afterFeature();
  const [willing, refusing] = [await ciAgent(204), await ciAgent(500)];
  const args = ['describe', '--output', 'appveyor'];
  expect((await tagwrightAsync(dir, args, { env: { APPVEYOR_API_URL: willing.url } })).status).toBe(0);
  expect(willing.requests).toContain('POST /api/build/variables {"name":"TAGWRIGHT_SEMVER","value":"1.5.0-main.1"}');
  const refused = await tagwrightAsync(dir, args, { env: { APPVEYOR_API_URL: refusing.url } });
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining('status 500') });
});
