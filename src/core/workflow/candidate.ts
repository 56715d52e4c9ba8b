import type { Commit } from './graph.js';
import type { Lineage } from './inheritance.js';
import type { Strategy } from './rules.js';
import type { Increment, Version } from './version.js';

/** What a strategy found: a version to build on, and the commit from which to count. */
export interface Proposal {
  readonly strategy: Strategy;
  /** The tag, branch or setting that it was read from. */
  readonly origin: string;
  readonly base: Version;
  readonly source: Commit | undefined;
  /** Messages after this commit may ask for more than the branch's increment. By default it is `source`. */
  readonly since?: Commit | undefined;
  /** `released`: the base is taken, so the branch's increment applies. `planned`: it names the version to come. */
  readonly standing: 'released' | 'planned';
  /** The highest version of the tags that were passed over for their label. The result is not below it. */
  readonly floor?: Version | undefined;
  /** Stands in for the branch's name in the label. */
  readonly branchName?: string;
}

/** A proposal, and the version that it leads to. */
export interface Candidate extends Proposal {
  readonly increment: Increment;
  readonly version: Version;
  readonly lineage: Lineage;
}
