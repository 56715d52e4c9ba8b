import * as v from 'valibot';

const OF_PACKAGE = 'name|unscoped|folder|basename';
const AROUND_VERSION = `(?:[^{}]|\\{(?:${OF_PACKAGE})\\})*`;

const allowedByGit = v.regex<string, string>(
  /^(?![-./])(?!.*(?:\.\.|\/\/|\/\.|\.lock$|[./]$))[^\s~^:?*[\\]+$/,
  "a format that Git allows as a tag's name",
);

export const tagFormat = v.pipe(
  v.string(),
  v.regex(
    new RegExp(`^${AROUND_VERSION}\\{(?:version|pep440|short)\\}${AROUND_VERSION}$`),
    'a format with one {version}, {pep440} or {short}, and optionally {name}, {unscoped}, {folder} or {basename}',
  ),
  allowedByGit,
);

export const floatingTags = v.array(
  v.pipe(
    v.string(),
    v.regex(
      new RegExp(`^(?:[^{}]|\\{(?:${OF_PACKAGE}|major|minor)\\})+$`),
      'a format such as "v{major}" or "v{major}.{minor}"',
    ),
    allowedByGit,
  ),
);
