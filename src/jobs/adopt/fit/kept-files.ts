import { planContents } from '../../../core/release/contents.js';
import { isDue } from '../../../core/release/plan.js';
import { lineOf } from '../../../core/release/version-edits.js';
import type { UserConfig } from '../../../core/settings/config.js';
import { type FileSettings, FOUND_FILES } from '../../../core/settings/files.js';
import { kindOf } from '../../../core/stamp/kinds.js';
import { folderOf } from '../../../core/stamp/paths.js';
import { decodeText } from '../../../core/text/encoding.js';
import type { Files } from '../../../core/text/files.js';
import { literalGlob } from '../../../core/text/glob.js';
import { highestVersion } from '../../../core/version/arithmetic.js';
import { decideNext, type VersionFacts } from '../../../core/version/next.js';
import type { Package } from '../../../core/version/package.js';
import { readContentFacts } from '../../../project/content-facts.js';
import { readVersionFacts } from '../../../project/facts.js';
import type { Project } from '../../../project/open.js';
import { listPackages } from '../../../project/packages.js';
import { manifestVersions } from '../../../project/version-files/open.js';
import { fromFolder, withOwn } from '../entries.js';
import { type Anchored, inferGlobs } from '../infer/globs.js';
import { inferPatterns, placesOf } from '../infer/patterns.js';
import { inferKeptFiles, type KeptFile, type Track } from '../infer/version-lines.js';
import type { Log } from '../observe/log.js';
import { hasShortTags } from '../observe/short-tags.js';
import type { Study } from '../study.js';
import { orElse, withSettings } from '../trial.js';
import { withMovedLines } from './moved-lines.js';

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
export async function withKeptFiles(found: Study, given: UserConfig, tracks: readonly Track[]): Promise<UserConfig> {
  const { project, log } = found;
  const kept = withMovedLines(found, inferKeptFiles(tracks)).filter(
    ({ path }) => project.files.sizeOf(path) !== undefined,
  );
  if (kept.length === 0) return given;
  // Which files are written does not depend on the commits, whose paths are slow to read.
  const history: Log['history'] = (request) => log.history({ ...request, paths: false });
  const facts = await readVersionFacts(withSettings(project, given), { offline: true, history });

  let preview = await previewOf(project, given, facts);
  const manifests: [Package, Entry][] = [];
  for (const path of new Set(kept.map((file) => file.path))) {
    const holders = preview.texts.has(path) ? [] : await holdersOf(project, path, kept, tracks);
    for (const item of holders) manifests.push([item, asEntry(fromFolder(item, path))]);
  }
  if (manifests.length > 0) preview = await previewOf(project, withEntries(given, manifests), facts);

  const patterns: [Package, Entry][] = [];
  for (const { package: item } of tracks) {
    const missed = kept.flatMap((file) => (file.package === item ? missedIn(project.files, preview, file) : []));
    for (const entry of await patternEntries(found, item, missed)) patterns.push([item, entry]);
  }
  return withEntries(given, [...manifests, ...patterns]);
}

/** Patterns for the places in a file that the next release would not write to. */
function missedIn(files: Files, preview: Preview, { package: item, path, tag, edits, latest }: KeptFile): Anchored[] {
  const [text, next = text] = [textOf(files, path), preview.texts.get(path)];
  if (edits.every((edit) => text.includes(lineOf(edit)) && !next.includes(lineOf(edit)))) return [];
  const { version } = tag.version;
  // The root of packages in lockstep is at the version of any of them.
  const current = [...(preview.current.get(item.folder) ?? preview.current.values().next().value ?? []), latest];
  const file = { edits, version, previous: tag.previous, latest, current, text, isSpeltShort: hasShortTags(tag) };
  return inferPatterns(file).flatMap((pattern) => {
    const held = placesOf(pattern, text, current).map((place) => place.text);
    return placesOf(pattern, next, current).some((place) => held.includes(place.text)) ? [{ path, pattern, file }] : [];
  });
}

async function patternEntries(
  { project, lastFiles }: Study,
  item: Package,
  missed: readonly Anchored[],
): Promise<Entry[]> {
  const globs = await inferGlobs(missed, async (glob, members) =>
    (await lastFiles.glob([glob], 'files'))
      .filter((path) => !members.some((member) => member.path === path))
      .map((path) => textOf(project.files, path)),
  );
  const single = missed.filter((anchored) => !globs.some(({ members }) => members.includes(anchored)));
  return [
    ...single.map(({ path, pattern, file }) => ({
      path: asEntry(fromFolder(item, path)),
      pattern,
      ...(file.edits[0]?.isShort && { format: 'minor' as const }),
    })),
    ...globs.map(({ glob, pattern }) => ({ path: fromFolder(item, glob), pattern })),
  ];
}

function textOf(files: Files, path: string): string {
  return decodeText(files.read(path) ?? Buffer.alloc(0)).text;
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
  const builds = decideNext(asked, { purpose: 'build' }).filter(isDue);
  // Packages that share a version may share a file, which their builds would not agree on.
  const shared =
    trial.config.versioning === 'independent' ? undefined : highestVersion(builds.map(({ next }) => next.version));
  const due = builds.map((build) => ({ ...build, next: { ...build.next, version: shared ?? build.next.version } }));
  const { edits } = await planContents(await readContentFacts(trial), due, { date: new Date() });
  const current = due.map(({ package: { folder }, preReleases, base }): [string, string[]] => [
    folder,
    [...preReleases, ...(base ? [base] : [])].map(({ version }) => version.version),
  ]);
  return { texts: new Map(edits.map(({ path, after }) => [path, decodeText(after).text])), current: new Map(current) };
}

/** The packages whose version a known manifest holds. */
async function holdersOf(
  project: Project,
  path: string,
  kept: readonly KeptFile[],
  tracks: readonly Track[],
): Promise<Package[]> {
  if (kindOf(path)?.inRoot) {
    // A list of the versions of several packages is also that of those whose releases have not changed it yet.
    const held = await Promise.all(tracks.map((track) => versionIn(project, path, track.package.folder)));
    return tracks.flatMap(({ package: item, releases: [last] }, index) =>
      last && held[index] === last.tag.version.version ? item : [],
    );
  }
  // One that packages share is at the version of the last to be released.
  const [writers, held] = [kept.filter((file) => file.path === path), await versionIn(project, path, folderOf(path))];
  return writers.some(({ latest }) => latest === held) ? writers.map((file) => file.package) : [];
}

/** The version that a file holds for a folder, if it is a known manifest. */
async function versionIn({ files }: Project, path: string, folder: string): Promise<string | undefined> {
  const item = { folder, dependsOn: [], files: [asEntry(`/${path}`)] };
  const held = kindOf(path)?.slots && (await orElse(undefined, () => manifestVersions(files, [item])));
  return held?.get(folder);
}

/** An entry is read as a glob only where it has a wildcard. */
function asEntry(path: string): string {
  return /^!|[*?{]/.test(path) ? literalGlob(path) : path;
}
