import type { UserConfig } from '../../../core/settings/config.js';
import { sharesOneTag, tagFormatOf, versionOfTag } from '../../../core/version/tag-format.js';
import type { Project } from '../../../project/open.js';
import { holdersAmong, withOwn } from '../entries.js';
import type { Policy } from '../infer/bumps.js';
import { bumpsManifest } from '../infer/first-releases.js';
import { inferFloatingTags } from '../infer/floating-tags.js';
import type { Owner } from '../infer/owners.js';
import { inferReleaseMessage } from '../infer/release-message.js';
import type { Track } from '../infer/version-lines.js';
import { releasesOf, type SeenRelease } from '../observe/observed.js';
import { type Proof, prove } from '../prove.js';
import type { Study } from '../study.js';
import { orElse, settingsOf, withSettings } from '../trial.js';
import { packagesAndRoot, withUsableFiles } from '../usable-files.js';
import { fitBumps } from './bumps.js';
import { withChangelogs } from './changelogs.js';
import { withDependencies } from './dependencies.js';
import { withoutIdleFiles } from './idle-files.js';
import { withKeptFiles } from './kept-files.js';
import { withoutRetired } from './retired.js';
import { withUntagged } from './untagged.js';

/** Settings, and how the last releases come out with them. */
export interface Fitted {
  readonly settings: UserConfig;
  readonly owners: readonly Owner[];
  readonly releases: readonly SeenRelease[];
  readonly proofs: readonly Proof[];
  /** The paths of the given entries of `files` that were taken out, as they find no version. */
  readonly dropped?: readonly string[];
  readonly unexplained?: Policy['unexplained'];
}

const PROVEN = 3;
const USUAL_MESSAGE = 'chore(release): {version}';

/** The releases that can be planned again: a first release has nothing to start from. */
export function provable(releases: readonly SeenRelease[], count = PROVEN): SeenRelease[] {
  return releases.filter(({ tags }) => tags.some(({ previous }) => previous)).slice(0, count);
}

/** `layout` says which packages and tags there are. This answers the other questions, and proves the whole. */
export async function fit(found: Study, layout: Project, owners: readonly Owner[]): Promise<Fitted> {
  const { project, observed, log } = found;
  const releases = releasesOf(
    observed.releases,
    owners.map(({ family }) => family.format),
  );
  const { usable: trial, dropped } = await withUsableFiles(
    await withUntagged(found, await withoutRetired(found, layout), releases),
  );
  const [start, tracks] = [settingsOf(trial), await tracksOf(trial, releases)];

  let settings = withFloatingTags(start, project, owners, tracks);
  const message = inferReleaseMessage(releases, (tag) => {
    const owning = tracks.filter((track) => track.releases.some((own) => own.tag === tag));
    return owning.length === 1 ? owning[0]?.package : undefined;
  });
  if (message && message !== (start.release?.message ?? USUAL_MESSAGE).split('\n', 1)[0]) {
    settings = { ...settings, release: { ...settings.release, message } };
  }
  if (settings.packages && !settings.changesets && bumpsManifest(tracks))
    settings = { ...settings, bump: { ...settings.bump, fromManifest: true } };
  settings = withDependencies(found, settings, tracks, provable(releases));
  const policy = await fitBumps(found, settings, releases);
  settings = withChangelogs(found, policy.settings, tracks, releases);
  const before = settings;
  settings = await orElse(before, () => withKeptFiles(found, before, tracks));

  const proofsOf = (tried: UserConfig): Promise<Proof[]> =>
    prove(withSettings(project, tried), log, provable(releases));
  const proofs = await proofsOf(settings);
  const trimmed = await withoutIdleFiles(withSettings(project, settings), proofs, releases, found.lastFiles);
  return {
    owners,
    releases,
    dropped,
    unexplained: policy.unexplained,
    settings: trimmed,
    proofs: trimmed === settings ? proofs : await proofsOf(trimmed),
  };
}

/** Under a shared tag the root has a track too, and a package's releases are those that wrote in its folder. */
async function tracksOf(trial: Project, releases: readonly SeenRelease[]): Promise<Track[]> {
  const packages = await packagesAndRoot(trial);
  const root = sharesOneTag(trial.config) ? packages[0] : undefined;
  const holderOf = holdersAmong(packages);
  return packages.map((item) => {
    const format = tagFormatOf(trial.config, item);
    const tookPart = ({ changed }: SeenRelease): boolean =>
      !root || item === root || changed.some(({ path }) => holderOf(path) === item);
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
