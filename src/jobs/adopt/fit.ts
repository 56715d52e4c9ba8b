import { lockstepRoot } from '../../core/packages/entries.js';
import type { Config, UserConfig } from '../../core/settings/config.js';
import { decodeText } from '../../core/text/encoding.js';
import type { Files } from '../../core/text/files.js';
import { needsPaths } from '../../core/version/changes.js';
import { changelogPath, type Package } from '../../core/version/package.js';
import { tagFormatOf, versionOfTag } from '../../core/version/tag-format.js';
import type { Project } from '../../project/open.js';
import { listPackages } from '../../project/packages.js';
import { fromFolder, withOwn } from './entries.js';
import { withKeptFiles, withoutIdleFiles } from './fit-files.js';
import { inferBumps } from './infer/bumps.js';
import { holderOf, inferChangelog } from './infer/changelogs.js';
import { inferFloatingTags } from './infer/floating-tags.js';
import { occasionsOf } from './infer/occasions.js';
import type { Owner } from './infer/owners.js';
import { inferReleaseMessage } from './infer/release-message.js';
import type { Track } from './infer/version-lines.js';
import { commonest } from './infer/vote.js';
import type { Log } from './observe/log.js';
import { type Observed, releasesOf, type SeenRelease } from './observe/observed.js';
import { type Proof, prove } from './prove.js';
import { orElse, withSettings } from './trial.js';

/** Settings, and how the last releases come out with them. */
export interface Fitted {
  readonly settings: UserConfig;
  readonly owners: readonly Owner[];
  readonly releases: readonly SeenRelease[];
  readonly proofs: readonly Proof[];
}

/** What every fitting starts from. */
export interface Evidence {
  readonly project: Project;
  readonly observed: Observed;
  readonly log: Log;
  /** The files of the last release. */
  readonly lastFiles: Files;
}

const PROVEN = 3;
const DEPENDENTS = ['runtime', 'all', 'out-of-range', 'none'] as const;
const USUAL_MESSAGE = 'chore(release): {version}';

/** The releases that can be planned again: a first release has nothing to start from. */
export function provable(releases: readonly SeenRelease[], count = PROVEN): SeenRelease[] {
  return releases.filter(({ tags }) => tags.some(({ previous }) => previous)).slice(0, count);
}

/** Answers the other questions for settings that already say which packages and tags there are, and proves the whole. */
export async function fit(evidence: Evidence, start: UserConfig, owners: readonly Owner[]): Promise<Fitted> {
  const { project, observed, log } = evidence;
  const releases = releasesOf(
    observed.releases,
    owners.map(({ family }) => family.format),
  );
  const tracksUnder = (settings: UserConfig): Promise<Track[]> => tracksOf(withSettings(project, settings), releases);
  const tracks = await tracksUnder(start);

  let settings = withFloatingTags(start, project, owners, tracks);
  const message = inferReleaseMessage(releases, (tag) => {
    const owning = tracks.filter((track) => track.releases.some((own) => own.tag === tag));
    return owning.length === 1 ? owning[0]?.package : undefined;
  });
  if (message && message !== (start.release?.message ?? USUAL_MESSAGE).split('\n', 1)[0]) {
    settings = { ...settings, release: { ...settings.release, message } };
  }
  settings = await withBumps(evidence, settings, releases);
  settings = withChangelogs(evidence, settings, tracks, releases);
  const before = settings;
  settings = await orElse(before, () => withKeptFiles(project, log, before, tracks));

  const proofsOf = (tried: UserConfig): Promise<Proof[]> =>
    prove(withSettings(project, tried), log, provable(releases));
  const proofs = await proofsOf(settings);
  const packages = (await tracksUnder(settings)).map((track) => track.package);
  const trimmed = withoutIdleFiles(settings, packages, proofs, releases);
  return { owners, releases, settings: trimmed, proofs: trimmed === settings ? proofs : await proofsOf(trimmed) };
}

/** Under a shared tag the root has a track too, and a package's releases are those that wrote in its folder. */
async function tracksOf(trial: Project, releases: readonly SeenRelease[]): Promise<Track[]> {
  const listed = await listPackages(trial);
  const root = lockstepRoot(trial.config, listed);
  const packages = [...new Set([...(root ? [root] : []), ...listed])];
  return packages.map((item) => {
    const format = tagFormatOf(trial.config, item);
    const tookPart = ({ changed }: SeenRelease): boolean =>
      !root || item === root || changed.some(({ path }) => holderOf(path, packages) === item);
    const made = releases.flatMap((release) => {
      const tag = release.tags.find(({ name }) => versionOfTag(format, name));
      return tag && tookPart(release) ? [{ release, tag }] : [];
    });
    return { package: item, releases: made };
  });
}

function withFloatingTags(
  settings: UserConfig,
  project: Project,
  owners: readonly Owner[],
  tracks: readonly Track[],
): UserConfig {
  let result = settings;
  for (const { family } of owners) {
    const floatingTags = inferFloatingTags(family, project.tags());
    const [first, second] = tracks.filter(({ releases: [last] }) => last?.tag.format === family.format);
    if (floatingTags.length === 0 || !first) continue;
    result = second ? { ...result, floatingTags } : withOwn(result, first.package, { floatingTags });
  }
  return result;
}

async function withBumps(
  { project, log }: Evidence,
  settings: UserConfig,
  releases: readonly SeenRelease[],
): Promise<UserConfig> {
  const trial = withSettings(project, settings);
  // Labels are on the forge, which is not asked.
  if (trial.config.bump.labels) return settings;
  const packages = await listPackages(trial);
  const linked = new Map<Config['dependents'], readonly Package[]>();
  for (const dependents of settings.packages ? DEPENDENTS : []) {
    linked.set(dependents, await listPackages(withSettings(project, { ...settings, dependents })));
  }
  const recent = releases.filter(({ isRecent }) => isRecent);
  const reach = (recent.at(-1)?.tags[0].position ?? 0) + 1;
  const commits = needsPaths(trial.config, packages) ? log.withPaths(reach) : log.commits;
  const occasions = occasionsOf(commits, recent, packages, trial.config);
  return inferBumps(occasions, settings, (dependents) => linked.get(dependents) ?? packages);
}

function withChangelogs(
  { project, lastFiles }: Evidence,
  settings: UserConfig,
  tracks: readonly Track[],
  all: readonly SeenRelease[],
): UserConfig {
  const { config, files } = withSettings(project, settings);
  const packages = tracks.map((track) => track.package);
  const found = tracks.flatMap(({ package: item, releases: own }) => {
    const releases = own.map(({ release }) => release);
    const path = inferChangelog(item, packages, {
      releases,
      otherReleases: all
        .slice(0, all.indexOf(releases.slice(0, 4).at(-1) as SeenRelease) + 1)
        .filter((release) => !releases.includes(release)),
      usual: changelogPath(config, item),
      exists: (file) => files.sizeOf(file) !== undefined,
      wasPassedBy: (file) => {
        const bytes = files.sizeOf(file) === undefined ? undefined : lastFiles.read(file);
        return bytes !== undefined && !decodeText(bytes).text.includes(own[0]?.tag.version.version ?? '');
      },
    });
    return path === undefined ? [] : [{ item, changelog: path && fromFolder(item, path) }];
  });
  const file = commonest(found.map(({ changelog }) => changelog));
  const isGeneral = found.filter(({ changelog }) => changelog === file).length === tracks.length;
  if (isGeneral) return { ...settings, changelog: { ...settings.changelog, file } };
  return found.reduce((result, { item, changelog }) => withOwn(result, item, { changelog }), settings);
}
