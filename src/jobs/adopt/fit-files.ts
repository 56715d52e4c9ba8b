import { planContents } from '../../core/release/contents.js';
import { isDue } from '../../core/release/plan.js';
import type { UserConfig } from '../../core/settings/config.js';
import { type FileSettings, FOUND_FILES } from '../../core/settings/files.js';
import { kindOf } from '../../core/stamp/kinds.js';
import { folderOf, resolveIn } from '../../core/stamp/paths.js';
import { decodeText } from '../../core/text/encoding.js';
import { literalGlob } from '../../core/text/files.js';
import { decideNext, type VersionFacts } from '../../core/version/next.js';
import type { Package } from '../../core/version/package.js';
import { readContentFacts } from '../../project/content-facts.js';
import { readVersionFacts } from '../../project/facts.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { manifestVersions } from '../../project/version-files/open.js';
import { fromFolder, holdersAmong, withOwn } from './entries.js';
import { inferPatterns, placesOf } from './infer/patterns.js';
import { inferKeptFiles, type KeptFile, type Track } from './infer/version-lines.js';
import type { Log } from './observe/log.js';
import { isChangelog, type SeenRelease } from './observe/observed.js';
import type { Proof } from './prove.js';
import { orElse, settingsOf, withSettings } from './trial.js';
import { packagesAndRoot } from './usable-files.js';

type Entry = FileSettings[number];

/** What the next release would make of the files, and the versions that each package is at, by its folder. */
interface Preview {
  readonly texts: ReadonlyMap<string, string>;
  readonly current: ReadonlyMap<string, readonly string[]>;
}

/**
 * Adds the files that releases keep up and that the next one would leave behind: a manifest by its path, and what is
 * still missed after that by patterns.
 */
export async function withKeptFiles(
  project: Project,
  log: Log,
  given: UserConfig,
  tracks: readonly Track[],
): Promise<UserConfig> {
  const textOf = (path: string): string => decodeText(project.files.read(path) ?? Buffer.alloc(0)).text;
  const kept = inferKeptFiles(tracks).filter(({ path }) => project.files.sizeOf(path) !== undefined);
  if (kept.length === 0) return given;
  // Which files are written does not depend on the commits, whose paths are slow to read.
  const history: Log['history'] = (request) => log.history({ ...request, paths: false });
  const facts = await readVersionFacts(withSettings(project, given), { offline: true, history });
  const missedIn = ({ texts, current: versions }: Preview, { package: item, path, tag, edits }: KeptFile): string[] => {
    const [text, next = text] = [textOf(path), texts.get(path)];
    const current = [...(versions.get(item.folder) ?? versions.values().next().value ?? []), tag.version.version];
    const left = edits.filter((edit) => next.includes(lineOf(edit)) || !text.includes(lineOf(edit)));
    if (left.length === 0) return [];
    const file = { edits, version: tag.version.version, previous: tag.previous, current, text };
    return inferPatterns(file).filter((pattern) => {
      const held = placesOf(pattern, text, current).map((place) => place.text);
      return placesOf(pattern, next, current).some((place) => held.includes(place.text));
    });
  };

  let settings = given;
  let preview = await previewOf(project, settings, facts);
  const manifests: [Package, Entry][] = [];
  for (const file of kept) {
    if (preview.texts.has(file.path) || !(await isOwnManifest(project, file))) continue;
    manifests.push([file.package, asEntry(fromFolder(file.package, file.path))]);
  }
  if (manifests.length > 0) {
    settings = withEntries(settings, manifests);
    preview = await previewOf(project, settings, facts);
  }
  const patterns = kept.flatMap((file) =>
    missedIn(preview, file).map((pattern): [Package, Entry] => [
      file.package,
      { path: asEntry(fromFolder(file.package, file.path)), pattern },
    ]),
  );
  const all = withEntries(given, [...manifests, ...patterns]);
  return patterns.length === 0 || (await orElse(undefined, () => previewOf(project, all, facts))) ? all : settings;
}

/** Leaves out the files that the proofs write, and that no release ever did. */
export async function withoutIdleFiles(
  trial: Project,
  proofs: readonly Proof[],
  releases: readonly SeenRelease[],
): Promise<UserConfig> {
  const written = new Set(
    releases.slice(0, proofs.length + 1).flatMap(({ changed }) => changed.map(({ path }) => path)),
  );
  const idle = new Set(proofs[0]?.extra.filter((path) => !written.has(path) && !isChangelog(path)));
  const packages = idle.size > 0 ? await packagesAndRoot(trial) : [];
  const holderOf = holdersAmong(packages);
  let result = settingsOf(trial);
  for (const item of packages) {
    const own = [...idle].filter((path) => (holderOf(path) ?? packages[0]) === item);
    if (own.length === 0) continue;
    const pathOf = (entry: Entry): string => resolveIn(item.folder, typeof entry === 'string' ? entry : entry.path);
    const listed = item.files ?? [FOUND_FILES];
    const rest = listed.filter((entry) => !own.includes(pathOf(entry)));
    const leftOut = own.map((path) => `!${literalGlob(fromFolder(item, path))}`);
    result = withOwn(result, item, { files: rest.length === 0 ? [] : [...rest, ...leftOut] });
  }
  return result;
}

function withEntries(settings: UserConfig, entries: readonly [Package, Entry][]): UserConfig {
  return [...new Set(entries.map(([item]) => item))].reduce((result, item) => {
    const added = entries.flatMap(([owner, entry]) => (owner === item ? [entry] : []));
    return withOwn(result, item, { files: [...(item.files ?? [FOUND_FILES]), ...added] });
  }, settings);
}

/** A build's version is due for every package, and is written to the same files as a release's. */
async function previewOf(project: Project, settings: UserConfig, facts: VersionFacts): Promise<Preview> {
  const trial = withSettings(project, { ...settings, changelog: { file: false } });
  const asked = { ...facts, config: trial.config, packages: await listPackages(trial), branch: undefined };
  const due = decideNext(asked, { purpose: 'build' }).filter(isDue);
  const { edits } = await planContents(await readContentFacts(trial), due, { date: new Date() });
  const current = due.map(({ package: { folder }, preReleases, base }): [string, string[]] => [
    folder,
    [...preReleases, ...(base ? [base] : [])].map(({ version }) => version.version),
  ]);
  return { texts: new Map(edits.map(({ path, after }) => [path, decodeText(after).text])), current: new Map(current) };
}

async function isOwnManifest({ files }: Project, { path, tag }: KeptFile): Promise<boolean> {
  const item = { folder: folderOf(path), dependsOn: [], files: [asEntry(`/${path}`)] };
  const held = kindOf(path)?.slots && (await orElse(undefined, () => manifestVersions(files, [item])));
  return held?.get(item.folder) === tag.version.version;
}

/** An entry is read as a glob only where it has a wildcard. */
function asEntry(path: string): string {
  return /^!|[*?{]/.test(path) ? literalGlob(path) : path;
}

function lineOf({ text, start, end }: KeptFile['edits'][number]): string {
  return text.slice(text.lastIndexOf('\n', start) + 1, end);
}
