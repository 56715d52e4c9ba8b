import { shortHash } from '../text/printable.js';
import { escapeName } from '../version/formats/label.js';
import type { Variables } from '../version/formats/template.js';
import type { Outcome } from './outcome.js';
import type { Compat } from './rules.js';
import { type Paddings, variablesOfV5 } from './v5/variables.js';
import { formatCore, formatPreRelease, formatVersion, isPreRelease, type Version } from './version.js';

type AssemblyScheme = 'MajorMinorPatchTag' | 'MajorMinorPatch' | 'MajorMinor' | 'Major' | 'None';

/** The settings that shape the variables but not the version. */
export interface Presentation {
  readonly compat: Compat;
  readonly assemblyScheme: AssemblyScheme;
  readonly assemblyFileScheme: AssemblyScheme;
  /** The weighted number of a version that has no number. */
  readonly stableWeight: number;
  readonly paddings: Paddings;
  readonly formatDate: (date: Date) => string;
  /** For each variable that has a format of its own, what fills that in. */
  readonly formats: readonly {
    readonly variable: string;
    readonly fill: (variables: Variables, commitDate: Date) => string;
  }[];
}

/** GitVersion's variables, under its names and in its order. */
export function variablesOf(outcome: Outcome, presentation: Presentation, uncommittedChanges: number): Variables {
  const shared = sharedVariables(outcome, presentation, uncommittedChanges);
  const plain =
    presentation.compat === 5 ? variablesOfV5(shared, outcome, presentation.paddings) : variablesOfV6(shared, outcome);
  const formatted = presentation.formats.map(({ variable, fill }) => [
    variable,
    fill(plain, new Date(outcome.head.time * 1000)).replace(/[^a-z\d.+-]/gi, '-'),
  ]);
  return { ...plain, ...Object.fromEntries(formatted) };
}

function sharedVariables(
  { version, build, branch, head, ownPolicy, source, distance }: Outcome,
  presentation: Presentation,
  uncommittedChanges: number,
): Variables {
  const { major, minor, patch, label, number } = version;
  const semVer = formatVersion(version);
  const preRelease = formatPreRelease(version);
  const metadata = [build, 'Branch', branch.replace(/[^a-z\d.-]/gi, '-'), 'Sha', head.hash]
    .filter((part) => part !== undefined)
    .join('.');
  return {
    Major: major,
    Minor: minor,
    Patch: patch,
    PreReleaseTag: preRelease,
    PreReleaseTagWithDash: isPreRelease(version) ? `-${preRelease}` : '',
    PreReleaseLabel: label,
    PreReleaseLabelWithDash: label && `-${label}`,
    PreReleaseNumber: number ?? null,
    WeightedPreReleaseNumber: number === undefined ? presentation.stableWeight : number + (ownPolicy.weight ?? 0),
    BuildMetaData: build ?? null,
    FullBuildMetaData: metadata,
    MajorMinorPatch: formatCore(version),
    SemVer: semVer,
    AssemblySemVer: assemblyVersion(version, presentation.assemblyScheme),
    AssemblySemFileVer: assemblyVersion(version, presentation.assemblyFileScheme),
    FullSemVer: build === undefined ? semVer : `${semVer}+${build}`,
    InformationalVersion: `${semVer}+${metadata}`,
    BranchName: branch,
    EscapedBranchName: escapeName(branch),
    Sha: head.hash,
    ShortSha: shortHash(head.hash),
    VersionSourceSha: source?.hash ?? '',
    CommitsSinceVersionSource: distance,
    UncommittedChanges: uncommittedChanges,
    CommitDate: presentation.formatDate(new Date(head.time * 1000)),
  };
}

function variablesOfV6(shared: Variables, { choice, tag, version, distance }: Outcome): Variables {
  const all = {
    ...shared,
    VersionSourceDistance: distance,
    // GitVersion 6.8 gives "None" whatever the increment was.
    VersionSourceIncrement: 'None',
    VersionSourceSemVer: formatVersion(choice?.winner.base ?? tag?.version ?? version),
  };
  return Object.fromEntries(Object.entries(all).sort(([one], [other]) => (one < other ? -1 : 1)));
}

function assemblyVersion({ major, minor, patch, number = 0 }: Version, scheme: AssemblyScheme): string {
  const kept = { None: 0, Major: 1, MajorMinor: 2, MajorMinorPatch: 3, MajorMinorPatchTag: 4 }[scheme];
  return kept === 0 ? '' : [major, minor, patch, number].map((part, index) => (index < kept ? part : 0)).join('.');
}
