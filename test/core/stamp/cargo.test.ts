import { describe, expect, it } from 'vitest';
import { hasTool, run } from '../../support/cli.js';
import { folderWith, stamp, stampPackages } from '../../support/stamping.js';

const crate = (name: string, version: string, rest = '') => ({
  [`crates/${name}/Cargo.toml`]: `[package]\nname = "${name}"\nedition = "2021"\n${version}\n${rest}`,
  [`crates/${name}/src/lib.rs`]: '',
});

const workspace = (version: string) => ({
  'Cargo.toml': `[workspace]
resolver = "2"
members = ["crates/*"]
package.version = "${version}"

[workspace.dependencies]
base = { path = "crates/base", version = "=${version}" }
`,
  ...crate('base', 'version.workspace = true'),
  ...crate('app', 'version = { workspace = true }', '[dependencies]\nbase.workspace = true\n'),
  ...crate(
    'tool',
    'version = "1.2.3"',
    `[target.'cfg(unix)'.dependencies.renamed]\npackage = "app"\npath = "../app"\nversion = "${version}"\n`,
  ),
});

describe('a Cargo workspace', () => {
  it('has its shared version stamped, and the requirements on the crates that inherit it', async () => {
    const { changed } = await stamp(workspace('1.2.3'), { version: '2.0.0' });
    expect({ ...workspace('1.2.3'), ...changed }).toEqual(workspace('2.0.0'));
  });

  it('has it stamped for packages that share one version', async () => {
    const { changed } = await stampPackages(workspace('1.2.3'), { 'crates/base': '2.0.0', 'crates/app': '2.0.0' });
    expect({ ...workspace('1.2.3'), ...changed }).toEqual(workspace('2.0.0'));
  });

  it('keeps it where only one of them is released', async () => {
    const { edits, passedOver } = await stampPackages(workspace('1.2.3'), {
      'crates/base': '2.0.0',
      'crates/app': null,
    });
    expect(edits).toEqual([]);
    expect(passedOver).toEqual([{ path: 'Cargo.toml', why: expect.stringContaining('"fixed"') }]);
  });

  it.each([
    ['1.2', '1.3.0', '1.2'],
    ['1', '2.0.0', '2.0.0'],
    ['1.0.0', '1.3.0', '1.3.0'],
    ['>=1.2, <1.3', '1.3.0', '1.3.0'],
    ['1.*', '1.3.0', '1.*'],
    ['1.2', '1.3.0-rc.1', '1.3.0-rc.1'],
  ])('follows the requirement %s to %s as %s', async (before, version, after) => {
    const app = (range: string) =>
      crate(
        'app',
        '',
        `[dependencies]\nbase = { path = "../base", version = "${range}" }\n[dev-dependencies]\nbase = "1.2.3"`,
      );
    const files = { ...crate('base', 'version = "1.2.3"'), ...app(before) };
    const { changed } = await stampPackages(files, { 'crates/base': version, 'crates/app': null });
    expect({ ...files, ...changed }).toMatchObject(app(after));
  });

  it("leaves a registry's crate of the same name and version in Cargo.lock", async () => {
    const lock = (version: string) => `[[package]]
name = "app"
version = "1.2.3"
dependencies = ["base ${version}", "base 1.2.3 (registry+https://example.com)"]

[[package]]
name = "base"
version = "${version}"

[[package]]
name = "base"
version = "1.2.3"
source = "registry+https://example.com"
`;
    const files = { ...crate('base', 'version = "1.2.3"'), 'Cargo.lock': lock('1.2.3') };
    expect((await stampPackages(files, { 'crates/base': '1.3.0' })).changed['Cargo.lock']).toBe(lock('1.3.0'));
  });

  it.skipIf(!hasTool('cargo'))('is read back by cargo, with its lockfile', async () => {
    const folder = folderWith(workspace('1.2.3'));
    expect(run(folder.dir, 'cargo', ['generate-lockfile', '--offline']).status).toBe(0);
    await stamp(folder, { version: '2.0.0-rc.1' });
    const { stdout, stderr } = run(folder.dir, 'cargo', ['metadata', '--format-version=1', '--frozen']);
    expect(stderr).toBe('');
    expect(JSON.parse(stdout).packages).toMatchObject([
      { name: 'app', version: '2.0.0-rc.1' },
      { name: 'base', version: '2.0.0-rc.1' },
      { name: 'tool', version: '1.2.3' },
    ]);
  });
});
