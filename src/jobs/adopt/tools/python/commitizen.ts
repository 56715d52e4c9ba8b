import * as v from 'valibot';
import { kindOf } from '../../../../core/stamp/kinds.js';
import { carried, type Files, type Finding, leftOver, lost, type Place, retemplate, without } from '../finding.js';
import { translateMessage } from '../releasing.js';
import { OWN_MESSAGES } from '../remedies.js';
import { translateVersionFiles, type VersionFileWays } from '../version-file.js';

const word = v.optional(v.string());
const flag = v.optional(v.boolean());
const words = v.optional(v.array(v.string()), []);

const schema = v.looseObject({
  name: v.optional(v.string(), 'cz_conventional_commits'),
  version: word,
  version_provider: word,
  version_files: words,
  tag_format: word,
  major_version_zero: flag,
  bump_message: word,
  changelog_file: word,
  change_type_map: v.optional(v.record(v.string(), v.string())),
  gpg_sign: flag,
  pre_bump_hooks: words,
  post_bump_hooks: words,
});

const PLACEHOLDER = /\$\{?(\w+)\}?/g;
const IN_PARTS = /\$\{?major\}?\.\$\{?minor\}?\.\$\{?patch\}?(?:\$\{?(?:pre|dev)release\}?)*/;
// tagwright does these unasked.
const NO_BEARING = /^(?:annotated_tag|changelog_incremental|update_changelog_on_bump|version_(?:scheme|type))$/;

/** Reads the settings of commitizen for Python, which are at `key` in `file`. */
export async function* translateCommitizen(data: unknown, files: Files, { file, key }: Place): AsyncGenerator<Finding> {
  const { name, version, version_provider, version_files, tag_format, major_version_zero, ...others } = v.parse(
    schema,
    data,
  );
  const { bump_message, changelog_file, change_type_map, gpg_sign, pre_bump_hooks, post_bump_hooks, ...rest } = others;

  const format = (tag_format ?? '$version').replace(IN_PARTS, '$$version');
  const tagFormat = retemplate(format, PLACEHOLDER, { version: '{version}' });
  yield tagFormat ? carried('tag_format', { tagFormat }) : lost('tag_format', 'only the version can be filled in.');
  if (name === 'cz_conventional_commits') yield carried('name', { bump: { types: { refactor: 'patch' } } });
  else yield lost(`name (${name})`, OWN_MESSAGES);
  if (!major_version_zero) yield carried('major_version_zero', { bump: { belowOne: { major: 'major' } } });
  if (bump_message) {
    const ours = { new_version: '{version}', current_version: '{previous}' };
    yield translateMessage('bump_message', retemplate(bump_message, PLACEHOLDER, ours));
  }
  if (changelog_file) yield carried('changelog_file', { changelog: { file: changelog_file } });
  if (change_type_map) yield carried('change_type_map', { changelog: { types: change_type_map } });
  if (gpg_sign) yield carried('gpg_sign', { release: { sign: true } });
  yield* pre_bump_hooks.map((command) => translateHook('pre_bump_hooks', 'before', command));
  yield* post_bump_hooks.map((command) => translateHook('post_bump_hooks', 'after', command));

  // In pyproject.toml its own copy of the version is found unasked.
  const own = version && !kindOf(file) ? [{ key: 'version', ways: [{ path: file, key: `${key}.version` }] }] : [];
  yield* await translateVersionFiles([...own, ...version_files.map(waysOf)], files);
  if (version_provider === 'scm' && version_files.length === 0) yield carried('version_provider', { files: [] });
  yield* leftOver(without(rest, NO_BEARING));
}

function translateHook(key: string, when: 'before' | 'after', command: string): Finding {
  return command.includes('CZ_')
    ? lost(key, `write it under "release.${when}", with $TAGWRIGHT_VERSION for the version.`)
    : carried(key, { release: { [when]: [command] } });
}

/** `path:pattern` replaces the current version in each line that the pattern matches. */
function waysOf(entry: string): VersionFileWays {
  const [path = '', line = ''] = entry.split(/:(.*)/s);
  const isOwn = kindOf(path)?.slots && (line ? /^\W*_*version_*\W*$/i.test(line) : !kindOf(path)?.onlyNamed);
  const patterns = line ? [`(?:${line}).*?{current}`, `{current}(?<=^(?=.*(?:${line})).*)`] : ['{current}'];
  return {
    key: `version_files (${entry})`,
    ways: [...(isOwn ? [path] : []), ...patterns.map((pattern) => ({ path, pattern }))],
  };
}
