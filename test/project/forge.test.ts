// Addresses here are compared as plain values. Nothing connects to them.
import { describe, expect, it } from 'vitest';
import { findPages, findSite } from '../../src/io/forge/site.js';
import { findAccess } from '../../src/io/forge/token.js';
import { connectForge } from '../../src/project/forge.js';
import { openProject } from '../../src/project/open.js';
import { createRepository } from '../support/repository.js';

const ACTIONS = {
  GITHUB_SERVER_URL: 'https://code.example.com',
  GITHUB_API_URL: 'https://code.example.com/api/v3',
  GITHUB_REPOSITORY: 'team/app',
};
const GITEA_ACTIONS = { ...ACTIONS, GITHUB_API_URL: 'https://code.example.com/api/v1' };
const GITLAB_CI = {
  CI_SERVER_URL: 'https://example.com/git',
  CI_API_V4_URL: 'https://example.com/git/api/v4',
  CI_PROJECT_PATH: 'a/b/app',
};

describe('the site', () => {
  it.each([
    ['git@github.com:team/app.git', {}, 'github https://api.github.com team/app'],
    ['https://x:secret@github.example.com/team/app', {}, 'github https://github.example.com/api/v3 team/app'],
    ['https://example.ghe.com/team/app', {}, 'github https://api.example.ghe.com team/app'],
    ['ssh://git@gitlab.com:22/a/b/app.git', {}, 'gitlab https://gitlab.com/api/v4 a/b/app'],
    ['https://codeberg.org/team/app', {}, 'gitea https://codeberg.org/api/v1 team/app'],
    ['https://gitea.example.com/git/team/app', {}, 'gitea https://gitea.example.com/git/api/v1 team/app'],
    ['git@code.example.com:team/other.git', ACTIONS, 'github https://code.example.com/api/v3 team/other'],
    ['http://internal:3000/team/app', GITEA_ACTIONS, 'gitea https://code.example.com/api/v1 team/app'],
    ['https://gitlab.com/team/app', ACTIONS, 'gitlab https://gitlab.com/api/v4 team/app'],
    ['https://example.com/git/a/b/app.git', GITLAB_CI, 'gitlab https://example.com/git/api/v4 a/b/app'],
    ['/srv/mirror.git', GITLAB_CI, 'gitlab https://example.com/git/api/v4 a/b/app'],
    [undefined, ACTIONS, 'github https://code.example.com/api/v3 team/app'],
  ])('of %s is found', (address, env, expected) => {
    expect(Object.values(findSite(address, {}, env)).join(' ')).toBe(expected);
  });

  it('follows the settings over all else', () => {
    const settings = { kind: 'gitlab', apiUrl: 'https://example.com:8443/api/v4/' } as const;
    expect(findSite('git@code.example.com:team/app', settings, ACTIONS)).toEqual({
      kind: 'gitlab',
      api: 'https://example.com:8443/api/v4',
      project: 'team/app',
    });
  });

  it.each([
    [undefined, 'There is no forge to ask'],
    ['git@example.com:team/app', 'which forge runs on example.com'],
    ['git@bitbucket.org:team/app', 'bitbucket.org is none of them'],
  ])('of %s is refused', (address, message) => {
    expect(() => findSite(address, {}, {})).toThrow(message);
  });
});

it.each([
  ['ssh://git@host:2222/team/app.git', 'http://host:3000/git/api/v1', {}, 'http://host:3000/git team/app'],
  ['git@host:git/app.git', 'http://host/git/api/v1', {}, 'http://host/git git/app'],
  ['https://host/git/team/app', 'https://host/git/api/v1', {}, 'https://host/git team/app'],
  ['https://gitea.example.com/git/team/app', undefined, {}, 'https://gitea.example.com/git team/app'],
  ['https://host/team/app', 'http://internal:3000/api/v1', {}, 'https://host team/app'],
  ['git@github.com:team/app', 'https://api.github.com', {}, 'https://github.com team/app'],
  ['git@example.com:a/b/app.git', undefined, GITLAB_CI, 'https://example.com/git a/b/app'],
  ['http://internal:3000/team/app', undefined, GITEA_ACTIONS, 'https://code.example.com team/app'],
])('the pages of %s, with the API at %s, are found', (address, apiUrl, env, expected) => {
  const { origin, path, url } = findPages(address, { apiUrl }, env) ?? {};
  expect([`${origin} ${path}`, url]).toEqual([expected, expected.replace(' ', '/')]);
});

describe('a token', () => {
  it.each([
    ['github', 'https://api.github.com', 'GITHUB_TOKEN', {}, true],
    ['github', 'https://api.github.com', 'GH_TOKEN', { GITHUB_SERVER_URL: 'https://github.com' }, true],
    ['github', 'https://api.github.com', 'GITHUB_TOKEN', ACTIONS, false],
    ['github', 'https://api.github.com', 'GH_ENTERPRISE_TOKEN', {}, false],
    ['github', 'https://code.example.com/api/v3', 'GITHUB_TOKEN', {}, false],
    ['github', 'https://code.example.com/api/v3', 'GITHUB_TOKEN', ACTIONS, true],
    ['github', 'https://code.example.com/api/v3', 'GH_ENTERPRISE_TOKEN', {}, true],
    ['github', 'https://code.example.com/api/v3', 'GH_ENTERPRISE_TOKEN', { GH_HOST: 'example.com' }, false],
    ['gitlab', 'https://example.com/api/v4', 'GL_TOKEN', {}, true],
    ['gitlab', 'https://example.com/api/v4', 'GITLAB_TOKEN', { GITLAB_HOST: 'gitlab.com' }, false],
    ['gitlab', 'https://example.com/git/api/v4', 'CI_JOB_TOKEN', GITLAB_CI, true],
    ['gitlab', 'https://gitlab.com/api/v4', 'CI_JOB_TOKEN', GITLAB_CI, false],
    ['gitea', 'https://code.example.com/api/v1', 'FORGEJO_TOKEN', {}, true],
    ['gitea', 'https://code.example.com/api/v1', 'GITHUB_TOKEN', {}, false],
    ['gitea', 'https://code.example.com/api/v1', 'GITHUB_TOKEN', GITEA_ACTIONS, true],
  ] as const)('for %s at %s in %s, with %j, is used: %s', (kind, api, variable, env, isUsed) => {
    const { token } = findAccess({ kind, api, project: 'team/app' }, { ...env, [variable]: 'secret\n' });
    expect(token).toBe(isUsed ? 'secret' : undefined);
  });

  it('with a line break inside is refused, and not quoted', () => {
    const find = () =>
      findAccess({ kind: 'gitea', api: 'https://example.com', project: 'a/b' }, { GITEA_TOKEN: 'se\ncret' });
    expect(find).toThrow(/^GITEA_TOKEN holds a space, a line break or another character that no token has\.$/);
  });
});

describe('connecting', () => {
  async function projectOn(kind: string) {
    const repository = createRepository();
    repository.git('remote', 'add', 'origin', 'https://code.example.com/team/app.git');
    repository.configure({ forge: { kind } });
    return openProject(repository.dir);
  }

  it("names the variable to set, and says why another host's token is not used", async () => {
    const project = await projectOn('github');
    expect(() => connectForge(project, 'labels', { GITHUB_TOKEN: 'secret' })).toThrow(
      expect.objectContaining({
        message: 'There is no token for code.example.com. GITHUB_TOKEN belongs to another host, and is not sent.',
        hint: 'Set GH_ENTERPRISE_TOKEN to a token of that host.',
      }),
    );
  });

  it('to GitLab needs a token only for a release, and refuses a draft', async () => {
    const project = await projectOn('gitlab');
    expect(connectForge(project, 'labels', {}).token).toBeUndefined();
    expect(() => connectForge(project, 'release', {})).toThrow('There is no token');
    expect(() => connectForge(project, 'draft', { GITLAB_TOKEN: 'secret' })).toThrow('GitLab has no draft releases.');
  });
});
