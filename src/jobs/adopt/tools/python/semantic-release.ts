import * as v from 'valibot';
import { USUAL_TYPES } from '../../../../core/message/slips.js';
import { regularExpression } from '../../../../core/settings/values.js';
import { literalPattern } from '../../../../core/text/version-pattern.js';
import { carried, type Files, type Finding, leftOver, lost, retemplate } from '../finding.js';
import { translateMessage, translateReleaseBranches } from '../releasing.js';
import { OWN_MESSAGES, PUBLISH } from '../remedies.js';
import { translateVersionFiles, type VersionFileWays } from '../version-file.js';

const word = v.optional(v.string());
const flag = v.optional(v.boolean());
/** Before release 8, a list was also written as one text with commas. */
const list = v.optional(
  v.union([
    v.array(v.string()),
    v.pipe(
      v.string(),
      v.transform((text) => text.split(/\s*[,\n]\s*/).filter(Boolean)),
    ),
  ]),
);

const parserOptions = v.looseObject({ minor_tags: list, patch_tags: list, default_bump_level: v.optional(v.number()) });
const branch = v.object({ match: v.optional(v.string(), '(main|master)'), prerelease: flag, prerelease_token: word });
const changelogSchema = v.looseObject({
  changelog_file: word,
  default_templates: v.optional(v.object({ changelog_file: word })),
  exclude_commit_patterns: list,
});

const schema = v.looseObject({
  tag_format: v.optional(v.string(), 'v{version}'),
  add_partial_tags: flag,
  major_on_zero: v.optional(v.unknown()),
  allow_zero_version: flag,
  commit_message: word,
  commit_parser: v.optional(v.string(), 'conventional'),
  commit_parser_options: v.optional(parserOptions, {}),
  branches: v.optional(v.record(v.string(), branch), {}),
  changelog: v.optional(changelogSchema, {}),
  version_toml: list,
  version_variables: list,
  version_variable: list,
});

const PLACEHOLDER = /\{(\w+)\}/g;
const REASONS = new Map([
  ['build_command', 'build after the release, or write it under "release.before".'],
  ['publish', PUBLISH],
]);

/** Reads the settings of python-semantic-release: a table, or the sections of setup.cfg. */
export async function* translatePythonSemanticRelease(data: unknown, files: Files): AsyncGenerator<Finding> {
  const written = v.parse(schema, data instanceof Map ? data.get('semantic_release') : data);
  const {
    tag_format: tagFormat,
    add_partial_tags,
    major_on_zero,
    allow_zero_version,
    commit_message,
    ...more
  } = written;
  const { commit_parser, commit_parser_options, branches, changelog, ...others } = more;
  const { version_toml = [], version_variables = [], version_variable = [], ...rest } = others;

  yield carried('tag_format', { tagFormat });
  if (add_partial_tags) {
    const floatingTags = ['{major}', '{major}.{minor}'].map((parts) => tagFormat.replace('{version}', parts));
    yield carried('add_partial_tags', { floatingTags });
  }
  if (!/^false$/i.test(String(major_on_zero)))
    yield carried('major_on_zero', { bump: { belowOne: { major: 'major' } } });
  if (allow_zero_version === false) yield carried('allow_zero_version', { initialVersion: '1.0.0' });
  if (commit_message) {
    yield translateMessage('commit_message', retemplate(commit_message.trim(), PLACEHOLDER, { version: '{version}' }));
  }
  if (/^(?:angular|conventional)$/.test(commit_parser)) yield* translateBumps(commit_parser_options);
  else yield lost(`commit_parser (${commit_parser})`, OWN_MESSAGES);
  yield* Object.entries(branches).flatMap(([name, rule]) => translateBranch(`branches.${name}`, rule));
  yield* translateChangelog(changelog);
  const variables = [...version_variables, ...version_variable].map((entry) => variableWays(entry, tagFormat));
  yield* await translateVersionFiles([...version_toml.map(keyWays), ...variables], files);
  yield* Object.keys(rest).map((key) => lost(key, REASONS.get(key)));
}

function* translateBumps(options: v.InferOutput<typeof parserOptions>): Generator<Finding> {
  const { minor_tags = ['feat'], patch_tags = ['fix', 'perf'], default_bump_level, ...rest } = options;
  const usual = new Map(Object.entries({ feat: 'minor', fix: 'patch', perf: 'patch' }));
  for (const type of new Set([...usual.keys(), ...minor_tags, ...patch_tags])) {
    const bump = minor_tags.includes(type) ? 'minor' : patch_tags.includes(type) ? 'patch' : 'none';
    if (bump !== usual.get(type)) yield carried('commit_parser_options', { bump: { types: { [type]: bump } } });
  }
  yield* leftOver(default_bump_level ? { default_bump_level, ...rest } : rest, 'commit_parser_options');
}

function translateBranch(
  key: string,
  { match, prerelease, prerelease_token = 'rc' }: v.InferOutput<typeof branch>,
): Finding[] {
  const names = match
    .replace(/^\^?(?:\((?:\?:)?)?|\)?\$?$/g, '')
    .replace(/\.[*+]/g, '**')
    .split('|');
  // A rule for every branch would come before the built-in ones, and so take in main.
  return names.every((name) => /^[\w/-]+(?:\*\*)?$/.test(name))
    ? translateReleaseBranches(key, names, prerelease ? prerelease_token : undefined)
    : [lost(key, 'write it as a glob under "branches", or release there with --pre.')];
}

function* translateChangelog(settings: v.InferOutput<typeof changelogSchema>): Generator<Finding> {
  const { changelog_file, default_templates, exclude_commit_patterns = [], ...rest } = settings;
  const file = default_templates?.changelog_file ?? changelog_file;
  if (file) yield carried('changelog_file', { changelog: { file } });
  for (const pattern of exclude_commit_patterns) {
    const matches = (type: string): boolean => new RegExp(`^(?:${pattern})`).test(`${type}: a change`);
    const hidden = v.is(regularExpression, pattern) ? USUAL_TYPES.filter(matches) : [];
    yield* hidden.map((type) => carried('exclude_commit_patterns', { changelog: { types: { [type]: false } } }));
    if (hidden.length === 0)
      yield lost(`exclude_commit_patterns (${pattern})`, 'notes are left out by their type only.');
  }
  yield* leftOver(rest, 'changelog');
}

function keyWays(entry: string): VersionFileWays {
  const [path = '', key] = entry.split(':');
  return { key: `version_toml (${entry})`, ways: [{ path, key }] };
}

/** `path:name` is a variable of that name, `path:name:tf` one that holds the tag, and `path:*` the whole file. */
function variableWays(entry: string, tagFormat: string): VersionFileWays {
  const [path = '', name = '', form] = entry.split(':');
  const prefix = form === 'tf' ? literalPattern(tagFormat.replace(/\{version\}.*/, '')) : '';
  const pattern = String.raw`(?<![\w.-])${literalPattern(name)}["']?\s*(?::=|==|[:=@ ])\s*["']?${prefix}{version}`;
  const isPlain = name === '*' || (name === '__version__' && path.endsWith('.py'));
  return { key: `version_variables (${entry})`, ways: [isPlain ? path : { path, pattern }] };
}
