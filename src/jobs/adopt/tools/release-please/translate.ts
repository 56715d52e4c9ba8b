import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import { kindOf } from '../../../../core/stamp/kinds.js';
import { folderOf, isWithin, resolveIn } from '../../../../core/stamp/paths.js';
import { carried, type Files, type Finding, lost, type Place } from '../finding.js';
import { LISTED_TYPES, translateNoteTypes, visibleTypes } from '../note-types.js';
import { checkVersionFiles, translateVersionFiles } from '../version-file.js';
import { changelogOf, componentOf, type Options, packageSchema, tagFormatOf, versionFilesOf } from './package.js';

const plugin = v.union([v.string(), v.looseObject({ type: v.string(), components: v.optional(v.array(v.string())) })]);

const schema = v.looseObject({
  ...packageSchema.entries,
  packages: v.optional(v.record(v.string(), packageSchema), { '.': {} }),
  plugins: v.optional(v.array(plugin), []),
});

interface Component {
  readonly folder: string;
  readonly name: string;
  readonly options: Options;
}

/** Here these are the same for all packages. */
const SHARED = ['bump-minor-pre-major', 'bump-patch-for-minor-pre-major', 'changelog-sections', 'initial-version'];
// These say how release-please runs, and nothing of a release.
const NO_BEARING = /^(?:\$schema|.*-sha|.*-search-depth|commit-batch-size|sequential-calls)$/;
const ON_PULL_REQUESTS = /pull-request|label|^always-update$/;

export async function* translateReleasePlease(data: unknown, files: Files, { file }: Place): AsyncGenerator<Finding> {
  const { packages, plugins, ...defaults } = v.parse(schema, data);
  const components = Object.entries(packages).map(([path, own]): Component => {
    const [folder, told] = [resolveIn('', path), { ...defaults, ...own }];
    const lists = manifestsBeside(file, files).map((manifest) => (folder ? `/${manifest}` : manifest));
    const options = { ...told, 'extra-files': [...(told['extra-files'] ?? []), ...lists] };
    return { folder, options, name: componentOf(options, folder, files) };
  });
  const [first, ...others] = components;
  if (!first) return;
  yield* translateBumps(first.options);
  for (const key of SHARED) {
    if (others.every(({ options }) => isDeepStrictEqual(options[key], first.options[key]))) continue;
    yield lost(key, `it is one setting for all packages here, and that of ${first.folder || '.'} was taken.`);
  }
  if (others.length === 0 && first.folder === '') yield* translateOnly(first, files);
  else yield* translateSeveral(components, files);
  yield* translatePlugins(plugins, components);
  for (const [key, value] of components.flatMap(({ options }) => Object.entries(options))) {
    if (key in packageSchema.entries || NO_BEARING.test(key) || value === false || value === 'default') continue;
    yield lost(key, ON_PULL_REQUESTS.test(key) ? 'tagwright opens no pull requests.' : undefined);
  }
}

/** Its list of versions lies beside its settings. One in the root is found unasked. */
function manifestsBeside(file: string, { text }: Files): string[] {
  const folder = folderOf(file);
  const paths = folder ? ['.', ''].map((dot) => `${folder}/${dot}release-please-manifest.json`) : [];
  return paths.filter((path) => text(path) !== undefined);
}

/** Every type that the changelog lists causes a release. */
function* translateBumps(options: Options): Generator<Finding> {
  const { 'changelog-sections': sections, 'initial-version': initialVersion, 'release-type': type = '' } = options;
  const major = options['bump-minor-pre-major'] ? undefined : 'major';
  const minor = options['bump-patch-for-minor-pre-major'] ? 'patch' : undefined;
  if (major ?? minor) yield carried('bump-minor-pre-major', { bump: { belowOne: { major, minor } } });
  if (initialVersion) yield carried('initial-version', { initialVersion });
  const listed = visibleTypes(sections) ?? [
    ...LISTED_TYPES,
    ...(/^(java|maven|python|r$)/.test(type) ? ['deps', 'docs'] : []),
  ];
  for (const name of new Set([...LISTED_TYPES, ...listed])) {
    if (LISTED_TYPES.includes(name) && listed.includes(name)) continue;
    const bump = !listed.includes(name) ? 'none' : name === 'feature' ? 'minor' : 'patch';
    yield carried('changelog-sections', { bump: { types: { [name]: bump } } });
  }
  if (sections) yield* translateNoteTypes('changelog-sections', sections);
}

async function* translateOnly({ name, options }: Component, files: Files): AsyncGenerator<Finding> {
  const [file, paths] = [changelogOf(options), options['exclude-paths']];
  yield carried('component', { tagFormat: tagFormatOf(options, name) });
  if (file !== undefined) yield carried('changelog-path', { changelog: { file } });
  if (paths) yield carried('exclude-paths', { ignore: { paths } });
  yield* await translateVersionFiles(versionFilesOf(options), files);
}

async function* translateSeveral(components: readonly Component[], files: Files): AsyncGenerator<Finding> {
  const formats = components.map(({ name, options }) => tagFormatOf(options, name && '{name}'));
  const common = formats.find((format) => format.includes('{name}')) ?? formats[0];
  yield carried('packages', { tagFormat: common, bump: { fromManifest: true } });
  if (components.length > 1 && !common?.includes('{name}')) yield carried('packages', { versioning: 'linked' });
  for (const [index, { folder, name, options }] of components.entries()) {
    const isOthers = (path: string): boolean => {
      const full = resolveIn(folder, path);
      return (
        kindOf(full)?.slots !== undefined &&
        components.some((other) => other.folder !== folder && other.folder === folderOf(full))
      );
    };
    const { list, lost: missed } = await checkVersionFiles(versionFilesOf(options, isOthers), files, folder);
    const excluded = (options['exclude-paths'] ?? []).filter((path) => isWithin(folder, path));
    const paths = [folder || '.', ...excluded.map((path) => `!${path}`)];
    const tagFormat = formats[index] === common ? undefined : tagFormatOf(options, name);
    const own = { paths, tagFormat, files: list, changelog: changelogOf(options) };
    yield carried(`packages (${folder || '.'})`, { packages: { [name || folder || 'root']: own } });
    yield* missed;
  }
}

function* translatePlugins(plugins: v.InferOutput<typeof plugin>[], all: readonly Component[]): Generator<Finding> {
  for (const entry of plugins) {
    const { type, components = [] } = typeof entry === 'string' ? { type: entry } : entry;
    if (type.endsWith('-workspace')) {
      // That key brings in what the workspaces depend on, and leaves out those that are not listed.
      if (all.length > 1) yield carried(type, { dependents: 'all', packages: { '**': false } });
    } else if (type === 'linked-versions' && all.every(({ name }) => components.includes(name))) {
      yield carried(type, { versioning: 'fixed' });
    } else if (type === 'linked-versions') {
      const packages = components.filter((name) => all.some((component) => component.name === name));
      if (packages.length > 1) yield carried(type, { groups: [{ packages }] });
    } else {
      yield lost(`plugins (${type})`);
    }
  }
}
