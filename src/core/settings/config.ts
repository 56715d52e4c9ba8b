import * as v from 'valibot';
import { bumpSchema } from './bump.js';
import { changelogSchema } from './changelog.js';
import { filesSchema } from './files.js';
import { forgeSchema } from './forge.js';
import { lintSchema } from './lint.js';
import { promptSchema } from './prompt.js';
import { releaseSchema } from './release.js';
import { CHANNEL, STABLE_VERSION } from './spelling.js';
import { commitHashes, date, described, text, texts } from './values.js';

const tagFormat = v.pipe(
  v.string(),
  v.regex(/^(?:[^{}]|\{name\})*\{version\}(?:[^{}]|\{name\})*$/, 'a format with one {version}, and optionally {name}'),
  v.regex(
    /^(?![-./])(?!.*(?:\.\.|\/\/|\/\.|\.lock$|[./]$))[^\s~^:?*[\\]+$/,
    "a format that Git allows as a tag's name",
  ),
);

const branchRule = v.strictObject({
  match: described("A glob on the branch's name.", text),
  pre: described(
    'The pre-release channel that the branch releases to.',
    v.optional(v.pipe(v.string(), v.regex(CHANNEL, 'a name such as "beta", of letters, digits and hyphens'))),
  ),
  range: described(
    'The release line that the branch stays in.',
    v.optional(v.pipe(v.string(), v.regex(/^\d{1,9}(\.\d{1,9}|\.x)?\.x$/, 'a line such as "3.x" or "3.1.x"'))),
  ),
});

const packageSettings = v.strictObject({
  paths: described(
    "The package's folder, then any other folders or globs whose changes release it.",
    v.pipe(v.array(text), v.nonEmpty('a list of at least one path')),
  ),
  dependsOn: described('Packages whose release also releases this one.', texts),
  files: described("The package's version files, within its folder.", v.optional(filesSchema)),
});

const ignoreSchema = v.strictObject({
  commits: described('Commit hashes.', commitHashes),
  paths: described('Globs. A commit is ignored only when it touches nothing else.', texts),
  before: described('Commits made before this date.', v.optional(date)),
});

/** The one definition of the configuration: it validates, fills in defaults, types, and gives the JSON Schema. */
export const configSchema = v.strictObject({
  $schema: v.optional(v.string()),
  style: described(
    'Which messages comply.',
    v.optional(v.picklist(['either', 'conventional', 'semver', 'any']), 'either'),
  ),
  tagFormat: described('The name of a release tag, with {version} and, for packages, {name}.', v.optional(tagFormat)),
  initialVersion: described(
    'The version of the first release.',
    v.optional(v.pipe(v.string(), v.regex(STABLE_VERSION, 'a version such as "1.0.0"'))),
  ),
  bump: described('How commits bump the version.', v.optional(bumpSchema, {})),
  branches: described('Release branches, tried before the built-in ones.', v.optional(v.array(branchRule), [])),
  ignore: described('Commits that give no bump and no note.', v.optional(ignoreSchema, {})),
  lint: described('How messages are checked.', v.optional(lintSchema, {})),
  prompt: described('How `commit` asks.', v.optional(promptSchema, {})),
  packages: described(
    'The packages of a monorepo by name, or "workspaces" to take them from npm, Yarn or pnpm.',
    v.optional(v.union([v.literal('workspaces'), v.record(text, packageSettings)])),
  ),
  versioning: described(
    'Whether each package has its own version, or all share one.',
    v.optional(v.picklist(['independent', 'fixed']), 'independent'),
  ),
  workflow: described(
    'The branch workflow that versions follow.',
    v.optional(v.picklist(['gitflow', 'github-flow', 'trunk'])),
  ),
  compat: described('The release of GitVersion to follow.', v.optional(v.picklist([5, 6]))),
  files: described('The files that hold the version, in place of those that are found.', v.optional(filesSchema)),
  changelog: described('Release notes and the changelog.', v.optional(changelogSchema, {})),
  release: described('How a release is made.', v.optional(releaseSchema, {})),
  forge: described('The forge that hosts the repository.', v.optional(forgeSchema, {})),
});

/** The configuration in force, with every default filled in. */
export type Config = v.InferOutput<typeof configSchema>;

/** The configuration as users write it. */
export type UserConfig = v.InferInput<typeof configSchema>;
