import * as v from 'valibot';
import { changelogFiles } from './changelog.js';
import { filesSchema } from './files.js';
import { floatingTags, tagFormat } from './tags.js';
import { described, text, texts } from './values.js';

const packageSettings = v.strictObject({
  paths: described(
    "The package's folder, then any other folders or globs whose changes release it. A workspace needs none.",
    v.optional(v.pipe(v.array(text), v.nonEmpty('a list of at least one path'))),
  ),
  dependsOn: described('Packages whose release also releases this one.', texts),
  tag: described(
    'false gives its releases no tag. The last one is then the commit that last changed its version.',
    v.optional(v.boolean()),
  ),
  tagFormat: described("The name of this package's release tags.", v.optional(tagFormat)),
  floatingTags: described("This package's floating tags.", v.optional(floatingTags)),
  files: described("The package's version files, within its folder.", v.optional(filesSchema)),
  changelog: described(
    "The package's changelog: from its folder, or with a leading / from the repository's root. A list adds copies. false writes none.",
    v.optional(changelogFiles),
  ),
});

export const packagesSchema = v.union([
  v.literal('workspaces'),
  v.record(text, v.union([packageSettings, v.literal(false)])),
]);

export const groupSchema = v.strictObject({
  packages: described('Names or folders, or globs of them. "!glob" leaves some out.', v.array(text)),
  versioning: described(
    'Whether all of them move to the shared version (fixed), or only those that are released anyway (linked).',
    v.optional(v.picklist(['fixed', 'linked']), 'fixed'),
  ),
});

export type PackageSettings = v.InferOutput<typeof packageSettings>;
