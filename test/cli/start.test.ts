import { cpSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BIN, run } from '../support/cli.js';
import { createRepository, scratchFolder } from '../support/repository.js';

/** A copy of the built package, so that its cache is this test's own. */
function installed() {
  const root = scratchFolder();
  for (const folder of ['bin', 'dist']) cpSync(join(BIN, '../..', folder), join(root, folder), { recursive: true });
  const lint = (input: string, env = {}) => run(root, process.execPath, ['bin/tagwright.js', 'lint'], { input, env });
  return { root, lint, cacheFile: () => join(root, '.cache', readdirSync(join(root, '.cache'))[0]) };
}

it('keeps a cache, which a second run only reads', () => {
  const { lint, cacheFile } = installed();
  const first = lint('fix:a');
  const { ino, mtimeMs } = statSync(cacheFile());
  expect(lint('fix:a')).toEqual(first);
  expect(statSync(cacheFile())).toMatchObject({ ino, mtimeMs });
});

it('drops a cache that is cut short, or that is of another build', () => {
  const { root, lint, cacheFile } = installed();
  lint('fix: a');
  writeFileSync(cacheFile(), readFileSync(cacheFile()).subarray(0, 50_000));
  expect(lint('fix: a')).toMatchObject({ status: 0, stderr: '' });
  writeFileSync(join(root, 'dist/cli.cjs'), "module.exports = { main: () => console.log('new') };");
  expect(lint('fix: a').stdout).toBe('new\n');
});

it('drops a cache with damage anywhere in it, and writes a sound one', () => {
  const { lint, cacheFile } = installed();
  const first = lint('fix: a');
  const sound = readFileSync(cacheFile());
  for (const part of [0.1, 0.3, 0.45, 0.8]) {
    const at = Math.floor(sound.length * part);
    const damaged = Buffer.from(sound).fill(0xaa, at, at + 512);
    writeFileSync(cacheFile(), damaged);
    expect(lint('fix: a')).toEqual(first);
    expect(readFileSync(cacheFile()).includes(damaged.subarray(at, at + 512))).toBe(false);
  }
});

it('runs where it may not keep a cache, or cannot', () => {
  const { root, lint } = installed();
  expect(lint('fix: a', { NODE_DISABLE_COMPILE_CACHE: '1' }).status).toBe(0);
  expect(readdirSync(root)).toEqual(['bin', 'dist']);
  writeFileSync(join(root, '.cache'), '');
  expect(lint('fix: a')).toMatchObject({ status: 0, stderr: '' });
});

it('checks an ordinary commit without starting git', () => {
  const repository = createRepository();
  repository.write('.commitlintrc.json', '{ "extends": ["@commitlint/config-conventional"] }');
  const args = [BIN, 'hook', 'commit-msg', 'message'];
  const hook = () => run(repository.dir, process.execPath, args, { env: { PATH: '' } });
  repository.write('message', 'feat: add tabs\n\nA body.\n');
  expect(hook()).toMatchObject({ status: 0, stderr: '' });
  repository.write('message', 'feat: add tabs\n\n; A comment, if Git is set so.\n');
  expect(hook().stderr).toContain('no-git');
});

it('is built of chunks that each load, and export something', () => {
  const dist = join(BIN, '../../dist');
  const chunks = readdirSync(dist).filter((name) => name.endsWith('.cjs'));
  const script = "console.log(process.argv.slice(1).filter((name) => !Object.keys(require('./' + name)).length))";
  expect(chunks.length).toBeGreaterThan(1);
  expect(run(dist, process.execPath, ['-e', script, ...chunks])).toMatchObject({ stdout: '[]\n', stderr: '' });
});

it('lets an ordinary message pass from the small bundle alone, and leaves any other to the whole command', () => {
  const { root } = installed();
  const repository = createRepository();
  repository.configure({ bump: { types: { wip: 'none' } } });
  const hook = (message: string) => {
    repository.write('message', message);
    return run(repository.dir, process.execPath, [join(root, 'bin/tagwright.js'), 'hook', 'commit-msg', 'message']);
  };
  writeFileSync(join(root, 'dist/cli.cjs'), "module.exports = { main: () => console.log('whole') };");
  expect(hook('wip: add tabs')).toMatchObject({ status: 0, stdout: '' });
  for (const message of ['feat:add tabs', 'feat: Add tabs.', 'feat: add tabs\nno blank line']) {
    expect(hook(message).stdout, message).toBe('whole\n');
  }
});
