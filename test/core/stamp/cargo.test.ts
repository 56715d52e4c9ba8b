import { describe, expect, it } from 'vitest';
import { stamp, stampPackages } from '../../support/stamping.js';
import { crate, workspace } from './layouts.js';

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
    ['1', '2.0.0', '2'],
    ['1.2', '2.1.0', '2.1'],
    ['1.0.0', '1.3.0', '1.3.0'],
    ['>=1.2, <1.3', '1.3.0', '>=1.3, <1.4'],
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

  it('has the members stamped that hold the current version, with no manifest of its own', async () => {
    const files = (version: string) => ({
      'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n',
      ...crate('base', `version = "${version}"`),
      ...crate('xtask', 'version = "0.1.0"'),
      'Cargo.lock': `[[package]]\nname = "base"\nversion = "${version}"\n`,
    });
    const { changed, passedOver } = await stamp(files('1.2.3'));
    expect({ ...files('1.2.3'), ...changed }).toEqual(files('1.3.0'));
    expect(passedOver.map(({ path }) => path)).toEqual(['crates/xtask/Cargo.toml']);
  });
});
