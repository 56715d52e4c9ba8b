import { type Replacement, replacing } from '../../text/splice.js';
import { toPep440 } from '../../version/formats/pep440.js';
import { type Field, fieldsAt, has, partOf, textAt, type Value, valuesAt } from '../field.js';
import type { Ecosystem, FileKind, Move, Slot } from '../kind.js';
import { accepts, type Dialect, followRange, withSemVer } from '../ranges.js';
import { assignedVersions, setupArgument, versionPaths } from './python-source.js';

const MODULES = ['__init__', '__about__', '__version__', '_version', 'version'];
/** For a package whose name is not the project's. */
const ANY_PACKAGE = [`{,src/}*/{${MODULES.join(',')}}.py`];
const VERSION_KEYS = ['version', 'Version', 'VERSION'];
const REQUIREMENT = /^( *([\w.-]+) *(?:\[[^\]]*\] *)?(?:\( *)?)([<>=~][^;)]*)/;

/** `~=1.2` lets the minor rise and `~=1.2.3` the patch. A version with parts left out has zeros there. */
export const PEP_440: Dialect = {
  toNpm: (range) =>
    withSemVer(range)
      .replace(/!= *[^,]*/g, '')
      .replace(/~= *(\d+)\.(\d+)(?![\d.])/g, '>=$1.$2 $1.x')
      .replaceAll('~=', '~')
      .replace(/={2,3} *(\d+\.\d+)(?![\d.])/g, '=$1.0')
      .replace(/={2,3}/g, '=')
      .replaceAll(',', ' '),
  compatible: (version) => `>=${version},<${Number.parseInt(version, 10) + 1}`,
  takesPreReleases: true,
};

const pyproject: FileKind = {
  name: /^pyproject\.toml$/,
  syntax: 'toml',
  spell: toPep440,
  slots({ root }) {
    const own = valuesAt(root, 'project', 'version');
    const poetry = valuesAt(root, 'tool', 'poetry', 'version');
    const ofTools = [
      ...valuesAt(root, 'tool', 'commitizen', 'version'),
      ...valuesAt(root, 'tool', 'bumpversion', 'current_version'),
    ];
    return [
      ...[...own, ...poetry].map((value, index) => ({ ...slot(value, nameOf(root)), optional: index > 0 })),
      ...ofTools.map((value) => ({ value, copy: true })),
    ];
  },
  project: ({ root }) => normalised(nameOf(root) ?? ''),
  guesses: () => ANY_PACKAGE,
  leads: ({ root }) => [
    ...[
      ...valuesAt(root, 'tool', ['hatch', 'pdm'], 'version', 'path'),
      ...valuesAt(root, 'tool', 'setuptools', 'dynamic', 'version', 'file'),
      ...valuesAt(root, 'tool', 'setuptools', 'dynamic', 'version', 'file', '*'),
    ].map(({ text }) => text),
    ...attributeFiles(textAt(root, 'tool', 'setuptools', 'dynamic', 'version', 'attr')),
    ...moduleFiles(textAt(root, 'tool', 'flit', 'module', 'name') ?? nameOf(root)),
  ],
  members: ({ root }) => valuesAt(root, 'tool', 'uv', 'workspace', 'members', '*').map(({ text }) => text),
  follow: ({ root, folder }, moves) =>
    [
      ...valuesAt(root, 'project', 'dependencies', '*'),
      ...valuesAt(root, 'project', 'optional-dependencies', '*', '*'),
      ...valuesAt(root, 'dependency-groups', '*', '*'),
      ...valuesAt(root, 'tool', 'uv', 'dev-dependencies', '*'),
    ].flatMap((requirement) => followRequirement(requirement, moves, folder)),
};

const setupCfg: FileKind = {
  name: /^setup\.cfg$/,
  syntax: 'ini',
  spell: toPep440,
  slots: ({ root }) =>
    valuesAt(root, 'metadata', VERSION_KEYS)
      .filter(({ text }) => !/^(attr|file):/.test(text))
      .map((value) => slot(value, textAt(root, 'metadata', 'name'))),
  guesses: ({ root }) => (has(root, 'metadata') ? ANY_PACKAGE : []),
  leads({ root }) {
    const [, directive, target = ''] = /^(attr|file):\s*(.*)/.exec(textAt(root, 'metadata', VERSION_KEYS) ?? '') ?? [];
    const named = directive === 'file' ? [target] : attributeFiles(target);
    return [...named, ...moduleFiles(textAt(root, 'metadata', 'name'))];
  },
};

const setupPy: FileKind = {
  name: /^setup\.py$/,
  spell: toPep440,
  slots({ text }) {
    const argument = setupArgument(text, 'version');
    const name = setupArgument(text, 'name')?.text;
    return (argument ? [argument] : assignedVersions(text)).map((value) => slot(value, name));
  },
  leads: ({ text }) => [...versionPaths(text), ...moduleFiles(setupArgument(text, 'name')?.text)],
  guesses: () => ANY_PACKAGE,
};

const sourceFile: FileKind = {
  name: /\.py$/,
  onlyNamed: true,
  spell: toPep440,
  slots: ({ text }) => assignedVersions(text).map((value) => slot(value)),
};

const uvLock: FileKind = {
  name: /^uv\.lock$/,
  syntax: 'toml',
  follow: ({ root }, moves) =>
    fieldsAt(root, 'package', '*')
      .filter((entry) => has(entry, 'source', ['editable', 'virtual', 'directory']))
      .flatMap((entry) => {
        const move = moves.find(({ name }) => name === textAt(entry, 'name'));
        return move ? valuesAt(entry, 'version').map((value) => replacing(value, move.to)) : [];
      }),
};

export const python: Ecosystem = [pyproject, setupCfg, setupPy, sourceFile, uvLock];

function slot(value: Value, name?: string): Slot {
  return { value, name: name && normalised(name) };
}

function nameOf(root: Field): string | undefined {
  return textAt(root, 'project', 'name') ?? textAt(root, 'tool', 'poetry', 'name');
}

export function normalised(name: string): string {
  return name.toLowerCase().replace(/[-_.]+/g, '-');
}

/** Where the package of a project's name may keep `__version__`. */
function moduleFiles(project: string | undefined): string[] {
  if (!project) return [];
  // acme-shop may be the package acme.shop, in a namespace.
  const names = new Set(['_', '/'].map((joint) => normalised(project).replaceAll('-', joint)));
  return [...names]
    .flatMap((name) => [name, `src/${name}`])
    .flatMap((path) => [`${path}.py`, ...MODULES.map((file) => `${path}/${file}.py`)]);
}

/** The files that `shop.about.__version__` may be in. */
function attributeFiles(attribute: string | undefined): string[] {
  const name = attribute?.split('.').slice(0, -1).join('/');
  return name ? [name, `src/${name}`].flatMap((path) => [`${path}.py`, `${path}/__init__.py`]) : [];
}

function followRequirement(requirement: Value, moves: readonly Move[], folder: string): Replacement[] {
  const [, lead = '', name = '', range = ''] = REQUIREMENT.exec(requirement.text) ?? [];
  const move = moves.find((candidate) => candidate.name === normalised(name) && candidate.manifest.folder !== folder);
  const value = partOf(requirement, lead.length, range.trimEnd());
  if (!move || !accepts(value.text, move.from, PEP_440)) return [];
  return [replacing(value, followRange(value.text, move, PEP_440, folder))];
}
