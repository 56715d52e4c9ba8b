import { existsSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { rootCertificates } from 'node:tls';
import { BIN, EXECUTABLE } from './cli.js';
import { makeRunFolder } from './run-folder.js';
import { pathWithoutNode } from './without-node.js';

const OUTSIDE =
  /^(GIT_|GITHUB_|GH_|GITLAB_|GL_|GITEA_|FORGEJO_|CI$|CI_|TF_BUILD|BUILD_|SYSTEM_|TEAMCITY_|JENKINS_|BRANCH_NAME|CHANGE_|BITBUCKET_|APPVEYOR|DRONE|TRAVIS|BUILDKITE|HUSKY|TAGWRIGHT_|FORCE_COLOR|EDITOR$|VISUAL$|EMAIL$|INIT_CWD$|npm_(package|lifecycle|command))/;

/** A repository that lives for a second needs no housekeeping, and no waiting for the disk. */
const GIT_SETTINGS = '[core]\nfsync = none\n[gc]\nauto = 0\n[maintenance]\nauto = false\n[receive]\nautoGC = false\n';

/** Runs once, before all tests: neither the user's Git settings nor a CI system's variables reach them. */
export default function isolate({ config } = { config: { mode: 'quick' } }) {
  const isStandalone = config.mode === 'standalone';
  for (const name of Object.keys(process.env)) if (OUTSIDE.test(name)) delete process.env[name];

  const folder = makeRunFolder();
  const settings = join(folder, 'settings');
  for (const name of ['hooks', 'info']) mkdirSync(join(settings, 'template', name), { recursive: true });
  writeFileSync(join(settings, 'gitconfig'), GIT_SETTINGS);
  // As after a global install, so that the commands in hints have nothing in front.
  symlinkSync(isStandalone ? EXECUTABLE : BIN, join(settings, 'tagwright'));
  Object.assign(process.env, {
    // Windows reads the second.
    TMPDIR: folder,
    TEMP: folder,
    TESTS_ARE_STANDALONE: isStandalone,
    PATH: `${isStandalone ? pathWithoutNode(join(settings, 'programs')) : process.env.PATH}${delimiter}${settings}`,
    GIT_CONFIG_GLOBAL: join(settings, 'gitconfig'),
    GIT_CONFIG_NOSYSTEM: '1',
    GIT_CEILING_DIRECTORIES: folder,
    GIT_TEMPLATE_DIR: join(settings, 'template'),
    XDG_CONFIG_HOME: settings,
    NO_COLOR: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  });
  handCertificatesToNpm(join(settings, 'certificates.pem'));
  return () => rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
}

/**
 * Loading NODE_EXTRA_CA_CERTS can quadruple each start of Node, and only package managers need them. So npm gets them
 * by its own setting, which replaces Node's certificates and has to hold those too.
 */
function handCertificatesToNpm(file: string) {
  const extra = process.env.NODE_EXTRA_CA_CERTS;
  if (!extra || !existsSync(extra)) return;
  writeFileSync(file, [...rootCertificates, readFileSync(extra, 'utf8')].join('\n'));
  process.env.npm_config_cafile ??= file;
  delete process.env.NODE_EXTRA_CA_CERTS;
}
