import { describe, expect, it } from 'vitest';
import { hasTool, run } from '../../support/cli.js';
import { stamp, stampPackages } from '../../support/stamping.js';

const DYNAMIC = '[project]\nname = "My.Shop"\ndynamic = ["version"]\n';

const SETUPTOOLS: Record<string, (version: string) => Record<string, string>> = {
  'pyproject.toml and __version__': (version) => ({
    'pyproject.toml': `[project]\nname = "my-shop"\nversion = "${version}"\n`,
    'src/my_shop/__init__.py': `API = "1.2.3"\nVERSION = "1.2.3"\n__version__: str = "${version}"\n`,
  }),
  'an attribute': (version) => ({
    'pyproject.toml': `${DYNAMIC}[tool.setuptools.dynamic]\nversion = { attr = "store.about.VERSION" }\n`,
    'store/__init__.py': '',
    'store/about.py': `VERSION = '${version}'\n`,
  }),
  'a file that setup.cfg names': (version) => ({
    'setup.cfg': '[metadata]\nname = shop\nversion = file: meta/RELEASE\n[options]\npackages =\n',
    'meta/RELEASE': `${version}\n`,
  }),
  'a VERSION file that pyproject.toml names': (version) => ({
    'pyproject.toml': `${DYNAMIC}[tool.setuptools.dynamic]\nversion = { file = ["VERSION"] }\n`,
    VERSION: `${version}\n`,
  }),
  'a variable in setup.py': (version) => ({
    'setup.py': `import setuptools\nVERSION = "${version}"\nsetuptools.setup(name="shop", version=VERSION)\n`,
  }),
};

const OTHERS: typeof SETUPTOOLS = {
  Poetry: (version) => ({ 'pyproject.toml': `[tool.poetry]\nname = "shop"\nversion = "${version}"\n` }),
  Hatch: (version) => ({
    'pyproject.toml': `${DYNAMIC}[tool.hatch.version]\npath = "lib/meta.py"\n`,
    'lib/meta.py': `__version__ = version = "${version}"\n`,
  }),
  'a key in capitals': (version) => ({ 'setup.cfg': `[metadata]\nVersion = ${version}\n` }),
  Flit: (version) => ({ 'pyproject.toml': DYNAMIC, 'my_shop.py': `__version__ = "${version}"\n` }),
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

describe.skipIf(!hasTool('python3', ['-c', 'import setuptools.config.pyprojecttoml']))('setuptools', () => {
  it.each(Object.entries(SETUPTOOLS))('reads back %s', async (_, layout) => {
    const { folder } = await stamp(layout('1.2.3'), { version: '1.3.0-rc.1' });
    const script = folder.has('setup.py') ? ['setup.py'] : ['-c', 'import setuptools; setuptools.setup()'];
    const { stdout, stderr } = run(folder.dir, 'python3', [...script, '--version']);
    expect(stdout.trim(), stderr).toBe('1.3.0rc1');
  });
});

it.each([
  ['my_base==1.2.3', '2.0.0-rc.1', 'my_base==2.0.0rc1'],
  ["My-Base[fast] >= 1.2.0 ; os_name == 'nt'", '1.3.0', "My-Base[fast] >= 1.3.0 ; os_name == 'nt'"],
  ['my-base~=1.2', '1.3.0', 'my-base~=1.2'],
  ['my-base~=1.2', '2.0.0', 'my-base>=2.0.0,<3'],
  ['my-base>=1,<2', '1.3.0', 'my-base>=1,<2'],
  ['my-base>=1,<2', '2.0.0', 'my-base>=2.0.0,<3'],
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
  const { folder } = await stampPackages(files, { base: version, app: null });
  expect(folder.read('app/pyproject.toml')).toBe(app(after));
});
