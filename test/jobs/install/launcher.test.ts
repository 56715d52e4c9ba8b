import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, run } from '../../support/cli.js';
import { expectChecked, init, KINDS, packageRepository, plainRepository, tryCommit } from '../../support/hooks.js';
import { scratchFolder, type TestRepository } from '../../support/repository.js';

/** The environment of a graphical client: Git and the basic tools, and no Node. */
function desktop() {
  const [PATH, HOME] = [scratchFolder(), scratchFolder()];
  for (const tool of ['git', 'sh', 'cat', 'dirname', 'basename']) {
    symlinkSync(run(PATH, 'sh', ['-c', `command -v ${tool}`]).stdout.trim(), join(PATH, tool));
  }
  return { PATH, HOME, NVM_DIR: undefined, FNM_DIR: undefined, VOLTA_HOME: undefined };
}

/** As if what was at a path when `init` ran had since been uninstalled. */
function lose(repo: TestRepository, path: RegExp) {
  const launcher = '.git/tagwright/launcher.sh';
  repo.write(launcher, repo.read(launcher).replace(path, '/gone'));
}

test.each(KINDS)('with %s, hooks run where the PATH has no node', async (_, create) => {
  const repo = create();
  await init(repo);
  expectChecked(repo, { env: desktop() });
});

test.each(['.nvm/versions/node/v22.3.0/bin/node', '.volta/bin/node', '.local/share/fnm/aliases/default/bin/node'])(
  'after an upgrade of Node, the hook finds ~/%s',
  async (path) => {
    const [repo, env] = [plainRepository(), desktop()];
    await init(repo);
    lose(repo, /(?<=^tagwright_node=).*|\/(opt\/homebrew|usr\/local)\/bin\/node/gm);
    expect(tryCommit(repo, 'fix: a', { env })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('cannot find Node.js'),
    });
    mkdirSync(dirname(join(env.HOME, path)), { recursive: true });
    symlinkSync(process.execPath, join(env.HOME, path));
    expect(tryCommit(repo, 'fix: a', { env }).status).toBe(0);
  },
);

test("a worktree borrows the first checkout's tagwright, and the packages that its rules extend", async () => {
  const repo = packageRepository({ '.commitlintrc.json': '{"extends": ["team"]}' });
  repo.write('node_modules/commitlint-config-team/index.json', '{"extends": ["@commitlint/config-conventional"]}');
  repo.write('node_modules/tagwright/bin/tagwright.js', `require(${JSON.stringify(BIN)});`);
  await init(repo);
  const worktree = { dir: join(scratchFolder(), 'side') };
  repo.git('worktree', 'add', '--quiet', worktree.dir);
  expectChecked(worktree);
});

test("the project's own copy is preferred, and with no copy at all the hook says so", async () => {
  const [repo, env] = [plainRepository(), desktop()];
  await init(repo);
  repo.write('node_modules/tagwright/bin/tagwright.js', 'console.error("own copy", ...process.argv.slice(2))');
  expect(tryCommit(repo, 'fix: a').stderr).toBe('own copy hook commit-msg .git/COMMIT_EDITMSG\n');
  repo.git('clean', '-dfq');
  lose(repo, /(?<=^tagwright_entry=).*/m);
  expect(tryCommit(repo, 'fix: a', { env })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('cannot find tagwright'),
  });
  repo.write('package.json', '{ "devDependencies": { "tagwright": "*" } }');
  expect(tryCommit(repo, 'fix: a', { env }).stderr).toContain("Install the project's packages");
});
