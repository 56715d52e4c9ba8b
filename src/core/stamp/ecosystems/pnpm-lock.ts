import { type Field, fieldsAt, has, textAt, valuesAt } from '../field.js';
import type { FileKind } from '../kind.js';
import { resolveIn } from '../paths.js';
import { followValue, INSTALLED } from './npm-ranges.js';

/** pnpm records no project's own version, but it does record each project's specifiers. */
export const pnpmLock: FileKind = {
  name: /^pnpm-lock\.yaml$/,
  syntax: 'yaml',
  // The importers come before the list of all packages, which is nearly all of the file.
  trim(text) {
    const end = text.indexOf('\npackages:', text.lastIndexOf('\nimporters:'));
    return end < 0 ? text : text.slice(0, end + 1);
  },
  follow: ({ root, folder: lockFolder }, moves, others) =>
    fieldsAt(root, 'importers', '*').flatMap((importer) => {
      const folder = resolveIn(lockFolder, importer.key);
      const manifestPath = resolveIn(folder, 'package.json');
      const manifest = others.find(({ path }) => path === manifestPath);
      return fieldsAt(importer, INSTALLED, '*')
        .filter(isLinked)
        .flatMap((entry) => {
          // pnpm installs peers too, and lists them as plain dependencies.
          const isPeer = manifest && !has(manifest.root, INSTALLED, entry.key);
          const section = isPeer ? 'peerDependencies' : 'dependencies';
          return followValue(valuesAt(entry, 'specifier')[0], { folder, section, name: entry.key }, moves);
        });
    }),
  published({ root, folder }, moves) {
    const entries = fieldsAt(root, 'importers', '*', '*', '*').filter((entry) => !isLinked(entry));
    const names = new Set(entries.map(({ key }) => key));
    return moves.filter(({ name, manifest }) => manifest.folder !== folder && names.has(name));
  },
};

/** An injected workspace is a `file:`. */
function isLinked(entry: Field): boolean {
  return /^(link|file):/.test(textAt(entry, 'version') ?? '');
}
