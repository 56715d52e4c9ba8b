import { expect, it } from 'vitest';
import { manifest, published, WORKSPACE_ROOT, work } from '../jobs/adopt/published.js';
import { call } from '../support/call.js';

it('changelog --all has the releases of every name that a package has had', async () => {
  const named = (name: string, version: string) => ({ 'packages/jar/package.json': { name, version } });
  const begin = { ...WORKSPACE_ROOT, '.tagwrightrc.json': { packages: 'workspaces' }, ...named('pot', '1.0.0') };
  const repository = published([
    ['feat: hold jam', { ...begin, ...manifest('tin', '0.9.0') }, 'pot@1.0.0', 'tin@0.9.0'],
    ['chore: drop the tin', { 'packages/tin': null }],
    ['feat: hold honey', named('crock', '1.1.0'), 'crock@1.1.0'],
    work('fix: seal', 'jar'),
    ['chore: rename', named('jar', '1.1.1'), 'jar@1.1.1'],
  ]);
  const { stdout } = await call(repository.dir, ['changelog', '--all']);
  expect(stdout.match(/\d\.\d\.\d|^- [a-z ]+\b/gm)?.join()).toMatch(
    /^1\.1\.1,- seal ?,1\.1\.0,- hold honey ?,1\.0\.0,- hold jam ?$/,
  );
});
