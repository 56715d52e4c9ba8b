import { type Replacement, replacing } from '../../text/splice.js';
import { type Field, fieldsAt, has, textAt, valuesAt } from '../field.js';
import type { FileKind, Move, VersionFile } from '../kind.js';
import { resolveIn } from '../paths.js';
import { followSections, followValue } from './npm-ranges.js';

const STRING = String.raw`"[^"\\]*(?:\\.[^"\\]*)*"`;
const objectOf = (content: string): string => String.raw`\{[^{}"]*(?:(?:${content})[^{}"]*)*\}`;
const FLAT = `${STRING}|${objectOf(STRING)}`;
/** An installed package's entry. The deepest of them, `peerDependenciesMeta`, nests two objects. */
const INSTALLED_ENTRY = new RegExp(`(node_modules/[^"\\n]{1,500}": )(${objectOf(`${STRING}|${objectOf(FLAT)}`)})`, 'g');

export const npmLock: FileKind = {
  name: /^(package-lock|npm-shrinkwrap)\.json$/,
  syntax: 'json',
  trim: withoutInstalled,
  follow(file, moves) {
    const { root, folder } = file;
    const published = takenFromRegistry(file, moves);
    const linked = moves.filter((move) => !published.includes(move));
    const projects = fieldsAt(root, 'packages', '*').filter(({ key }) => !/(^|\/)node_modules\//.test(key));
    return [
      ...followVersion(root, folder, moves),
      ...projects.flatMap((entry) => followEntry(entry, folder, moves, linked)),
      ...followLegacyLinks(file, linked),
    ];
  },
  published: takenFromRegistry,
};

export const bunLock: FileKind = {
  name: /^bun\.lock$/,
  syntax: 'json',
  follow: ({ root, folder }, moves) =>
    fieldsAt(root, 'workspaces', '*').flatMap((entry) => followEntry(entry, folder, moves, moves)),
};

/** Installed packages are nearly all of a lockfile, and none of them changes. A parser gets past a comment quickly. */
function withoutInstalled(text: string): string {
  return text.replace(INSTALLED_ENTRY, (whole, key: string, entry: string) =>
    entry.includes('"link"') || entry.length < '{/**/}'.length ? whole : `${key}${'{/*'.padEnd(entry.length - 3)}*/}`,
  );
}

/** An entry whose key is a project's folder repeats that project's manifest. */
function followEntry(entry: Field, lockFolder: string, moves: readonly Move[], linked: readonly Move[]): Replacement[] {
  const folder = resolveIn(lockFolder, entry.key);
  return [...followVersion(entry, folder, moves), ...followSections(entry, folder, linked)];
}

function followVersion(entry: Field, folder: string, moves: readonly Move[]): Replacement[] {
  const move = moves.find(({ manifest }) => manifest.folder === folder);
  return move ? valuesAt(entry, 'version').map((value) => replacing(value, move.to)) : [];
}

/** Version 2 lockfiles say it all again for npm 6. */
function followLegacyLinks({ root, folder: lockFolder }: VersionFile, moves: readonly Move[]): Replacement[] {
  return fieldsAt(root, 'dependencies', '*').flatMap((entry) => {
    const path = /^file:(.*)/.exec(textAt(entry, 'version') ?? '')?.[1];
    if (path === undefined) return [];
    const dependency = { folder: resolveIn(lockFolder, path), section: 'requires' };
    return fieldsAt(entry, 'requires', '*').flatMap(({ key: name, value }) =>
      followValue(value, { ...dependency, name }, moves),
    );
  });
}

function takenFromRegistry({ root, folder }: VersionFile, moves: readonly Move[]): Move[] {
  const installed = fieldsAt(root, 'packages', '*').filter((entry) => !has(entry, 'link'));
  const keys = new Set(installed.map(({ key }) => key));
  return moves.filter(({ name, manifest }) => manifest.folder !== folder && keys.has(`node_modules/${name}`));
}
