import { expect, it } from 'vitest';
import { call } from '../../support/call.js';
import { fixes, learnt, published, THREE } from './published.js';

const kettle = () => published(fixes(THREE, (version) => ({ 'about.txt': `kettle ${version}` }), 'kettle-'));

it('prints what it learnt, writes it unless it is a dry run, and the next release follows it', async () => {
  const repository = kettle();
  expect((await call(repository.dir, ['init', '--dry-run'])).stdout).toContain(`
Learnt from your last 3 releases, for .tagwrightrc.json:
  tags       kettle-1.0.2
  files      about.txt
  changelog  none
  bumps      the usual ones
✔ With these settings, your last 2 releases come out as you published them.
`);
  expect(repository.git('status', '--porcelain')).toBe('');
  await call(repository.dir, ['init']);
  repository.commit('fix: trim');
  repository.git('config', 'core.hooksPath', 'none');
  await call(repository.dir, ['release']);
  expect(repository.git('show', 'kettle-1.0.3:about.txt')).toBe('kettle 1.0.3');
});

it('leaves a configuration as it is, and shows what it would change, as doctor does', async () => {
  const repository = kettle();
  repository.configure({ tagFormat: 'kettle-{version}' });
  const change = '"files": ["...",{"path":"about.txt","pattern":"kettle {current}"}]';
  expect((await call(repository.dir, ['init'])).stdout).toContain(`Your history calls for:\n  ${change}\n`);
  expect(repository.read('.tagwrightrc.json')).toBe('{"tagFormat":"kettle-{version}"}');
  expect((await call(repository.dir, ['doctor'])).stdout).toContain(change);

  repository.configure({ tagFormat: 'kettle-{version}', files: [{ path: 'about.txt', pattern: ' {version}' }] });
  expect((await call(repository.dir, ['init'])).stdout).not.toContain('calls for');
});

it('says what still differs', async () => {
  const repository = published([
    ['feat: begin', { 'dist/a.js': '1' }, 'v1.0.0'],
    'fix: seal',
    ['chore(release): 2.0.0', { 'dist/a.js': '2' }, 'v2.0.0'],
  ]);
  expect((await call(repository.dir, ['init', '--dry-run'])).stdout).toContain(`your last release would differ:
  v2.0.0: its commits call for v1.0.1
  Your releases change more than versions in dist/a.js.`);
});

it('says what a shallow clone, or one release, cannot show, and installs the hooks all the same', async () => {
  const clone = kettle().clone('--depth=1');
  const { status, stdout } = await call(clone.dir, ['init']);
  expect([status, clone.has('.git/hooks/commit-msg')]).toEqual([0, true]);
  expect(stdout).toMatch(/This clone is shallow.*git fetch --unshallow/);
  expect((await learnt([['feat: begin', {}, 'v1.0.0']])).gap).toMatch(/^One release is too few/);
});

it('fetches nothing into a partial clone', async () => {
  const origin = kettle();
  origin.git('config', 'uploadpack.allowFilter', 'true');
  const clone = origin.clone('--filter=blob:none');
  const objects = clone.git('count-objects', '-v');
  expect(await learnt(clone)).toMatchObject({
    settings: { tagFormat: 'kettle-{version}' },
    gap: expect.stringContaining('partial'),
  });
  expect(clone.git('count-objects', '-v')).toBe(objects);
});

it('names pending changesets in init, doctor and release', async () => {
  const files = { '.changeset/README.md': '# Changesets', '.changeset/warm.md': '---\n"kettle": major\n---\n' };
  const { dir } = published([
    ['feat: begin', {}, 'v1.0.0'],
    ['fix: seal', files],
  ]);
  for (const command of [['init', '--dry-run'], ['doctor'], ['release', '--dry-run']]) {
    const { stdout, stderr } = await call(dir, command);
    expect(stdout + stderr).toContain('1 pending changeset: .changeset/warm.md.');
  }
});
