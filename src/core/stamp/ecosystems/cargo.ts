import { replacing } from '../../text/splice.js';
import { type Field, fieldsAt, has, textAt, valuesAt } from '../field.js';
import type { Ecosystem, FileKind, VersionFile } from '../kind.js';
import { foldersUp, resolveIn } from '../paths.js';
import { accepts, type Dialect, followRange, withSemVer } from '../ranges.js';

/** Stands for the version that a workspace shares out. No crate can have this name. */
const WORKSPACE = '[workspace]';
const SECTIONS = ['dependencies', 'dev-dependencies', 'build-dependencies', 'dev_dependencies', 'build_dependencies'];

/** A bare version is a caret range, and a comma is "and". */
export const CARGO: Dialect = {
  toNpm: (range) => withSemVer(range.replace(/(^|,) *(?=\d[^*,]*(,|$))/g, '$1^')).replaceAll(',', ' '),
  compatible: (version) => version,
};

const manifest: FileKind = {
  name: /^Cargo\.toml$/,
  syntax: 'toml',
  slots({ root }) {
    const own = valuesAt(root, 'package', 'version').map((value) => ({ value, name: textAt(root, 'package', 'name') }));
    const shared = valuesAt(root, 'workspace', 'package', 'version');
    return [...own, ...shared.map((value) => ({ value, name: WORKSPACE, optional: true }))];
  },
  leads: (file) => (inherits(file) ? workspaceFolders(file).map((folder) => `/${folder}/Cargo.toml`) : []),
  members: ({ root }) =>
    [
      ...valuesAt(root, 'workspace', 'members', '*'),
      ...dependenciesOf(root).flatMap((dependency) => valuesAt(dependency, 'path')),
    ].map(({ text }) => text),
  inherit(file, moves) {
    const name = textAt(file.root, 'package', 'name');
    const folders = workspaceFolders(file);
    const shared = moves.find((move) => move.name === WORKSPACE && folders.includes(move.manifest.folder));
    return name && shared && inherits(file) ? { ...shared, manifest: file, name } : undefined;
  },
  follow: ({ root, folder }, moves) =>
    dependenciesOf(root).flatMap((dependency) => {
      // With no path, it comes from a registry, whatever its name.
      const path = textAt(dependency, 'path');
      const [range] = valuesAt(dependency, 'version');
      if (path === undefined || !range) return [];
      const target = resolveIn(folder, path);
      const move = moves.find(({ manifest, name }) => manifest.folder === target && name !== WORKSPACE);
      return move && accepts(range.text, move.from, CARGO)
        ? replacing(range, followRange(range.text, move, CARGO, folder))
        : [];
    }),
};

const lock: FileKind = {
  name: /^Cargo\.lock$/,
  syntax: 'toml',
  follow({ root }, moves) {
    const local = fieldsAt(root, 'package', '*').filter((entry) => !has(entry, 'source'));
    const references = valuesAt(root, 'package', '*', 'dependencies', '*');
    return local.flatMap((entry) => {
      const move = moves.find(({ name }) => name === textAt(entry, 'name'));
      const [version] = valuesAt(entry, 'version');
      if (!move || !version) return [];
      // Where two crates share a name, references to them give the version too.
      const byVersion = references.filter(({ text }) => text === `${move.name} ${version.text}`);
      return [replacing(version, move.to), ...byVersion.map((value) => replacing(value, `${move.name} ${move.to}`))];
    });
  },
};

export const cargo: Ecosystem = [manifest, lock];

function inherits({ root }: VersionFile): boolean {
  return has(root, 'package', 'version', 'workspace');
}

/** Where a crate's workspace may be. */
function workspaceFolders({ root, folder }: VersionFile): string[] {
  const named = textAt(root, 'package', 'workspace');
  if (named !== undefined) return [resolveIn(folder, named)];
  return has(root, 'workspace') ? [folder] : foldersUp(folder);
}

function dependenciesOf(root: Field): Field[] {
  const owners = [root, ...fieldsAt(root, 'workspace'), ...fieldsAt(root, 'target', '*')];
  return owners.flatMap((owner) => fieldsAt(owner, SECTIONS, '*'));
}
