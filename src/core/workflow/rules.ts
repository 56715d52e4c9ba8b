import type { TemplateScope } from '../version/formats/template.js';
import type { Commit } from './graph.js';
import type { Increment, Version } from './version.js';

/** The release of GitVersion whose answers to give. */
export type Compat = 5 | 6;

export type Strategy =
  'fallback' | 'next-version' | 'merge-message' | 'tag' | 'release-branch' | 'branch-name' | 'mainline';

/**
 * What becomes of the commit count: build metadata (`1.2.0-beta.1+4`), the pre-release number (`1.2.0-beta.4`), or
 * nothing (`1.2.0`). `mainline` is 5.x's fourth mode, in which every commit on the main branch is a release.
 */
export type Mode = 'manual' | 'delivery' | 'deployment' | 'mainline';

/** What a message asks for. `breaking` is a major and `feature` a minor, but before 1.0.0 each is one less. */
export type Request = Increment | 'breaking' | 'feature';

/** A pattern of messages, and the bump that it gives. The first of a list that matches applies. */
export interface BumpPattern {
  readonly bump: Increment;
  /** The setting that holds it, and what is written there. */
  readonly key: string;
  readonly written: string;
  readonly test: (message: string) => boolean;
}

/** How one kind of branch is versioned. */
export interface Behaviour {
  readonly mode: Mode;
  /** May name groups of the branch's pattern, as `{BranchName}`. */
  readonly label?: string;
  /** What `{BranchName}` is: the pattern's group of that name, or, in 5.x, the rest of the name after the pattern. */
  readonly naming: 'groups' | 'remainder';
  /** What `{env:…}` in the label reads. */
  readonly env: TemplateScope['env'];
  readonly increment: Increment | 'inherit';
  readonly messages: 'all' | 'merges' | 'none';
  /** A merge into this branch takes the merged version as it is, without this branch's increment. */
  readonly keepsMergedVersion: boolean;
  /** Merging this branch into another does not bring its increment along. */
  readonly mergesWithoutIncrement: boolean;
  /** A tagged commit has its tag's version. */
  readonly keepsTaggedVersion: boolean;
  readonly tracksMergeTarget: boolean;
  readonly tracksMergeMessages: boolean;
  readonly tracksReleaseBranches: boolean;
  readonly isRelease: boolean;
  readonly isMain: boolean;
  readonly weight?: number;
  /** 5.x: finds a number in the branch's name, to append to the label. */
  readonly labelNumber?: RegExp;
}

/** An entry under `branches`. What it leaves out comes from the branch that it inherits from, or else from the root. */
export interface BranchRule {
  readonly key: string;
  readonly pattern: RegExp | undefined;
  /** Keys of the rules whose branches this kind may start from. */
  readonly sources: readonly string[];
  readonly behaviour: Partial<Behaviour> & Pick<Behaviour, 'increment'>;
}

/** Everything that the calculation needs to know of a configuration. */
export interface Rules {
  readonly compat: Compat;
  readonly strategies: readonly Strategy[];
  readonly root: Behaviour;
  /** The first whose pattern matches applies. */
  readonly branches: readonly BranchRule[];
  /** For a branch that matches none. */
  readonly otherwise: BranchRule;
  /** The version to come, and what to call it in an explanation. */
  readonly nextVersion: { readonly version: Version; readonly origin: string } | undefined;
  /** Its `version` group finds the version in a part of a branch's name. */
  readonly versionInBranch: RegExp;
  /** Tried before the wordings of Git and the forges; their `SourceBranch` group names the merged branch. */
  readonly mergeFormats: readonly RegExp[];
  /** 5.x: the label of a continuously deployed branch that has none. */
  readonly fallbackLabel: string;
  /** 5.x: the digits to which a label's number is padded. */
  readonly labelPadding: number;
  /** Reads what `versionInBranch` found. It needs the prefix that tags need. */
  readonly readVersion: (text: string) => Version | undefined;
  readonly readTag: (name: string) => Version | undefined;
  readonly requestOf: (commit: Commit) => Request | undefined;
  /** What says that a commit or tag came before the one being versioned. */
  readonly past: 'date' | 'ancestry';
  /** Whether `release` made this commit. It is no release of its own where every other commit is. */
  readonly isReleaseCommit: (commit: Commit) => boolean;
  readonly ignores: (commit: Pick<Commit, 'hash' | 'time' | 'paths'>) => boolean;
}
