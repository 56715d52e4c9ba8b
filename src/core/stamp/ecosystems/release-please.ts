import { matchesOf } from '../../text/version-pattern.js';
import { fieldsAt, textAt } from '../field.js';
import type { Ecosystem, FileKind } from '../kind.js';
import { resolveIn } from '../paths.js';

/** `artifact:released:current`. A release makes the two the same. */
const ARTIFACT = [/^[\w.-]+:(\d[\w.+-]*):\d[\w.+-]*[ \t]*$/dgm, /^[\w.-]+:\d[\w.+-]*:(\d[\w.+-]*)[ \t]*$/dgm];

const manifest: FileKind = {
  name: /^\.?release-please-manifest\.json$/,
  syntax: 'json',
  inRoot: true,
  slots: ({ root }) => root.fields.flatMap(({ key, value }) => (value ? { value, folder: resolveIn('', key) } : [])),
};

const config: FileKind = {
  name: /^\.?release-please-config\.json$/,
  syntax: 'json',
  inRoot: true,
  slots: () => [],
  leads: ({ root }, folder) =>
    fieldsAt(root, 'packages', '*')
      .filter(({ key }) => resolveIn('', key) === folder)
      .flatMap((own) => fieldsAt(fieldsAt(own, 'extra-files').length > 0 ? own : root, 'extra-files', '*'))
      .flatMap((entry) => entry.value?.text ?? (textAt(entry, 'type') === 'generic' && textAt(entry, 'path')))
      .flatMap((path) => (path ? `/${resolveIn(folder, path)}` : [])),
};

const artifacts: FileKind = {
  name: /^versions\.txt$/,
  slots: ({ text }) => ARTIFACT.flatMap((place) => matchesOf(text, place)).map((value) => ({ value, copy: true })),
  guesses: ({ text }) =>
    ARTIFACT.some((place) => text.search(place) >= 0)
      ? ['**/{pom.xml,build.gradle,dependencies.properties}', '!**/{target,build}/**']
      : [],
};

export const releasePlease: Ecosystem = [manifest, config, artifacts];
