import * as v from 'valibot';
import { causeOf } from '../../../../core/errors/error.js';
import { carried, type Files, type Finding, leftOver, lost, retemplate } from '../finding.js';
import { branchesSchema, translateBranches } from './branches.js';
import { type Options, PLACEHOLDER, SHARED_OPTIONS, translatePlugin } from './plugins.js';
import { translateVersionFiles } from './version-files.js';

const options = v.record(v.string(), v.unknown());

/** A plugin's name and options, from any of the three ways to write them. */
const plugin = v.union([
  v.pipe(
    v.string(),
    v.transform((name) => [name, {}] as const),
  ),
  v.tuple([v.string(), v.optional(options, {})]),
  v.pipe(
    v.looseObject({ path: v.string() }),
    v.transform(({ path, ...rest }) => [path, rest] as const),
  ),
]);

const DEFAULT_PLUGINS = ['commit-analyzer', 'release-notes-generator', 'npm', 'github'].map(
  (name) => `@semantic-release/${name}`,
);

const schema = v.looseObject({
  branches: branchesSchema,
  tagFormat: v.nullish(v.string(), 'v${version}'),
  plugins: v.nullish(v.array(plugin), DEFAULT_PLUGINS),
});

// These say how semantic-release runs, and nothing of a release.
const NO_BEARING = ['$schema', 'ci', 'debug', 'dryRun', 'repositoryUrl'];

export async function* translateSemanticRelease(data: unknown, files: Files): AsyncGenerator<Finding> {
  const { extends: bases = [], ...own } = v.parse(options, data);
  const inherited = {};
  for (const base of [bases].flat().map(String)) {
    try {
      Object.assign(inherited, await files.module(base));
    } catch (error) {
      yield lost(
        `extends (${base})`,
        `its settings are missing, as it cannot be read: ${causeOf(error).split('\n')[0]}`,
      );
    }
  }
  const { branches, tagFormat, plugins, ...rest } = v.parse(schema, { ...inherited, ...own });
  const pick = (isWanted: (key: string) => boolean): Options =>
    Object.fromEntries(Object.entries(rest).filter(([key]) => isWanted(key)));

  const format = retemplate(tagFormat, PLACEHOLDER, { version: '{version}' });
  yield format ? carried('tagFormat', { tagFormat: format }) : lost('tagFormat', 'only ${version} can be filled in.');
  yield carried('the first release', { initialVersion: '1.0.0' });
  yield carried('skip markers', { ignore: { messages: [String.raw`\[(skip\s+release|release\s+skip)\]`] } });
  yield* translateBranches(branches);
  const shared = pick((key) => SHARED_OPTIONS.includes(key));
  for (const [name, settings] of plugins) yield* translatePlugin(name, { ...shared, ...settings }, files);
  yield* translateVersionFiles(
    plugins.map(([name]) => name),
    files,
  );
  yield* leftOver(pick((key) => !SHARED_OPTIONS.includes(key) && !NO_BEARING.includes(key)));
}
