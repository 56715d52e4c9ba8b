import * as v from 'valibot';
import { carried, type Files, type Finding, leftOver, lost, retemplate } from './finding.js';
import { noteTypes, translateNoteTypes } from './note-types.js';
import { translateCommand, translateMessage, translateReleaseBranches } from './releasing.js';
import { COMMAND_TIMES, NO_PLUGINS, NO_REGISTRY, PUBLISH } from './remedies.js';
import { translateVersionFiles, type VersionFileWays } from './version-file.js';

const word = v.nullish(v.string());
const words = v.union([v.string(), v.array(v.string())]);
const off = v.literal(false);
const table = v.record(v.string(), v.unknown());

const gitSchema = v.looseObject({
  tagName: word,
  commitMessage: word,
  commit: v.optional(v.boolean()),
  requireBranch: v.optional(v.union([v.boolean(), words])),
  tagArgs: v.optional(words, []),
});

const schema = v.looseObject({
  git: v.optional(v.union([off, gitSchema]), {}),
  npm: v.optional(v.union([off, table]), {}),
  github: v.optional(v.union([off, table])),
  gitlab: v.optional(v.union([off, table])),
  hooks: v.optional(v.record(v.string(), words), {}),
  plugins: v.optional(v.record(v.string(), v.unknown()), {}),
});

const changelogSchema = v.looseObject({
  infile: v.optional(v.union([off, v.string()])),
  preset: v.optional(v.union([v.string(), v.object({ types: v.optional(noteTypes) })])),
});

const output = v.union([v.string(), v.object({ file: v.string(), path: v.optional(words) })]);
const bumperSchema = v.object({ out: v.optional(v.union([v.array(output), output]), []) });

const PLACEHOLDER = /\$\{([^}]*)\}/g;
const BEFORE_COMMIT = /^(?:after:(?:npm:)?bump|before:(?:git:)?release)$/;
const VARIABLES = { version: '${TAGWRIGHT_VERSION}', latestVersion: '${TAGWRIGHT_PREVIOUS_VERSION}' };

export async function* translateReleaseIt(data: unknown, files: Files): AsyncGenerator<Finding> {
  const { git, npm, github, gitlab, hooks, plugins, $schema: _, ...rest } = v.parse(schema, data);
  const manifest = files.text('package.json');
  const name = /"name"\s*:\s*"([^"]+)"/.exec(manifest ?? '')?.[1];
  if (git) yield* translateGit(git, name ? { name, 'npm.name': name } : {});
  if (manifest && !npm) yield carried('npm', { files: ['!package.json'] });
  if (manifest && npm && npm.publish !== false) {
    yield lost('npm', NO_REGISTRY);
  }
  for (const [key, forge] of Object.entries({ github, gitlab })) {
    if (forge !== false && forge?.release) yield lost(key, PUBLISH);
  }
  for (const [hook, commands] of Object.entries(hooks)) {
    const key = `hooks (${hook})`;
    if (BEFORE_COMMIT.test(hook))
      yield* [commands].flat().map((line) => translateCommand(key, line, PLACEHOLDER, VARIABLES));
    else yield lost(key, COMMAND_TIMES);
  }
  for (const [plugin, options] of Object.entries(plugins)) yield* translatePlugin(plugin, options, files);
  yield* leftOver(rest);
}

function* translateGit(git: v.InferOutput<typeof gitSchema>, names: Record<string, string>): Generator<Finding> {
  const { tagName, commitMessage, commit, requireBranch, tagArgs, ...rest } = git;
  const ours = { ...names, version: '{version}' };
  if (tagName) {
    const tagFormat = retemplate(tagName, PLACEHOLDER, ours);
    yield tagFormat ? carried('git.tagName', { tagFormat }) : lost('git.tagName', 'only the version can be filled in.');
  }
  if (commitMessage) {
    const inMessage = { ...ours, latestVersion: '{previous}', tagName: '{tag}', changelog: '' };
    yield translateMessage('git.commitMessage', retemplate(commitMessage, PLACEHOLDER, inMessage)?.trim());
  }
  if (commit === false) yield lost('git.commit', 'use "release --tag-only".');
  if (typeof requireBranch !== 'boolean')
    yield* translateReleaseBranches('git.requireBranch', [requireBranch ?? []].flat());
  for (const argument of [tagArgs].flat()) {
    yield /^(?:-s|--sign)$/.test(argument) ? carried('git.tagArgs', { release: { sign: true } }) : lost('git.tagArgs');
  }
  yield* leftOver(rest, 'git');
}

async function* translatePlugin(name: string, options: unknown, files: Files): AsyncGenerator<Finding> {
  if (name === '@release-it/conventional-changelog') {
    const { infile, preset, ...rest } = v.parse(changelogSchema, options);
    if (infile !== undefined && infile !== 'CHANGELOG.md') yield carried('infile', { changelog: { file: infile } });
    yield* translateNoteTypes('preset.types', typeof preset === 'object' ? preset.types : undefined);
    yield* leftOver(rest, 'conventional-changelog');
  } else if (name === '@release-it/bumper') {
    const wanted = [v.parse(bumperSchema, options).out].flat().flatMap((entry): VersionFileWays[] => {
      const { file: path, path: keys } = typeof entry === 'string' ? { file: entry } : entry;
      const key = `bumper.out (${path})`;
      if (keys) return [keys].flat().map((place) => ({ key, ways: [{ path, key: place }] }));
      return [{ key, ways: [path, { path, pattern: '{current}' }] }];
    });
    yield* await translateVersionFiles(wanted, files);
  } else {
    yield lost(name, NO_PLUGINS);
  }
}
