import { tagPrefixesOf } from '../core/release/changelog.js';
import { changelogIn, possibleHeaders, type Untagged, type Written } from '../core/release/untagged.js';
import { type Changelog, sectionsOf } from '../core/release/written-section.js';
import type { Config } from '../core/settings/config.js';
import { readVersion } from '../core/stamp/held-version.js';
import { manifestVersion } from '../core/stamp/version-files.js';
import type { Files } from '../core/text/files.js';
import { remembered } from '../core/text/remembered.js';
import type { Span } from '../core/text/splice.js';
import { isAbove } from '../core/version/arithmetic.js';
import type { Decision } from '../core/version/decision.js';
import { type Commit, commitsSince, type History } from '../core/version/history.js';
import { changelogPath, changelogPaths } from '../core/version/package.js';
import { releaseCommitMatcher } from '../core/version/release-message.js';
import { tagFormatOf, versionTags } from '../core/version/tag-format.js';
import { treeFiles } from '../io/git/tree.js';
import type { Project } from './open.js';
import { listPackages } from './packages.js';
import { openVersionFiles } from './version-files/open.js';

/** More of them than this are the history of a project that does not tag. */
const MOST = 10;

/**
 * The release commits that have no tag, newest first. Their files tell which versions they are for, as a forge may
 * have cut the message short. `suspects` are commits that may hold a release's edits under any message.
 */
export async function readUntagged(
  project: Project,
  history: History,
  decisions: readonly Decision[],
  suspects: readonly string[] = [],
): Promise<Untagged[]> {
  const isRelease = releaseCommitMatcher(project.config.release.message);
  const isCandidate = remembered(
    ({ hash, parents, message }: Commit) =>
      parents.length === 1 && (suspects.includes(hash) || possibleHeaders(message).some(isRelease)),
  );
  const filesAt = remembered((commit: string) => treeFiles(project.repository, commit));
  const found = new Map<string, Written[]>();
  for (const decision of decisions) {
    const candidates = commitsOf(decision, history, project.config).filter(isCandidate);
    const written = new Map<string, Written>();
    for (const commit of sincePreReleases(candidates, history, decision).slice(0, MOST)) {
      const item = await writtenBy(project, decision, commit, filesAt);
      if (item) written.set(commit.hash, item);
    }
    // Several releases and not one tag: it is the tags that are missing, as in a clone that was made without them.
    if (!decision.base && new Set(Array.from(written.values(), ({ version }) => version)).size > 1) continue;
    for (const [hash, item] of written) found.set(hash, [...(found.get(hash) ?? []), item]);
  }
  return history.commits.flatMap((commit) => {
    const written = found.get(commit.hash);
    return written ? [{ commit, written }] : [];
  });
}

/** Its own come first. Where its changelog is outside its folder, a release commit may touch none of its paths. */
function commitsOf({ package: item, base, changes, setAside }: Decision, history: History, config: Config): Commit[] {
  const own = [...changes, ...setAside.filter(({ why }) => why !== 'cancelled')].map(({ commit }) => commit);
  const path = item.paths && config.versioning === 'independent' ? changelogPath(config, item) : undefined;
  if (!path || path.startsWith(`${item.folder}/`) || item.folder === '') return own;
  const known = new Set([...changes, ...setAside].map(({ commit }) => commit.hash));
  const tagged = new Set(history.tags.map(({ commit }) => commit));
  const since = commitsSince(history.commits, base ? [base.commit] : []);
  return [...own, ...since.filter(({ hash }) => !known.has(hash) && !tagged.has(hash))];
}

function sincePreReleases(commits: Commit[], history: History, { preReleases }: Decision): Commit[] {
  if (commits.length === 0 || preReleases.length === 0) return commits;
  const tagged = preReleases.map(({ commit }) => commit);
  const since = new Set(commitsSince(history.commits, tagged).map(({ hash }) => hash));
  return commits.filter(({ hash }) => since.has(hash));
}

async function writtenBy(
  project: Project,
  { package: item, base }: Decision,
  { hash, parents: [parent = hash], message }: Commit,
  filesAt: (commit: string) => Files,
): Promise<Written | undefined> {
  const { config, tags } = project;
  const prefixes = tagPrefixesOf({ config, packages: await listPackages(project) }, item);
  const [before, after] = [filesAt(parent), filesAt(hash)];
  const sectionsIn = remembered((path: string): string[] => {
    const [old, now] = [
      sectionTexts(changelogIn(before, path, prefixes)),
      sectionTexts(changelogIn(after, path, prefixes)),
    ];
    return [...now].flatMap(([version, text]) => (old.get(version) === text ? [] : [version]));
  });
  const holders = config.versioning === 'independent' ? [item] : [item, { folder: '' }];
  const paths = [...new Set(holders.flatMap((holder) => changelogPaths(config, holder)))];
  // A manifest that cannot be read holds no version.
  const heldIn = (files: Files): Promise<string | undefined> =>
    manifestVersion(openVersionFiles(files), item).catch(() => undefined);
  const held = await heldIn(after);
  const [header = ''] = possibleHeaders(message);
  const versions = [
    held === (await heldIn(before)) ? undefined : held,
    ...paths.flatMap(sectionsIn),
    item.name === undefined && releaseCommitMatcher(config.release.message)(header)
      ? header.match(/\d+\.\d+\.\d[\w.-]*/g)?.at(-1)
      : undefined,
  ];
  const isNew = (version: string): boolean => !base || isAbove(version, base.version.version);
  const version = versions.flatMap((text) => (text && readVersion(text)) || []).find(isNew);
  if (!version) return undefined;
  // Where another branch has the tag, the section tells of a real release.
  const hasShipped = versionTags(tagFormatOf(config, item), tags()).some(
    (tag) => readVersion(tag.version.version) === version,
  );
  return {
    package: item,
    version,
    changelogs: hasShipped ? [] : paths.filter((path) => sectionsIn(path).includes(version)),
    prefixes,
  };
}

function sectionTexts(changelog: Changelog): Map<string, string> {
  const textOf = ({ start, end }: Span): string => changelog.text.slice(start, end).trim();
  return new Map(Array.from(sectionsOf(changelog), ([version, section]) => [version, textOf(section)]));
}
