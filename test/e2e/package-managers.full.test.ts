import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hasTool } from '../support/cli.js';
import { expectChecked, plainRepository, tryCommit, tryPush } from '../support/hooks.js';
import { succeed, usePackedPackage } from '../support/package.js';
import { scratchFolder } from '../support/repository.js';

const packed = usePackedPackage();

const MANAGERS = [
  { name: 'npm', start: ['npx', '--no', '--'], production: ['npm', 'ci', '--omit=dev'] },
  { name: 'pnpm', start: ['pnpm', 'exec'], production: ['pnpm', 'install', '--prod'] },
  { name: 'bun', start: ['bun', 'run'], production: ['bun', 'install', '--production'] },
  { name: 'yarn', start: ['yarn'], production: ['yarn', 'workspaces', 'focus', '--production'] },
];

function isPresent(name: string) {
  // Yarn 1 has no Plug'n'Play by default.
  return hasTool(name) && (name !== 'yarn' || !succeed('/', ['yarn', '--version']).startsWith('1.'));
}

/** Yarn reads none of npm's settings, and under CI would refuse to write a first lockfile. */
function environment() {
  // An install without dev packages has no tagwright, unless a global one stands in.
  const folders = process.env.PATH?.split(delimiter).filter((folder) => !existsSync(join(folder, 'tagwright')));
  return {
    PATH: folders?.join(delimiter),
    npm_config_prefer_offline: 'true',
    NODE_EXTRA_CA_CERTS: process.env.npm_config_cafile,
    YARN_NPM_REGISTRY_SERVER: succeed('/', ['npm', 'config', 'get', 'registry']).trim(),
    YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
    YARN_ENABLE_TELEMETRY: 'false',
    // pnpm would start a store of its own at the root of a disk that the home folder is not on.
    PNPM_HOME: scratchFolder(),
  };
}

describe.each(MANAGERS)('$name', { timeout: 600_000 }, ({ name, start, production }) => {
  test.skipIf(!isPresent(name))('wires this clone and the next, and installs without dev packages or .git', () => {
    const env = environment();
    const repo = plainRepository({
      'package.json': JSON.stringify({
        name: 'shop',
        private: true,
        devDependencies: { tagwright: 'file:./tagwright.tgz' },
      }),
      '.gitignore': 'node_modules\n.yarn\n.pnp.*\n',
      // An ES module that imports a package needs all of Plug'n'Play.
      'commitlint.config.mjs':
        "import 'tagwright';\nexport default { extends: ['@commitlint/config-conventional'] };\n",
    });
    copyFileSync(packed.tarball, repo.path('tagwright.tgz'));
    succeed(repo.dir, [name, 'install'], { env });
    expect(repo.has('.pnp.cjs')).toBe(name === 'yarn');
    succeed(repo.dir, [...start, 'tagwright', 'init'], { env });
    repo.git('add', '--all');
    expect(tryCommit(repo, 'chore: add hooks')).toMatchObject({ status: 0, stderr: '' });
    expectChecked(repo);

    const worktree = { dir: join(scratchFolder(), 'new worktree') };
    repo.git('worktree', 'add', '--quiet', '--detach', worktree.dir);
    rmSync(join(worktree.dir, 'commitlint.config.mjs'));
    expectChecked(worktree);

    const clone = repo.clone();
    succeed(clone.dir, [name, 'install'], { env });
    expectChecked(clone);
    clone.commit('slipped through');
    expect(tryPush(clone, 'HEAD:refs/heads/topic').stderr).toContain('slipped through');

    const server = repo.clone();
    succeed(server.dir, production, { env });
    expect(server.has('.husky/_')).toBe(false);
    rmSync(server.path('.git'), { recursive: true });
    succeed(server.dir, [name, 'install'], { env });
    expect(server.has('.husky/_')).toBe(false);
  });
});

test('a global install serves a repository with no package.json', { timeout: 600_000 }, () => {
  const [prefix, repo] = [scratchFolder(), plainRepository({ 'pyproject.toml': '[project]\nname = "shop"\n' })];
  succeed(prefix, ['npm', 'install', '--global', '--prefer-offline', '--prefix', prefix, packed.tarball]);
  succeed(repo.dir, [join(prefix, 'bin/tagwright'), 'init']);
  expectChecked(repo);
  expect(repo.git('status', '--short')).toBe('');
});
