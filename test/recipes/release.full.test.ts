import { execFile } from 'node:child_process';
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { stringify } from 'yaml';
import { startServer } from '../io/forge/servers/loopback.js';
import { startForge } from '../io/forge/servers/start.js';
import { TOKEN } from '../io/forge/servers/state.js';
import { addHook } from '../jobs/release/scene.js';
import { hasTool } from '../support/cli.js';
import { createRepository, scratchFolder } from '../support/repository.js';
import { dependOnTagwright, ROOT, recipe } from './pull-request.js';

/** An npm package with the recipe and a feature since v1.0.0, and a remote, a forge and a registry on this machine. */
async function startProject(kind: 'github' | 'gitlab', file: string, text: string, isProtected: boolean) {
  const forge = await startForge(kind);
  const registry = await startServer(({ method }) => ({ status: method === 'PUT' ? 201 : 404 }));
  const repository = createRepository();
  dependOnTagwright(repository);
  const manifest = { name: 'shop', version: '1.0.0', ...JSON.parse(repository.read('package.json')) };
  repository.write('package.json', JSON.stringify(manifest));
  repository.write('.npmrc', `registry=${registry.origin}\n${registry.origin.slice('http:'.length)}/:_authToken=x\n`);
  repository.write('.gitignore', 'node_modules\n');
  repository.write(file, isProtected ? text.replace(' # on a protected main, add', '') : text);
  repository.git('add', '--all');
  repository.commit('chore: begin');
  repository.tag('v1.0.0');
  const head = repository.commit('feat: add a basket', { 'basket.js': '' });
  const remote = repository.addRemote();
  repository.git('push', '--quiet', '--tags', 'origin', 'main');
  if (isProtected) addHook(remote, 'update', 'test "$1" != refs/heads/main', 'hooks');

  /** Any request for another host goes to the registry's stand-in, which passes nothing on. */
  function runTool(program: string, args: string[], cwd: string) {
    const proxy = { HTTP_PROXY: registry.origin, HTTPS_PROXY: registry.origin, NO_PROXY: '127.0.0.1' };
    const inherited = Object.entries(process.env).filter(([name]) => !/proxy|^npm_config_registry$/i.test(name));
    const home = scratchFolder();
    const env = {
      ...Object.fromEntries(inherited),
      ...proxy,
      HOME: home,
      XDG_CACHE_HOME: home,
      ACT_DISABLE_VERSION_CHECK: '1',
    };
    return new Promise<void>((resolve, reject) =>
      execFile(program, args, { cwd, env }, (error, stdout, stderr) =>
        error ? reject(new Error(stdout + stderr)) : resolve(),
      ),
    );
  }
  function expectReleased() {
    expect(remote.git('describe', 'main')).toBe('v1.1.0');
    expect(remote.git('rev-parse', 'main') === head).toBe(isProtected);
    expect(forge.releases).toMatchObject([{ tag: 'v1.1.0', notes: expect.stringContaining('add a basket') }]);
    const published = registry.requests.filter(({ method }) => method === 'PUT');
    expect(published.map(({ body }) => body['dist-tags'])).toEqual([{ latest: '1.1.0' }]);
  }
  return { ...forge, repository, remote, runTool, expectReleased };
}

/** A folder with an action of one step. */
function standIn(run: string, inputs: object, env: object = {}) {
  const folder = scratchFolder();
  const runs = { using: 'composite', steps: [{ shell: 'bash', run, env }] };
  writeFileSync(join(folder, 'action.yml'), stringify({ name: 'stand-in', description: 'stand-in', inputs, runs }));
  return folder;
}

describe.each([
  ['an open', false],
  ['a protected', true],
])('on %s main', { timeout: 600_000 }, (_, isProtected) => {
  it.skipIf(!hasTool('act'))('the recipe for GitHub Actions releases under act', async () => {
    const text = recipe('Release from GitHub Actions');
    const project = await startProject('github', '.github/workflows/release.yml', text, isProtected);
    const own = join(scratchFolder(), 'action');
    mkdirSync(own);
    cpSync(join(ROOT, 'action.yml'), join(own, 'action.yml'));
    // Like the real one, it fetches one commit and no other tags.
    const clone = `git clone --quiet --depth=1 --no-tags --branch "$REF" "file://${project.remote.dir}" .`;
    const actions = {
      'OWNER/tagwright@REF': own,
      'actions/checkout@v4': standIn(clone, { ref: { default: 'main' } }, { REF: '${{ inputs.ref }}' }),
      'actions/setup-node@v4': standIn('node --version', { 'node-version': {} }),
    };
    const env = { GITHUB_SERVER_URL: project.origin, GITHUB_API_URL: project.forge.api, GITHUB_REPOSITORY: 'team/app' };
    const args = [
      ...['push', '--platform=ubuntu-latest=-self-hosted', '--container-daemon-socket=-', '--no-skip-checkout'],
      ...['--action-offline-mode', '--no-cache-server', `--secret=GITHUB_TOKEN=${TOKEN}`],
      ...Object.entries(actions).map((entry) => `--local-repository=${entry.join('=')}`),
      ...Object.entries(env).map((entry) => `--env=${entry.join('=')}`),
    ];
    await project.runTool('act', args, project.repository.dir);
    project.expectReleased();
  });

  it.skipIf(!hasTool('gitlab-ci-local'))('the recipe for GitLab CI releases under gitlab-ci-local', async () => {
    const project = await startProject('gitlab', '.gitlab-ci.yml', recipe('Release from GitLab CI'), isProtected);
    const checkout = project.remote.clone('--depth=1', '--no-tags');
    checkout.git('config', '--remove-section', 'user');
    const variables = {
      GITLAB_CI: 'true',
      CI_SERVER_URL: project.origin,
      CI_API_V4_URL: project.forge.api,
      CI_PROJECT_PATH: 'team/app',
      CI_JOB_TOKEN: TOKEN,
    };
    const args = Object.entries(variables).map((entry) => `--variable=${entry.join('=')}`);
    await project.runTool('gitlab-ci-local', ['--force-shell-executor', '--shell-isolation', ...args], checkout.dir);
    project.expectReleased();
  });
});
