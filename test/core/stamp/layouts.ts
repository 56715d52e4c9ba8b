// Projects of several files, which are stamped in memory and read back by their own tools.
import { json } from '../../support/stamping.js';

export const DYNAMIC = '[project]\nname = "My.Shop"\ndynamic = ["version"]\n';

export const SETUPTOOLS: Record<string, (version: string) => Record<string, string>> = {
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

export const pom = (...parts: string[]) =>
  `<project><modelVersion>4.0.0</modelVersion>\n${parts.join('\n')}\n</project>\n`;
export const named = (name: string, version: string, group = 'com.example') =>
  `<groupId>${group}</groupId><artifactId>${name}</artifactId><version>${version}</version>`;
const child = (name: string, version: string) =>
  `<parent>${named('shop', version)}</parent><artifactId>${name}</artifactId>`;
export const needs = (dependency: string) => `<dependencies><dependency>${dependency}</dependency></dependencies>`;

const modules = (version: string, properties = '') => ({
  'pom.xml': pom(
    named('shop', version),
    '<packaging>pom</packaging><modules><module>base</module><module>app</module></modules>',
    `<properties>${properties}</properties>`,
  ),
  'base/pom.xml': pom(child('base', version)),
  'app/pom.xml': pom(child('app', version), needs(named('base', version, '${project.groupId}'))),
});

export const MAVEN: Record<string, (version: string) => Record<string, string>> = {
  'modules that name their parent': modules,
  'a revision property': (version) => modules('${revision}', `<revision>${version}</revision>`),
  'a revision in .mvn/maven.config': (version) => ({
    ...modules('${revision}'),
    '.mvn/maven.config': `-B\n-Drevision=${version}\n`,
  }),
};

export const crate = (name: string, version: string, rest = '') => ({
  [`crates/${name}/Cargo.toml`]: `[package]\nname = "${name}"\nedition = "2021"\n${version}\n${rest}`,
  [`crates/${name}/src/lib.rs`]: '',
});

export const workspace = (version: string) => ({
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
    'version = "0.7.0"',
    `[target.'cfg(unix)'.dependencies.renamed]\npackage = "app"\npath = "../app"\nversion = "${version}"\n`,
  ),
});

export const project = (properties: string) =>
  `<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup>${properties}</PropertyGroup></Project>`;
export const parts = (prefix: string, suffix: string) =>
  project(`<VersionPrefix>${prefix}</VersionPrefix><VersionSuffix>${suffix}</VersionSuffix>`);

export const VARIABLES = {
  SemVer: '1.3.0-a.1',
  AssemblySemVer: '1.3.0.0',
  AssemblySemFileVer: '1.3.0.7',
  InformationalVersion: '1.3.0+abc',
};
export const ODD = { ...VARIABLES, InformationalVersion: '1.3.0+a"$(Version)<&ü;%41\\' };

export const COMPOSER = json({
  name: 'shop/core',
  description: 'A shop',
  license: 'MIT',
  version: '1.2.3',
  require: {},
  extra: { note: 'café/🚀' },
  repositories: [{ 'packagist.org': false }],
  config: { 'sort-packages': true, platform: { php: '8.2.0' } },
});
