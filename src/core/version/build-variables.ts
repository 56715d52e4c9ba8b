import SemVer from 'semver/classes/semver.js';
import { shortHash } from '../text/printable.js';
import { coreOf } from './arithmetic.js';
import { formatDate } from './formats/date.js';
import { escapeName } from './formats/label.js';
import type { Build } from './formats/named.js';
import type { Variables } from './formats/template.js';
import type { VersionTag } from './tag-format.js';

export interface BuildFacts extends Build {
  /** The commit's own tag, or else the base. */
  readonly source: VersionTag | undefined;
  readonly distance: number;
  readonly uncommittedChanges: number;
}

/** The variables where no workflow is set. They have GitVersion's names, so that scripts work with one and without. */
export function buildVariables(facts: BuildFacts): Variables {
  const { version, branch = '', commit, source, distance } = facts;
  const { major, minor, patch, prerelease } = new SemVer(version);
  const last = prerelease.at(-1);
  const number = typeof last === 'number' ? last : null;
  const [tag, label] = [prerelease.join('.'), prerelease.slice(0, number === null ? undefined : -1).join('.')];
  const metadata = [...(branch ? ['Branch', escapeName(branch)] : []), 'Sha', commit.hash].join('.');
  return {
    AssemblySemFileVer: `${coreOf(version)}.0`,
    AssemblySemVer: `${coreOf(version)}.0`,
    BranchName: branch,
    BuildMetaData: null,
    CommitDate: formatDate(new Date(commit.time * 1000), 'yyyy-MM-dd'),
    CommitsSinceVersionSource: distance,
    EscapedBranchName: escapeName(branch),
    FullBuildMetaData: metadata,
    FullSemVer: version,
    InformationalVersion: `${version}+${metadata}`,
    Major: major,
    MajorMinorPatch: coreOf(version),
    Minor: minor,
    Patch: patch,
    PreReleaseLabel: label,
    PreReleaseLabelWithDash: label && `-${label}`,
    PreReleaseNumber: number,
    PreReleaseTag: tag,
    PreReleaseTagWithDash: tag && `-${tag}`,
    SemVer: version,
    Sha: commit.hash,
    ShortSha: shortHash(commit.hash),
    UncommittedChanges: facts.uncommittedChanges,
    VersionSourceDistance: distance,
    VersionSourceSemVer: source?.version.version ?? null,
    VersionSourceSha: source?.commit ?? '',
  };
}
