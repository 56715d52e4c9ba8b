import * as v from 'valibot';
import { versionPattern } from '../text/version-pattern.js';
import { described, text } from './values.js';

const pattern = v.pipe(
  text,
  v.check(
    (source) => versionPattern(source) !== undefined,
    'a valid regular expression with one {version} or {current}, or a group',
  ),
);

const fileSetting = v.pipe(
  v.strictObject({
    path: described("A file or glob, from the package's folder, or with a leading / from the repository's root.", text),
    key: described(
      'The path of keys to the version in a JSON, YAML, TOML, XML or INI file, such as "info.version".',
      v.optional(text),
    ),
    pattern: described(
      'A regular expression with {version}, or a group, where the version is. Every match is updated. {current} matches the current version only.',
      v.optional(pattern),
    ),
    format: described(
      'How the version is spelt: 1.2.0-rc.1 (semver), 1.2.0rc1 (pep440), 1.2.0 (core), 1.2 (minor) or 1.2.0.0 (assembly).',
      v.optional(v.picklist(['semver', 'pep440', 'core', 'minor', 'assembly'])),
    ),
  }),
  v.check(({ key, pattern }) => !(key && pattern), 'a file with either "key" or "pattern"'),
);

/** In `files`, it stands for those that are found with no configuration. */
export const FOUND_FILES = '...';

export const filesSchema = v.array(v.union([text, fileSetting]));

export type FileSetting = v.InferOutput<typeof fileSetting>;

export type FileSettings = v.InferOutput<typeof filesSchema>;
