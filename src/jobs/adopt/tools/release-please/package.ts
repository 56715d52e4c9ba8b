import * as v from 'valibot';
import { resolveIn } from '../../../../core/stamp/paths.js';
import type { Files } from '../finding.js';
import { noteTypes } from '../note-types.js';
import type { VersionFileWays } from '../version-file.js';

const word = v.optional(v.string());
const flag = v.optional(v.boolean());
const extraFile = v.union([v.string(), v.object({ path: v.string(), jsonpath: word, xpath: word })]);

/** The settings that a package may have. Those at the top of the file are every package's defaults. */
export const packageSchema = v.looseObject({
  'release-type': word,
  'package-name': word,
  component: word,
  'include-component-in-tag': flag,
  'include-v-in-tag': flag,
  'tag-separator': word,
  'bump-minor-pre-major': flag,
  'bump-patch-for-minor-pre-major': flag,
  'changelog-sections': v.optional(noteTypes),
  'changelog-path': word,
  'skip-changelog': flag,
  'initial-version': word,
  'version-file': word,
  'extra-files': v.optional(v.array(extraFile)),
  'exclude-paths': v.optional(v.array(v.string())),
});

export type Options = v.InferOutput<typeof packageSchema>;

const MARKED = '{current}.*x-release-please-version';

/** The release types that name a package after its manifest, and where that has the name. */
const NAMES = new Map<string, readonly [string, RegExp]>([
  ['node', ['package.json', /"name"\s*:\s*"(?:@[^/"]+\/)?([^"]+)"/]],
  ['rust', ['Cargo.toml', /^\[package\][^[]*?^name\s*=\s*"([^"]+)"/m]],
  ['dart', ['pubspec.yaml', /^name:\s*["']?([\w-]+)/m]],
  ['helm', ['Chart.yaml', /^name:\s*["']?([\w-]+)/m]],
]);

/** The name in a package's tags. Empty where they have none. */
export function componentOf(options: Options, folder: string, files: Files): string {
  const [manifest, name] = NAMES.get(options['release-type'] ?? 'node') ?? [];
  const own = manifest && name?.exec(files.text(resolveIn(folder, manifest)) ?? '')?.[1];
  return options.component ?? options['package-name']?.replace(/^@[^/]+\//, '') ?? own ?? '';
}

export function tagFormatOf(options: Options, component: string): string {
  const isNamed = component !== '' && options['include-component-in-tag'] !== false;
  const prefix = isNamed ? component + (options['tag-separator'] ?? '-') : '';
  return `${prefix}${options['include-v-in-tag'] === false ? '' : 'v'}{version}`;
}

export function changelogOf(options: Options): string | false | undefined {
  const path = options['changelog-path'];
  return options['skip-changelog'] ? false : path === 'CHANGELOG.md' ? undefined : path;
}

/** In a file that `isOthers`, the manifest's own version is another package's, so only the marked lines are meant. */
export function versionFilesOf(options: Options, isOthers: (path: string) => boolean = () => false): VersionFileWays[] {
  return [options['version-file'] ?? [], options['extra-files'] ?? []].flat().map((entry) => {
    const { path, jsonpath, xpath } = typeof entry === 'string' ? { path: entry } : entry;
    const key =
      jsonpath?.replace(/\[["']([^"']+)["']\]/g, '.$1').replace(/^\$\./, '') ??
      xpath?.replace(/^\/+/, '').replaceAll('/', '.');
    const whole = isOthers(path) ? { path, pattern: MARKED } : path;
    return { key: `extra-files (${path})`, ways: [key ? { path, key } : whole] };
  });
}
