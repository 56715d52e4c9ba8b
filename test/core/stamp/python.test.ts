import { expect, it } from 'vitest';
import { stamp, stampPackages } from '../../support/stamping.js';
import { DYNAMIC, SETUPTOOLS } from './layouts.js';

const OTHERS: typeof SETUPTOOLS = {
  Poetry: (version) => ({ 'pyproject.toml': `[tool.poetry]\nname = "shop"\nversion = "${version}"\n` }),
  Hatch: (version) => ({
    'pyproject.toml': `${DYNAMIC}[tool.hatch.version]\npath = "lib/meta.py"\n`,
    'lib/meta.py': `__version__ = version = "${version}"\n`,
  }),
  'a key in capitals': (version) => ({ 'setup.cfg': `[metadata]\nVersion = ${version}\n` }),
  Flit: (version) => ({ 'pyproject.toml': DYNAMIC, 'my_shop.py': `__version__ = "${version}"\n` }),
  'a path in setup.py': (version) => ({
    'setup.py': 'exec(open(os.path.join(here, "corp", "web", "store", "version.py")).read())\nsetup(name="shop")\n',
    'corp/web/store/version.py': `__version__ = "${version}"\n`,
  }),
  'a namespace': (version) => ({
    'pyproject.toml': DYNAMIC,
    'src/my/shop/_version.py': `__version__ = "${version}"\n`,
  }),
  'a package of another name': (version) => ({
    'pyproject.toml': `[project]\nname = "py-shop"\nversion = "${version}"\n[tool.commitizen]\nversion = "${version}"\n`,
    'src/store/__init__.py': `__version__ = "${version}"\n`,
    'src/borrowed/__init__.py': '__version__ = "0.9.0"\n',
  }),
  'a uv workspace': (version) => ({
    'pyproject.toml': '[tool.uv.workspace]\nmembers = ["libs/*"]\n',
    'libs/a/pyproject.toml': `[project]\nname = "a"\nversion = "${version}"\ndependencies = ["my-shop==${version}"]\n`,
    'libs/b/pyproject.toml': DYNAMIC,
    'libs/b/my_shop/__init__.py': `__version__ = "${version}"\n`,
    'uv.lock': `[[package]]\nname = "a"\nversion = "${version}"\nsource = { editable = "libs/a" }\n`,
  }),
  uv: (version) => ({
    'pyproject.toml': `[project]\nname = "My_Shop"\nversion = "${version}"\n`,
    'uv.lock': `[[package]]\nname = "left"\nversion = "1.2.3"\n
[[package]]\nname = "my-shop"\nversion = "${version}"\nsource = { editable = "." }\n`,
  }),
};

it.each(Object.entries({ ...SETUPTOOLS, ...OTHERS }))('stamps a Python project with %s', async (_, layout) => {
  const { changed, passedOver } = await stamp(layout('1.2.3'), { version: '1.3.0-beta.2' });
  expect({ ...layout('1.2.3'), ...changed }).toEqual(layout('1.3.0b2'));
  expect(passedOver).toEqual([]);
});

it.each([
  ['my_base==1.2.3', '2.0.0-rc.1', 'my_base==2.0.0rc1'],
  ["My-Base[fast] >= 1.2.0 ; os_name == 'nt'", '1.3.0', "My-Base[fast] >= 1.3.0 ; os_name == 'nt'"],
  ['my-base~=1.2', '1.3.0', 'my-base~=1.2'],
  ['my-base~=1.2', '2.0.0', 'my-base~=2.0'],
  ['my-base>=1,<2', '1.3.0', 'my-base>=1,<2'],
  ['my-base>=1,<2', '2.0.0', 'my-base>=2,<3'],
  ['my-base>=1.2.0,<1.3.0', '1.3.0', 'my-base>=1.3.0,<1.4.0'],
  ['my-base==1.2.*', '1.3.0', 'my-base==1.3.*'],
  ['my-base==1.2.*', '1.2.4', 'my-base==1.2.*'],
  ['my-base>=1', '2.0.0-rc.1', 'my-base>=1'],
  ['my-base', '2.0.0', 'my-base'],
  ['my-base-extra==1.2.3', '2.0.0', 'my-base-extra==1.2.3'],
])('follows the requirement %s to %s as %s', async (before, version, after) => {
  const app = (requirement: string) => `[project]\nname = "app"\ndependencies = ["${requirement}"]\n`;
  const files = {
    'base/pyproject.toml': '[project]\nname = "my-base"\nversion = "1.2.3"\n',
    'app/pyproject.toml': app(before),
  };
  const { changed } = await stampPackages(files, { base: version, app: null });
  expect({ ...files, ...changed }['app/pyproject.toml']).toBe(app(after));
});
