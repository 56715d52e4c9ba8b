import * as v from 'valibot';
import { bumpSchema } from './bump.js';
import { changelogSchema } from './changelog.js';
import { filesSchema } from './files.js';
import { forgeSchema } from './forge.js';
import { lintSchema } from './lint.js';
import { groupSchema, packagesSchema } from './packages.js';
import { promptSchema } from './prompt.js';
import { releaseSchema } from './release.js';
import { CHANNEL, STABLE_VERSION } from './spelling.js';
import { floatingTags, tagFormat } from './tags.js';
import { commitHash, commitHashes, date, described, regularExpression, text, texts } from './values.js';

const branchRule = v.strictObject({
  match: described("A glob on the branch's name.", text),
  pre: described(
    'The pre-release channel that the branch releases to.',
    v.optional(v.pipe(v.string(), v.regex(CHANNEL, 'a name such as "beta", of letters, digits and hyphens'))),
  ),
  range: described(
    'The versions that a maintenance branch may release, such as "3.x".',
    v.optional(v.pipe(v.string(), v.regex(/^\d{1,9}(\.\d{1,9}|\.x)?\.x$/, 'a range such as "3.x" or "3.1.x"'))),
  ),
});

const ignoreSchema = v.strictObject({
  commits: described('Commit hashes.', commitHashes),
  paths: described('Globs. A commit is ignored only when it touches nothing else.', texts),
  messages: described(
    'Regular expressions on the message, in any letter case.',
    v.optional(v.array(regularExpression)),
  ),
  before: described('Commits made before this date.', v.optional(date)),
});

/** The one definition of the configuration: it validates, fills in defaults, types, and gives the JSON Schema. */
export const configSchema = v.strictObject({
  $schema: v.optional(v.string()),
  style: described(
    'Which forms of commit message pass.',
    v.optional(v.picklist(['either', 'conventional', 'semver', 'any']), 'either'),
  ),
  tagFormat: described(
    "The name of a release tag, with {version}, {pep440} for Python's spelling, or {short} for 2.3 in place of 2.3.0. For packages: {name}, {unscoped} (the name without its scope), {folder} and {basename} (the folder's last part).",
    v.optional(tagFormat),
  ),
  floatingTags: described(
    'Tags that move to each stable release, such as "v{major}" and "v{major}.{minor}".',
    v.optional(floatingTags),
  ),
  initialVersion: described(
    'The version of the first release.',
    v.optional(v.pipe(v.string(), v.regex(STABLE_VERSION, 'a version such as "1.0.0"'))),
  ),
  bump: described('How commits bump the version.', v.optional(bumpSchema, {})),
  changesets: described(
    'Take bumps and notes from the files in .changeset, in place of commits. A release deletes those files.',
    v.optional(v.boolean()),
  ),
  branches: described('Release branches, tried before the built-in ones.', v.optional(v.array(branchRule), [])),
  ignore: described('Commits that give no bump and no note.', v.optional(ignoreSchema, {})),
  corrections: described(
    "Messages that replace those of merged commits, by the commit's hash.",
    v.optional(v.record(commitHash, text)),
  ),
  lint: described('How messages are checked.', v.optional(lintSchema, {})),
  prompt: described('How `commit` asks.', v.optional(promptSchema, {})),
  packages: described(
    'The packages of a monorepo by name, or "workspaces" to find them. An entry without "paths" also finds all workspaces, and adjusts those whose name or folder its key matches. false leaves them out.',
    v.optional(packagesSchema),
  ),
  versioning: described(
    'Whether each package has its own version, all move to one shared version (fixed), or only those that changed do (linked).',
    v.optional(v.picklist(['independent', 'fixed', 'linked']), 'independent'),
  ),
  groups: described('Where packages have their own versions, some that share one.', v.optional(v.array(groupSchema))),
  dependents: described(
    'Which dependents get a release when a package does: those that need it to run (runtime, the default), those with a dev dependency too (all), only those whose range no longer fits (out-of-range), or none.',
    v.optional(v.picklist(['runtime', 'all', 'out-of-range', 'none'])),
  ),
  workflow: described(
    'The branch workflow that versions follow.',
    v.optional(v.picklist(['gitflow', 'github-flow', 'trunk'])),
  ),
  compat: described('The release of GitVersion to follow.', v.optional(v.picklist([5, 6]))),
  files: described(
    'The files that hold the version. "..." stands for those that are found, and "!glob" leaves some out.',
    v.optional(filesSchema),
  ),
  changelog: described('Release notes and the changelog.', v.optional(changelogSchema, {})),
  release: described('How a release is made.', v.optional(releaseSchema, {})),
  forge: described('The forge that hosts the repository.', v.optional(forgeSchema, {})),
});

/** The configuration in force, with every default filled in. */
export type Config = v.InferOutput<typeof configSchema>;

/** The configuration as users write it. */
export type UserConfig = v.InferInput<typeof configSchema>;
