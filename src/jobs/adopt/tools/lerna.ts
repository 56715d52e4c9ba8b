import * as v from 'valibot';
import { carried, type Finding, leftOver, lost, without } from './finding.js';
import { LISTED_TYPES } from './note-types.js';
import { translateMessage, translateReleaseBranches } from './releasing.js';

const table = v.optional(v.record(v.string(), v.unknown()), {});
const words = v.optional(v.union([v.string(), v.array(v.string())]), []);
const flag = v.optional(v.boolean());

const fileSchema = v.looseObject({ command: v.optional(v.object({ publish: table, version: table }), {}) });

const schema = v.looseObject({
  version: v.string(),
  tagVersionPrefix: v.optional(v.string(), 'v'),
  tagVersionSeparator: v.optional(v.string(), '@'),
  forcePublish: v.optional(v.unknown()),
  excludeDependents: flag,
  conventionalCommits: flag,
  changelog: flag,
  signGitTag: flag,
  message: v.optional(v.string()),
  allowBranch: words,
  ignoreChanges: words,
});

// These say how Lerna runs or finds its packages. Ranges keep their form here, exact or not.
const NO_BEARING = /^(?:\$schema|lerna|packages|npmClient.*|use[A-Z].*|loglevel|stream|concurrency|yes|exact)$/;

/** Reads lerna.json. A command's options may also stand at the top, and `version` takes those of `publish`. */
export function* translateLerna(data: unknown): Generator<Finding> {
  const { command, ...top } = v.parse(fileSchema, data);
  const options = v.parse(schema, { ...top, ...command.publish, ...command.version });
  const { version, tagVersionPrefix, tagVersionSeparator, forcePublish, excludeDependents, ...others } = options;
  const { conventionalCommits, changelog, signGitTag, message, allowBranch, ignoreChanges, ...rest } = others;

  const isShared = version !== 'independent';
  const movesAll = isShared && (forcePublish === true || String(forcePublish) === '*');
  yield carried('version', {
    packages: 'workspaces',
    tagFormat: isShared ? `${tagVersionPrefix}{version}` : `{name}${tagVersionSeparator}{version}`,
    versioning: movesAll ? 'fixed' : isShared ? 'linked' : undefined,
    dependents: excludeDependents ? 'none' : 'all',
  });
  if (!isShared) yield carried('version', { bump: { fromManifest: true } });
  if (forcePublish && !movesAll) yield lost('forcePublish');
  if (conventionalCommits) {
    yield carried('conventionalCommits', { bump: { default: 'patch' } });
    if (!rest.changelogPreset) yield { listed: LISTED_TYPES };
  }
  if (changelog === false) yield carried('changelog', { changelog: { file: false } });
  if (signGitTag) yield carried('signGitTag', { release: { sign: true } });
  if (message) yield translateMessage('message', message.replaceAll('%s', '{tag}').replaceAll('%v', '{version}'));
  yield* translateReleaseBranches('allowBranch', [allowBranch].flat());
  // There a glob with no slash matches a file's name in any folder.
  const paths = [ignoreChanges].flat().map((glob) => glob.replace(/^(!?)([^/]+)$/, '$1**/$2'));
  if (paths.length > 0) yield carried('ignoreChanges', { ignore: { paths } });
  yield* leftOver(without(rest, NO_BEARING));
}
