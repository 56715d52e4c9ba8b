import { createHash } from 'node:crypto';
import { unicodeEscape } from '../../text/encoding.js';
import { replacing } from '../../text/splice.js';
import { toComposer } from '../../version/formats/ecosystems.js';
import { textAt, valuesAt } from '../field.js';
import type { Ecosystem } from '../kind.js';

/** The keys of composer.json that its lockfile keeps a hash of, in the order in which they are hashed. */
const HASHED =
  'config conflict extra minimum-stability name prefer-stable provide replace repositories require require-dev version';

export const composer: Ecosystem = [
  {
    name: /^composer\.json$/,
    syntax: 'json',
    spell: toComposer,
    slots: ({ root }) => valuesAt(root, 'version').map((value) => ({ value, name: textAt(root, 'name') ?? '' })),
  },
  {
    name: /^composer\.lock$/,
    syntax: 'json',
    follow({ root, folder }, moves) {
      const move = moves.find(({ manifest }) => manifest.folder === folder);
      if (!move) return [];
      // A lockfile that was out of date before must go on saying so.
      return valuesAt(root, 'content-hash')
        .filter(({ text }) => text === contentHash(move.manifest.text, move.from))
        .map((value) => replacing(value, contentHash(move.manifest.text, move.to) ?? value.text));
    },
  },
];

function contentHash(manifest: string, version: string): string | undefined {
  try {
    const { config, ...rest } = JSON.parse(manifest);
    const settings = { ...rest, version, config: config?.platform && { platform: config.platform } };
    const hashed = Object.fromEntries(HASHED.split(' ').map((key) => [key, settings[key]]));
    return createHash('md5').update(asPhpWrites(hashed)).digest('hex');
  } catch {
    // Composer takes no comments either, and a Node in FIPS mode has no MD5.
    return undefined;
  }
}

/** PHP escapes slashes and all but ASCII, and has read an empty object as an empty list. */
function asPhpWrites(data: unknown): string {
  const isEmpty = (value: unknown): boolean => value instanceof Object && Object.keys(value).length === 0;
  return JSON.stringify(data, (_, value) => (isEmpty(value) ? [] : value))
    .replaceAll('/', '\\/')
    .replace(/[\u0080-\uffff]/g, unicodeEscape);
}
