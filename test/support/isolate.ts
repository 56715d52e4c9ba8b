// Runs before each test file: neither the user's Git settings nor a CI system's variables reach a test.
import { mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll } from 'vitest';

const OUTSIDE =
  /^(GIT_|GITHUB_|GH_|GITLAB_|GL_|GITEA_|FORGEJO_|CI$|CI_|TF_BUILD|BUILD_|SYSTEM_|TEAMCITY_|JENKINS_|BRANCH_NAME|CHANGE_|BITBUCKET_|APPVEYOR|HUSKY|TAGWRIGHT_|FORCE_COLOR|EDITOR$|VISUAL$|EMAIL$|INIT_CWD$|npm_(package|lifecycle|command))/;
for (const name of Object.keys(process.env)) if (OUTSIDE.test(name)) delete process.env[name];

const settings = mkdtempSync(join(realpathSync(tmpdir()), 'tagwright-settings-'));
writeFileSync(join(settings, 'gitconfig'), '');
// As after a global install, so that the commands in hints have nothing in front.
symlinkSync(fileURLToPath(new URL('../../bin/tagwright.js', import.meta.url)), join(settings, 'tagwright'));
Object.assign(process.env, {
  PATH: `${process.env.PATH}${delimiter}${settings}`,
  GIT_CONFIG_GLOBAL: join(settings, 'gitconfig'),
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_CEILING_DIRECTORIES: realpathSync(tmpdir()),
  XDG_CONFIG_HOME: settings,
  NO_COLOR: '1',
});
afterAll(() => rmSync(settings, { recursive: true, force: true }));
